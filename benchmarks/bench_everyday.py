"""The requests in requests/, as they are and under an application. Each runs in a process of its own."""

from __future__ import annotations

import json
import statistics
import subprocess
import sys
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

import yaml

from benchmarks.harness import Measurement, beside, duration, expect, peak_megabytes, timed

REQUESTS = Path(__file__).with_name("requests")
VARIANTS = {
    "": {},
    "as `general`": {"application": "general"},
    "made to order under ISO 6336": {"application": "general", "sourcing": "custom"},
}
_REPEATS, _LONG_S = 5, 1.0
_EDITS = (0.8, 0.9, 1.1)


def measure(name: str, variant: str) -> dict[str, float]:
    from configurator import Configurator

    asked = yaml.safe_load((REQUESTS / f"{name}.yaml").read_text(encoding="utf-8")) | VARIANTS[variant]
    configurator = Configurator()
    solve = partial(configurator.solve, asked, limit=10)
    first_s, result = timed(partial(solve, best=True))
    figures = {"first": first_s, "proven": result.ranking.proven, "megabytes": peak_megabytes()}
    figures["advised"], _ = timed(partial(solve, best=True), _REPEATS if first_s < 3 * _LONG_S else 1)
    if not variant:
        repeats = _REPEATS if figures["advised"] < _LONG_S else 1
        figures["best"], _ = timed(partial(solve, best=True, recommend=False), repeats)
        edits = [partial(configurator.solve, _edited(asked, times), limit=10, best=True) for times in _EDITS]
        figures["edited"] = statistics.median(timed(each)[0] for each in edits)
        figures["counted"], counted = timed(partial(solve, recommend=False), min(repeats, 3))
        expect(name, result.designs, counted.designs)
    return figures


def _edited(asked: dict[str, Any], times: float) -> dict[str, Any]:
    """At another speed and load, as on a form. The ratio stays, and with it most requests' kind of answer."""
    keys = asked.keys() & {"input_speed", "output_speed", "input_power", "output_torque"}
    return asked | {key: float(str(asked[key]).split()[0]) * times for key in keys}


def _apart(name: str, variant: str) -> dict[str, float]:
    command = [sys.executable, "-m", __name__, name, variant]
    return json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)


def run() -> Iterator[Measurement]:
    names = sorted(path.stem for path in REQUESTS.glob("*.yaml"))
    for name in names:
        own = _apart(name, "")
        expect(f"{name} is proven", own["proven"], True)
        row = beside(name, own["best"], "with the count", own["counted"])
        more = f"; advised {duration(own['advised'])}; edited {duration(own['edited'])}"
        more += f"; first {duration(own['first'])}; {own['megabytes']:.0f} MB"
        yield Measurement(name, row.ours + more, row.baseline, row.outcome)
    for variant in filter(None, VARIANTS):
        found = {name: _apart(name, variant) for name in names}
        slowest, largest = (
            max(names, key=lambda name, key=key: found[name][key]) for key in ("advised", "megabytes")
        )
        unproven = ", ".join(name for name in names if not found[name]["proven"])
        yield Measurement(
            f"All of them {variant}, with advice",
            f"median {duration(statistics.median(own['advised'] for own in found.values()))}; "
            f"most {duration(found[slowest]['advised'])} ({slowest}); "
            f"{found[largest]['megabytes']:.0f} MB ({largest})",
            outcome=f"unproven: {unproven}" if unproven else "all proven",
        )


if __name__ == "__main__":
    print(json.dumps(measure(*sys.argv[1:])))
