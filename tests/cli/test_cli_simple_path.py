"""The shortest way to a certificate, on which no object is named."""

import re
import shlex
import sys
from pathlib import Path

import pytest

from tests.support import text_of

NEW = "new c --reliability 50% --confidence 80%"
OF_MANY_OBJECTS = re.compile(r"every object|each object|the system|shared by all|\bsample\b", re.IGNORECASE)
PYTHON = shlex.quote(sys.executable)


@pytest.mark.parametrize("options", ["", "--failures 1", "--retests 1"])
def test_nothing_speaks_of_objects_and_the_notation_stays(shell, options):
    story = [
        *(f"{NEW} {options}", "approve c --by QA -o plan.html", "status c", "log c pass", "log c fail --count 2"),
        *("status c", "next c", "report c -o report.html", "fix c --action Seal", "next c", "log c pass --count 9"),
        *("log c fail", "status c", "void c 13 --reason Slip", "status c", "history c", "certify c --by QA -o c.html"),
        "verify c.html",
    ]
    said = [shell(line).stdout for line in story]
    documents = [text_of(Path(name).read_bytes()) for name in ("plan.html", "report.html", "c.html")]
    assert OF_MANY_OBJECTS.findall(" ".join([*said, *documents])) == []
    assert all("50% at 80% confidence" in text for text in (said[0], said[2], documents[0]))
    assert [item["kind"] for item in shell.json("verify c.html")["qualifications"]] == ["retest", "voided-failure"]


@pytest.mark.parametrize(
    ("given", "required", "shown"),
    [
        ("--reliability 90% --confidence 0.9", "90% at 90% confidence", "90.06%"),
        ("--reliability 90 --risk 10", "90% at 10% risk", "90.06%"),
        ("--reliability 0.9 --confidence 90%", "0.9 at 90% confidence", "0.9006"),
    ],
)
def test_the_notation_survives_an_amendment_and_a_restore(shell, given, required, shown):
    for line in (f"new c {given}", "amend c --customer Utility", "log c pass --count 22", "export c -o c.json"):
        shell(line)
    shell("--db other.db restore c.json")
    said = shell("--db other.db status c").stdout
    assert f"at least {required}" in said and f"at least {shown}" in said


def test_with_several_objects_one_must_be_named(shell):
    for line in (NEW, "log c pass", "add c b"):
        shell(line)
    for line in ("log c fail", "fix c --action Seal", f"run c -- {PYTHON} -c pass"):
        assert "'sample' and 'b'. Name the object" in shell(line, status=1).stderr
    shell("remove c sample --reason Dropped")
    assert shell.json("log c pass")["object"] == "b"


def test_an_object_that_is_called_fail_is_still_an_object(shell):
    shell(f"{NEW} --object fail --upper 5")
    assert shell.json("log c fail --value 3")["failures"] == 0
    assert shell.json("log c fail fail")["failures"] == 1


def test_a_refused_first_result_adds_no_object(shell):
    shell(f"{NEW} --upper 5")
    shell("log c pass", status=1)
    assert shell.json("status c")["objects"] == []


@pytest.mark.parametrize(
    ("new", "run", "name"),
    [
        ("", f"c -- {PYTHON} -c pass", "sample"),
        ("--object a", f"c --timeout 60 -- {PYTHON} -c pass", "a"),
        ("--object a --object b", f"c b -- {PYTHON} -c pass", "b"),
        ("--object a --object b", f"c b {PYTHON} -- -c pass", "b"),
    ],
)
def test_run_tells_the_object_from_the_program(shell, new, run, name):
    shell(f"{NEW} {new}")
    shell(f"run {run}")
    assert {item["name"]: item["trials"] for item in shell.json("status c")["objects"]}[name] == 3


def test_a_file_of_outcomes_needs_no_object(shell):
    shell(NEW)
    for number, content in enumerate(["date,result\n2026-03-01,pass\n", "date,result\n2026-03-02,fail\n"]):
        Path(f"{number}.csv").write_text(content)
        shell(f"import c {number}.csv")
    assert [(item["name"], item["trials"]) for item in shell.json("status c")["objects"]] == [("sample", 2)]


def test_the_plain_commands_take_a_programme(shell):
    Path("list.csv").write_text("id,reliability,risk\nA,0.5,0.2\n")
    Path("results.csv").write_text("serial,A\nU1,pass\nU2,pass\n")
    shell("programme new p list.csv")
    assert "--object is for a campaign" in shell("import p results.csv --object a", status=2).stderr
    assert shell.json("import p results.csv --dry-run") == shell.json("programme import p results.csv --dry-run")
    shell("import p results.csv")
    shell("status p --check", status=3)
    assert shell("log p/A pass").stdout.startswith("p/A: 3 of 3, passed")
    assert shell.json("status p --check") == shell.json("programme status p")
    shell("certify p --by QA -o p.html")
    assert OF_MANY_OBJECTS.findall(text_of(Path("p.html").read_bytes())) == []


def test_the_advice_on_retests_comes_only_from_plan(shell):
    assert "--retests" in shell("plan --reliability 0.9 --risk 0.1").stdout
    assert "retest" not in "".join(shell(line).stdout for line in (NEW, "log c fail", "status c"))


def test_a_copy_through_csv_does_not_lose_a_voided_failure_unsaid(shell):
    for line in (
        "new k --trials 3",
        "log k pass --count 3",
        "log k fail",
        "void k 4 --reason Rig",
        "export k -o k.csv",
    ):
        shell(line)
    shell("new copy --trials 3")
    said = shell("import copy k.csv").output
    assert "1 voided failure" in said and "sample" not in said
    assert shell.json("certify copy --by Lead -o copy.html")["qualifications"][0]["kind"] == "unread-columns"
    shell("import k k.csv")
    assert [item["kind"] for item in shell.json("certify k --by Lead -o k.html")["qualifications"]] == [
        "voided-failure"
    ]


def test_a_figure_after_a_retest_is_not_passed_off_as_a_count_of_every_failure(shell):
    for line in ("new k --trials 22 --retests 1", "log k fail --count 25", "fix k --action X", "log k pass --count 22"):
        shell(line)
    assert "not an average of all the results: the earlier series had 25 failures" in shell("status k").stdout


def test_a_programmes_table_shows_an_allowed_failure(shell):
    for line in ("new k --trials 5 --failures 1", "log k --passes 4 --failures 1", "programme new p --campaign k"):
        shell(line)
    shell("certify p --by Lead -o p.html")
    assert "5 of 5, with 1 failure" in Path("p.html").read_text(encoding="utf-8")


def test_the_command_that_answers_a_programmes_question_is_the_one_that_was_typed(shell):
    Path("sheet.csv").write_text("serial,k\nA,pass\nB,so so\n")
    shell("new k --trials 5")
    shell("programme new p --campaign k")
    assert "  campaign import p sheet.csv" in shell("import p sheet.csv", status=1).stderr
    assert shell.json("import p sheet.csv --fail 'so so'")["imported"] == 2
