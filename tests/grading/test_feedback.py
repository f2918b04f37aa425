"""What an invented student is told: their own diagrams, the first wrong place, and nothing of the key."""

import io
import math
import re
from base64 import b64decode
from dataclasses import replace

import numpy as np
import pytest
from lxml import etree, html
from pypdf import PdfReader

from mechbank.exporters.results.feedback import feedback
from mechbank.exporters.results.feedback_page import feedback_page
from mechbank.exporters.results.feedback_pdf import feedback_pdf
from mechbank.figures.own_plots import ERROR
from mechbank.generators.assignment import Homework
from mechbank.generators.invented import invented_class
from mechbank.grading.marking.marker import mark
from mechbank.grading.results import Results
from mechbank.grading.sheets import Answer, Sheet
from mechbank.jobs.browse import variant_of
from mechbank.variants.catalogue import built_in, built_in_files
from mechbank.variants.task import Setting
from tests.browser import needs_chromium, seen_in_browser
from tests.grading.classroom import write
from tests.support import task_from

(STUDENT,) = invented_class(1)
BEAM = """
title: <b>Beam</b>
givens: {F: {unit: kN, draw: [%s]}, q: {unit: kN/m, draw: [%s]}, a: {unit: m, draw: [2]}}
member:
  kind: beam
  length: 3*a
  supports: [{name: A, type: pin, x: 0}, {name: B, type: roller, x: 3*a}]
  loads: [{type: force, x: a, fy: -F}, {type: udl, from: a, to: 3*a, q: -q}]
ask: [reactions, Q, M]
"""
# By hand, for F = 6 kN and q = 9 kN/m.
RIGHT = {"R_Ay": 16, "R_By": 26, "Q_1": 16, "M_1R": 32, "Q_2L": 10, "Q_2R": -26, "x_2": 1.11, "M_2ext": 37.6}
PHONE = """<pre></pre><iframe width="390" height="700" srcdoc="%s" onload="
  const page = this.contentDocument, root = page.documentElement;
  const cut = [...page.querySelectorAll('.answers td, img')].filter((cell) => cell.getBoundingClientRect().right > 390);
  const broken = [...page.images].filter((image) => !image.naturalWidth);
  const seen = {overflow: root.scrollWidth - root.clientWidth, cut: cut.length, broken: broken.length};
  document.querySelector('pre').textContent = JSON.stringify(seen);
"></iframe>"""


def marked(variant, values):
    answers = {(variant.task.id, name): Answer(f"{v:g}", "", v) for name, v in values.items() if v is not None}
    return mark([Sheet(Homework(STUDENT, {variant.task.id: variant}, "invented"), answers)])[0]


def content(marks, solutions=False, lang="en"):
    return feedback(marks, Results((marks,), (), lang), solutions)


def beam(loads=(6, 9), **changes):
    task = task_from(BEAM % loads)
    (variant,) = task.solve([Setting("", task.schemes[0], {given.name: given.drawn_from[0] for given in task.givens})])
    return marked(variant, RIGHT | changes)


class Page:
    def __init__(self, marks, solutions=False):
        self.root = html.fromstring(feedback_page(content(marks, solutions)))
        self.svg = b64decode(self.root.find(".//img").get("src").partition(",")[2]).decode()
        self.texts = {"".join(text.itertext()): text.get("fill") for text in etree.fromstring(self.svg).iter("{*}text")}
        self.red = {text for text, colour in self.texts.items() if colour == ERROR}
        self.notes = [" ".join(note.text_content().split()) for note in self.root.find_class("note")]
        self.height = int(self.root.find(".//img").get("height"))

    def verdict(self, name):
        (badge,) = self.root.xpath(f"//tr[td/code='{name}']//span")
        return badge.get("class"), badge.text


def test_right_work_is_drawn_with_no_mark():
    page = Page(beam())
    assert {"16", "10", "−26", "32", "37.6"} <= set(page.texts)
    assert ERROR not in page.svg and not page.notes
    assert "<b>Beam</b>" in page.root.find(".//h2").text_content()


def test_the_first_broken_law_is_pointed_at_and_said():
    page = Page(beam(M_1R=21.7, M_2ext=27.3))
    assert page.red == {"21.7"}
    assert page.notes == [
        "1 Along segment 1, M does not follow Q. It must change by the area of the Q diagram. Check M_1R."
    ]


