# For the teacher: the sheets and headings of marks.xlsx. The English ones are also those of the CSV files.
marks_sheet_marks: marks
marks_sheet_details: details
marks_sheet_problems: problems
marks_sheet_passed_over: passed over

marks_column_student: student
marks_column_name: name
marks_column_group: group
marks_column_score: score
marks_column_max_score: max_score
marks_column_percent: percent
marks_column_grade: grade
marks_column_flags: flags
marks_column_by_teacher: by_teacher
marks_column_task: task
marks_column_quantity: quantity
marks_column_typed: typed
marks_column_verdict: verdict
marks_column_points: points
marks_column_expected: expected
marks_column_from: from
marks_column_to: to
marks_column_unit: unit
marks_column_reason: reason
marks_column_problem: problem
marks_column_id: id
marks_column_what: what

marks_verdict_right: right
marks_verdict_carried: carried
marks_verdict_slip: slip
marks_verdict_wrong: wrong
marks_verdict_blank: blank
marks_verdict_unreadable: unreadable
