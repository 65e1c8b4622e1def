import csv
import io
import json
import os
import shutil
import signal
import subprocess
import sys
import threading
import time
from collections import Counter
from dataclasses import replace

import openpyxl
import psutil
import pytest
from configurators import PRICES, with_prices
from distributed import LocalCluster
from random_requirements import SCALE

from configurator import Configurator, ConfiguratorError, InputError
from configurator.batch import local, run_batch
from configurator.batch.bundle import pack, unpack
from configurator.batch.report import batch_csv
from configurator.cli import main

HOUSE_RULE = "- {id: house.planets, require: planets != 3}"
HEADER = "ratio,input speed,output torque,families,stages,sourcing\n"
SMALL = "6,300,20,planetary,1,\n"
HUGE = "100,1450,100,,3,custom\n"
# Kills the process that is given a ratio of 13, as running out of memory would.
FATAL_ROW = """
import os
from configurator.batch import answers
load = answers.load_requirement
answers.load_requirement = lambda row: os._exit(1) if row.data["ratio"] == "13" else load(row)
"""


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    import dask

    with (
        dask.config.set({"distributed.scheduler.allowed-failures": 0}),
        LocalCluster(
            n_workers=2,
            threads_per_worker=1,
            host="127.0.0.1",
            dashboard_address=None,
            scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
            local_directory=tmp_path_factory.mktemp("dask"),
            silence_logs=50,
        ) as running,
    ):
        yield running


def statuses(batch):
    return [answer.status for answer in batch.answers]


def workers_of(pid):
    return [child for child in psutil.Process(pid).children() if "batch.worker" in " ".join(child.cmdline())]


def test_hundreds_of_enquiries_give_the_same_rows_everywhere(save, cluster):
    count = min(300 * SCALE, 1000)  # enough for several rows in each of the cluster's tasks
    rows = [
        f"E{n},{'fast' if n % 97 == 0 else (3, 4, 5, 6, 2)[n % 5]},{100 + n},{1 + n % 41},"
        f"{('planetary', 'spur_pair', 'gearbox')[n % 7 % 3]},1,{(1, 10)[n % 2]}"
        for n in range(count)
    ]
    sheet = save("\n".join(["Enquiry,Ratio,Input speed,Torque (Nm),Family,Stages,Qty", *rows]))
    files = {"rules": save(HOUSE_RULE, "house.yaml"), "catalogs": PRICES, "explain": False}
    serial = run_batch(sheet, jobs=1, **files)
    for spread in ({"jobs": 2}, {"scheduler": cluster.scheduler_address}):
        other = run_batch(sheet, **spread, **files)
        assert other.answers == serial.answers
        assert batch_csv(other) == batch_csv(serial)
    counts = Counter(statuses(serial))
    assert counts.keys() == {"valid", "unverified", "infeasible", "bad_input"}
    assert counts["bad_input"] == len(range(0, count, 97))
    assert {answer.design.stages[0].planets for answer in serial.answers if answer.design} == {None, 4, 5}
    assert sum(answer.total is not None for answer in serial.answers) > count / 10


def test_an_answer_is_what_solve_and_quote_give(save):
    sheet = save(f"{HEADER.strip()},qty\n{SMALL.strip()},10\n6,300,5000,planetary,1,,\n")
    found, none = run_batch(sheet, catalogs=PRICES, jobs=1).answers
    asked = {"ratio": 6, "input_speed": 300, "output_torque": 20, "families": "planetary", "stages": 1}
    shop = with_prices()
    quote = shop.quote({**asked, "quantity": 10})
    assert (found.design, found.total, found.count) == (quote.design, quote.total, shop.solve(asked).count)
    assert (none.status, none.design, none.is_complete) == ("infeasible", None, True)
    assert "5000" in none.reason.replace(",", "") and none.suggestions


def test_workers_need_none_of_the_clients_files(save, tmp_path):
    rules = save(HOUSE_RULE, "files/rules/deep/house.yaml").parents[1]
    save("currency: EUR\n", "files/prices.yaml")
    table = save("part,unit_price\nKSS1-20,5\n", "files/prices.csv")
    folder = save("part,bore_mm\nKSN2-13R,12\n", "files/more/bores.csv").parent
    catalogs = [table, folder, folder / "bores.csv", table.with_suffix(".yaml")]
    fingerprints = Configurator(rules, catalogs).fingerprints
    bundle = pack([rules], catalogs, fingerprints)
    shutil.rmtree(tmp_path / "files")
    assert unpack(bundle).fingerprints == fingerprints != Configurator().fingerprints
    with pytest.raises(ConfiguratorError, match="same version"):
        unpack(replace(bundle, fingerprints=(("rules", "other"),)))


def test_a_row_that_kills_local_workers_spoils_no_other(save, monkeypatch):
    monkeypatch.setattr(local, "_COMMAND", FATAL_ROW + local._COMMAND)
    batch = run_batch(save(HEADER + SMALL + "13" + SMALL[1:] + SMALL * 4), jobs=2)
    assert statuses(batch) == ["valid", "failed", *["valid"] * 4]


