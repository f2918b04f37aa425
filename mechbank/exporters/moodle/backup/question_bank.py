"""``questions.xml`` and ``files.xml``: each quiz's categories and questions, and their pictures."""

from __future__ import annotations

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from mechbank.exporters.moodle.backup.cloze import ClozeField, split_cloze
from mechbank.exporters.moodle.backup.quizzes import ReadyQuiz
from mechbank.exporters.moodle.backup.tree import HTML, WRITTEN, Element, Ids, QuizIds, add, fill, root
from mechbank.exporters.moodle.markup import MoodleHtml
from mechbank.exporters.moodle.questions import PENALTY, MoodleQuestion, Wildcard, short_name
from mechbank.inputs.names import tidy

_ACTIVITY_LEVEL = 70
_LONGEST_IDNUMBER = 100


class StoredQuestion(NamedTuple):
    entry: int
    """The id by which a quiz's slot names it."""
    marks: int
    is_multichoice: bool


class StoredCategory(NamedTuple):
    id: int
    questions: list[StoredQuestion]


@dataclass(frozen=True)
class _Place:
    """Where a category's questions go."""

    entries: Element
    category: int
    context: int
    salt: str


class QuestionBank:
    """The categories lie in their quiz's own context, which restores alike on 4.x and with 5.x's bank activities."""

    def __init__(self, ids: Ids) -> None:
        self.ids = ids
        self.questions, self.files = root("question_categories"), root("files")
        self.pictures: dict[str, bytes] = {}
        """By their SHA-1, which names them in the archive."""

    def add_quiz(self, quiz: ReadyQuiz, quiz_ids: QuizIds) -> tuple[int, list[StoredCategory]]:
        """The id of the quiz's top category, and a category for each of its parts."""
        salt = repr([quiz.name, quiz.owner, *(part.category.path for part in quiz.parts)])
        top = self._category("top", 0, quiz_ids, salt)
        stored = []
        for part in quiz.parts:
            place = self._category(". ".join(part.category.path), top.category, quiz_ids, salt)
            questions = [self._question(question, place) for question in part.category.questions]
            stored.append(StoredCategory(place.category, questions))
        return top.category, stored

    def _category(self, name: str, parent: int, quiz_ids: QuizIds, salt: str) -> _Place:
        number = self.ids.new()
        element = add(self.questions, "question_category", number, name=short_name(tidy(name)))
        fill(element, contextid=quiz_ids.context, contextlevel=_ACTIVITY_LEVEL, contextinstanceid=quiz_ids.module)
        fill(element, info="", infoformat=HTML, stamp=_stamp(salt, number), parent=parent, sortorder=999, idnumber=None)
        return _Place(add(element, "question_bank_entries"), number, quiz_ids.context, salt)

    def _question(self, question: MoodleQuestion, place: _Place) -> StoredQuestion:
        number, name = self.ids.new(), short_name(tidy(question.name))
        text_writer, feedback_writer = MoodleHtml(True, question.varying_pictures), MoodleHtml(True)
        text, feedback = text_writer.field(question.text), feedback_writer.field(question.feedback)
        self._attach(text_writer, place, "questiontext", number)
        self._attach(feedback_writer, place, "generalfeedback", number)
        fields: list[ClozeField] = []
        if question.kind == "cloze":
            text, fields = split_cloze(text)
        marks = sum(field.weight for field in fields) or 1
        qtype = "multianswer" if question.kind == "cloze" else question.kind
        entry, element = self._entry(place, number, tidy(question.idnumber)[-_LONGEST_IDNUMBER:])
        fill(element, parent=0, name=name, questiontext=text, generalfeedback=feedback)
        fill(element, defaultmark=marks, penalty=PENALTY, qtype=qtype)
        options = add(element, f"plugin_qtype_{qtype}_question")
        if question.kind == "cloze":
            sequence = ",".join(str(self._field(field, name, number, place)) for field in fields)
            add(options, "multianswer", self.ids.new(), question=number, sequence=sequence)
        elif question.kind == "multichoice":
            self._options(options, question, place)
        else:
            self._numeric_answers(options, question, place)
        self._hints(element, question)
        return StoredQuestion(entry, marks, question.kind == "multichoice")

    def _entry(self, place: _Place, number: int, idnumber: str | None) -> tuple[int, Element]:
        """A bank entry with one version: its id, and the question, with the fields that every question has."""
        entry_id = self.ids.new()
        entry = add(place.entries, "question_bank_entry", entry_id)
        fill(entry, questioncategoryid=place.category, idnumber=idnumber, ownerid=None)
        version = add(add(entry, "question_version"), "question_versions", self.ids.new(), version=1, status="ready")
        element = add(add(version, "questions"), "question", number)
        fill(element, questiontextformat=HTML, generalfeedbackformat=HTML, length=1, stamp=_stamp(place.salt, number))
        fill(element, timecreated=WRITTEN, timemodified=WRITTEN, createdby=None, modifiedby=None)
        return entry_id, element

    def _field(self, field: ClozeField, name: str, parent: int, place: _Place) -> int:
        number, qtype = self.ids.new(), "numerical" if field.is_numerical else "multichoice"
        _, element = self._entry(place, number, None)
        fill(element, parent=parent, name=name, questiontext=field.source, generalfeedback="")
        fill(element, defaultmark=field.weight, penalty=0, qtype=qtype)
        options = add(element, f"plugin_qtype_{qtype}_question")
        answers = add(options, "answers")
        numbers = [self._answer(answers, each.text, each.fraction, each.feedback) for each in field.alternatives]
        if field.is_numerical:
            self._no_units(options)
            self._tolerances(options, numbers, [each.tolerance for each in field.alternatives])
        else:
            self._single_choice(options, field.is_shuffled)
        return number

    def _answer(self, answers: Element, text: str, fraction: float, feedback: str) -> int:
        number = self.ids.new()
        answer = add(answers, "answer", number, answertext=text, answerformat=HTML, fraction=f"{fraction:.7f}")
        fill(answer, feedback=feedback, feedbackformat=HTML)
        return number

    def _options(self, options: Element, question: MoodleQuestion, place: _Place) -> None:
        answers = add(options, "answers")
        for option in question.options:
            writer = MoodleHtml(True)
            number = self._answer(answers, writer.line(option.line), float(option.is_right), "")
            self._attach(writer, place, "answer", number)
        self._single_choice(options, question.is_shuffled)

    def _single_choice(self, options: Element, is_shuffled: bool) -> None:
        # In a Cloze field, layout 0 is a drop-down.
        element = add(options, "multichoice", self.ids.new(), layout=0, single=True, shuffleanswers=is_shuffled)
        _no_combined_feedback(element)
        fill(element, answernumbering="none", shownumcorrect=False, showstandardinstruction=False)

    def _numeric_answers(self, options: Element, question: MoodleQuestion, place: _Place) -> None:
        answers, writer = add(options, "answers"), MoodleHtml(True)
        numbers = [
            self._answer(answers, answer.value, answer.percent / 100, writer.text(answer.feedback))
            for answer in question.answers
        ]
        self._no_units(options)
        tolerances = [f"{answer.tolerance:.6g}" for answer in question.answers]
        if question.kind == "numerical":
            self._tolerances(options, numbers, tolerances)
            return
        definitions = add(options, "dataset_definitions")
        for wildcard in question.wildcards:
            self._dataset(definitions, wildcard, place)
        records = add(options, "calculated_records")
        for number, tolerance, answer in zip(numbers, tolerances, question.answers, strict=True):
            record = add(records, "calculated_record", self.ids.new(), answer=number, tolerance=tolerance)
            fill(record, tolerancetype=1 if answer.relative else 2)
            fill(record, correctanswerlength=answer.figures, correctanswerformat=2 if answer.figures else 1)
        settings = add(add(options, "calculated_options"), "calculated_option", self.ids.new())
        fill(settings, synchronize=True, single=False, shuffleanswers=False, answernumbering="abc")
        _no_combined_feedback(settings)

    def _no_units(self, options: Element) -> None:
        element = add(add(options, "numerical_options"), "numerical_option", self.ids.new())
        fill(element, showunits=3, unitsleft=False, unitgradingtype=0, unitpenalty=0.1)

    def _tolerances(self, options: Element, answers: Sequence[int], tolerances: Sequence[str]) -> None:
        records = add(options, "numerical_records")
        for answer, tolerance in zip(answers, tolerances, strict=True):
            add(records, "numerical_record", self.ids.new(), answer=answer, tolerance=tolerance)

    def _dataset(self, definitions: Element, wildcard: Wildcard, place: _Place) -> None:
        """Restoring joins the shared datasets of a category by their names."""
        low, high = min(wildcard.values, key=float), max(wildcard.values, key=float)
        element = add(definitions, "dataset_definition", self.ids.new())
        fill(element, category=place.category if wildcard.shared else 0, name=wildcard.name, type=1)
        fill(element, options=f"uniform:{low}:{high}:3", itemcount=len(wildcard.values))
        items = add(element, "dataset_items")
        for number, value in enumerate(wildcard.values, start=1):
            add(items, "dataset_item", self.ids.new(), number=number, value=value)

    def _hints(self, element: Element, question: MoodleQuestion) -> None:
        hints, has_fields = add(element, "question_hints"), question.kind == "cloze"
        for blocks in question.hints:
            hint = add(hints, "question_hint", self.ids.new(), hint=MoodleHtml(False).blocks(blocks), hintformat=HTML)
            fill(hint, shownumcorrect=has_fields, clearwrong=has_fields, options=None)

    def _attach(self, writer: MoodleHtml, place: _Place, area: str, item: int) -> None:
        for name, data in writer.files.items():
            digest = hashlib.sha1(data, usedforsecurity=False).hexdigest()
            self.pictures[digest] = data
            file = add(self.files, "file", self.ids.new(), contenthash=digest, contextid=place.context)
            fill(file, component="question", filearea=area, itemid=item, filepath="/", filename=name)
            fill(file, filesize=len(data), mimetype="image/svg+xml", timecreated=WRITTEN, timemodified=WRITTEN)
            fill(file, userid=None, source=None, author=None, license=None, sortorder=0)


def _no_combined_feedback(element: Element) -> None:
    for name in ("correctfeedback", "partiallycorrectfeedback", "incorrectfeedback"):
        fill(element, **{name: "", f"{name}format": HTML})


def _stamp(salt: str, number: int) -> str:
    """Restoring takes two records with one stamp for the same, so different quizzes must not share any."""
    return "mechbank+" + hashlib.sha256(f"{salt}{number}".encode()).hexdigest()[:20]
