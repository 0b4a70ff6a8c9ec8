"""The overall bound keeps its risk in physical labs, for every kind of plan. All data is invented."""

import numpy as np
import pytest

import campaign
from campaign import PlanKind
from campaign.rules.verdict import plain_count
from tests.lab.books import DatabaseBook, RulesBook
from tests.lab.labs import LABS, RISK
from tests.support import margin

# A campaign through the pure rules costs about this many times less than one through the services.
CHEAPER = 10


@pytest.fixture
def store():
    """On SQLite alone, since these tests are about the rules and make thousands of writes."""
    with campaign.Store("lab.db") as made:
        yield made


def share_overstated(lab, campaigns):
    random = np.random.default_rng(20)
    results = [result for _ in range(campaigns) if (result := lab.play(RulesBook(lab.plan, lab.names), random))]
    assert len(results) > campaigns / 25, "a lab that is hardly ever accepted shows nothing"
    return sum(overstates for _, overstates in results) / campaigns


def test_every_kind_of_plan_has_a_lab():
    assert {RulesBook(lab.plan, lab.names).terms.kind for lab in LABS.values()} == set(PlanKind)


@pytest.mark.simulation
@pytest.mark.parametrize("name", LABS)
def test_the_overall_bound_overstates_no_more_often_than_the_risk(name, campaigns):
    share = share_overstated(LABS[name], CHEAPER * campaigns)
    print(f"Overstated in {share:.1%} of {CHEAPER * campaigns:,} campaigns")
    assert share <= RISK + margin(RISK, CHEAPER * campaigns)


@pytest.mark.simulation
@pytest.mark.parametrize("name", ["run, sorted", "life, read at the end", "MTBF, hours first", "values, sorted"])
def test_the_labs_beat_rules_that_have_no_cap(name, monkeypatch):
    monkeypatch.setattr(plain_count, "capped", lambda bound, *_: bound)
    assert share_overstated(LABS[name], 100) > RISK + margin(RISK, 100)


@pytest.mark.simulation
@pytest.mark.parametrize("name", ["run, sorted, a poor design", "values, sorted, a poor design"])
def test_the_labs_beat_a_cap_that_takes_every_attempt_at_the_full_risk(name, monkeypatch):
    monkeypatch.setattr(plain_count, "risk_of_count", lambda judgement, _: judgement.terms.risk)
    assert share_overstated(LABS[name], 700) > RISK + margin(RISK, 700)


@pytest.mark.parametrize("name", LABS)
def test_the_services_agree_with_the_pure_rules(store, name):
    lab = LABS[name]
    for seed in range(2):
        books = RulesBook(lab.plan, lab.names), DatabaseBook(store, str(seed), lab.plan, lab.names)
        for book in books:
            lab.play(book, np.random.default_rng(seed), most_rounds=3)
        pure, stored = (book.status() for book in books)
        assert (stored.verdict, stored.bounds, stored.objects) == (pure.verdict, pure.bounds, pure.objects)
    assert campaign.check(store).intact


@pytest.mark.parametrize("name", ["run, in order", "fixed life, read at the end", "MTBF, in order", "values, in order"])
def test_a_lab_that_starts_a_new_campaign_when_it_fails_is_told_on(store, name):
    lab, random, attempts = LABS[name], np.random.default_rng(3), 0
    while not lab.play(DatabaseBook(store, str(attempts), lab.plan, lab.names), random, most_rounds=1) or not attempts:
        attempts += 1
    assert "earlier-campaign" in [item.kind for item in campaign.certify(store, str(attempts), by="QA").qualifications]
