"""Questions about files: in one refusal that ends in a command, or in turn on a terminal."""

import json
import os
import shlex
import subprocess
from pathlib import Path

import pytest
import xlsxwriter

from campaign.cli.spelling import shell_line
from tests.support import COMMAND

UNCLEAR = "date,object,outcome\n03/04/2025,pump,pass\n"
LIVES = "hours,Qq\n10,failed\n20,failed\n35,censored\n50,failed\n"


@pytest.fixture
def started(shell):
    shell("new c --reliability 0.9 --risk 0.1")
    Path("it's $a.csv").write_text(UNCLEAR)
    Path("b.csv").write_text(UNCLEAR.replace("03/04", "05/06"))
    return shell


def on_terminal(typed, *words):
    """Standard input and standard error are a terminal."""
    ours, theirs = os.openpty()
    os.write(ours, typed.encode())
    done = subprocess.run([*COMMAND, *words], stdin=theirs, stderr=theirs, stdout=subprocess.PIPE, timeout=60)
    os.close(theirs)
    os.close(ours)
    return done.returncode, done.stdout.decode()


def test_a_refusal_ends_in_a_command_that_works(started):
    refusal = started("import c b.csv", "it's $a.csv", "--fail", "no good", "--zone=-03:00", status=1)
    assert refusal.stdout == "" and refusal.stderr.count("Which order do the dates use?") == 2
    program, *words = shlex.split(refusal.stderr.splitlines()[-1])
    files = started.json(shlex.join(words))["files"]
    assert program == "campaign" and len(files) == 2
    assert files[0]["options"] == {"date_order": "dmy", "zone": "-03:00", "fail_words": ["no good"]}


def test_a_script_sees_the_doubts(started):
    refusal = json.loads(started("import c b.csv --json", status=1).stdout)
    (doubt,) = refusal["doubts"]
    assert (doubt["kind"], doubt["file"], doubt["line"]) == ("date-order", "b.csv", 2)
    assert doubt["answers"][1]["options"] == ["--date-order", "mdy"]
    assert refusal["commands"] == ["campaign import c b.csv --date-order dmy --json"]


def test_one_files_answer_is_not_forced_on_another(started):
    with xlsxwriter.Workbook("a.xlsx") as book:
        for sheet in map(book.add_worksheet, ("Sheet", "Other")):
            sheet.write_row(0, 0, ["object", "outcome"])
            sheet.write_row(1, 0, ["pump", "pass"])
    assert json.loads(started("import c a.xlsx b.csv --json", status=1).stdout)["commands"] == [
        "campaign import c a.xlsx --sheet Sheet --json",
        "campaign import c b.csv --date-order dmy --json",
    ]


def test_a_calculator_refuses_in_the_same_way(shell):
    Path("lives.csv").write_text(LIVES)
    _, *words = shlex.split(shell("life lives.csv --at 5", status=1).stderr.splitlines()[-1])
    assert words[:4] == ["life", "lives.csv", "--at", "5"]
    shell("", *words)


def test_a_terminal_is_asked_once_for_both_files_and_has_no_default(started):
    status, printed = on_terminal("\n7\n2\n", "import", "c", "b.csv", "it's $a.csv")
    assert status == 0 and "2025-03-04" in printed and "2025-05-06" in printed


def test_a_terminal_is_not_asked_under_json(started):
    status, printed = on_terminal("1\n", "import", "c", "b.csv", "--json")
    assert status == 1 and json.loads(printed)["doubts"]


def test_an_import_is_shown_in_the_history_and_voided_by_its_number(started):
    assert "This is import 1." in started("import c b.csv --date-order mdy").stdout
    assert started.json("void c --import 1 --reason Misread")["voided_trials"] == 1
    shown = started("history c").stdout
    assert "1. b.csv, imported" in shown and "Voided: Misread" in shown and "Options: --date-order mdy" in shown
    started("void c 1 --import 1 --reason Both", status=2)
    started("void c --reason Neither", status=2)


@pytest.mark.parametrize(
    ("word", "cmd", "powershell"),
    [
        (r"C:\logs\a.csv", r"C:\logs\a.csv", r"C:\logs\a.csv"),
        ("count=Qty (ml)", '"count=Qty (ml)"', '"count=Qty (ml)"'),
        ("it's $5", '"it\'s $5"', "'it''s $5'"),
        ("a%b", '"a"^%"b"', '"a%b"'),
        ('3" pipe', '"3"" pipe"', "'3\" pipe'"),
    ],
)
def test_words_are_quoted_for_the_shells_of_windows(word, cmd, powershell):
    assert (shell_line([word], "cmd"), shell_line([word], "powershell")) == (cmd, powershell)


def pasted(shell, line):
    (command,) = shell.json(line, status=1)["commands"]
    return command.removeprefix("campaign ").replace(" --json", "")


def test_the_command_never_guesses_at_a_failure(started):
    Path("words.csv").write_text("date,object,outcome\n03/04/2025,pump,Aprovado\n")
    assert pasted(started, "import c words.csv") == "import c words.csv --date-order dmy"
    assert "Add your answer to question 2." in started("import c words.csv", status=1).stderr


def test_the_command_keeps_no_row_that_it_called_a_total(started):
    Path("sums.csv").write_text("object,passed,failed\npump,10,0\npump,19,1\npump,29,1\nTotal,58,2\n")
    result = started.json(pasted(started, "import c sums.csv"))
    assert (result["imported"], result["failures"]) == (30, 1)


def test_one_choice_of_lines_does_not_settle_another_that_is_left_open(started):
    Path("rows.csv").write_text("object,outcome,note\npump,pass,\npump,pass,not tested\nUnit 7 broke at noon,,\n")
    assert pasted(started, "import c rows.csv") == "import c rows.csv"


def test_one_choice_of_lines_does_not_undo_another(started):
    Path("log.csv").write_text("object,outcome\n" + "pump,pass\n" * 4)
    assert json.loads(started("import c log.csv --lines 2-4 --lines 3-5 --json").stdout)["imported"] == 2
    assert "No line is in all" in started("import c log.csv --lines 2-3 --lines 4-5", status=2).stderr
