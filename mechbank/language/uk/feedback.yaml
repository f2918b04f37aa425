form_student: Студент
form_task: Задача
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
