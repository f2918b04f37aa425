import httpx
import pytest

from mechbank.moodle import client, tokens
from tests.connection.recorded import SITE, TOKEN, VERSIONS, RecordedSite


@pytest.fixture
def site(request, tmp_path, monkeypatch):
    """Every request of the test goes to it, whatever its address."""
    recorded = RecordedSite(getattr(request, "param", VERSIONS[-1]))
    monkeypatch.setattr(client, "open_http", lambda _: httpx.Client(transport=httpx.MockTransport(recorded)))
    monkeypatch.setattr(tokens, "tokens_file", lambda: tmp_path / "settings" / "tokens.json")
    monkeypatch.setenv("MOODLE_URL", SITE)
    monkeypatch.setenv("MOODLE_TOKEN", TOKEN)
    monkeypatch.chdir(tmp_path)
    return recorded
