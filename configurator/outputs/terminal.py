"""A result as a table for people."""

from __future__ import annotations

import sys
import textwrap
from collections.abc import Iterable, Sequence

from rich.cells import cell_len
from rich.console import Console
from rich.text import Text

from configurator.designs.records import Working
from configurator.designs.result import Design, Explanation, Result
from configurator.outputs import summary
from configurator.outputs.figures import MISSING, figure, unchecked_text

_PIPED_WIDTH = 132
_FEW_UNVERIFIED, _MOST_UNVERIFIED = 3, 5
_MOST_OF_FRONT = 20
_MOST_WARNINGS = 8
_MOST_WARNINGS_EACH = 3  # of an alternative
_GAP = "  "
_GLUED = "×\u2800"  # keeps a count with its part, as rich breaks at a no-break space too


def make_console() -> Console:
    """Users' text is never read as markup."""
    width = None if sys.stdout.isatty() else _PIPED_WIDTH
    return Console(markup=False, highlight=False, emoji=False, width=width)


def print_result(console: Console, result: Result) -> None:
    print_heading(console, result)
    if result.designs:
        _wrapped(
            console,
            Text(summary.listing_text(result, result.designs, "--limit N or --all lists more."), "dim"),
        )
        print_designs(console, result.designs)
    print_rest(console, result)


def _print_recommended(console: Console, result: Result) -> None:
    for place, design in enumerate(result.recommended):
        lead = ("Or " if place else "Recommended: ", "bold")
        _wrapped(console, Text.assemble(lead, (summary.drive_name(design), "bold cyan")), later=4)
        _bullet(console, design.reason or "", "")
        _bullet(console, summary.duty_text(design), "")
        shown = design.warnings[: _MOST_WARNINGS_EACH if place else None]
        for warning in shown:
            _bullet(console, warning, "!", style="yellow")
        if more := len(design.warnings) - len(shown):
            console.print(f"  ! {more} more; `check` has them all", style="yellow")
        if design.assembly and not place:
            _bullet(console, unchecked_text(design), "", style="dim")
        console.print(f"  Id: {design.id}", style="dim", soft_wrap=True)
    if result.recommended:
        console.print()


def print_heading(console: Console, result: Result) -> None:
    _print_recommended(console, result)
    is_answered = result.status == "complete" or (result.count and result.ranking.proven)
    colour = "green" if is_answered else "red" if result.status == "infeasible" else "yellow"
    name = (f"{result.name}: " if result.name else "", "bold")
    _wrapped(
        console, Text.assemble(name, (summary.headline(result), f"bold {colour}"), f" ({result.engine})")
    )
    _wrapped(console, Text(summary.load_text(result) or ""))
    for position in result.line_shaft or ():
        taken, through = figure(position.take_off_torque_nm, 4), figure(position.through_torque_nm, 4)
        torques = f"takes {taken} N·m, {through} N·m through"
        console.print(f"  {position.position}. {position.name}: {torques}; valid units: {position.count}")


