"""A sheet of results, with a row for each unit and a column for each requirement."""

from pathlib import Path

import pytest

import campaign
from tests.intake.invented import xlsx

LIST = """id,reliability,risk,lower,unit,mission,shape
1.1,0.9,0.1,,,,
11,0.9,0.1,,,,
Pull,0.9,0.1,15,N,,
Wear,0.9,0.1,,h,10,2
"""


@pytest.fixture
def sheet(store):
    Path("list.csv").write_text(LIST, encoding="utf-8")
    campaign.create_programme(store, "p", "list.csv")

    def load(text, reading=None, **options):
        Path("results.csv").write_text(text, encoding="utf-8")
        return campaign.import_programme(store, "p", "results.csv", campaign.TrialReading(**reading or {}), **options)

    return load


def stored(store, label):
    rows = campaign.history(store, f"p/{label}").trials
    return [(row.serial, row.outcome, row.duration or (row.value and str(row.value))) for row in rows]


def nothing_stored(store):
    return not any(item.trials for item in campaign.list_campaigns(store))


def test_a_column_is_unread_though_each_requirement_has_one_row(sheet):
    result = sheet("Test,Tested,Failed,Valmiit,Lab\n1.1,22,0,22,A1\n11,22,0,14,A1\n")
    assert result.unread_columns == ("Valmiit",)


def test_values_for_a_requirement_with_no_limits_are_refused_as_such(sheet):
    with pytest.raises(campaign.InvalidInputError, match="no limit was declared"):
        sheet("Serial,11 (N)\nU1,11.5\nU2,12.5\nU3,13\nU4,12\n")


def test_each_column_goes_to_its_requirement(sheet, store):
    result = sheet("Hinge tests\nUnit;11;1.1;Pull (N);Wear;Wear (h)\nU1;ok;;15,20;ok;30\nU2;;nok;14,9;nok;12,5\n")
    assert (result.imported, result.failures, result.verdict) == (6, 3, "failed")
    assert stored(store, "11") == [("U1", "pass", None)] and stored(store, "1.1") == [("U2", "fail", None)]
    assert stored(store, "Pull") == [("U1", "pass", "15.20"), ("U2", "fail", "14.9")]
    assert stored(store, "Wear") == [("U1", "pass", 30), ("U2", "fail", 12.5)]
    assert campaign.check(store).intact


def test_a_sheet_that_has_grown_or_was_filled_in_adds_only_what_is_new(sheet, store):
    assert sheet("serial,1.1,11,Pull\nU1,pass,,\nU2,pass,pass,\n").notes[-1].endswith("no results for Pull and Wear.")
    again = sheet("serial,1.1,11,Pull\nU1,pass,fail,\nU2,pass,pass,\nU3,pass,,16\n")
    assert (again.imported, again.failures, again.duplicates) == (3, 1, 3)
    assert sheet("serial,1.1,11,Pull\nU1,pass,fail,\nU2,pass,pass,\nU3,pass,,16\n").imported == 0
    assert campaign.check(store).intact


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("serial,1.1,Pull\nU1,pass,pass\n", "value"),
        ("serial,1.1,Pull (kg)\nU1,pass,16\n", "'kg', but the requirement is in 'N'"),
        ("serial,1.1,Wear\nU1,pass,pass\n", "duration"),
        ("serial,1.1,1.1\nU1,pass,fail\n", "Columns 2 and 3"),
        ("serial,other\nU1,pass\n", "No header is the id of a requirement"),
    ],
)
def test_one_bad_column_stores_nothing(sheet, store, text, cause):
    with pytest.raises(campaign.InvalidInputError, match=cause):
        sheet(text)
    assert nothing_stored(store)


def test_every_question_is_asked_at_once_and_the_answers_are_remembered(sheet, store):
    text = "serial,1.1,11,Pul\nU1,pass,fine,14\n"
    with pytest.raises(campaign.DoubtError, match="Did you mean 'Pull'") as raised:
        sheet(text)
    assert len(raised.value.doubts) == 2 and nothing_stored(store)
    assert sheet(text, {"ignore": "Pul", "pass_words": "fine"}).imported == 2
    assert sheet(text + "U2,pass,fine,17\n").imported == 2


