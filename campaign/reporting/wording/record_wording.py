"""How a campaign was run, in the words and tables of its documents."""

from collections.abc import Callable, Iterator, Sequence

from campaign.basics import formats, times
from campaign.basics.formats import counted
from campaign.basics.summary import Grid
from campaign.basics.text import listing
from campaign.rules.certificates import numbering as patterns
from campaign.rules.certificates.qualifications import Conduct
from campaign.rules.protocol.terms import Terms
from campaign.rules.records.history import Approval, Correction, Failure, Interruption, SeriesHistory, joined_once
from campaign.rules.records.imports import FileReading
from campaign.rules.records.letterhead import Letterhead
from campaign.rules.records.series import Timing
from campaign.rules.trials.lots import LotResult
from campaign.rules.verdict.judgement import Judgement
from campaign.rules.verdict.status import Status

MOST_ROWS = 50
_FIRST = {None: "yes", True: "yes", False: "not shown"}


def units(facts: Conduct) -> str:
    if not facts.units:
        return "Serial numbers were not recorded"
    distinct = f"The serial numbers show {counted(facts.units, 'unit')}"
    others = counted(facts.without_serial, *(("entry", "entries") if facts.on_test else ("trial", "trials")))
    return f"{distinct}; {others} had no serial number" if facts.without_serial else distinct


def configuration(stated: str | None, series: Sequence[SeriesHistory]) -> str | None:
    """What was tested in the end, since each fix changes what was stated at the start."""
    fixes = {item.object: item.fix for item in series if item.fix}
    if not (stated or any(item.fix.revision for item in series if item.fix)):
        return None
    several = len({item.object for item in series}) > 1
    changed = (f"{name} " * several + (fix.revision or "(revision not stated)") for name, fix in fixes.items())
    start = stated or "Not stated"
    after = "fixes" if sum(item.fix is not None for item in series) > 1 else "the fix"
    return f"{start} at the start; after {after}, {listing(changed, 4)}" if fixes else start


def approval(last: Approval) -> str:
    """Who approved the plan and when, and whether that still stands."""
    timing = {
        None: "",
        True: ", before the first trial",
        False: "; the record does not show that this was before the first trial",
    }[last.before_first_trial]
    approved = f"Approved by {last.by}, {times.with_zone(last.at)}{timing}."
    return (
        f"{approved} Since then {listing(last.amendments)}: it needs approving again." if last.amendments else approved
    )


def plan_approval(status: Status) -> str | None:
    return f"Test plan: {approval(status.approval)}" if status.approval else None


def what_was_seen(failure: Failure, terms: Terms) -> str:
    lines = [
        failure.mode,
        failure.note,
        None if failure.value is None else f"Value {terms.with_unit(f'{failure.value:f}')}",
        f"After {terms.with_unit(formats.figure(failure.duration, 8))}" if terms.timed and failure.duration else None,
        None if failure.reading is None else f"Meter reading {formats.figure(failure.reading, 12)}",
        failure.serial and f"Serial {failure.serial}",
        failure.lot and f"Lot {failure.lot}",
        *(
            f"{seen} (added {times.local_day(item.at)} by {item.by})"
            for item in failure.observations
            if (seen := joined_once([item.mode, item.seen]))
        ),
    ]
    return "\n".join(filter(None, lines))


def observed(status: Status, series: Sequence[SeriesHistory], corrections: Sequence[Correction]) -> str:
    """The whole record in a sentence or two. What did not happen is left out."""
    terms, failures = status.judgement.terms, counted(status.failures, "failure")
    if terms.timed:
        time = terms.with_unit(formats.figure(sum(item.time or 0 for item in series), 8))
        found = [f"{time} on test in all, with {failures}."]
    else:
        objects = f" of {counted(len(status.judgement.standings), 'object')}" * status.judgement.several_objects
        passes = counted(status.trials - status.failures, "pass", "passes")
        found = [f"{counted(status.trials, 'trial')}{objects}: {passes} and {failures}."]
    if fixes := sum(item.fix is not None for item in series):
        found.append(f"{counted(fixes, 'fix was', 'fixes were')} made, and {status.failed_series:,} series failed.")
    if waivers := sum(item.kind == "waive" for item in corrections):
        found.append(f"{counted(waivers, 'waiver was', 'waivers were')} given.")
    if voids := [item for item in corrections if item.kind == "void"]:
        voided, failed = sum(item.trials for item in voids), sum(item.failures for item in voids)
        found.append(f"Not counted here: {counted(voided, 'voided trial')} ({counted(failed, 'failure')}).")
    if status.removed:
        found.append(f"The result does not cover {counted(len(status.removed), 'removed object')}.")
    return " ".join(found)


