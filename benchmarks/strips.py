"""The finite strip solver beside cufsm-rs-py, on one core, model building included."""

import os

if hasattr(os, "sched_setaffinity"):
    os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})
os.environ.update(OPENBLAS_NUM_THREADS="1", RAYON_NUM_THREADS="1")

from itertools import pairwise

import cufsm_rs
import numpy as np
from timing import best_times, report

from rules_core import StripModel

E, NU = 203_000, 0.3
LENGTHS = np.geomspace(10, 10_000, 100)


def chain(corners, counts, t, scale=1):
    sides = zip(pairwise(corners), counts, strict=True)
    nodes = [np.linspace(a, b, scale * count, endpoint=False) for (a, b), count in sides]
    nodes = np.vstack([*nodes, corners[-1]])
    return nodes, [(i, i + 1, t) for i in range(len(nodes) - 1)]


def lipped(bottom_tip, scale=1):
    corners = [(65, 20), (65, 0), (0, 0), (0, 200), (bottom_tip, 200), (bottom_tip, 180)]
    return chain(corners, (4, 8, 16, 8, 4), 1.5, scale)


def i_section():
    flanges = [(x, y) for y in (0, 400) for x in np.linspace(-100, 100, 13)]
    nodes = np.array(flanges + [(0, y) for y in np.linspace(0, 400, 17)[1:-1]])
    strips = [(i, i + 1, 12) for i in range(25) if i != 12]
    return nodes, strips + [(i, j, 7) for i, j in pairwise([6, *range(26, 41), 19])]


def ours(nodes, strips, stresses):
    return StripModel(nodes, strips, stresses, E, NU).load_factors(LENGTHS)


def peers(nodes, strips, stresses):
    model = cufsm_rs.Model(
        prop=[[1, E, E, NU, NU, E / (2 + 2 * NU)]],
        node=[[i + 1, x, y, 1, 1, 1, 1, stresses[i]] for i, (x, y) in enumerate(nodes)],
        elem=[[n + 1, i + 1, j + 1, t, 1] for n, (i, j, t) in enumerate(strips)],
    )
    return np.ravel(cufsm_rs.signature(model, LENGTHS).load_factors)


def loaded(mesh, bending):
    depths = mesh[0][:, 1]
    return *mesh, 350 * (1 - 2 * bending * depths / depths.max())


def against_the_peer(name, model):
    difference = abs(ours(*model) / peers(*model) - 1).max()
    own, peer = best_times(lambda: ours(*model), lambda: peers(*model), repeats=15)
    detail = (
        f"{own * 1e3:.1f} ms; peer {peer * 1e3:.0f} ms; they differ by {100 * difference:.3f} %"
    )
    report(f"{name}: speed over cufsm-rs-py's", peer / own, ">= 8", detail)


if __name__ == "__main__":
    for shape, mesh in {"Channel": lipped(65), "Z": lipped(-65), "I": i_section()}.items():
        against_the_peer(f"{shape} in compression", loaded(mesh, bending=False))
        against_the_peer(f"{shape} in bending", loaded(mesh, bending=True))
    small, large = (loaded(lipped(65, scale), bending=False) for scale in (1, 10))
    few, many = best_times(lambda: ours(*small), lambda: ours(*large))
    report("401 nodes: time over that of 41", many / few, "<= 10", f"{many * 1e3:.0f} ms")
