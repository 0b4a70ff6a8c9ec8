"""Helpers that several test files share."""

import hashlib
import html
import json
import math
import re
import shlex
import sqlite3
import subprocess
import sys
import time
from contextlib import closing
from pathlib import Path

from click.testing import CliRunner
from sqlalchemy import MetaData

from campaign.cli import cli
from campaign.store.engine import engines, schema
from campaign.store.engine.database import transaction

ROOT = Path(__file__).resolve().parent.parent
COMMAND = [sys.executable, "-m", "campaign"]


class Shell:
    """Runs command lines in this process. An exception that would be a traceback fails the test."""

    def __call__(self, line, *words, status=0, stdin=None):
        result = CliRunner().invoke(cli, [*shlex.split(line), *words], input=stdin, catch_exceptions=False)
        assert result.exit_code == status, result.output
        return result

    def json(self, line, *words, **options):
        return json.loads(self(line, "--json", *words, **options).stdout)


def process(line, **options):
    """Run a command line in a process of its own."""
    return subprocess.run([*COMMAND, *shlex.split(line)], capture_output=True, text=True, timeout=120, **options)


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def has_ended(pid):
    state = subprocess.run(["ps", "-o", "stat=", "-p", pid], capture_output=True, text=True).stdout.strip()
    return state[:1] in ("", "Z")


def text_of(document):
    """What a reader sees of an HTML document, with single spaces."""
    shown = re.sub(r"<(style|script).*?</\1>|<[^>]*>", " ", document.decode(), flags=re.DOTALL)
    return " ".join(html.unescape(shown).split())


def crawl(client, start, follows=lambda link: True):
    """Each address that the links from `start` lead to, with its response, which must be a success."""
    waiting, seen = {start}, set()
    while waiting:
        seen.add(address := waiting.pop())
        response = client.get(address)
        assert response.status_code == 200, address
        yield address, response
        if response.mimetype == "text/html":
            links = map(html.unescape, re.findall(r'(?:href|src)="(/[^"]*)"', response.text))
            waiting |= set(filter(follows, links)) - seen


def resealed(document):
    """What a forger who knows the method would do."""
    blank = re.sub(rb'(?<=id="digest">)\w{64}', b"0" * 64, document)
    return blank.replace(b"0" * 64, hashlib.sha256(blank).hexdigest().encode())


def margin(share, samples):
    """Four standard errors of a simulated share."""
    return 4 * math.sqrt(share * (1 - share) / samples)


def run_sql(store, *statements):
    """Change the database behind the product's back."""
    with transaction(store, write=True) as connection:
        for statement in statements:
            connection.exec_driver_sql(statement)


def fill_as_the_first_release_did(target):
    """Copy the database of the first release, row by row and in its own schema, to either engine."""
    with closing(sqlite3.connect("dump.db")) as dump:
        dump.executescript((ROOT / "tests/released/campaign_0002/store.sql").read_bytes().decode())
    source, destination = (engines.make_engine(engines.locate(place)) for place in ("dump.db", target))
    with source.connect() as old, destination.connect() as new:
        schema.begin_migration(new)
        schema.migrate(new, "campaign_0002")
        layout = MetaData()
        layout.reflect(new, only=lambda name, _: name != "alembic_version")
        for table in layout.sorted_tables:
            if rows := old.execute(table.select()).mappings().all():
                new.execute(table.insert(), list(map(dict, rows)))
        schema.commit_migration(new)
    source.dispose()
    destination.dispose()
