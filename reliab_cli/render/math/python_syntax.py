"""A substituted line in Python's syntax, for the `plain` field of the JSON."""

from reliab_cli.solution.formula import Binomial, Call, Expr, Negative, Number, Pi, Power, Product, Quotient, Sum


def as_python(expr: Expr) -> str:
    match expr:
        case Number(digits, scientific):
            return format(digits, "e" if scientific else "f")
        case Sum((first, *rest)):
            signed = (
                f" - {_term(term.operand)}" if isinstance(term, Negative) else f" + {_term(term)}" for term in rest
            )
            return as_python(first) + "".join(signed)
        case Negative(operand):
            return f"-{_term(operand)}"
        case Product(factors):
            return "*".join(map(_factor, factors))
        case Quotient(numerator, denominator):
            return f"{_term(numerator)}/{_factor(denominator)}"
        case Power(base, exponent):
            return "**".join(
                f"({as_python(part)})" if isinstance(part, Power) else _factor(part) for part in (base, exponent)
            )
        case Call(function, argument):
            return f"{function}({as_python(argument)})"
        case Binomial(among, chosen):
            return f"comb({among}, {chosen})"
        case Pi():
            return "pi"
    raise NotImplementedError(f"{type(expr).__name__} is not arithmetic")


def _term(expr: Expr) -> str:
    is_signed = isinstance(expr, Sum | Negative) or (isinstance(expr, Number) and expr.digits < 0)
    return f"({as_python(expr)})" if is_signed else as_python(expr)


def _factor(expr: Expr) -> str:
    return f"({as_python(expr)})" if isinstance(expr, Product | Quotient) else _term(expr)
