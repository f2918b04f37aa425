"""The text of an HTML page, such as Moodle's online text, with its lines, cells, indices and powers kept."""

from __future__ import annotations

from html.parser import HTMLParser

from mechbank.inputs.names import tidy

_LINE_TAGS = {"p", "div", "br", "li", "tr", "table", "pre", "blockquote", "hr", *(f"h{n}" for n in range(1, 7))}
_SCRIPT_SIGNS = {"sub": "_", "sup": "^"}
_BREAK = " ; "
_UNREAD_TAGS = {"script", "style", "title", "s", "del", "strike"}


def page_rows(html: str) -> list[list[str]]:
    """A row for each line; a table's row has its cells."""
    reader = _Reader()
    reader.feed(html)
    reader.close()
    rows = ([tidy("".join(cell)) for cell in row] for row in reader.rows)
    return [row for row in rows if any(row)]


class _Reader(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.rows: list[list[list[str]]] = [[[]]]
        self.cells_in_row = 0
        self.unread = ""
        self.in_pre = False

    def handle_starttag(self, tag: str, attrs: object) -> None:
        if tag in _UNREAD_TAGS:
            self.unread = self.unread or tag
        elif tag in _SCRIPT_SIGNS:
            self.handle_data(_SCRIPT_SIGNS[tag])
        elif tag in ("td", "th"):
            if self.cells_in_row:
                self.rows[-1].append([])
            self.cells_in_row += 1
        elif tag in _LINE_TAGS:
            self.in_pre |= tag == "pre"
            self._end_line(tag)

    def handle_endtag(self, tag: str) -> None:
        if tag == self.unread:
            self.unread = ""
        elif tag in _LINE_TAGS:
            self.in_pre &= tag != "pre"
            self._end_line(tag)

    def handle_data(self, data: str) -> None:
        if self.unread:
            return
        first, *others = data.split("\n") if self.in_pre else [data]
        self.rows[-1][-1].append(first)
        self.rows += [[[line]] for line in others]

    def parse_marked_section(self, i: int, report: int = 1) -> int:
        """Word pastes ``<![if …]>``, and older Pythons raise on a malformed one."""
        return self.rawdata.find(">", i) + 1 or -1

    def _end_line(self, tag: str) -> None:
        if self.cells_in_row and tag not in ("tr", "table"):
            # Paragraphs of one cell must not run together into one number.
            cell = self.rows[-1][-1]
            if cell[-1:] != [_BREAK]:
                cell.append(_BREAK)
            return
        self.rows[-1] = [["".join(cell).strip(" ;\n\r\t\xa0")] for cell in self.rows[-1]]
        self.rows.append([[]])
        self.cells_in_row = 0
