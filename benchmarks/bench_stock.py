"""The start of the command, and a larger catalog."""

from __future__ import annotations

import csv
import itertools
import os
import statistics
import subprocess
import sys
import tempfile
import tracemalloc
from collections.abc import Iterator
from pathlib import Path

from benchmarks.harness import Measurement, beside, expect, timed
from configurator import Configurator, load_requirement
from configurator.engines.interface import Control
from configurator.engines.listing import stage_tables
from configurator.problem.library import Library
from configurator.problem.planning import Plan

ROOT = Path(__file__).parents[1]
LOADED = {"output_torque": 40, "input_speed": 1450, "duty": {"load": "light_shock", "hours_per_day": 8}}
TWO_STAGES = LOADED | {"ratio": 25, "stages": 2}
# A form shows this many.
LIMIT = 10


def cold() -> Iterator[Measurement]:
    solve = [sys.executable, "-m", "configurator", "solve"]
    commands = [
        [*solve, str(ROOT / "scenarios" / "demo.yaml")],
        [*solve, "--best", str(ROOT / "benchmarks" / "requests" / "stepped_actuator.yaml")],
        [sys.executable, "-c", "import numpy, pydantic, yaml, typer"],
    ]
    with tempfile.TemporaryDirectory() as cache:
        # An installed package has its bytecode, so the first round, which writes it, is not counted.
        environment = os.environ | {"PYTHONPYCACHEPREFIX": cache, "PYTHONDONTWRITEBYTECODE": ""}

        def once(command: list[str]) -> float:
            return timed(lambda: subprocess.run(command, env=environment, check=True, capture_output=True))[0]

        rounds = [list(map(once, commands)) for _ in range(22)][1:]
    demo, actuator, imports = map(statistics.median, zip(*rounds, strict=True))
    yield beside(
        "`configurator solve` of the demo", demo, "importing numpy, pydantic, yaml and typer", imports
    )
    yield beside("`configurator solve --best` of stepped_actuator", actuator, "the demo", demo)


def write_larger_catalog(path: Path) -> None:
    """Nine fictional copies of every gear, each copy in modules of its own."""
    columns = [
        "module",
        "teeth",
        "material",
        "grade",
        "face_width_mm",
        "outer_diameter_mm",
        "hand",
        "mass_kg",
    ]
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, ["part", "kind", *columns])
        writer.writeheader()
        catalog = Configurator().catalog
        gears = [part for kind in catalog.kinds if kind.endswith("_gear") for part in catalog.parts(kind)]
        for copy, part in itertools.product(range(1, 10), gears):
            row = {name: part.figures.get(name) for name in columns}
            row["module"] = round(row["module"] * (1 + copy * 0.0137), 5)
            row["outer_diameter_mm"] = row["outer_diameter_mm"] and row["outer_diameter_mm"] * 1.2
            writer.writerow(row | {"part": f"FICTIONAL{copy}-{part.number}", "kind": part.kind})


def _cost(catalogs: list[Path]) -> tuple[int, float, float]:
    """The candidate stages, and the time and memory of a first query."""
    asked = TWO_STAGES
    (problem,) = Plan(Library(catalog_paths=catalogs), load_requirement(asked)).problems(2)
    stages = sum(table.size for table in stage_tables(problem, Control()))
    fresh = [Configurator(catalogs=catalogs) for _ in range(4)]
    seconds, result = timed(lambda: fresh.pop().solve(asked, limit=LIMIT, best=True, recommend=False), 3)
    expect("a proven ranking", result.ranking.proven, True)
    tracemalloc.start()
    fresh.pop().solve(asked, limit=LIMIT, best=True, recommend=False)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return stages, seconds, peak / 2**20


def scaling() -> Iterator[Measurement]:
    with tempfile.TemporaryDirectory() as folder:
        write_larger_catalog(Path(folder) / "fictional.csv")
        small, large = _cost([]), _cost([Path(folder) / "fictional.csv"])
    name = f"Ten times the gears ({large[0]:,} stages against {small[0]:,}): a first query for the best 10"
    yield beside(name, large[1], "built-in", small[1])
    memory = f"{large[2]:.0f} MB", f"built-in: {small[2]:.0f} MB", f"{large[2] / small[2]:.1f}×"
    yield Measurement("Its peak memory", *memory)


def run() -> Iterator[Measurement]:
    yield from cold()
    yield from scaling()
