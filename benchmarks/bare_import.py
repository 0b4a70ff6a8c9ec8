"""The yardstick for import: csv and sqlite3 alone, into a table with one index."""

import csv
import sqlite3
import sys
from pathlib import Path

database = sqlite3.connect(sys.argv[2])
database.execute("CREATE TABLE trials (time, object, outcome, serial, operator)")
database.execute("CREATE INDEX by_object ON trials (object)")
with Path(sys.argv[1]).open(newline="") as file:
    rows = csv.reader(file)
    next(rows)
    database.executemany("INSERT INTO trials VALUES (?, ?, ?, ?, ?)", rows)
database.commit()
