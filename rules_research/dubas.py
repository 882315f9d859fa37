"""A web in pure bending with one longitudinal stiffener.

C. Dubas, IABSE Third Congress, 1948. His curves are lost from the scan, so the same plate problem
is solved by finite strips.
"""

import math
from collections.abc import Iterator

from rules_core.authoring import (
    AREA,
    INERTIA,
    LENGTH,
    MOMENT,
    STRESS,
    Argument,
    Capacity,
    Caution,
    Classification,
    Element,
    Expr,
    Limit,
    Load,
    NotCovered,
    RuleSet,
    Shape,
    Symbols,
    Value,
    clear_depth,
    computed,
    let,
    method,
    minimum,
    primary,
    sqrt,
    where,
)
from rules_core.mechanics import plates, stiffened_web

DUBAS = primary("Dubas 1948, section IV", "k is computed by finite strips")
OUTSTAND = primary("Haaijer and Thürlimann 1954, Eq. 11", "with the elastic shear modulus")


class Dubas(RuleSet):
    id = "dubas-1948"
    title = "Dubas 1948: elastic buckling of a web with one longitudinal stiffener"
    year = 1948
    E = 210_000
    labels = {3: "reaches yield", 4: "buckles before yield"}
    shapes = (Shape.I,)
    loads = (Load.MAJOR,)
    needs_stiffener = True

    web_class_3 = Limit(lambda k, E, Fy: plates.ratio_at_stress(k, E, Fy), DUBAS)
    # The paper treats only the web; the outstands are held to their own elastic buckling stress.
    outstand_class_3 = Limit(lambda E, Fy: sqrt(E / (2 * (1 + plates.NU) * Fy)), OUTSTAND)

    def scope(self, m: Symbols) -> Iterator[NotCovered | Caution]:
        yield Caution(True, "The plates are ideal, the web's edges hinged and the panel long.")

    def _k(self, m: Symbols) -> Expr:
        b = let("b", clear_depth(m), LENGTH, note="depth of the web")
        η = let("η", where(m.sagging, m.y_s / b, 1 - m.y_s / b), note="from the compressed edge")
        F, strip = let("F", m.b_s * m.t_s, AREA), 20 * m.tw**2
        J = F * m.b_s**2 / 12 + F * strip / (F + strip) * ((m.b_s + m.tw) / 2) ** 2
        J = let("J", J, INERTIA, note="of the bar with 20 thicknesses of web")
        γ = let("γ", 12 * (1 - plates.NU**2) * J / (m.tw**3 * b))
        return let(
            "k", computed(stiffened_web.coefficient, η, γ, let("δ", F / (b * m.tw))), cite=DUBAS
        )

    def elements(self, m: Symbols) -> Iterator[Element]:
        yield Element("flange", m.bf / 2, m.tf, self.limits("outstand", m))
        yield Element("web", clear_depth(m), m.tw, self.limits("web", m, k=self._k(m)), "b/h")
        yield Element("stiffener", m.b_s, m.t_s, self.limits("outstand", m))

    def moment_major(self, m: Symbols, classes: Classification) -> Capacity:
        σcr = let("σcr", plates.elastic_stress(self._k(m), m.E, classes["web"].ratio), STRESS)
        share = minimum(1, *((plate.limits[3] / plate.ratio) ** 2 for plate in classes))
        Mn = let("Mn", share * m.Fy * m.Sx, MOMENT, note="at first buckling or first yield")
        return Capacity(Mn, details={"k": self._k(m), "critical_stress": σcr})


_POSITION = Argument("from the compressed edge, over the depth", within=(0.02, 0.98))
_DELTA = Argument("δ = F/(b·h), with h the web's thickness", within=(0, 2))
_ASPECT = Argument("panel length over depth; long if left out", within=(0.1, 20))


def _or_infinite(value: Value | None) -> Value:
    return math.inf if value is None else value


@method(
    "dubas-coefficient",
    position=_POSITION,
    gamma=Argument("γ = EJ/(D·b); rigid if left out", within=(0, 1e6)),
    delta=_DELTA,
    aspect=_ASPECT,
)
def coefficient(
    position: Value, gamma: Value | None = None, delta: Value = 0, aspect: Value | None = None
) -> dict[str, Expr]:
    """k for a stiffener of any position, rigidity and area."""
    k = computed(
        stiffened_web.coefficient, position, _or_infinite(gamma), delta, _or_infinite(aspect)
    )
    return {"k": let("k", k, cite=DUBAS)}


@method("dubas-best-position", aspect=_ASPECT)
def best_position(aspect: Value | None = None) -> dict[str, Expr]:
    """Where a rigid stiffener does most good, and the k that it gives there."""
    position = let("position", computed(stiffened_web.best_position, _or_infinite(aspect)))
    return {"position": position, **coefficient.formula(position, aspect=aspect)}


@method("dubas-least-rigidity", position=_POSITION, delta=_DELTA, aspect=_ASPECT)
def least_rigidity(
    position: Value = 0.2, delta: Value = 0, aspect: Value | None = None
) -> dict[str, Expr]:
    """The least γ that makes the stiffener a node, by bringing k within 0.5 % of a rigid one's."""
    γ = computed(stiffened_web.least_rigidity, position, delta, _or_infinite(aspect))
    return {"gamma": let("γ", γ, cite=DUBAS), **coefficient.formula(position, aspect=aspect)}
