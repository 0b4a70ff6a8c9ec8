"""Repeats one kind of work until it is killed, and tells of each piece that it has finished."""

import shutil
from itertools import count

import campaign

# Loaded once, by the process from which every victim is forked.
PRELOADED = [
    *(f"campaign.service.{name}" for name in ("trials.recording", "importing.use_case", "documents.issuing")),
    "campaign.service.campaigns.viewing",
    *("alembic.command", "matplotlib.figure", "matplotlib.backends.backend_svg", __name__),
]


def migrate(number):
    shutil.copyfile("old.db", f"{number}.part")
    shutil.move(f"{number}.part", f"upgraded-{number}.db")
    with campaign.Store(f"upgraded-{number}.db") as old:
        campaign.status(old, "pumps")


def work(kind, target, start, finished):
    store = campaign.Store(target)
    piece = {
        "log": lambda _: campaign.log_trials(store, "c", "pump", "pass"),
        "import": lambda _: campaign.import_trials(store, "c", "log.csv", again=True),
        "certify": lambda number: campaign.certify(store, "c", f"{number}.html", by="QA"),
        "attach": lambda number: campaign.attach(store, "c", 1, number.to_bytes(4) * 50_000),
        "migrate": migrate,
    }[kind]
    for number in count(start):
        piece(number)
        finished.send(number)
