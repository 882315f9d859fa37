"""Times limitstates. It is run by arrays.py, with the Python of the peer's own environment."""

import random

import limitstates.design.csa.s16.c24 as s16
from limitstates.objects.read import getSteelSections
from timing import best_times

ROWS = 50_000
shapes = getSteelSections(s16.MaterialSteelCsa24(350), "us", "aisc_16_si", "W")
draw = random.Random(0)
rows = [(shape, draw.uniform(0.01, 0.8) * shape.A * 350) for shape in draw.choices(shapes, k=ROWS)]
(seconds,) = best_times(lambda: [s16.classifySection(shape, True, Cf) for shape, Cf in rows])
print(seconds / ROWS)
