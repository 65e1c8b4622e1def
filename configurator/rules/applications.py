"""Applications: the defaults for a kind of machine, and what to ask about it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from configurator.errors import InputError, suggest
from configurator.inputs.keys import builtin_keys
from configurator.inputs.presets import Default
from configurator.inputs.requirement import load_requirement
from configurator.rules.specs import QuestionsSpec
from configurator.rules.syntax import Place

if TYPE_CHECKING:
    from configurator.rules.schema import RuleFile

__all__ = ["Application", "add_application", "lineage"]

# The requirement alone says what the job is.
_NEVER_DEFAULTS = (
    "application",
    "ratio",
    "input_speed",
    "output_speed",
    "output_torque",
    "input_power",
    "take_offs",
)


@dataclass(eq=False, repr=False)
class Application:
    name: str
    place: Place
    description: str = ""
    like: str | None = None
    defaults: dict[str, tuple[Default, Place]] = field(default_factory=dict)
    questions: list[QuestionsSpec] = field(default_factory=list)  # in the order of their files


def add_application(applications: dict[str, Application], spec: RuleFile, place: Place) -> None:
    for key in spec.model_fields_set - {
        "format",
        "application",
        "description",
        "like",
        "defaults",
        "questions",
    }:
        message = "an application has only defaults and questions"
        raise place.at(key).error(message, "Put this in a file of its own.")
    name = (spec.application or "").lower()
    application = applications.setdefault(name, Application(name, place))
    application.description = spec.description or application.description
    if spec.like:
        application.like, application.place = spec.like.lower(), place
    if spec.questions:
        _check_questions(name, spec.questions, place.at("questions"))
        application.questions.append(spec.questions)
    for key, own in spec.defaults.items():
        at = place.at("defaults", key)
        for each in filter(None, (key, own.unless, *own.only_with)):
            _check_key(each, at)
        if key in _NEVER_DEFAULTS:
            raise at.error(f"'{key}' cannot have a default", "State it in the requirement.")
        words = (own.reason or "", own.source or "", own.unless or "")
        default = Default(key, own.value, *words, tuple(own.only_with.items()), own.up_to_ratio)
        earlier = application.defaults.get(key)
        application.defaults[key] = (default.over(earlier[0] if earlier else None), at)


def _check_key(name: str, place: Place) -> None:
    keys = builtin_keys()
    if name not in keys and not name.startswith("options."):
        raise place.error(f"'{name}' is no requirement key", suggest(name, [key.name for key in keys]))


def _check_questions(application: str, questions: QuestionsSpec, place: Place) -> None:
    if not application:
        raise place.error("this key belongs to an application", "Add `application: NAME`.")
    for index, key in enumerate(questions.also or ()):
        _check_key(key, place.at("also", index))
    for number, way in enumerate(questions.ways):
        for part, given in (("needs", way.needs), ("sets", way.sets)):
            for key in given:
                _check_key(key, place.at("ways", number, part, key))
        for index, key in enumerate(way.also):
            _check_key(key, place.at("ways", number, "also", index))
        try:
            if place.layer:  # the tests check the built-in examples, so a plain start need not
                load_requirement(way.needs | way.sets)
        except InputError as error:
            key = error.field or ""
            at = place.at("ways", number, "sets" if key in way.sets else "needs", *filter(None, [key]))
            raise at.error(error.message, error.remedy) from None


def lineage(applications: Mapping[str, Application], name: str) -> list[Application]:
    """The application, after those that it is like."""
    found = [applications[name]]
    while like := found[0].like:
        place = found[0].place.at("like")
        if like not in applications:
            raise place.error(f"unknown application '{like}'", suggest(like, applications))
        if applications[like] in found:
            raise place.error(f"'{like}' and '{name}' are each like the other", "Remove one `like`.")
        found.insert(0, applications[like])
    return found
