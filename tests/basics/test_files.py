"""No command opens the database behind SQLite's back, which on POSIX would drop this process's locks on it."""

import os
from pathlib import Path

import pytest

import campaign
from tests.support import process

USES = {
    "backup": lambda store, path: campaign.backup(store, path),
    "import": lambda store, path: campaign.import_trials(store, "c", path),
    "restore": lambda store, path: campaign.restore(store, path),
    "attach": lambda store, path: campaign.attach(store, "c", 1, path),
    "verify": lambda store, path: campaign.verify(path, store),
    "key": lambda store, path: campaign.load_key(path, ""),
}


@pytest.fixture
def live():
    with campaign.Store("lab.db") as store:
        campaign.create_campaign(store, "c", 0.9, 0.1, objects=["pump"])
        os.link("lab.db-shm", "hard link")
        Path("link").symlink_to("lab.db")
        yield store


def locked_files():
    """The inodes on which this process holds a lock, as Linux lists them."""
    locks = map(str.split, Path("/proc/locks").read_text().splitlines())
    return {int(lock[5].rpartition(":")[2]) for lock in locks if lock[4] == str(os.getpid())}


@pytest.mark.parametrize("use", USES.values(), ids=USES)
def test_the_files_of_the_database_are_refused_unopened(live, use):
    for name in ("lab.db", "lab.db-wal", "lab.db-shm", "link", "hard link"):
        with pytest.raises(campaign.InvalidInputError, match=r"of the database itself|belongs to a database"):
            use(live, name)
    if Path("/proc/locks").exists():
        assert {Path(name).stat().st_ino for name in ("lab.db", "lab.db-shm")} <= locked_files()


def test_a_trial_after_a_refused_backup_is_seen_by_other_processes(live):
    with pytest.raises(campaign.InvalidInputError):
        campaign.backup(live, "lab.db")
    assert process("--db lab.db log c pump pass").returncode == 0
    campaign.log_trials(live, "c", "pump", "fail")
    assert '"trials": 2' in process("--db lab.db status c --json").stdout
