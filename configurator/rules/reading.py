"""Reads rule files into a rule book. Later files add to earlier ones, and replace what has the same name."""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from pathlib import Path

from configurator.errors import InputError, suggest
from configurator.inputs.documents import Document, read_document, validate
from configurator.inputs.keys import builtin_keys
from configurator.rules.applications import add_application
from configurator.rules.book import Family, ListFormula, Role, Rule, RuleBook, Section, Use
from configurator.rules.lookup_reading import read_table
from configurator.rules.schema import (
    AboutSpec,
    DefinitionSpec,
    InputSpec,
    ListSpec,
    NoteSpec,
    RuleFile,
)
from configurator.rules.specs import RuleSpec, VariableSpec
from configurator.rules.syntax import About, Formula, Place, Wording, unit_in_name

_FAMILY_KEYS = (
    "default",
    "gives_way",
    "chains",
    "compound",
    "line_shaft",
    "connection",
    "layout",
    "idea",
    "variables",
    "statable",
    "parts",
)
_TEMPLATE_KEYS = ("inputs", "chosen_by", "gives", "fills", "figures")
_KEYS_OF_BOTH = ("use", "include", "report", "label", "shown", "order")


def with_layer(book: RuleBook, paths: Sequence[Path], layer: int) -> RuleBook:
    """Adds the files of one folder to the book."""
    files = [_read(path, layer) for path in paths]
    # A family or template is declared before anything adds to it, whatever the files are called.
    files.sort(key=lambda file: not (file[0].variables or file[0].parts or file[0].inputs))
    seen: dict[str, Place] = {}
    for spec, place, rules in files:
        book.contents.append(json.dumps(place.document.data, default=str).encode())
        if spec.application or (spec.defaults and all(own.only_with for own in spec.defaults.values())):
            add_application(book.applications if spec.application else book.common_defaults, spec, place)
            continue
        section = _add_file(book, spec, place)
        for rule in rules:
            if rule.id in seen:
                first = seen[rule.id]
                raise rule.place.at("id").error(
                    f"'{rule.id}' is already used in {first.document.file}, line {first.line}",
                    "Give each rule its own id.",
                )
            seen[rule.id] = rule.place
            _add_rule(book, section, rule)
    for spec, place, _ in files:
        _add_filler(book, spec, place)
    return book


def _read(path: Path, layer: int) -> tuple[RuleFile, Place, list[Rule]]:
    document: Document = read_document(path)
    place = Place(document, layer=layer)
    if isinstance(document.data, list):
        specs = [validate(RuleSpec, document, (index,)) for index in range(len(document.data))]
        return RuleFile(), place, [Rule(rule, place.at(index), None) for index, rule in enumerate(specs)]
    spec = validate(RuleFile, document)
    rules = [Rule(rule, place.at("rules", index), spec.source) for index, rule in enumerate(spec.rules)]
    for rule in rules:
        rule.caveat = spec.caveat or ""
    return spec, place, rules


def _add_rule(book: RuleBook, section: Section, rule: Rule) -> None:
    spec = rule.spec
    if spec.families is not None and (section is not book.shared or spec.scope != "stage"):
        raise rule.place.at("families").error(
            "only a shared stage rule can name families", "Remove `families`, or use `when`."
        )
    previous = next((owner for owner in book.sections() if rule.id in owner.rules), None)
    rule.is_replacement = previous is not None
    if spec.scope != "stage":
        section = book.drive
    elif previous and section is book.shared and spec.families is None:
        stated = previous is book.drive and "scope" in spec.model_fields_set
        section = section if stated else previous
        if section is previous:
            earlier = previous.rules[rule.id].spec
            rule.spec = spec.model_copy(update={"families": earlier.families, "scope": earlier.scope})
    # A family that replaces a template's rule does so for itself alone.
    is_own_version = any(section is each.body for each in book.families.values()) and any(
        previous is each for each in book.templates.values()
    )
    if previous and previous is not section and not is_own_version:
        del previous.rules[rule.id]
    section.rules[rule.id] = rule


