"""Self-tests on paper: the students' tickets, and the teacher's key."""

from __future__ import annotations

import hashlib
from collections.abc import Callable, Sequence

from mechbank.bank.letters import LETTERS
from mechbank.bank.question import Option, Question
from mechbank.exporters.document import (
    Block,
    Chapter,
    Figures,
    Heading,
    Inline,
    Line,
    Paragraph,
    Strong,
    Table,
    Together,
)
from mechbank.exporters.plain import plain_line
from mechbank.figures.bank.pictures import AS_OPTION, picture_of
from mechbank.generators.assignment import Homework
from mechbank.generators.selftest_task import SELFTEST, answer_code
from mechbank.language import Language, say
from mechbank.typesetting.text import rich

Test = Sequence[Question]

_ONE_LINE = 70
"""Options with no more characters than this between them stand side by side."""
_WIDE_FIGURES = ("diagram",)
"""Options that are such figures stand two to a line."""
_LONG_ID = 24
"""A longer id is wrapped in the key, or it would leave no room for the explanations."""
_GRID_WIDTH = 176
"""In mm."""


def stem(question: Question, lang: Language, number: str = "") -> list[Block]:
    lines: list[Line] = [rich(line, lang) for line in question.text[lang].split("\n")]
    first, *others = lines
    if number:
        first = [Strong(f"{number}. "), *first]
    blocks: list[Block] = [Paragraph(line) for line in (first, *others)]
    if question.figure:
        blocks.append(Figures([picture_of(question.figure, lang)]))
    return blocks


def option_line(option: Option, lang: Language) -> Line:
    line: Line = rich(option.text[lang], lang)
    if option.figure:
        picture = picture_of(option.figure, lang, AS_OPTION)
        line = [*line, " ", picture] if line else [picture]
    return [f"({option.label})\u00a0", *line] if option.label else line


def question_block(question: Question, number: str, lang: Language) -> Block:
    """Nothing here tells which option is right."""
    lines = [
        ["\u2003", Strong(f"{letter})\u00a0"), *option_line(option, lang)]
        for letter, option in zip(LETTERS, question.options, strict=False)
    ]
    if has_wide_options(question):
        cells: list[Line] = [line[1:] for line in lines]
        if len(cells) % 2:
            cells.append([])
        rows = [cells[start : start + 2] for start in range(0, len(cells), 2)]
        return Together([*stem(question, lang, number), Table([], rows, (-1, -1))])
    if sum(_width(piece) for line in lines for piece in line[2:]) <= _ONE_LINE:
        lines = [[piece for line in lines for piece in (*line, "\u2003")][:-1]]
    return Together([*stem(question, lang, number), *map(Paragraph, lines)])


def has_wide_options(question: Question) -> bool:
    return any(option.figure and option.figure.kind in _WIDE_FIGURES for option in question.options)


def _width(piece: Inline) -> float:
    """In characters. A formula with a stacked fraction is about half as wide as its plain text."""
    text = plain_line([piece])
    return len(text) / (2 if "/" in text and not isinstance(piece, str) else 1)


def ticket_title(test: Test, number: int, lang: Language) -> str:
    """The code is made from what the student sees, so it shows whether a key printed later is for this ticket."""
    shown = [(q.text, q.figure, [(option.text, option.figure) for option in q.options]) for q in test]
    code = int(hashlib.sha256(repr(shown).encode()).hexdigest(), 16) % 9000 + 1000
    return f"{say('bank_ticket', lang, number=number)} · {say('bank_code', lang, code=code)}"


def ticket(test: Test, number: int, lang: Language) -> Chapter:
    """The seed is not printed: with it, anyone who has the program could print the key."""
    title = ticket_title(test, number, lang)
    blocks = [
        Heading([title]),
        Paragraph([say("bank_name_line", lang)]),
        *_paper(test, lang),
    ]
    return Chapter(title, blocks, starts_sheet=True)


def key(tests: Sequence[Test], seed: str, lang: Language) -> list[Chapter]:
    """The letters of every ticket, for marking; then the reasons, for going over it with the class."""
    title = say("teachers_key", lang)
    letters: list[Block] = [
        Heading([title]),
        Paragraph([say("keep_private", lang), " ", say("bank_key_note", lang, seed=seed)], small=True),
        Paragraph([say("bank_credit", lang)], small=True),
    ]
    reasons: list[Block] = []
    for number, test in enumerate(tests, start=1):
        heading = Heading([ticket_title(test, number, lang)], 3)
        letters.append(Together([heading, *_grid([LETTERS[question.right] for question in test])]))
        reasons += [heading, _reasons(test, lang)]
    return [Chapter(title, letters), Chapter(title, reasons)]


def homework_test(homework: Homework, lang: Language) -> list[Block]:
    """The end of a student's sheet. The boxes carry the codes that a submission uses."""
    if not homework.selftest:
        return []
    hint, grid, *rest = _paper(homework.selftest, lang, answer_code, 10)
    return [Together([_homework_heading(homework, lang), hint, grid]), *rest]


def homework_key(homework: Homework, lang: Language) -> list[Block]:
    if not homework.selftest:
        return []
    credit = Paragraph([say("bank_credit", lang)], small=True)
    return [_homework_heading(homework, lang), _reasons(homework.selftest, lang), credit]


def homework_review(homework: Homework, lang: Language) -> list[Block]:
    """For a student's feedback: each question again, with its answer and the reason."""
    if not homework.selftest:
        return []
    from mechbank.bank.catalogue import explanation_of  # here, so that other homework is marked without the bank

    blocks: list[Block] = [_homework_heading(homework, lang)]
    for number, question in enumerate(homework.selftest, start=1):
        answer = Strong(f"{say('bank_key_is', lang)} {LETTERS[question.right]}. ")
        reason = Paragraph([answer, *rich(explanation_of(question, lang), lang)])
        blocks += [question_block(question, str(number), lang), reason]
    return blocks


def _homework_heading(homework: Homework, lang: Language) -> Heading:
    name = say("task_number", lang, n=len(homework.variants), title=say("bank_heading", lang))
    return Heading([f"{name} ({SELFTEST})"], 2)


def _paper(test: Test, lang: Language, code: Callable[[int], str] = str, columns: int = 20) -> list[Block]:
    return [
        Paragraph([say("bank_how_on_paper", lang)], small=True),
        *_grid(["\u00a0"] * len(test), code, columns),
        *(question_block(question, str(n), lang) for n, question in enumerate(test, start=1)),
    ]


def _reasons(test: Test, lang: Language) -> Table:
    header = [say(f"bank_column_{name}", lang) for name in ("number", "id", "answer", "why")]
    rows = [_key_row(n, question, lang) for n, question in enumerate(test, start=1)]
    has_long_ids = any(len(question.id) > _LONG_ID for question in test)
    answer_width = 74 if any(map(has_wide_options, test)) else 48
    return Table(header, rows, (0, 44 if has_long_ids else 0, answer_width, -1))


def _key_row(number: int, question: Question, lang: Language) -> list[Line]:
    answer = [Strong(f"{LETTERS[question.right]})\u00a0"), *option_line(question.options[question.right], lang)]
    return [[str(number)], [question.id], answer, rich(question.why[lang], lang)]


def _grid(cells: Sequence[str], code: Callable[[int], str] = str, columns: int = 20) -> list[Block]:
    tables: list[Block] = []
    for start in range(0, len(cells), columns):
        row = [[cell] for cell in cells[start : start + columns]]
        tables.append(Table([code(start + n + 1) for n in range(len(row))], [row], [_GRID_WIDTH / columns] * len(row)))
    return tables
