"""What all the tests share."""

import gc

import pytest
from configurators import built_in

from configurator import api

# Bound rules are millions of objects. At Python's 700, looking through them takes a quarter of the time.
gc.set_threshold(100_000)


def pytest_sessionfinish():
    gc.freeze()  # spares the collections at exit


@pytest.fixture
def warm_commands(monkeypatch):
    """A command that is given no rules or catalogs reuses the families that are bound already."""
    shared, load = built_in()._library, api.Library
    monkeypatch.setattr(api, "Library", lambda *paths: load(*paths) if any(paths) else shared)
