"""Requests to one site. A secret travels only in a request's body, so no address, log or redirect carries it."""

from __future__ import annotations

import json
from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, Any, Self

from mechbank.inputs.names import tidy
from mechbank.language.teacher import tr
from mechbank.moodle.address import file_path, is_loopback, site_address
from mechbank.moodle.errors import MoodleError, Reason, by_files, not_moodle, reading_reply, refusal, service_off

if TYPE_CHECKING:
    import httpx

MAX_REPLY_BYTES = 100 * 2**20
_SECONDS_TO_CONNECT, _SECONDS_OF_SILENCE = 15, 120
_LONGEST_MESSAGE = 300
_REST = "/webservice/rest/server.php"
_AS_STORED = {"moodlewsrestformat": "json", "moodlewssettingraw": "1", "moodlewssettingfileurl": "0"}
"""Texts come as they are stored, so that a comment can be sent back unchanged."""


def open_http(site: str) -> httpx.Client:
    import httpx

    timeout = httpx.Timeout(_SECONDS_OF_SILENCE, connect=_SECONDS_TO_CONNECT)
    # Through a proxy, plain http would leave this computer.
    return httpx.Client(timeout=timeout, trust_env=not is_loopback(site))


class Client:
    """Close it when done, or use it in a ``with``."""

    def __init__(self, site: str, token: str = "") -> None:
        self.site = site_address(site)
        self.token = token
        self._http = open_http(self.site)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._http.close()

    def call(self, function: str, **arguments: Any) -> Any:
        """The reply of one of the service's functions."""
        form = {"wstoken": self.token, "wsfunction": function, **_AS_STORED, **dict(_fields("", arguments))}
        return self.ask(_REST, data=form)

    def ask(self, path: str, secret: str = "", **request: Any) -> Any:
        """The JSON that a script of the site answers with. `secret` is kept out of errors, as the token is."""
        body, _ = self._post(path, MAX_REPLY_BYTES, request)
        try:
            reply = json.loads(body)
        except (ValueError, RecursionError):
            raise not_moodle(self.site) from None
        self._raise_refusal(reply, secret)
        return reply

    def download(self, address: str, most_bytes: int) -> bytes:
        if (path := file_path(self.site, address)) is None:
            raise MoodleError(Reason.REFUSED, tr("the file lies on another site, where your token is not sent"))
        body, headers = self._post(path, most_bytes, {"data": {"token": self.token}})
        # An error comes as JSON with the status 200. A student's own JSON file comes with its name.
        if "content-disposition" not in headers:
            with reading_reply(self.site):
                self._raise_refusal(json.loads(body))
        return body

    def upload(self, name: str, data: bytes, folder: str = "/", draft: int = 0) -> int:
        """Put a file into a draft area, a new one by default, and return the area's number."""
        form = {"token": self.token, "filepath": folder, "itemid": str(draft)}
        reply = self.ask("/webservice/upload.php", data=form, files={"file": (name, data)})
        with reading_reply(self.site):
            (stored,) = reply
            if "error" in stored:
                raise refusal(self._safe(stored.get("errortype", "")), self._safe(stored["error"]), self.site)
            return int(stored["itemid"])

    def _post(self, path: str, most_bytes: int, request: Mapping[str, Any]) -> tuple[bytes, httpx.Headers]:
        import httpx

        body = bytearray()
        try:
            with self._http.stream("POST", self.site + path, follow_redirects=False, **request) as response:
                self._require_success(response, path)
                for chunk in response.iter_bytes():
                    body += chunk
                    if len(body) > most_bytes:
                        cause = tr("the site sends more than the {size} bytes expected", size=most_bytes)
                        raise MoodleError(Reason.REFUSED, cause, self.site)
                return bytes(body), response.headers
        except (httpx.HTTPError, httpx.InvalidURL) as error:
            cause = tr("the connection failed ({detail})", detail=self._safe(str(error) or type(error).__name__))
            raise MoodleError(Reason.CONNECTION, cause, self.site) from None

    def _require_success(self, response: httpx.Response, path: str) -> None:
        status = response.status_code
        if response.is_success:
            return
        is_about_a_file = path.startswith(("/webservice/pluginfile.php", "/webservice/upload.php"))
        if 300 <= status < 400:
            elsewhere = self._safe(response.headers.get("location", "").partition("?")[0])
            cause = tr(
                "the site redirects to {address}, and no password or token follows a redirect. "
                "If that is the site's address, give it; if it is a single sign-on page, mechbank cannot pass it.",
                address=elsewhere,
            )
            raise MoodleError(Reason.REFUSED if is_about_a_file else Reason.ADDRESS, by_files(cause), self.site)
        cause = tr("the site answers with HTTP error {status}", status=status)
        if status >= 500 or status == 429:
            raise MoodleError(Reason.CONNECTION, cause, self.site)
        if is_about_a_file:
            raise MoodleError(Reason.REFUSED, cause, self.site)
        raise service_off(self.site) if status == 403 else not_moodle(self.site)

    def _raise_refusal(self, reply: Any, secret: str = "") -> None:
        if isinstance(reply, dict) and "errorcode" in reply:
            message = reply.get("message") or reply.get("error") or ""
            raise refusal(self._safe(reply["errorcode"], secret), self._safe(message, secret), self.site)

    def _safe(self, words: object, secret: str = "") -> str:
        """Another program's words, fit for a message."""
        text = str(words)
        for hidden in filter(None, (self.token, secret)):
            text = text.replace(hidden, "…")
        return tidy(text)[:_LONGEST_MESSAGE]


def _fields(name: str, value: Any) -> Iterator[tuple[str, str]]:
    """Nested values as PHP reads them from a form: ``options[0][name]``."""
    if isinstance(value, list):
        value = dict(enumerate(value))
    if isinstance(value, dict):
        for key, inner in value.items():
            yield from _fields(f"{name}[{key}]" if name else key, inner)
    else:
        yield name, str(int(value) if isinstance(value, bool) else value)
