"""Short ways to ask the public interface for stages."""

from configurators import built_in

from configurator import Configurator

MADE_TO_ORDER = {"sourcing": "custom", "modules": 1}


def solve(catalogs=(), limit=None, **requirement):
    solver = Configurator(catalogs=catalogs) if catalogs else built_in()
    result = solver.solve(requirement, limit=limit, explain=False, recommend=False)
    assert result.status != "partial"
    return result


def stages(family, **requirement):
    """Every valid one-stage drive of a family."""
    return [design.stages[0] for design in solve(families=family, stages=1, **requirement).designs]


def numbers(stage):
    return tuple(part.part_number for part in stage.parts)


def verdict(result, *part_numbers):
    """What a result says of the one-stage drive with these parts."""
    for word, designs in (("valid", result.designs), ("unverified", result.unverified)):
        if any(numbers(design.stages[0]) == part_numbers for design in designs):
            return word
    return "invalid"
