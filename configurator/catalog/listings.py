"""A table as it was opened: which of its columns name, price and cite a part."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import field
from typing import NamedTuple

from configurator.catalog.declarations import REMARK, Role
from configurator.catalog.figures import NOT_GIVEN, split_unit
from configurator.catalog.files import CatalogFile
from configurator.catalog.findings import Findings, Place
from configurator.catalog.kind_book import KindBook
from configurator.catalog.kinds import MATERIAL, Kind
from configurator.catalog.parts import Part
from configurator.catalog.roles import PRICE_ROLES, find_roles
from configurator.catalog.series import Series
from configurator.errors import InputError
from configurator.frozen import frozen
from configurator.inputs.column_map import IGNORE, ColumnMap
from configurator.inputs.documents import Document
from configurator.inputs.tables import Row, Table, read_table, read_tables
from configurator.inputs.text import code_page, fold_name, squashed
from configurator.inputs.workbooks import refuse_spoilt

__all__ = ["EDITION", "Listing", "Told", "open_listings", "open_tables"]

EDITION = "edition"
# Makers head their models so. These name the part only if nothing else can.
_PART_AT_LAST = ("type", "designation")


class Told(NamedTuple):
    """The kind that a row of a maker's table shows."""

    kind: str
    figures: Mapping[str, str]
    """What its word implies, as cells."""
    reason: str
    column: str = ""
    """The column that holds the word, unless it is `kind`."""
    is_stated: bool = False
    """If not, it gives way to what another table says of the part."""


@frozen
class Listing:
    """A table with its series. `roles` names the columns that are not figures; `others` are the rest."""

    table: Table
    series: Series
    document: Document
    roles: dict[str, str]
    others: list[str]
    declared: set[str]
    """The series' extra_columns."""
    of_materials: bool
    told_kind: str
    """The kind that its columns show, for rows that state none."""
    known_roles: Mapping[str, Role]
    told: Mapping[int, Told] = field(default_factory=dict)
    """By line."""

    @property
    def states_kind(self) -> bool:
        return bool(self.series.kind or "kind" in self.roles or self.told_kind)

    def kind_of(self, row: Row) -> str:
        """As it is written, or as it was told. Empty if nothing says."""
        if told := self.told.get(row.line):
            return told.kind
        return self.text(row, "kind") or self.series.kind or self.told_kind

    def new_part(self, row: Row, number: str, kind: str, maker: str) -> Part:
        series, edition = self.series, row.cells.get(EDITION, "")
        return Part(
            number,
            kind,
            self.text(row, "series") or series.series,
            maker,
            rating_conditions=series.rating_conditions,
            edition=series.edition if edition in NOT_GIVEN or EDITION not in self.others else str(edition),
        )

    @property
    def header(self) -> Place:
        return Place(self.table.file, self.table.header_line)

    @property
    def role_names(self) -> set[str]:
        """The roles that one of its columns may be a misspelling of."""
        names = {*self.known_roles, "price"} - {"price_per", REMARK}
        return names if "unit_price" in self.roles else names.difference(PRICE_ROLES)

    def is_fallback(self, column: str) -> bool:
        """Whether it is a header such as "List price", which is no slip for the one that took its role."""
        return any(column in role.fallbacks for role in self.known_roles.values())

    def text(self, row: Row, role: str) -> str:
        if role not in self.roles:
            return ""
        cell = row.cells.get(self.roles[role], "")
        return "" if cell in NOT_GIVEN else str(cell)


def open_listings(
    file: CatalogFile, book: KindBook, findings: Findings, *, is_builtin: bool
) -> list[Listing]:
    """A listing for the file, or for each sheet of a workbook that holds a known table."""
    # Built-in tables start with their header, and searching for it would slow start-up.
    tables = [read_table(file.path)] if is_builtin else open_tables(file, book)
    listings = []
    for table in tables:
        for note in table.notes + file.document.notes:
            findings.remarks.append(note.replace(str(file.path), file.path.name))
        try:
            listings.append(_listing(table, file, book, findings, is_builtin))
        except InputError as error:
            findings.error(error)
    return listings


