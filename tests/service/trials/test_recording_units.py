"""Readings, running units, withdrawals and kept time, through the services and the API. All data is invented."""

from pathlib import Path

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import campaign
from campaign import ConflictError, InvalidInputError, TrialReading
from campaign.web.app import create_app
from tests.kinds.campaigns import LIFE, MTBF, certified, log, start
from tests.support import text_of

both_kinds = pytest.mark.parametrize("plan", [LIFE, MTBF], ids=["life", "mtbf"])


def times(store, name="c"):
    return {unit.serial: unit.time for unit in campaign.status(store, name, units=True).units}


def load(store, text, name="meter.csv"):
    Path(name).write_text(text)
    return campaign.import_trials(store, "c", name, reading=TrialReading(object="a", columns={"meter": "hours"}))


@both_kinds
def test_a_meter_earns_its_rise_and_starts_again_in_each_series(store, plan):
    start(store, **plan)
    assert "only sets the start" in log(store, "pass", serial="A", reading=5100).notes[0]
    log(store, "pass", serial="a", reading="5260,5")
    assert times(store) == {"A": 160.5}
    with pytest.raises(InvalidInputError, match=r"goes back from 5,260\.5 to 5,200"):
        log(store, "pass", serial="A", reading=5200)
    campaign.record_fix(store, "c", "a", action="Rework")
    with pytest.raises(InvalidInputError, match="goes back"):
        log(store, "pass", serial="A", reading=5100)
    with pytest.raises(InvalidInputError, match="goes back"):
        load(store, "serial,hours,result\nA,5100,pass\nA,5400,pass\n")
    for reading in (5300, 5400):
        log(store, "pass", serial="A", reading=reading)
    assert times(store) == {"A": 100} and campaign.check(store).intact


@both_kinds
def test_a_reading_that_was_mistyped_is_voided_and_the_meter_goes_on(store, plan):
    start(store, **plan)
    for reading in (100, 60000):
        log(store, "pass", serial="A", reading=reading)
    campaign.void_trials(store, "c", 2, reason="Typed 60000 for 600")
    log(store, "pass", serial="A", reading=600)
    assert times(store) == {"A": 500}


@pytest.mark.parametrize(
    ("plan", "details", "says"),
    [
        ({}, {"serial": "A", "reading": 5}, "life or MTBF test"),
        ({}, {"running": True}, "life or MTBF test"),
        (LIFE, {"reading": 5}, "one unit"),
        (LIFE, {"duration": 5, "withdrawn": True}, "one unit"),
        (LIFE, {"serial": "A", "reading": 5, "duration": 5}, "either"),
        (LIFE, {"serial": "A", "withdrawn": True}, "needs its duration"),
        (LIFE, {"serial": "A", "duration": 5, "running": True}, "no serial, lot, count or failure"),
        (MTBF, {"count": 2, "duration": 5, "running": True}, "no serial, lot, count or failure"),
    ],
)
def test_a_pass_that_does_not_fit_is_refused_and_a_failure_is_stored(store, plan, details, says):
    start(store, **plan)
    with pytest.raises(InvalidInputError, match=says):
        log(store, "pass", **details)
    details.pop("running", None)
    assert log(store, "fail", **details).failures


def test_the_reading_of_a_failure_with_no_serial_is_kept_and_earns_nothing(store):
    start(store, failures=3, **MTBF)
    for reading in (100, 5000):
        log(store, "fail", reading=reading)
    assert campaign.status(store, "c").objects[0].credit == 0
    assert campaign.history(store, "c").failures[1].note == "Meter reading: 5,000"


