"""OpenHTF's JSON output. One record is one trial."""

import hashlib
from collections.abc import Generator, Iterator
from datetime import timedelta
from itertools import islice
from typing import Any, NamedTuple

from campaign.basics import times
from campaign.basics.formats import counted
from campaign.basics.messages import Message, Setting
from campaign.basics.text import listing, optional_text, quoted
from campaign.intake.batches import BATCH_ROWS, Findings, TrialBatch, report_note
from campaign.intake.decoding import InputFile, Text
from campaign.intake.formats import json_stream
from campaign.intake.formats.report_times import ReportClock
from campaign.intake.readings import TrialReading
from campaign.rules.trials import origins

_FAILED = ("FAIL", "ERROR", "TIMEOUT")
# OpenHTF's own limit for a phase that sets none.
_DEFAULT_TIMEOUT_SECONDS = 180


class _Trial(NamedTuple):
    line: int
    object: str
    failed: bool
    at: int | None
    content: origins.Content
    serial: str | None
    station: str | None
    duration: float | None
    note: str | None
    passed_as_allowed: bool


def detect(file: InputFile) -> bool:
    if not json_stream.looks_like_json(file.text):
        return False
    with json_stream.open_stream(file.text) as stream:
        if stream.peek() != "{":
            first = next(stream.records(), (0, None))[1]
            keys = set(first) if isinstance(first, dict) else set()
        else:
            keys = set()
            for key in stream.members():
                keys.add(key)
                stream.skip()
    return "phases" in keys or {"dut_id", "start_time_millis"} <= keys


def read(file: InputFile, reading: TrialReading, findings: Findings) -> Generator[TrialBatch, None, None]:
    account = findings.account
    with json_stream.open_stream(file.text) as stream:
        found = (_checked_trial(file.text, line, record, reading.object) for line, record in stream.records())
        while some := list(islice(found, BATCH_ROWS)):
            trials = [trial for trial in some if trial]
            account.rows += len(trials)
            account.skipped += len(some) - len(trials)
            findings.once_failures.update(origins.encode(trial.content) for trial in trials if trial.passed_as_allowed)
            yield _batch(trials)
    if allowed := len(findings.once_failures):
        account.notes.append(
            f"In {counted(allowed, 'record')} that passed, a measurement failed. The test allows that measurement to "
            "fail."
        )
    if account.skipped:
        account.notes.append(f"Skipped {counted(account.skipped, 'record')} with the outcome ABORTED.")


def _batch(trials: list[_Trial]) -> TrialBatch:
    return TrialBatch(
        line=[trial.line for trial in trials],
        object=[trial.object for trial in trials],
        failed=[int(trial.failed) for trial in trials],
        count=[1] * len(trials),
        at=[trial.at for trial in trials],
        origin=[origins.encode(trial.content) for trial in trials],
        serial=[trial.serial for trial in trials],
        operator=[trial.station for trial in trials],
        duration=[trial.duration for trial in trials],
        note=[trial.note for trial in trials],
    )


def _checked_trial(text: Text, line: int, record: Any, object_name: str | None) -> _Trial | None:
    try:
        outcome = str(record["outcome"]).strip().upper()
        trial = _trial(line, record, outcome, object_name or (record.get("metadata") or {}).get("test_name"))
    except (LookupError, TypeError, AttributeError, ValueError, OverflowError, OSError):
        raise text.source.error(
            "The OpenHTF record lacks its outcome, or has unreadable phases or times.", line
        ) from None
    if outcome not in ("PASS", "ABORTED", *_FAILED):
        raise text.source.error(f"The outcome {quoted(record['outcome'])} is not an OpenHTF outcome.", line)
    if trial and not trial.object:
        problem = Message("The record has no test name. Say which object it tests with ", Setting("object"), ".")
        raise text.source.error(problem, line)
    return trial


def _trial(line: int, record: Any, outcome: str, name: object) -> _Trial | None:
    faults, marks = list(_faults(record, outcome)), list(_marks(record, outcome))
    if outcome == "ABORTED" and not faults:
        return None
    start, end = record.get("start_time_millis"), record.get("end_time_millis")
    failed = bool(faults) or outcome in _FAILED
    identity = repr((record.get("station_id"), start, end, outcome, marks)).encode(errors="replace")
    note = f"Outcome {outcome}" + (f"; failed: {listing(faults)}" if faults else "")
    return _Trial(
        line=line,
        object=str(name or ""),
        failed=failed,
        at=ReportClock(None).instant(times.EPOCH + timedelta(milliseconds=start)) if start else None,
        content=origins.Content(hashlib.sha256(identity).digest()),
        serial=optional_text(str(record.get("dut_id") or ""), "serial"),
        station=optional_text(str(record.get("station_id") or ""), "station"),
        duration=(end - start) / 1000 if start and end and 0 <= end - start < 1e15 else None,
        note=report_note(note) if failed else None,
        passed_as_allowed=bool(marks) and not failed,
    )


def _failed_measurements(phase: Any) -> list[str]:
    measured = (phase.get("measurements") or {}).items()
    return [f"measurement {key}" for key, item in measured if str(item.get("outcome")).upper() == "FAIL"]


def _faults(record: Any, outcome: str) -> Iterator[str]:
    for phase in record.get("phases") or []:
        # The record does not say which measurements may fail, but a phase passes only if all that failed were such.
        if phase.get("outcome") != "PASS":
            yield from _failed_measurements(phase)
        ended_by_operator = outcome == "ABORTED" and _was_interrupted(phase)
        if phase.get("outcome") == "FAIL" or (phase.get("outcome") == "ERROR" and not ended_by_operator):
            yield f"phase {phase.get('name')}"
    yield from (f"subtest {item.get('name')}" for item in record.get("subtests") or [] if item.get("outcome") == "FAIL")
    yield from (f"diagnosis {item.get('result')}" for item in record.get("diagnoses") or [] if item.get("is_failure"))


def _was_interrupted(phase: Any) -> bool:
    """Aborting ends the running phase with an error, which says nothing of the object. Its result is then empty.

    A phase that is blocked cannot be killed, and gets the result of a timeout, null, before its time is up.
    """
    result = (phase.get("result") or {}).get("phase_result", "")
    if isinstance(result, dict):
        return "ThreadTerminationError" in str(result.get("exc_type"))
    if result is not None:
        return result == "" or "ThreadTerminationError" in str(result)
    start, end, options = phase.get("start_time_millis"), phase.get("end_time_millis"), phase.get("options")
    if not (start and end and options):
        return False
    limit = options.get("timeout_s")
    return bool((end - start) / 1000 < (_DEFAULT_TIMEOUT_SECONDS if limit is None else limit))


def _marks(record: Any, outcome: str) -> Iterator[str]:
    """What tells the record from others. Databases hold digests of this, so it must not change."""
    for phase in record.get("phases") or []:
        yield from _failed_measurements(phase)
        if phase.get("outcome") == "FAIL" or (phase.get("outcome") == "ERROR" and outcome != "ABORTED"):
            yield f"phase {phase.get('name')}"
