"""A sequential test, through the services. All data is invented."""

import pytest
from scipy.stats import beta

import campaign
from campaign import ConflictError, record_fix, status
from tests.kinds.campaigns import SEQUENTIAL, certified, log, start


@pytest.mark.parametrize(("failures", "accept_at"), [(0, 28), (1, 47), (2, 67)])
def test_it_accepts_when_the_likelihood_ratio_reaches_one_over_the_risk(store, failures, accept_at):
    start(store, **SEQUENTIAL)
    assert log(store, passes=accept_at - failures - 1, failures=failures).remaining == 1
    assert log(store, "pass").verdict == "accepted"
    bound, passes = status(store, "c").lower_bound, accept_at - failures
    assert bound**passes * (1 - bound) ** failures == pytest.approx(0.1 * 0.98**passes * 0.02**failures)
    assert 0.9 <= bound < beta.mean(passes, failures + 1e-9) and certified(store) == []


def test_only_the_totals_matter(store):
    start(store, **SEQUENTIAL)
    verdicts = [log(store, passes=p, failures=f).verdict for p, f in [(28, 0), (0, 1), (0, 3), (80, 0)]]
    assert verdicts == ["accepted", "in-progress", "failed", "accepted"]
    with pytest.raises(ConflictError, match="only a late failure"):
        campaign.waive_failure(store, "c", 29, reason="Overload")


def test_a_failed_series_stays_failed_and_its_later_passes_say_nothing_for_the_next(store):
    start(store, **SEQUENTIAL)
    log(store, "fail", count=2)
    record_fix(store, "c", "a", action="Rework")
    log(store, "pass", count=100, series=1)
    log(store, "pass", count=28)
    found = status(store, "c")
    assert found.overall_bound == pytest.approx(0.98 * 0.1 ** (1 / 28))
    assert (found.failed_series, found.retest_risk) == (1, pytest.approx(0.19))


@pytest.mark.parametrize(("passes", "failures"), [(0, 0), (20, 1)])
def test_next_gives_the_chance_of_reaching_the_accept_line_first(store, passes, failures):
    start(store, **SEQUENTIAL)
    if passes:
        log(store, passes=passes, failures=failures)
    undecided, accepted = {(passes, failures): 1.0}, 0.0
    while sum(undecided.values()) > 1e-9:
        moved = {}
        for (good, bad), chance in undecided.items():
            for state, step in (((good + 1, bad), 0.95), ((good, bad + 1), 0.05)):
                ratio = (0.98 / 0.9) ** state[0] * 0.2 ** state[1]
                accepted += chance * step * (ratio >= 10)
                if 0.1 < ratio < 10:
                    moved[state] = moved.get(state, 0) + chance * step
        undecided = moved
    assert campaign.next_steps(store, "c", assume=0.95).pass_probability == pytest.approx(accepted)