def numbering(letterhead: Letterhead) -> str:
    if letterhead.numbering is None:
        return "not set, so each campaign numbers its own certificates"
    following = patterns.number(letterhead.numbering, letterhead.next_number, times.today().year)
    return f"{letterhead.numbering}, and the next certificate will be {following}"


def conduct(judgement: Judgement, facts: Conduct, interruptions: Sequence[Interruption]) -> list[Grid]:
    """The details of the qualifications that the tables of failures and corrections do not give."""
    backdated = [
        [item.object, str(item.first_trial), f"{item.trials:,}", times.local(item.dated), times.local(item.entered_at)]
        for item in facts.backdated
    ]
    repeated = [
        [item.object, item.serial, f"{item.trials:,}"] for item in facts.repeated_units if not judgement.terms.timed
    ]
    earlier = [
        [item.campaign, item.object, f"{item.failures:,}", f"{item.samples or '–'}"] for item in facts.earlier_campaigns
    ]
    stopped = [
        [item.object, str(item.series), times.local(item.at), formats.figure(item.duration, 3), item.by]
        for item in interruptions
    ]
    approved = [
        [
            item.by,
            times.local(item.at),
            _FIRST[item.before_first_trial],
            listing(item.amendments) or "none",
            item.digest,
        ]
        for item in facts.approvals
        if len(facts.approvals) > 1 or item.amendments
    ]
    grids = [
        short_grid(
            "Approvals of the plan",
            ["~By", "Time", "Before testing", "~Changes since", "~SHA-256 of the plan"],
            approved,
        ),
        short_grid("Results entered late", ["~Object", ">From trial", ">Trials", "Dated from", "Entered"], backdated),
        short_grid("Units tested more than once", ["~Object", "~Serial", ">Trials"], repeated),
        short_grid(
            "Earlier campaigns on the same product",
            ["~Campaign", "~Object", ">Failures", ">Unaccepted sets of values"],
            earlier,
        ),
        short_grid("Interrupted attempts", ["~Object", ">Series", "Began", ">Seconds", "~By"], stopped),
    ]
    return [grid if judgement.several_objects else grid.without("~Object") for grid in grids if grid.rows]


def lots(terms: Terms, results: Sequence[LotResult]) -> Grid:
    """The table by lot. If it must be cut short, the lots that had failures come first."""
    columns: dict[str, Callable[[LotResult], str]] = {
        "~Object": lambda item: item.object,
        ">Series": lambda item: str(item.series),
        "~Lot": lambda item: item.lot or "(not stated)",
    }
    if terms.timing is not Timing.SINCE_LAST_ENTRY:
        columns[">Units" if terms.timed else ">Trials"] = lambda item: f"{item.tested:,}"
    if terms.timed:
        columns[f">Time in all ({terms.measured_in})"] = lambda item: formats.figure(float(item.time), 8)
    columns[">Failures"] = lambda item: f"{item.failures:,}"
    if terms.lots:
        columns[">Counted for the plan"] = lambda item: f"{item.counted:,}"
    shown = sorted(results, key=lambda item: not item.failures) if results[MOST_ROWS:] else results
    return short_grid("Results by lot", list(columns), [[cell(item) for cell in columns.values()] for item in shown])


def short_grid(title: str, headers: Sequence[str], rows: Sequence[Sequence[str]]) -> Grid:
    return Grid(title, headers, rows[:MOST_ROWS], f"And {len(rows) - MOST_ROWS:,} more." if rows[MOST_ROWS:] else None)


def account(file: FileReading) -> Iterator[str]:
    """Rows against trials, then the columns, then the times."""
    left_out = [
        f"{file.skipped:,} skipped" if file.skipped else "",
        counted(file.duplicates, "duplicate") if file.duplicates else "",
    ]
    gave = f"{counted(file.rows, 'row')} gave {counted(file.trials, 'new trial')} ({counted(file.failures, 'failure')})"
    part = f"only lines {lines}" if (lines := file.options.get("lines")) else ""
    yield f"{', '.join(filter(None, [file.format, part, gave, *left_out]))}."
    if file.columns:
        yield f"Columns: {', '.join(f'{role} {label}' for role, label in file.columns.items())}."
    span = " to ".join(dict.fromkeys(times.in_full(when, "seconds") for when in file.span))
    if file.first_day and file.last_day:
        yield f"Dates: {span}."
    elif span:
        yield f"Times: {span}."
        yield f"Times with no zone were read as {file.zone}."
