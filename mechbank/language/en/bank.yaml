bank_title: Engineering mechanics self-test
bank_category: Engineering mechanics tests
bank_heading: Test questions
bank_ticket: Paper {number}
bank_test_of: Test {number} of {count}
bank_name_line: Name ______________________________________________   Group ______________
bank_how_on_paper: Each question has one right answer. Write its letter in the table. The options carry letters that are the same in the Latin and Cyrillic alphabets.
bank_how_on_screen: Each question has one right answer. Choose your answers and press Check to see your score and the explanations.
bank_no_script: For the page to mark your answers, open it in a browser with JavaScript turned on.
bank_answered: "Answered:"
bank_check: Check
bank_again: Try again
bank_another: Next test
bank_score: "Right answers:"
bank_right: Right.
bank_wrong: Wrong.
bank_blank: Not answered.
bank_credit: "The built-in questions follow the topics of appendix В of Engineering Mechanics: a Practical Course (TDATU, Melitopol, 2021). The manual has no key; this one was made by a language model."
bank_key_note: The same command with --seed {seed} gives the same papers.
bank_column_number: No.
bank_column_id: In bank
bank_column_answer: Answer
bank_column_why: Why
bank_alt_arm: A force F, its line of action, and four segments drawn to it from a point O
bank_alt_beam: A diagram of a beam
bank_alt_reducer: A kinematic diagram of a reducer with its motor
bank_alt_drive: A kinematic diagram of a drive, with one transmission framed
bank_alt_symbol: A symbol from a kinematic diagram
bank_alt_helical_gear: A helical gear, seen from the side
bank_alt_picture: The question’s figure
bank_question: Question {number}
bank_true: "True"
bank_false: "False"
