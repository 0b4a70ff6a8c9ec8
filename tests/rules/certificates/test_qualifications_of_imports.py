"""A failure that an import sees and does not store is on the certificate. All data is invented."""

from pathlib import Path

import pytest
import xlsxwriter

import campaign
from campaign import TrialReading


def left_out(store):
    issued = campaign.certify(store, "c", by="Quality lead")
    return [item.text for item in issued.qualifications if item.kind == "failure-left-out"]


def import_with_hidden(store, first, shown, hidden, **options):
    with xlsxwriter.Workbook("log.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_column(0, 0, [first, *shown, *hidden])
        for row in range(len(hidden)):
            sheet.set_row(1 + len(shown) + row, options={"hidden": True})
    return campaign.import_trials(store, "c", "log.xlsx", TrialReading(object="pump", hidden="skip", **options))


@pytest.mark.parametrize(("hidden", "count"), [(["pass", "skip"], 0), (["fail", "pass"], 1), (["fail", "leak"], 2)])
def test_hidden_rows_that_are_not_plainly_passes(store, hidden, count):
    campaign.create_campaign(store, "c", 0.5, 0.5, objects=["pump"])
    import_with_hidden(store, "outcome", ["pass"] * 3, hidden)
    assert [f"'log.xlsx' left out at least {count} result" in text for text in left_out(store)] == [True] * (count > 0)


@pytest.mark.parametrize(("checks", "reservations"), [(["ok", "ok"], 0), (["fail", "ok"], 1), (["ok", "fail"], 1)])
def test_a_hidden_pass_that_failed_a_check(store, checks, reservations):
    campaign.create_campaign(store, "c", 0.5, 0.5, objects=["pump"])
    with xlsxwriter.Workbook("log.xlsx") as book:
        sheet = book.add_worksheet()
        for number, row in enumerate([["outcome", "leak", "noise"], ["pass", "ok", "ok"], ["pass", *checks]]):
            sheet.write_row(number, 0, row)
        sheet.set_row(2, options={"hidden": True})
    reading = TrialReading(object="pump", hidden="skip", columns={"check": "leak+noise"})
    campaign.import_trials(store, "c", "log.xlsx", reading)
    assert len(left_out(store)) == reservations


def test_a_hidden_row_of_a_sheet_with_no_header(store):
    campaign.create_campaign(store, "c", 0.5, 0.5, objects=["pump"])
    import_with_hidden(store, "pass", ["pass"], ["leak"], no_header=True, columns={"outcome": 1})
    assert len(left_out(store)) == 1


def test_a_hidden_value(store):
    campaign.create_campaign(store, "c", 0.5, 0.5, objects=["pump"], lower=10)
    import_with_hidden(store, "value", [11.5, 12.5, 13.5], [3.5])
    assert len(left_out(store)) == 1


def test_a_log_that_gains_only_a_hidden_failure_counts_it_once_until_its_imports_are_voided(store):
    campaign.create_campaign(store, "c", 0.5, 0.5, objects=["pump"])
    import_with_hidden(store, "outcome", ["pass"] * 3, [])
    earlier = campaign.certify(store, "c", by="Quality lead").document
    for hidden in (["fail"], ["fail", "pass"]):
        assert import_with_hidden(store, "outcome", ["pass"] * 3, hidden).imported == 0
    assert not campaign.import_trials(store, "c", "log.xlsx", TrialReading(object="pump", hidden="skip")).changes_record
    assert not campaign.verify(earlier, store).current
    assert "at least 1 result" in left_out(store)[0] and campaign.check(store).intact
    for number in (2, 3):
        campaign.void_import(store, "c", number, reason="The row was of another product")
    assert left_out(store) == []


def test_a_skipped_word_for_a_failure(store, load):
    load("object,outcome\n" + "pump,pass\n" * 22 + "pump,broken\npump,fail\n", skip_words=["fail", "broken"])
    assert len(left_out(store)) == 1


def test_an_error_that_a_report_declares_outside_its_tests(store):
    campaign.create_campaign(store, "c", 0.5, 0.5)
    Path("report.xml").write_text('<testsuite name="s" errors="1"><testcase name="a" classname="t"/></testsuite>')
    assert "Certificates will say" in " ".join(campaign.import_trials(store, "c", "report.xml").notes)
    assert len(left_out(store)) == 1
