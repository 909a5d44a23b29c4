import os
import tempfile

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")

_cache = tempfile.TemporaryDirectory()
os.environ["CLAUSEWISE_CACHE"] = _cache.name
os.environ.pop("CLAUSEWISE_STANDARDS", None)


@pytest.fixture
def here(tmp_path, monkeypatch):
    """An empty working folder."""
    monkeypatch.chdir(tmp_path)
    return tmp_path
