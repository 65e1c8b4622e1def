"""Built-in tables that are read when they are first needed, as they are large or seldom wanted.

`RESERVED` folders have a subfolder for each kind. `EXTRA` has one for each group of further series of the
usual kinds, which a search takes in only on request.
"""

from __future__ import annotations

import hashlib
from collections.abc import Callable, Mapping
from functools import cache
from pathlib import Path

from configurator.catalog.parts import Offer, Part, part_key
from configurator.frozen import frozen
from configurator.resources import builtin_folder

__all__ = ["EXTRA", "RESERVED", "Reserve", "Stock", "subfolders"]

RESERVED, EXTRA = ("units", "elements"), ("extra",)


@cache
def subfolders(roots: tuple[str, ...]) -> dict[str, Path]:
    found = (path for root in roots for path in sorted((builtin_folder("catalog") / root).iterdir()))
    return {path.name: path for path in found if path.is_dir()}


@frozen
class Stock:
    """What one subfolder holds, by the parts' keys."""

    parts: Mapping[str, Part]
    offers: Mapping[str, tuple[Offer, ...]]


def _nothing(_name: str) -> Stock:
    return Stock({}, {})


@frozen
class Reserve:
    kinds: tuple[str, ...] = ()
    """The subfolders in use."""
    load: Callable[[str], Stock] = _nothing
    roots: tuple[str, ...] = RESERVED

    def read(self, kind: str) -> Mapping[str, Part]:
        return self.load(kind).parts

    def kind_of(self, key: str) -> str | None:
        """The subfolder of the part with this key. It reads no figures."""
        kind = _index(self.roots).get(key, ("", ""))[1] if self.kinds else ""
        return kind if kind in self.kinds else None

    def find(self, key: str) -> Part | None:
        kind = self.kind_of(key)
        return self.read(kind)[key] if kind else None

    def offers(self, key: str) -> tuple[Offer, ...]:
        kind = self.kind_of(key)
        return self.load(kind).offers.get(key, ()) if kind else ()

    def numbers(self) -> dict[str, str]:
        """Each part's number, by its key."""
        listed = _index(self.roots) if self.kinds else {}
        return {key: number for key, (number, kind) in listed.items() if kind in self.kinds}

    def digests(self) -> list[str]:
        return [_digest(subfolders(self.roots)[kind]) for kind in self.kinds]


@cache
def _index(roots: tuple[str, ...]) -> dict[str, tuple[str, str]]:
    # These tables start with a header, and each row with its unquoted part number.
    index = {}
    for kind, folder in subfolders(roots).items():
        for path in sorted(folder.glob("*.csv")):
            for line in path.read_text(encoding="utf-8").splitlines()[1:]:
                number = line.partition(",")[0]
                index[part_key(number)] = number, kind
    return index


@cache
def _digest(folder: Path) -> str:
    files = sorted(folder.glob("[!.]*"), key=lambda path: path.name)
    # A checkout on Windows may change the line ends.
    return hashlib.sha256(b"".join(path.read_bytes() for path in files).replace(b"\r", b"")).hexdigest()
