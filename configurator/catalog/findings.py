"""What is wrong or worth saying about catalog files, by row."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import PurePath
from typing import NamedTuple

from configurator.errors import InputError, LimitError

__all__ = ["Findings", "Place", "some"]

_MOST_DOUBTS_NOTED = 10


class Place(NamedTuple):
    """A row of a file."""

    file: str
    line: int | None = None

    def __str__(self) -> str:
        # Without the folder: notes and origins reach the clients of a service.
        name = PurePath(self.file).name
        return f"{name}, line {self.line}" if self.line else name

    def error(self, message: str, remedy: str, field: str | None = None) -> InputError:
        return InputError(message, file=self.file, line=self.line, field=field, remedy=remedy)


@dataclass(eq=False, repr=False)
class Findings:
    """Loading stops at the first error. Checking (`keep_going`) lists every error and doubt."""

    keep_going: bool = False
    problems: list[InputError] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    errors: list[InputError] = field(default_factory=list)
    """The problems that are no mere doubts."""

    def error(self, error: InputError) -> None:
        if not self.keep_going or isinstance(error, LimitError):
            raise error
        each, error.others = (error, *error.others), ()
        self.problems += each
        self.errors += each

    def doubt(self, error: InputError) -> None:
        """Something that may be meant, and so does not stop a load."""
        self.problems.append(error)

    def note(self, place: Place, text: str) -> None:
        self.remarks.append(f"{place}: {text}")

    def notes(self) -> tuple[str, ...]:
        """The remarks and the first doubts, for a result's notes."""
        doubts = [f"{Place(p.file or '', p.line)}: {p.message}." for p in self.problems[:_MOST_DOUBTS_NOTED]]
        if more := len(self.problems) - len(doubts):
            doubts.append(f"`configurator catalog check` lists {more} more doubtful figures.")
        return tuple(dict.fromkeys([*self.remarks, *doubts]))


def some(names: Sequence[str], most: int = 5) -> str:
    """The first few names, and how many more there are."""
    shown = ", ".join(names[:most])
    return f"{shown} and {len(names) - most} more" if len(names) > most else shown