def test_running_units_get_one_entry_each_and_a_retry_adds_none(store):
    start(store, **LIFE)
    for serial in "ABCD":
        log(store, "pass", serial=serial, duration=100)
    log(store, "pass", serial="C", duration=150, withdrawn=True)
    campaign.void_trials(
        store, "c", log(store, "fail", serial="D", duration=170).last_trial, reason="Rig", keep_time=True
    )
    first, again = (log(store, "pass", running=True, duration=1000, id="day-2") for _ in range(2))
    assert (first.recorded, first.serials, again.repeated, again.serials) == (2, ("A", "B"), True, ("A", "B"))
    found = campaign.status(store, "c", units=True)
    # A and B share what C and D have left of the credit of 21.854.
    target = pytest.approx(500 * ((21.854345 - 0.3**2 - 0.34**2) / 2) ** 0.5)
    assert [(unit.serial, unit.time, unit.running, unit.failed, unit.target) for unit in found.units] == [
        ("A", 1000, True, False, target),
        ("B", 1000, True, False, target),
        ("C", 150, False, False, None),
        ("D", 170, False, False, None),
    ]


@both_kinds
def test_a_start_that_is_entered_late_does_not_count_the_durations_again(store, plan):
    start(store, **plan)
    log(store, "pass", serial="B", reading=1, at="2026-03-01")
    log(store, "pass", serial="A", duration=1400, at="2026-03-09")
    log(store, "pass", serial="A", reading=5000, at="2026-03-02")
    log(store, "pass", serial="A", reading=6400)
    assert times(store)["A"] == 1400 and campaign.check(store).intact


@both_kinds
def test_what_a_meter_gains_off_the_test_does_not_count(store, plan):
    start(store, **plan)
    for reading, withdrawn in ((5100, False), (5200, True), (7000, False), (7050, False)):
        log(store, "pass", serial="A", reading=reading, withdrawn=withdrawn)
    assert times(store) == {"A": 150} and campaign.check(store).intact


def test_a_unit_is_not_withdrawn_before_an_entry_of_it(store):
    start(store, **MTBF)
    log(store, "pass", serial="A", duration=550, at="2026-03-03 14:00")
    with pytest.raises(InvalidInputError, match="dated after this withdrawal"):
        log(store, "pass", serial="A", duration=1, withdrawn=True, at="2026-03-02")
    assert log(store, "pass", serial="A", duration=1, withdrawn=True, at="2026-03-03").recorded


def test_a_unit_is_not_withdrawn_at_less_than_its_total(store):
    start(store, **LIFE)
    log(store, "pass", serial="A", duration=3000)
    with pytest.raises(InvalidInputError, match="void it first"):
        log(store, "pass", serial="A", duration=300, withdrawn=True)


@pytest.mark.parametrize("outcome", ["pass", "fail"])
def test_an_id_that_comes_again_with_another_time_on_test_is_refused(store, outcome):
    start(store, failures=1, **MTBF)
    log(store, outcome, duration=100, id="1")
    assert log(store, outcome, duration=100, id="1").repeated
    with pytest.raises(ConflictError, match="another duration"):
        log(store, outcome, duration=300, id="1")
    Path("sheet.csv").write_text(f"id,hours,result\n1,300,{outcome}\n")
    with pytest.raises(InvalidInputError, match="another duration"):
        campaign.import_trials(store, "c", "sheet.csv", TrialReading(object="a"))


@both_kinds
@pytest.mark.parametrize("header", ["meter", "Hour meter", "Odometer (h)"])
def test_a_column_that_is_named_as_a_meter_is_not_taken_for_durations(store, plan, header):
    start(store, **plan)
    Path("sheet.csv").write_text(f"serial,{header},result\nA,5000,pass\nB,5000,pass\nA,5100,pass\nB,5100,pass\n")
    with pytest.raises(campaign.DoubtError) as refusal:
        campaign.import_trials(store, "c", "sheet.csv", TrialReading(object="a"))
    (meter,) = refusal.value.doubts[0].answers[0].settings
    campaign.import_trials(store, "c", "sheet.csv", TrialReading(object="a", columns={meter.key: meter.value}))
    assert times(store) == {"A": 100, "B": 100}


