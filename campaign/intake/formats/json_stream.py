"""JSON read a piece at a time, so that a long list never has to fit in memory."""

import json
import re
from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, TextIO

from campaign.basics.errors import InvalidInputError
from campaign.basics.text import quoted
from campaign.intake.decoding import Text
from campaign.intake.sources import CHUNK, Source

MAX_VALUE_LENGTH = 256 * 2**20

_CONTENT = re.compile(r"[^ \t\n]")


def looks_like_json(text: Text) -> bool:
    named = text.source.name.lower().endswith((".json", ".jsonl", ".ndjson"))
    return named or re.match(r'\{\s*["}]|\[\s*[\[{\]]', text.start()) is not None


@contextmanager
def open_stream(text: Text, *, numbers_as_text: bool = False) -> Iterator["JsonStream"]:
    with text.open() as file:
        yield JsonStream(text.source, file, numbers_as_text)


class JsonStream:
    """A cursor in a JSON text. `line` is the line that it has reached."""

    def __init__(self, source: Source, file: TextIO, numbers_as_text: bool) -> None:
        self.line = 1
        self._source, self._file, self._buffer, self._position = source, file, "", 0
        number = str if numbers_as_text else None
        self._decode = json.JSONDecoder(object_pairs_hook=self._object, parse_int=number, parse_float=number).raw_decode

    def peek(self) -> str:
        """The next character that is not a space, or "" at the end."""
        while not (found := _CONTENT.search(self._buffer, self._position)):
            self._advance(len(self._buffer))
            if not self._read_more():
                return ""
        self._advance(found.start())
        return found[0]

    def value(self) -> Any:
        self.peek()
        while True:
            try:
                value, end = self._decode(self._buffer, self._position)
            except json.JSONDecodeError as error:
                cut_short = error.pos > len(self._buffer) - 16 or error.msg.startswith("Unterminated")
                if not (cut_short and self._read_more()):
                    self._advance(error.pos)
                    raise self._malformed(error.msg) from None
            except InvalidInputError:
                raise
            except (RecursionError, ValueError):
                raise self._malformed("Nesting too deep or number too long") from None
            else:
                # A number at the end of the buffer may go on in the next chunk.
                if end < len(self._buffer) - 2 or not self._read_more():
                    self._advance(end)
                    return value

    def skip(self) -> None:
        """Pass over a value, without holding a whole list."""
        if self.peek() == "[":
            deque(self.elements(), maxlen=0)
        else:
            self.value()

    def elements(self) -> Iterator[tuple[int, Any]]:
        """The items of the list that starts here, each with its line."""
        for _ in self._between("[", "]"):
            self.peek()
            yield self.line, self.value()

    def members(self) -> Iterator[str]:
        """The keys of the object that starts here. The caller reads each one's value."""
        for _ in self._between("{", "}"):
            key = self.value()
            self._expect(":")
            yield str(key)

    def records(self) -> Iterator[tuple[int, Any]]:
        """The items of a list, or one value after another as in JSON Lines."""
        while start := self.peek():
            if start == "[" and re.match(r"\[\s*(?:[\[{\]]|$)", self._buffer[self._position : self._position + 4096]):
                yield from self.elements()
            else:
                yield self.line, self.value()

    def _between(self, opening: str, closing: str) -> Iterator[None]:
        self._expect(opening)
        if self.peek() != closing:
            yield
            while self.peek() == ",":
                self._position += 1
                yield
        self._expect(closing)

    def _expect(self, character: str) -> None:
        if self.peek() != character:
            raise self._malformed(f"Expecting {character}")
        self._position += 1

    def _advance(self, position: int) -> None:
        self.line += self._buffer.count("\n", self._position, position)
        self._position = position

    def _read_more(self) -> bool:
        pending = len(self._buffer) - self._position
        if pending > MAX_VALUE_LENGTH:
            raise self._source.error(f"One JSON record is over the limit of {MAX_VALUE_LENGTH >> 20} MB.", self.line)
        if more := self._file.read(max(CHUNK, pending)):
            self._buffer, self._position = self._buffer[self._position :] + more, 0
        return bool(more)

    def _object(self, pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        found = dict(pairs)
        if len(found) < len(pairs):
            for key, value in pairs:
                if found[key] != value:
                    raise self._source.error(f"The key {quoted(key)} has two values. Keep one.", self.line)
        return found

    def _malformed(self, reason: str) -> InvalidInputError:
        return self._source.error(f"The JSON is malformed or incomplete ({reason}). Write the file again.", self.line)
