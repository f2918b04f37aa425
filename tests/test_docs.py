"""The commands and the Python that the docs show are run, a page at a time, in an empty folder."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

import mechbank
from tests.support import PARTICIPANTS, run

ROOT = Path(__file__).parent.parent
PAGES = {path.name: path.read_text(encoding="utf-8") for path in (ROOT / "README.md", *sorted(ROOT.glob("docs/*.md")))}


def blocks(page, language):
    return [body for kind, body in re.findall(r"(?ms)^```(\w*)\n(.*?)^```", PAGES[page]) if kind == language]


def commands(page):
    lines = (line for body in blocks(page, "sh") for line in body.splitlines())
    return [shlex.split(line, comments=True)[1:] for line in lines if line.startswith("mechbank ")]


@pytest.fixture(autouse=True)
def teachers_folder(tmp_path, monkeypatch):
    shutil.copy(PARTICIPANTS, tmp_path)
    (tmp_path / "questions.gift").write_text("The unit of force is {=N ~Pa ~J}", encoding="utf-8")
    monkeypatch.chdir(tmp_path)


def hand_in(assignment, name):
    """The key stands in for the students' work, as a folder or a zip."""
    folder = Path(name).with_suffix("")
    folder.mkdir()
    shutil.copy(Path(assignment, "key.csv"), folder / "class.csv")
    if name.endswith(".zip"):
        shutil.make_archive(str(folder), "zip", folder)


@pytest.mark.parametrize("page", [page for page in PAGES if commands(page)])
def test_the_commands_on_a_page_work(page):
    for arguments in commands(page):
        if arguments[0] == "grade" and not Path(arguments[2]).exists():
            hand_in(*arguments[1:3])
        run(*arguments)
        if "-o" in arguments:
            assert Path(arguments[arguments.index("-o") + 1]).exists()


def test_the_python_example_prints_what_it_says(capsys):
    (source,) = blocks("python-api.md", "python")
    exec(source, {})
    assert capsys.readouterr().out.splitlines() == re.findall(r"\)  # (.*)", source)


def test_every_public_name_exists_and_is_documented():
    assert all(getattr(mechbank, name) and f"`{name}" in PAGES["python-api.md"] for name in mechbank.__all__)


@pytest.mark.parametrize("page", PAGES)
def test_links_lead_somewhere(page):
    folder = ROOT if page == "README.md" else ROOT / "docs"
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", re.sub(r"(?s)```.*?```", "", PAGES[page]))
    assert [target for target in targets if not (folder / target).exists()] == []
