"""What each application asks. The web form and `configurator new` both follow from it."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from configurator.frozen import frozen
from configurator.inputs.key import title_of
from configurator.rules.applications import Application, lineage

__all__ = ["Questions", "Way", "questions_of"]

_FALLBACK = "general"


@frozen
class Way:
    """One way to state a job. `needs` has an example for each key, and with `sets` that solves."""

    title: str
    needs: dict[str, Any]
    sets: dict[str, Any]
    also: list[str]

    @property
    def example(self) -> dict[str, Any]:
        return self.needs | self.sets


@frozen
class Questions:
    application: str
    label: str
    description: str
    ways: list[Way]


def questions_of(applications: Mapping[str, Application]) -> list[Questions]:
    """Of every application, in the order to offer them."""
    return [
        _questions(applications, name)
        for name in sorted(applications, key=lambda name: _order(applications[name]))
    ]


def _order(application: Application) -> int:
    return next((each.order for each in reversed(application.questions) if each.order is not None), 0)


def _questions(applications: Mapping[str, Application], name: str) -> Questions:
    own = applications[name]
    line = [applications[_FALLBACK], *lineage(applications, name)]
    latest_first = [each for application in line for each in application.questions][::-1]
    also = next((each.also for each in latest_first if each.also is not None), [])
    ways = [
        Way(
            way.title,
            way.needs,
            way.sets,
            [k for k in dict.fromkeys((*way.also, *also)) if k not in way.needs | way.sets],
        )
        for way in next(each.ways for each in latest_first if each.ways)
    ]
    label = next((each.label for each in reversed(own.questions) if each.label), title_of(name))
    return Questions(name, label, own.description, ways)
