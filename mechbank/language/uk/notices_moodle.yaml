# What Moodle's downloads say of a student's work.
notice_worksheet_lacks_students: "у відомості немає {count} {count|студента|студентів|студентів}, тож може бракувати і їхніх робіт: {names}. Якщо їх не призупинено й не відраховано, то в Moodle було обрано одну групу: оберіть «Усі учасники» та завантажте відомість і роботи ще раз"
notice_worksheet_older_than_zip: "за відомістю {count} {count|студент нічого не здав|студенти нічого не здали|студентів нічого не здали}, хоча роботи є в архіві; отже, вона застаріла, і Moodle може пропустити ці оцінки. Завантажте її ще раз"
notice_worksheet_status_unknown: "статус «{read}» невідомий, тому роботу вважаємо зданою; перевірте в Moodle, чи це не чернетка"
notice_submission_not_given: "у Moodle є неоцінена робота {student}, але серед цих файлів її немає; оберіть «Усі учасники» та завантажте всі роботи ще раз"
notice_draft_held_back: "робота {student} — не здана чернетка, тому її оцінки й відгуку немає у файлах для Moodle; щоб додати їх, укажіть --drafts"
notice_draft_graded: "робота {student} — не здана чернетка; її оцінено, бо вказано --drafts"
notice_reopened_with_work: "за відомістю {student} має нову, ще порожню спробу, тож в архіві може бути стара робота, і її оцінки немає у файлах для Moodle; завантажте відомість і роботи ще раз"
notice_grade_kept_resubmitted: "роботу {student} здано повторно після оцінювання, але лишається оцінка {read}, яка вже є в Moodle; з --regrade-resubmitted буде {grade}"
notice_question_of_other_export: "питання {read} взято з іншого експорту задачі {task}, тому в оцінках його не враховано; укажіть також файл .variants.json того експорту"

# Flags
notice_attempt_reopened: у Moodle дозволено перездати; нової спроби ще немає
notice_not_in_worksheet: "немає у відомості: призупинено або в іншій групі"
