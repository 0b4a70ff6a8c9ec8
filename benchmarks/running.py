"""Recording in a process that keeps running: through the Python API, and over HTTP on loopback."""

import json
import os
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from http.client import HTTPConnection
from urllib.parse import urlsplit

import campaign
from benchmarks import bare_commit
from benchmarks.processes import CAMPAIGN, Cost, side_by_side
from benchmarks.table import compare, row

CLIENTS, POSTS = 8, 100


def timed(work, times=1):
    started = time.perf_counter()
    for _ in range(times):
        work()
    return Cost((time.perf_counter() - started) / times, 0)


def log_trials(objects, most):
    bare = bare_commit.connect("commit.db")
    with campaign.Store(f"objects-{objects}.db") as store:
        campaign.create_campaign(store, "c", 0.99, 0.1, objects=[f"unit-{number}" for number in range(objects)])
        ours, theirs = side_by_side(
            9,
            lambda: timed(lambda: campaign.log_trials(store, "c", "unit-0", "pass"), 100),
            lambda: timed(lambda: bare_commit.commit(bare), 100),
        )
    compare(f"`log_trials`, objects: {objects:,}", ours.seconds, "a durable commit", theirs.seconds, most)


@contextmanager
def serving(*command):
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as server:
        try:
            yield urlsplit(json.loads(server.stdout.readline())["url"]).port
        finally:
            server.terminate()


def post_from_each_client(port):
    def client(_):
        connection = HTTPConnection("127.0.0.1", port)
        for _ in range(POSTS):
            body = json.dumps({"object": "unit-0", "outcome": "pass", "id": os.urandom(8).hex()})
            connection.request("POST", "/api/v1/campaigns/c/trials", body, {"Content-Type": "application/json"})
            with connection.getresponse() as answer:
                said = answer.read()
                assert answer.status == 201, said

    with ThreadPoolExecutor(CLIENTS) as clients:
        return timed(lambda: list(clients.map(client, range(CLIENTS))))


def measure():
    log_trials(1, most=4)
    log_trials(1000, most=20)
    with (
        serving(CAMPAIGN, "--db", "objects-1.db", "serve", "--port", "0", "--json") as ours,
        serving(sys.executable, "-m", "benchmarks.bare_commit") as bare,
    ):
        costs = side_by_side(5, lambda: post_from_each_client(ours), lambda: post_from_each_client(bare))
    rate, bare_rate = (CLIENTS * POSTS / cost.seconds for cost in costs)
    against = f"a bare route: {bare_rate:.0f}"
    row(
        "API posts a second",
        f"{rate:.0f}",
        against,
        f"{rate / bare_rate:.2f}×",
        "at least 0.33×",
        3 * rate >= bare_rate,
    )
