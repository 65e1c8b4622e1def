"""Reads the files of a catalog. A plain start finds the built-in one in the cache, and needs none of this."""

from __future__ import annotations

import os
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from configurator.catalog.catalog import Catalog
from configurator.catalog.files import CatalogFile, find_files
from configurator.catalog.findings import Findings
from configurator.catalog.kind_book import KindBook
from configurator.catalog.listings import Listing, open_listings
from configurator.catalog.merging import merge
from configurator.catalog.telling import taken_over, tell
from configurator.errors import InputError
from configurator.inputs.documents import Document

__all__ = ["read_builtin", "read_users"]


def read_builtin(base: Catalog, folder: Path, findings: Findings, later: Sequence[Path] = ()) -> Catalog:
    """`base` with what the folder holds, but for the subfolders that are read `later`."""
    files = find_files([folder], findings, later)
    # The tests check the built-in declarations, so that start-up need not.
    book = base.book.extended(_declarations(files), findings, check=findings.keep_going)
    return merge(base, book, _listings(files, book, findings, is_builtin=True), findings, is_builtin=True)


def read_users(base: Catalog, paths: Sequence[str | os.PathLike[str]], findings: Findings) -> Catalog:
    files = find_files([paths] if isinstance(paths, str | os.PathLike) else paths, findings)
    book = base.book.extended(_declarations(files), findings, check=True)
    listings = _listings(files, book, findings, is_builtin=False)
    book = book.without(taken_over(listings, book, base.reserve, findings))
    told = [tell(each, book, findings) for each in listings]
    names = {name for file in files for name in (file.path.name, os.path.basename(file.document.file or ""))}
    catalog = replace(merge(base, book, told, findings, is_builtin=False), file_names=frozenset(names - {""}))
    if any(each.is_stated for listing in told for each in listing.told.values()):
        # The user's rules may ask for these parts by the word in the table, as a kind of the user's own.
        with suppress(InputError):
            listings = _listings(files, book, Findings(), is_builtin=False)
            return replace(catalog, as_written=merge(base, book, listings, Findings(), is_builtin=False))
    return catalog


def _declarations(files: list[CatalogFile]) -> list[Document]:
    return [file.document for file in files if file.series is None]


def _listings(
    files: list[CatalogFile], book: KindBook, findings: Findings, *, is_builtin: bool
) -> list[Listing]:
    listings = []
    for file in (file for file in files if file.series):
        try:
            listings += open_listings(file, book, findings, is_builtin=is_builtin)
        except InputError as error:
            findings.error(error)
    return listings
