variant: Варіант {label}
variant_changed: Варіант {label} зі зміненими даними
scheme: Схема {name}
task_number: Задача {n}. {title}
givens: Дано
signs: Знаки
answers: Відповіді
solution: Розв’язання
source: Джерело
homework: Індивідуальне завдання
sample_sheet: Зразок, не для видачі
teachers_key: Ключ для викладача
keep_private: Цей файл містить відповіді. Не передавайте його студентам.
how_to_answer: Записуйте відповіді у вказаних одиницях, щонайменше з трьома значущими цифрами.
exactly: точно
ordinates_once: Ординату, спільну для двох сусідніх ділянок, запитано один раз.
no_extremum: Якщо на вашій епюрі немає екстремуму, про який запитано, напишіть «немає».
column_code: Код
column_quantity: Величина
column_answer: Відповідь
column_value: Значення
column_unit: Одиниця
yes_or_no: 1 — так, 0 — ні
rounded_up: округлено вгору
rounded_down: округлено вниз
rounded_nearest: округлено
rounded_either: найближче значення; можна взяти й сусіднє
from_table: з таблиці
adopted: приймаємо
table_row: № {label}
figure_alt: "{kind}. Зліва направо, x — відстань від лівого кінця: {items}."
diagrams_alt: "Схема та епюри: {names}"
shear_alt: Епюри дотичних напружень у перерізі
alt_length: довжина {length}
alt_pin: шарнірно-нерухома опора {name} при x = {x}
alt_roller: шарнірно-рухома опора {name} при x = {x}
alt_fixed: жорстке закріплення {name} при x = {x}
alt_force: сила {size} {direction} при x = {x}
alt_inclined_horizontal: "{direction} під кутом {angle} до горизонталі"
alt_inclined_vertical: "{direction} під кутом {angle} до вертикалі"
alt_couple: момент {size} {direction} при x = {x}
alt_distributed: розподілене навантаження {size} {direction} від x = {start} до x = {end}
alt_portion: переріз {size} на довжині {length}
alt_mark: переріз {name} при x = {x}
up: вгору
down: вниз
left: ліворуч
right: праворуч
clockwise: за годинниковою стрілкою
counter_clockwise: проти годинникової стрілки
dot_on_top: "(крапка вгорі)"
cross_on_top: "(хрестик угорі)"
