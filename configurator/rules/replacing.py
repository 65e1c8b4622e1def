"""Which added definitions replace earlier ones, and which are values of the house's own.

A definition that a later file adds to a family, to a template or to all families replaces that name even
where it stands inside a template. The exception is a new name that the added rules read themselves: that is
a value of their own, and must not change a template that happens to use the same word.
"""

from __future__ import annotations

from collections.abc import Iterator

from configurator.rules.book import RuleBook, Section
from configurator.rules.syntax import Formula, history

__all__ = ["find_replacements"]


def find_replacements(book: RuleBook) -> frozenset[Formula]:
    declared = {id(family.body): family.place.layer for family in book.families.values()}
    declared |= {id(each): each.place.layer for each in book.templates.values() if each.place}
    found: set[Formula] = set()
    for section in book.sections():
        own_names = _names_read_by_added_rules(book, section)
        for name, last in section.definitions.items():
            found.update(
                formula
                for formula in history(last)
                if formula.place.layer > declared.get(id(section), 0)
                and (history(last)[0].place.layer < formula.place.layer or name not in own_names)
            )
    return frozenset(found)


def _names_read_by_added_rules(book: RuleBook, section: Section) -> set[str]:
    """Of those that see this section's names, directly or through added definitions."""
    is_shared = section is book.shared
    families = [family for family in book.families.values() if is_shared or family.body is section]
    sections = [section, *(family.body for family in families), *([book.drive] if is_shared else [])]

    def readers() -> Iterator[Formula]:
        yield from (formula for family in families for formula in family.readers())
        yield from (formula for each in sections for formula in each.readers())
        for family in families:  # a family of the house's own is all theirs
            yield from family.body.definitions.values() if family.place.layer else ()
        yield from (f for each in sections for f in each.definitions.values() if f.replaces)

    names: set[str] = set()
    pending = list(readers())
    while pending:
        formula = pending.pop()
        for name in formula.names - names if formula.place.layer else ():
            names.add(name)
            pending += [each.definitions[name] for each in sections if name in each.definitions]
    return names
