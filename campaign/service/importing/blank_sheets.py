"""A blank data sheet for a campaign or a programme, whose headers an import knows."""

from collections.abc import Iterator
from pathlib import Path

from campaign.basics import files
from campaign.basics.errors import InvalidInputError
from campaign.basics.files import FilePath
from campaign.basics.messages import UseCase
from campaign.basics.text import listing, quoted
from campaign.intake import blank_sheets as headers
from campaign.reporting import blank_sheet
from campaign.reporting.blank_sheet import BlankColumn
from campaign.rules.protocol.terms import Terms
from campaign.rules.records.series import Timing
from campaign.rules.verdict.status import ObjectStatus
from campaign.store.campaigns.loading import load_campaign
from campaign.store.campaigns.programmes import StoredSubject, open_subject
from campaign.store.campaigns.stored import StoredCampaign
from campaign.store.engine.database import Store

_OUTCOMES = ("pass", "fail")
_LEAST_ROWS, _MOST_ROWS = 10, 2_000
# A timed test can be shared among any number of units.
_TIMED_ROWS = 50
_UNIT = (
    BlankColumn(headers.SERIAL, "The unit tested"),
    BlankColumn(headers.DATE, "Such as 2026-03-01", "date", width=13),
)
_LOT = BlankColumn(headers.LOT, "The lot that the unit came from")
_REMARKS = (BlankColumn(headers.OPERATOR), BlankColumn(headers.NOTE, width=30))


def write_sheet(store: Store, name: str, output: FilePath) -> None:
    """Write a blank workbook for the results of the campaign or programme `name` in `store` to the .xlsx file `output`.

    It has the headers, units, limits and outcomes, and room for the trials that are still to be run. Once it is filled
    in, `import_trials` or `import_programme` reads it with no options.

    Raises InvalidInputError if the file exists, since it may hold results, or if there is no object to test.
    """
    files.suffix_among(output, ".xlsx")
    if Path(output).exists():
        raise InvalidInputError(f"{quoted(Path(output).name)} exists, and may hold results. Choose another name.")
    with open_subject(store, name) as stored, files.replacing(output) as scratch:
        instruction, columns, rows = (
            _of_programme(stored) if stored.children else _of_campaign(load_campaign(stored.scope))
        )
        blank_sheet.write(scratch, f"Results: {stored.scope.name}", instruction, columns, rows)


def _of_campaign(stored: StoredCampaign) -> tuple[str, list[BlankColumn], int]:
    status, terms = stored.status(), stored.terms
    if not status.objects:
        raise InvalidInputError(f"{quoted(status.name)} has no object yet. Add one with ", UseCase("add_objects"), ".")
    most = max(_MOST_ROWS // len(status.objects), 1)
    names = [item.name for item in status.objects for _ in range(min(_room(item), most))]
    hint = "Needed only for a failure within limits, or with no value" if terms.limits else "pass or fail"
    columns = [
        BlankColumn(headers.OBJECT, choices=[item.name for item in status.objects], cells=names),
        *_UNIT,
        *([_LOT] if terms.lots else []),
        *_values(terms, headers.VALUE),
        *_times(terms),
        BlankColumn(headers.OUTCOME, hint, choices=_OUTCOMES),
        BlankColumn(headers.MODE, "For a failure: what was seen", width=22),
        BlankColumn(headers.FIX, "What was changed after this row. It starts a new series.", width=26),
        *_REMARKS,
    ]
    return "Use a row for each trial, in the order of testing. Leave the other rows as they are.", columns, len(names)


def _of_programme(stored: StoredSubject) -> tuple[str, list[BlankColumn], int]:
    """A requirement with several objects has no column, since a cell could not say which was tested."""
    columns, rows, apart = list(_UNIT), _LEAST_ROWS, []
    for member in stored.members:
        own = load_campaign(member.scope)
        if len((status := own.status()).objects) != 1:
            apart.append(member.id)
            continue
        if own.terms.lots and _LOT not in columns:
            columns.insert(len(_UNIT), _LOT)
        described = f"\n{member.description}" if member.description else ""
        outcomes = BlankColumn(member.id, f"pass or fail{described}", choices=_OUTCOMES, width=20)
        columns += [*(_values(own.terms, member.id, described) or [outcomes]), *_times(own.terms, member.id)]
        rows = max(rows, _room(status.objects[0]))
    instruction = "Use a row for each unit. An empty cell does not count as a trial."
    instruction += f" These requirements each need a separate sheet: {listing(apart, 20)}." if apart else ""
    return instruction, [*columns, *_REMARKS], min(rows, _MOST_ROWS)


def _room(item: ObjectStatus) -> int:
    return _TIMED_ROWS if item.remaining is None else max(item.remaining, _LEAST_ROWS)


def _values(terms: Terms, header: str, remark: str = "") -> list[BlankColumn]:
    if not (limits := terms.limits):
        return []
    header += f" ({limits.unit})" if limits.unit else ""
    return [BlankColumn(header, f"Passes if {limits}{remark}", "number", limits=limits, width=20)]


def _times(terms: Terms, requirement: str = "") -> Iterator[BlankColumn]:
    if terms.timing is None:
        return
    adds_up = terms.timing is Timing.SINCE_LAST_ENTRY
    header = headers.SINCE_LAST_ENTRY if adds_up else headers.TOTAL_TIME
    header = f"{requirement} {header.lower()}" if requirement else header
    hint = (
        "Run since this unit's last row (not a meter reading)"
        if adds_up
        else "The total that this unit has run in this series"
    )
    yield BlankColumn(f"{header} ({terms.measured_in})" if terms.measured_in else header, hint, "number", width=22)
