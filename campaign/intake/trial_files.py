"""Reading a file of trials, whichever format it has."""

from collections.abc import Callable, Sequence
from contextlib import closing, suppress
from dataclasses import replace
from datetime import timedelta, timezone
from typing import IO, Any

from campaign.basics import times
from campaign.basics.errors import InvalidInputError
from campaign.basics.files import FilePath
from campaign.basics.messages import Message, Setting
from campaign.basics.text import quoted
from campaign.basics.zones import zone_named
from campaign.intake import memory
from campaign.intake.batches import Findings
from campaign.intake.columns import units
from campaign.intake.decoding import InputFile
from campaign.intake.doubts import Doubt, DoubtError
from campaign.intake.formats.readers import READERS, Reader
from campaign.intake.logs import durations
from campaign.intake.logs.result_sheet import layout_for
from campaign.intake.memory import Memory
from campaign.intake.needs import Needs
from campaign.intake.readings import TrialReading
from campaign.intake.sources import Source, open_source
from campaign.intake.spool import SpooledTrials
from campaign.rules.records.imports import FileReading


def read_trials(
    path: FilePath,
    reading: TrialReading,
    spool: IO[bytes],
    on_rows: Callable[[int], None],
    memories: Sequence[Memory] = (),
    doubts: list[Doubt] | None = None,
    needs: Needs | None = None,
    on_start: Callable[[SpooledTrials], None] = lambda trials: None,
) -> SpooledTrials:
    """Read the whole file into `spool`, or refuse it. `on_rows` is told how many more rows are done.

    Given a list of `doubts`, it adds the file's to that and does not raise them, so that the caller can add its own.
    `on_start` is given the result while it is empty, so that a preview has what was read before a refusal.
    """
    needs = needs or Needs()
    with open_source(path) as source:
        layout_for(reading, needs)  # refuses a wrong choice of columns, whatever the format
        file = InputFile(source, reading.encoding)
        reader = next(reader for reader in READERS if reader.detect(file))
        if needs.requirement and not reader.open_table:
            raise source.error(
                "A programme can import only a table of results. Import this report into one of the programme's "
                "requirements."
            )
        if reading.outcome and not reader.open_table:
            raise source.error(Message("A report already has its own outcomes. Leave out ", Setting("outcome"), "."))
        if reading.unit:
            _refuse_unit_with_no_use(source, reading.unit, needs, is_table=bool(reader.open_table))
        account, hint = FileReading(source.name, reader.name, digest=source.digest()), Message()
        used, options = _recall(reader, file, reading, memories, needs)
        needs = replace(needs, recalled=memory.what_is_recalled(memories, used, options))
        if used and options:
            account.remembered_from = None if used.lender else used.number
            reading = memory.with_options(reading, options)
            origin = f"an import of {quoted(used.lender)}" if used.lender else f"import {used.number}"
            said = Message(f"Remembered from {origin}: ", memory.as_settings(options))
            account.notes.append(Message(said, ". To forget these options, give ", Setting("forget", True), "."))
            hint = Message(" ", account.notes[-1])
        if needs.default_zone and reading.zone is None and _is_new_table(reader, file, reading, memories, needs):
            reading = replace(reading, zone=needs.default_zone)
        # A report has no columns to confirm.
        account.options = memory.options_of(reading if reader.open_table else replace(reading, confirm=False))
        trials = SpooledTrials(source, Findings(account, needs=needs), spool)
        on_start(trials)
        try:
            _read(reader, file, replace(reading, per=reading.per or "case"), trials, on_rows)
        except InvalidInputError as error:
            if isinstance(error, DoubtError) or not hint:
                raise
            raise InvalidInputError(error.message, hint) from None
        if doubts is not None:
            doubts += source.doubts
            source.doubts.clear()
    return trials


def _read(
    reader: Reader, file: InputFile, reading: TrialReading, trials: SpooledTrials, on_rows: Callable[[int], None]
) -> None:
    findings, account = trials.findings, trials.findings.account
    with closing(reader.read(file, reading, findings)) as batches:
        for batch in batches:
            if (unit := findings.needs.duration_unit) and not reader.open_table:
                batch.duration = durations.from_seconds(batch.duration, unit)
            trials.add(batch)
            on_rows(len(batch.line))
    stated = None if reading.order is None else reading.order == "newest-first"
    trials.settle_order(newest_first=stated if reader.may_run_newest_first else False)
    findings.digest = findings.digest or account.digest
    account.first_at, account.last_at = times.optional_moment(trials.earliest), times.optional_moment(trials.latest)
    account.first_day, account.last_day = trials.day_at(trials.earliest), trials.day_at(trials.latest)
    if account.first_at:
        zone, local = findings.zone or zone_named(reading.zone or "local"), zone_named("local")
        offset = times.localised(account.first_at).utcoffset()
        account.zone = f"local ({timezone(offset or timedelta())})" if zone == local else str(zone)


def _is_new_table(
    reader: Reader, file: InputFile, reading: TrialReading, memories: Sequence[Memory], needs: Needs
) -> bool:
    """Only a new table takes a default zone. A known log keeps its earlier zone, and a report's is asked for."""
    if not (reader.open_table and reader.header):
        return False
    if layouts := {known.layout for known in memories}:
        with suppress(InvalidInputError):
            tried = InputFile(replace(file.source, doubts=[]), reading.encoding)
            return memory.layout_key(reader.header(tried, reading, needs)) not in layouts
    return True


def _refuse_unit_with_no_use(source: Source, unit: str, needs: Needs, *, is_table: bool) -> None:
    """In a programme it serves the requirements whose unit it converts to."""
    kinds = needs.programme.values() or [needs]
    wanted = list(dict.fromkeys(filter(None, (own.limits.unit if own.limits else own.duration_unit for own in kinds))))
    if not (wanted and is_table):
        raise source.error(
            Message("This import reads no numbers that need a unit of measure. Leave out ", Setting("unit"), ".")
        )
    if not any(units.sizes(unit, own) for own in wanted):
        raise source.error(f"{quoted(unit)} cannot be converted to {' or '.join(map(quoted, wanted))}.")


def _recall(
    reader: Reader, file: InputFile, given: TrialReading, memories: Sequence[Memory], needs: Needs
) -> tuple[Memory | None, dict[str, Any]]:
    """Which row is the header depends on the options, so the file is opened under each memory in turn."""
    if reader.header is None:
        return None, {}
    for known in memories:
        options = memory.recalled(known, given)
        if known.format == reader.name and (options or memory.DATES_SHOWN in known.options):
            # The doubts of a reading that is only tried are not the file's.
            tried = InputFile(replace(file.source, doubts=[]), given.encoding)
            with suppress(InvalidInputError):
                header = reader.header(tried, memory.with_options(given, options), needs)
                if memory.layout_key(header) == known.layout:
                    return known, memory.recalled(known, given, header)
    return None, {}
