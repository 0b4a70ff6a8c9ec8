"""Usage from a log of activity. All data is invented."""

from pathlib import Path

import pytest
from pytest import approx

import campaign
from campaign import InvalidInputError, Reading


def write(name, *rows):
    Path(name).write_text("\n".join(rows), encoding="utf-8")
    return name


def with_log(*rows, reading=None, objects=("name,reliability", "radio,0.9", "switch,0.99")):
    return campaign.system(write("s.csv", *objects), reading, activity=write("log.csv", "name,start,end", *rows))


@pytest.mark.parametrize(
    ("rows", "radio", "switch"),
    [
        (["switch,0,10", "radio,2,4", "radio,1,3"], 0.3, 1),
        (["switch,-5,0", "radio,1,5", "RADIO,2,3", "radio,1,5"], 0.4, 0.5),
        (["switch,0,0", "radio,1,2", "radio,2,3.5", "radio,9.5,10"], 0.3, 0),
        (["switch,2026-01-01,2026-01-11", "radio,2026-01-02 12:00,2026-01-03"], 0.05, 1),
        (["switch,01/02/2026,21/02/2026", "radio,02/02/2026,03/02/2026"], 0.05, 1),
        (["switch,2026-01-01T00:00Z,2026-01-01T10:00Z", "radio,2026-01-01T03:00+02:00,2026-01-01T04:00Z"], 0.3, 1),
        # The tests' zone loses an hour in this night.
        (["switch,2026-03-29 00:00,2026-03-29 11:00", "radio,2026-03-29 02:00,2026-03-29 05:00"], 0.2, 1),
    ],
)
def test_usage_is_the_union_of_an_objects_rows_over_the_logs_span(rows, radio, switch):
    found = with_log(*rows)
    assert [float(item.usage) for item in found.objects] == approx([radio, switch])
    assert found.reliability == approx((1 - 0.1 * radio) * (1 - 0.01 * switch))
    assert found.warnings == ()


def test_the_log_replaces_the_tables_usage_only_where_it_has_rows():
    found = with_log("a,0,1", "a,3,4", objects=["name,reliability,usage", "a,0.9,0.1", "b,0.9,0.25", "c,0.9,"])
    assert ([item.usage for item in found.objects], found.usage_measured) == ([0.5, 0.25, 1], ("a",))
    assert "for 'a'" in found.warnings[0] and "'b' and 'c'" in found.warnings[1]


def test_a_gain_is_checked_against_the_measured_usage():
    with pytest.raises(InvalidInputError, match=r"outside 0 to 1.*'a'"):
        with_log("a,0,1", "a,10,10", objects=["name,reliability,gain", "a,0.9,0.05"])


@pytest.mark.parametrize(
    ("rows", "says"),
    [
        (["radio,0,1", "raido,1,2"], "line 3.*no object 'raido'.*'radio'"),
        (["radio,5,4"], "line 2, column 'end'.*before its start"),
        (["radio,5,"], "line 2.*'end' is missing"),
        (["radio,5,5", "switch,5,5"], "spans no time"),
        (["radio,0,1", "radio,2026-01-01,2026-01-02"], "line 3.*not a number"),
        (["radio,2026-01-01,7"], "not a date"),
        (["radio,soon,later"], "'soon' is not a date"),
        (["radio,01/02/2026,03/02/2026"], "two ways.*date_order"),
        (["radio,13/02/2026,02/14/2026"], "column 'end'"),
        ([], "no rows"),
    ],
)
def test_a_bad_log_is_refused_with_its_place(rows, says):
    with pytest.raises(InvalidInputError, match=f"log.csv.*{says}"):
        with_log(*rows)


def test_the_command_reads_a_log_as_it_is_told(shell):
    write("s.csv", "Teil;reliability", "radio;0,9")
    write("log.csv", "Was;An;Aus", "radio;01/02/2026;02/02/2026", "radio;04/02/2026;05/02/2026")
    columns = "--column name=Teil --column object=Was --column start=An --column end=3"
    assert shell.json(f"system s.csv --activity log.csv {columns} --date-order dmy")["objects"][0]["usage"] == 0.5


def test_a_reading_gives_the_zone_of_the_log():
    rows = "switch,2026-03-29 00:00,2026-03-29 10:00", "radio,2026-03-29 02:00,2026-03-29 05:00"
    assert float(with_log(*rows, reading=Reading(zone="+08:00")).objects[0].usage) == 0.3
