"""A student's personal answer form. It holds no answer, and `grade` reads it back."""

from __future__ import annotations

from mechbank.exporters.plain import plain_line
from mechbank.exporters.spreadsheets import workbook_bytes, write_text
from mechbank.exporters.statement import step_label, unit_text
from mechbank.generators.assignment import Homework
from mechbank.generators.stamps import stamp_of
from mechbank.language import Language, say

_COLUMNS = (("form_task", 18), ("column_code", 15), ("column_quantity", 62), ("column_answer", 18), ("column_unit", 14))
_ANSWER = 3


def answer_form(homework: Homework, lang: Language, assignment_name: str, seed: str) -> bytes:
    student = homework.student
    with workbook_bytes() as (book, data):
        sheet = book.add_worksheet(say("answers", lang))
        bold, wrapped = book.add_format({"bold": True}), book.add_format({"text_wrap": True, "valign": "top"})
        # As text, so that Excel makes no date of 1.5.
        box = book.add_format({"num_format": "@", "locked": False, "border": 1, "bg_color": "#FFF9DB"})
        title = " · ".join(filter(None, (say("homework", lang), assignment_name, student.name, student.group)))
        write_text(sheet, 0, 0, title, bold)
        write_text(sheet, 1, 0, say("form_student", lang))
        write_text(sheet, 1, 1, student.id)
        write_text(sheet, 2, 0, say("form_how", lang))
        write_text(sheet, 3, 0, stamp_of(homework, seed), book.add_format({"font_color": "#808080"}))
        for column, (key, width) in enumerate(_COLUMNS):
            write_text(sheet, 4, column, say(key, lang), bold)
            sheet.set_column(column, column, width)
        row = 5
        for number, (task_id, variant) in enumerate(homework.variants.items(), start=1):
            heading = say("task_number", lang, n=number, title=variant.task.title)
            if variant.label:
                heading += f" ({task_id}, {say('form_variant', lang, label=variant.label)})"
            write_text(sheet, row, 0, heading, bold)
            for step in variant.chain.entered:
                row += 1
                label = plain_line(step_label(variant, step, lang))
                for column, text in enumerate((task_id, step.name, label, "", unit_text(step, lang))):
                    write_text(sheet, row, column, text, box if column == _ANSWER else wrapped)
            row += 1
        sheet.freeze_panes(5, 0)
        sheet.set_selection(6, _ANSWER, 6, _ANSWER)
        sheet.fit_to_pages(1, 0)
        sheet.protect("", {"format_columns": True, "format_rows": True})
    return data.getvalue()
