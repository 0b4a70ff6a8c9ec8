"""Helpers that several test files share."""

import json
import math
import shlex
import subprocess
import sys
from pathlib import Path

from click.testing import CliRunner

from campaign.cli import cli
from campaign.store.database import transaction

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


def margin(share, samples):
    """Four standard errors of a simulated share."""
    return 4 * math.sqrt(share * (1 - share) / samples)


def run_sql(store, *statements):
    """Change the database behind the product's back."""
    with transaction(store, write=True) as connection:
        for statement in statements:
            connection.exec_driver_sql(statement)


def take_back_to_first_schema(store):
    dropped = (f"DROP TABLE {table}" for table in ("tokens", "accounts", "receipts"))
    run_sql(store, *dropped, "UPDATE alembic_version SET version_num = 'campaign_0001'")