def test_a_worker_killed_from_outside_costs_no_row(save):
    killed = []

    def kill_once(*_):
        if not killed:
            killed.extend(workers_of(os.getpid()))
            for worker in killed:
                worker.kill()

    assert statuses(run_batch(save(HEADER + SMALL * 60), jobs=2, progress=kill_once)) == ["valid"] * 60
    assert killed and not workers_of(os.getpid())


def test_a_stuck_worker_is_ended(save, monkeypatch):
    stuck = FATAL_ROW.replace("os._exit(1)", "__import__('time').sleep(600)")
    monkeypatch.setattr(local, "_COMMAND", stuck + local._COMMAND)
    monkeypatch.setattr(local, "_GRACE_S", 0)
    batch = run_batch(save(HEADER + "13" + SMALL[1:] + SMALL), jobs=2, time_limit=3)
    assert statuses(batch) == ["stopped", "valid"]


def test_workers_that_cannot_start_are_an_error(save, monkeypatch):
    monkeypatch.setattr(local, "_COMMAND", "raise SystemExit")
    with pytest.raises(ConfiguratorError, match="could not start"):
        run_batch(save(HEADER + SMALL * 2), jobs=2)


def test_a_row_that_kills_cluster_workers_spoils_no_other(save, cluster):
    from distributed import Client, WorkerPlugin

    code = FATAL_ROW

    class Fatal(WorkerPlugin):
        def setup(self, worker):
            exec(code, {})

    sheet = save(HEADER + SMALL + "13" + SMALL[1:] + SMALL * 4)
    with Client(cluster, set_as_default=False) as client:
        client.register_plugin(Fatal())
        batch = run_batch(sheet, scheduler=cluster.scheduler_address)
    assert statuses(batch) == ["valid", "failed", *["valid"] * 4]


def test_cancelling_keeps_the_finished_rows(save, cluster):
    for spread in ({"jobs": 1}, {"scheduler": cluster.scheduler_address}):
        cancel = threading.Event()
        batch = run_batch(
            save(HEADER + SMALL * 20), cancel=cancel, progress=lambda *_, c=cancel: c.set(), **spread
        )
        assert Counter(statuses(batch)) == {"valid": 1, "stopped": 19}


def test_the_time_limit_is_for_each_row(save):
    _, huge, after = run_batch(save(HEADER + SMALL + HUGE + SMALL), jobs=1, time_limit=1.5).answers
    assert (huge.is_complete, after.is_complete, after.status) == (False, True, "valid")


@pytest.mark.skipif(sys.platform == "win32", reason="sends a POSIX signal")
def test_ctrl_c_writes_every_row_and_leaves_no_worker(save, tmp_path):
    sheet, answers = save(HEADER + HUGE * 4), tmp_path / "answers.json"
    command = [sys.executable, "-m", "configurator", "batch", sheet, "--jobs", "2", "-o", answers]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        while process.poll() is None and len(workers := workers_of(process.pid)) < 2:
            time.sleep(0.05)
        process.send_signal(signal.SIGINT)
        assert (process.communicate(timeout=60)[1], process.returncode) == ("Enquiries: 4 stopped.\n", 3)
    assert [each["line"] for each in json.loads(answers.read_text())["answers"]] == [2, 3, 4, 5]
    assert not any(worker.is_running() for worker in workers)


def test_the_command_keeps_the_users_columns_as_text(save, tmp_path, capsys):
    sheet = save("Customer,Status,Ratio,Family\n=1+1,new,6,planetary\n007,old,6,planetery\n")
    with pytest.raises(SystemExit, match="2"):
        main(["batch", str(sheet), "--jobs", "1"])
    good, bad = csv.DictReader(io.StringIO(capsys.readouterr().out))
    assert (good["Customer"], good["given Status"], good["status"]) == ("'=1+1", "new", "valid")
    assert good["reason"] == "No torque was given, so strength was not checked."
    assert (good["design_ratio"], good["price_total"]) == ("6.0", "missing")
    assert (bad["line"], bad["status"]) == ("3", "bad_input") and "Did you mean 'planetary'" in bad["reason"]
    with pytest.raises(SystemExit, match="2"):
        main(["batch", str(sheet), "--jobs", "1", "-o", str(tmp_path / "answers.xlsx")])
    cells = openpyxl.load_workbook(tmp_path / "answers.xlsx")["Answers"]["B"][1:]
    assert [(cell.value, cell.data_type) for cell in cells] == [("=1+1", "s"), ("007", "s")]


@pytest.mark.parametrize(
    "options", [{"jobs": 0}, {"time_limit": 0}, {"jobs": 2, "scheduler": "x"}, {"scheduler": ""}]
)
def test_bad_options(save, options):
    with pytest.raises(InputError):
        run_batch(save(HEADER + SMALL), **options)


def test_a_missing_extra_is_named(save, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(InputError, match=r"gear-configurator\[dask\]"):
        run_batch(save(HEADER + SMALL), scheduler="never-reached")
