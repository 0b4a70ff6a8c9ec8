"""Everyday work does not grow with the trials on record. It is counted in steps of SQLite's engine, not timed."""

from datetime import datetime, timedelta
from pathlib import Path

import pytest
from sqlalchemy import event

import campaign
from campaign.web.app import create_app


def import_one(store, row):
    Path("one.csv").write_text(f"time,object,outcome,id\n{row}\n")
    assert campaign.import_trials(store, "c", "one.csv").imported == 1


def ask_for_news(store):
    assert create_app(store).test_client().get("/campaigns/c/bench/a/state?entry=2").json["html"] is None


WORK = {
    "status": lambda store: campaign.status(store, "c"),
    "a pass": lambda store: campaign.log_trials(store, "c", "a", "pass", serial="new"),
    "a failure with an id": lambda store: campaign.log_trials(store, "c", "a", "fail", id="rig-1"),
    "a fix": lambda store: campaign.record_fix(store, "c", "a", action="Rework", id="fix-1"),
    "a dated row": lambda store: import_one(store, "2020-01-05 10:30:00,a,pass,"),
    "a row with an id": lambda store: import_one(store, "2020-01-05 10:30:00,a,pass,new"),
    "an undated row": lambda store: import_one(store, ",a,pass,"),
    "a bench's question": ask_for_news,
}


def steps(work, trials):
    start = datetime(2020, 1, 1)
    rows = (f"{start + timedelta(hours=n)},a,pass,S{n},{f'r{n}' * (n % 2)}\n" for n in range(trials))
    Path("log.csv").write_text("time,object,outcome,serial,id\n" + "".join(rows))
    counted = []
    with campaign.Store(f"{trials}.db") as store:
        campaign.create_campaign(store, "c", 0.9, 0.1)
        campaign.import_trials(store, "c", "log.csv")
        event.listen(store._engine, "checkout", lambda raw, *_: raw.set_progress_handler(lambda: counted.append(1), 1))
        work(store)
    return len(counted)


@pytest.mark.parametrize("name", WORK)
def test_ten_times_the_trials_take_no_more_steps(name):
    assert 0 < steps(WORK[name], 3000) < 1.2 * steps(WORK[name], 300)


def test_a_certificate_does_not_read_every_trial_again_for_each_new_series():
    def certify_with(objects):
        def work(store):
            names = [f"new-{number}" for number in range(objects)]
            campaign.add_objects(store, "c", names)
            for name in names:
                campaign.log_trials(store, "c", name, "pass", count=100)
            campaign.certify(store, "c", f"{objects}.html", by="Quality lead")

        Path("3000.db").unlink(missing_ok=True)
        return steps(work, 3000)

    assert certify_with(10) < 1.2 * certify_with(1)