def _add_file(book: RuleBook, spec: RuleFile, place: Place) -> Section:
    section = _section_for(book, spec, place)
    if not spec.family:
        _add_contract(section, spec, place)
    section.includes.update({name: place.at("include") for name in spec.include})
    for name, use in spec.use.items():
        inputs = _formulas(use.inputs, place.at("use", name, "with"), spec.source)
        section.uses[name] = Use(use.template, inputs, place.at("use", name))
    for owner, key in ((section, "define"), (book.drive, "drive_define"), (book.joint, "joint_define")):
        for name, formula in _formulas(getattr(spec, key), place.at(key), spec.source).items():
            formula.replaces = owner.definitions.get(name)
            owner.definitions[name] = formula
    for name, entry in spec.report.items():
        at = place.at("report", name)
        if isinstance(entry, ListSpec):
            section.report[name] = ListFormula(Formula(entry.for_each, at), Formula(entry.value, at))
        else:
            section.report[name] = (
                Formula(entry, at) if isinstance(entry, str) else _formulas(entry, at, None)
            )
    for name, shown in spec.shown.items():
        section.shown[name] = (Formula(shown.when, place.at("shown", name, "when")), shown)
    section.notes += _notes(spec.notes, place.at("notes"))
    section.order += _notes(spec.order, place.at("order"))
    for name, table in spec.tables.items():
        book.tables[name] = read_table(table, place.at("tables", name))
        book.table_places[name] = place.at("tables", name)
    for name, option in spec.options.items():
        earlier = book.options.get(name)
        if earlier and option.is_shorthand and not earlier.is_shorthand:  # a new default keeps the unit
            try:
                option = earlier.model_copy(update={"default": earlier.reader.read(option.default)})
            except InputError as error:
                raise place.at("options", name).error(error.message, error.remedy) from None
        book.options[name] = option
    book.part_kinds.update(spec.part_kinds)
    book.made_to_order = spec.made_to_order or book.made_to_order
    return section


def _section_for(book: RuleBook, spec: RuleFile, place: Place) -> Section:
    given = spec.model_fields_set
    if spec.family and spec.template:
        raise place.at("template").error("a file is a family or a template, not both", "Split the file.")
    misplaced = [key for key in _FAMILY_KEYS if key in given and not spec.family]
    misplaced += [key for key in _KEYS_OF_BOTH if key in given and not (spec.family or spec.template)]
    if misplaced:
        raise place.at(misplaced[0]).error("this key belongs to a family", "Add `family: NAME`.")
    for key in (key for key in _TEMPLATE_KEYS if getattr(spec, key) and not spec.template):
        raise place.at(key).error("this key belongs to a template", "Add `template: NAME`.")
    for key in (key for key in ("like", "defaults", "questions") if key in given):
        raise place.at(key).error("this key belongs to an application", "Add `application: NAME`.")
    if spec.needs and spec.family:
        raise place.at("needs").error("a family has nothing to ask this of", "Use `define`.")
    if spec.template:
        return book.templates.setdefault(spec.template, Section(place))
    if not spec.family:
        return book.shared
    if spec.family not in book.families and not (spec.variables or spec.parts):
        raise place.at("family").error(
            f"there is no family '{spec.family}' to add to, and a new one needs `variables` or `parts`",
            suggest(spec.family, book.families),
        )
    earlier = book.families.get(spec.family)
    if earlier and earlier.gives_way and (spec.variables or spec.parts) and _is_whole(spec):
        del book.families[spec.family]
    family = book.families.setdefault(spec.family, Family(spec.family, place, spec.description or ""))
    family.is_default = spec.default if "default" in given else family.is_default
    family.gives_way = spec.gives_way or family.gives_way
    family.chains = spec.chains if "chains" in given else family.chains
    family.is_compound = spec.compound if "compound" in given else family.is_compound
    family.line_shaft = spec.line_shaft if "line_shaft" in given else family.line_shaft
    family.connection = spec.connection or family.connection
    family.layout = spec.layout or family.layout
    family.label = Wording(spec.label, place.at("label")) if spec.label else family.label
    family.idea = [Formula(text, place.at("idea")) for text in spec.idea] or family.idea
    for name, variable in spec.variables.items():
        _check_variable(variable, place.at("variables", name))
    family.variables.update(spec.variables)
    family.statable += spec.statable
    for name, part in spec.parts.items():
        at = place.at("parts", name)
        family.roles[name] = Role(name, part, at, _formulas(part.figures, at.at("figures"), spec.source))
    return family.body


