form_student: Student
form_task: Task
form_how: Type your answers in the yellow cells, with a decimal point or comma. Save this file and hand it in.
feedback_title: Your marks
feedback_share: "{score} out of {most}"
feedback_score: "Points: {share}."
feedback_grade: "Mark: {share}."
feedback_in_moodle: "In Moodle: {share}."
feedback_yours: Your answer
feedback_key: Right answer
feedback_verdict: Result
feedback_right: Right
feedback_carried: An earlier error carried
feedback_slip: A typical mistake
feedback_wrong: Wrong
feedback_blank: No answer
feedback_unreadable: Not marked
