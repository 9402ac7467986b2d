"""Numerical integrals, derivatives and roots of smooth survival functions. The five tasks never wait for SciPy."""

import math
from collections.abc import Callable

_LOG_STEP = 1 / 32
_NEGLIGIBLE = 1e-17


def area_under(survival: Callable[[float], float], shortest_life: float) -> float:
    """T = ∫P(t)dt over (0, ∞), for a P that falls to 0 no sooner than exp(−t/shortest_life).

    With t = exp(u) the integrand P·t vanishes at both ends, where the trapezoid rule converges exponentially.
    """
    time = shortest_life * 1e-7
    # P is 1 to seven digits below the first node, so the nodes there sum as a geometric series.
    area = time / math.expm1(_LOG_STEP)
    while (term := survival(time) * time) > _NEGLIGIBLE * area:
        area += term
        time *= math.exp(_LOG_STEP)
    return area * _LOG_STEP


def area_by_gauss_kronrod(survival: Callable[[float], float], shortest_life: float, longest_life: float) -> float:
    """The same integral by SciPy's adaptive rule over u = ln t, for a P that is gone by 60 longest lives."""
    from scipy.integrate import quad

    start, end = math.log(shortest_life * 1e-6), math.log(longest_life * 60)
    knots = range(math.ceil(start), math.ceil(end), 2)
    area, _ = quad(
        lambda u: survival(math.exp(u)) * math.exp(u), start, end, points=knots, epsabs=0, epsrel=1e-10, limit=2000
    )
    return math.exp(start) + float(area)


def slope(function: Callable[[float], float], point: float, scale: float) -> float:
    """f′(x) ≈ (8(f(x + h) − f(x − h)) − (f(x + 2h) − f(x − 2h)))/12h, for an f that changes over `scale`."""
    step = scale * 1e-3
    near, far = (function(point + h) - function(point - h) for h in (step, 2 * step))
    return (8 * near - far) / (12 * step)


def time_of_level(survival: Callable[[float], float], level: float, guess: float) -> float:
    """The t at which a falling P(t) reaches `level`, by doubling and then bisection."""
    low, high = 0.0, guess
    while survival(high) > level:
        low, high = high, 2 * high
    for _ in range(50):
        middle = (low + high) / 2
        low, high = (middle, high) if survival(middle) > level else (low, middle)
    return high
