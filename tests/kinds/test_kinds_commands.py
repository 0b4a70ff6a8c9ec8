"""Each kind of campaign from its plan to its certificate, on the command line. All data is invented."""

import re
import shlex
import sys
from pathlib import Path
from typing import NamedTuple

import pytest

TERMS = "--reliability 0.9 --risk 10%"


class Kind(NamedTuple):
    """`start` is logged first and leaves the series open, with `work` to do. `finish` then passes it."""

    plan: str
    failure: str
    start: list[str]
    work: str
    finish: str


KINDS = {
    "variables": Kind(
        plan=f"variables {TERMS} --samples 3 --upper -15 --measured-in 'N m'",
        failure="--value -14",
        start=["--value -19", "--value -20,0"],
        work="run 1 trial",
        finish="--value -21",
    ),
    # It needs a credit of 21.854, and 1,000 h earn 16.
    "life": Kind(
        plan=f"{TERMS} --mission 500 --measured-in h --shape 2 --acceleration 2",
        failure="fail --duration 10",
        start=["pass --serial A --duration 1000"],
        work="take A from 1,000 h to 1,168.8 h",
        finish="pass --serial A --duration 1169",
    ),
    # It needs 3,111.8 h.
    "mtbf": Kind(
        plan="mtbf --mtbf 800 --risk 10% --failures 1 --measured-in h",
        failure="fail --duration 10 --count 2",
        start=["fail --duration 1000", "pass --duration 2000"],
        work="run for 111.78 h",
        finish="pass --duration 112",
    ),
    # With one failure it accepts at trial 47.
    "sequential": Kind(
        plan=f"sequential {TERMS} --good 0.98 --producer-risk 10% --guaranteed",
        failure="fail --count 2",
        start=["pass --count 45", "fail"],
        work="run until it has 1 more pass",
        finish="pass",
    ),
}


def start_as_planned(shell, plan):
    """Run the command with which the plan ends."""
    printed = shell(f"plan {plan}").stdout.partition("To start it:")[2]
    for line in printed.strip().splitlines():
        shell(line.replace("NAME", "c").replace("OBJECT", "a").strip().removeprefix("campaign"))
    if not shell.json("status c")["objects"]:
        shell("add c a")
    return shell.json("status c")


@pytest.mark.parametrize("name", KINDS)
def test_a_session_from_plan_to_certificate(shell, name):
    kind = KINDS[name]
    assert start_as_planned(shell, kind.plan)["requirement"]["kind"] == name
    assert "series failed" in shell(f"log c a {kind.failure}").stdout
    assert "FAILED" in shell("status c --check", status=3).stdout
    assert shell("next c").stdout.startswith("Find the cause")
    assert shell.json("fix c a --action Rework")["series"] == 2
    for result in kind.start:
        shell(f"log c a {result}")
    assert shell("next c").stdout.lower().startswith(kind.work.lower())

    last = shell.json(f"log c a {kind.finish}")
    assert last["verdict"] == "accepted"
    shell(f"void c {last['last_trial']} --reason 'Wrong unit'")
    shell("certify c --by QA -o c.html", status=1)
    assert not Path("c.html").exists()
    shell(f"log c a {kind.finish}")
    assert "ACCEPTED" in shell("status c --check").stdout

    issued = shell.json("certify c --by QA -o c.html")
    own = {"variables": ["voided-value"], "life": ["one-unit"]}.get(name, [])
    assert [item["kind"] for item in issued["qualifications"]] == ["retest", *own]
    assert f"VALID: certificate {issued['number']}" in shell("verify c.html").stdout
    shell("export c -o c.json")
    shell("--db other.db restore c.json")
    assert shell.json("--db other.db status c") == shell.json("status c")
    assert shell.json("--db other.db verify c.html")["current"]

    shell(f"log c a {kind.failure}")
    assert shell.json("verify c.html", status=3)["current"] is False


@pytest.mark.parametrize(
    ("plan", "planned", "required"),
    [
        (f"variables {TERMS} --good 0.99 --producer-risk 10% --lower 0", "samples", "required"),
        (f"variables {TERMS} --samples 8 --lower 1 --upper 2", "k", "k"),
        (
            f"{TERMS} --mission 500 --measured-in h --shape 2 --units 4 --retests 1 --objects 2",
            "trials",
            "required",
        ),
        (f"{TERMS} --mission 500 --measured-in h --life lambda --test-multiple 2 --failures 1", "trials", "required"),
        (f"{TERMS} --measured-in V", "trials", "required"),
        ("mtbf --mtbf 800 --confidence 90% --good 2400 --producer-risk 10%", "test_time", "required_credit"),
    ],
)
def test_the_campaign_that_a_plan_starts_has_the_plans_numbers(shell, plan, planned, required):
    assert start_as_planned(shell, plan)["objects"][0][required] == pytest.approx(shell.json(f"plan {plan}")[planned])


def test_a_serial_that_is_logged_with_less_than_its_total_is_told_so(shell):
    start_as_planned(shell, KINDS["life"].plan)
    said = [shell(f"log c a pass --serial A --duration {hours}").stdout for hours in (500, 300, 800)]
    assert ["adds no time" in text for text in said] == [False, True, False]


@pytest.mark.parametrize(("name", "needs"), [("variables", "--value"), ("life", "--duration"), ("mtbf", "--duration")])
def test_a_pass_needs_its_number_and_a_failure_does_not(shell, name, needs):
    start_as_planned(shell, KINDS[name].plan)
    assert needs in shell("log c a pass", status=1).stderr
    assert shell.json("log c a fail")["last_trial"] == 1


