form_student: Студент
form_task: Задача
form_variant: варіант {label}
form_how: Запишіть відповіді в жовті клітинки, з десятковою комою або крапкою. Збережіть цей файл і здайте його.
feedback_title: Результати перевірки
feedback_share: "{score} із {most}"
feedback_score: "Бали: {share}."
feedback_grade: "Оцінка: {share}."
feedback_in_moodle: "У Moodle: {share}."
feedback_yours: Ваша відповідь
feedback_key: Правильна
feedback_verdict: Результат
feedback_right: Правильно
feedback_carried: Наслідок попередньої помилки
feedback_slip: Типова помилка
feedback_wrong: Неправильно
feedback_blank: Немає відповіді
feedback_unreadable: Не перевірено
feedback_from_teacher: Від викладача
feedback_overruled: Цю відповідь оцінив викладач.
feedback_corrected: Цю відповідь вписав викладач.
feedback_points: Бали
feedback_guide_points: Відповіді мають різну вагу; бали за них округлено до сотих.
feedback_guide_carried: Наслідок попередньої помилки не є новою помилкою.
feedback_guide_diagrams: Епюри побудовано за вашими відповідями. Червоним хрестиком позначено хибну ординату, знаком «?» — пропущену, стрілкою — завелику для масштабу. Штрихова лінія замінює криву, форму якої з ваших відповідей визначити не можна.
feedback_diagrams_alt: "Під схемою — епюри, побудовані за вашими відповідями: {names}."
feedback_own_diagram: Ваша епюра {symbol}
feedback_fault_first: Перша помилка на цій епюрі — у відповіді
feedback_fault_check: Перевірте
feedback_fault_earlier: Це наслідок помилки, яку враховано в іншій відповіді.

topic_reactions: Реакції опор
topic_force_method: Канонічні рівняння та зайві невідомі
topic_pulleys: Потужності й моменти на шківах
topic_shear: Поперечна сила $Q$
topic_moment: Згинальний момент $M$
topic_extremum: Екстремуми епюр
topic_axial: Поздовжня сила $N$
topic_torque: Крутний момент $T$
topic_normal_stress: Нормальні напруження
topic_shear_stress: Дотичні напруження
topic_displacement: Переміщення перерізів стрижня
topic_twist: Кути закручування
topic_deformation: Деформації ділянок
topic_deflection: Прогини й кути повороту
topic_section: Геометричні характеристики перерізів
topic_sizing: Добір перерізів
topic_combined: Сумарні й еквівалентні моменти
topic_largest: Найбільші значення та небезпечний переріз
