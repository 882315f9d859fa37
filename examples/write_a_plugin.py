"""A proposal that changes one limit, and the W shapes that it would reclassify."""

from rules_core import classify_many, sections
from rules_core.authoring import N_MM, Limit, RuleSet, primary, sqrt


class StockierFlanges(RuleSet):
    id = "stockier-flanges"
    amends = "csa-s16-19"
    units = N_MM

    flange_class_1 = Limit(lambda Fy: 135 / sqrt(Fy), primary("An example"))


if __name__ == "__main__":
    names = sections("W310")
    now, proposed = classify_many(names, fy=350, rules=["csa-s16-19", StockierFlanges]).values()
    for name, old, new in zip(names, now.section_class, proposed.section_class, strict=True):
        if old != new:
            print(f"{name}: Class {old} becomes Class {new}")
