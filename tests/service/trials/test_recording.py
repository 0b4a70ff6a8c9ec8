"""Order, batches, stale writers and fresh units. The campaign "c" needs 22 passes of each object."""

from pathlib import Path

import pytest

import campaign
from campaign import ConflictError, InvalidInputError, NotFoundError, log_trials, record_fix, status, waive_failure


def start(store, objects=("pump",), **plan):
    campaign.create_campaign(store, "c", 0.9, 0.1, objects=objects, **plan)


def upload(store, content, **reading):
    Path("log.csv").write_text(content)
    return campaign.import_trials(store, "c", "log.csv", campaign.TrialReading(**reading))


def test_backdated_passes_keep_their_date_and_count_after_the_failure(store):
    start(store)
    log_trials(store, "c", "pump", "fail", at="2026-03-05 10:00Z")
    logged = log_trials(store, "c", "pump", "pass", count=25, at="2026-03-04 10:00Z")
    assert (logged.state, logged.run) == ("failed", 0) and "counts as coming after the failure" in logged.notes[0]
    assert upload(store, "object,outcome,time\npump,pass,2026-03-03 10:00Z").verdict == "failed"
    record = campaign.history(store, "c")
    assert [row.at.day for row in record.trials] == [5, 4, 3]
    assert (record.series[0].first_at.day, record.failures[0].position) == (3, 1)


def test_passes_may_go_ahead_of_a_voided_failure(store):
    start(store)
    log_trials(store, "c", "pump", "fail", at="2026-03-09")
    campaign.void_trials(store, "c", 1, reason="Slip")
    assert log_trials(store, "c", "pump", "pass", count=22, at="2026-03-04").notes[0].startswith("The test is passed")
    assert log_trials(store, "c", "pump", "fail", at="2026-03-05").verdict == "on-hold"


def test_an_earlier_failure_does_not_push_a_stored_one_out_of_the_window(store):
    start(store, failures=1)
    log_trials(store, "c", "pump", "pass", count=37, at="2026-03-02")
    assert log_trials(store, "c", "pump", "fail", at="2026-03-03").verdict == "accepted"
    assert log_trials(store, "c", "pump", "fail", at="2026-03-01").verdict == "failed"


@pytest.fixture
def behind_a_fix(store):
    """Trial 24 is a failure that was entered after the fix and is dated before it."""
    start(store)
    log_trials(store, "c", "pump", "fail", at="2026-03-01 10:00")
    record_fix(store, "c", "pump", action="New seal", at="2026-03-02 12:00")
    log_trials(store, "c", "pump", "pass", count=22, at="2026-03-03")
    assert upload(store, "object,outcome,time\npump,fail,2026-03-02 09:00").verdict == "on-hold"
    return store


def test_a_failure_behind_a_fix_is_not_shown_as_cured_by_it(behind_a_fix):
    failures = campaign.history(behind_a_fix, "c").failures
    assert [(item.action, item.behind_a_fix) for item in failures] == [("New seal", False), (None, True)]
    assert [(step.action, step.hold) for step in campaign.next_steps(behind_a_fix, "c").steps] == [
        ("review", "uncovered")
    ]
    with pytest.raises(ConflictError, match="only a late failure"):
        waive_failure(behind_a_fix, "c", 1, reason="Covered")


@pytest.mark.parametrize("settle", [waive_failure, campaign.void_trials])
def test_a_waiver_or_a_void_lifts_that_hold(behind_a_fix, settle):
    assert settle(behind_a_fix, "c", 24, reason="Same cause").verdict == "accepted"


def test_a_new_fix_lifts_it_too_and_is_shown_as_its_answer(behind_a_fix):
    assert record_fix(behind_a_fix, "c", "pump", action="New shaft").verdict == "in-progress"
    assert campaign.history(behind_a_fix, "c").failures[1].action == "New shaft"


def test_a_file_may_bring_a_failure_with_its_own_fix(store):
    start(store)
    assert upload(store, "object,outcome,fix\npump,fail,Seal\n" + "pump,pass,\n" * 22).verdict == "accepted"


