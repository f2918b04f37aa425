"""Takes the pictures of the app and its papers in each language: ``python docs/make_screenshots.py``.

It needs Chromium. The class in them is invented.
"""

from __future__ import annotations

import shutil
import tempfile
from collections.abc import Iterator
from pathlib import Path

from playwright.sync_api import Page, sync_playwright

from mechbank.app.server import running
from mechbank.generators.invented import invented_class
from mechbank.inputs.documents.page_pictures import page_png
from mechbank.jobs.invented_homework import invented_homework
from mechbank.jobs.late_students import roster_bytes
from mechbank.jobs.report import silent
from mechbank.language import Language

IMAGES = Path(__file__).parent / "images"
_CLASS: dict[Language, str] = {"en": "Invented class", "uk": "Вигадана група"}
_PAGES = {
    "task": "tasks/tdatu/bending",
    "handouts": "assignments/{name}",
    "marks": "assignments/{name}/marks",
    "typing": "assignments/{name}/attention?at=2",
    "student": "assignments/{name}/students/3",
}


def _visits(page: Page, root: str, name: str, roster: Path) -> Iterator[str]:
    """Opens each page in turn, and gives the name of its picture."""
    for picture, path in _PAGES.items():
        page.goto(root + path.format(name=name))
        page.wait_for_url(lambda url: "/work/" not in url)
        yield picture
    page.goto(root + "quiz")
    page.check("[name=task][value='tdatu/reactions']")
    yield "quiz"
    page.goto(root + "issue")
    page.set_input_files("input[type=file] >> nth=0", roster)
    page.wait_for_selector("[name=student]")
    page.check("[name=task][value='tdatu/reactions']")
    page.click("details:has([name=after]) > summary")
    yield "issue"


def main() -> None:
    with sync_playwright() as driver:
        browser = driver.chromium.launch(executable_path=shutil.which("chromium"))
        for lang, name in _CLASS.items():
            images = IMAGES / lang
            images.mkdir(exist_ok=True)
            with tempfile.TemporaryDirectory() as scratch, running(Path(scratch, "mechbank"), 0) as state:
                homework, roster = Path(scratch, "mechbank", name), Path(scratch, f"{name}.csv")
                invented_homework(homework, lang, silent)
                roster.write_bytes(roster_bytes(invented_class(12)))
                for picture, file in (("sheet", "print.pdf"), ("key", "teacher-key.pdf")):
                    (images / f"{picture}.png").write_bytes(page_png((homework / file).read_bytes(), file, 0))

                state.language = lang
                page = browser.new_page(viewport={"width": 1366, "height": 768})
                page.goto(state.address)
                for picture in _visits(page, page.url, name, roster):
                    page.wait_for_load_state("networkidle")
                    page.screenshot(path=images / f"{picture}.png", full_page=picture == "issue")
                page.close()


if __name__ == "__main__":
    main()
