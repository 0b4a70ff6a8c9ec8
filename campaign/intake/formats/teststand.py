"""NI TestStand's XML report. Each unit's report is one trial, however many steps it has."""

import hashlib
from collections.abc import Callable, Generator
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import PureWindowsPath

from campaign.basics.formats import counted
from campaign.basics.messages import Message, Setting
from campaign.basics.text import listing, optional_text, quoted
from campaign.intake.batches import Findings, TrialBatch, report_note
from campaign.intake.decoding import InputFile
from campaign.intake.formats import xml_stream
from campaign.intake.formats.report_times import ReportClock, seconds
from campaign.intake.readings import TrialReading
from campaign.intake.sources import MAX_NESTING, Source
from campaign.rules.trials import origins

_FAILED = ("Failed", "Error")
_NO_VERDICT = ("Terminated", "Aborted", "Running", "Skipped", "Done")
_DATE = ("StartDate.Year", "StartDate.Month", "StartDate.MonthDay")
_CLOCK = ("StartTime.Hours", "StartTime.Minutes", "StartTime.Seconds")
# The result of the main sequence has no name, so its paths start with a dot.
_SEQUENCE, _SECONDS = ".TS.SequenceCall.SequenceFile", ".TS.TotalTime"
_SERIAL, _PART, _STATION = "UUT.SerialNumber", "UUT.PartNumber", "StationInfo.StationID"
_KEPT = {*_DATE, *_CLOCK, _SEQUENCE, _SECONDS, _SERIAL, _PART, _STATION}


@dataclass
class _Unit:
    line: int
    result: str
    content: "hashlib._Hash" = field(default_factory=hashlib.sha256)
    values: dict[str, str] = field(default_factory=dict)
    failed_steps: list[str] = field(default_factory=list)

    @property
    def failed(self) -> bool:
        return self.result in _FAILED or bool(self.failed_steps)


@dataclass
class _Element:
    """An open XML element, with the `path` of property names down to it and a `step`'s name and status."""

    tag: str
    unit: _Unit | None = None
    path: tuple[str, ...] = ()
    text: list[str] = field(default_factory=list)
    step: dict[str, str] = field(default_factory=dict)


class _Reports:
    """The parser's target. It keeps a few values of each unit, never the tree."""

    def __init__(self, source: Source) -> None:
        self.line: Callable[[], int] = lambda: 0
        self.units: list[_Unit] = []
        self._source, self._open = source, [_Element("")]

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if len(self._open) > MAX_NESTING:
            raise self._source.error(f"Elements are nested over {MAX_NESTING} levels deep.", self.line())
        element = _Element(tag, self._open[-1].unit, self._open[-1].path)
        if tag == "Report" and attributes.get("Type") == "UUT":
            self.units.append(_Unit(self.line(), attributes.get("UUTResult", "").strip().capitalize()))
            element = _Element(tag, self.units[-1])
        elif tag == "ArrayElementPrototype":
            element.unit = None
        elif tag == "Prop":
            element.path += (attributes.get("Name", ""),)
        if element.unit:
            element.unit.content.update(repr((tag, sorted(attributes.items()))).encode())
        self._open.append(element)

    def data(self, text: str) -> None:
        if self._open[-1].tag == "Value":
            self._open[-1].text.append(text)

    def end(self, _tag: str) -> None:
        element = self._open.pop()
        if not (unit := element.unit):
            return
        if value := "".join(element.text).strip():
            unit.content.update("".join(value.split()).encode())
            if (path := ".".join(element.path)) in _KEPT:
                unit.values[path] = value
            elif element.path[-2:] == ("", "Status"):
                self._open[-2].step["status"] = value
            elif element.path[-3:] == ("", "TS", "StepName"):
                self._open[-3].step["name"] = value
        if element.step.get("status") in _FAILED:
            unit.failed_steps.append(element.step.get("name", "a step"))


def detect(file: InputFile) -> bool:
    return xml_stream.root_tag(file.text) == "Reports"


def read(file: InputFile, reading: TrialReading, findings: Findings) -> Generator[TrialBatch, None, None]:
    source, account, clock = file.source, findings.account, ReportClock(reading.zone)
    reports = _Reports(source)
    xml_stream.parse(file.text, reports)
    if not reports.units:
        raise source.error("The XML holds no TestStand report of a unit. Import the units' own reports.")
    for unit in reports.units:
        if unit.result not in ("Passed", *_FAILED, *_NO_VERDICT):
            raise source.error(f"The result {quoted(unit.result)} is not a TestStand result.", unit.line)
    units = [unit for unit in reports.units if unit.failed or unit.result == "Passed"]
    account.rows, account.skipped = len(units), len(reports.units) - len(units)
    if account.skipped:
        account.notes.append(f"Skipped {counted(account.skipped, 'unit')} whose test ended with no verdict.")
    if overruled := sum(unit.failed and unit.result not in _FAILED for unit in units):
        account.notes.append(f"Counted as failed because a step failed: {counted(overruled, 'unit')}.")
    yield TrialBatch(
        line=[unit.line for unit in units],
        object=[reading.object or _object_name(source, unit) for unit in units],
        failed=[int(unit.failed) for unit in units],
        count=[1] * len(units),
        at=[_started(source, unit, clock) for unit in units],
        origin=[origins.encode(origins.Content(unit.content.digest())) for unit in units],
        serial=[optional_text(unit.values.get(_SERIAL, ""), "serial") for unit in units],
        operator=[optional_text(unit.values.get(_STATION, ""), "station") for unit in units],
        duration=[seconds(unit.values.get(_SECONDS, "")) for unit in units],
        note=[_note(unit) for unit in units],
    )


def _object_name(source: Source, unit: _Unit) -> str:
    if name := unit.values.get(_PART) or PureWindowsPath(unit.values.get(_SEQUENCE, "")).stem:
        return name
    problem = "The report names no part and no sequence file. Say which object it tests with "
    raise source.error(Message(problem, Setting("object"), "."), unit.line)


def _started(source: Source, unit: _Unit, clock: ReportClock) -> int | None:
    """From the numbers, since the text of the date follows the station's language."""
    if not any(path in unit.values for path in _DATE):
        return None
    written = [unit.values.get(path, "0") for path in (*_DATE, *_CLOCK)]
    try:
        year, month, day, hour, minute, second = map(int, written)
        return clock.instant(datetime(year, month, day, hour, minute, second))
    except (ValueError, OverflowError):
        raise source.error(f"The start {quoted(' '.join(written))} is not a date and time.", unit.line) from None


def _note(unit: _Unit) -> str | None:
    steps = f"; failed: {listing(unit.failed_steps)}" if unit.failed_steps else ""
    return report_note(f"Result {unit.result}{steps}") if unit.failed else None
