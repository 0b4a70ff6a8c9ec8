"""Logs with two readings are questioned, each answer settles its question, and plain logs are not. All invented."""

import json
from pathlib import Path

import pytest

import campaign
from campaign import DoubtError, InvalidInputError, Reading, TrialReading, apply_answers


def table(header, *rows):
    return "\n".join([header, *rows]) + "\n"


def daily(header, *rows):
    return table(f"Date,Unit,{header}", *(f"2026-03-{day:02},pump,{row}" for day, row in enumerate(rows, 1)))


def boards(moment, header="Timestamp,Serial,Product,Check,Result"):
    """Three boards of four steps. The second board fails its third."""
    rows = (
        f"{moment(board, step)},SN{board},psu,rail {step},{'Fail' if (board, step) == (2, 3) else 'Pass'}"
        for board in (1, 2, 3)
        for step in (1, 2, 3, 4)
    )
    return table(header, *rows)


def record(result, **more):
    return json.dumps({"object": "psu", "result": result, **more})


STEPS = [{"object": "psu", "result": "PASS"}] * 5
SERIALS = table("Unit,Result", *(f"SN-{number},OK" for number in range(12)))

# The kind of doubt, and the trials and failures under each of its answers.
DOUBTFUL = {
    "a unit of measure": (daily("Quantity (ml),Result", "2.5,OK", "250,OK"), "count-column", [(2, 0), None]),
    "a counter": (daily("Count,Result", "100,OK", "250,OK", "300,OK"), "count-column", [(3, 0), (650, 0)]),
    "running totals": (daily("Passed,Failed", "10,0", "19,1", "29,1"), "count-column", [(30, 1), (60, 2)]),
    "failures that are no running total": (
        daily("Tested,Failures", "10,0", "15,1", "20,0"),
        "count-column",
        [(3, 1), (45, 1)],
    ),
    "running totals, the newest first": (
        table("Unit,Tested,Failures", "a,40,2", "a,30,1", "a,20,1", "a,10,0"),
        "count-column",
        [(40, 2), (100, 4)],
    ),
    "a second outcome": (daily("Result,Visual", "OK,OK", "OK,NOK", "NOK,OK"), "other-outcome", [(3, 2), (3, 1)]),
    "two outcomes": (daily("Status,Result", "ok,fail", "fail,ok", "ok,ok"), "outcome-column", [(3, 2), (3, 1), (3, 1)]),
    "rejects": (daily("Qty,Rejects,Status", "10,1,OK", "8,0,NOK", "9,2,OK"), "unused-count", [(27, 4), (27, 8)]),
    "rejects in Finnish": (daily("Qty,Hylätyt,Status", "10,1,OK", "8,,OK"), "unused-count", [(18, 1), (18, 0)]),
    "good parts": (daily("Qty,Good,Status", "10,9,OK", "8,8,OK"), "unused-count", [(18, 1), (18, 0)]),
    "one failure or all": (daily("Qty,Failed", "10,0", "8,1"), "failures-column", [(18, 8), (18, 1)]),
    "dates": (
        table("Unit,Result,Päivä", "pump,OK,2026-03-02", "pump,NOK,2026-03-01"),
        "unused-dates",
        [(2, 1), (2, 1)],
    ),
    "a total": (daily("Result,Qty", "OK,7", "OK,5") + "Yhteensä,pump,OK,12\n", "total-row", [(12, 0), None]),
    "subtotals": (
        table("Unit,Result,Qty", "a,OK,7", "a,OK,5", "a,OK,12", "a,OK,4", "a,OK,2", "a,OK,6", "a,OK,18"),
        "total-row",
        [(18, 0), (54, 0)],
    ),
    "a total with no counts": (daily("Result", "OK", "OK") + "Razem,pump,OK\n", "total-row", [(2, 0), None]),
    "a signature": (daily("Result", "OK", "NOK") + "\nVisa :,Quality lead,\n", "total-row", [(2, 1), None]),
    "a total on top": (table("Unit,Result,Qty", "a,OK,12", "a,OK,5", "a,OK,7"), "total-row", [(12, 0), (24, 0)]),
    "a named total": (table("Unit,Result", "a,OK", "a,OK", "Разом,2"), "total-row", [(2, 0)]),
    "steps": (boards(lambda board, step: f"2026-03-02 09:{board}0"), "steps", [(3, 1), (12, 1)]),
    "steps with their own times": (
        boards(lambda board, step: f"2026-03-02 09:{board}{step}", "Timestamp,Serial,Product,Step,Result"),
        "steps",
        [(3, 1), (12, 1)],
    ),
    "steps under unknown headers": (
        table("Product,Nr seryjny,Krok,Status", "a,S1,oko,OK", "a,S1,woda,OK", "a,S2,oko,OK", "a,S2,woda,NOK"),
        "steps",
        [(2, 1), (4, 1)],
    ),
    "counts under unknown headers": (
        daily("Adet,Hatalı,Sonuç", "20,0,OK", "10,2,OK", "15,0,OK"),
        "outcome-column",
        [(4, 2), (45, 2), (3, 0)],
    ),
    "a record that failed": (record("FAIL", checks=STEPS), "steps", [(1, 1)]),
    "a unit's record": (record("PASS", serial="S1", checks=STEPS), "steps", [(1, 0), (5, 0)]),
    "filled down": (
        table("No,Unit,Vuoto,Result", "1,a,1.2,OK", "2,a,1.3,OK", "3,a,,OK", "4,a,,OK", "5,a,,OK"),
        "filled-down",
        [(2, 0), (5, 0)],
    ),
    "filled down without an object": (
        table("Unit,Leak,Result", "a,1.2,OK", ",,OK", ",,OK"),
        "filled-down",
        [(1, 0), None],
    ),
    "a yes under Rejected": (daily("Result,Rejected", "OK,no", "OK,yes"), "other-outcome", [(2, 1), (2, 0)]),
    "serials": (SERIALS, "sample-names", [(12, 0), (12, 0)]),
    "a word": (daily("Result", "OK", "hmm"), "outcome-word", [(2, 1), (1, 0), (2, 0)]),
    "a decimal mark": (daily("Result,Qty", 'OK,"1,000"'), "decimal-mark", [None, (1000, 0)]),
    "no object": (table("Widget,Result", "fan,OK", "fan,OK"), "object-column", [(2, 0), (2, 0)]),
    "the order": (
        table("Date,Unit,Result", "2026-03-02,a,OK", "2026-03-02,a,NOK", "2026-03-01,b,OK"),
        "row-order",
        [(3, 1), (3, 1)],
    ),
}

