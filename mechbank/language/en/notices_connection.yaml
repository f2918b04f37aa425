notice_fetched_without: "'{read}' of {student} was not fetched; look at it in Moodle"
notice_fetched_draft: "the work of {student} is only a draft, and has not been submitted"
notice_fetched_suspended: "{student} is suspended, or no longer in the course"
