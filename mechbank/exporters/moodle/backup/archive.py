"""The .mbz file: a zip of the quizzes' folders, their questions and pictures, and a manifest."""

from __future__ import annotations

import io
import zipfile
from collections.abc import Mapping, Sequence

from mechbank.exporters.moodle.backup.activity import SECTION_NUMBER, activity_files, name_of
from mechbank.exporters.moodle.backup.question_bank import QuestionBank
from mechbank.exporters.moodle.backup.quizzes import ReadyQuiz
from mechbank.exporters.moodle.backup.tree import RELEASE, VERSION, WRITTEN, Element, Ids, add, file_bytes, fill, root

# Restoring fails without any one of these, though they hold nothing.
_EMPTY_FILES = {
    "roles.xml": "roles_definition",
    "groups.xml": "groups",
    "scales.xml": "scales_definition",
    "outcomes.xml": "outcomes_definition",
}
_GENERAL_MODE = 10


def backup_bytes(quizzes: Sequence[ReadyQuiz]) -> bytes:
    """Several quizzes go as a section, because of an activity's backup Moodle restores only the first."""
    ids = Ids()
    bank = QuestionBank(ids)
    files = {name: root(tag) for name, tag in _EMPTY_FILES.items()}
    names: dict[int, str] = {}
    for quiz in quizzes:
        quiz_ids = ids.for_quiz()
        names[quiz_ids.module] = name_of(quiz)
        for name, element in activity_files(quiz, quiz_ids, bank).items():
            files[f"activities/quiz_{quiz_ids.module}/{name}"] = element
    if len(quizzes) > 1:
        files[f"sections/section_{ids.section}/section.xml"] = _section(list(names), ids)
        files[f"sections/section_{ids.section}/inforef.xml"] = root("inforef")
    files = {"moodle_backup.xml": _manifest(names, ids), **files}
    files |= {"questions.xml": bank.questions, "files.xml": bank.files}
    contents = {name: file_bytes(element) for name, element in files.items()}
    contents |= {f"files/{digest[:2]}/{digest}": data for digest, data in bank.pictures.items()}
    return _zipped(contents)


def _section(modules: Sequence[int], ids: Ids) -> Element:
    """With no name or summary, so that the course's section keeps its own."""
    section = root("section", id=ids.section)
    fill(section, number=SECTION_NUMBER, name=None, summary="", summaryformat=1, visible=True)
    fill(section, sequence=",".join(map(str, modules)), availabilityjson=None, timemodified=WRITTEN)
    return section


def _manifest(names: Mapping[int, str], ids: Ids) -> Element:
    """`names` are the quizzes', by module id."""
    manifest, is_section = root("moodle_backup"), len(names) > 1
    information = add(manifest, "information", name="mechbank.mbz", moodle_version=VERSION, moodle_release=RELEASE)
    fill(information, backup_version=VERSION, backup_release=RELEASE, backup_date=WRITTEN, mnet_remoteusers=0)
    fill(information, original_wwwroot="https://mechbank.invalid", original_site_identifier_hash="0" * 32)
    fill(information, original_course_id=ids.course, original_course_contextid=ids.course_context)
    fill(information, original_course_fullname="mechbank", original_course_shortname="mechbank")
    # Given a start date, Moodle could shift the quiz's dates to suit the course's.
    fill(information, original_course_startdate=0, original_system_contextid=1)
    detail = add(add(information, "details"), "detail", type="section" if is_section else "activity")
    fill(detail, format="moodle2", mode=_GENERAL_MODE)
    detail.set("backup_id", "0" * 32)

    contents, settings = add(information, "contents"), add(information, "settings")
    for name, value in (("activities", True), ("users", False), ("questionbank", True)):
        add(settings, "setting", level="root", name=name, value=value)
    activities = add(contents, "activities")
    if is_section:
        section = add(add(contents, "sections"), "section", sectionid=ids.section, title="mechbank")
        fill(section, directory=f"sections/section_{ids.section}")
        _include(settings, "section", f"section_{ids.section}")
    for module, name in names.items():
        activity = add(activities, "activity", moduleid=module, sectionid=ids.section, modulename="quiz", title=name)
        fill(activity, directory=f"activities/quiz_{module}")
        _include(settings, "activity", f"quiz_{module}")
    return manifest


def _include(settings: Element, level: str, folder: str) -> None:
    for suffix, value in (("included", True), ("userinfo", False)):
        add(settings, "setting", level=level, **{level: folder}, name=f"{folder}_{suffix}", value=value)


def _zipped(contents: Mapping[str, bytes]) -> bytes:
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, data in contents.items():
            # A ZipInfo of its own has a fixed date.
            archive.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED)
    return packed.getvalue()
