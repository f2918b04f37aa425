"""Matching a name in a file, or a file's name, to a student. All the people are invented."""

from itertools import product

import pytest

from mechbank.generators.assignment import Homework
from mechbank.grading.submissions import short_names
from mechbank.grading.submissions.class_list import ClassList
from mechbank.inputs.notices import NoticeError
from mechbank.inputs.people import Person
from mechbank.inputs.roster import Student

STUDENTS = {
    "ivan": Student("Іваненко Іван Ілліч", "ivanenko@example.com", "21037", "МБ-21"),
    "hanna": Student("Зразок Ганна Йосипівна", "s17@example.com", "21012", "МБ-21"),
    "mariana": Student("Лук’янчук Мар’яна Євгенівна", group="МБ-21"),
    "andrii": Student("Київський Андрій Юрійович", group="МБ-22"),
    "yurii": Student("Щербаха Юрій Олексійович", "shcherbakha@example.com", group="МБ-21"),
    "olena": Student("Щербаха Олена Сергіївна", group="МБ-22"),
    "oleh": Student("Олег Тестенко"),
    "double": Student("Олег Тестенко-Жуцький"),
    "short": Student("Макет П.Р.", number="7"),
}


def class_of(students):
    return ClassList([Homework(student, {}, student.name) for student in students])


@pytest.fixture(scope="module")
def people():
    return class_of(STUDENTS.values())


def whose(found):
    return " ".join(list(STUDENTS)[index] for index in sorted(found))


WRITTEN = {
    "ivan": """Іваненко І.І.; І. І. Іваненко; Іваненко Іван; Іван Ілліч Іваненко; Іваненко; іваненко і.і; ІВАНЕНКО ІІ;
        Iваненко Iван; Ivanenko Ivan; I.I. Ivanenko; Ivan Illich Ivanenko; Иваненко Иван Ильич; Іваненко І., МБ-21""",
    "hanna": "Zrazok Hanna; Zrazok Ganna; Зразок Анна; Zrazok H.Y.; Ганна Зразок",
    "mariana": "Lukianchuk Mariana; Lukyanchuk Maryana; Luk'yanchuk M.Ye.; Лукьянчук Марьяна Евгеньевна; Лукянчук",
    "andrii": "Kyivskyi Andrii; Kyivsky Andriy; Kiyivskiy Andrey; Kyivskyj A.Yu.; Київський Андрій",
    "yurii": "Shcherbakha Yurii; Scherbaha Yuriy; Щербаха Ю.; Щербаха МБ-21; Щербаха Юрий Алексеевич",
    "olena": "Щербаха О.С.; Shcherbakha Olena; Щербаха Елена Сергеевна; Shcherbakha (MB22)",
    "yurii olena": "Щербаха; Shcherbakha",
    "oleh": "Тестенко О.; Oleg Testenko; Тестенко Олег Петрович",
    "double": "Testenko-Zhutskyi Oleh; Тестенко-Жуцький О.",
    "short": "Макет Петро; Макет Петро Романович; Макет П.; Maket P.R.",
    "": """Іваненко Олена; Ivanenko Olena (MB-22); Іваненко О.І.; Іваненко І.П.; Іваненко Іван Петрович; Іван;
        Іваненко МБ-22; Іваненко Іван Ілліч (МБ-22); Ivanenko Zlatoslava; Іваненко ТМ-31; Іваненко Іванна;
        Щербаха І.; Щербаха О.Ю.; Київська; Макет П.П.; Макет Роман; Макет Р.П.; Іваненко І.І. other@example.com; Олег;
        o.ivanenko@example.com; Іваненко Ілліч; Жуцький; Іванченко Іван; Іваненко НА; Іваненко ОМ""",
}


@pytest.mark.parametrize("owner", WRITTEN)
def test_a_name_in_a_file_or_as_its_name(people, owner):
    for text in map(str.strip, WRITTEN[owner].split(";")):
        assert whose(people.candidates(Person(text))) == owner, text
        assert whose(people.in_names([f"{text}.txt"])) == owner, text


