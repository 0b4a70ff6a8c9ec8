"""Windows, by emulation: each test makes Linux behave as Windows does in one respect."""

import errno
import mimetypes
import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

import campaign
from campaign.basics import host
from campaign.intake import commands, processes
from campaign.intake.formats import workbook
from campaign.web.app import create_app
from tests.support import ROOT, has_ended, wait_until

ON_WINDOWS = "from campaign.basics import host; host.is_windows = lambda: True\n"
NUL = """
import io, os, sys
class Nul(io.TextIOWrapper):
    def isatty(self): return True
sys.stdout = sys.stderr = Nul(open(os.devnull, "wb"))
"""
# A console that is closed while the command runs.
LOST_CONSOLE = """
import io, os, sys
class Lost(io.TextIOWrapper):
    def isatty(self): return True
    def write(self, text): raise OSError(22, "Invalid argument")
os.get_terminal_size = lambda *_: os.terminal_size((80, 24))
sys.stdout = sys.stderr = Lost(open(os.devnull, "wb"))
"""
FULL_DISK = "import os; full = os.open('/dev/full', os.O_WRONLY); os.dup2(full, 1); os.dup2(full, 2)"
NO_STREAMS = "import os, sys; os.closerange(0, 3); sys.stdin = sys.stdout = sys.stderr = None"
CLICK_ON_WINDOWS = """
import os, types, click.core
click.core.os = types.SimpleNamespace(**vars(os) | {"name": "nt"})
"""
# The datetime that is written in Python asks the time module, which can be replaced.
NO_TIME_BEFORE_1970 = """
import sys, time
sys.modules["_datetime"] = None
def limited(convert):
    def converted(seconds=None):
        if seconds is not None and seconds < 0: raise OSError(22, "Invalid argument")
        return convert(seconds)
    return converted
time.localtime, time.gmtime = limited(time.localtime), limited(time.gmtime)
"""


@pytest.fixture(autouse=True)
def windows(shell, monkeypatch):
    shell("new c --reliability 0.5 --risk 0.5 --object pump")
    monkeypatch.setattr(host, "is_windows", lambda: True)


def emulated(surroundings, line):
    script = f"{surroundings}\n{ON_WINDOWS}from campaign.cli import main; main()"
    return subprocess.run([sys.executable, "-c", script, *shlex.split(line)], capture_output=True, text=True)


@pytest.mark.parametrize("trouble", [NUL, LOST_CONSOLE, FULL_DISK, NO_STREAMS], ids=["nul", "lost", "full", "none"])
def test_trouble_with_output_fails_no_write(shell, trouble):
    Path("log.csv").write_text("object,outcome\npump,pass\n")
    assert [emulated(trouble, line).returncode for line in ("import c log.csv", "log c pump fail")] == [0, 0]
    assert shell.json("status c")["trials"] == 2


def test_a_command_that_only_shows_fails_if_its_output_is_lost():
    assert [emulated(trouble, "status c").returncode for trouble in (FULL_DISK, NUL, NO_STREAMS)] == [1, 0, 0]


def test_text_is_not_expanded(monkeypatch):
    monkeypatch.setenv("RIG", "7")
    assert emulated(CLICK_ON_WINDOWS, "log c pump pass --note $RIG --serial *.db").returncode == 0
    with campaign.Store("campaign.db") as store:
        (trial,) = campaign.history(store, "c").trials
    assert (trial.note, trial.serial) == ("$RIG", "*.db")


def test_file_names_are_expanded(shell, monkeypatch):
    monkeypatch.setenv("LOGS", "rig[1]")
    Path("rig[1]").mkdir()
    for name in ("b", "a", "~$a"):
        Path(f"rig[1]/{name}.csv").write_text(f"object,outcome,serial\npump,pass,{name}\n")
    assert [file["file"] for file in shell.json("import c %LOGS%/*.csv")["files"]] == ["rig[1]/a.csv", "rig[1]/b.csv"]
    assert "matches 2 files" in shell("attach c 1 %LOGS%/*.csv", status=2).stderr
    Path("%LOGS%").write_text("A name that exists")
    assert shell.json("attach c 1 %LOGS%")["file"] == "%LOGS%"


def test_a_timeout_ends_the_whole_tree(monkeypatch):
    monkeypatch.delattr(os, "killpg")
    result = commands.attempt(["sh", "-c", "sh -c 'sleep 600 & echo $!; wait' & wait"], timeout=1.5)
    assert result.fault == "Timed out after 1.5 s"
    wait_until(lambda: has_ended(result.output.strip()))


