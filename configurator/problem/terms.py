"""The stage-level expressions that drive rules add up or compare, such as the `module` in `same(module)`."""

from __future__ import annotations

import ast
import re

from configurator.problem.size import SIZE_TERMS
from configurator.rules.binding import AGGREGATES
from configurator.rules.book import RuleBook
from configurator.rules.syntax import Formula, history

# What a rule on a joint calls the two stages that meet there.
NEIGHBOURS = ("before", "after")
PRICE_TERMS = ("price", "known_price", "least_known_price")
_MAY_HAVE_TERMS = re.compile(rf"\b(?:{'|'.join((*AGGREGATES, *NEIGHBOURS))})\b|[^\x00-\x7f]")


class Terms:
    def __init__(self, book: RuleBook) -> None:
        place = next(iter(book.drive.definitions.values())).place
        self.formulas = {key: Formula(key, place) for key in (*SIZE_TERMS, *PRICE_TERMS)}
        self._keys: dict[ast.expr, str] = {}
        for formula in (*book.drive.formulas(), *book.joint.formulas()):
            for each in history(formula):
                if _MAY_HAVE_TERMS.search(each.text):
                    self._gather(each.tree, each)

    def _gather(self, tree: ast.AST, formula: Formula) -> None:
        key = None
        if isinstance(tree, ast.Call) and getattr(tree.func, "id", None) in AGGREGATES and tree.args:
            key = self._keys[tree.args[0]] = ast.unparse(tree.args[0])
        elif isinstance(tree, ast.Attribute):
            owner, _, dotted = ast.unparse(tree).partition(".")
            key = dotted if owner in NEIGHBOURS else None
        if key:
            self.formulas.setdefault(key, Formula(key, formula.place))
        elif not isinstance(tree, ast.Name | ast.Attribute | ast.Constant):
            for child in ast.iter_child_nodes(tree):
                self._gather(child, formula)

    def key(self, term: ast.expr) -> str:
        return self._keys.get(term) or ast.unparse(term)