# With q = 1 − 0.1^(1/22) = 0.0994, two failures in N trials give p = 6·P(Binomial(N, q) ≥ 2): 0.059 for N = 2.
# Three give 12·P(Binomial(N, q) ≥ 3): 0.044 for N = 4, and 0.101 for N = 5.
@pytest.mark.parametrize(("passes", "failures", "waivable"), [(0, 1, True), (0, 2, True), (1, 3, False), (2, 3, True)])
def test_late_failures_that_contradict_the_claim_cannot_be_waived(store, passes, failures, waivable):
    start(store)
    log_trials(store, "c", "pump", "pass", count=22 + passes)
    logged = log_trials(store, "c", "pump", "fail", count=failures)
    assert (logged.verdict, logged.waivable, "waiver" in logged.message) == ("on-hold", waivable, waivable)
    if waivable:
        waive_failure(store, "c", logged.last_trial, reason="Overload")
    else:
        with pytest.raises(ConflictError, match=r"3 failures of .* after its series passed"):
            waive_failure(store, "c", logged.last_trial, reason="Overload")


def test_a_batch_puts_its_failures_first_and_can_be_retried(store):
    start(store)
    log_trials(store, "c", "pump", "pass", count=3)
    logged = log_trials(store, "c", "pump", passes=44, failures=1, id="lot-7")
    assert (logged.recorded, logged.run, logged.verdict) == (45, 3, "failed")
    assert log_trials(store, "c", "pump", passes=44, failures=1, id="lot-7").repeated
    with pytest.raises(ConflictError, match="44 passes and 1 failure"):
        log_trials(store, "c", "pump", passes=43, failures=1, id="lot-7")


@pytest.mark.parametrize("given", [{}, {"outcome": "pass", "passes": 2}, {"passes": 0}, {"passes": 2, "count": 2}])
def test_a_request_is_an_outcome_or_a_batch(pumps, given):
    with pytest.raises(InvalidInputError, match="batch"):
        log_trials(pumps, "c", "pump", **given)


@pytest.mark.parametrize(
    ("rows", "order", "run"),
    [
        (["pass,29,2026-03-01", "fail,1,2026-03-01"], None, 0),
        (["pass,29,2026-03-01", "fail,1,2026-03-01"], "oldest-first", 29),
        (["pass,9,2026-03-01", "pass,20,2026-03-02", "fail,1,2026-03-02"], None, 9),
        (["pass,1,2026-03-01", "fail,1,2026-03-01"], None, 1),
    ],
)
def test_summary_rows_of_one_time_put_failures_first(store, rows, order, run):
    start(store)
    result = upload(store, "\n".join(["outcome,count,date", *rows]), object="pump", order=order)
    assert result.status.objects[0].run == run


def test_a_stale_result_goes_to_its_own_series_and_a_stale_fix_is_refused(store):
    start(store)
    record_fix(store, "c", "pump", action="Rework", series=1)
    logged = log_trials(store, "c", "pump", "pass", series=1)
    assert (logged.logged_series, logged.run) == (1, 0) and "has closed the series" in logged.notes[0]
    assert log_trials(store, "c", "pump", "fail", series=1).verdict == "on-hold"
    with pytest.raises(ConflictError, match="its current series is 2"):
        record_fix(store, "c", "pump", action="Rework", series=1)
    with pytest.raises(NotFoundError, match="no series 3"):
        log_trials(store, "c", "pump", "pass", series=3)


@pytest.mark.parametrize("close", ["fix", "remove", "import"])
def test_a_series_that_failed_on_a_shared_allowance_stays_failed_until_its_failure_is_voided(store, close):
    start(store, ["a", "b"], failures=1)
    log_trials(store, "c", "b", "fail")
    if close == "import":
        upload(store, "object,outcome,fix\na,fail,Rework")
    else:
        log_trials(store, "c", "a", "fail")
        closing = {"fix": (record_fix, "action"), "remove": (campaign.remove_object, "reason")}
        closing[close][0](store, "c", "a", **{closing[close][1]: "Because"})
    assert status(store, "c").failed_series == 1
    assert campaign.void_trials(store, "c", 1, reason="Slip").failed_series == 1
    assert campaign.void_trials(store, "c", 2, reason="Slip").failed_series == 0


