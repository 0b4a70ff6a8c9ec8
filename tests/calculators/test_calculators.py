"""The files and pages of the system, threats and life calculators."""

from pathlib import Path

import pytest

import campaign
from campaign import InvalidInputError
from tests.support import ROOT


def table(*rows):
    Path("t.csv").write_text("\n".join(rows), encoding="utf-8")
    return "t.csv"


@pytest.mark.parametrize(
    ("calculate", "rows", "says"),
    [
        (campaign.system, ["name,reliability", "a,0.9", "b,1.2"], "line 3, column 'reliability'"),
        (campaign.system, ["name,reliability,copies,need", "a,0.9,2,3"], "line 2, column 'need'"),
        (campaign.system, ["name,reliability,gain", "cipher,0.9,0.3"], "column 'gain'.*'cipher'"),
        (campaign.system, ["name,reliability,share,busy_time,idle_time,offset", "a,0.9,0.5,1,1,-0.6"], "usage to -0.1"),
        (campaign.system, ["name,reliability,share", "a,0.9,0.5"], "line 2: A value for 'busy_time'"),
        (campaign.system, ["name,reliability", "a,0.9", "A,0.9"], "twice"),
        (campaign.system, ["name,reliability"], "no rows"),
        (campaign.threats, ["name,probability,neutralised", "a,0.6,0.9", "b,0.5,0.9"], "line 3.*more than 1"),
        (campaign.threats, ["name,probability,neutralised", "a,0.1,0.9", "Total,0.1,0.9"], "totals"),
        (campaign.threat_chain, ["from,to,probability", "up,up,0.9", "up,down,0.2"], "'up' sum to 1.1"),
        (campaign.life, ["hours,event", "5,failed", "-1,failed"], "line 3, column 'hours'"),
        (campaign.life, ["hours,event", "5,1"], "line 2: What does '1'.* mean as an event.*fail_words"),
        (campaign.life, ["hours;event", "1.181;F", "410;S"], "`decimal="),
    ],
)
def test_a_bad_value_is_refused_with_its_place(calculate, rows, says):
    with pytest.raises(InvalidInputError, match=says):
        calculate(table(*rows))


def test_a_misspelt_header_is_not_ignored_in_silence():
    assert "'copise'" in campaign.system(table("name,reliability,copise", "a,0.9,2")).warnings[0]
    assert "counted as a failure" in campaign.life(table("hours,evnt", "5,x", "6,y")).warnings[0]


@pytest.mark.parametrize(
    ("rows", "failures", "mean"),
    [
        (["10", "30"], 2, 20),
        (["Laufzeit", "10", "30"], 2, 20),
        (["hours", "10,5", "29,5"], 2, 20),
        (["Time (h);Status;Qty", "10;F;1", "1 000,5;Suspended;2", "0;S;4"], 1, 2011),
        (["cycles,censored", "10,0", "30,1"], 1, 40),
        (["miles,mode,event", "10,Wear,Failure", "30,Censored,Censored"], 1, 40),
    ],
)
def test_life_data_as_people_write_it(rows, failures, mean):
    found = campaign.life(table(*rows))
    assert (found.failures, found.models.exponential.mean) == (failures, pytest.approx(mean))


def test_which_state_of_a_chain_is_failure():
    rows = ["from,to,probability", "up,down,0.25", "up,retired,0.75", "retired,retired,1"]
    assert campaign.threat_chain(table(*rows)).failure_probability == 0.25
    assert campaign.threat_chain(table(*rows, "down,down,1")).failure_probability == 1
    assert campaign.threat_chain("t.csv", failure_states=["DOWN"]).failure_probability == 0.25


@pytest.mark.parametrize(
    "line",
    [
        "system system.csv --spares 2",
        "threats threats.csv",
        "threats chain.csv --chain --at 9",
        "life life.csv --at 500",
    ],
)
def test_each_calculator_has_a_page_with_plots(shell, line):
    command, file, *options = line.split()
    assert shell.json(command, str(ROOT / "examples" / file), *options, "-o", "page.html")["warnings"] == []
    assert '<svg class="chart"' in Path("page.html").read_text(encoding="utf-8")


def test_names_stay_text_in_plots():
    campaign.write_page(campaign.system(table("name,reliability", r"<script>$\bad$,0.9")), "page.html")
    page = Path("page.html").read_text(encoding="utf-8")
    assert "<script>" not in page and page.count(r"&lt;script&gt;$\bad$") >= 3
