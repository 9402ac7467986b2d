"""A law's measures by numerical integration, to set against its formulas.

Every integrand here falls steadily from a start of its own and is never a difference, so a tail keeps its digits.
"""

import math
from collections.abc import Callable, Iterable

from reliab_cli.core.calculus import Rule, adaptive_area, clenshaw_curtis, first_time, halving_time
from reliab_cli.core.lives.laws import Law, Life, Normal, Shifted

_NUDGE = 1 + 1e-9
_UNDERFLOW = 1e-280


def area(falling: Callable[[float], float], knots: Iterable[float] = (), rule: Rule = clenshaw_curtis) -> float:
    """∫g(x)dx over (0, ∞), for a g that falls to 0 and may have corners or steps at the `knots`."""
    height = falling(0.0)
    if height < _UNDERFLOW:
        return 0.0

    def scaled(x: float) -> float:
        return falling(x) / height

    return height * adaptive_area(scaled, halving_time(scaled), (knot for knot in knots if knot > 0), rule)


def life_beyond(life: Life, time: float, rule: Rule = clenshaw_curtis) -> float:
    """∫P(x)dx from t on. From 0, it is the mean life."""
    return area(lambda gap: life.survival(time + gap), (knot - time for knot in life.knots), rule)


def far_tail(law: Law, time: float) -> tuple[bool, float]:
    """Whether t lies past the peak of the density, and the area under the density on the side away from the peak.

    That area is P(t) past the peak and Q(t) before it.
    """
    if isinstance(law, Shifted):
        return far_tail(law.law, time - law.shift) if time >= law.shift else (False, 0.0)
    if not (time or isinstance(law, Normal)):
        return False, 0.0
    height = law.density(time)
    is_past = law.density(time * _NUDGE) < height if height >= _UNDERFLOW else law.survival(time) < 0.5
    way = 1 if is_past else -1

    def density(gap: float) -> float:
        return law.density(time + way * gap) if _is_possible(law, time + way * gap) else 0.0

    return is_past, area(density, (way * (knot - time) for knot in (0, *law.knots)))


def moments_about(law: Law, centre: float) -> tuple[float, float]:
    """The mean, c + ∫P(c + x)dx − ∫Q(c − x)dx, and the spread about c, whose square is ∫P(|T − c| > √u)du."""
    if isinstance(law, Shifted):
        mean, spread = moments_about(law.law, centre - law.shift)
        return mean + law.shift, spread

    def above(gap: float) -> float:
        return law.survival(centre + gap)

    def below(gap: float) -> float:
        return law.chances(centre - gap)[1] if _is_possible(law, centre - gap) else 0.0

    gaps = [abs(knot - centre) for knot in (0, *law.knots)]
    variance = area(lambda square: above(math.sqrt(square)) + below(math.sqrt(square)), (gap * gap for gap in gaps))
    return centre + (area(above, gaps) - area(below, gaps)), math.sqrt(variance)


def time_of_chances(life: Life, survival: float, failure: float) -> float:
    """The t at which P = `survival` and Q = `failure`, found from the smaller of the two."""
    if survival < failure:
        return first_time(lambda time: survival - life.chances(time)[0], 1.0)
    return first_time(lambda time: life.chances(time)[1] - failure, 1.0)


def _is_possible(law: Law, time: float) -> bool:
    return time >= 0 or isinstance(law, Normal)
