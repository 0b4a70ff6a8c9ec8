"""Usage from a log, the states at a step, and the pages of bounds and tables. All data is invented."""

from fractions import Fraction
from pathlib import Path

import numpy as np
import pytest
from matplotlib.figure import Figure
from pytest import approx
from scipy.stats import beta

import campaign
from campaign import InvalidInputError, Reading
from campaign.reporting.charts import lookup_charts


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


MATRIX = {
    "sound": ["0.7", "0.1", "0.2", 0],
    "meeting a": ["0.6", 0, 0, "0.4"],
    "meeting failed": [1, 0, 0, 0],
    "failed": [0, 0, 0, 1],
}
MOVES = [(origin, to, float(p)) for origin, row in MATRIX.items() for to, p in zip(MATRIX, row, strict=True) if p]


@pytest.mark.parametrize("step", [0, 1, 2, 37])
@pytest.mark.parametrize("chain", [False, True])
def test_the_states_at_a_step_follow_from_the_matrix(shell, chain, step):
    if chain:
        write("t.csv", "from,to,probability", *(",".join(map(str, move)) for move in MOVES[:-1]))
    else:
        write("t.csv", "name,probability,neutralised", "a,0.1,0.6", "failed,0.2,1")
    found = shell.json(f"threats t.csv --at {step} {'--chain' * chain}")
    exact = np.linalg.matrix_power(np.array([list(map(Fraction, row)) for row in MATRIX.values()]), step)[0]
    assert found["states"] == approx(dict(zip(MATRIX, map(float, exact), strict=True)), rel=1e-12, abs=0)
    assert [(move["from"], move["to"], move["probability"]) for move in found["transitions"]] == MOVES


def test_a_rare_failure_keeps_its_digits_and_no_step_gives_no_states():
    threats = write("t.csv", "name,probability,neutralised", "a,1e-20,0.5")
    assert campaign.threats(threats, at=3).states["failed"] == approx(1e-20, rel=1e-12, abs=0)
    assert campaign.threats(threats).states is None


def test_a_named_failure_is_never_left_in_the_matrix():
    chain = write("t.csv", "from,to,probability", "up,down,1", "down,up,1")
    found = campaign.threat_chain(chain, at=2, failure_states="down")
    assert (found.states, found.transitions[1:]) == ({"up": 0, "down": 1}, (campaign.Transition("down", "down", 1),))


@pytest.mark.parametrize(("threats", "title"), [(6, "Transition matrix"), (7, "Transitions")])
def test_the_page_has_the_matrix_or_a_list_of_its_entries(shell, threats, title):
    write("t.csv", "name,probability,neutralised", *(f"<b>{number},0.01,0.625" for number in range(threats)))
    assert title not in shell("threats t.csv -o t.html").stdout
    page = Path("t.html").read_text(encoding="utf-8")
    assert f"<h3>{title}</h3>" in page and page.count(">0.375<") == threats and "<b>" not in page


def lines_of(chart):
    axes = Figure().add_subplot()
    chart.draw(axes)
    return [line.get_xydata() for line in axes.lines]


@pytest.mark.parametrize(
    ("results", "length", "failures"), [({"runs": [40, 15]}, 15, 0), ({"trials": 50, "failures": 3}, 50, 3)]
)
def test_the_plot_of_a_bound_passes_through_the_result(results, length, failures):
    result = campaign.bound(0.9, **results)
    curve, point = lines_of(lookup_charts.bound(result))
    trials, shortfalls = curve[1:].T
    assert 1 + shortfalls == approx(beta.ppf(0.1, trials - failures, failures + 1))
    assert point.tolist() == [[length, approx(result.lower_bound - 1)]]


def test_the_plot_of_a_table_has_a_line_for_each_allowance():
    none, one, *_ = lines_of(lookup_charts.table(campaign.plan_table(["0.99", "0.9"], ["0.9"], [0, 1])))
    assert (none.tolist(), one.tolist()) == ([[1, 22], [2, 230]], [[1, 38], [2, 388]])


@pytest.mark.parametrize(
    ("line", "says"),
    [
        ("bound --risk 10% --run 15 --planned 22", "0.8576"),
        ("bound --risk 10% --run 0", "0.0000"),
        ("bound --risk 10% --run 1000000000000000", "1,000,000,000,000,000"),
        ("bound --risk 10% --trials 3 --failures 3", "with 3 failures"),
        ("plan table", "2,302"),
        ("plan table --reliability 0.9 --risk 10% --failures 2", ">52<"),
    ],
)
def test_a_bound_and_a_table_have_a_page(shell, line, says):
    assert shell.json(f"{line} -o page.html") == shell.json(line)
    page = Path("page.html").read_text(encoding="utf-8")
    assert says in page and "<svg" in page