PLAIN = {
    "counts": (daily("Qty (pcs),Result", "10,OK", "12,OK", "8,OK"), (30, 0)),
    "counts in pieces": (daily('"Испытано, шт.","Отказов, шт."', "20,0", "25,1", "15,0"), (60, 1)),
    "a dated row that is a sum": (daily("Qty,Result", "6,OK", "5,OK", "11,OK"), (22, 0)),
    "a shift beside counts": (daily("Qty,Shift,Result", "10,1,OK", "12,2,OK", "8,1,OK"), (30, 0)),
    "no rejects": (daily("Qty,Rejects,Result", "10,0,OK", "8,,OK"), (18, 0)),
    "defects of a failure": (daily("Defects,Result", "0,OK", "3,NOK"), (2, 1)),
    "a second column that agrees": (daily("Result,Visual", "OK,OK", "NOK,NOK"), (2, 1)),
    "dates in order": (table("Unit,Result,Päivä", "a,NOK,2026-03-01", "a,OK,2026-03-02"), (2, 1)),
    "dates of passes only": (table("Unit,Result,Päivä", "a,OK,2026-03-02", "a,OK,2026-03-01"), (2, 0)),
    "one unit many times a day": (
        table("Date,Unit,Serial,Cycle,Result", *(f"2026-03-01,a,S,{n},OK" for n in "123")),
        (3, 0),
    ),
    "a remark that stops": (daily("Huom,Result", "warm,OK", "cold,OK", ",OK"), (3, 0)),
    "a last row with no date": (daily("Result", "OK", "OK") + ",pump,OK\n", (3, 0)),
    "many components": (SERIALS.replace("Unit", "Component"), (12, 0)),
    "units that come again": (SERIALS + "SN-0,OK\n", (13, 0)),
    "a test called sum": (table("Test,Result", "sum,OK", "product,OK"), (2, 0)),
    "a run's own verdict": (
        json.dumps({"status": "failed", "trials": [*STEPS, STEPS[0] | {"result": "FAIL"}]}),
        (6, 1),
    ),
    "a remark among counts": (daily("Tested,Rejects,Huom", "10,0,", "8,1,OK", "9,0,"), (27, 1)),
}


def doubts_of(load, content, **options):
    with pytest.raises(DoubtError) as refusal:
        load(content, **options)
    return refusal.value.doubts


def answered(store, *answers):
    reading, arguments = apply_answers(answers, TrialReading())
    return campaign.import_trials(store, "c", "log.csv", reading, dry_run=True, **arguments)


@pytest.mark.parametrize("case", DOUBTFUL)
def test_each_answer_settles_its_doubt(load, store, case):
    """None stands for an answer that this file cannot bear out."""
    content, kind, expected = DOUBTFUL[case]
    (doubt,) = doubts_of(load, content)
    assert doubt.kind == kind
    for answer, counts in zip(doubt.answers, expected, strict=True):
        if counts is None:
            with pytest.raises(InvalidInputError) as refusal:
                answered(store, answer)
            assert not isinstance(refusal.value, DoubtError)
        else:
            result = answered(store, answer)
            assert (result.imported, result.failures) == counts


