"""Finds what an added rule file says to no effect, such as a misspelt replacement."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from difflib import get_close_matches

from configurator.frozen import frozen
from configurator.rules.book import Family, RuleBook, Section
from configurator.rules.syntax import Place, history

# "strength.surfce" is 0.97 like "strength.surface"; "house.three_planets" is like no built-in id.
_MISSPELT_ID = 0.93


@frozen
class Miss:
    name: str
    place: Place
    message: str
    is_fault: bool = True  # otherwise it may well be meant

    def __str__(self) -> str:
        where = f"{self.place.name}, line {self.place.line}"
        return f"{'WARNING: ' * self.is_fault}{where}: {self.message}"


def find_misses(book: RuleBook, used: set[object], unbound: Sequence[Family]) -> list[Miss]:
    """`used` has all that was read while every family but the `unbound` ones was bound."""
    formulas = (f for family in unbound for f in (*family.body.formulas(), *family.readers()))
    maybe_used = {name for formula in formulas for name in formula.names}
    sections = [each for each in book.sections() if all(each is not family.body for family in unbound)]
    misses = [*_templates(book), *_definitions(book, sections, used), *_tables(book, used), *_rules(book)]
    return [miss for miss in misses if miss.name not in maybe_used]


def _nearest(name: str, known: Iterable[str], cutoff: float = 0.6) -> str:
    nearest = get_close_matches(name, sorted(set(known) - {name}), n=1, cutoff=cutoff)
    return f" Did you mean '{nearest[0]}'?" if nearest else ""


def _templates(book: RuleBook) -> Iterator[Miss]:
    taken = {
        name
        for each in book.sections()
        for name in (*each.includes, *(u.template for u in each.uses.values()))
    }
    taken.update(name for each in book.templates.values() for name in each.fillers.values())
    for name, template in book.templates.items():
        if template.place and template.place.layer and name not in taken:
            message = f"no family uses the template '{name}', so it has no effect.{_nearest(name, taken)}"
            yield Miss(name, template.place.at("template"), message)


def _definitions(book: RuleBook, sections: Sequence[Section], used: set[object]) -> Iterator[Miss]:
    owners = {f"template: {name}": section for name, section in book.templates.items()}
    owners |= {f"family: {name}": family.body for name, family in book.families.items()}
    built_in = {
        name
        for each in book.sections()
        for name, last in each.definitions.items()
        if not history(last)[0].place.layer
    }
    for section in sections:
        for name, formula in section.definitions.items():
            if not formula.place.layer:
                continue
            homes = [key for key, each in owners.items() if each is not section and name in each.definitions]
            if formula not in used:
                remedy = f" It is defined under `{homes[0]}`." if homes else _nearest(name, built_in)
                yield Miss(
                    name,
                    formula.place,
                    f"'{name}' has no effect: it replaces nothing here, and nothing reads it.{remedy}",
                )
            elif section is book.shared and formula not in book.replacements and name in built_in and homes:
                message = (
                    f"your rules read '{name}', so it is a value of your own. "
                    f"To replace the built-in one, define it under `{homes[0]}`."
                )
                yield Miss(name, formula.place, message, is_fault=False)


def _tables(book: RuleBook, used: set[object]) -> Iterator[Miss]:
    for name, place in book.table_places.items():
        if place.layer and book.tables[name] not in used:
            yield Miss(
                name,
                place,
                f"the table '{name}' has no effect: nothing reads it.{_nearest(name, book.tables)}",
            )


def _rules(book: RuleBook) -> Iterator[Miss]:
    rules = book.rules
    built_in = [key for key, rule in rules.items() if not rule.place.layer]
    for key, rule in rules.items():
        if rule.place.layer and not rule.is_replacement:
            if rule.require.text == "true":
                yield Miss(
                    key, rule.place, f"there is no rule '{key}' to switch off.{_nearest(key, built_in)}"
                )
            elif not key.startswith(tuple(built_in)) and (remedy := _nearest(key, built_in, _MISSPELT_ID)):
                yield Miss(key, rule.place, f"'{key}' is a new rule, and replaces none.{remedy}")
