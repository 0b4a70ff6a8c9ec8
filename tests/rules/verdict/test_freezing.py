"""What the first trial freezes."""

from dataclasses import replace
from decimal import Decimal

import pytest

from campaign import ConflictError, Particulars
from campaign.rules.records.series import ObjectRecord
from campaign.rules.verdict import freezing
from campaign.stats.systems.spares import Arrangement
from tests.rules.cases import BUDGET, NINETY, PLAIN, judged


def test_the_requirement_is_frozen():
    freezing.refuse_new_requirement(PLAIN, replace(PLAIN))
    with pytest.raises(ConflictError, match="requirement cannot be changed"):
        freezing.refuse_new_requirement(PLAIN, BUDGET)


def test_what_a_trial_is_can_be_filled_in_but_not_changed():
    stated = Particulars(trial_definition="One start")
    freezing.refuse_new_particulars(Particulars(), stated)
    freezing.refuse_new_particulars(stated, replace(stated, system="Pump"))
    for other in (None, "Two starts"):
        with pytest.raises(ConflictError, match="definition of a trial cannot be changed"):
            freezing.refuse_new_particulars(stated, Particulars(trial_definition=other))


@pytest.mark.parametrize("change", [{"arrangement": Arrangement(copies=2)}, {"threat": Decimal("0.1")}])
def test_copies_and_threat_are_frozen(change):
    freezing.refuse_new_arrangement(ObjectRecord("pump"), ObjectRecord("pump"))
    with pytest.raises(ConflictError, match=r"copies, usage and threat of 'pump' cannot be changed"):
        freezing.refuse_new_arrangement(ObjectRecord("pump"), ObjectRecord("pump", **change))


def test_another_object_may_not_turn_a_late_failure_into_an_early_one():
    def add_an_object(text):
        budget = replace(NINETY, retests=1)  # 29 passes for one object, and 31 for two
        freezing.refuse_earlier_failures(judged(budget, text), judged(budget, text, ""))

    for text in ("." * 29, "x", "." * 31 + "x"):
        add_an_object(text)
    for text in ("." * 30 + "x", "." * 29 + "x|"):
        with pytest.raises(ConflictError, match="lengthen every series to 31 trials"):
            add_an_object(text)
