"""A teacher at the app, in a real Chromium. Controls are found by their words, in the language of the browser."""

from contextlib import contextmanager

from mechbank.app.server import running
from mechbank.language.teacher import speaking, tr
from tests.browser import CHROMIUM

ROSTER = "ПІБ;Email\nЗразок Ганна;hanna@example.com\nМакет Іван;ivan@example.com\nПроба Ліна;lina@example.com\n"
"""All invented."""


class Teacher:
    def __init__(self, page, lang, state):
        self.page, self.lang, self.folder = page, lang, state.workspace.folder
        self.clicks = 0

    def words(self, english, **fields):
        with speaking(self.lang):
            return tr(english, **fields)

    def control(self, english):
        name = self.words(english)
        return self.page.get_by_role("button", name=name).or_(self.page.get_by_role("link", name=name)).first

    def click(self, target):
        self.clicks += 1
        (self.control(target) if isinstance(target, str) else target).click()

    def field(self, english):
        return self.page.get_by_label(self.words(english)).first

    def tick_task(self, task_id):
        self.click(self.page.locator(f"[name=task][value='{task_id}']"))

    def add(self, files, box=0):
        """Through the file dialog, which counts as one click. `files` are contents by name."""
        with self.page.expect_file_chooser() as dialog:
            self.click(self.page.locator(".drop label:visible").nth(box))
        payloads = [
            {"name": name, "mimeType": "", "buffer": data if isinstance(data, bytes) else data.encode()}
            for name, data in files.items()
        ]
        with self.page.expect_navigation():
            dialog.value.set_files(payloads)

    def download(self, target):
        with self.page.expect_download() as download:
            self.click(target)
        return download.value.path()

    def sees(self, text):
        self.page.get_by_text(text).first.wait_for()

    def marks(self):
        """Each student's points, from the table of marks."""
        self.page.locator("table.rows").wait_for()
        rows = [row.split("\t") for row in self.page.locator("table.rows tbody tr").all_inner_texts()]
        return {cells[0].strip(): next((cell for cell in cells if " / " in cell), "") for cells in rows}


@contextmanager
def chromium():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=CHROMIUM, args=["--no-sandbox"])


@contextmanager
def teacher_at(browser, folder, lang):
    """Fails if a page breaks its own policy, throws an error, or asks for anything outside the app."""
    faults = []
    options = {"locale": {"uk": "uk-UA", "en": "en-GB"}[lang], "viewport": {"width": 1366, "height": 768}}
    with running(folder, 0) as state, browser.new_context(**options) as context:
        state.language = None
        own = (f"http://127.0.0.1:{state.port}/", "data:", "chrome")
        context.on("request", lambda request: request.url.startswith(own) or faults.append(request.url))
        context.on("response", lambda response: response.status < 500 or faults.append(response.url))
        context.on("weberror", lambda failure: faults.append(failure.error))
        context.on("console", lambda line: "Content Security Policy" in line.text and faults.append(line.text))
        page = context.new_page()
        page.goto(state.address)
        yield Teacher(page, lang, state)
    assert faults == []
