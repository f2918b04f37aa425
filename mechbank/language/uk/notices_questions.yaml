notice_question_other_type: "«{read}» пропущено: тип цього запитання — {type}, а придатні лише «множинний вибір» і «правильно/неправильно»"
notice_question_several_right: "«{read}» пропущено: правильних відповідей більше ніж одна"
notice_question_partial_credit: "«{read}» пропущено: один із варіантів дає частину бала, а тут відповідь або правильна, або ні"
notice_question_no_right: "«{read}» пропущено: жоден варіант не позначено правильним"
notice_question_bad_weight: "«{read}» пропущено: оцінка варіанта (fraction) «{weight}» не є числом"
notice_question_not_true_false: "«{read}» пропущено: запитання «правильно/неправильно» повинно мати рівно дві відповіді"
notice_question_no_text: "«{read}» пропущено: немає тексту запитання"
notice_question_one_option: "«{read}» пропущено: є лише один варіант відповіді"
notice_question_many_options: "«{read}» пропущено: кількість варіантів — {count}, а найбільша можлива — {limit}"
notice_question_empty_option: "«{read}» пропущено: один із варіантів порожній"
notice_question_same_options: "«{read}» пропущено: варіанти «{first}» і «{second}» — це та сама відповідь"
notice_question_unpaired_brace: "«{read}» пропущено: фігурна дужка не має пари; закрийте відповіді знаком }}, а дужку в тексті пишіть як \\{{ або \\}}"
notice_question_run_together: "«{read}» пропущено: списків відповідей у фігурних дужках більше ніж один; відокремте запитання порожнім рядком"
notice_question_bare_sign: "«{read}» пропущено: у GIFT знак {sign} усередині варіанта починає новий варіант; пишіть його як \\{sign}"
notice_question_no_key: "«{read}» пропущено: після варіантів немає рядка на зразок «ANSWER: B»"
notice_question_stray_text: "«{read}» пропущено: цей текст не належить до жодного запитання"
notice_question_several_lines: "«{read}» прочитано як одне запитання, хоча воно займає кілька рядків; поставте порожній рядок перед початком запитання"
notice_question_bad_letters: "«{read}» пропущено: варіанти слід позначити літерами за абеткою (A, B, C…), по одному в рядку"
notice_question_unknown_key: "«{read}» пропущено: відповіді «{key}» немає серед літер {letters}"
notice_question_doubtful_key: "«{read}» пропущено: відповідь «{key}» набрано іншою абеткою, ніж варіанти, тож це може бути і другий варіант, і третій; наберіть її ще раз"
notice_question_picture_elsewhere: "«{read}» пропущено: рисунка {picture} немає в цьому файлі; завантажені рисунки зберігає експорт у формат Moodle XML"
notice_question_picture_format: "«{read}» пропущено: рисунок {picture} пошкоджений або не є PNG чи JPEG"
notice_question_picture_size: "«{read}» пропущено: рисунок {picture} більший за {limit} кБ"
notice_question_several_pictures: "«{read}» пропущено: у тексті або в одному з варіантів більше ніж один рисунок"
notice_question_picture_in_line: "«{read}» пропущено: рисунок стоїть посеред рядка, і зберегти його на цьому місці неможливо"
notice_question_unshowable: "«{read}» пропущено: у запитанні є те, що неможливо передати текстом ({what})"
notice_question_several_languages: "«{read}» пропущено: запитання написано для багатомовного фільтра Moodle; залиште одну мову або запишіть його в YAML"
notice_question_unread_formula: "«{read}» пропущено: не вдалося прочитати формулу ({cause})"
notice_question_explanation_lost: "«{read}» узято без загального коментаря: у ньому є рисунок або щось інше, що неможливо передати текстом"
notice_question_explanation_formula: "«{read}» узято без загального коментаря: у ньому не вдалося прочитати формулу ({cause})"
notice_questions_taken: "узято запитань: {count}; теми: {topics}. Щоб брати запитання лише з цього файлу, додайте --topic \"{file}\""
notice_questions_option_feedback: коментарі до окремих варіантів не буде показано; поясненням до запитання є його загальний коментар
notice_questions_penalties: за неправильні варіанти бали не знімаються; неправильна відповідь дає 0
notice_questions_none: у цьому файлі немає жодного запитання
notice_questions_none_usable: "жодне запитання з цього файлу не придатне:{reasons}"
notice_questions_unknown_format: це не файл запитань у форматі YAML, GIFT, Moodle XML чи Aiken
notice_questions_doctype: у Moodle XML не може бути оголошення DOCTYPE; видаліть його або експортуйте запитання ще раз
notice_questions_broken_xml: "помилка в XML: {cause}"
notice_questions_other_xml: цей XML містить <{read}>, а Moodle XML має містити <quiz>; експортуйте запитання з банку питань Moodle
notice_questions_overwritten: із цього файлу читаються запитання; щоб не втратити його, запишіть результат в інший
notice_questions_gift_shuffles: "GIFT не може заборонити Moodle перемішувати варіанти, які мають лишатися на місці; експортуйте в .xml або вимкніть перемішування відповідей у таких запитаннях: {names}"
question_type_description: «опис» (без відповідей)
question_type_essay: «есе»
question_type_matching: «відповідність»
question_type_numerical: «числове»
question_type_shortanswer: «коротка відповідь»
