"""What was said of one file hides nothing in the next, and no row counts twice. All invented."""

from pathlib import Path

import pytest

import campaign
from campaign import DoubtError, TrialReading, apply_answers


def log(header, *rows):
    dated = (f"2026-03-{day:02},pump,{row}\n" for day, row in enumerate(rows, 1))
    return f"Date,Unit,{header}\n" + "".join(dated)


def only_doubt(load, content, **options):
    with pytest.raises(DoubtError) as refusal:
        load(content, **options)
    (doubt,) = refusal.value.doubts
    return doubt


def answered(store, answer, **arguments):
    return campaign.import_trials(store, "c", "log.csv", apply_answers([answer], TrialReading())[0], **arguments)


@pytest.mark.parametrize(
    ("column", "well", "ill", "first"),
    [
        ("Leak", "ok", "fail", {"ignore": "Leak"}),
        ("Leak", "ok", "fail", {"ignore": "4", "columns": {"outcome": "Result"}}),
        ("Leak", "ok", "fail", {"columns": {"outcome": "Result"}}),
        ("Rejects", "0", "1", {"ignore": "Rejects"}),
    ],
)
def test_a_column_that_was_left_out_is_questioned_at_its_first_failure(load, store, column, well, ill, first):
    header, rows = f"Result,{column}", [f"OK,{well}", f"OK,{well}", f"OK,{ill}", f"OK,{well}", f"OK,{ill}"]
    load(log(header, *rows[:1]), **first)
    assert load(log(header, *rows[:2])).imported == 1
    failed, left_out = only_doubt(load, log(header, *rows[:3])).answers
    assert answered(store, failed, dry_run=True).failures == 1
    assert answered(store, left_out).failures == 0
    assert load(log(header, *rows[:4])).imported == load(log(header, *rows)).imported == 1


def test_an_empty_outcome_that_is_a_failure_says_nothing_of_other_columns(load):
    result = load(log("Result,Symptom", "OK,", ",burnt"), fail_words=[""])
    assert (result.imported, result.failures) == (2, 1)


REMARKS = ["OK,,", "NOK,leak,warm", "NOK,,warm", "NOK,,warm", "NOK,leak,"]


def test_a_comment_is_joined_to_the_note(load, store):
    load(log("Result,Comment,Note", *REMARKS[:3]))
    assert [failure.note for failure in campaign.history(store, "c").failures] == ["warm; leak", "warm"]


def test_a_log_stored_with_its_note_alone_is_recognised(load):
    load(log("Result,Note,Comment", *REMARKS), columns={"note": "Note"})
    grown = load(log("Result,Note,Comment", *REMARKS, "NOK,leak,warm"), forget=True)
    assert (grown.duplicates, grown.imported) == (5, 1)


def test_a_failure_in_the_second_column_of_remarks_is_questioned(load, store):
    doubt = only_doubt(load, log("Result,Note,Comment", "OK,warm,NOK"))
    assert [answered(store, answer, dry_run=True).failures for answer in doubt.answers] == [1, 0]


POLISH = "Data;Unit;Wynik\n13.03.2026;a;OK\n14.03.2026;a;OK\n15.03.2026;a;NOK\n"


def test_dates_are_asked_about_with_the_first_questions(load, store):
    with pytest.raises(DoubtError) as refusal:
        load(POLISH)
    reading, _ = apply_answers([doubt.answers[0] for doubt in refusal.value.doubts], TrialReading())
    campaign.import_trials(store, "c", "log.csv", reading)
    assert load(POLISH.replace(";", ","), "copy.csv").duplicates == 3
    assert load("Data;Unit;Wynik\n16.03.2026;a;OK\n", "next.csv").imported == 1


def test_a_log_that_was_stored_undated_does_not_count_twice_when_it_grows(load, store):
    load(POLISH, columns={"outcome": "Wynik"})
    doubt = only_doubt(load, POLISH + "16.03.2026;a;OK\n")
    assert doubt.answers[0].settings[0].name == "ignore"
    assert [answered(store, answer, dry_run=True).imported for answer in doubt.answers] == [1, 1]


def test_cycles_are_known_in_other_languages(store):
    campaign.create_campaign(store, "life", 0.9, 0.1, mission=1000, measured_in="cycles", shape=2)
    Path("log.csv").write_text(log("Результат,Кількість циклів", "OK,1500"), encoding="utf-8")
    campaign.import_trials(store, "life", "log.csv")
    assert [trial.duration for trial in campaign.history(store, "life").trials] == [1500]
