"""Order, duplicates and fixes."""

import time
from pathlib import Path

import pytest

import campaign
from campaign import InvalidInputError


def log(*rows, header="date,outcome"):
    return "\n".join([f"object,{header}", *(f"pump,{row}" for row in rows)])


def series(store):
    return [(item.trials, item.run) for item in campaign.history(store, "c").series]


def test_a_newest_first_file_with_tied_dates_is_read_from_the_bottom(load, store):
    load(log("2026-03-02,pass", "2026-03-02,pass", "2026-03-02,fail", "2026-03-01,pass"))
    assert series(store) == [(4, 1)]


def test_an_unsorted_file_is_ordered_by_time_and_split_at_its_fixes(load, store):
    load(
        log("2026-03-04,pass", "2026-03-01,pass", "2026-03-03,fail", "2026-03-05,pass", "2026-03-02,pass"),
        fixed_after_failure="Rework",
    )
    assert series(store) == [(3, 2), (2, 2)]


def test_a_bare_date_does_not_move_a_pass_before_the_failure_above_it(load, store):
    load(log("2026-03-01 10:00,fail", "2026-03-01,pass"))
    assert series(store) == [(2, 0)]


def test_an_empty_date_takes_its_neighbours(load, store):
    result = load(log(",pass", "2026-03-01,pass", ",fail", "2026-03-02,pass"))
    assert "neighbouring row: 2" in result.notes[0]
    assert series(store) == [(4, 2)]


def test_a_fix_follows_its_row_even_on_the_same_day(load, store):
    rows = ["2026-03-01,pass,", "2026-03-01,fail,New seal", "2026-03-01,pass,", "2026-03-02,,New motor"]
    content = log(*rows, header="date,outcome,fix")
    assert (load(content).fixes, load(content).fixes) == (2, 0)
    assert series(store) == [(2, 1), (1, 1), (0, 0)]


def test_a_fix_written_in_later_is_recorded(load, store):
    load(log("2026-03-01,fail,", header="date,outcome,fix"))
    result = load(log("2026-03-01,fail,New seal", "2026-03-02,pass,", header="date,outcome,fix"))
    assert (result.duplicates, result.fixes, series(store)) == (1, 1, [(1, 0), (1, 1)])


def test_a_fix_cannot_be_slipped_in_before_recorded_trials(load):
    load(log("2026-03-05,pass"))
    with pytest.raises(InvalidInputError, match="line 2: This row's fix is dated before"):
        load(log("2026-03-01,fail"), fixed_after_failure="Rework")


def test_counted_failures_are_single_trials_each_with_its_fix(load, store):
    load(
        log("pass,10", "fail,2", "fail,0", "pass,3", header="outcome,count"),
        fixed_after_failure="Rework",
        order="oldest-first",
    )
    assert series(store) == [(11, 10), (1, 0), (3, 3)]


def test_the_same_rows_add_nothing_in_another_file_encoding_or_zone(load, monkeypatch):
    content = log("2026-03-01 09:00,pass,", "2026-03-01 10:00,fail,", header="time,outcome,note")
    load(content, fixed_after_failure="Rework")
    monkeypatch.setenv("TZ", "EST5")
    time.tzset()
    edited = content.replace("pass,", "OK,checked").replace(",", ";").encode("utf-16")
    result = load(edited, "copy.csv", fixed_after_failure="Rework")
    assert (result.imported, result.fixes, result.duplicates) == (0, 0, 2)
    assert "`again=True`" in result.notes[0]


def test_a_log_that_grew_adds_only_its_new_rows_even_after_again(load):
    assert load(log(*["pass"] * 3, header="outcome")).imported == 3
    assert load(log(*["pass"] * 3, header="outcome"), again=True).imported == 3
    assert load(log(*["pass"] * 5, header="outcome")).imported == 2


