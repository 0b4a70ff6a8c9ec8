"""An import asks everything at once, remembers the reading, keeps its account, and can be undone."""

import hashlib
from dataclasses import fields
from datetime import UTC, datetime
from pathlib import Path

import pytest

import campaign
from campaign import Answer, ConflictError, DoubtError, InvalidInputError, NotFoundError, Setting, TrialReading
from campaign.intake import memory
from tests.support import fill_as_the_first_release_did

UNCLEAR = "date,object,outcome\n03/04/2025,pump,pass\n"
FOREIGN = {
    "columns": {"time": "Qq", "object": "Ww", "outcome": "Ee"},
    "pass_words": "jawohl",
    "date_order": "mdy",
}


def foreign(day, word="jawohl", header="Qq;Ww;Ee"):
    return f"{header}\n03/{day:02}/2025;pump;{word}\n"


def report(second, test="t", suite=""):
    return f'<testsuite name="{suite}" timestamp="2025-03-01T10:00:{second:02}"><testcase name="{test}"/></testsuite>'


def written(**contents):
    for name, content in contents.items():
        Path(name).write_text(content, encoding="utf-8")
    return list(contents)


def series(store):
    return [(item.trials, item.failures) for item in campaign.history(store, "c").series]


def test_one_refusal_has_the_questions_and_problems_of_every_file(pumps):
    files = written(a=UNCLEAR, b=UNCLEAR.replace("03/04", "05/06"), c="date,object\n2025-03-01,pump\n")
    with pytest.raises(DoubtError) as refusal:
        campaign.import_trials(pumps, "c", files)
    assert [doubt.file for doubt in refusal.value.doubts] == ["a", "b"]
    assert "c: No outcome column was found" in refusal.value.problems[0]


def test_the_checks_on_the_whole_import_join_the_same_refusal(pumps):
    campaign.record_fix(pumps, "c", "pump", action="Seal", at="2025-03-01 11:00")
    files = written(a=UNCLEAR, b=report(0, "pump"))
    with pytest.raises(DoubtError) as refusal:
        campaign.import_trials(pumps, "c", files, TrialReading(exit_status=1))
    assert [doubt.kind for doubt in refusal.value.doubts] == ["date-order", "exit-status", "zone"]
    chosen = [doubt.answers[0] for doubt in refusal.value.doubts]
    reading, arguments = campaign.apply_answers(chosen, TrialReading(exit_status=1))
    assert campaign.import_trials(pumps, "c", files, reading, **arguments).imported == 2


def test_answers_merge_columns_add_words_and_set_arguments():
    answers = [
        Answer("", (Setting("columns", "", key="count"), Setting("pass_words", "ja"))),
        Answer("", (Setting("columns", "Qty", key="count"),)),
        Answer("", (Setting("pass_words", "jo"), Setting("add_objects", True), Setting("exit_status", "0"))),
    ]
    given = TrialReading(columns={"time": 1}, pass_words="si", exit_status=2)
    assert campaign.apply_answers(answers, given, {"again": True}) == (
        TrialReading(columns={"time": 1, "count": ""}, pass_words=("si", "ja", "jo"), exit_status=0),
        {"again": True, "add_objects": True},
    )


def test_the_next_file_with_the_header_is_read_alike_and_says_so(load):
    load(foreign(1), **FOREIGN)
    result = load(foreign(2))
    assert result.files[0].first_at.astimezone().date().isoformat() == "2025-03-02"
    assert result.files[0].remembered_from == 1 and "Remembered from import 1" in result.notes[0]
    for content, options in ((foreign(3), {"forget": True}), (foreign(3, header="Qq;Ww;Ee;Rr"), {})):
        with pytest.raises(InvalidInputError, match="No outcome column was found"):
            load(content, **options)


def test_given_options_win_and_are_remembered_in_turn(load):
    load(foreign(1), **FOREIGN)
    assert load(foreign(2), fail_words="Jawohl", date_order="dmy").failures == 1
    later = load(foreign(4))
    assert later.failures == 1 and later.files[0].first_at.astimezone().month == 4


def test_forgetting_lasts(load):
    load(UNCLEAR, date_order="dmy")
    load(UNCLEAR.replace("03/04/2025", "2025-04-25"), forget=True)
    with pytest.raises(DoubtError):
        load(UNCLEAR.replace("03/04", "03/05"))


