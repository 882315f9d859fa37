"""The conformance kit: tests that every rule set should pass, and realistic members for more.

class TestMyRules(Conformance):
    rule_set = "my-rules"
"""

from importlib.util import find_spec

from rules_core.errors import MissingExtraError

if find_spec("hypothesis") is None:
    raise MissingExtraError("The conformance kit", "testing")

from rules_core.testing.strategies import members, members_for, sections
from rules_core.testing.suite import Conformance

__all__ = ["Conformance", "members", "members_for", "sections"]
