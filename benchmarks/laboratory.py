"""The list of a laboratory with many campaigns, in the web app and in the command."""

import time
from datetime import date, timedelta
from statistics import median

import campaign
from benchmarks import processes
from benchmarks.table import compare
from campaign.web.app import create_app

MANY, FEW = 2_000, 20


def fill(path, campaigns):
    """Four campaigns share each product. A fifth have failed, and a third of the others are certified."""
    with campaign.Store(path) as store:
        for number in range(campaigns):
            name, product = f"c{number}", campaign.Particulars(system=f"Invented product {number // 4}")
            campaign.create_campaign(store, name, (0.9, 0.95, 0.99)[number % 3], 0.1, particulars=product)
            campaign.assign(store, name, owner=f"Team {number % 7}", due=date.today() + timedelta(number % 90 - 10))
            for days_ago in (3, 2, 1):
                campaign.log_trials(store, name, "pass", count=8, at=date.today() - timedelta(days_ago))
            if number % 5 == 1:
                campaign.log_trials(store, name, "fail", mode=f"Mode {number % 7}")
            elif number % 3 == 0:
                campaign.certify(store, name, by="Quality lead")


def page_seconds(path):
    """The first showing, and then the median of those that each follow a write."""
    with campaign.Store(path) as store:
        client, seconds = create_app(store).test_client(), []
        for _ in range(10):
            began = time.perf_counter()
            assert client.get("/").status_code == 200
            seconds.append(time.perf_counter() - began)
            campaign.log_trials(store, "c2", "pass")
    return seconds[0], median(seconds[1:])


def measure():
    fill("many.db", MANY)
    fill("few.db", FEW)
    (_, few), (first, many) = page_seconds("few.db"), page_seconds("many.db")
    compare(
        f"The Campaigns page, {MANY:,} campaigns (the first time: {first:.1f} s)", many, f"{FEW} campaigns", few, 20
    )
    many, few = processes.side_by_side(
        3, lambda: processes.campaign("many.db", "list"), lambda: processes.campaign("few.db", "list")
    )
    compare(f"`list`, {MANY:,} campaigns", many.seconds, f"{FEW} campaigns", few.seconds, 20)