def test_an_imported_fix_within_the_allowance_closes_no_failed_series(store):
    start(store, ["a", "b"], failures=1)
    assert upload(store, "object,outcome,fix\na,fail,Rework\nb,fail,").status.failed_series == 0


def test_no_object_is_added_that_would_make_a_late_failure_early(store):
    start(store, retests=1)
    log_trials(store, "c", "pump", "pass", count=29)
    log_trials(store, "c", "pump", "fail")
    with pytest.raises(ConflictError, match="to 31 trials"):
        campaign.add_objects(store, "c", ["valve"])
    Path("log.csv").write_text("object,outcome\nvalve,pass")
    with pytest.raises(ConflictError, match="to 31 trials"):
        campaign.import_trials(store, "c", "log.csv", add_objects=True)


def test_an_objects_first_trial_freezes_its_threat(pumps):
    campaign.add_objects(pumps, "c", ["pump", "valve"], threat=0.02)
    log_trials(pumps, "c", "pump", "pass")
    campaign.add_objects(pumps, "c", ["valve"], threat=0.01)
    with pytest.raises(ConflictError, match="cannot be changed after"):
        campaign.add_objects(pumps, "c", ["pump"], threat=0.01)


def test_fresh_units_count_once_in_a_series(store):
    start(store, fresh_units=True)
    runs = [log_trials(store, "c", "pump", "pass", serial=serial, count=2).run for serial in ("S1", "s1", "07", "7")]
    assert (runs, status(store, "c").trials) == ([1, 1, 2, 2], 8)
    assert upload(store, "object,outcome,serial\npump,pass,S1\npump,pass,S2\npump,pass,S2").status.objects[0].run == 3
    assert campaign.void_trials(store, "c", 1, through=2, reason="Wrong label").objects[0].run == 3
    assert log_trials(store, "c", "pump", "fail").state == "failed"
    record_fix(store, "c", "pump", action="Rework")
    assert log_trials(store, "c", "pump", "pass", serial="S1").run == 1
    assert campaign.check(store).intact


def test_a_pass_of_a_fresh_unit_needs_its_serial(store):
    start(store, fresh_units=True)
    with pytest.raises(InvalidInputError, match="serial"):
        log_trials(store, "c", "pump", "pass")
    with pytest.raises(InvalidInputError, match=r"line 3: .* serial"):
        upload(store, "object,outcome,serial\npump,fail,\npump,pass,\n")


def test_a_plan_with_two_risks_follows_its_objects_until_the_first_trial(store):
    campaign.create_campaign(store, "c", 0.8, 0.1, good=0.9, producer_risk=0.1, objects=["a"])
    assert status(store, "c").objects[0].required == 86
    grown = campaign.add_objects(store, "c", list("bcdefghij"))
    assert (grown.objects[0].required, grown.requirement.failures, grown.warnings) == (98, 14, ())
    log_trials(store, "c", "a", "pass")
    grown = campaign.add_objects(store, "c", map(str, range(30)))
    assert grown.requirement.failures == 14 and "good design may fail" in grown.warnings[0]


def test_voiding_passes_cannot_get_contradicting_failures_waived(store):
    start(store)
    log_trials(store, "c", "pump", "pass", count=522)
    for _ in range(3):
        waive_failure(store, "c", log_trials(store, "c", "pump", "fail").last_trial, reason="A fluke")
    assert campaign.void_trials(store, "c", 23, through=522, reason="Typed twice").objects[0].hold == "contradicted"


def test_a_retry_of_a_voided_trial_says_that_it_does_not_count(pumps):
    campaign.void_trials(pumps, "c", log_trials(pumps, "c", "pump", "fail", id="F1").last_trial, reason="Slip")
    assert "been voided" in log_trials(pumps, "c", "pump", "fail", id="F1").notes[-1]