def test_a_wrong_ordinate_that_breaks_no_law_is_marked_too():
    page = Page(beam(M_2ext=51.3))
    assert page.red == {"51.3"}
    assert page.notes[0].startswith("1 The first error in this diagram is in M_2ext.")


def test_a_wrong_extremum_with_no_place_is_still_shown():
    assert Page(beam(x_2=None, M_2ext=51.3)).red == {"M2ext = 51.3"}


def test_carried_ordinates_are_not_marked_as_errors():
    page = Page(beam(R_Ay=19, Q_1=19, M_1R=38, Q_2L=13, x_2=1.44, M_2ext=47.4))
    assert page.verdict("R_Ay") == ("wrong", "Wrong")
    assert page.verdict("M_1R") == ("carried", "An earlier error carried")
    assert ERROR not in page.svg and not page.root.find_class("error")
    assert "do not balance" in page.notes[0] and "counted at another answer" in page.notes[1]


def test_a_named_mistake_has_its_own_words():
    page = Page(beam(Q_2R=26))
    assert page.verdict("Q_2R") == ("slip", "A typical mistake")
    assert "sign convention" in page.root.text_content()


def test_a_blank_leaves_a_gap():
    page = Page(beam(Q_1=None))
    assert "?" in page.texts and "16" not in page.texts
    assert page.verdict("Q_1") == ("blank", "No answer")
    assert page.svg.count("url(#hatch)") == Page(beam()).svg.count("url(#hatch)") - 1


def test_right_ends_do_not_draw_the_extremum_that_was_left_out():
    page, whole = Page(beam(x_2=None, M_2ext=None)), Page(beam())
    assert page.svg.count("url(#hatch)") == whole.svg.count("url(#hatch)") - 1
    assert page.svg.count("stroke-dasharray") == whole.svg.count("stroke-dasharray") + 1


@pytest.mark.parametrize("absurd", [1e9, -1.7e308, 5e-324, 0])
@pytest.mark.parametrize("names", [["Q_2L"], ["x_2"], ["M_2ext"], list(RIGHT)])
def test_absurd_numbers_do_not_wreck_the_drawing(names, absurd):
    page = Page(beam(**dict.fromkeys(names, absurd)))
    assert not re.search(r"\b(nan|inf)\b", page.svg)
    assert page.height < Page(beam()).height + 100


def test_one_huge_ordinate_is_cut_short():
    assert Page(beam(Q_2L=3.3e9)).red == {"3.3·109↑"}


def test_the_same_wrong_sheet_gets_the_same_page_under_other_loads():
    wrong = {"R_Ay": 71.3, "R_By": 83.9, "Q_1": 3.77, "M_1R": 613, "Q_2L": 57.1, "Q_2R": -91.7, "x_2": 3.71}
    first, second = (beam(loads, **wrong, M_2ext=None) for loads in ((6, 9), (7, 12)))
    assert feedback_page(content(first)) == feedback_page(content(second))
    assert feedback_pdf(content(first)) == feedback_pdf(content(second))
    assert feedback_page(content(first, solutions=True)) != feedback_page(content(second, solutions=True))


FRAME = """
title: Frame
givens: {F: {unit: kN, draw: [10]}, q: {unit: kN/m, draw: [6]}}
member:
  kind: frame
  nodes: [{name: A, x: 0, y: 0}, {name: B, x: 5, y: 0}, {name: C, x: 0, y: 4}, {name: D, x: 5, y: 4}]
  bars: [[C, A], [C, D], [D, B]]
  supports: [{name: A, type: pin}, {name: B, type: roller}]
  loads: [{type: force, node: C, fx: F}, {type: udl, bar: [C, D], qy: -q}]
ask: [reactions, N, Q, M]
"""
# By hand. Both bars start at C, so the moment that goes round that corner changes its sign.
RIGHT_IN_FRAME = {
    **{"R_Ax": -10, "R_Ay": 7, "R_By": 23, "N_CA": -7, "N_CD": 0, "N_DB": -23},
    **{"Q_CA": 10, "Q_CD": 7, "Q_DC": -23, "M_CA": -40, "x_CD": 1.17, "M_CDext": 44.1},
}


def frame(**changes):
    task = task_from(FRAME)
    (variant,) = task.solve([Setting("", task.schemes[0], {"F": 10, "q": 6})])
    return marked(variant, RIGHT_IN_FRAME | changes)


def frame_diagrams(**changes):
    _, *diagrams = content(frame(**changes)).tasks[0].parts[0].pictures
    return dict(zip("NQM", (picture.svg for picture in diagrams), strict=True))


