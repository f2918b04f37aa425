"""The app's direct connection, from signing in to the grades in a real Moodle's database."""

from pathlib import Path

from tests.app.teacher import chromium, teacher_at
from tests.browser import needs_chromium
from tests.grading.classroom import write
from tests.moodle.live import HALF, PASSWORD, RIGHT, live_course, step
from tests.moodle.probe import needs_moodle

pytestmark = [needs_moodle, needs_chromium]
LEVER = Path(__file__).parent.parent / "connection" / "lever.yaml"


def test_homework_with_no_files_to_carry(tmp_path):
    write(tmp_path / "my-tasks" / "lever.yaml", LEVER.read_bytes())
    with live_course() as moodle, chromium() as browser, teacher_at(browser, tmp_path, "uk") as teacher:
        page = teacher.page
        page.set_default_timeout(120_000)
        moodle(*(step("enrol", key, name=[key.title(), "Invented"]) for key in ("ann", "bob", "cat")))
        teacher.click("Issue homework")
        teacher.click("Or take the class from Moodle")
        teacher.field("Your Moodle's address").fill(moodle.site)
        teacher.field("Username").fill(moodle.username())
        teacher.field("Password").fill(PASSWORD)
        teacher.click("Sign in")
        teacher.click("Choose")
        page.get_by_label("Cat Invented").uncheck()
        teacher.tick_task("lever")
        teacher.click("Issue, and send to Moodle")
        teacher.control("Send to Moodle").wait_for()
        assert [len(moodle.look()[who]["files"]) for who in ("ann", "bob", "cat")] == [2, 2, 0]

        teacher.click("Send to Moodle")
        assert not page.get_by_label("Cat Invented").is_checked()
        page.get_by_label("Cat Invented").check()
        teacher.click("Send")
        teacher.control("Send to Moodle").wait_for()
        assert len(moodle.look()["cat"]["files"]) == 2

        moodle(step("submit", "ann", files={"a.txt": RIGHT}), step("submit", "bob", files={"a.txt": HALF}))
        teacher.click("Marks")
        teacher.click("Fetch from Moodle")
        teacher.sees("1 / 2")
        teacher.add({"Cat Invented.txt": RIGHT})
        assert list(teacher.marks().values()) == ["2 / 2", "1 / 2", "2 / 2"]
        teacher.click("Return the results")
        teacher.click("Return to Moodle…")
        write_them = page.get_by_role("button", name="Записати 3 оцінки в Moodle")
        write_them.wait_for()
        assert [own["grade"] for own in moodle.look().values() if own["grade"] is not None] == []
        write_them.click()
        page.locator(".message.done").wait_for()
        grades = [moodle.look()[who]["grade"] for who in ("ann", "bob", "cat")]
        assert grades[0] == grades[2] == 2 * grades[1] > 0
    stored = b"".join(path.read_bytes() for path in tmp_path.rglob("*") if path.is_file())
    assert PASSWORD.encode() not in stored
