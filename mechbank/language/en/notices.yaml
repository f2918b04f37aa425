# For the teacher. A notice follows its place and a colon, so it starts with a small letter and has no full stop.
notice_or: or
notice_not_readable: "{cause}"
notice_unmarked: "; {count} {count|answer was|answers were} not marked"
notice_dismissed: " (dismissed by the teacher)"
notice_is_of: "; it is from {student}"

notice_file_name_fits_several: by its name this file could be from {candidates}
notice_file_name_resembles: no student is named, and the file's name only resembles that of {candidates}
notice_file_names_another: the file is named after {owner}, but it says '{read}'
notice_other_assignment: this form was issued for another assignment
notice_classmates_form: the answers of {student} are on the form that was issued to {owner}; they were marked against their own variant
notice_assignment_copy: this is an assignment's own folder, which holds a key, so nothing in it was marked; keep students' work outside it
notice_own_folder: this folder is the assignment's own or holds its results, so it was not read
notice_misplaced_worksheet: a grading worksheet does not belong here, and was not used
notice_nothing_filled_in: no answer is filled in
notice_scan_beside_answers: this picture or document was not read; its author's typed answers were marked
notice_response_not_counted: "{student}, {task}: this response was not marked, because another one counts (--attempt {which})"
notice_response_has_more: "{student}, {task}: this response was not marked, though it has answers that the one that counts lacks: {read}"
notice_unreadable_answer: "{student}, {task} {quantity}: {cause}"
notice_two_answers: "{student}, {task} {quantity}: {cause}"
notice_thousands_or_decimal: "{student}, {task} {quantity}: {cause}"
trouble_two_answers: "'{read}' differs from '{other}' at {other_place}"
trouble_thousands_or_decimal: "'{read}' may be thousands or a decimal, as this file marks thousands elsewhere"
notice_decision_unused: a decision is about '{read}', which this assignment does not have, so it was not used
notice_not_marked_by_eye: "{student} has no points for '{read}' yet, so their mark leaves it out"
notice_stored_key_differs: the stored key of {names} is not what the stored task and givens give, so the worked-out one is used

notice_worksheet_has_no_maximum: the worksheet has no 'Maximum Grade' column; set the assignment's grade type to Point, and download it again
notice_worksheet_has_no_row: no row is surely that of {student}, so it cannot take that mark; Moodle leaves out suspended students, and all but the selected group
notice_worksheet_row_unreadable: "{cause}, so the mark of {student} was not filled in"
notice_grade_locked: the grade of {student} is locked or overridden in Moodle's gradebook
notice_grade_kept: "{student} keeps the {read} already in Moodle; --regrade makes it {grade}"

notice_question_from_elsewhere: question {read} is not a calculation from this export, so the marks leave it out
notice_attempt_of_nobody: this row names no student, and was not marked
notice_attempts_of_namesakes: with no email or ID number in the report, the rows of '{read}' may be namesakes'; they were not marked
notice_attempt_unfinished: the attempt of {student} is '{read}', and Moodle reports no answers until it is submitted
notice_attempt_dates_unreadable: the dates of the attempts of {student} could not be read, so the {which} in the file was marked

# Flags. A flag's place is its task.
notice_nothing_handed_in: nothing handed in
notice_nothing_read: "no answer was read, but something came that may be theirs: {file}"
notice_other_givens: nothing is carried, because the answers that use {givens} do not fit this variant's givens
notice_other_variant: nothing is carried, because {fitting} of {compared} answers fit variant {variant}, issued to {owners}; {quantities} fit it and not the student's own
notice_and_more: " and {count} more"
notice_readings_too_fine: "readings finer than the instrument gives: {names}"
notice_readings_implausible: "implausible readings: {breaches}"
notice_readings_missing: no reading of {names}
notice_answers_unchecked: "{count} {count|answer|answers} cannot be checked without sound readings"
