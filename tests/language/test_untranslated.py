"""Reads the source for English that would reach the teacher without passing through a catalogue."""

import ast
import re

import pytest

from mechbank.language import LANGUAGES, phrasebook
from tools.update_messages import PACKAGE

NOT_YET_TRANSLATED: set[str] = set()
IN_ENGLISH_BY_DESIGN = {"jobs/plugin.py", "jobs/plugin_run.py"}
"""pytest's own output is English."""
NO_MESSAGES = ("we write no empty alternative", "ддз ідз")
"""How those texts start that read like messages and are none."""

TRANSLATING = {"tr", "tr_count"}
MARKING = {"tr_later", "tr_count_later"}
TELLING = re.compile(r"(Mechbank|Limit|LooseYaml|Usage)Error|BadParameter|_?fail|Fault|Report|tell|echo|progress")
NOT_FOR_TEACHERS = re.compile(r"compile|search|match|fullmatch|sub|(Value|Type|Attribute|Assertion)Error|exception")
HELP = {"help", "epilog"}
"""The catalogues get these from the commands themselves."""
WORD = re.compile(r"(?<![-\w./'])[A-Za-z][a-z]+(?=[ ,:;]|\.?$)")
KEY = re.compile("[a-z_]+")
SENTENCE = re.compile(r"(?:\b[A-Za-z][a-z']*,? ){2}[a-z]{2}")
SMALL_WORD = re.compile(r"(?i)(?<![\w-])(the|an?|is|are|was|has|of|to|in|no|not|and|or|for|with|must|this|it) ")
PLACE = re.compile(r", (line|row|cell|sheet|variant) '?\{\}")


def called(node):
    if not isinstance(node, ast.Call):
        return ""
    return getattr(node.func, "id", "") or getattr(node.func, "attr", "")


def text_of(node):
    if isinstance(node, ast.JoinedStr):
        return "".join(part.value if isinstance(part, ast.Constant) else "{}" for part in node.values)
    return node.value if isinstance(node, ast.Constant) and isinstance(node.value, str) else None


def untranslated(node, is_told=False):
    """A word that is handed straight to something that tells the teacher; and a sentence or a place, anywhere."""
    if (text := text_of(node)) is not None:
        is_sentence = SENTENCE.search(text) and SMALL_WORD.search(text)
        if is_sentence or PLACE.search(text) or (is_told and WORD.search(text) and not KEY.fullmatch(text)):
            yield node.lineno, text
        return
    name = called(node)
    is_docstring = isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
    if is_docstring or NOT_FOR_TEACHERS.fullmatch(name) or (isinstance(node, ast.keyword) and node.arg in HELP):
        return
    if name:
        is_told = bool(TELLING.fullmatch(name))
    elif isinstance(node, ast.Subscript | ast.Compare | ast.keyword):
        is_told = False
    for child in ast.iter_child_nodes(node):
        is_message = name in TRANSLATING | MARKING and isinstance(child, ast.Constant)
        if not is_message:
            yield from untranslated(child, is_told or (name in TRANSLATING and isinstance(child, ast.JoinedStr)))


def worded_once(node, runs_once=True):
    """Calls of `tr` at import, or in a cached function: their words would outlive a change of language."""
    if isinstance(node, ast.Raise) or called(node) == "fail":
        return  # a cache keeps no error
    if runs_once and called(node) in TRANSLATING:
        yield node.lineno
    if isinstance(node, ast.FunctionDef):
        runs_once = any(re.match(r"(lru_)?cache\b", ast.unparse(each)) for each in node.decorator_list)
    elif isinstance(node, ast.Lambda):
        runs_once = False
    elif not runs_once:
        return
    for child in ast.iter_child_nodes(node):
        yield from worded_once(child, runs_once)


@pytest.fixture(scope="module")
def modules():
    paths = {path.relative_to(PACKAGE).as_posix(): path for path in PACKAGE.rglob("*.py")}
    return {name: ast.parse(path.read_bytes()) for name, path in paths.items()}


def test_no_message_is_left_in_english(modules):
    found = [
        f"{name}:{line}: {text}"
        for name in sorted(modules.keys() - NOT_YET_TRANSLATED - IN_ENGLISH_BY_DESIGN)
        for line, text in untranslated(modules[name])
        if not text.lstrip().startswith(NO_MESSAGES)
    ]
    assert found == []


def test_no_message_is_worded_once_for_all(modules):
    assert [f"{name}:{line}" for name, module in modules.items() for line in worded_once(module)] == []


@pytest.mark.parametrize(
    "source",
    [
        'raise MechbankError(f"unknown field {key}", place)',
        'item["to"].fail("too large" if x else tr("too small"))',
        'progress("Checking", 0, 1)',
        'cause = "this row has no name"',
        'place = f"{path}, line {number}"',
        'tr(f"unknown {key}")',
        'tr("{what} is off the beam", what="the end of the load")',
    ],
)
def test_each_way_of_leaving_english_is_found(source):
    assert len(list(untranslated(ast.parse(source)))) == 1


@pytest.mark.parametrize("source", ['NAME = tr("beam")', '@cache\ndef name():\n    return tr("beam")'])
def test_each_way_of_keeping_words_is_found(source):
    assert len(list(worded_once(ast.parse(source)))) == 1


def test_no_plural_is_left_to_the_reader():
    texts = [words for lang in LANGUAGES for words in phrasebook(lang).values()]
    texts += [path.read_text(encoding="utf-8") for path in PACKAGE.rglob("*.po")]
    assert [found for text in texts for found in re.findall(r"\w{3,}\((?:e?s|и|ів)\)", text)] == []
