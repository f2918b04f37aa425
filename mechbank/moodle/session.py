"""Signing in to a site."""

from __future__ import annotations

from contextlib import ExitStack

from mechbank.inputs.names import tidy
from mechbank.language.teacher import tr
from mechbank.moodle.client import Client
from mechbank.moodle.errors import MoodleError, Reason, by_files, reading_reply, refusal

_SERVICE = "moodle_mobile_app"
_SIGN_IN_WITH_A_PASSWORD = 1


class Session(Client):
    """A client whose token the site has accepted."""

    def __init__(self, site: str, token: str) -> None:
        super().__init__(site, token.strip())
        with ExitStack() as on_failure, reading_reply(self.site):
            on_failure.callback(self.close)
            if not (self.token.isascii() and self.token.isalnum()):
                raise refusal("invalidtoken", "", self.site)
            about = self.call("core_webservice_get_site_info")
            self.user_id = int(about["userid"])
            self.user_name = tidy(about["fullname"])
            on_failure.pop_all()


def token_for(site: str, username: str, password: str) -> str:
    """The password is used for this one request."""
    with Client(site) as client, reading_reply(client.site):
        form = {"username": username, "password": password, "service": _SERVICE}
        try:
            return str(client.ask("/login/token.php", secret=password, data=form)["token"])
        except MoodleError as error:
            if error.reason is not Reason.PASSWORD or not _has_single_sign_on(client):
                raise
        cause = tr(
            "the password was refused, and this site has single sign-on (Google, Microsoft or the university's own), "
            "which mechbank cannot use. If that is how you sign in, ask the administrator for a token."
        )
        raise MoodleError(Reason.SINGLE_SIGN_ON, by_files(cause), client.site)


def _has_single_sign_on(client: Client) -> bool:
    request = [{"index": 0, "methodname": "tool_mobile_get_public_config", "args": {}}]
    try:
        with reading_reply(client.site):
            settings = client.ask("/lib/ajax/service-nologin.php", json=request)[0]["data"]
            return settings["typeoflogin"] != _SIGN_IN_WITH_A_PASSWORD or bool(settings.get("identityproviders"))
    except MoodleError:
        return False
