from pathlib import Path

import pytest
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


@pytest.fixture(scope="session", autouse=True)
def own_cache(tmp_path_factory):
    """The user's cache is neither read nor written."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("UNATENESS_CACHE", str(tmp_path_factory.mktemp("cache")))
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
def audit():
    """One default audit of everything."""
    from unateness.audit.run import run_audit

    return run_audit([], False, lambda *_: None)
