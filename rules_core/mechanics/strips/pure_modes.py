"""The half-wavelengths at which a section would buckle if it could do so in one way only.

They tell the minima of a signature curve apart, and say where to read a mode that has no minimum.
This follows Z. Li and B. W. Schafer, Journal of Constructional Steel Research 66 (2010), 971-980,
with simpler constraints in place of their constrained finite strip method.
"""

import math
from collections.abc import Callable

import numpy as np
from scipy.linalg import eigh, null_space

from rules_core.mechanics.strips.element import POWERS, Array
from rules_core.mechanics.strips.mesh import Mesh, meshed
from rules_core.mechanics.strips.model import Orthotropic, StripModel
from rules_core.model.cold_formed import ColdFormed
from rules_core.model.hollow_sections import CircularHollow
from rules_core.model.section import Section
from rules_core.model.steel import POISSON_RATIO

StressField = Callable[[Array], Array]


def minima(lengths: Array, factors: Array) -> list[float]:
    """The half-wavelengths of a curve's troughs, each by a parabola in logarithms."""
    found = []
    x, y = np.log(lengths), np.log(factors)
    for i in range(1, len(x) - 1):
        if y[i] < y[i - 1] and y[i] <= y[i + 1] and np.isfinite(y[i - 1 : i + 2]).all():
            a, b, _ = np.polyfit(x[i - 1 : i + 2] - x[i], y[i - 1 : i + 2], 2)
            found.append(math.exp(x[i] - b / (2 * a)))
    return found


def local_lengths(section: Section, stress: StressField) -> list[float]:
    """With the fold lines held still. The most critical comes first; none if nothing buckles."""
    if isinstance(section, CircularHollow):
        radius = (section.diameter - section.thickness) / 2
        return [1.728 * math.sqrt(radius * section.thickness)]  # the classical ring buckle
    plates, mesh = meshed(section, 0, sharp=True), meshed(section, 0.75, sharp=True)
    folds = [point for node, point in enumerate(plates.nodes) if node not in plates.free_ends]
    stresses = stress(np.array(mesh.nodes))
    if stresses.max() <= 0:
        return []
    held = {mesh.joint(point): ("x", "y") for point in folds}
    model = StripModel(mesh.nodes, mesh.strips, stresses, restraints=held)
    lengths = np.geomspace(0.02, 12, 40) * mesh.size
    factors = model.load_factors(lengths)
    if troughs := minima(lengths, factors):
        return [troughs[i] for i in np.argsort(model.load_factors(troughs))]
    # An angle's legs twist at any length, and their curve only levels off.
    level = np.isfinite(factors) & (factors <= 1.05 * np.nanmin(factors))
    return list(map(float, lengths[level][:1]))


def distortional_length(section: Section, stress: StressField) -> float | None:
    """With each plate bending only as its fold lines make it, as a frame's members do."""
    mesh = meshed(section, 0, sharp=True) if isinstance(section, ColdFormed) else Mesh()
    if len(mesh.strips) < 5 or (stresses := stress(np.array(mesh.nodes))).max() <= 0:
        return None
    # One strip cannot contract across its width as a plate does, so Poisson's effect is left out.
    material = Orthotropic(1, 1 / (1 - POISSON_RATIO**2), 1 / (2 + 2 * POISSON_RATIO), 0)
    terms = StripModel(mesh.nodes, mesh.strips, stresses, orthotropic=material).dense_terms()
    following = _following_freedoms(mesh)
    leading = null_space(following.T)
    frame = following.T @ terms[0]
    basis = leading - following @ np.linalg.solve(frame @ following, frame @ leading)
    reduced = basis.T @ terms @ basis

    def load_factor(length: float) -> float:
        *stiffness, geometric = (math.pi / length) ** POWERS[:, None, None] * reduced
        inverse = eigh(geometric, np.sum(stiffness, axis=0), eigvals_only=True)[-1]
        return 1 / inverse if inverse > 0 else math.inf

    lengths = np.geomspace(0.3, 60, 40) * mesh.size
    troughs = minima(lengths, np.array([load_factor(length) for length in lengths]))
    return min(troughs, key=load_factor, default=None)


def _following_freedoms(mesh: Mesh) -> Array:
    """Every rotation, and each free edge's movement out of its plate's plane."""
    identity = np.eye(4 * len(mesh.nodes))
    columns = list(identity[3::4])
    for i, j, _ in mesh.strips:
        dx, dy = np.subtract(mesh.nodes[j], mesh.nodes[i]) / math.dist(mesh.nodes[i], mesh.nodes[j])
        ends = {i, j}.intersection(mesh.free_ends)
        columns += [dx * identity[4 * end + 1] - dy * identity[4 * end] for end in ends]
    return np.array(columns).T
