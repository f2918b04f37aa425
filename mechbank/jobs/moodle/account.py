"""Getting a session with a site, and keeping its token if the teacher asks."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path

from mechbank.generators.assignment_file import folder_of
from mechbank.inputs.errors import MechbankError
from mechbank.jobs.moodle.linked import require_same_site
from mechbank.language.teacher import tr
from mechbank.moodle.address import site_address
from mechbank.moodle.link import read_link
from mechbank.moodle.session import Session, token_for
from mechbank.moodle.tokens import delete_tokens, store_tokens, stored_tokens


def sign_in(site: str, username: str, password: str) -> Session:
    """Raises a `MoodleError`, whose `reason` tells a wrong password from a service that is off."""
    return Session(site, token_for(site, username, password))


def with_token(site: str, token: str) -> Session:
    return Session(site, token)


def remembered(site: str) -> Session | None:
    token = stored_tokens().get(site_address(site))
    return Session(site, token) if token else None


def is_remembered(site: str) -> bool:
    with suppress(MechbankError):
        return bool(site) and site_address(site) in stored_tokens()
    return False


def remember(session: Session) -> Path:
    """Keep the token in the user's own settings, and return the file."""
    return store_tokens({**stored_tokens(), session.site: session.token})


def forget() -> bool:
    """Delete every token that was kept, and say whether there was any."""
    return delete_tokens()


def site_to_use(folder: str | Path | None = None, given: str = "", token: str = "") -> str:
    """The site that is given; or else the folder's; or else the only one whose token is kept.

    A folder may come from anyone, so a `token` goes to its site only if the two have been used together before.
    """
    link = read_link(folder_of(Path(folder))) if folder else None
    if given:
        site = site_address(given)
        if link and folder:
            require_same_site(link, site, Path(folder))
        return site
    if link and token and link.seal(token) not in link.seals:
        cause = tr("this folder is linked to {site}; if the token is that site's, say so with --site", site=link.site)
        raise MechbankError(cause, str(folder))
    if link:
        return site_address(link.site)
    if not token and len(known := stored_tokens()) == 1:
        return site_address(next(iter(known)))
    raise MechbankError(tr("give your Moodle's address: --site https://moodle.example.edu"))
