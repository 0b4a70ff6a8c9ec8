"""The commands that follow the work up."""

import os
import pty
import subprocess

from campaign.cli import streams
from tests.support import COMMAND


def test_the_list_puts_overdue_work_first(shell):
    for name in ("early", "late"):
        shell(f"new {name} --trials 5")
    shell("assign late --owner 'Rig team' --due 2020-01-31")
    first = shell("list").stdout.splitlines()[1]
    assert first.startswith("late") and "Rig team" in first and "overdue" in first


def test_a_narrow_terminal_keeps_the_names_and_says_what_it_leaves_out(shell, monkeypatch):
    shell("new bearing-rig --reliability 90% --confidence 90% --object left --object right")
    shell("assign bearing-rig --owner 'Rig team' --due 2020-01-31")
    monkeypatch.setenv("COLUMNS", "80")
    monkeypatch.setattr(streams, "is_terminal", lambda _: True)
    shown = shell("list").stdout
    assert "bearing-rig" in shown and "2020-01-31 overdue" in shown and "A wider window also shows: Objects" in shown


def test_in_a_terminal_a_far_value_is_stored_and_the_way_to_undo_it_is_shown(shell):
    shell("new gap --trials 5 --lower 1.2 --upper 1.8")
    screen, terminal = pty.openpty()
    subprocess.run([*COMMAND, "log", "gap", "--value", "155"], stdin=terminal, stderr=terminal, timeout=120)
    os.close(terminal)
    shown = os.read(screen, 4096).decode()
    os.close(screen)
    assert "155 is far" in shown and "undo" in shown
    assert shell.json("undo gap")["failures"] == 1