def test_a_batch_file_is_found_and_its_arguments_stay_text(monkeypatch):
    monkeypatch.setenv("PATH", str(Path.cwd()))
    monkeypatch.setenv("COMSPEC", r"C:\Windows\cmd.exe")
    for name in ("rig test.cmd", "both.cmd", "both.exe"):
        Path(name).touch(0o755)
    line = processes.launchable(["rig test", "-n", "R&D", "a=b", "", "5%", "C:\\my logs\\"])
    words = rf'"{Path.cwd()}/rig test.cmd" -n "R&D" "a=b" "" "5%" "C:\my logs\\"'
    assert line == rf'"C:\Windows\cmd.exe" /d /v:off /s /c "{words}"'
    assert processes.launchable(["both", "%PATH%"]) == ["both", "%PATH%"]
    for unsafe in ("%PATH%", 'a" & b', "two\nlines"):
        with pytest.raises(campaign.InvalidInputError, match="does not count as a trial"):
            commands.attempt(["both.cmd", unsafe], None)


def test_the_registry_does_not_type_scripts_and_styles(store):
    for ending in (".js", ".css"):
        mimetypes.add_type("text/plain", ending)
    browser = create_app(store).test_client()
    assert [browser.get(path).mimetype for path in ("/static/bench.js", "/style.css")] == [
        "text/javascript",
        "text/css",
    ]


def test_times_before_1970():
    Path("log.csv").write_text("object,outcome,time\npump,pass,1969-01-21 05:56\npump,pass,1969-01-22\n")
    lines = ["import c log.csv --zone local", "log c pump fail --at 1969-02-01T10:00", "history c", "export c -o c.csv"]
    for line in lines:
        assert (done := emulated(NO_TIME_BEFORE_1970, line)).returncode == 0, done.stderr
    written = re.findall(r"1969[^\"]*", Path("c.csv").read_text("utf-8"))
    assert written == ["1969-01-21 05:56:00+02:00", "1969-01-22", "1969-02-01 10:00:00+02:00"]


def test_only_one_module_asks_the_system_for_local_time():
    asks = re.compile(r"astimezone\((\)|None)|fromtimestamp\(|\.timestamp\(|tzlocal\(")
    assert [path.name for path in ROOT.glob("campaign/**/*.py") if asks.search(path.read_text("utf-8"))] == ["times.py"]


def test_a_reader_that_takes_too_much_memory_is_ended():
    hoards = "import time; memory = bytes(2**29); time.sleep(60)"
    assert processes.output_within(["sh", "-c", '"$0" -c "$1"; true', sys.executable, hoards], b"", 2**28) is None
    assert processes.output_within(["sh", "-c", "sleep 0.2; cat"], b"answer", 2**28) == b"answer"


def test_a_workbook_is_read_under_the_cap(shell, monkeypatch):
    shell("log c pump pass")
    shell("export c -o c.xlsx")
    shell("import c c.xlsx --dry-run")
    monkeypatch.setattr(workbook, "MAX_MEMORY_BYTES", 2**20)
    assert "too large to open" in shell("import c c.xlsx --dry-run", status=1).stderr


@pytest.mark.parametrize("line", ["import c held.csv", "export c -o held.csv", "certify c --by QA -o held.html"])
def test_a_file_that_is_open_in_excel(shell, monkeypatch, line):
    shell("log c pump pass")
    held, opening, replacing = Path(line.split()[-1]), Path.open, Path.replace
    held.write_text("object,outcome\npump,pass\n")

    def refuse(path):
        if Path(path).name == held.name:
            raise PermissionError(errno.EACCES, "Permission denied", str(path))

    if line.startswith("import"):
        monkeypatch.setattr(Path, "open", lambda path, *more, **named: refuse(path) or opening(path, *more, **named))
    monkeypatch.setattr(Path, "replace", lambda path, target: refuse(target) or replacing(path, target))
    assert "open in Excel" in shell(line, status=1).stderr
    assert shell.json("history c")["certificates"] == []


@pytest.mark.parametrize(("prompt", "typed"), [("$P$G", '"US$ 1"'), (None, "'US$ 1'")], ids=["cmd", "powershell"])
def test_suggested_commands_suit_the_shell(shell, monkeypatch, prompt, typed):
    monkeypatch.delenv("PROMPT", raising=False)
    if prompt:
        monkeypatch.setenv("PROMPT", prompt)
    planned = shell("plan --reliability 90% --risk 0.1 --mission 5 --shape 2 --measured-in", "US$ 1").stdout
    assert "--reliability 90% " in planned and f"--measured-in {typed}" in planned
    shell("add c", "US$ 1")
    assert f'campaign fix c {typed} --action "WHAT CHANGED"' in shell("log c", "US$ 1", "fail").stdout
