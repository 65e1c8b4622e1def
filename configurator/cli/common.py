"""What the commands share: options, exit statuses, and running a search that Ctrl-C can stop."""

from __future__ import annotations

import signal
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from configurator.errors import InputError

if TYPE_CHECKING:
    from configurator.api import Configurator

EXIT_NONE_VALID, EXIT_BAD_INPUT, EXIT_STOPPED_EARLY, EXIT_FAULT = 1, 2, 3, 4
EXIT_BY_STATUS = {"complete": 0, "infeasible": EXIT_NONE_VALID, "partial": EXIT_STOPPED_EARLY}
_PROGRESS_AFTER_S = 1.0

RequirementFile = Annotated[Path, typer.Argument(metavar="FILE", help="A requirement, in YAML or JSON.")]
RulePaths = Annotated[
    list[Path] | None, typer.Option("--rules", metavar="DIR", help="A folder or file of rules to add.")
]
CatalogPaths = Annotated[
    list[Path] | None,
    typer.Option("--catalog", metavar="PATH", help="A file or folder of parts, ratings or prices to add."),
]
AsJson = Annotated[bool, typer.Option("--json", help="Print JSON.")]
EngineName = Annotated[str, typer.Option("--engine", metavar="NAME", help="auto, sweep, cpsat or reference.")]
TimeLimit = Annotated[
    float | None, typer.Option("--time-limit", metavar="SECONDS", help="Stop then, with what has been found.")
]


def load_configurator(rules: list[Path] | None, catalogs: list[Path] | None) -> Configurator:
    from configurator.api import Configurator
    from configurator.problem.library import storing_bindings

    with storing_bindings():  # a command is short-lived, and is often run again with other figures
        configurator = Configurator(rules or (), catalogs or ())
    for warning in configurator.rule_warnings:
        print(warning, file=sys.stderr)
    return configurator


def at_most_one(**flags: bool) -> None:
    given = [f"--{name}" for name, is_given in flags.items() if is_given]
    if len(given) > 1:
        raise InputError(f"{' and '.join(given)} exclude each other", remedy="Give one of them.")


DESIGN_HELP = "A rank, an id or `recommended`. Default: that under an application, and otherwise 1."


def design_choice(text: str | None, application: str | None = None) -> str | int:
    """What `--design` names: a rank in the result, an id, or the first recommendation."""
    from configurator.designs.ids import RECOMMENDED

    text = text or (RECOMMENDED if application else "1")
    return int(text) if text.isascii() and text.isdigit() and len(text) < 10 else text


class Watch:
    """A search's `cancel` event and `progress` callback. A slow search gets a bar on a terminal."""

    def __init__(self) -> None:
        self.cancel = threading.Event()
        self._started = time.monotonic()
        self._may_show = sys.stderr.isatty()
        self._bar: Any = None

    def progress(self, activity: str, share: float | None) -> None:
        if not self._may_show or time.monotonic() - self._started < _PROGRESS_AFTER_S:
            return
        if self._bar is None:
            from rich.console import Console
            from rich.progress import BarColumn, Progress, TextColumn, TimeElapsedColumn

            columns = (
                TextColumn("{task.description}"),
                BarColumn(),
                TimeElapsedColumn(),
                TextColumn("Ctrl-C stops"),
            )
            self._bar = Progress(
                *columns, console=Console(stderr=True), transient=True, redirect_stdout=False
            )
            self._bar.add_task(activity, total=None)
            self._bar.start()
        task = self._bar.tasks[0]
        task.description, task.total, task.completed = activity, None if share is None else 1.0, share or 0.0

    def hide(self) -> None:
        self._may_show = False
        if self._bar is not None:
            self._bar.stop()


@contextmanager
def watched() -> Iterator[Watch]:
    """The first Ctrl-C asks the search to stop and return what it has. A second one ends the program."""
    watch = Watch()

    def interrupt(*_: object) -> None:
        if watch.cancel.is_set():
            raise KeyboardInterrupt
        watch.cancel.set()

    is_main = threading.current_thread() is threading.main_thread()
    previous = signal.signal(signal.SIGINT, interrupt) if is_main else None
    try:
        yield watch
    finally:
        watch.hide()
        if is_main:
            signal.signal(signal.SIGINT, previous)
