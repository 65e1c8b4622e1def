"""Finding catalog files: tables with the description of their series, and declarations of kinds."""

from __future__ import annotations

import os
from collections.abc import Collection, Iterable
from pathlib import Path

from configurator.catalog.findings import Findings, Place
from configurator.catalog.series import Series
from configurator.errors import InputError
from configurator.frozen import frozen
from configurator.inputs.documents import Document, read_document, validate

__all__ = ["CatalogFile", "find_files"]

_YAML_SUFFIXES = (".yaml", ".yml")
# The last two cannot be read, but an error is better than passing over them.
_TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods")


@frozen
class CatalogFile:
    path: Path
    series: Series | None
    """None for a file that declares kinds."""
    document: Document
    """The YAML as it was written, for its lines."""


def find_files(
    paths: Iterable[str | os.PathLike[str]], findings: Findings, without: Collection[Path] = ()
) -> list[CatalogFile]:
    """The tables and declarations that these files and folders name, each once."""
    found: dict[str, CatalogFile] = {}
    for path in map(Path, paths):
        try:
            for table in (
                _in_folder(path, findings, without) if os.path.isdir(path) else _in_file(path, findings)
            ):
                key = os.path.realpath(table.path)
                earlier = found.setdefault(key, table).document.file
                if table.document.file and not earlier:
                    found[key] = table
                elif earlier and table.document.file and not os.path.samefile(earlier, table.document.file):
                    message = f"{table.path.name} is also described by {Place(earlier)}"
                    raise table.document.error(["tables"], message, "Keep it in one sheet.")
        except InputError as error:
            findings.error(error)
    return list(found.values())


def _in_folder(folder: Path, findings: Findings, without: Collection[Path]) -> list[CatalogFile]:
    files: list[Path] = []
    for parent, subfolders, names in os.walk(folder):
        subfolders[:] = [name for name in subfolders if name[0] != "." and Path(parent, name) not in without]
        # Excel keeps a ~$ lock file beside an open workbook.
        files += [Path(parent, name) for name in names if not name.startswith((".", "~$"))]
    files.sort()
    bare = [path for path in files if path.suffix.lower() in _TABLE_SUFFIXES]
    tables: list[CatalogFile] = []
    for path in files:
        if path.suffix.lower() in _YAML_SUFFIXES and (document := _catalog_document(path, findings)):
            tables += _described(path, document, bare)
    described = {table.path for table in tables}
    tables += [CatalogFile(path, Series(), Document({})) for path in bare if path not in described]
    if not tables:
        remedy = "Put CSV, TSV or XLSX files in it."
        raise InputError("this folder has no catalog tables", file=str(folder), remedy=remedy)
    return sorted(tables, key=lambda table: table.series.order if table.series else 0)


def _in_file(path: Path, findings: Findings) -> list[CatalogFile]:
    if path.suffix.lower() in _YAML_SUFFIXES:
        beside = [path.with_suffix(suffix) for suffix in _TABLE_SUFFIXES]
        return list(_described(path, read_document(path), [each for each in beside if os.path.isfile(each)]))
    for suffix in _YAML_SUFFIXES if os.path.isfile(path) else ():
        yaml_path = path.with_suffix(suffix)
        if os.path.isfile(yaml_path) and (document := _catalog_document(yaml_path, findings)):
            if _declares_kinds(document):
                return [CatalogFile(yaml_path, None, document), CatalogFile(path, Series(), Document({}))]
            return [CatalogFile(path, validate(Series, document), document)]
    return [CatalogFile(path, Series(), Document({}))]


def _catalog_document(path: Path, findings: Findings) -> Document | None:
    """The file's content, unless it is some other YAML: rules and requirements may share the folder."""
    document = read_document(path)
    keys = set(document.data) if isinstance(document.data, dict) else set()
    telling = {"kind", "series", "maker", "figures", "currency", "extra_columns", "ignore_columns"}
    if _declares_kinds(document) or keys & telling or (keys and keys <= set(Series.model_fields)):
        return document
    findings.note(Place(str(path)), "not read as a catalog sheet: it has no kind, series or maker.")
    return None


def _declares_kinds(document: Document) -> bool:
    return isinstance(document.data, dict) and bool({"part_kinds", "column_groups"} & set(document.data))


def _described(path: Path, document: Document, candidates: list[Path]) -> Iterable[CatalogFile]:
    if _declares_kinds(document):
        return [CatalogFile(path, None, document)]
    series = validate(Series, document)
    for index, name in enumerate(series.tables):
        if Path(name).name != name or not os.path.isfile(path.parent / name):
            remedy = "Name a file in the same folder."
            raise document.error(["tables", index], f"there is no table '{name}' beside this sheet", remedy)
    tables = [path.parent / name for name in series.tables] or [
        table for table in candidates if table.stem == path.stem and table.parent == path.parent
    ]
    if not tables:
        remedy = f"Put {path.stem}.csv beside it, or list its files under 'tables'."
        raise document.error([], "this sheet has no table", remedy)
    return (CatalogFile(table, series, document) for table in tables)
