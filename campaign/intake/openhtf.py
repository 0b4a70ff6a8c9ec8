"""OpenHTF's JSON output. One record is one trial."""

import hashlib
from datetime import UTC, datetime
from itertools import islice
from typing import Any

from campaign.basics.formats import counted
from campaign.basics.text import listing, optional_text, quoted, shortened
from campaign.intake import jsonstream
from campaign.intake.decoding import Text
from campaign.intake.moments import moment_of
from campaign.intake.results import Results
from campaign.intake.tables import BATCH_ROWS

_FAILED = ("FAIL", "ERROR", "TIMEOUT")


def is_record(text: Text) -> bool:
    with jsonstream.opened(text) as stream:
        if stream.peek() != "{":
            first = next(stream.records(), (0, None))[1]
            keys = set(first) if isinstance(first, dict) else set()
        else:
            keys = set()
            for key in stream.members():
                keys.add(key)
                stream.skip()
    return "phases" in keys or {"dut_id", "start_time_millis"} <= keys


def read_into(results: Results, text: Text, object_name: str | None) -> None:
    with jsonstream.opened(text) as stream:
        rows = (_checked_row(text, line, record, object_name) for line, record in stream.records())
        while batch := list(islice(rows, BATCH_ROWS)):
            results.understood.skipped += batch.count(None)
            results.add_rows([row for row in batch if row])
    if skipped := results.understood.skipped:
        results.understood.notes.append(f"Skipped {counted(skipped, 'record')} with the outcome ABORTED.")


def _checked_row(text: Text, line: int, record: Any, object_name: str | None) -> dict[str, Any] | None:
    try:
        outcome = str(record["outcome"]).strip().upper()
        row = _row(line, record, outcome, object_name or (record.get("metadata") or {}).get("test_name"))
    except (LookupError, TypeError, AttributeError, ValueError, OverflowError, OSError):
        raise text.source.error(
            "The OpenHTF record lacks its outcome, or has unreadable phases or times.", line
        ) from None
    if outcome not in ("PASS", "ABORTED", *_FAILED):
        raise text.source.error(f"The outcome {quoted(record['outcome'])} is not one of OpenHTF's.", line)
    if row and not row["object"]:
        raise text.source.error("The record has no test name. Say which object it tests with --object.", line)
    return row


def _row(line: int, record: Any, outcome: str, name: object) -> dict[str, Any] | None:
    faults = []
    for phase in record.get("phases") or []:
        measured = (phase.get("measurements") or {}).items()
        faults += [f"measurement {key}" for key, item in measured if str(item.get("outcome")).upper() == "FAIL"]
        # Aborting a test ends its phase with an error, which says nothing of the object.
        if phase.get("outcome") == "FAIL" or (phase.get("outcome") == "ERROR" and outcome != "ABORTED"):
            faults.append(f"phase {phase.get('name')}")
    if outcome == "ABORTED" and not faults:
        return None
    start, end = record.get("start_time_millis"), record.get("end_time_millis")
    failed = bool(faults) or outcome in _FAILED
    identity = repr((record.get("station_id"), start, end, outcome, faults)).encode(errors="replace")
    note = f"Outcome {outcome}" + (f"; failed: {listing(faults)}" if faults else "")
    return {
        "line": line,
        "object": str(name or ""),
        "failed": int(failed),
        "count": 1,
        "at": moment_of(datetime.fromtimestamp(start / 1000, UTC))[0] if start else None,
        "origin": int.from_bytes(hashlib.sha256(identity).digest()[:7]) + 1,
        "serial": optional_text(str(record.get("dut_id") or ""), "serial"),
        "operator": optional_text(str(record.get("station_id") or ""), "station"),
        "duration": (end - start) / 1000 if start and end and 0 <= end - start < 1e15 else None,
        "note": optional_text(shortened(note, 2000), "note") if failed else None,
    }
