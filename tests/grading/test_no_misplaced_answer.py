"""Whatever the layout, no answer lands on another student or quantity, and none is lost in silence.

Every answer in a generated file has a value of its own, so where it ends up shows whether it was misplaced.
"""

import csv
import io
import random
from itertools import count

import pytest

from mechbank.inputs.notices import NoticeError
from tests.grading.answer_files import NAMES, read_document, read_sheet, read_text

STRANGERS = ("Сторонній Петро Петрович", "Чужа М.В.", "Mary Major", "nobody@example.org")
ASKED = {
    ("1", "I"): ("R_Ay", "M_A"),
    ("1", "II"): ("R_Ay", "R_By"),
    ("2", "I"): ("M_1R", "Q_1"),
    ("2", "II"): ("R_Ay", "R_By", "M_1R"),
    ("1", "III"): ("R_Ay", "R_By"),
    ("7", "II"): ("R_Ay", "M_1R"),
}
"""By task and part. The last two are not in the assignment."""
PROSE = ("", "Група МБ-21", "Розв’язання", "Складемо рівняння рівноваги.", "ΣM_A = 0", "mechbank/1 stamp")


class Page:
    def __init__(self, seed):
        self.random = random.Random(seed)
        self.rows = []
        self.meant = {}
        self._values = count(101)
        for _ in range(self.random.randint(2, 5)):
            self.rows += self.random.sample(PROSE, self.random.randint(0, 2))
            self.pick(self.lines, self.own_table, self.own_row, self.long, self.wide, self.crossed)()

    def pick(self, *options):
        return self.random.choice(options)

    def shuffled(self, items):
        return self.random.sample(list(items), len(items))

    def person(self):
        """Who it is, and how the file says so."""
        if self.random.random() < 0.2:
            return "nobody", self.pick(*STRANGERS)
        login = self.pick(*NAMES)
        return login, self.pick(NAMES[login], NAMES[login].upper(), f"{login}@example.com")

    def topic(self):
        return self.random.choices(list(ASKED), weights=(4, 4, 4, 4, 1, 1))[0]

    def value(self, who, task, part, name):
        value = next(self._values) + 0.5
        self.meant[value] = f"{who} {task} {part}.{name}"
        return str(value).replace(".", self.pick(".", ","))

    def part_heading(self, part):
        return self.pick(f"Балка {part}", f"Балка {len(part)}", f"Beam {part}")

    def headings(self, task, part):
        heading, part = self.pick(f"Задача {task}", f"Task {task}", f"Завдання №{task}"), self.part_heading(part)
        self.rows += self.pick([heading, part], [f"{heading}. {part}"], [f"{heading}:", "", f"{part}:"])

    def own_work(self):
        """Names a student, and then yields under each of some headings what it takes to give a value there."""
        who, name = self.person()
        self.rows.append(self.pick(name, f"Студент: {name}", f"Виконав: ст. гр. МБ-21 {name}", ["Студент", name]))
        for _ in range(self.random.randint(1, 2)):
            task, part = self.topic()
            self.headings(task, part)
            yield {name: self.value(who, task, part, name) for name in self.shuffled(ASKED[task, part])}

    def lines(self):
        for values in self.own_work():
            form = self.pick("{} = {}", "{}: {}", "- {} = F/2 = {}", "Маємо {} ≈ {}")
            self.rows += [form.format(*pair) for pair in values.items()]

    def own_table(self):
        for values in self.own_work():
            order = self.shuffled(range(3))
            rows = [["Величина", "Відповідь", "Примітка"], *([*pair, self.pick("", "є")] for pair in values.items())]
            self.rows += [[row[index] for index in order] for row in rows]

    def own_row(self):
        for values in self.own_work():
            self.rows += [list(values), list(values.values())]

    def long(self):
        order, rows = self.shuffled(range(4)), [[self.pick("ПІБ", "student"), "Задача", "Код", "Значення"]]
        for _ in range(3):
            (who, name), (task, part) = self.person(), self.topic()
            code = self.pick(*ASKED[task, part])
            rows.append([name, task, f"{part}.{code}", self.value(who, task, part, code)])
        self.rows += [[row[index] for index in order] + self.pick([], [], ["", "див. фото"]) for row in rows]

    def wide(self):
        columns = [(*topic, name) for topic in {self.topic(): 0, self.topic(): 0} for name in ASKED[topic]]
        corner = self.pick("ПІБ", "Студент", "Прізвище та ім’я студента", "")
        if self.pick(True, False):
            worded = self.pick("Задача {0}. Введіть {1}.{2}", "Task {0}, beam {1}: {2}")
            columns = self.shuffled(columns)
            self.rows.append([corner, *(worded.format(*column) for column in columns)])
        else:
            starts = [n == 0 or columns[n - 1][:2] != column[:2] for n, column in enumerate(columns)]
            self.rows.append(["", *(f"Задача {c[0]}" * new for c, new in zip(columns, starts, strict=True))])
            self.rows.append(["", *(self.part_heading(c[1]) * new for c, new in zip(columns, starts, strict=True))])
            self.rows.append([corner, *(name for _, _, name in columns)])
        for _ in range(2):
            who, name = self.person()
            self.rows.append([name, *(self.value(who, *column) for column in columns)])

    def crossed(self):
        task, part = self.topic()
        self.headings(task, part)
        people = [self.person(), self.person()]
        self.rows.append(["Величина", *(name for _, name in people)])
        self.rows += [[name, *(self.value(who, task, part, name) for who, _ in people)] for name in ASKED[task, part]]

    def as_text(self):
        text = io.StringIO()
        writer = csv.writer(text, delimiter=self.pick(";", ",", "\t"))
        for row in self.rows:
            if isinstance(row, str):
                text.write(row + "\n")
            else:
                writer.writerow(row)
        return text.getvalue()


READERS = {
    "sheet": lambda page: read_sheet(page.rows),
    "document": lambda page: read_document(page.rows),
    "text": lambda page: read_text(page.as_text()),
}


@pytest.mark.parametrize("kind", READERS)
def test_an_answer_is_where_it_was_meant_or_the_teacher_is_told(kind):
    placed = possible = 0
    for seed in range(100):
        page = Page(f"{kind} {seed}")
        try:
            read = READERS[kind](page)
        except NoticeError:
            continue
        # Stricter than a warning somewhere in the file: a misplaced answer is not excused by another row's problem.
        misplaced = {value: key for value, key in read.places.items() if value and page.meant.get(value) != key}
        assert not misplaced, (seed, page.rows)
        assert read.listed or None in read.places or set(read.places) == set(page.meant), (seed, page.rows)
        placed += len(read.places)
        possible += sum(not any(word in key for word in ("nobody", " 7 ", "III")) for key in page.meant.values())
    # Listing everything would pass the checks above.
    assert placed > 0.95 * possible
