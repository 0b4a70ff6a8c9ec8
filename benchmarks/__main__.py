"""Measures the speed targets and prints them as a Markdown table. All data is invented. Linux only.

Name parts to run only those: `python -m benchmarks running postgresql`. `ten-million` runs only if it is named.
"""

import compileall
import contextlib
import os
import sys
import tempfile
from itertools import count
from pathlib import Path

from benchmarks import laboratory, life, postgresql, running
from benchmarks.logs import FEW, HALF, MANY, OBJECTS, SOME, import_log, write_log
from benchmarks.processes import campaign, run, side_by_side
from benchmarks.table import HEADER, compare, row, within

BARE_IMPORT = str(Path(__file__).with_name("bare_import.py").resolve())
TO_XLSX = str(Path(__file__).with_name("to_xlsx.py").resolve())
BARE_READ = (
    "import sys, python_calamine as c; c.CalamineWorkbook.from_path(sys.argv[1]).get_sheet_by_index(0).to_python()"
)


def import_bare(rows):
    Path("bare.db").unlink(missing_ok=True)
    return run(sys.executable, BARE_IMPORT, f"{rows}.csv", "bare.db")


def fix_failures(rows):
    script = (
        f"import campaign; store = campaign.Store('{rows}.db')\n"
        f"for name in [f'unit-{{number}}' for number in range(0, {OBJECTS}, 10)]:\n"
        "    campaign.record_fix(store, 'c', name, action='Rework', cause='Loose connector')\n"
        "    campaign.log_trials(store, 'c', name, 'pass', count=230)"
    )
    run(sys.executable, "-c", script)


def planning():
    plan, click = side_by_side(
        31,
        lambda: campaign("unused.db", "plan", "--reliability", "0.95", "--risk", "0.1"),
        lambda: run(sys.executable, "-c", "import click"),
    )
    compare("`plan`", plan.seconds, "`import click`", click.seconds, 1.4)


def workbooks():
    for rows in (HALF, MANY):
        write_log(rows)
        run(sys.executable, TO_XLSX, f"{rows}.csv", f"{rows}.xlsx")
    ours, as_csv, bare = side_by_side(
        3,
        lambda: import_log(HALF, "xlsx"),
        lambda: import_log(HALF),
        lambda: run(sys.executable, "-c", BARE_READ, f"{HALF}.xlsx"),
    )
    compare("`import`, 500,000 xlsx rows", ours.seconds, "CSV import + calamine", as_csv.seconds + bare.seconds, 1.4)
    workbook = import_log(MANY, "xlsx")
    within(f"`import`, a million xlsx rows ({workbook.seconds:.0f} s), memory", workbook.megabytes, 250)


def commands():
    for rows in (FEW, SOME, MANY):
        write_log(rows)
    import_log(FEW)
    tenth, whole, bare = side_by_side(3, lambda: import_log(SOME), lambda: import_log(MANY), lambda: import_bare(MANY))
    compare("`import`, a million rows", whole.seconds, "csv + sqlite3", bare.seconds, 2.5)
    compare("`import`, a million rows", whole.seconds, "100,000 rows", tenth.seconds, 10)
    within(f"`import`, memory ({tenth.megabytes:.0f} MB for 100,000)", whole.megabytes, 250)
    within("`import` again, memory", campaign(f"{MANY}.db", "import", "c", f"{MANY}.csv").megabytes, 250)

    for rows in (FEW, MANY):
        fix_failures(rows)
    log, orm = side_by_side(
        15,
        lambda: campaign(f"{MANY}.db", "log", "c", "unit-1", "pass"),
        lambda: run(sys.executable, "-c", "import sqlalchemy.orm"),
    )
    compare("`log`, a million trials", log.seconds, "`import sqlalchemy.orm`", orm.seconds, 1.3)

    small, status, certify = side_by_side(
        9,
        lambda: campaign(f"{FEW}.db", "status", "c"),
        lambda: campaign(f"{MANY}.db", "status", "c"),
        lambda: campaign(f"{MANY}.db", "certify", "c", "--by", "Quality lead", "-o", "c.html"),
    )
    compare("`status`, a million trials", status.seconds, "1,000 imported", small.seconds, 1.3)
    compare("`certify`, a million trials", certify.seconds, "`status`", status.seconds, 3.5)
    within("The certificate", Path("c.html").stat().st_size / 1e6, 3)

    one_row()
    ours, bare = side_by_side(
        3,
        lambda: campaign(f"{MANY}.db", "export", "c", "-o", "out.csv"),
        lambda: run(sys.executable, "-m", "benchmarks.bare_export", f"{MANY}.db", "bare.csv"),
    )
    compare("CSV export, a million trials", ours.seconds, "csv.writer over a SELECT", bare.seconds, 3)


