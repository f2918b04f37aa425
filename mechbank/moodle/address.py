"""A site's address, and which addresses a password or a token may be sent to."""

from __future__ import annotations

import ipaddress
import re
from urllib.parse import unquote, urlsplit

from mechbank.language.teacher import tr
from mechbank.moodle.errors import MoodleError, Reason, by_files

_PAGE = re.compile(r"/(?:my(?:/.*)?|(?:course|mod|login|user|grade|admin)/.*|[^/]*\.php)$")
"""What follows the site's own address in that of a page, which is what a teacher copies from the browser."""
_USUAL_PORTS = {"http": 80, "https": 443}


def site_address(typed: str) -> str:
    """The same text for the same site, however it was typed. Plain http is refused unless it stays in this computer."""
    text = typed.strip()
    # What was typed is not repeated, since it may hold a password or a token.
    unusable = MoodleError(Reason.ADDRESS, tr("give the site's address as in a browser: https://moodle.example.edu"))
    try:
        parts = urlsplit(text if "://" in text else f"https://{text}")
        host, port = parts.hostname or "", parts.port
        host.encode("idna")
    except ValueError:
        raise unusable from None
    if parts.scheme not in _USUAL_PORTS or "@" in parts.netloc or not re.fullmatch(r"[\w.:-]+", host):
        raise unusable
    if not re.fullmatch(r"[\w/.~%-]*", parts.path):
        raise unusable
    site = f"{parts.scheme}://[{host}]" if ":" in host else f"{parts.scheme}://{host}"
    if port not in (None, _USUAL_PORTS[parts.scheme]):
        site += f":{port}"
    site += _PAGE.sub("", parts.path).rstrip("/")
    if parts.scheme == "http" and not is_loopback(site):
        cause = tr("over plain http anyone on the way could read your password; use the site's https address.")
        raise MoodleError(Reason.ADDRESS, by_files(cause), site)
    return site


def is_loopback(site: str) -> bool:
    host = urlsplit(site).hostname or ""
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


def file_path(site: str, address: str) -> str | None:
    """What follows `site` in the address of one of its files; None for any other address."""
    root, script, rest = address.partition("/webservice/pluginfile.php")
    if not rest.startswith(("/", "?")) or not rest.isprintable() or ".." in unquote(rest).split("/"):
        return None
    try:
        return script + rest if site_address(root) == site else None
    except MoodleError:
        return None