def test_an_order_of_dates_that_a_file_showed_serves_until_another_file_shows_its_own(load):
    def month_read(day):
        return load(UNCLEAR.replace("03/04", day)).files[0].first_at.astimezone().month

    assert [month_read(day) for day in ("25/04", "03/05", "02/06", "07/26", "08/02")] == [4, 5, 6, 7, 8]


def test_a_refusal_under_a_remembered_reading_names_it(load):
    load(foreign(1), **FOREIGN)
    with pytest.raises(InvalidInputError, match="Remembered from import 1"):
        load("Qq;Ww;Ee\n25/03/2025;pump;jawohl\n")


def test_nothing_that_speaks_of_one_file_is_remembered():
    everything = dict.fromkeys((field.name for field in fields(TrialReading)), "x") | {"lines": "2-9"}
    everything |= {"columns": {"object": "", "count": ""}, "skip_words": ["FAIL", "warm-up"]}
    kept = memory.worth_remembering(everything)
    assert not kept.keys() & {"object", "sheet", "lines", "hidden", "order", "exit_status"}
    assert (kept["columns"], kept["skip_words"]) == ({"count": ""}, ["warm-up"])


def test_the_object_must_be_given_each_time(load):
    load("date,outcome\n03/04/2025,pass\n", object="pump", date_order="dmy")
    with pytest.raises(InvalidInputError, match="No object column was found"):
        load("date,outcome\n03/05/2025,pass\n")


def test_per_is_remembered_for_the_same_tests_unless_given(load):
    assert load(report(0, "a", "s"), per="run").added_objects == ("s",)
    assert load(report(1, "a", "s")).files[0].options == {"per": "run"}
    assert load(report(2, "b", "s"), add_objects=True).added_objects == ("s.b",)
    assert load(report(3, "a", "s"), per="case", add_objects=True).added_objects == ("s.a",)


def test_a_tables_zone_does_not_settle_a_reports(load, store):
    load("time,object,outcome\n2025-03-01 11:00,t,fail\n", zone="+02:00")
    with pytest.raises(DoubtError, match="does not state its time zone"):
        load(report(0))


def test_a_dry_run_and_a_refusal_remember_nothing(load):
    assert load(UNCLEAR, date_order="dmy", dry_run=True).import_number is None
    with pytest.raises(InvalidInputError):
        load(UNCLEAR + "04/04/2025,pump,perhaps\n", date_order="dmy")
    with pytest.raises(DoubtError):
        load(UNCLEAR)


def test_a_voided_reading_is_forgotten_with_those_that_came_from_it(load, store):
    load(foreign(1), **FOREIGN)
    load(foreign(2))
    campaign.void_import(store, "c", 1, reason="Misread")
    with pytest.raises(InvalidInputError, match="No outcome column was found"):
        load(foreign(3))


def test_records_voids_and_memory_survive_export_and_restore(load, store):
    load("object,outcome\npump,pass\n")
    campaign.void_import(store, "c", 1, reason="Misread")
    load(foreign(1), **FOREIGN)
    campaign.export(store, "c", "c.json")
    with campaign.Store("other.db") as other:
        campaign.restore(other, "c.json")
        assert campaign.history(other, "c").imports == campaign.history(store, "c").imports
        assert campaign.import_trials(other, "c", written(a=foreign(2), b="object,outcome\npump,pass\n")).imported == 2


def test_the_account_is_kept_with_the_files_digest(load, store):
    content = "time,object,outcome,count\n2025-03-01 08:00,a,pass,5\n"
    content += "2025-03-01 09:00,a,skip,1\n2025-03-02 08:00,a,fail,1\n"
    assert load(content, zone="+08:00").import_number == 1
    (record,) = campaign.history(store, "c").imports
    assert (record.number, record.file, record.by, record.trials, record.voided) == (1, "log.csv", "bench-2", 6, False)
    assert record.digest == hashlib.sha256(content.encode()).hexdigest()
    account = record.account
    assert (account.rows, account.skipped, account.trials, account.failures) == (3, 1, 6, 1)
    assert (account.zone, account.columns["count"]) == ("UTC+08:00", "'count'")
    assert [account.first_at, account.last_at] == [datetime(2025, 3, day, tzinfo=UTC) for day in (1, 2)]