@pytest.mark.parametrize(
    ("name", "easier"),
    [
        ("variables", f"{TERMS} --samples 3 --upper 0 --measured-in 'N m'"),
        ("life", f"{TERMS} --mission 500 --measured-in h --shape 4 --acceleration 2"),
        ("mtbf", "--mtbf 800 --risk 10% --failures 2 --measured-in h"),
        ("sequential", f"{TERMS} --sequential --good 0.99 --producer-risk 10%"),
    ],
)
def test_the_first_trial_freezes_the_plan(shell, name, easier):
    planned = start_as_planned(shell, KINDS[name].plan)["requirement"]
    shell(f"log c a {KINDS[name].start[0]}")
    shell(f"amend c {easier}", status=1)
    assert shell.json("status c")["requirement"] == planned


def run(shell, program, status=0):
    return shell(f"run c a -- {shlex.quote(sys.executable)} -c", program, status=status)


def test_run_takes_the_value_from_the_last_line(shell):
    start_as_planned(shell, KINDS["variables"].plan)
    Path("readings").write_text("-19.50\n-20\n-20.5\n")
    program = (
        "import pathlib; file = pathlib.Path('readings'); first, *rest = file.read_text().split();"
        "file.write_text(' '.join(rest)); print('99'); print(first)"
    )
    run(shell, program)
    found = shell.json("status c")
    assert (found["verdict"], found["objects"][0]["mean"], found["objects"][0]["deviation"]) == ("accepted", -20, 0.5)
    assert "-19.50" in shell("history c").stdout


@pytest.mark.parametrize("program", ["print(-3)", "print(-20); raise SystemExit(1)", "raise SystemExit(1)"])
def test_run_stores_a_value_out_of_limits_or_a_bad_exit_as_a_failure(shell, program):
    start_as_planned(shell, KINDS["variables"].plan)
    run(shell, program, status=3)
    assert [shell.json("status c")[field] for field in ("verdict", "trials", "failures")] == ["failed", 1, 1]


def test_run_stops_a_sequential_test_at_its_line(shell):
    start_as_planned(shell, KINDS["sequential"].plan)
    run(shell, "raise SystemExit(1)", status=3)
    assert [shell.json("status c")[field] for field in ("verdict", "failures")] == ["failed", 2]


@pytest.mark.parametrize(
    ("options", "says"),
    [
        (f"{TERMS} --samples 5 --lower 1 --failures 1", "variables plan cannot be combined with allowed failures"),
        (f"{TERMS} --samples 5 --lower 1 --object a --object b", "covers one object"),
        (f"{TERMS} --samples 5", "Give --lower or --upper"),
        (f"{TERMS} --mission 5 --measured-in h --shape 2 --fresh-units", "life test cannot be combined with fresh"),
        (f"{TERMS} --mission 5 --measured-in h --shape 2 --failures 1", "--test-multiple or --units"),
        ("--mtbf 800 --risk 10% --measured-in h --shape 2", "MTBF test cannot be combined with a law of life"),
        ("--mtbf 800 --risk 10% --measured-in h --sequential", "MTBF test cannot be combined with a sequential"),
        (f"{TERMS} --sequential --good 0.98 --producer-risk 10% --retests 1", "cannot be combined with a retest"),
        (f"{TERMS} --sequential --good 0.98 --producer-risk 10% --samples 5 --lower 1", "with a variables plan"),
    ],
)
def test_a_combination_with_no_guarantee_is_refused(shell, options, says):
    assert says in " ".join(shell(f"new c {options}", status=1).stderr.split())
    assert not Path("campaign.db").exists()


@pytest.mark.parametrize("name", ["variables", "sequential"])
def test_another_object_may_only_take_the_place_of_the_first_and_that_is_a_retest(shell, name):
    start_as_planned(shell, KINDS[name].plan)
    shell(f"log c a {KINDS[name].failure}")
    assert "one object" in shell("add c b", status=1).stderr
    shell("remove c a --reason Replaced")
    shell("add c b")
    shell("add c a", status=1)
    assert shell.json("status c")["retest_risk"] == pytest.approx(0.19)


@pytest.mark.parametrize(
    ("required", "shown"),
    [("0.9", r"0\.9999990* at 90% confidence, if"), ("0.9999999", r"0\.99999990* at 90% confidence, if")],
)
def test_a_variables_bound_in_words_has_no_more_than_six_nines_unless_required(shell, required, shown):
    shell(f"new v --reliability {required} --risk 0.1 --lower 0 --samples 4 --object a")
    for value in ("100.1", "100.4", "99.7", "99.9"):
        shell(f"log v a --value {value}")
    assert shell.json("status v")["lower_bound"] > 0.99999999
    assert re.search(f"shows a reliability of at least {shown}", shell("status v").stdout)


def test_the_history_of_a_life_test_gives_units_and_time_in_place_of_trials(shell):
    start_as_planned(shell, KINDS["life"].plan)
    for hours in (300, 800):
        shell(f"log c a pass --serial A --duration {hours}")
    header, row = (line.split() for line in shell("history c").stdout.splitlines()[:2])
    assert (header[2:5], row[2:5]) == (["Units", "Time", "Failures"], ["1", "800", "0"])
