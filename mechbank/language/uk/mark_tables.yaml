marks_sheet_marks: Оцінки
marks_sheet_details: Відповіді
marks_sheet_problems: Зауваження
marks_sheet_passed_over: Пропущено

marks_column_student: Студент
marks_column_name: ПІБ
marks_column_group: Група
marks_column_score: Бали
marks_column_max_score: Максимум
marks_column_percent: Відсоток
marks_column_grade: Оцінка
marks_column_flags: Позначки
marks_column_by_teacher: Рішення викладача
marks_column_task: Задача
marks_column_quantity: Величина
# Not «Відповідь», which would make this sheet pass for a table of answers.
marks_column_typed: Введено
marks_column_verdict: Висновок
marks_column_points: Бали
marks_column_expected: Ключ
marks_column_from: Від
marks_column_to: До
marks_column_unit: Одиниця
marks_column_reason: Пояснення
marks_column_problem: Зауваження
marks_column_id: Код
marks_column_what: Що пропущено

marks_verdict_right: правильно
marks_verdict_carried: наслідок помилки
marks_verdict_slip: типова помилка
marks_verdict_wrong: неправильно
marks_verdict_blank: немає відповіді
marks_verdict_unreadable: не прочитано
