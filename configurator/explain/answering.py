"""Puts a search, its recommendations and the reason for having none together into one answer."""

from __future__ import annotations

from dataclasses import replace

from configurator.designs import line_shaft, solving
from configurator.designs.provenance import edition_notes
from configurator.designs.result import Design, Result
from configurator.designs.search import Outcome
from configurator.designs.solving import SolveOptions
from configurator.designs.stream import DesignStream, every_design
from configurator.engines.interface import Control
from configurator.explain.recommending import Adviser, of_line_shaft
from configurator.frozen import frozen
from configurator.inputs.requirement import Requirement
from configurator.problem.library import Library
from configurator.problem.planning import Plan

__all__ = ["Answer"]

# A stream of no more designs than this needs no second search.
_FIRST_PAGE = 2_000


@frozen
class Answer:
    library: Library
    asked: Requirement
    control: Control
    recommend: bool = True
    explain: bool = True

    def result(self, options: SolveOptions) -> Result:
        return self._of_line_shaft(options) if self.asked.take_offs else self._searched(options)[0]

    def stream(self, engine: str, *, pareto: bool) -> DesignStream:
        if self.asked.take_offs:
            result = self._of_line_shaft(SolveOptions(engine, None))
            return DesignStream(result, result.designs)
        summary, outcome = self._searched(SolveOptions(engine, _FIRST_PAGE, pareto), with_designs=False)
        return DesignStream(summary, every_design(outcome, self.control))

    def recommended(self, *, only_if_quick: bool) -> list[Design]:
        options = SolveOptions(limit=1, best=True)
        if self.asked.take_offs:
            return [] if only_if_quick else self._of_line_shaft(options).recommended
        plan = Plan(self.library, self.asked)
        adviser = Adviser(plan, self.control)
        if (found := adviser.without_search()) or only_if_quick:
            return found
        return adviser.after(solving.search(plan, options, self.control))[0]

    def _of_line_shaft(self, options: SolveOptions) -> Result:
        result = line_shaft.solve_line_shaft(self.library, self.asked, options, self.control)
        return self._finished(of_line_shaft(result) if self.recommend else result)

    def _searched(self, options: SolveOptions, *, with_designs: bool = True) -> tuple[Result, Outcome]:
        plan = Plan(self.library, self.asked)
        adviser = Adviser(plan, self.control) if self.recommend else None
        outcome = solving.search(plan, options, self.control)
        result = solving.make_result(plan, outcome, options, self.control, with_designs=with_designs)
        if adviser:
            recommended, notes = adviser.after(outcome)
            result = replace(result, recommended=recommended, notes=[*result.notes, *notes])
        return self._finished(result), outcome

    def _finished(self, result: Result) -> Result:
        editions = edition_notes([*result.recommended, *result.designs, *result.unverified])
        result = replace(result, notes=list(dict.fromkeys([*result.notes, *editions])))
        if result.status != "infeasible" or not self.explain:
            return result
        from configurator.explain.infeasibility import explained

        return explained(self.library, self.asked, result, self.control)
