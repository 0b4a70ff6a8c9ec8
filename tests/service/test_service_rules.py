"""The rules of a campaign, one by one."""

from datetime import UTC, datetime, timedelta

import pytest

import campaign
from campaign import ConflictError, InvalidInputError, NotFoundError, Particulars, log_trials, record_fix


def pump(store):
    return campaign.status(store, "c").objects[0]


def test_one_trial_short_is_not_accepted(pumps):
    log_trials(pumps, "c", "pump", "pass", count=22)
    assert log_trials(pumps, "c", "valve", "pass", count=21).verdict == "in-progress"
    assert log_trials(pumps, "c", "valve", "pass").verdict == "accepted"


def test_a_campaign_with_no_objects_is_in_progress(store):
    assert campaign.create_campaign(store, "c", 0.9, 0.1).verdict == "in-progress"


def test_passes_after_a_failure_are_stored_and_do_not_lengthen_the_run(pumps):
    log_trials(pumps, "c", "pump", "fail")
    assert "does not count" in log_trials(pumps, "c", "pump", "pass", count=30).notes[0]
    assert (pump(pumps).state, pump(pumps).run, pump(pumps).trials, pump(pumps).remaining) == ("failed", 0, 31, 22)


def test_a_design_change_starts_from_zero(accepted):
    assert record_fix(accepted, "c", "pump", action="New impeller").remaining == 22
    assert campaign.status(accepted, "c").retest_risk == 0.1


def test_a_waiver_lapses_when_a_void_makes_its_failure_early(accepted):
    late = log_trials(accepted, "c", "pump", "fail")
    assert (late.verdict, late.state) == ("on-hold", "passed")
    assert campaign.waive_failure(accepted, "c", late.last_trial, reason="Overload").verdict == "accepted"
    assert campaign.void_trials(accepted, "c", 5, reason="Typed twice").verdict == "failed"


def test_a_trial_dated_before_a_fix_joins_the_series_before_it(pumps):
    record_fix(pumps, "c", "pump", action="Rework", at="2026-03-05 12:00")
    logged = log_trials(pumps, "c", "pump", "pass", count=22, at="2026-03-05 11:59")
    assert (logged.logged_series, logged.run) == (1, 0)
    assert "series 1" in logged.notes[0]


def test_a_bare_date_on_the_day_of_a_fix_follows_the_fix(pumps):
    log_trials(pumps, "c", "pump", "fail", at="2026-03-05 10:00")
    record_fix(pumps, "c", "pump", action="Rework", at="2026-03-05")
    assert log_trials(pumps, "c", "pump", "pass", at="2026-03-05").logged_series == 2
    assert log_trials(pumps, "c", "pump", "pass", at="2026-03-04").logged_series == 1


def test_a_bare_date_does_not_put_passes_before_that_days_failure(pumps):
    log_trials(pumps, "c", "pump", "fail", at="2026-03-05 10:00")
    assert log_trials(pumps, "c", "pump", "pass", count=22, at="2026-03-05").state == "failed"


def test_an_entry_with_no_time_goes_last_whatever_the_clocks_say(pumps):
    log_trials(pumps, "c", "pump", "fail", at=datetime.now(UTC) + timedelta(hours=20))
    assert log_trials(pumps, "c", "pump", "pass").run == 0
    record_fix(pumps, "c", "pump", action="Rework")
    assert log_trials(pumps, "c", "pump", "pass").run == 1


def test_a_date_over_a_day_ahead_is_refused(pumps):
    with pytest.raises(InvalidInputError, match="in the future"):
        log_trials(pumps, "c", "pump", "pass", at=datetime.now(UTC) + timedelta(hours=25))


def test_the_first_trial_freezes_the_requirement_even_if_voided(pumps):
    assert campaign.amend_campaign(pumps, "c", 0.95, 0.1).objects[0].required == 45
    log_trials(pumps, "c", "pump", "fail")
    campaign.void_trials(pumps, "c", 1, reason="Slip")
    with pytest.raises(ConflictError, match="cannot be changed after"):
        campaign.amend_campaign(pumps, "c", 0.5, 0.1)