def open_tables(file: CatalogFile, book: KindBook) -> list[Table]:
    """With the columns renamed as the series' sheet says."""
    series = file.series or Series()
    mapped, part = ColumnMap(series.columns), book.roles["part"]
    own = set(map(fold_name, mapped.headings))
    naming = {"part", MATERIAL, *part.spellings, *part.fallbacks, *_PART_AT_LAST, *own}
    known = book.headers.union(_PART_AT_LAST, own)
    with code_page(series.encoding or None):
        tables = read_tables(file.path, known, lambda names: bool(names & naming) and len(names & known) > 1)
    for table in tables if series.columns else ():
        _rename(table, mapped)
    return tables


def _rename(table: Table, mapped: ColumnMap) -> None:
    names: dict[str, str] = {}
    units: dict[str, str] = {}
    for column in table.columns:
        name, unit = mapped.target(table, column) or (column, table.units.get(column))
        if squashed(name) == IGNORE:
            continue
        if (name := fold_name(name) or name) in names.values():
            message = f"the sheet's map makes this a second '{name}'"
            raise Place(table.file, table.header_line).error(message, "Keep one of the two.", column)
        names[column] = name
        units |= {name: unit} if unit else {}
    table.columns, table.units = tuple(names.values()), units
    table.headings = {name: table.headings[column] for column, name in names.items()}
    for row in table.rows:
        row.cells = {names[column]: cell for column, cell in row.cells.items() if column in names}


def _listing(
    table: Table, file: CatalogFile, book: KindBook, findings: Findings, is_builtin: bool
) -> Listing:
    """Tells from its columns whether the table lists parts or materials."""
    series = file.series or Series()
    declared = {fold_name(name) for name in series.extra_columns}
    ignored = {fold_name(name) for name in series.ignore_columns}
    roles, others = find_roles(table, book.roles, ignored, declared, findings, is_builtin)
    header = Place(table.file, table.header_line)
    of_materials = "part" not in roles and _lists_materials(others, book.kind(MATERIAL))
    if of_materials:
        roles["part"] = MATERIAL
        others.remove(MATERIAL)
    elif "part" not in roles and (last := [name for name in _PART_AT_LAST if name in others]):
        roles["part"] = last[0]
        others.remove(last[0])
    elif "part" not in roles:
        raise header.error(
            f"none of the columns ({', '.join(table.columns[:12])}) holds part numbers",
            "Name that column 'part', here or in the sheet that `catalog check --write-columns` writes. "
            "A table of materials names it 'material'.",
        )
    stray = [name for name in others if "price" in name and name not in declared]
    stray += [roles[role] for role in PRICE_ROLES if role in roles]
    if stray and "unit_price" not in roles:
        remedy = "Name one column 'price', and give a row for each part and min_quantity."
        raise header.error("this belongs in a price list, but no column holds the price", remedy, stray[0])
    _drop_spoilt(table, roles, findings)
    told_kind = _told_kind(others, book)
    return Listing(table, series, file.document, roles, others, declared, of_materials, told_kind, book.roles)


def _drop_spoilt(table: Table, roles: Mapping[str, str], findings: Findings) -> None:
    """#N/A would pass for a name. A figure is checked as it is read."""
    names = [roles[role] for role in ("part", "kind", "series", "maker", "currency") if role in roles]
    sound = []
    for row in table.rows:
        try:
            for column in names:
                if row.cells.get(column, "").startswith(("#", "=")):
                    row.parsed(column, lambda cell, _: refuse_spoilt(cell))
            sound.append(row)
        except InputError as error:
            findings.error(error)
    table.rows = sound


def _told_kind(columns: list[str], book: KindBook) -> str:
    for kind in book.kinds.values():
        if kind.spec.told_by and {kind.spellings.get(c, c) for c in columns}.issuperset(kind.spec.told_by):
            return kind.name
    return ""


def _lists_materials(columns: list[str], kind: Kind) -> bool:
    if MATERIAL not in columns or set(kind.spec.not_told_with) & set(columns):
        return False
    stems = tuple(split_unit(figure)[0] for figure in kind.figures.difference(kind.spec.by_full_name))
    return columns[0] == MATERIAL or any(column.startswith(stems) for column in columns)
