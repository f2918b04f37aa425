# For the teacher: files that cannot be opened or written.
notice_folder_busy: another mechbank is writing to this folder, so nothing was written; wait until it ends and try again
notice_folder_not_readable: "the folder cannot be read ({cause})"
notice_hidden_file: a hidden file or folder, which was not read; if it is someone's work, take the full stop off the start of its name

notice_scan: a photo, a scan or a drawing with no typed answers; look at it and enter the answers yourself
notice_packed: this archive is not opened; unpack it and grade again
notice_other_format: "files of this kind ({read}) are not read; save it as DOCX, PDF or XLSX in the program that made it, or enter the answers yourself"
notice_password: it is protected by a password; save it without one, or ask for such a copy
notice_damaged: the file is damaged or was not downloaded to its end
notice_damaged_member: it is damaged and cannot be unpacked
notice_unusual_packing: it is packed by an unusual method; unpack the zip and give the folder
notice_not_a_workbook: "not readable as a spreadsheet ({read})"
notice_workbook_without_sheets: not readable as a spreadsheet (no sheets)
notice_reader_failed: "reading this file failed ({read}); open it and save it again"
notice_reader_stopped: reading this file ran out of memory or broke off; open it and save it again, or enter the answers yourself

notice_too_slow: "it was not read within {seconds} s; open it and save it again, or enter the answers yourself"
notice_too_many_files: it holds more than {limit} files
notice_too_many_cells: its sheets span more than {limit} cells; delete stray cells far from the table
notice_too_many_pages: it has more than {limit} pages; save the pages with the answers as a file of their own
notice_too_much_text: it has more than {limit} characters; save the pages with the answers as a file of their own
notice_unpacks_too_large: it unpacks to more than {megabytes} MB
notice_zip_too_large: it unpacks to more than {megabytes} MB or {limit} files; the rest was not read
notice_zips_too_deep: zips inside zips are opened only {limit} deep
notice_document_too_large: a document is read only up to {megabytes} MB
notice_text_too_large: a YAML or HTML file is read only up to {megabytes} MB

notice_own_key: this is the teacher's key or feedback that mechbank wrote, and no student's work; it was not marked
notice_blank_sheet: this is the task sheet with no answers typed into it; if they are written on it by hand, enter them yourself
notice_document_without_answers: no answers were found in this document; it needs the table from the task sheet, or lines such as R_A = 12.5 kN
notice_pictures_not_read: "the typed answers were read, but not its pictures ({count})"
notice_scanned_pages_not_read: "the typed answers were read, but not its scanned pages ({read})"
notice_working_not_read: "the statement and the working were passed over (lines: {count})"
notice_given_or_answer: "'{read}' may be a given of the statement, so it was not taken as an answer"
