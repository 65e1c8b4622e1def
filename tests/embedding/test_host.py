"""What a host program can rely on."""

import subprocess
import sys
import threading
import zipfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from textwrap import dedent

import pytest
from configurators import PRICES, built_in, with_prices

from configurator import Configurator, InputError

ROOT = Path(__file__).parents[2]
HUGE = {"ratio": 100, "stages": 3, "sourcing": "custom", "input_speed": 1450, "output_torque": 100}


def work(shop, number):
    """More kinds of requirement than the bound families that are kept, so that threads also evict them."""
    asked = {
        "ratio": (4, 5, 6, 2, 3)[number % 5] if number % 13 else 24,
        "input_speed": 300,
        "output_torque": 2 + number % 7,
        "families": ["planetary", "spur_pair"],
        "modules": [1, 2],
        "quantity": 1 + number % 19,
    }
    if number % 17 == 0:
        return shop.solve({**asked, "ratio": 6, "stages": 1}, engine="cpsat", limit=3).to_dict()
    try:
        return (
            shop.quote(asked, 2) if number % 3 == 0 else shop.solve(asked, limit=3, explain=False)
        ).to_dict()
    except InputError as error:
        return str(error)


def test_sixteen_threads_on_one_cold_configurator_give_the_serial_answers():
    alone, shared = with_prices(), Configurator(catalogs=PRICES)
    serial = [work(alone, number) for number in range(40)]
    assert len({str(answer) for answer in serial}) > 30
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-4)
    try:
        with ThreadPoolExecutor(16) as pool:
            assert list(pool.map(lambda number: work(shared, number % 40), range(80))) == serial * 2
    finally:
        sys.setswitchinterval(interval)


@pytest.mark.parametrize("engine", ["sweep", "cpsat", "reference"])
def test_cancel_from_another_thread_stops_that_search_alone(engine):
    shop, cancel, started = built_in(), threading.Event(), threading.Event()
    small = {"ratio": 6, "families": "planetary"}
    with ThreadPoolExecutor(1) as pool:
        search = pool.submit(
            shop.solve, HUGE, engine=engine, cancel=cancel, progress=lambda *_: started.set()
        )
        try:
            assert started.wait(60)
        finally:
            cancel.set()
        assert shop.solve(small).status == "complete"
        result = search.result(60)
    assert result.status == "partial"
    assert any("interrupted" in note for note in result.notes)


@pytest.mark.skipif(sys.platform == "win32", reason="sends POSIX signals")
def test_it_prints_nothing_and_the_hosts_signal_handlers_still_run(tmp_path):
    # In a process of its own, and with real signals: `signal.getsignal` cannot see what C++ code installs.
    host = """
        import logging, os, signal, sys, threading
        seen = []
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, lambda number, _: seen.append(number))
        from configurator import Configurator
        from configurator.batch import run_batch

        shop = Configurator(catalogs=sys.argv[1])
        asked = {"ratio": 6, "families": "planetary", "stages": 1, "input_speed": 300, "output_torque": 20}
        for engine in ("sweep", "reference", "cpsat"):
            assert shop.solve(asked, engine=engine).count
        assert shop.solve({**asked, "output_torque": 5000}, explain=True).explanation
        assert shop.recheck(shop.quote(asked)).holds
        assert len(run_batch("sheet.csv", jobs=2).answers) == 2

        cancel, found = threading.Event(), []
        long = {"ratio": 25, "families": "planetary", "sourcing": "custom", "modules": 1, "stages": 2}
        search = threading.Thread(
            target=lambda: found.append(shop.solve(long, engine="cpsat", limit=None, cancel=cancel))
        )
        search.start()
        for _ in range(10):
            search.join(0.2)
            signal.raise_signal(signal.SIGINT)
        cancel.set()
        search.join()
        signal.raise_signal(signal.SIGINT)
        signal.raise_signal(signal.SIGTERM)
        assert found[0].status == "partial"
        assert seen == [signal.SIGINT] * 11 + [signal.SIGTERM]
        assert not logging.root.handlers and threading.active_count() == 1
    """
    (tmp_path / "sheet.csv").write_text("ratio,family\n5,planetary\n6,planetary\n")
    ended = subprocess.run(
        [sys.executable, "-c", dedent(host), PRICES],
        cwd=tmp_path,
        capture_output=True,
        text=True,
        timeout=300,
    )
    assert (ended.returncode, ended.stdout, ended.stderr) == (0, "", "")


def test_the_wheel_has_the_type_marker_and_the_schemas(tmp_path):
    command = [sys.executable, "-m", "hatchling", "build", "--target", "wheel", "--directory", tmp_path]
    subprocess.run(command, cwd=ROOT, check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        names = set(wheel.namelist())
    assert {"configurator/py.typed", "configurator/json_schemas/requirement.schema.json"} <= names
