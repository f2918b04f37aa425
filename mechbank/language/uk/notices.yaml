notice_or: або
notice_not_readable: "{cause}"