def _is_whole(spec: RuleFile) -> bool:
    return bool(spec.include) or "ratio" in spec.define


def _check_variable(spec: VariableSpec, place: Place) -> None:
    lists = [key.name for key in builtin_keys().members() if key.many and not key.by_name]
    if spec.key and spec.key not in lists:
        raise place.at("key").error(f"'{spec.key}' is no key that lists values", suggest(spec.key, lists))
    is_in_range = (
        spec.range and isinstance(spec.default, float) and spec.range[0] <= spec.default <= spec.range[1]
    )
    if (
        spec.default is not None
        and (spec.values or spec.range)
        and not (is_in_range or spec.default in (spec.values or ()))
    ):
        raise place.at("default").error("the default is not one of the values", "Choose one of them.")


def _formulas(
    entries: Mapping[str, str | DefinitionSpec], place: Place, source: str | None
) -> dict[str, Formula]:
    formulas = {}
    for name, entry in entries.items():
        if isinstance(entry, str):
            formulas[name] = Formula(entry, place.at(name), source)
        else:
            formulas[name] = Formula(entry.value, place.at(name, "value"), entry.source or source)
            formulas[name].about = _about(name, entry, place)
            formulas[name].is_assumed = entry.assumed
    return formulas


def _about(name: str, spec: AboutSpec, place: Place) -> About:
    unit = unit_in_name(name) if spec.unit is None else spec.unit
    return About(place.at(name), spec.description or "", unit, spec.symbol or "")


def _notes(specs: Sequence[NoteSpec], place: Place) -> list[tuple[Formula, Wording]]:
    return [
        (Formula(note.when, place.at(index, "when")), Wording(note.text, place.at(index, "text")))
        for index, note in enumerate(specs)
    ]


def _add_contract(section: Section, spec: RuleFile, place: Place) -> None:
    """What a template takes, needs and gives."""
    section.description = section.description or spec.description or ""
    for name, entry in spec.inputs.items():
        default = entry.default if isinstance(entry, InputSpec) else entry
        section.inputs[name] = None if default is None else Formula(default, place.at("inputs", name))
        if isinstance(entry, InputSpec):
            section.about[name] = _about(name, entry, place.at("inputs"))
    for key, names in (("needs", section.needs), ("gives", section.gives)):
        for name, about in getattr(spec, key).items():
            names += [name] * (name not in names)
            section.about[name] = _about(name, about, place.at(key))
    if spec.chosen_by:
        section.chosen_by = Formula(f"requirement.{spec.chosen_by}", place.at("chosen_by"))
    elif spec.gives and not section.chosen_by:
        raise place.at("gives").error("only a template that others fill has `gives`", "Add `chosen_by: KEY`.")
    section.figures.update(_formulas(spec.figures, place.at("figures"), spec.source))
    section.label = Wording(spec.label, place.at("label")) if spec.label else section.label


def _add_filler(book: RuleBook, spec: RuleFile, place: Place) -> None:
    open_ones = [name for name, each in book.templates.items() if each.chosen_by]
    for name, word in spec.fills.items():
        if name not in open_ones:
            raise place.at("fills", name).error(f"'{name}' is no template to fill", suggest(name, open_ones))
        book.templates[name].fillers[word.lower()] = str(spec.template)
