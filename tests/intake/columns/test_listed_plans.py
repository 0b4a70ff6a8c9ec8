"""A programme's list as laboratories write it. All data is invented."""

import csv
from decimal import Decimal
from pathlib import Path

import pytest
from python_calamine import CalamineWorkbook

import campaign
from campaign import DoubtError, InvalidInputError, Reading
from tests.support import text_of

UNCHECKED = [
    *("99% with 95% confidence", "99% @ 95% CL", "P99 C90", "LTPD 5%", "B10 > 10000 cycles", "Cpk >= 1.33", "< 10 FIT"),
    *("MTBF > 5000 h at 90% confidence", "99.9%", "0.99", "90% must pass", "Less than 2 failures"),
    *("At most 1 failure per lot", "No leak, R95", "R99/C40", "Reliability must exceed 99%"),
    *("Mean ≥ 20 N", "AQL 1.0", "k ≥ 2.91", "All must pass in each of 3 lots"),
]


def listed(store, *rows, reading=None):
    with Path("list.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(rows)
    return campaign.create_programme(store, "p", "list.csv", reading).requirements


def plan_of(item):
    own = item.status.requirement
    return own.reliability and str(own.reliability), str(own.confidence), item.status.objects[0].required, own.failures


@pytest.mark.parametrize(
    ("criterion", "quantity", "plan"),
    [
        ("All must pass", "3", (None, "0.9", 3, 0)),
        ("No visible cracks", "5 pcs", (None, "0.9", 5, 0)),
        ("Survives 85/85 for 1000 h", "5", (None, "0.9", 5, 0)),
        ("R12 and C4 stay in place", "5", (None, "0.9", 5, 0)),
        ("At most 1 failure", "10", (None, "0.9", 10, 1)),
        ("45 of 50 must pass", "", (None, "0.9", 50, 5)),
        ("At least 9 must pass", "10", (None, "0.9", 10, 1)),
        ("Reliability 85 °C soak", "10", (None, "0.9", 10, 0)),
        ("Ac=1 Re=2", "10", (None, "0.9", 10, 1)),
        ("Capacity ≥ 80% after 500 cycles; must fit the 3 mm slot", "10", (None, "0.9", 10, 0)),
        ("All must pass; 95% confidence", "10", (None, "0.95", 10, 0)),
        ("45/50", "50", (None, "0.9", 50, 5)),
        ("59/59", "59", (None, "0.9", 59, 0)),
        ("R97 C50", "23", ("0.97", "0.5", 23, 0)),
        ("r97c50", "30", ("0.97", "0.5", 30, 0)),
        ("C=90%, R=0,95", "TBD", ("0.95", "0.9", 45, 0)),
        ("No leak; R90/C90 (c=1)", "", ("0.9", "0.9", 38, 1)),
        ("95/95", "", ("0.95", "0.95", 59, 0)),
        ("90% / 90%", "-", ("0.9", "0.9", 22, 0)),
        ("Reliability 95% confidence 90%", "", ("0.95", "0.9", 45, 0)),
        ("90% confidence, 95% reliability", "", ("0.95", "0.9", 45, 0)),
        ("A reliability of 95% at 90% confidence", "", ("0.95", "0.9", 45, 0)),
    ],
)
def test_a_criterion_and_a_quantity_give_the_plan(store, criterion, quantity, plan):
    header = ["Test ID", "Description", "Acceptance criteria", "Sample size"]
    item, _ = listed(store, header, ["T1", "Drop", criterion, quantity], ["T2", "Soak", "All must pass", "3"])
    assert (item.id, plan_of(item), item.details["Acceptance criteria"]) == ("T1", plan, criterion)


@pytest.mark.parametrize(
    ("row", "says"),
    [
        (["R97 C50", "20", ""], "at least 23"),
        (["R97 C50", "", "0.9"], "also gives 0.9"),
        (["45 of 50", "40", ""], "also gives 40"),
        (["85/85", "77", ""], "several ways"),
        (["90/90", "90", ""], "several ways"),
        (["A 95/90 tolerance interval", "10", ""], "several ways"),
        (["All must pass", "", ""], "the column 'Qty'"),
        (["All must pass", "3 x 77", ""], "such as 3 lots of 77"),
        *(([text, "3", ""], "would not check that") for text in UNCHECKED),
    ],
)
def test_a_row_that_is_unclear_or_contradicts_itself_is_refused_with_its_line(store, row, says):
    with pytest.raises(InvalidInputError, match=f"line 2.*{says}"):
        listed(store, ["ID", "Requirement", "Qty", "Reliability"], ["T1", *row])


def test_a_level_in_any_other_cell_is_not_passed_over_for_the_quantity(store):
    with pytest.raises(InvalidInputError, match="at least 2,302"):
        listed(store, ["ID", "Remarks", "Qty"], ["T1", "To show 99.9% reliability with 90% confidence", "10"])


@pytest.mark.parametrize("header", ["Requirement", "Reliability"])
@pytest.mark.parametrize(("answer", "plan"), [(0, ("0.95", "0.9", 45, 0)), (1, ("0.9", "0.95", 29, 0))])
def test_two_levels_that_differ_are_asked_about(store, header, answer, plan):
    rows = ["ID", header], ["T1", "95/90"], ["T2", "99/95"]
    with pytest.raises(DoubtError) as raised:
        listed(store, *rows)
    (doubt,) = raised.value.doubts
    assert doubt.must_choose
    reading, _ = campaign.apply_answers([doubt.answers[answer]], Reading())
    assert plan_of(listed(store, *rows, reading=reading)[0]) == plan


def test_a_pair_of_levels_under_an_unknown_header_is_not_passed_over(store):
    with pytest.raises(InvalidInputError, match="would not check that"):
        listed(store, ["ID", "Qty", "Level"], ["T1", "3", "95/95"])


def test_small_numbers_under_risk_are_asked_about(store):
    rows = ["ID", "Qty", "Risk"], ["T1", "30", "3"], ["T2", "30", "1"]
    with pytest.raises(DoubtError) as raised:
        listed(store, *rows)
    reading, _ = campaign.apply_answers(raised.value.doubts[0].answers[:1], Reading())
    item, _ = listed(store, *rows, reading=reading)
    assert (plan_of(item), item.details) == ((None, "0.9", 30, 0), {"Risk": "3"})


def test_a_time_on_test_may_bring_its_unit_and_a_mere_duration_is_only_shown(store):
    (item,) = listed(store, ["ID", "Qty", "Test duration", "Duration"], ["T1", "3", "1000 h", "6 weeks"])
    own = item.status.requirement
    assert (own.mission, own.measured_in, item.details) == (1000, "h", {"Duration": "6 weeks"})


def test_a_header_can_say_which_level_is_first(store):
    assert plan_of(listed(store, ["ID", "C/R"], ["T1", "95/90"])[0]) == ("0.9", "0.95", 29, 0)


def test_a_column_of_reliabilities_may_mix_numbers_with_criteria(store):
    found = listed(store, ["ID", "Reliability", "Risk"], ["T1", "0.9", "10%"], ["T2", "R90 C95", "5%"])
    assert list(map(plan_of, found)) == [("0.9", "0.9", 22, 0), ("0.9", "0.95", 29, 0)]


def test_units_may_hold_newtons_or_a_number(store):
    pull, soak = listed(store, ["ID", "Qty", "Min", "Units"], ["T1", "3", "5", "N"], ["T2", "3", "", "h"])
    assert (pull.status.requirement.measured_in, soak.details) == ("N", {"Units": "h"})
    Path("counts.csv").write_text("ID,Units\nT1,4\n", encoding="utf-8")
    assert plan_of(campaign.create_programme(store, "q", "counts.csv").requirements[0]) == (None, "0.9", 4, 0)


def test_what_a_quantity_counts_depends_on_the_plan(store):
    header = ["ID", "Qty", "Requirement", "Lower", "Law", "Mission", "Unit", "Shape", "MTBF", "Confidence"]
    lots, values, life, mtbf = listed(
        store,
        header,
        ["T1", "3 lots of 77", "No failures", "", "", "", "", "", "", ""],
        ["T2", "30", "95/95", "2", "lognormal", "", "N", "", "", ""],
        ["T3", "6", "R90 C90", "", "", "100", "h", "2", "", ""],
        ["T4", "5", "", "", "", "", "h", "", "800", "90%"],
    )
    assert (lots.status.requirement.trials, lots.status.requirement.lots) == (231, 3)
    assert (values.status.requirement.samples, life.status.objects[0].required) == (30, 6)
    assert (mtbf.status.requirement.mtbf, mtbf.details) == (Decimal(800), {"Qty": "5"})


def test_other_columns_are_kept_and_shown_as_text(store):
    header = ["Test ID", "Qty", "Test method", "Risk class", "Risk", "Cost"]
    (item,) = listed(
        store, header, ["T1", "1", "<b>Clause</b> 4.2", "2", "High", "=900"], reading=Reading(ignore="Cost")
    )
    assert item.details == {"Test method": "<b>Clause</b> 4.2", "Risk class": "2", "Risk": "High"}
    campaign.approve(store, "p", by="QA")
    campaign.log_trials(store, "p/T1", "sample", "pass")
    for document in (campaign.approved_plan(store, "p"), campaign.certify(store, "p", by="QA").document):
        assert "Test method <b>Clause</b> 4.2 Risk class 2" in text_of(document) and "=900" not in text_of(document)
    campaign.export(store, "p", "p.xlsx")
    assert CalamineWorkbook.from_path("p.xlsx").get_sheet_by_name("Requirements").to_python()[1][-3:] == [
        *item.details.values()
    ]
    campaign.export(store, "p", "p.json")
    with campaign.Store("other.db") as other:
        campaign.restore(other, "p.json")
        assert campaign.programme_status(other, "p").requirements[0].details == item.details


def test_each_unknown_column_of_numbers_can_be_kept(store):
    rows = ["ID", "Qty", "Height", "Drops"], ["T1", "3", "1.2", "6"]
    with pytest.raises(DoubtError) as raised:
        listed(store, *rows)
    keep = [
        next(answer for answer in doubt.answers if "show the column" in answer.text) for doubt in raised.value.doubts
    ]
    reading, _ = campaign.apply_answers(keep, Reading())
    assert listed(store, *rows, reading=reading)[0].details == {"Height": "1.2", "Drops": "6"}