def test_only_a_timed_test_has_units_or_keeps_time(store):
    start(store)
    log(store, "fail")
    assert campaign.status(store, "c").units is None
    with pytest.raises(ConflictError, match="Only a life or MTBF test"):
        campaign.status(store, "c", units=True)
    with pytest.raises(InvalidInputError, match="life or MTBF test"):
        campaign.void_trials(store, "c", 1, reason="Rig", keep_time=True)


@pytest.mark.parametrize(("keep_time", "verdict"), [(True, "accepted"), (False, "in-progress")])
def test_a_void_can_keep_the_time_of_a_failure(store, keep_time, verdict):
    start(store, **MTBF)
    log(store, "fail", duration=1400)
    log(store, "pass", duration=500)
    with pytest.raises(ConflictError, match="is only for failures"):
        campaign.void_trials(store, "c", 1, through=2, reason="Rig", keep_time=True)
    found = campaign.void_trials(store, "c", 1, reason="Chamber fault", keep_time=keep_time)
    assert (found.verdict, found.trials, found.failures) == (verdict, 1, 0)
    assert campaign.history(store, "c").corrections[0].time_kept is keep_time
    assert not keep_time or certified(store) == ["voided-failure"]


def test_a_range_is_waived_whole_or_not_at_all(store):
    start(store, **MTBF)
    log(store, "fail", duration=1)
    campaign.record_fix(store, "c", "a", action="Rework")
    for outcome in ("pass", "fail", "pass", "fail"):
        log(store, outcome, duration=9000)
    with pytest.raises(ConflictError, match="Trial 1 counts against"):
        campaign.waive_failure(store, "c", 1, through=5, reason="Overload")
    assert campaign.waive_failure(store, "c", 2, through=5, reason="Overload").verdict == "accepted"
    with pytest.raises(ConflictError, match="already waived"):
        campaign.waive_failure(store, "c", 3, reason="Overload")
    assert campaign.certify(store, "c", by="QA").qualifications[1].text.startswith("2 failures were waived")


@both_kinds
def test_a_meter_runs_on_from_one_file_to_the_next(store, plan):
    start(store, **plan)
    first = "serial,hours,result\nP1,5100,pass\nP1,5260,pass\n"
    load(store, first)
    assert load(store, "serial,hours,result\nP1,5400,pass\nP1,5560,pass\n", "week-2.csv").imported == 2
    assert load(store, first + "P1,5400,pass\nP1,5560,pass\nP1,5600,pass\n", "all.csv").imported == 1
    with pytest.raises(InvalidInputError, match=r"line 2.*goes back"):
        load(store, "serial,hours,result\nP1,5500,pass\n", "slip.csv")
    assert times(store) == {"P1": 500}


def test_rises_that_an_earlier_release_stored_are_known_again(store):
    start(store, **MTBF)
    Path("old.csv").write_text("serial,hours,result\nP1,0,pass\nP1,160,pass\n")
    campaign.import_trials(store, "c", "old.csv", reading=TrialReading(object="a", columns={"duration": "hours"}))
    assert load(store, "serial,hours,result\nP1,5100,pass\nP1,5260,pass\nP1,5400,pass\n").imported == 1


@both_kinds
def test_a_table_of_readings_is_exported_with_the_times_that_they_stand_for(store, plan):
    start(store, **plan)
    load(store, "serial,hours,result\nP1,5100,pass\nP1,5260,pass\nP1,5400,pass\n")
    campaign.export(store, "c", "c.csv")
    campaign.create_campaign(store, "copy", risk=0.1, **{"reliability": 0.9} | plan)
    campaign.import_trials(store, "copy", "c.csv")
    assert times(store, "copy") == {"P1": 300} and "5260" in Path("c.csv").read_text("utf-8")


ENTRIES = st.lists(
    st.tuples(
        st.sampled_from(["pass"] * 4 + ["fail"]),
        st.sampled_from("AB"),
        st.sampled_from(["duration", "reading"]),
        st.integers(0, 900),
    ),
    max_size=8,
)