def one_row():
    minutes = count()

    def import_one(rows):
        Path("one.csv").write_text(f"time,object,outcome\n2024-02-01 10:{next(minutes):02}:03,unit-1,pass\n")
        return campaign(f"{rows}.db", "import", "c", "one.csv")

    large, small = side_by_side(9, lambda: import_one(MANY), lambda: import_one(FEW))
    what = f"`import`, one row into a million trials ({large.megabytes:.0f} MB)"
    compare(what, large.seconds, "into 1,000", small.seconds, 1.3)


def programme():
    ids = [f"R{number}" for number in range(200)]
    Path("list.csv").write_text("id,reliability,risk\n" + "".join(f"{label},0.9,0.1\n" for label in ids))
    Path("sheet.csv").write_text(f"serial,{','.join(ids)}\n" + "".join(f"U{n}{',pass' * 200}\n" for n in range(22)))
    campaign("p.db", "programme", "new", "p", "list.csv", "--system", "Invented product")
    campaign("p.db", "programme", "approve", "p", "--by", "Quality lead")
    campaign("p.db", "programme", "import", "p", "sheet.csv")
    whole, one = side_by_side(
        9, lambda: campaign("p.db", "programme", "status", "p"), lambda: campaign("p.db", "status", "p/R1")
    )
    compare("`programme status`, 200 requirements", whole.seconds, "`status`", one.seconds, 3)


def columns():
    """A tester's log of 200 units, with a column for each of its measurements."""

    def import_wide(width):
        header = ",".join(f"M{column}" for column in range(width))
        rows = (",".join(f"{20 + (row * column) % 97 / 10:.1f}" for column in range(width)) for row in range(200))
        Path("wide.csv").write_text(
            f"Force (N),{header}\n" + "".join(f"{25 + n % 7},{row}\n" for n, row in enumerate(rows))
        )
        Path("wide.db").unlink(missing_ok=True)
        campaign("wide.db", "new", "c", "--reliability", "0.99", "--risk", "0.1", "--lower", "20", "--measured-in", "N")
        return campaign("wide.db", "import", "c", "wide.csv", "--object", "board")

    wide, narrow = side_by_side(3, lambda: import_wide(2_000), lambda: import_wide(200))
    compare("`import`, 200 rows of 2,000 columns", wide.seconds, "200 columns", narrow.seconds, 10)


def arrays():
    from benchmarks import sample_size

    ours, theirs = sample_size.measure()
    speed = f"{theirs / ours:.0f}× faster"
    row(
        "`sample_size`, 2,000 cells",
        f"{ours:.2g} s",
        f"repyability: {theirs:.2g} s",
        speed,
        "at least 30×",
        theirs >= 30 * ours,
    )


PARTS = {
    "planning": planning,
    "commands": commands,
    "workbooks": workbooks,
    "life": life.measure,
    "programme": programme,
    "laboratory": laboratory.measure,
    "columns": columns,
    "arrays": arrays,
    "running": running.measure,
    "postgresql": postgresql.imports,
}

if __name__ == "__main__":
    root = Path(__file__).resolve().parent.parent
    os.environ["PYTHONPATH"] = str(root)
    # An installed package has its bytecode, which an editable one may lack.
    compileall.compile_dir(root / "campaign", quiet=1)
    print(HEADER)
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        for name in sys.argv[1:] or PARTS:
            (PARTS | {"ten-million": postgresql.ten_million})[name]()
