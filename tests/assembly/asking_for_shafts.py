"""What the tests of shafts and bearings share."""

from pathlib import Path

from configurators import built_in

SCENARIOS = Path(__file__).parents[2] / "scenarios" / "assembly"
designer = built_in()


def designs(asked, limit=50, using=designer):
    result = using.solve({"buildable": True} | asked, limit=limit, explain=False, recommend=False)
    return result.designs


def checked(teeth, asked):
    """The report on given gears, and its checks by rule and subject."""
    report = designer.check(teeth, {"buildable": True} | asked, nearest=False)
    return report, {(each.rule, each.subject): each for each in report.checks}
