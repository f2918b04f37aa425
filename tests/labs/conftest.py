import pytest

from tests.labs.handing_in import STORED, issued


@pytest.fixture(scope="session")
def in_laboratory(tmp_path_factory):
    return issued(tmp_path_factory.mktemp("laboratory"), "--task", "ukrdazt")


@pytest.fixture(params=["issued now", "stored"])
def labs(request):
    """An assignment of all five labs. One that was issued earlier must be marked as fairly as a new one."""
    return STORED if request.param == "stored" else request.getfixturevalue("in_laboratory")
