"""What was acknowledged is there, and what was not is all there or not at all."""

import multiprocessing
import os
import random
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path

import pytest

import campaign
from tests.store import victim
from tests.support import COMMAND, fill_as_the_first_release_did


@pytest.fixture
def kills(request):
    """Kills the work at random moments, and yields how many pieces were acknowledged each time."""
    processes = multiprocessing.get_context("forkserver")
    processes.set_forkserver_preload(victim.PRELOADED)

    def kill(kind, target):
        moments = random.Random(kind)
        for attempt in range(request.config.getoption("--kills")):
            told, telling = processes.Pipe(duplex=False)
            working = processes.Process(target=victim.work, args=(kind, target, 1000 * attempt, telling))
            working.start()
            telling.close()
            try:
                # Two pieces warm it up and time a piece, so that the kill can fall anywhere in the next.
                last = told.recv()
                started = time.monotonic()
                last = told.recv()
                time.sleep(moments.uniform(0, 1.5) * (time.monotonic() - started))
            finally:
                working.kill()
                working.join()
            with told, suppress(EOFError):
                while True:
                    last = told.recv()
            yield last - 1000 * attempt + 1

    return kill


@pytest.mark.parametrize(("kind", "size"), [("log", 1), ("import", 6000)])
def test_trials(pumps, target, kills, kind, size):
    Path("log.csv").write_text("object,outcome\n" + "pump,pass\nvalve,pass\n" * 3000)
    before = 0
    for acknowledged in kills(kind, target):
        stored = campaign.status(pumps, "c").trials
        assert stored - before in (acknowledged * size, (acknowledged + 1) * size)
        before = stored
    assert campaign.check(pumps).problems == ()


def test_attachments(accepted, target, kills):
    before = 0
    for acknowledged in kills("attach", target):
        stored = len(campaign.history(accepted, "c").attachments)
        assert stored - before in (acknowledged, acknowledged + 1)
        before = stored
    assert campaign.check(accepted).problems == ()


def test_certificates(accepted, target, kills):
    acknowledged = sum(kills("certify", target))
    written = [campaign.verify(path, accepted) for path in Path().glob("*.html")]
    assert all(found.intact and found.issued_here for found in written)
    assert acknowledged <= len(written) <= len(campaign.history(accepted, "c").certificates)
    assert campaign.check(accepted).problems == ()


def test_migrations(kills):
    fill_as_the_first_release_did("old.db")
    assert sum(kills("migrate", "old.db")) <= len(list(Path().glob("upgraded-*.db")))
    for path in [*Path().glob("upgraded-*.db"), *Path().glob("*.bak")]:
        with campaign.Store(path) as store:
            assert (campaign.status(store, "pumps").trials, campaign.check(store).problems) == (56, ())


@pytest.mark.skipif("CAMPAIGN_TEST_RESTART" not in os.environ, reason="`make soak` gives it a server to restart")
def test_a_restart_of_the_server_under_load(pumps):
    stop, refusals = threading.Event(), []

    def bench(number):
        sent = 0
        while not stop.is_set():
            sent += 1
            while True:
                try:
                    campaign.log_trials(pumps, "c", "pump", "pass", id=f"{number}-{sent}")
                    break
                except campaign.StoreError as error:
                    refusals.append(error)
                    time.sleep(0.05)
        return sent

    with ThreadPoolExecutor(8) as benches:
        sending = benches.map(bench, range(8))
        try:
            for _ in range(5):
                time.sleep(1)
                subprocess.run([os.environ["CAMPAIGN_TEST_RESTART"]], check=True)
        finally:
            stop.set()
        assert sum(sending) == campaign.status(pumps, "c").trials and refusals
    assert campaign.check(pumps).problems == ()


def together(*commands):
    running = [subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE) for command in commands]
    return [(process.communicate()[1], process.returncode) for process in running]


def test_eight_processes_create_and_log_at_once(store, target):
    terms = ["--reliability", "0.9", "--risk", "0.1", "--object", "pump"]
    assert set(together(*([*COMMAND, "--db", target, "new", name, *terms] for name in "abcdefgh"))) == {(b"", 0)}
    # Each call opens and closes the database, as the command does.
    script = (
        "import campaign\n"
        "for _ in range(15):\n"
        f"    with campaign.Store({target!r}) as store: campaign.log_trials(store, 'c', 'pump', 'pass')"
    )
    assert set(together(*[[sys.executable, "-c", script]] * 8)) == {(b"", 0)}
    assert (campaign.status(store, "c").trials, campaign.check(store).problems) == (120, ())


def test_a_commit_waits_for_the_disk():
    """In a process of its own, since tests/economies.py switches that off in this one."""
    script = (
        "from campaign.store.engine import engines\n"
        "print(engines.make_engine(engines.locate('c.db')).connect().exec_driver_sql('PRAGMA synchronous').scalar())"
    )
    full = b"2"
    assert subprocess.run([sys.executable, "-c", script], capture_output=True).stdout.strip() == full
