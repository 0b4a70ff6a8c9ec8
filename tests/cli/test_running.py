import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

import campaign
from campaign.service.trials import running as run_service
from tests.support import COMMAND, ROOT, has_ended, wait_until

# Counts its own runs in a file, and on the fourth does what $1 says.
FOURTH = 'echo >> runs; [ "$(wc -l < runs)" -ne 4 ] || eval "$1"'


def test_it_stops_at_the_first_failure_and_keeps_the_end_of_the_output(pumps):
    result = campaign.run_trials(pumps, "c", "pump", ["sh", "-c", FOURTH, "sh", "seq 100000; exit 7"])
    (failure,) = campaign.history(pumps, "c").failures
    assert (result.recorded, result.run, failure.mode) == (4, 3, "Exit status 7")
    assert failure.note.endswith("99999\n100000") and len(failure.note) <= 2000
    with pytest.raises(campaign.ConflictError, match="record a fix"):
        campaign.run_trials(pumps, "c", "pump", ["true"])


def test_a_timeout_is_a_failure_and_ends_the_whole_group(pumps):
    script = "trap '' TERM; sleep 600 & echo $! > child; wait"
    assert "Timed out" in campaign.run_trials(pumps, "c", "pump", ["sh", "-c", script], timeout=1).fault
    wait_until(lambda: has_ended(Path("child").read_text().strip()))


@pytest.mark.parametrize("command", [["no-such-program"], ["true; touch made"], ["."]])
def test_a_command_that_cannot_start_is_no_trial(pumps, command):
    with pytest.raises(campaign.InvalidInputError, match="does not count as a trial"):
        campaign.run_trials(pumps, "c", "pump", command)
    assert campaign.status(pumps, "c").trials == 0


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupted_attempt_is_on_record_as_no_trial(pumps, target, shell, stop):
    drill = ["--", "sh", "-c", FOURTH, "sh", "echo stuck; sleep 0.2; touch waiting; sleep 600"]
    with subprocess.Popen(
        [*COMMAND, "--db", target, "run", "c", "pump", *drill],
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # background jobs inherit it ignored
    ) as running:
        wait_until(Path("waiting").exists)
        running.send_signal(stop)
    assert (running.returncode, campaign.status(pumps, "c").trials) == (130, 3)
    assert shell.json(f"--db {target} run c pump", *drill)["recorded"] == 19
    assert [item.note for item in campaign.history(pumps, "c").interruptions] == ["stuck"]
    campaign.log_trials(pumps, "c", "valve", "pass", count=22)
    assert [item.kind for item in campaign.certify(pumps, "c", by="QA").qualifications] == ["interrupted"]


@pytest.mark.parametrize("stored_first", [False, True])
def test_ctrl_c_while_a_failure_is_being_stored_keeps_it_once(pumps, monkeypatch, stored_first):
    def interrupted_once(*arguments, **options):
        if stored_first:
            campaign.log_trials(*arguments, **options)
        raise KeyboardInterrupt

    calls = iter([interrupted_once, campaign.log_trials])
    monkeypatch.setattr(run_service, "log_trials", lambda *arguments, **options: next(calls)(*arguments, **options))
    assert campaign.run_trials(pumps, "c", "pump", ["false"]).interrupted
    assert campaign.status(pumps, "c").failures == 1


def test_the_release_gate_opens_only_on_acceptance(shell):
    shell("new release --reliability 0.5 --risk 0.25 --object build")
    report = (ROOT / "examples/junit-report.xml").read_text()
    environment = {**os.environ, "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    statuses = []
    for day in ("03-02", "03-02", "03-03"):
        Path("report.xml").write_text(report.replace("03-02", day))
        gate = ["sh", ROOT / "examples/release-gate.sh", "release", "report.xml"]
        statuses.append(subprocess.run(gate, env=environment, capture_output=True).returncode)
    assert statuses == [3, 3, 0]


@pytest.mark.parametrize("report", [ROOT / "examples/junit-report.xml", "never-written.xml"])
def test_the_release_gate_records_a_runner_that_ended_badly(shell, report):
    shell("new release --reliability 0.5 --risk 0.5 --object build")
    environment = {**os.environ, "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    gate = ["sh", ROOT / "examples/release-gate.sh", "release", report, "2"]
    assert subprocess.run(gate, env=environment, capture_output=True).returncode == 3
    assert "exit status 2" in shell("history release --json").stdout
