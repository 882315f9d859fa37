"""A 1970s beam-column under the code it was built to, and under today's."""

from rules_core import Actions, Member, Steel, compare, section, write_report

member = Member(
    section=section("W18x35"),
    steel=Steel(grade="44W"),
    actions=Actions(compression="135 kip", moment_major="110 kip*ft"),
)
results = compare(member, ["csa-s16-1969", "csa-s16.1-1974", "csa-s16-24"])

for name, result in results.items():
    print(f"{name}: Class {result.section_class}, by the {result.governing} ({result.evidence})")

write_report(results, "assessment.html", units="us", title="Beam-column B1")
