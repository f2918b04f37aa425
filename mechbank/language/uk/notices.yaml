notice_or: або
notice_not_readable: "{cause}"
notice_unmarked: "; не оцінено {count} {count|відповідь|відповіді|відповідей}"
notice_dismissed: " (викладач зняв це зауваження)"
notice_is_of: "; автор: {student}"

notice_file_name_fits_several: "назва файлу підходить кільком студентам: {candidates}"
notice_file_name_resembles: "студента не вказано, а назва файлу лише схожа на: {candidates}"
notice_file_names_another: файл названо іменем {owner}, але в ньому вказано «{read}»
notice_other_assignment: цей бланк видано для іншого завдання
notice_classmates_form: відповіді {student} записано на бланку, виданому {owner}; їх оцінено за власним варіантом
notice_assignment_copy: це папка завдання, у якій є ключ, тому нічого з неї не оцінено; зберігайте роботи студентів поза нею
notice_own_folder: це папка самого завдання або його результатів, тому її не прочитано
notice_misplaced_worksheet: відомості оцінювання тут не місце, її не використано
notice_nothing_filled_in: жодної відповіді не вписано
notice_scan_beside_answers: це зображення чи документ не прочитано; набрані відповіді його автора оцінено
notice_response_not_counted: "{student}, {task}: цю спробу не оцінено, бо зараховано іншу (--attempt {which})"
notice_response_has_more: "{student}, {task}: цю спробу не оцінено, хоча в ній є відповіді, яких немає в зарахованій: {read}"
notice_unreadable_answer: "{student}, {task} {quantity}: {cause}"
notice_two_answers: "{student}, {task} {quantity}: {cause}"
notice_thousands_or_decimal: "{student}, {task} {quantity}: {cause}"
trouble_two_answers: «{read}» не збігається з «{other}» ({other_place})
trouble_thousands_or_decimal: «{read}» може означати і тисячі, і десятковий дріб, бо деінде в цьому файлі так відокремлено тисячі
notice_decision_unused: одне з рішень стосується «{read}», чого в цьому завданні немає, тому його не застосовано
notice_not_marked_by_eye: "{student} ще не має балів за «{read}», тому оцінка їх не враховує"
notice_stored_key_differs: збережений ключ для {names} не випливає зі збережених задачі та даних, тому взято обчислений

notice_worksheet_has_no_maximum: у відомості немає стовпця «Максимальна оцінка»; оберіть для завдання тип оцінки «Бал» і завантажте її знову
notice_worksheet_has_no_row: жоден рядок не належить напевно {student}, тому цю оцінку нікуди записати; Moodle не вносить до відомості призупинених студентів і тих, хто не в обраній групі
notice_worksheet_row_unreadable: "{cause}, тому оцінку {student} не вписано"
notice_grade_locked: оцінку {student} заблоковано або змінено в журналі оцінок Moodle
notice_grade_kept: у {student} лишається оцінка {read}, яка вже є в Moodle; з --regrade буде {grade}

notice_question_from_elsewhere: питання {read} не є задачею з цього експорту, тому в оцінках його не враховано
notice_attempt_of_nobody: у цьому рядку не вказано студента, тому його не оцінено
notice_attempts_of_namesakes: у звіті немає ні пошти, ні номера, тож рядки «{read}» можуть належати тезкам; їх не оцінено
notice_attempt_unfinished: спроба {student} має стан «{read}», а Moodle не показує відповідей, доки її не завершено
notice_attempt_dates_unreadable: дат спроб {student} не вдалося прочитати, тому спробу обрано за порядком у файлі (--attempt {which})

notice_nothing_handed_in: нічого не здано
notice_nothing_read: "жодної відповіді не прочитано, але надійшло те, що може бути цією роботою: {file}"
notice_other_givens: наслідки помилок не зараховано, бо відповіді, у які входять {givens}, не відповідають даним цього варіанта
notice_other_variant: наслідки помилок не зараховано, бо {fitting} з {compared} відповідей підходять до варіанта {variant} ({owners}); {quantities} підходять до нього, а не до власного
notice_and_more: " і ще {count}"
notice_readings_too_fine: "відліки точніші, ніж дає прилад: {names}"
notice_readings_implausible: "неправдоподібні відліки: {breaches}"
notice_readings_missing: немає відліку {names}
notice_answers_unchecked: "без надійних відліків не можна перевірити {count} {count|відповідь|відповіді|відповідей}"
