# What Moodle's downloads say of a student's work.
notice_worksheet_lacks_students: "it has no row for {count} {count|student|students}, whose work may be missing too: {names}. Unless they are suspended or have left, a group was selected in Moodle: choose 'All participants', and download the worksheet and the submissions again"
notice_worksheet_older_than_zip: "it shows no submission for {count} {count|student|students} with work in the zip, so it is out of date and Moodle may skip their grades; download it again"
notice_worksheet_status_unknown: "the status '{read}' is not known, and was taken as submitted; check in Moodle that it does not mean a draft"
notice_submission_not_given: "Moodle has work of {student} to grade, but it is not among these files; choose 'All participants' and 'Download all submissions' again"
notice_draft_held_back: "the work of {student} is a draft that was not submitted, so its mark and feedback are not in the files for Moodle; --drafts adds them"
notice_draft_graded: "the work of {student} is a draft that was not submitted, and is graded because of --drafts"
notice_reopened_with_work: "the worksheet shows a new, empty attempt for {student}, so the work in the zip may be the old one, and its mark is not in the files for Moodle; download both again"
notice_grade_kept_resubmitted: "{student} handed in again after being graded, and keeps the {read} already in Moodle; --regrade-resubmitted makes it {grade}"
notice_question_of_other_export: "question {read} is not from this export but from another of {task}, so the marks leave it out; give that export's .variants.json too"

# Flags
notice_attempt_reopened: reopened in Moodle; no new attempt yet
notice_not_in_worksheet: "not in the worksheet: suspended, or in another group"
