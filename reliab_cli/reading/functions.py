"""A function of some variables as it is written in mathematics, such as `sin x + √x`, and a constraint on them."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction

from reliab_cli.locales import functions as say
from reliab_cli.reading.dimensions import Dimension
from reliab_cli.reading.errors import Refusal, excerpt
from reliab_cli.reading.expressions import Parser, letter, letter_form
from reliab_cli.reading.nodes import Node, text_of
from reliab_cli.reading.values import quantity
from reliab_cli.solution.formula import PI, Call, Expr, Power, Symbol, as_expr, exp, leaves, log, phi, sqrt

_E = exp(as_expr(1))
_CONSTANTS = {"pi": PI, "π": PI, "e": _E}
_FUNCTIONS: dict[str, Callable[[Expr], Expr]] = {
    **dict.fromkeys(("sqrt", "√"), sqrt),
    "exp": exp,
    **dict.fromkeys(("ln", "log"), log),
    "lg": lambda argument: log(argument) / log(as_expr(10)),
    "sin": lambda argument: Call("sin", argument),
    "cos": lambda argument: Call("cos", argument),
    **dict.fromkeys(("tan", "tg"), lambda argument: Call("tan", argument)),
    **dict.fromkeys(("cot", "ctg"), lambda argument: Call("cos", argument) / Call("sin", argument)),
    "abs": lambda argument: Call("abs", argument),
    "Phi": phi,
}
_VARIABLE = re.compile(r"[^\W\d][0-9]{0,3}")
_SIGNS = {"==": "=", "<=": "≤", "=<": "≤", "⩽": "≤", ">=": "≥", "=>": "≥", "⩾": "≥"} | {sign: sign for sign in "=≤≥<>"}
_SIGN = re.compile(f"({'|'.join(_SIGNS)})")
_MIRRORED = {"=": "=", "≤": "≥", "≥": "≤", "<": ">", ">": "<"}


@dataclass(frozen=True)
class Constraint:
    """h(X) against a constant b, with one of the signs = ≤ ≥ < >."""

    function: Expr
    sign: str
    bound: Expr


def function(node: Node) -> Expr:
    expr = _parsed(text_of(node))
    if not variables_of(expr):
        raise Refusal(say.NO_VARIABLES(typed=excerpt(text_of(node))))
    return expr


def constraint(node: Node) -> Constraint:
    typed = text_of(node)
    parts = _SIGN.split(typed)
    if len(parts) != 3 or not all(map(str.strip, parts)):
        raise Refusal(say.NOT_A_CONSTRAINT(typed=excerpt(typed)))
    left, sign, right = _parsed(parts[0]), _SIGNS[parts[1]], _parsed(parts[2])
    if not variables_of(left, right):
        raise Refusal(say.NO_VARIABLES(typed=excerpt(typed)))
    if not variables_of(left):
        return Constraint(right, _MIRRORED[sign], left)
    return Constraint(left - right, sign, as_expr(0)) if variables_of(right) else Constraint(left, sign, right)


def signed_number(node: Node) -> Fraction:
    return Fraction(quantity(node, Dimension.SHARE).value)


def variable(name: str) -> Symbol:
    """One letter with an optional number. A longer name is nearly always a product or a function, mistyped."""
    form = letter_form(name)
    if not _VARIABLE.fullmatch(form):
        raise Refusal(say.UNKNOWN_NAME(name=excerpt(name), functions=[each for each in _FUNCTIONS if each != "√"]))
    return letter(form)


def name_of(variable: Symbol) -> str:
    return f"{variable.name}{variable.index}"


def variables_of(*exprs: Expr) -> tuple[Symbol, ...]:
    """In the order of the alphabet, and of their numbers."""
    found = {leaf for expr in exprs for leaf in leaves(expr) if isinstance(leaf, Symbol)}
    return tuple(sorted(found, key=lambda each: (str(each.name), int(str(each.index) or -1))))


def _parsed(typed: str) -> Expr:
    return _FunctionParser(typed.strip(), variable).whole()


class _FunctionParser(Parser):
    # Unlike in a rate, 2*10-3 is a difference here.
    token = re.compile(
        r"(?P<number>(?:[0-9]+(?:[.,][0-9]+)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?) | (?P<name>√|[^\W\d]\w*) | \*\* | \S",
        re.VERBOSE,
    )

    def _power(self) -> Expr:
        expr = super()._power()
        return exp(expr.exponent) if isinstance(expr, Power) and expr.base == _E else expr

    def _named(self, name: str) -> Expr:
        if name not in _FUNCTIONS:
            return _CONSTANTS.get(name.replace("е", "e")) or self._symbol_for(name)
        if self._tokens and self._tokens[-1][0] == "(":
            return _FUNCTIONS[name](self._atom())
        if not self._tokens or not self._tokens[-1].lastgroup or self._tokens[-1][0] in _FUNCTIONS:
            raise Refusal(say.ARGUMENT_UNCLEAR(name=name, typed=excerpt(self._typed)))
        argument = self._atom()
        # Brackets may be left out only where the argument plainly ends: sin 2x and sin x^2 are read both ways.
        if self._tokens and self._tokens[-1][0] not in ("+", "-", ")"):
            raise Refusal(say.ARGUMENT_UNCLEAR(name=name, typed=excerpt(self._typed)))
        return _FUNCTIONS[name](argument)
