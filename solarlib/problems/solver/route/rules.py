"""The solver's rules: each use of an equation, its inverse, and the usual values of constants."""

import ast
import inspect
import re
from collections.abc import Callable, Hashable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from typing import Any

import numpy as np

from ....quantities.glossary import GLOSSARY
from ....quantities.registry import USES, Use, edition
from . import (
    catalogue,  # noqa: F401 (importing it offers the equations)
    function_source,
)
from .roots import roots
from .trees import Tree, Values, evaluator, names_in, names_in_value, unprinted_in

# The cheapest route is taken, so an inverted equation is preferred to an assumption, and that to a correlation.
COSTS = {"exact": 10, "last": 70, "fallback": 250, "assumed": 300, "estimate": 1000}
EXACT = ("exact", "last", "fallback")
UNSHOWN = ("calendar_month", "hemisphere")  # look-ups need them, and nobody writes them down


@dataclass(frozen=True, eq=False)
class Rule:
    """`result = tree`, used to find `gives`: which is the result itself, unless the rule is inverted."""

    gives: str
    result: str
    tree: Tree
    needs: tuple[str, ...]
    cost: float = 0
    kind: str = "exact"
    when: Mapping[str, str] = field(default_factory=dict)
    only_if: Callable[..., Any] | None = None
    guards: tuple[Tree, ...] = ()
    text: str = ""  # the function's docstring
    part: int = 0  # which of the function's results this is

    @cached_property
    def backwards(self) -> bool:
        return self.gives != self.result

    @cached_property
    def conditions(self) -> frozenset[tuple[str, str]]:
        return frozenset(self.when.items())

    @cached_property
    def ends_in_arc(self) -> bool:
        return bool(re.search("arc(cos|sin)", ast.unparse(self.tree))) and not self.backwards

    @cached_property
    def formula(self) -> Callable[..., float]:
        return evaluator(self.tree)

    @cached_property
    def _checks(self) -> list[Callable[..., Any]]:
        return [*map(evaluator, self.guards)]

    @cached_property
    def tested(self) -> tuple[str, ...]:
        return tuple(inspect.signature(self.only_if).parameters) if self.only_if else ()

    def applies(self, values: Values) -> bool:
        return self.only_if is None or bool(self.only_if(*(values[name] for name in self.tested)))

    def solutions(self, values: Values, calculator: Any = None) -> list[float]:
        """Every value of `gives` that fits: one, unless the rule is inverted."""
        if not self.backwards:
            return [float(self.formula(values, calculator))]
        return roots(
            lambda x: self.formula({**values, self.gives: x}, calculator),
            values[self.result],
            GLOSSARY[self.gives],
            limits=self.kind != "trial",
        )

    def check(self, values: Values) -> None:
        """Give the function's own warnings and refusals."""
        for guard in self._checks:
            guard(values)

    @cached_property
    def authors(self) -> str:
        if self.when.get("time_model", "").startswith("short"):
            return "the short formula"
        match = re.search(r"Source: ([A-Z][A-Za-z ,-]+?)(?: \(\d{4}\)|, as (?:given|described))", self.text)
        return match[1] if match else ""

    @cached_property
    def equation_number(self) -> str:
        """Its number in Sukhatme's chapter, which the workbook writes with the prefix S.

        Where the source gives two, the second is for the function's second result, or for a daily value.
        """
        source = " ".join(self.text.split())
        match = re.search(
            r"Solar Energy, eqs?\. (3\.\d+)\b(?: and (3\.\d+))?(?! to|, with|, gathered by h)", source
        )
        if not match:
            return ""
        return match[2] if match[2] and (self.part or self.result.startswith("daily_")) else match[1]


def _forwards(use: Use) -> Iterator[Rule]:
    tested = list(inspect.signature(use.only_if).parameters) if use.only_if else []
    for index, (part, name) in enumerate(use.parts.items()):
        if name not in GLOSSARY or not GLOSSARY[name].symbol:
            raise TypeError(
                f"{use.function.__name__} gives {name}, which has no words and symbol in the glossary"
            )
        tree, guards = function_source.read(use, part)
        used = {*names_in(tree), *tested}
        needs = tuple(
            name for name in GLOSSARY if name in used
        )  # place and time first, as in a written solution
        cost = COSTS[use.kind] + 0.01 * len(needs) - (1 if use.only_if else 0)  # a special case is preferred
        text = use.function.__doc__ or ""
        yield Rule(name, name, tree, needs, cost, use.kind, use.when, use.only_if, tuple(guards), text, index)


def _backwards(rule: Rule) -> Iterator[Rule]:
    if rule.kind == "assumed" or not all(isinstance(item, np.ufunc) for item in unprinted_in(rule.tree)):
        return
    varying, names = names_in_value(rule.tree), names_in(rule.tree)
    for unknown in rule.needs:
        if unknown in varying and unknown not in (*rule.tested, *UNSHOWN):
            needs = (rule.result, *(name for name in rule.needs if name != unknown))
            repeated = names.count(unknown) > 1
            yield replace(rule, gives=unknown, needs=needs, cost=rule.cost + (70 if repeated else 40))


def _defaults(use: Use, rule: Rule) -> Iterator[Rule]:
    """The default of an argument, such as albedo=0.2, is what is assumed when a problem does not say."""
    for name, parameter in inspect.signature(use.function).parameters.items():
        if name in rule.needs and name not in use.using and isinstance(parameter.default, int | float):
            cost = COSTS["assumed"] + (30 if name == "solar_constant" else 20)
            yield Rule(name, name, ast.Constant(float(parameter.default)), (), cost, "assumed")


@cache
def _rules_of(use: Use) -> list[Rule]:
    forwards = list(_forwards(use))
    return forwards + [other for rule in forwards for other in (*_backwards(rule), *_defaults(use, rule))]


@cache
def _rules_in(edition: Hashable) -> tuple[Rule, ...]:
    rules: dict[Any, Rule] = {}
    for use in USES:
        for rule in _rules_of(use):
            rules.setdefault(rule if rule.needs else rule.gives, rule)  # one default for each quantity
    return tuple(rules.values())


def all_rules() -> tuple[Rule, ...]:
    """The rules of every equation that has been offered so far."""
    return _rules_in(edition())
