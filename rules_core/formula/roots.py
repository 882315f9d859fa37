"""The loop behind `solve`: Chandrupatla's bracketed method, one pass written for floats and arrays.

A bracket converges where plain iteration can cycle, as it does at a step in a code's formula.
T. R. Chandrupatla, Advances in Engineering Software 28 (1997), 145-149.
"""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

from rules_core.formula.expression import apply

MAX_PASSES = 100
TOLERANCE = 1e-11


class Bracket(NamedTuple):
    """The newest point a, the other end b, and the fraction of the way to b to try next."""

    a: Any
    fa: Any
    b: Any
    fb: Any
    fraction: Any
    tolerance: Any

    @classmethod
    def between(cls, low: Any, f_low: Any, high: Any, f_high: Any) -> "Bracket":
        secant = apply("divide", f_low, f_low - f_high)
        fraction = apply("minimum", apply("maximum", secant, 0.01), 0.99)
        return cls(low, f_low, high, f_high, fraction, TOLERANCE * abs(high - low))

    @property
    def trial(self) -> Any:
        return self.a + self.fraction * (self.b - self.a)

    @property
    def holds_root(self) -> Any:
        return self.fa * self.fb <= 0

    @property
    def converged(self) -> Any:
        return (abs(self.b - self.a) <= 2 * self.tolerance) | (self.fa == 0) | (self.fb == 0)

    @property
    def root(self) -> Any:
        return apply("where", abs(self.fa) <= abs(self.fb), self.a, self.b)

    def narrowed(self, x: Any, fx: Any) -> "Bracket":
        def over(top: Any, bottom: Any) -> Any:
            return apply("divide", top, bottom)

        same_side = (fx > 0) == (self.fa > 0)
        b, fb = (
            apply("where", same_side, self.b, self.a),
            apply("where", same_side, self.fb, self.fa),
        )
        c, fc = (
            apply("where", same_side, self.a, self.b),
            apply("where", same_side, self.fa, self.fb),
        )
        xi, phi = over(x - b, c - b), over(fx - fb, fc - fb)
        smooth = (phi * phi < xi) & ((1 - phi) * (1 - phi) < 1 - xi)
        quadratic = over(fx * fc, (fb - fx) * (fb - fc)) + over(
            (c - x) * fx * fb, (b - x) * (fc - fx) * (fc - fb)
        )
        least = over(self.tolerance, abs(b - x))
        fraction = apply("where", smooth, quadratic, 0.5)
        fraction = apply("minimum", apply("maximum", fraction, least), 1 - least)
        return Bracket(x, fx, b, fb, fraction, self.tolerance)


def find_root(residual: Callable[[float], float], low: float, high: float) -> float:
    """The number between `low` and `high` at which `residual` changes sign; NaN if it does not."""
    bracket = Bracket.between(low, residual(low), high, residual(high))
    for _ in range(MAX_PASSES):
        if not bracket.holds_root:
            break
        if bracket.converged:
            return float(bracket.root)
        x = bracket.trial
        bracket = bracket.narrowed(x, residual(x))
    return math.nan
