"""Names under which other people's files are safe on the teacher's disk."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable

from mechbank.exporters.saving import file_stem

_LONGEST_STEM = 50
_ENDING = re.compile(r"(?s)(.*)(\.[A-Za-z0-9-]{1,20})")
_RUN_BY_WINDOWS = re.compile(
    r"(?i)\.(?:exe|com|scr|pif|bat|cmd|ms[cipt]|cpl|dll|jar|hta|chm|reg|inf|ini|jse?|vb[es]|ws[fh]|ps1|pyw?|lnk|url|scf"
    r"|iso|vhdx?|[a-z]+-ms|searchconnector-ms)"
)


def safe_name(name: str, taken: Iterable[str] = ()) -> str:
    """One plain, visible file name that is not `taken`, keeps its ending, and runs nothing when it is clicked."""
    # Among the invisible characters are those that show a name backwards.
    visible = "".join(letter for letter in name if unicodedata.category(letter) not in ("Cf", "Cs")).rstrip(". ")
    parts = _ENDING.fullmatch(visible)
    stem, ending = parts.groups() if parts else (visible, "")
    stem = file_stem(stem[:_LONGEST_STEM])
    # Cutting a long name short may give it a new ending.
    if _RUN_BY_WINDOWS.fullmatch(ending or "." + stem.rpartition(".")[2]):
        ending += ".blocked"
    return free_name(stem + ending, taken)


def free_name(name: str, taken: Iterable[str]) -> str:
    """``work.pdf``, or else ``work (2).pdf``, whatever the case of the names that are taken."""
    used = {other.casefold() for other in taken}
    parts = _ENDING.fullmatch(name)
    stem, ending = parts.groups() if parts else (name, "")
    count = 1
    while name.casefold() in used:
        count += 1
        name = f"{stem} ({count}){ending}"
    return name
