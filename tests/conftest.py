import os

import pytest
from hypothesis import settings
from support import ROD, Clock

import gatesmith

settings.register_profile("seeded", derandomize=True, max_examples=60, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """No test touches the real practice history."""
    monkeypatch.setenv("GATESMITH_HOME", str(tmp_path / "home"))
    return tmp_path / "home"


@pytest.fixture
def clock():
    return Clock()


@pytest.fixture(scope="session")
def bank():
    return gatesmith.load_bank()


@pytest.fixture
def solve(bank):
    def results(template, names, **givens):
        found = bank[template].solve(**givens)
        return tuple(found[name] for name in names.split())

    return results


@pytest.fixture
def own_bank(tmp_path):
    folder = tmp_path / "my bank"
    folder.mkdir()
    (folder / "rod.yaml").write_text(ROD, encoding="utf-8")
    return folder


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    if report.skipped and os.environ.get("GATESMITH_NO_SKIPS"):
        report.outcome = "failed"
    return report