def test_a_void_takes_every_file_of_the_import_and_nothing_else(pumps):
    campaign.log_trials(pumps, "c", "pump", "pass", count=3)
    files = written(a="id,object,outcome\n1,pump,pass\n2,pump,fail\n", b="object,outcome,count\nvalve,pass,22\n")
    campaign.import_trials(pumps, "c", files)
    campaign.log_trials(pumps, "c", "valve", "pass")
    campaign.void_trials(pumps, "c", 10, reason="One first")
    voided = campaign.void_import(pumps, "c", 1, reason="Misread")
    assert (voided.trials, voided.failures, voided.status.trials) == (23, 1, 4)
    assert [(item.number, item.void_reason) for item in campaign.history(pumps, "c").imports] == [(1, "Misread")] * 2
    with pytest.raises(ConflictError, match="already voided"):
        campaign.void_import(pumps, "c", 1, reason="Twice")
    with pytest.raises(NotFoundError, match="no import 2"):
        campaign.void_import(pumps, "c", 2, reason="None")
    again = campaign.import_trials(pumps, "c", files)
    assert (again.imported, again.failures, again.import_number) == (24, 1, 2)
    assert campaign.import_trials(pumps, "c", files).duplicates == 24


def test_a_voided_failure_qualifies_the_certificate(load, store):
    load("object,outcome\npump,fail\n")
    campaign.void_import(store, "c", 1, reason="Another rig's log")
    campaign.log_trials(store, "c", "pump", "pass", count=22)
    certificate = campaign.certify(store, "c", by="Approver")
    assert "voided-failure" in [item.kind for item in certificate.qualifications]


@pytest.mark.parametrize(
    "stamps",
    [[f"2025-03-01 0{hour}:00" for hour in range(5)], ["2025-03-01 08:00"] * 5, ["2025-03-01"] * 5, [""] * 5],
    ids=["times", "one time", "one day", "undated"],
)
def test_a_second_import_goes_back_around_the_fixes_that_stayed(load, store, stamps):
    rows = ["pass,", "fail,Seal", "pass,", "fail,Seal", "pass,"]
    content = "time,object,outcome,fix\n" + "".join(f"{at},pump,{row}\n" for at, row in zip(stamps, rows, strict=True))
    load(content)
    for number in (1, 2):
        campaign.void_import(store, "c", number, reason="Misread")
        assert load(content).fixes == 0
        assert series(store) == [(2, 1), (2, 1), (1, 0)]
    assert (load(content).imported, load(content).fixes) == (0, 0)


def test_a_fix_that_stayed_does_not_answer_for_a_later_one(load, store):
    load("time,object,outcome,fix\n2025-03-01 08:00,pump,fail,Seal\n")
    campaign.void_import(store, "c", 1, reason="Wrong day")
    load("time,object,outcome,fix\n2025-03-02 07:00,pump,pass,\n2025-03-02 08:00,pump,fail,Seal\n")
    assert series(store) == [(0, 0), (2, 1), (0, 0)]


def test_a_grown_log_gets_its_earlier_rows_back(load, store):
    first = "time,object,outcome\n2025-03-01 08:00,pump,pass\n"
    grown = first + "2025-03-02 08:00,pump,pass\n"
    load(first)
    load(grown)
    assert "import 2 ('log.csv')" in campaign.void_import(store, "c", 1, reason="Misread").notes[0]
    assert (load(grown).imported, series(store)) == (1, [(2, 0)])


def test_a_failure_that_a_later_import_repeats_is_not_lost(load, store):
    first = "time,object,outcome\n2025-03-01 08:00,pump,fail\n"
    load(first)
    load(first + "2025-03-02 08:00,pump,pass\n")
    with pytest.raises(ConflictError, match="may also be in import 2"):
        campaign.void_import(store, "c", 1, reason="Misread")
    for number in (2, 1):
        campaign.void_import(store, "c", number, reason="Misread")
    assert series(store) == [(0, 0)]


def test_an_import_of_the_first_release_is_listed_and_can_be_voided(target):
    fill_as_the_first_release_did(target)
    with campaign.Store(target) as store:
        name = next(item.name for item in campaign.list_campaigns(store) if campaign.history(store, item.name).imports)
        record, before = campaign.history(store, name).imports[0], campaign.status(store, name).trials
        assert (record.number, record.account, record.digest) == (1, None, None)
        voided = campaign.void_import(store, name, 1, reason="Misread")
        assert before - voided.status.trials == voided.trials == record.trials > 0
        assert campaign.check(store).intact
