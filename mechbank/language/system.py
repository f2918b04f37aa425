"""Which language the teacher at this computer reads."""

from __future__ import annotations

import os
import sys

from mechbank.language import LANGUAGES, Language

_WINDOWS_UKRAINIAN = 0x22
_WINDOWS_PRIMARY_LANGUAGE = 0x3FF


def chosen_language() -> Language | None:
    """What ``MECHBANK_LANG`` asks for."""
    wanted = os.environ.get("MECHBANK_LANG", "").strip().lower()[:2]
    return next((lang for lang in LANGUAGES if lang == wanted), None)


def system_language() -> Language:
    for variable in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        if value := os.environ.get(variable):
            return "uk" if value.lower().startswith("uk") else "en"
    if sys.platform == "win32":
        import ctypes

        # Many Ukrainians run an English Windows, and only their regional format tells.
        windows = ctypes.windll.kernel32
        languages = (windows.GetUserDefaultUILanguage(), windows.GetUserDefaultLangID())
        if any(code & _WINDOWS_PRIMARY_LANGUAGE == _WINDOWS_UKRAINIAN for code in languages):
            return "uk"
    return "en"
