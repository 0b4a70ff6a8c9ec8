"""Plans, which need no database."""

from campaign.basics.values import Number, whole
from campaign.rules.plans import Plan, plan_for
from campaign.rules.terms import read_requirement


def plan(
    reliability: Number, risk: Number | None = None, *, confidence: Number | None = None, objects: int = 1
) -> Plan:
    """The fewest trials that show `reliability` at the consumer's `risk`: n = ⌈ln β / ln P⌉ for each object.

    >>> plan(0.95, 0.1).trials
    45
    """
    return plan_for(read_requirement(reliability, risk, confidence), whole(objects, "number of objects", least=1))