@pytest.mark.parametrize(
    ("first", "second"),
    [
        (("time,outcome", "2026-03-01 09:00,pass"), ("time,outcome,serial,id", "2026-03-01 09:00,pass,S1,1")),
        (("time,outcome,serial,id", "2026-03-01 09:00,pass,S1,1"), ("time,outcome", "2026-03-01 09:00,pass")),
        (("outcome,serial,tester", "pass,S1,"), ("outcome,serial,tester", "pass,S1,bench-2")),
        (
            ("time,outcome,duration", "2026-03-01 09:00,pass,1.2345"),
            ("time,outcome,duration", "2026-03-01 09:00,pass,1.2"),
        ),
    ],
)
def test_a_pass_is_not_counted_again_when_its_details_come_or_go(load, first, second):
    load(log(first[1], header=first[0]))
    assert load(log(second[1], header=second[0])).imported == 0


def test_two_benches_at_the_same_time_are_separate_evidence(load):
    for bench in ("bench-1", "bench-2"):
        assert load(log(f"2026-03-01 09:00,pass,{bench}", header="time,outcome,operator")).imported == 1


def test_another_undated_files_failure_is_not_taken_for_a_known_one(load):
    load(log("pass", "pass", "fail", header="outcome"))
    assert load(log("fail", header="outcome")).failures == 1


@pytest.mark.parametrize("header", ["outcome,serial", "outcome,id"])
def test_one_file_named_twice_counts_once(load, store, header):
    Path("a.csv").write_text(log("pass,1", "pass,2", header=header))
    result = campaign.import_trials(store, "c", ["a.csv", "a.csv"])
    assert (result.imported, result.duplicates) == (2, 2)


def test_files_are_taken_oldest_first_and_one_bad_file_stops_them_all(load, store):
    for name, row in {"new.csv": "2026-03-02,pass", "old.csv": "2026-03-01,fail", "bad.csv": "2026-03-03,eh"}.items():
        Path(name).write_text(log(row))
    with pytest.raises(InvalidInputError, match=r"bad\.csv"):
        campaign.import_trials(store, "c", ["new.csv", "bad.csv"])
    campaign.import_trials(store, "c", ["new.csv", "old.csv"], fixed_after_failure="Rework")
    assert series(store) == [(1, 0), (1, 1)]


def test_a_file_read_again_with_other_options_is_not_counted_twice(load):
    load(log("03/04/2026,pass"), date_order="dmy")
    with pytest.raises(InvalidInputError, match="count twice"):
        load(log("03/04/2026,pass"), date_order="mdy")


def test_an_id_identifies_a_trial(load):
    assert load(log("7,pass", "07,pass", "7,pass", header="id,outcome")).imported == 2
    assert load(log("7,pass", "8,pass", header="id,outcome")).imported == 1
    for rows in (["7,fail"], ["9,pass", "9,fail"]):
        with pytest.raises(InvalidInputError, match="conflicts"):
            load(log(*rows, header="id,outcome"))


def test_unknown_objects_need_consent_once_the_campaign_has_some(load):
    load("object,outcome\npump,pass")
    with pytest.raises(campaign.NotFoundError, match=r"Did you mean 'pump'.*`add_objects=True`"):
        load("object,outcome\npmup,pass")
    assert load("object,outcome\nvalve,pass", add_objects=True).added_objects == ("valve",)


def test_a_dry_run_explains_and_stores_nothing(load, store):
    result = load("Unit,Result\npump,OK\npump,NG\n", dry_run=True)
    assert (result.verdict_before, result.verdict) == ("in-progress", "failed")
    assert result.files[0].columns == {"object": "'Unit'", "outcome": "'Result'"}
    assert result.files[0].words == {"OK": ("pass", 1), "NG": ("fail", 1)}
    assert series(store) == []


@pytest.mark.parametrize("add_objects", [False, True])
def test_an_import_of_trials_only_cannot_add_objects(load, store, add_objects):
    with pytest.raises(campaign.ConflictError, match="only an engineer may do"):
        load("object,outcome\npump,pass", trials_only=True, add_objects=add_objects)
    assert series(store) == []


def test_an_import_of_trials_only_takes_trials_but_no_fix_or_further_object(load, store):
    campaign.add_objects(store, "c", ["pump"])
    for content in (log("fail,Seal", header="outcome,fix"), "object,outcome\nvalve,pass"):
        with pytest.raises(campaign.ConflictError, match="only an engineer may do"):
            load(content, trials_only=True, add_objects=True)
    assert load(log("fail", header="outcome"), trials_only=True).imported == 1
    assert series(store) == [(1, 0)]
