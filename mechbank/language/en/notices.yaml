# For the teacher. A notice follows its place and a colon, so it starts with a small letter and has no full stop.
notice_or: or
notice_not_readable: "{cause}"
