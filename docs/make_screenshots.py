"""Takes the pictures of the app from its invented class: ``python docs/make_screenshots.py``. It needs Chromium."""

from __future__ import annotations

import shutil
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

from mechbank.app.server import running
from mechbank.jobs.invented_homework import invented_homework
from mechbank.jobs.report import silent
from mechbank.language import Language

IMAGES = Path(__file__).parent / "images"
_CLASS: dict[Language, str] = {"en": "Invented class", "uk": "Вигадана група"}
_PICTURES: dict[str, tuple[Language, str]] = {
    "app.png": ("en", "tasks/tdatu/bending"),
    "app-typing.png": ("en", "assignments/{name}/attention?at=2"),
    "app-uk.png": ("uk", "assignments/{name}/marks"),
}


def main() -> None:
    with tempfile.TemporaryDirectory() as folder, running(Path(folder), 0) as state, sync_playwright() as driver:
        browser = driver.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(viewport={"width": 1366, "height": 768})
        page.goto(state.address)
        root = page.url
        for lang, name in _CLASS.items():
            invented_homework(Path(folder, name), lang, silent)
        for file, (lang, path) in _PICTURES.items():
            state.language = lang
            page.goto(root + path.format(name=_CLASS[lang]))
            page.wait_for_url(lambda url: "/work/" not in url)
            page.wait_for_load_state("networkidle")
            page.screenshot(path=IMAGES / file)


if __name__ == "__main__":
    main()