@pytest.mark.parametrize(
    ("path", "owner"),
    [
        ("ivanenko_hw1_final (2).txt", "ivan"),
        ("ДЗ з механіки Іваненко в5.txt", "ivan"),
        ("РГР-1_ІваненкоІІ_МБ-21.txt", "ivan"),
        ("IvanenkoIvan.txt", "ivan"),
        ("Іваненко Іван щось своє.txt", "ivan"),
        ("s17 anything.txt", "hanna"),
        ("дз 21012.txt", "hanna"),
        ("ivanenko@example.com_1.txt", "ivan"),
        ("Іваненко І.І/answers.txt", "ivan"),
        ("МБ-22/Щербаха.txt", "olena"),
        ("Іваненко Іван/Іваненко.txt", "ivan"),
        ("Іваненко Іван/Зразок Г.Й..txt", "ivan hanna"),
        ("Іваненко І.І. та Зразок Г.Й..txt", ""),
        ("s17 Олена.txt", ""),
        ("ivanenko_olena.txt", ""),
        ("olena_ivanenko@example.com.txt", ""),
        ("ivanenko_hw1_o.p..txt", ""),
        ("МБ-22/Іваненко.txt", ""),
        ("МБ-22/ivanenko.txt", ""),
        ("Іваненко Олена/Іваненко.txt", ""),
    ],
)
def test_a_files_name_says_more_than_who(people, path, owner):
    assert whose(people.in_names(path.split("/"))) == owner


@pytest.mark.parametrize(
    ("person", "kind", "candidates"),
    [
        (Person("Щербаха"), "person_ambiguous", ["yurii", "olena"]),
        (Person("Щербаха Олена Іванівна"), "person_resembles", ["olena", "yurii"]),
        (Person(name="Іваненко І.І.", email="other@example.com"), "person_contradicted", ["ivan"]),
        (Person(name="Хтось Інший", number="7"), "person_contradicted", ["short"]),
        (Person(name="Іваненко Олена", number="21037"), "person_contradicted", ["ivan"]),
        (Person("ivanenko@exampel.com"), "person_resembles", ["ivan"]),
        (Person("Хтось Інший"), "person_unknown", []),
        (Person(), "person_unnamed", []),
    ],
)
def test_whoever_is_not_found_is_listed_with_candidates(people, person, kind, candidates):
    with pytest.raises(NoticeError) as raised:
        people.find(person)
    found = raised.value.notice
    assert (found.kind, found.candidates) == (kind, tuple(STUDENTS[key].id for key in candidates))
    assert found.text("uk") != found.text("en")


@pytest.mark.parametrize("name", ["Ivanenko Olena (MB-22).txt", "Іванченко.txt", "робота Іваненка.pdf"])
def test_an_unmatched_file_has_likely_owners(people, name):
    assert people.likely(["in", name]) == ["ivanenko@example.com"]
    assert people.likely(["in", "answers.txt"]) == []


def test_names_that_sound_alike_are_told_apart_only_by_their_spelling():
    people = class_of([Student("Лисенко Іван Ілліч"), Student("Лісенко Іван Ілліч")])
    assert people.in_name("Лісенко І.") == {1}
    assert people.in_name("Lysenko Ivan") == {0, 1}


def test_a_look_up_does_not_weigh_all_who_share_the_surname(monkeypatch):
    names = ["".join(letters).title() for letters in product("бвдклмнпрс", "аоу", "бвдклмнпрс", ["ан", "ол"])]
    people = class_of(Student(f"Тестенко {name} Іванович") for name in names)
    weighed, fit = [], short_names._fit
    monkeypatch.setattr(short_names, "_fit", lambda *arguments: weighed.append(1) or fit(*arguments))
    assert all(people.in_name(f"Тестенко {name}") == {index} for index, name in enumerate(names))
    assert len(weighed) <= 2 * len(names)
