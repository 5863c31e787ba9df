import pytest
from hypothesis import settings
from support import ROD

import gatesmith

settings.register_profile("seeded", derandomize=True, max_examples=60, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def bank():
    return gatesmith.load_bank()


@pytest.fixture
def own_bank(tmp_path):
    folder = tmp_path / "my bank"
    folder.mkdir()
    (folder / "rod.yaml").write_text(ROD, encoding="utf-8")
    return folder