@pytest.mark.parametrize("plan", [LIFE, LIFE | {"units": 9, "failures": 1}, MTBF | {"failures": 2}])
@settings(max_examples=15, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(entries=ENTRIES)
def test_the_cached_counts_are_those_of_a_recount(tmp_path_factory, plan, entries):
    with campaign.Store(tmp_path_factory.mktemp("units") / "lab.db") as store:
        start(store, **plan)
        meter = 0
        for outcome, serial, field, number in entries:
            meter += number
            log(store, outcome, serial=serial, **{field: meter if field == "reading" else number})
        assert campaign.check(store).problems == ()


@pytest.mark.parametrize(
    ("plan", "headline"),
    [(LIFE, "Units 4 1,200 h each, with 0 failures"), (MTBF, "Time on test 5,200 h with 0 failures")],
)
def test_a_certificate_tells_of_units_and_time_and_counts_no_readings(store, plan, headline):
    start(store, **plan)
    for serial in "ABCD":
        log(store, "pass", serial=serial, duration=100)
    log(store, "pass", running=True, duration=1200)
    text = text_of(campaign.certify(store, "c", by="QA").document)
    assert headline in text and "8 trials" not in text and "8 passes" not in text


@pytest.mark.parametrize(
    ("plan", "entries", "units", "mean"),
    [
        (
            LIFE | {"acceleration": 2},
            [("pass", "A", 100), ("pass", "A", 400), ("pass", "B", 100), ("fail", "B", 250)],
            2,
            1300,
        ),
        (LIFE, [("pass", "A", 400), ("pass", "B", 100), ("fail", "B", None), ("pass", "B", 900)], 2, 500),
        (MTBF, [("pass", "A", 100), ("pass", "A", 400), ("pass", "B", 100), ("fail", "B", 250)], 2, 850),
        (MTBF, [("fail", "A", 100), ("pass", "A", 400), ("fail", "A", 100), ("pass", "A", 50)], 3, 325),
    ],
)
def test_life_data_has_one_life_for_each_unit_in_time_of_service(store, plan, entries, units, mean):
    start(store, **plan)
    for outcome, serial, duration in entries:
        log(store, outcome, serial=serial, duration=duration)
    found = campaign.life_of_object(store, "c", "a")
    assert (found.units, found.models.exponential.mean) == (units, pytest.approx(mean))


def test_a_rig_does_all_of_it_through_the_api(store):
    start(store, **MTBF)
    client, url = create_app(store).test_client(), "/api/v1/campaigns/c"
    bodies = [
        *({"serial": serial, "reading": 10} for serial in "ABC"),
        {"serial": "C", "reading": 20, "withdrawn": True},
        {"running": True, "reading": 110},
        {"outcome": "fail", "serial": "B", "reading": 150},
    ]
    for number, body in enumerate(bodies):
        assert (
            client.post(f"{url}/trials", json={"object": "a", "outcome": "pass", "id": number} | body).status_code
            == 201
        )
    refused = client.post(f"{url}/trials/7/void", json={"reason": "Chamber", "keep_time": "no"})
    assert (refused.status_code, refused.json["settings"]) == (400, ["keep_time"])
    assert client.post(f"{url}/trials/7/void", json={"reason": "Chamber", "keep_time": True}).json["failures"] == 0
    assert [unit["time"] for unit in client.get(f"{url}?units=true").json["units"]] == [100, 140, 10]


@pytest.mark.parametrize(("ticked", "credit"), [({"keep_time": "on"}, 1400), ({}, 0)])
def test_the_web_form_of_a_void_can_keep_the_time(store, ticked, credit):
    start(store, **MTBF)
    log(store, "fail", duration=1400)
    app = create_app(store)
    app.config["WTF_CSRF_ENABLED"] = False
    assert 'name="keep_time"' in app.test_client().get("/campaigns/c/void/1").text
    app.test_client().post("/campaigns/c/void/1", data={"reason": "Chamber", "nonce": "1", **ticked})
    found = campaign.status(store, "c")
    assert (found.failures, found.objects[0].credit) == (0, credit)
