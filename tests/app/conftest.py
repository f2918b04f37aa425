import io
import shutil

import pytest

from mechbank.app.site import create_site
from mechbank.app.state import AppState
from mechbank.jobs.issue import issue
from mechbank.jobs.workspace import Workspace
from tests.app.teacher import ROSTER
from tests.grading.classroom import CANTILEVER, write

ORIGIN = "http://127.0.0.1:8765"


class Visitor:
    """The app with no server and no browser, holding the assignment "hw"."""

    def __init__(self, folder):
        self.state = AppState(Workspace(folder), 8765)
        self.site = create_site(self.state)
        self.client = self.site.test_client()
        self.home = self.state.workspace.folder / "hw"
        self.client.get(self.state.address)

    def get(self, path, **options):
        return self.settled(self.client.get(path, base_url=ORIGIN, follow_redirects=True, **options))

    def post(self, path, data=None, **headers):
        headers = {"Origin": ORIGIN, **headers}
        return self.settled(self.client.post(path, data=data, base_url=ORIGIN, headers=headers, follow_redirects=True))

    def settled(self, response):
        """Waits as the page of progress does."""
        if not response.request.path.startswith("/work/") or response.status_code != 200:
            return response
        self.state.worker.works[response.request.path.split("/")[2]].ended.wait()
        return self.get(response.request.path)

    def add(self, files, path="/assignments/hw/files"):
        encoded = {name: data if isinstance(data, bytes) else data.encode() for name, data in files.items()}
        return self.post(path, {"files": [(io.BytesIO(data), name) for name, data in encoded.items()]})


@pytest.fixture(scope="session")
def issued(tmp_path_factory):
    folder = tmp_path_factory.mktemp("issued")
    issue(write(folder / "r.csv", ROSTER), [write(folder / "beam.yaml", CANTILEVER)], folder / "work/hw", sheets=False)
    return folder


@pytest.fixture
def visitor(issued, tmp_path):
    shutil.copytree(issued, tmp_path, dirs_exist_ok=True)
    own = Visitor(tmp_path / "work")
    yield own
    own.state.worker.stop()
