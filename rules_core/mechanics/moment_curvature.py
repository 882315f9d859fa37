"""A section's moment against its curvature, by thin layers and with no local buckling."""

import numpy as np

from rules_core.formula.roots import find_root
from rules_core.mechanics.strips.element import Array
from rules_core.model.curves import MeasuredCurve
from rules_core.model.member import Member
from rules_core.model.steel import DEFAULT_E

LAYERS = 400


def moments(member: Member, curvature_ratios: Array) -> Array:
    """Major-axis moments at multiples of the curvature at first yield, with no axial force.

    The steel follows its curve if it has one, and is otherwise elastic and perfectly plastic.
    """
    outline, fy, curve = member.section.outline, member.fy, member.steel.curve
    E = member.steel.elastic_modulus or DEFAULT_E
    top, bottom = outline.extent
    levels = np.linspace(top, bottom, LAYERS + 1)
    areas = np.diff([outline.area_above(level) for level in levels])
    depths = (levels[:-1] + levels[1:]) / 2
    stresses, strains = np.array([0, fy]), np.array([0, fy / E])
    if isinstance(curve, MeasuredCurve):
        strains, stresses = np.array([(0, 0), *curve.points]).T
    elif curve:
        stresses = np.linspace(0, 3 * fy, 601)
        strains = np.array([stress / curve.moduli(stress, E, fy).secant for stress in stresses])
    at_yield = fy / E / max(outline.centroid - top, bottom - outline.centroid)

    def forces(curvature: float, axis: float) -> Array:
        strain = curvature * (depths - axis)
        layers: Array = np.sign(strain) * np.interp(abs(strain), strains, stresses) * areas
        return layers

    def moment(curvature: float) -> float:
        axis = find_root(lambda axis: float(forces(curvature, axis).sum()), top, bottom)
        return float(forces(curvature, axis) @ (depths - axis))

    return np.array([moment(ratio * at_yield) for ratio in curvature_ratios])
