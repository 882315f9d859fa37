"""A hinged web in pure bending with one longitudinal stiffener, by finite strips.

`position` is the stiffener's distance from the compressed edge over the depth b. Its rigidity is
γ = EJ/(D·b) and its area δ = F/(b·t); it has no torsional stiffness. `aspect` is the panel's
length over its depth, and infinite for a long one.
"""

import math
from functools import lru_cache

from rules_core.formula.roots import find_root
from rules_core.mechanics.plates import NU

_THICKNESS = 2e-3
_RIGIDITY = _THICKNESS**3 / (12 * (1 - NU**2))
_STRIPS_ABOVE, _STRIPS_BELOW = 8, 20
# A flexible stiffener reaches the rigid one's k only in the limit, so it counts as a node here.
NODE_SHARE = 0.995


@lru_cache(maxsize=4096)
def coefficient(position: float, γ: float, δ: float = 0, aspect: float = math.inf) -> float:
    """k on the stress at the edge. An infinite γ holds the stiffener's line still."""
    import numpy as np

    from rules_core.mechanics.strips.model import LineStiffener, StripModel
    from rules_core.mechanics.strips.pure_modes import minima

    above = np.linspace(0, position, _STRIPS_ABOVE + 1)
    depths = np.concatenate([above, np.linspace(position, 1, _STRIPS_BELOW + 1)[1:]])
    last = len(depths) - 1
    rigid = math.isinf(γ)
    model = StripModel(
        [(depth, 0) for depth in depths],
        [(i, i + 1, _THICKNESS) for i in range(last)],
        (1 - 2 * depths) * math.pi**2 * _RIGIDITY / _THICKNESS,
        elastic_modulus=1,
        poisson_ratio=NU,
        restraints=dict.fromkeys((0, last, _STRIPS_ABOVE) if rigid else (0, last), "y"),
        stiffeners=[]
        if rigid
        else [LineStiffener(_STRIPS_ABOVE, δ * _THICKNESS, 0, γ * _RIGIDITY)],
    )
    if math.isfinite(aspect):
        return float(model.load_factors(aspect / np.arange(1, int(12 * aspect) + 3)).min())
    lengths = np.geomspace(0.06, 12, 60)
    factors = model.load_factors(lengths)
    return float(min(model.load_factors(minima(lengths, factors) or lengths)))


def best_position(aspect: float = math.inf) -> float:
    """Where a rigid stiffener gives the greatest k."""
    from scipy.optimize import minimize_scalar

    def weakness(position: float) -> float:
        return -coefficient(position, math.inf, 0, aspect)

    return float(minimize_scalar(weakness, bounds=(0.1, 0.4), options={"xatol": 1e-4}).x)


def least_rigidity(position: float, δ: float = 0, aspect: float = math.inf) -> float:
    """The least γ that gives the k of a rigid stiffener, to within 0.5 %."""
    target = NODE_SHARE * coefficient(position, math.inf, 0, aspect)

    def shortfall(log_γ: float) -> float:
        return round(coefficient(position, math.exp(log_γ), δ, aspect) / target - 1, 4)

    return 0.0 if shortfall(-7) >= 0 else math.exp(find_root(shortfall, -7, 9))