def print_rest(console: Console, result: Result) -> None:
    """All that follows the list of designs."""
    if result.pareto:
        console.print("\nPareto front over mass, size, ratio error and margin", style="bold")
        shown = result.pareto[:: len(result.pareto) // _MOST_OF_FRONT + 1]
        if len(shown) < (result.pareto_count or 0):
            console.print(
                f"{len(shown)} of {result.pareto_count:,}, by mass. --json lists more.", style="dim"
            )
        print_designs(console, shown)
    for working in summary.load_workings(result):
        _print_working(console, working)
    if result.explanation:
        _print_explanation(console, result.explanation)
    if result.unverified:
        _print_unverified(console, result)
    if result.key_notes:
        console.print()
    for note in result.key_notes:
        _bullet(console, note, "Note:", indent=0)
    if result.designs:
        console.print(f"\nId of design 1: {result.designs[0].id}", style="dim", soft_wrap=True)


def _print_working(console: Console, working: Working) -> None:
    from rich.padding import Padding
    from rich.table import Column, Table

    table = Table.grid(*(Column(overflow="fold") for _ in working.columns), padding=(0, 2))
    for row in working.rows:
        table.add_row(*row)
    console.print(f"\n{working.title}", style="bold")
    console.print(Padding.indent(table, 2))
    _bullet(console, " ".join(working.notes), "")


def _print_unverified(console: Console, result: Result) -> None:
    """Beside a valid design their number is enough, unless they are so few that each is worth confirming."""
    title = f"Unverified, and not counted as valid: {result.unverified_count:,}"
    console.print()
    are_few = result.unverified_count <= _FEW_UNVERIFIED
    if result.count and not are_few:
        _wrapped(console, Text(f"{title}. --json or --csv lists them.", "dim"))
        return
    console.print(title, style="bold yellow")
    shown = result.unverified[: 1 if result.recommended and not are_few else _MOST_UNVERIFIED]
    for design in shown:
        _bullet(console, summary.drive_name(design), "?")
        for item in design.to_confirm:
            _bullet(console, item.message, "", indent=4, style="dim")
    if len(shown) < result.unverified_count:
        console.print("  --json or --csv lists more.", style="dim")


def _wrapped(console: Console, text: Text, indent: int = 0, later: int = 0) -> None:
    """`later` further indents the lines after the first."""
    if not text:
        return
    text.plain = text.plain.replace("× ", _GLUED)
    for place, line in enumerate(text.wrap(console, max(console.width - indent - later, 20))):
        line.plain = line.plain.replace(_GLUED, "× ").rstrip()
        console.print(Text(" " * (indent + later * bool(place))) + line, soft_wrap=True)


def _bullet(console: Console, text: str, mark: str, indent: int = 2, style: str = "") -> None:
    lead = " " * indent + (f"{mark} " if mark else "")
    if lines := textwrap.fill(text, console.width, initial_indent=lead, subsequent_indent=" " * len(lead)):
        console.print(lines, style=style, soft_wrap=True)


def _print_explanation(console: Console, explanation: Explanation) -> None:
    console.print(f"\n{explanation.summary}", style="bold")
    for item in explanation.conflict:
        _bullet(console, item.text + (f" [{item.name}]" if item.kind == "rule" else ""), "-")
    if explanation.suggestions:
        console.print("\nAny one of these changes gives a valid design:", style="bold")
    for suggestion in explanation.suggestions:
        _bullet(console, suggestion.text, "-")


def _width(column: summary.Column) -> int:
    return max(map(cell_len, [column.title, column.unit, *column.cells]))


def print_designs(console: Console, designs: Sequence[Design]) -> None:
    """A row of figures for each, and under it the stages, which need the whole width."""
    columns = summary.columns(designs)
    below: list[summary.Column] = []
    for column in [each for each in reversed(columns[1:]) if each.is_text]:
        if sum(_width(each) + len(_GAP) for each in columns) - len(_GAP) > console.width:
            columns.remove(column)
            below.insert(0, column)
    widths = list(map(_width, columns))

    def print_row(cells: Iterable[str], style: str) -> None:
        padded = (
            cell + " " * (width - cell_len(cell)) if column.is_text else cell.rjust(width)
            for cell, column, width in zip(cells, columns, widths, strict=True)
        )
        console.print(_GAP.join(padded).rstrip(), style=style, soft_wrap=True)

    console.print()
    print_row((column.title for column in columns), "bold")
    print_row((column.unit for column in columns), "dim")
    rule = ("-" if console.options.ascii_only else "─") * min(
        sum(widths) + len(_GAP) * (len(widths) - 1), console.width
    )
    for place, design in enumerate(designs):
        console.print(rule, style="dim")
        print_row((column.cells[place] for column in columns), "bold")
        indent = widths[0] + len(_GAP)
        for name, parts in summary.drive_lines(design):
            _wrapped(console, Text.assemble((name, "cyan"), ": " * bool(parts), parts), indent, later=2)
        rest = (f"{each.title.lower()} {each.cells[place]}" for each in below if each.cells[place] != MISSING)
        _wrapped(console, Text("; ".join(rest), "dim"), indent, later=2)
    console.print()
    warnings = summary.warned(designs)
    for warning in warnings[:_MOST_WARNINGS]:
        _bullet(console, warning, "!", indent=0, style="yellow")
    if more := len(warnings[_MOST_WARNINGS:]):
        console.print(f"! {more} more warnings; --json or --csv has them all.", style="yellow")
    _wrapped(console, Text(summary.legend(designs), "dim"))
