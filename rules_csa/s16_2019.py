"""CSA S16:19. No limit is known to have changed; more of them were seen for this edition."""

from rules_core.authoring import Limit, corroborated, single_source
from rules_csa.s16_2014 import S16_2014, STEMS

STAAD = single_source("Table 2", "STAAD.Pro's verification examples")
ROUND = corroborated("Table 2", "two unnamed checkers, for 2019")


class S16_2019(S16_2014):
    id = "csa-s16-19"
    title = "CSA S16:19, Design of Steel Structures"
    year = 2019
    effective_area_clause = single_source("Clause 13.3.4(a)", "Eng-Tips")

    flange_minor_class_1 = S16_2014.flange_minor_class_1.cited(STAAD)
    flange_minor_class_2 = S16_2014.flange_minor_class_2.cited(STAAD)
    web_biaxial_class_1 = S16_2014.web_biaxial_class_1.cited(STAAD)
    leg_class_3 = S16_2014.leg_class_3.cited(STEMS)

    round_class_1 = Limit(lambda Fy: 13000 / Fy, ROUND)
    round_class_2 = Limit(lambda Fy: 18000 / Fy, ROUND)
    round_class_3 = Limit(lambda Fy: 66000 / Fy, ROUND)
