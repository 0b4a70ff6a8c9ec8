"""Ordinary logs that could be misread into acceptance, or out of a failure. The campaign needs 22 passes."""

from pathlib import Path

import pytest

import campaign
from campaign import ConflictError, InvalidInputError


def said(result):
    return " ".join(result.notes)


def dated(*rows, header="outcome"):
    return "\n".join([f"object,date,{header}", *(f"pump,2026-03-01,{row}" for row in rows)])


@pytest.mark.parametrize(
    "text", ["none", "N/A", "n.a.", "-", "?", "TBD", "No", "Pending parts", "not fixed", "No fault found", "0"]
)
def test_a_placeholder_is_no_fix(load, text):
    result = load(dated(f"fail,{text}", *[f"pass,{text}"] * 22, header="outcome,fix"))
    assert (result.fixes, result.verdict) == (0, "failed")
    assert f"not counted as fixes: '{text}'" in said(result)


@pytest.mark.parametrize("text", ["Nozzle replaced", "Open the vent first", "No. 2 seal replaced", "Notched the arm"])
def test_a_fix_is_named_in_the_summary(load, text):
    result = load(dated(f"fail,{text}", *["pass,"] * 22, header="outcome,fix"))
    assert (result.fixes, result.verdict) == (1, "accepted")
    assert text in said(result)


def test_a_second_failure_on_one_day_is_not_taken_for_the_first(load):
    morning, afternoon = dated("fail,Seal", header="outcome,fix"), dated(*["pass"] * 5, "fail", *["pass"] * 22)
    load(morning)
    result = load(afternoon)
    assert (result.failures, result.verdict) == (1, "failed")
    assert load(morning).imported == load(afternoon).imported == 0
    assert load(afternoon.replace("-01,", "-01 00:00,")).imported == 0


def test_a_row_out_of_order_is_pointed_out(load):
    rows = ["09:00,pass", "10:00,pass", "11:00,pass", "1:30,fail", "14:00,pass"]
    assert "out of order from line 5" in said(load(dated(*rows, header="time,outcome"), dry_run=True))
    assert "out of order" not in said(load(dated(*rows[:3], header="time,outcome")))


def test_object_is_no_filter(load, store):
    campaign.add_objects(store, "c", ["pump", "valve"])
    with pytest.raises(InvalidInputError, match="'Unit' names 'valve'"):
        load("Unit,Result\npump,OK\nValve,OK\n", object="pump")
    assert load("Unit,Result\nSN-1,OK\n", object="pump", dry_run=True).imported == 1
    assert load("Unit,Result\nvalve,OK\n", object="pump", columns={"object": ""}).imported == 1


@pytest.mark.parametrize("detail", ["serial", "id"])
def test_a_spreadsheet_may_drop_seconds_and_zeros(load, detail):
    header = f"time,outcome,{detail}"
    load(dated("09:00:10,pass,0061", "09:00:50,pass,0062", "09:01:30,fail,0063", header=header))
    result = load(dated("9:00,pass,61", "9:00,pass,62", "9:01,fail,63", "9:02,pass,64", header=header))
    assert (result.imported, result.duplicates, result.failures) == (1, 3, 0)


def test_trials_seconds_apart_are_separate(load):
    for time in ("09:00:00", "09:00:10", "09:00:20"):
        assert load(dated(f"{time},pass", header="time,outcome")).imported == 1


@pytest.mark.parametrize(
    "content",
    [
        dated('pass,"', "fail,leak", 'pass,"', header="outcome,note"),
        dated('",pass', "A,fail", '",pass', "B,pass", header="serial,outcome"),
        'object,outcome\n",fail\n",pass\n',
    ],
)
def test_ditto_marks_do_not_swallow_rows(load, content):
    with pytest.raises(InvalidInputError, match="line 2: A cell with only a quote"):
        load(content)


@pytest.mark.parametrize("first", ["batch", "serial"])
def test_a_row_of_totals_is_refused(load, first):
    with pytest.raises(InvalidInputError, match="line 4: This looks like a row of totals"):
        load(f"{first},result,count\nA,pass,3\nB,pass,3\nTotal:,pass,6\n", object="pump")


def test_unused_columns_are_named_with_any_failure_in_them(load):
    log = dated("OK,OK,F", "NOK,FAIL,F", "OK,FAIL,F", header="status,Leak test,Scale")
    notes = said(load(log, columns={"outcome": "status"}))
    assert "Columns not used: 'Leak test' and 'Scale'" in notes
    assert "Line 4 was read as a pass, but its unused column 'Leak test' says 'FAIL'" in notes
    assert "column 'Scale'" not in notes


def test_a_pass_corrected_to_a_failure_is_pointed_out(load):
    load(dated("pass,S1", "pass,S2", header="outcome,serial"))
    grown = load(dated("pass,S1", "pass,S2", "fail,S2", header="outcome,serial"), dry_run=True)
    assert "void the old pass" not in said(grown)
    assert "void the old pass" in said(load(dated("fail,S1", "pass,S2", header="outcome,serial")))


def test_rows_that_may_have_been_typed_in_are_pointed_out(load, store):
    campaign.add_objects(store, "c", ["pump"])
    campaign.log_trials(store, "c", "pump", "pass", at="2026-03-01")
    assert "void one copy" not in said(load(dated("pass").replace("03-01", "03-02"), dry_run=True))
    assert "void one copy" in said(load(dated("pass")))


def test_reports_that_may_be_parts_of_one_run_are_pointed_out(load, store):
    for file, (test, seconds) in {"a.xml": ("a", 1), "again.xml": ("a", 2), "b.xml": ("b", 1)}.items():
        Path(file).write_text(f'<testsuite name="s"><testcase name="{test}" time="{seconds}"/></testsuite>')
    per_run = campaign.TrialReading(per="run", object="build")
    assert "one run" not in said(campaign.import_trials(store, "c", ["a.xml", "again.xml"], per_run, dry_run=True))
    assert "one run" in said(campaign.import_trials(store, "c", ["a.xml", "b.xml"], per_run))


def test_a_json_export_is_sent_to_restore(load, store):
    campaign.export(store, "c", "c.json")
    with pytest.raises(InvalidInputError, match=r"`restore\(\)`"):
        campaign.import_trials(store, "c", "c.json")


def test_a_reused_id_does_not_hide_another_failure(load, store):
    campaign.add_objects(store, "c", ["pump"])
    first = {"id": "1", "serial": "A", "at": "2026-03-01 10:00"}
    campaign.log_trials(store, "c", "pump", "fail", **first)
    assert campaign.log_trials(store, "c", "pump", "fail", **first).repeated
    for change in ({"serial": "B"}, {"at": "2026-03-01 10:01"}, {"at": "2026-03-02"}):
        with pytest.raises(ConflictError, match="another time or serial"):
            campaign.log_trials(store, "c", "pump", "fail", **first | change)


def test_a_reprint_says_when_it_is_out_of_date(load, store):
    load(dated(*["pass"] * 22))
    campaign.certify(store, "c", by="Quality lead")
    assert campaign.reprint(store, "c").outdated_by == ()
    campaign.log_trials(store, "c", "pump", "fail")
    assert campaign.reprint(store, "c").outdated_by == ("a failure was recorded", "the verdict is now on-hold")