def test_passes_filled_down_below_the_last_unit_are_questioned(sheet, store):
    text = "serial,1.1,11\nU1,pass,pass\nU2,pass,pass\n,pass,pass\n,pass,pass\n"
    with pytest.raises(campaign.DoubtError) as raised:
        sheet(text)
    assert nothing_stored(store)
    assert sheet(text, {item.name: item.value for item in raised.value.doubts[0].answers[0].settings}).imported == 4


def test_a_dry_run_stores_nothing(sheet, store):
    result = sheet("serial,1.1,11\nU1,pass,fail\n", dry_run=True)
    assert (result.imported, result.verdict, result.requirements["11"].import_number) == (2, "failed", None)
    assert nothing_stored(store) and campaign.check(store).intact


def test_the_refusal_ends_in_a_command_that_works(shell):
    Path("list.csv").write_text("id,reliability,risk,Weight\nA,0.9,0.1,3\n", encoding="utf-8")
    Path("results.csv").write_text("serial,A,Date\nU1,pass,03/04/2025\n", encoding="utf-8")
    for line in ("programme new p list.csv", "programme import p results.csv"):
        (command,) = shell.json(line, status=1)["commands"]
        shell(command.removeprefix("campaign ").replace(" --json", ""))
    assert shell.json("status p/A")["trials"] == 1


def test_an_ignored_column_is_questioned_again_at_its_first_failure(sheet):
    rows = ["serial,11,Drop\n", "U1,pass,pass\n", "U2,pass,pass\n", "U3,pass,fail\n", "U4,pass,fail\n"]
    sheet("".join(rows[:2]), {"ignore": "Drop"})
    assert sheet("".join(rows[:3])).imported == 1
    with pytest.raises(campaign.DoubtError, match="'Drop' says 'fail'"):
        sheet("".join(rows[:4]))
    sheet("".join(rows[:4]), {"ignore": "Drop"})
    assert sheet("".join(rows)).imported == 1


def test_full_width_brackets_hold_the_unit(sheet):
    assert sheet("serial,Pull（N）\nU1,16\n").imported == 1
    assert sheet("serial,Pull（mN）\nU2,16\n").failures == 1


@pytest.mark.parametrize(
    "header",
    [
        "Nr.;Anforderung;Zuverlässigkeit;Risiko;Min.",
        "Réf.;Exigence;Fiabilité;Risque;Mini",
        "Код;Опис;Надійність;Ризик;Мін.",
    ],
)
def test_a_list_in_a_known_language_is_not_questioned(store, header):
    Path("list.csv").write_text(f"{header}\nA1;x;0,9;0,1;15\n", encoding="utf-8")
    campaign.create_programme(store, "p", "list.csv")
    assert float(campaign.status(store, "p/A1").requirement.lower) == 15


def test_the_id_is_asked_for_with_the_other_questions(store):
    Path("list.csv").write_text("Kod;reliability;risk;Dolna\nW1;0,9;0,1;\nW2;0,9;0,1;15\n", encoding="utf-8")
    with pytest.raises(campaign.DoubtError) as refusal:
        campaign.create_programme(store, "p", "list.csv")
    assert [doubt.kind for doubt in refusal.value.doubts] == ["id-column", "unused-numbers"]


def test_a_mean_in_an_unknown_language_is_questioned(sheet):
    with pytest.raises(campaign.DoubtError, match="line 4: This looks like a row of totals"):
        sheet("Data,Pull\n13.03.2026,16\n14.03.2026,18\nŚrednia,17\n")


