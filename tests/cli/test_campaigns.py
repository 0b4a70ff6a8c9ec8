import subprocess
import sys

import pytest

import campaign


@pytest.fixture
def started(shell):
    shell("new c --reliability 95% --confidence 90 --object pump --object valve")
    return shell


def test_a_session_from_plan_to_certificate(started):
    assert "pump: 14 of 45, 31 to go" in started("log c pump pass --count 14").stdout
    assert "Stop, find the cause and record a fix" in started("log c pump fail").stdout
    assert started("next c").stdout.startswith("1. pump: find the cause")
    assert "FAILED" in started("status c --check", status=3).stdout
    assert "failed" in started("certify c --by QA -o c.html", status=1).stderr
    assert started.json("fix c pump --action Rework")["series"] == 2
    started("log c pump pass --count 45")
    started("log c valve pass --count 46")
    assert "Voided trial 106." in started("void c 106 --reason Slip").stdout
    assert "23.7%" in started("status c --check").stdout
    number = started.json("certify c --by QA -o c.html")["number"]
    assert f"VALID: certificate {number}" in started("verify c.html").stdout
    assert started.json("--db absent.db verify c.html")["current"] is None
    assert all(word in started("history c").stdout for word in ("Rework", "Slip", number))
    assert started.json("list")["campaigns"][0]["verdict"] == "accepted"


def test_markup_and_escape_codes_in_names_stay_text(started):
    name = "[red]x[/]\x1b[2J:smile:"
    shown = [started("add c", name), started("log c", name, "fail", "--note", "\x1b]0;title\x07")]
    for result in [*shown, started("status c"), started("next c"), started("history c")]:
        assert "\x1b" not in result.stdout
        assert r"[red]x[/]\x1b[2J:smile:" in result.stdout


def test_with_hundreds_of_objects_status_leads_with_those_that_need_attention(started):
    started("add c", *(f"card-{number}" for number in range(300)))
    started("log c card-250 fail")
    lines = started("status c").stdout.splitlines()
    assert lines[4].startswith("card-250") and len(lines) < 40
    assert "card-299" in started("status c --all").stdout


def test_a_low_confidence_gets_a_warning_beside_clean_json(shell):
    result = shell("plan --reliability 0.9 --confidence 0.1 --json")
    assert "under 50%" in result.stderr and result.stdout.startswith("{")


def test_wrong_usage_exits_with_2_and_a_suggestion(shell):
    assert "'status'" in shell("stauts c", status=2).stderr


@pytest.mark.parametrize(
    ("line", "unwanted"),
    [
        ("plan --reliability 0.9 --risk 0.1", {"sqlalchemy", "scipy", "numpy", "rich", "lazy_loader", "fractions"}),
        ("log c pump pass", {"alembic", "scipy", "numpy", "rich", "jinja2"}),
        ("status c", {"alembic", "scipy", "numpy", "jinja2"}),
        ("next c", {"alembic", "scipy", "numpy", "rich", "jinja2"}),
    ],
)
def test_quick_commands_load_no_heavy_library(started, line, unwanted):
    script = "import sys; from campaign.cli import cli; cli(sys.argv[1:], standalone_mode=False); print(*sys.modules)"
    done = subprocess.run([sys.executable, "-c", script, *line.split()], capture_output=True, text=True, check=True)
    assert not unwanted & set(done.stdout.split())


def test_every_public_name_loads():
    assert all(getattr(campaign, name).__name__ == name for name in campaign.__all__)


def test_new_does_not_fail_after_storing_the_campaign(shell):
    # One trial shows this, while the same plan with a failure allowed would be refused as too long.
    nines = "0." + "9" * 27
    assert "swapped" in shell(f"new c --reliability {nines} --risk {nines}").stderr
    assert shell.json("status c")["verdict"] == "in-progress"
