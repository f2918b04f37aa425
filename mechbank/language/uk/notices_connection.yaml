notice_fetched_without: "файл «{read}» студента {student} не завантажено; перегляньте його в Moodle"
notice_fetched_draft: "робота студента {student} — лише чернетка, її не надіслано на оцінювання"
notice_fetched_suspended: "участь студента {student} призупинено, або його вже немає в курсі"
