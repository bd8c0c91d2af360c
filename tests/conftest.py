import os
import pickle
import signal
from pathlib import Path

import pytest
from filelock import FileLock
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=50,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.register_profile("long", settings.get_profile("seeded"), max_examples=2000)
settings.load_profile("seeded")


def pytest_configure():
    """A script's background job ignores these, and so would the commands that tests interrupt."""
    signal.signal(signal.SIGINT, signal.default_int_handler)
    signal.signal(signal.SIGQUIT, signal.SIG_DFL)


@pytest.fixture(scope="session")
def common(tmp_path_factory):
    """A temporary folder that is the same for all the workers of one run."""
    own = tmp_path_factory.getbasetemp()
    return own.parent if "PYTEST_XDIST_WORKER" in os.environ else own


@pytest.fixture(scope="session", autouse=True)
def own_cache(common):
    """The user's cache is neither read nor written."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("UNATENESS_CACHE", str(common / "cache"))
        yield


@pytest.fixture(scope="session")
def root():
    return Path(__file__).parent.parent


@pytest.fixture(scope="session")
def shared(root):
    """The paper and its inventory, which are not part of the project."""
    folder = root.parent / "shared"
    if not folder.is_dir():
        pytest.skip("the paper's source is not beside the checkout")
    return folder


@pytest.fixture(scope="session")
def audit(common):
    """One default audit of everything. The first worker that needs it runs it, for all."""
    from unateness.audit.run import run_audit

    saved = common / "audit.pickle"
    with FileLock(common / "audit.lock"):
        if not saved.exists():
            saved.write_bytes(pickle.dumps(run_audit([], False, lambda *_: None)))
    return pickle.loads(saved.read_bytes())