def test_what_a_trial_is_can_be_filled_in_later_but_not_rewritten(accepted):
    campaign.amend_campaign(accepted, "c", particulars=Particulars(trial_definition="One start"))
    with pytest.raises(ConflictError, match="cannot be changed after"):
        campaign.amend_campaign(accepted, "c", particulars=Particulars(trial_definition="Ten starts"))


def test_removing_and_adding_an_object_does_not_shed_its_failure(accepted):
    campaign.add_objects(accepted, "c", ["hose"])
    log_trials(accepted, "c", "hose", "fail")
    removed = campaign.remove_object(accepted, "c", "hose", reason="Dropped")
    assert (removed.verdict, removed.failures, removed.failed_series) == ("accepted", 1, 1)
    assert removed.retest_risk > 0.2
    assert campaign.add_objects(accepted, "c", ["HOSE"]).verdict == "failed"


def test_a_count_of_a_billion_is_one_row_with_trials_that_can_be_voided_singly(pumps):
    assert log_trials(pumps, "c", "pump", "pass", count=10**9).last_trial == 10**9
    assert campaign.void_trials(pumps, "c", 500, reason="Slip").trials == 10**9 - 1
    assert [(row.count, row.voided) for row in campaign.history(pumps, "c").trials] == [(10**9, 1)]


def test_next_lists_fixes_then_reviews_then_tests(accepted):
    campaign.add_objects(accepted, "c", ["hose", "seal"])
    log_trials(accepted, "c", "seal", "fail")
    log_trials(accepted, "c", "valve", "fail")
    log_trials(accepted, "c", "hose", "pass", count=20)
    found = campaign.next_steps(accepted, "c", assume=0.5)
    assert [(step.object, step.action, step.trials) for step in found.steps] == [
        ("seal", "fix", 22),
        ("valve", "review", 0),
        ("hose", "test", 2),
    ]
    assert found.pass_probability == pytest.approx(0.5**24)
    assert found.expected_trials == pytest.approx(sum(0.5**passed for passed in range(22)) + 1.5)


def test_history_joins_each_failure_to_its_cause_and_fix(pumps):
    log_trials(pumps, "c", "valve", "pass", count=7)
    log_trials(pumps, "c", "valve", "fail", mode="Leak")
    record_fix(pumps, "c", "valve", action="New seal", cause="Swelling")
    (failure,) = campaign.history(pumps, "c", "valve").failures
    assert (failure.position, failure.mode, failure.cause, failure.action) == (8, "Leak", "Swelling", "New seal")
    assert campaign.history(pumps, "c", "pump").failures == ()


@pytest.mark.parametrize(
    ("mistake", "error", "says"),
    [
        (lambda store: log_trials(store, "c", "pmup", "pass"), NotFoundError, "Did you mean 'pump'"),
        (lambda store: log_trials(store, "d", "pump", "pass"), NotFoundError, "'c'"),
        (lambda store: log_trials(store, "c", "pump", "maybe"), InvalidInputError, "maybe"),
        (lambda store: log_trials(store, "c", "pump", "pass", count=0), InvalidInputError, "count"),
        (lambda store: log_trials(store, "c", "pump", "pass", duration="nan"), InvalidInputError, "duration"),
        (lambda store: record_fix(store, "c", "pump", action=" "), InvalidInputError, "action"),
        (lambda store: record_fix(store, "c", "pump", action="x", at="2020-01-01"), ConflictError, "last trial"),
        (lambda store: campaign.add_objects(store, "c", ["hose", "PUMP"]), ConflictError, "already"),
        (lambda store: campaign.void_trials(store, "c", 45, reason="x"), NotFoundError, "45"),
        (lambda store: campaign.waive_failure(store, "c", 3, reason="x"), ConflictError, "pass"),
        (lambda store: campaign.create_campaign(store, " C ", 0.5, 0.5), ConflictError, "exists"),
    ],
)
def test_a_refusal_names_the_cause_and_changes_nothing(accepted, mistake, error, says):
    before = campaign.history(accepted, "c")
    with pytest.raises(error, match=says):
        mistake(accepted)
    assert campaign.history(accepted, "c") == before
