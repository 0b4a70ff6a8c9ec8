"""Requirements and objects for tables of cases, in the notation of `notation.py`."""

from dataclasses import replace
from decimal import Decimal

from scipy.special import betaincinv

from campaign.kinds.counting.terms import CountingTerms
from campaign.rules.records.series import Membership, ObjectRecord
from campaign.rules.verdict.judging import judge
from campaign.stats.life.longer_trials import LifeLaw
from tests.rules.notation import counted

PLAIN = CountingTerms(reliability=Decimal("0.5"), risk=Decimal("0.35"))  # 2 passes
BUDGET = replace(PLAIN, retests=1)  # 3 passes
ALLOWANCE = replace(PLAIN, failures=1)  # 4 trials
NINETY = CountingTerms(reliability=Decimal("0.9"), risk=Decimal("0.1"))  # 22 passes
# One trial is worth four missions.
LONGER = {"test_multiple": Decimal(2), "life": LifeLaw.WEIBULL, "shape": Decimal(2)}


def judged(requirement, *objects):
    """An object is its text, or a dict of its `text` and other fields. They are named a, b, c and so on."""
    rule = requirement.rule

    def record(name, text, **fields):
        fields.setdefault("membership", Membership.REMOVED if text.startswith("-") else Membership.IN_SYSTEM)
        fields.setdefault("series", tuple(rule.tally(counted(series)) for series in text.lstrip("-").split("|")))
        return ObjectRecord(name, **fields)

    described = [item if isinstance(item, dict) else {"text": item} for item in objects]
    return judge(requirement, [record(chr(ord("a") + index), **item) for index, item in enumerate(described)])


def series_risk(risk, objects, retests):
    """β′, from the negative binomial's own quantile."""
    return betaincinv(objects, retests + 1, risk) ** objects