def test_a_row_for_each_result(sheet, store):
    rows = ["U1,Pull,0.02,kN,,", "U1,1.1 Latch,,,,ok", "U2,Pull,14,N,,", "U2,Wear,,,30,pass"]
    result = sheet("\n".join(["Serial,Prüfung,Value,Unit,Hours,Result", *rows]))
    assert stored(store, "Pull") == [("U1", "pass", "20"), ("U2", "fail", "14")]
    assert (stored(store, "1.1"), stored(store, "Wear")) == ([("U1", "pass", None)], [("U2", "pass", 30)])
    assert (result.imported, result.unread_columns) == (4, ())


def test_summary_counts(sheet):
    result = sheet("Test,Tested,Failed\n1.1,23,2\n11,22,0\n")
    assert {label: (own.imported, own.failures) for label, own in result.requirements.items()} == {
        "1.1": (23, 2),
        "11": (22, 0),
    }


def test_a_row_of_no_requirement_is_never_passed_over_unasked(sheet):
    text = "Test,Value\nPull,16\nPul,3\nPull,17\n"
    with pytest.raises(campaign.DoubtError, match="Did you mean 'Pull'") as refusal:
        sheet(text)
    (doubt,) = refusal.value.doubts
    assert doubt.must_choose and sheet(text, {"lines": doubt.answers[0].settings[0].value}).imported == 2


def test_a_column_is_given_by_a_longer_name_or_by_choice_and_that_serves_every_requirement_later(sheet, store):
    assert sheet("Serial,1.1 Latch,Tensile (N)\nU1,pass,\n", {"columns": {"Pull": "Tensile (N)"}}).imported == 1
    assert sheet("Serial,1.1 Latch,Tensile (N)\nU2,,14\n").failures == 1
    assert stored(store, "Pull") == [("U2", "fail", "14")]


def test_rows_of_statistics_are_left_out_without_cutting_another_requirement_short(sheet):
    text = "Serial,Pull,1.1\nU1,16,pass\nU2,18,pass\nKeskiarvo,17,\nU3,,fail\n"
    with pytest.raises(campaign.DoubtError) as refusal:
        sheet(text)
    result = sheet(text, {"lines": refusal.value.doubts[0].answers[0].settings[0].value})
    assert (result.imported, result.failures) == (5, 1)


def test_a_timed_requirement_has_a_meter_of_its_own(sheet, store):
    text = "Serial,1.1,Wear,Wear meter (h)\nU1,pass,pass,500\nU1,,pass,530\n"
    with pytest.raises(campaign.DoubtError) as refusal:
        sheet(text)
    (setting,) = refusal.value.doubts[0].answers[0].settings
    result = sheet(text, {"columns": {setting.key: setting.value}})
    assert (setting.key, result.requirements["Wear"].status.objects[0].credit) == ("Wear meter", (30 / 10) ** 2)


def test_an_unread_column_qualifies_the_programme_until_it_is_confirmed(sheet, store):
    text = "Serial,1.1,Fixture\nU1,pass,north\nU2,pass,south\n"
    assert sheet(text).unread_columns == ("Fixture",)
    assert "did not read the column &#39;Fixture&#39;" in campaign.report(store, "p").decode()
    assert sheet(text, {"confirm": True}).unread_columns == ()
    assert "did not read" not in campaign.report(store, "p").decode()


@pytest.mark.parametrize(("unit", "lower"), [("%", 95), ("N", None)])
def test_a_limit_in_a_list_means_what_it_displays(store, unit, lower):
    def percentages(book, sheet):
        sheet.write_row(1, 2, [0.9, 0.1, 0.95], book.add_format({"num_format": "0%"}))

    Path("list.xlsx").write_bytes(xlsx([["id", "unit", "reliability", "risk", "lower"], ["A", unit]], edit=percentages))
    if lower is None:
        with pytest.raises(campaign.InvalidInputError, match="95 %"):
            campaign.create_programme(store, "p", "list.xlsx")
    else:
        requirement = campaign.create_programme(store, "p", "list.xlsx").requirements[0].status.requirement
        assert (float(requirement.reliability), requirement.lower) == (0.9, lower)
