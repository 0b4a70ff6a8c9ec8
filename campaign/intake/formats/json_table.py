"""Rows of JSON and JSON Lines: objects or lists, bare or under one key of an outer object."""

import json
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import partial
from typing import Any

from campaign.basics.text import MAX_TEXT_LENGTH, listing, name_key, quoted
from campaign.intake.columns import outcomes, shapes
from campaign.intake.columns.head import Row, called, header_key
from campaign.intake.columns.headers import Layout
from campaign.intake.columns.tables import Table
from campaign.intake.columns.words import word_key
from campaign.intake.decoding import InputFile, Text
from campaign.intake.formats import json_stream
from campaign.intake.logs.layout import ROLES
from campaign.intake.logs.step_signs import EACH_A_TRIAL, ONE_TRIAL
from campaign.intake.readings import Reading, TrialReading
from campaign.intake.sources import Source

MAX_COLUMNS = 16_384


def detect(file: InputFile) -> bool:
    return json_stream.looks_like_json(file.text)


@contextmanager
def open_table(file: InputFile, layout: Layout, reading: Reading) -> Iterator[Table]:
    text, members = file.text, dict[str, str]()
    wrapper = _wrapping_key(text, members)
    record = None
    if wrapper is not None and isinstance(reading, TrialReading):
        outer = OuterRecord(members, reading)
        record = outer.as_one_row(text.source, wrapper, (step for _, step in _records(text, wrapper)))
    if record is None:
        table = Table(text, partial(rows, text, wrapper), layout, reading)
    else:
        table = Table(text, partial(iter, [(1, list(record)), (1, list(record.values()))]), layout, reading)
    table.is_one_record = record is not None
    yield table


def rows(text: Text, wrapper: str | None) -> Iterator[Row]:
    """Objects get a header row of all their keys, which takes a pass of its own."""
    keys: dict[str, Any] = {}
    for line, record in _records(text, wrapper):
        if not isinstance(record, dict | list):
            raise text.source.error("Each record must be a JSON object or a list.", line)
        if isinstance(record, dict) and not record.keys() <= keys.keys():
            keys.update(dict.fromkeys(record))
            if len(keys) > MAX_COLUMNS:
                raise text.source.error(f"The records have over {MAX_COLUMNS:,} different keys.", line)
    spellings: dict[str, list[str]] = {}
    for key in keys:
        spellings.setdefault(name_key(key), []).append(key)
    if keys:
        yield 1, [same[0] for same in spellings.values()]
    for line, record in _records(text, wrapper):
        if isinstance(record, list):
            cells = list(map(_cell, record))
        elif len(spellings) == len(keys):
            cells = [_cell(record.get(key)) for key in keys]
        else:
            cells = [" / ".join(_cell(record[key]) for key in same if key in record) for same in spellings.values()]
        if max(map(len, cells), default=0) > MAX_TEXT_LENGTH:
            raise text.source.error(f"A value is over the limit of {MAX_TEXT_LENGTH:,} characters.", line)
        yield line, cells


def _wrapping_key(text: Text, members: dict[str, str]) -> str | None:
    """The key whose list holds the records, in a file such as {"trials": [{…}, {…}]}.

    The plain values beside that list, and those of any object beside it, are put into `members`.
    """
    with json_stream.open_stream(text) as stream:
        if stream.peek() != "{":
            return None
        lists = []
        for key in stream.members():
            if stream.peek() != "[":
                value = stream.value()
                for name, inner in value.items() if isinstance(value, dict) else [(key, value)]:
                    if not isinstance(inner, dict | list):
                        members[f"{key} {name}" if name in members else name] = _cell(inner)[:MAX_TEXT_LENGTH]
            elif sum(isinstance(item, dict) for _, item in stream.elements()):
                lists.append(key)
        if stream.peek() or not lists:
            return None
    if len(lists) > 1:
        raise text.source.error(f"There are several lists of records: {listing(map(quoted, lists))}. Keep one.")
    return lists[0]


def _records(text: Text, wrapper: str | None) -> Iterator[tuple[int, Any]]:
    with json_stream.open_stream(text, numbers_as_text=True) as stream:
        if wrapper is None:
            yield from stream.records()
            return
        for key in stream.members():
            if key == wrapper:
                yield from stream.elements()
            else:
                stream.value()


def _cell(value: Any) -> str:
    return value if isinstance(value, str) else "" if value is None else json.dumps(value, ensure_ascii=False)


class OuterRecord:
    """The JSON object around a list of rows. `members` are its plain values, as text."""

    def __init__(self, members: Mapping[str, str], reading: TrialReading) -> None:
        self._members, self._reading = dict(members), reading
        self._meanings: dict[str, dict[str, str]] = {}
        verdicts = {key: meaning for key, word in members.items() if (meaning := self._meaning(key, word))}
        self._key = max(verdicts, key=lambda key: verdicts[key] == outcomes.FAIL, default=None)
        self._failed = outcomes.FAIL in verdicts.values()

    def as_one_row(self, source: Source, list_key: str, records: Iterable[Any]) -> dict[str, str] | None:
        """The record as one trial, or None if its steps are the trials. `records` is read only if need be."""
        if self._key is None:
            return None
        step_failed = any(
            self._meaning(key, str(word)) == outcomes.FAIL
            for record in records
            if isinstance(record, dict)
            for key, word in record.items()
        )
        verdict = f"The record's own {quoted(self._key)} is {quoted(self._members[self._key])}"
        if self._reading.per != "unit":
            if self._failed and not step_failed:
                problem = f"{verdict}, but no entry of its list {quoted(list_key)} failed."
                question = (
                    f"{problem} If each entry were a separate trial, the record's failure would be lost. What are the "
                    "entries?"
                )
                source.doubt("steps", question, ONE_TRIAL)
            elif self._reading.per == "row" or not self._is_of_one_unit(list_key):
                return None
            else:
                question = f"{verdict}. What are the entries of its list {quoted(list_key)}?"
                source.doubt("steps", question, ONE_TRIAL, EACH_A_TRIAL)
        return self._members | ({self._key: "fail"} if step_failed else {})

    def _is_of_one_unit(self, list_key: str) -> bool:
        has_serial = ROLES["serial"].candidates(list(map(header_key, self._members)))
        return bool(has_serial) or header_key(list_key).removesuffix("s") in shapes.listed("signs.step")

    def _meaning(self, key: str, word: str) -> str | None:
        if key not in self._meanings:
            chosen = self._reading.choices().get("outcome")
            named = ROLES["outcome"].candidates([header_key(key)]) or (chosen and called(chosen, [key]))
            is_outcome = named or shapes.listed("signs.verdict") & set(shapes.words_of(key)[-1:])
            self._meanings[key] = outcomes.meanings(key, self._reading) if is_outcome else {}
        return self._meanings[key].get(word_key(word[:200])) if self._meanings[key] else None
