"""A binding that is reused, from disk or from memory, must answer as a fresh one does."""

import os
import shutil
import subprocess
import sys

import pytest

from configurator import Configurator, disk_cache
from configurator.disk_cache import Store
from configurator.problem.library import storing_bindings
from configurator.problem.planning import Plan
from configurator.problem.stage_binding import StageBinder
from configurator.resources import builtin_folder

SET = {"ratio": 6, "input_speed": 300, "output_torque": 20, "families": ["planetary"], "stages": 1}
PAIR = SET | {"ratio": 2, "families": ["spur_pair"], "modules": [2], "application": "general"}
MAINS = {"rated_power": 0.75, "rated_speed": 1400, "type": "induction"}
MOTOR = SET | {"motor": {"rated_torque": 10, "peak_torque": 30, "max_speed": 3000}}


@pytest.fixture(autouse=True)
def folder(tmp_path_factory, monkeypatch):
    cache = tmp_path_factory.getbasetemp() / "stored"  # shared, so that the rule files are read once
    monkeypatch.setenv("CONFIGURATOR_CACHE", str(cache))
    shutil.rmtree(cache / "bindings", ignore_errors=True)
    return cache / "bindings"


@pytest.fixture
def bound(monkeypatch):
    """The families that have been bound anew."""
    names, bind = [], StageBinder.bind
    monkeypatch.setattr(StageBinder, "bind", lambda self, *rest: names.append(self) or bind(self, *rest))
    return names


def answer(asked, **files):
    with storing_bindings():
        return Configurator(**files).solve(asked, limit=3, best=True, recommend=False).to_dict()


@pytest.mark.parametrize(
    "asked", [SET | {"output_connection": {"method": "spline"}}, PAIR | {"sourcing": "any"}, MOTOR]
)
def test_a_stored_binding_gives_the_same_answer(asked, bound):
    fresh = answer(asked)
    assert bound and fresh["designs"] + fresh["unverified"]
    bound.clear()
    assert answer(asked) == fresh
    assert not bound


def test_it_serves_another_torque_but_not_another_duty(bound):
    answer(SET)
    bound.clear()
    assert answer(SET | {"output_torque": 30})["load"]["corrected_output_torque_nm"] == 30
    assert not bound
    assert answer(SET | {"service_factor": 2})["load"]["corrected_output_torque_nm"] == 40


def test_a_damaged_entry_or_one_that_others_may_write_is_bound_again(folder, bound):
    fresh = answer(SET)
    (path,) = folder.iterdir()
    for spoil in (lambda: path.write_bytes(path.read_bytes()[:-999]), lambda: path.chmod(0o666)):
        spoil()
        bound.clear()
        assert answer(SET) == fresh
        assert bound or not hasattr(os, "geteuid")


def test_nothing_is_stored_with_a_file_of_the_user_or_outside_a_command(folder, tmp_path):
    (tmp_path / "prices.csv").write_text("part,price,currency\nKSS2-16,10,USD\n")
    answer(SET, catalogs=tmp_path / "prices.csv")
    Configurator().solve(SET, recommend=False)
    assert not folder.exists()


def test_the_least_recently_used_entries_go(folder):
    store = Store("bindings", 25)
    for group in "abc":
        store.add(group, "", b"0123456789")
        os.utime(folder / next(store.entries(group))[0], (ord(group), ord(group)))
    store.note_use(next(store.entries("a"))[0])
    store.trim()
    assert [group for group in "abc" if list(store.entries(group))] == ["a", "c"]


def test_a_change_to_what_was_read_hides_what_is_stored(tmp_path, monkeypatch):
    def found_by_a_new_process():
        monkeypatch.setattr(disk_cache, "_STAMPS", [])
        disk_cache.kept("data", tmp_path, lambda: None)
        store = Store("bindings", 100)
        found = len(list(store.entries("planetary")))
        store.add("planetary", "", b"bound")
        return found

    assert (found_by_a_new_process(), found_by_a_new_process()) == (0, 1)
    (tmp_path / "rule.yaml").touch()
    assert found_by_a_new_process() == 0
    monkeypatch.setattr(disk_cache, "_code_stamp", lambda: "another version")
    assert found_by_a_new_process() == 0


def test_the_keys_the_rules_and_the_catalog_are_all_read_before_a_store_is_opened():
    script = """
from configurator import disk_cache
from configurator.problem import library
library.StoredBindings = lambda *_: print(*(path for stamp in disk_cache._STAMPS for path, *_ in stamp[-1]))
with library.storing_bindings():
    library.Library()
"""
    stamped = subprocess.check_output([sys.executable, "-c", script], text=True)
    for name in ("keys", "rules", "catalog"):
        assert all(str(path) in stamped for path in builtin_folder(name).rglob("*.*"))


@pytest.mark.parametrize(
    "asked",
    [
        PAIR | {"input_shaft": {"diameter": 12}},
        SET | {"families": ["worm_unit"], "input_speed": 1400, "ratio": 15, "motor": MAINS},
    ],
)
def test_shafts_and_motors_read_no_fact_that_the_binding_has_not_recorded(asked):
    """They bind names late, when the binding may already serve another requirement."""
    configurator = Configurator()
    library, asked = configurator._library, asked | {"ratio": {"min": asked["ratio"] / 3}, "modules": None}
    Plan(library, configurator.requirement(asked))
    readers = [reader for kept in library._bindings.values() for reader, _ in kept]
    recorded = [set(reader.reads) for reader in readers]
    result = configurator.solve(asked, limit=1, best=True, recommend=False, explain=False)
    first = (result.designs + result.unverified)[0]
    assert first.assembly or first.motor
    for reader, before in zip(readers, recorded, strict=True):
        assert not {path for path in reader.reads.keys() - before if path[:1] not in before}
