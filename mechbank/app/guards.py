"""Who may use the app, and what its pages may do. It holds the keys, and it opens students' files."""

from __future__ import annotations

import hmac

from flask import Response, abort, redirect, request
from werkzeug.wrappers import Response as AnyResponse

from mechbank.app.state import LOOPBACK, current

MAX_REQUEST_BYTES = 2 * 2**30
MAX_FILES = 5000

_PAGE = (
    "default-src 'none'; script-src 'self'; style-src 'self'; style-src-attr 'unsafe-inline'; img-src 'self' data:; "
    "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
)
_INERT = "sandbox; default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'"
OWN_DOCUMENT = "sandbox allow-scripts allow-modals; frame-ancestors 'none'"
"""For a report or a feedback page. It quotes students, so it runs in an origin of its own all the same."""


def admit() -> AnyResponse | None:
    """Before every request."""
    state = current()
    # Another site can point its own name at this computer, but cannot change the Host that the browser then sends.
    if request.host not in (f"{LOOPBACK}:{state.port}", f"localhost:{state.port}"):
        abort(421)
    if request.endpoint == "static":
        return None
    # Cookies are shared between ports, so two apps need two names.
    cookie = f"mechbank-{state.port}"
    if request.method == "GET" and request.path == "/" and _is_token(request.args.get("token", "")):
        response = redirect("/")
        response.set_cookie(cookie, state.token, httponly=True, samesite="Strict")
        return response
    if not _is_token(request.cookies.get(cookie, "")):
        abort(401)
    # A page on another port of this computer is the same site, and its requests carry the cookie.
    if request.headers.get("Sec-Fetch-Site", "none") not in ("same-origin", "none"):
        abort(403)
    origin = request.headers.get("Origin")
    is_reading = request.method in ("GET", "HEAD")
    if origin != f"http://{request.host}" and not (is_reading and origin is None):
        abort(403)
    return None


def _is_token(text: str) -> bool:
    return hmac.compare_digest(text.encode(errors="replace"), current().token.encode())


def protect(response: Response) -> Response:
    """After every request."""
    headers = response.headers
    if response.mimetype != "application/pdf":  # a sandbox would stop the browser's own viewer
        headers.setdefault("Content-Security-Policy", _PAGE if response.mimetype == "text/html" else _INERT)
    headers["X-Content-Type-Options"] = "nosniff"
    headers["Referrer-Policy"] = "same-origin"
    headers["Cross-Origin-Resource-Policy"] = "same-origin"
    if request.endpoint != "static":
        headers["Cache-Control"] = "no-store"
    return response
