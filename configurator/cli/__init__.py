"""The `configurator` command. Each command's module is imported only when it is run, to start quickly."""

from __future__ import annotations

import gc
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

import typer

from configurator.cli.common import EXIT_BAD_INPUT, EXIT_FAULT
from configurator.cli.encoding import with_encoding
from configurator.errors import ConfiguratorError, InputError

__all__ = ["main", "run"]

_OBJECTS_BETWEEN_COLLECTIONS = 200_000

# Each has a module here with a function of the same name, or with a Typer `app` of subcommands.
_COMMANDS = (
    "new",
    "solve",
    "check",
    "options",
    "funnel",
    "test",
    "verify",
    "quote",
    "batch",
    "draw",
    "sheet",
    "catalog",
    "rules",
    "schema",
    "serve",
)


def _show_version(is_asked: bool) -> None:
    if is_asked:
        from importlib.metadata import version

        print(version("gear-configurator"))
        raise typer.Exit


def _root(
    version: bool = typer.Option(
        False, "--version", callback=_show_version, is_eager=True, help="Print the version."
    ),
) -> None:
    """Find every valid gear drive for a ratio, a torque and a duty.

    Exit status: 0 a valid design exists; 1 none does; 2 bad input; 3 stopped early.
    """


def build_app(names: Sequence[str] = _COMMANDS) -> typer.Typer:
    app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)
    app.callback()(_root)
    for name in names:
        module = import_module(f"{__name__}.{name}")
        if hasattr(module, "app"):
            app.add_typer(module.app, name=name)
        else:
            command = getattr(module, name)
            app.command(name)(command if name == "schema" else with_encoding(command))
    return app


def main(args: Sequence[str] | None = None) -> None:
    args = list(sys.argv[1:] if args is None else args)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Results hold N·m and ×, which a legacy code page may lack.
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    try:
        build_app(args[:1] if args and args[0] in _COMMANDS else _COMMANDS)(args, prog_name="configurator")
    except ConfiguratorError as error:
        print(f"error: {error}", file=sys.stderr)
        sys.exit(EXIT_BAD_INPUT if isinstance(error, InputError) else EXIT_FAULT)
    except BrokenPipeError:
        # The reader has gone, as with `| head`. Python would complain again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(1)


def run() -> None:
    """The entry point. Unlike `main`, it owns the process, and tunes it for a quick start and end."""
    # Nothing here multiplies matrices, so NumPy need not start a thread for each core.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Nor does it use a plugin of pydantic, which would look for them in every installed package.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")
    # Starting makes many objects and next to no garbage. A server runs on, and must keep its memory flat.
    if sys.argv[1:2] != ["serve"]:
        gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    try:
        main()
    finally:
        gc.freeze()  # spares the last collection, at exit
