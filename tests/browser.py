"""Driving a page in a real Chromium, with no driver to install."""

import json
import re
import shutil
import subprocess
from html import escape, unescape

import pytest

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
needs_chromium = pytest.mark.skipif(not CHROMIUM, reason="needs Chromium")


def seen_in_browser(user, page, folder):
    """`user` is HTML that takes the page into a frame at its %s, uses it, and leaves JSON in a <pre>."""
    outer = folder / "user.html"
    outer.write_text('<meta charset="utf-8">' + user % escape(page.read_text(encoding="utf-8")), encoding="utf-8")
    flags = ["--headless", "--no-sandbox", "--disable-background-networking", f"--user-data-dir={folder / 'profile'}"]
    shown = subprocess.run([CHROMIUM, *flags, "--dump-dom", outer.as_uri()], capture_output=True, timeout=120)
    return json.loads(unescape(re.search(r"<pre>(.*?)</pre>", shown.stdout.decode())[1]))
