"""Measures the speed targets and prints them as a Markdown table. All data is invented. Linux only."""

import compileall
import contextlib
import sys
import tempfile
from datetime import datetime, timedelta
from pathlib import Path

from benchmarks.processes import campaign, run, side_by_side

OBJECTS = 1000
BARE_IMPORT = str(Path(__file__).with_name("bare_import.py").resolve())
TO_XLSX = str(Path(__file__).with_name("to_xlsx.py").resolve())


def write_log(rows):
    """The objects take turns. Every tenth fails once, in the middle of the log."""
    start = datetime(2026, 1, 1)
    with Path(f"{rows}.csv").open("w") as file:
        file.write("time,object,outcome,serial,operator\n")
        for row in range(rows):
            outcome = "fail" if row // OBJECTS == rows // OBJECTS // 2 and row % 10 == 0 else "pass"
            file.write(
                f"{start + timedelta(seconds=7 * row)},unit-{row % OBJECTS},{outcome},SN{row:08},bench-{row % 7}\n"
            )


def import_log(rows, suffix="csv"):
    Path(f"{rows}.db").unlink(missing_ok=True)
    campaign(f"{rows}.db", "new", "c", "--reliability", "0.99", "--risk", "0.1")
    return campaign(f"{rows}.db", "import", "c", f"{rows}.{suffix}")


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


def compare(what, ours, against, theirs, most):
    ratio = ours / theirs
    row(what, f"{ours:.3g} s", f"{against}: {theirs:.3g} s", f"{ratio:.2f}×", f"at most {most}×", ratio <= most)


def within(what, megabytes, most):
    row(what, f"{megabytes:.3g} MB", "", "", f"under {most} MB", megabytes < most)


def row(*cells):
    *shown, met = cells
    print("|", " | ".join([*shown, "yes" if met else "**no**"]), "|", flush=True)


def main():
    # An installed package has its bytecode, which an editable one may lack.
    compileall.compile_dir(Path(__file__).resolve().parent.parent / "campaign", quiet=1)
    few, some, many = 1000, 100_000, 1_000_000
    for rows in (few, some, many):
        write_log(rows)
    print("| What | Measured | Against | Ratio | Target | Met |\n| --- | --- | --- | --- | --- | --- |")

    plan, click = side_by_side(
        31,
        lambda: campaign("unused.db", "plan", "--reliability", "0.95", "--risk", "0.1"),
        lambda: run(sys.executable, "-c", "import click"),
    )
    compare("`plan`", plan.seconds, "`import click`", click.seconds, 2)

    run(sys.executable, TO_XLSX, f"{many}.csv", f"{many}.xlsx")
    workbook = import_log(many, "xlsx")
    within(f"`import`, a million xlsx rows ({workbook.seconds:.0f} s), memory", workbook.megabytes, 250)

    import_log(few)
    tenth, whole, bare = side_by_side(3, lambda: import_log(some), lambda: import_log(many), lambda: import_bare(many))
    compare("`import`, a million rows", whole.seconds, "csv + sqlite3", bare.seconds, 3)
    compare("`import`, a million rows", whole.seconds, "100,000 rows", tenth.seconds, 10)
    within(f"`import`, memory ({tenth.megabytes:.0f} MB for 100,000)", whole.megabytes, 250)
    within("`import` again, memory", campaign(f"{many}.db", "import", "c", f"{many}.csv").megabytes, 250)

    for rows in (few, many):
        fix_failures(rows)
    log, orm = side_by_side(
        15,
        lambda: campaign(f"{many}.db", "log", "c", "unit-1", "pass"),
        lambda: run(sys.executable, "-c", "import sqlalchemy.orm"),
    )
    compare("`log`, a million trials", log.seconds, "`import sqlalchemy.orm`", orm.seconds, 1.3)

    small, status, certify = side_by_side(
        9,
        lambda: campaign(f"{few}.db", "status", "c"),
        lambda: campaign(f"{many}.db", "status", "c"),
        lambda: campaign(f"{many}.db", "certify", "c", "--by", "Quality lead", "-o", "c.html"),
    )
    compare("`status`, a million trials", status.seconds, "1,000 imported", small.seconds, 1.3)
    compare("`certify`, a million trials", certify.seconds, "`status`", status.seconds, 5)
    within("The certificate", Path("c.html").stat().st_size / 1e6, 3)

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


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        main()