def texts_in(svg, colour=None):
    texts = etree.fromstring(svg).iter("{*}text")
    return {"".join(text.itertext()).replace("\xa0", " ") for text in texts if colour in (None, text.get("fill"))}


def test_a_frames_diagrams_are_drawn_from_the_sheet():
    drawn = frame_diagrams()
    assert {"−7", "−23", "Your N diagram, kN"} <= texts_in(drawn["N"])
    assert {"10", "7", "−23"} <= texts_in(drawn["Q"])
    assert {"−40", "40", "44.1"} <= texts_in(drawn["M"])
    assert ERROR not in "".join(drawn.values())


def test_a_frames_first_errors_bear_the_numbers_of_their_notes():
    changes = {"N_DB": -31.7, "M_CDext": 51.3}
    drawn = frame_diagrams(**changes)
    assert [texts_in(svg, ERROR) for svg in drawn.values()] == [{"−31.7 (1)"}, set(), {"51.3 (2)"}]
    first, second = (note for note in Page(frame(**changes)).notes if note[0].isdigit())
    assert first.startswith("1 The first error in this diagram is in N_DB.")
    assert second.startswith("2 The first error in this diagram is in M_CDext.")


def test_a_frames_extremum_is_not_drawn_for_a_student_who_left_it_out():
    drawn = frame_diagrams(x_CD=None, M_CDext=None, N_DB=None)
    assert "stroke-dasharray" in drawn["M"] and "stroke-dasharray" not in frame_diagrams()["M"]
    assert "?" in texts_in(drawn["N"]) and "−23" not in texts_in(drawn["N"])


def test_a_wrong_place_of_a_frames_extremum_is_shown():
    assert texts_in(frame_diagrams(x_CD=7.3)["M"], ERROR) == {"xCD = 7.3 (1)"}


@pytest.mark.parametrize("absurd", [1e9, -1.7e308, 5e-324, 0])
@pytest.mark.parametrize("names", [["Q_CD"], ["x_CD"], ["M_CDext"], list(RIGHT_IN_FRAME)])
def test_absurd_numbers_do_not_wreck_a_frames_diagrams(names, absurd):
    for svg in frame_diagrams(**dict.fromkeys(names, absurd)).values():
        assert not re.search(r"\b(nan|inf)\b", svg)
        assert int(etree.fromstring(svg).get("height")) < 450


def with_mistakes(variant):
    factors = (1, 1.37, 1, -1, None, 1, 1000)
    values = {}
    for n, step in enumerate(variant.chain.entered):
        factor = 1 if step.rule or step.recorded else factors[n % len(factors)]
        values[step.name] = factor and factor * step.in_unit(variant.values[step.name])
    return marked(variant, values)


def without_key(marks):
    ((task, variant),), (own,) = marks.homework.variants.items(), marks.tasks
    hidden = replace(variant, values={**variant.values, **{step.name: math.nan for step in variant.chain.steps}})
    nothing = np.full(own.table.expected.shape, np.nan)
    table = replace(own.table, expected=nothing, followed=nothing)
    sheet = replace(marks.sheet, homework=replace(marks.homework, variants={task: hidden}))
    return replace(marks, sheet=sheet, tasks=(own._replace(table=table),))


def test_no_page_of_any_task_needs_the_key():
    for task in built_in_files():
        marks = with_mistakes(variant_of(built_in(task)))
        # First, so that no picture is at hand that was drawn with the key.
        blind = feedback_page(content(without_key(marks), lang="uk"))
        assert blind == feedback_page(content(marks, lang="uk")), task
        assert b"$" not in blind, task


def test_the_pdf_says_the_same():
    (page,) = PdfReader(io.BytesIO(feedback_pdf(content(beam(M_1R=21.7, M_2ext=27.3))))).pages
    text = " ".join(page.extract_text().split())
    assert text.count("21.7") == 2 and "does not follow" in text and "An earlier error carried" in text
    assert "37.6" not in text


def test_points_have_two_decimals_at_most():
    points = [cell.text for cell in Page(beam()).root.find_class("points")]
    assert points[:3] == ["2/2", "2/2", "0.67/0.67"]


@needs_chromium
def test_it_fits_a_phone(tmp_path):
    marks = with_mistakes(variant_of(built_in("khpi/shaft")))
    page = write(tmp_path / "page.html", feedback_page(content(marks, True, "uk")))
    assert seen_in_browser(PHONE, page, tmp_path) == {"overflow": 0, "cut": 0, "broken": 0}