@pytest.mark.parametrize("case", PLAIN)
def test_a_plain_log_is_not_questioned(load, case):
    content, counts = PLAIN[case]
    result = load(content)
    assert (result.imported, result.failures) == counts


def test_a_log_in_an_unknown_language_takes_two_attempts(load, store):
    content = table(
        "Testiloki;;",
        "Päivä;Laite;Tulos",
        "04.03.2026;pumppu;hyvä",
        "03.03.2026;pumppu;huono",
        "02.03.2026;pumppu;hyvä",
    )
    doubts = doubts_of(load, content)
    assert [doubt.kind for doubt in doubts[:2]] == ["outcome-column", "object-column"]
    good = next(doubt for doubt in doubts if "hyvä" in doubt.question)
    result = answered(store, good.answers[2], *(doubt.answers[0] for doubt in doubts if doubt is not good))
    assert (result.imported, result.failures, result.added_objects) == (3, 1, ("pumppu",))
    assert result.files[0].columns["time"] == "'Päivä'"


def test_unused_dates_before_a_fix_are_questioned(load, store):
    load(daily("Result", "NOK"))
    campaign.record_fix(store, "c", "pump", action="Seal replaced", at="2026-03-10")
    assert load(table("Unit,Result,Päivä", "pump,OK,2026-03-11"), dry_run=True).imported == 1
    (doubt,) = doubts_of(load, table("Unit,Result,Päivä", "pump,OK,2026-03-05"))
    assert [answered(store, answer).status.objects[0].run for answer in doubt.answers] == [0, 1]


def test_serials_become_samples_of_one_object(load, store):
    campaign.add_objects(store, "c", ["pump"])
    (doubt,) = doubts_of(load, SERIALS)
    apart, together = (answered(store, answer) for answer in doubt.answers)
    assert (len(apart.added_objects), together.status.objects[0].run) == (12, 12)


def test_a_template_is_found_across_batches(load):
    (doubt,) = doubts_of(load, table("Unit,Leak,Result", *["a,1.2,OK"] * 4_990, *["a,,OK"] * 6_000))
    assert doubt.answers[0].settings[0].value == "2-4991"


def test_lines_are_not_offered_where_they_cannot_cut(load):
    content = json.dumps([{"unit": "a", "leak": leak, "result": "OK"} for leak in (1.2, 1.3, None, None)])
    with pytest.raises(InvalidInputError, match="Delete such rows"):
        load(content)
    assert load(content, lines="1").imported == 4


@pytest.mark.parametrize("lines", ["", "6-2", "0-4", "2-6,4-9", "two"])
def test_bad_lines_are_refused(lines):
    with pytest.raises(InvalidInputError, match="not a list of line numbers"):
        Reading(lines=lines)


def test_lines_serve_one_file(store):
    with pytest.raises(InvalidInputError, match="needs this option separately"):
        campaign.import_trials(store, "c", ["a.csv", "b.csv"], TrialReading(lines="2-3"))


def test_the_calculators_share_the_options():
    Path("life.txt").write_text("hours:state:qty\n10:F:2\n20:F:9\n35:F:4\n50:S:3\nTotal::18\n")
    with pytest.raises(DoubtError) as refusal:
        campaign.life("life.txt", reading=Reading(separator=":"))
    reading, _ = apply_answers([refusal.value.doubts[0].answers[0]], Reading(separator=":"))
    assert campaign.life("life.txt", reading=reading).units == 18
    assert campaign.life("life.txt", reading=Reading(separator=":", lines="2-4", ignore="qty")).units == 3


def test_a_records_own_failure_is_not_lost_to_per_row(load):
    assert load(record("PASS", serial="S1", checks=STEPS), per="row").imported == 5
    for options in ({"per": "row"}, {}):
        (doubt,) = doubts_of(load, record("FAIL", serial="S2", checks=STEPS), **options)
        assert [answer.settings[0].value for answer in doubt.answers] == ["unit"]
    assert load(record("FAIL", serial="S2", checks=STEPS), per="unit").failures == 1


def test_a_word_under_unused_dates_is_questioned_but_a_failure_is_never_left_out(load):
    assert "total-row" in [
        doubt.kind for doubt in doubts_of(load, table("Data,Unit,Result", "13.03.2026,a,OK", "Razem,a,OK"))
    ]
    with pytest.raises(InvalidInputError, match="is not a date"):
        load(daily("Result", "OK") + "wczoraj,pump,NOK\n")


def test_two_columns_of_the_same_unknown_words_are_read_together(load):
    content = daily("Sonuç,Sızıntı", "Geçti,Geçti", "Kaldı,Geçti", "Geçti,Kaldı")
    reading, _ = apply_answers([doubts_of(load, content)[0].answers[0]], TrialReading())
    result = load(content, columns=reading.columns, pass_words="Geçti", fail_words="Kaldı")
    assert (result.imported, result.failures) == (3, 2)
