# For the teacher: files that cannot be opened or written.
notice_folder_busy: another mechbank is writing to this folder, so nothing was written; wait until it ends and try again
