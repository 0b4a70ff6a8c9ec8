"""Finding a text file's encoding."""

import codecs
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from typing import TextIO

from campaign.basics.messages import Message, Setting
from campaign.basics.text import name_key, quoted
from campaign.intake import vocabulary
from campaign.intake.doubts import Answer
from campaign.intake.sources import Source

# UTF-32 comes first, since its little-endian mark starts with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_CYRILLIC = ("cp1251", "koi8-u", "cp866")
_COMMON_CYRILLIC = frozenset("оеаиінтсрвлк")
_CYRILLIC_WORD = re.compile(r"(?<![^ «“(])(?:[А-ЯЁІЇЄҐ]?[а-яёіїєґ’]+|[А-ЯЁІЇЄҐ’]+)(?![^ »”…)])")
# For each encoding, the first bytes of its everyday characters: kana, hangul and the commoner ideographs.
_EVERYDAY = {
    "cp932": range(0x81, 0x99),
    "euc-kr": range(0xB0, 0xC9),
    "euc-jp": (0xA1, 0xA4, 0xA5, *range(0xB0, 0xD0)),
    "gb2312": range(0xB0, 0xD8),
}
_LEAST_EVERYDAY_SHARE = 0.8
_FOREIGN_RUN = re.compile(r"[^\x00-\x7f]+")


@dataclass(frozen=True)
class Text:
    """A source with its encoding. `guessed` means that the file does not say which it is."""

    source: Source
    encoding: str
    guessed: bool = False

    @contextmanager
    def open(self) -> Iterator[TextIO]:
        try:
            with self.source.path.open(encoding=self.encoding) as file:
                if file.read(1) != "\ufeff":
                    file.seek(0)
                yield file
        except UnicodeError:
            problem = f"The text is not valid {self.encoding}. Save the file as UTF-8, or name its encoding with "
            line = _first_bad_line(self.source, self.encoding)
            raise self.source.error(Message(problem, Setting("encoding"), "."), line) from None

    def start(self) -> str:
        with self.open() as file:
            return file.read(4096).lstrip()


@dataclass(frozen=True)
class InputFile:
    """A file of a format not yet known. Its encoding is sought only when a reader asks for its `text`."""

    source: Source
    encoding: str | None

    @cached_property
    def text(self) -> Text:
        return decoded(self.source, self.encoding)


def decoded(source: Source, encoding: str | None = None) -> Text:
    if encoding is not None:
        return Text(source, _known(source, encoding))
    head = source.head()
    for mark, marked in _MARKS:
        if head.startswith(mark):
            return Text(source, marked)
    even, odd = head[::2].count(0), head[1::2].count(0)
    if abs(even - odd) > len(head) / 16:
        return Text(source, "utf-16-be" if even > odd else "utf-16-le")
    if _first_bad_line(source, "utf-8") is None:
        return Text(source, "utf-8")
    declared = re.match(rb"""<\?xml[^>]*encoding=["']([\w-]+)""", head)
    if declared and not declared[1].lower().startswith(b"utf"):
        return Text(source, _known(source, declared[1].decode()))
    return Text(source, _code_page(source), guessed=True)


def _known(source: Source, encoding: str) -> str:
    try:
        "a".encode(encoding)
    except (LookupError, ValueError):
        raise source.error(
            Message(
                f"The encoding {quoted(encoding)} is unknown. Try ", Setting("encoding", "utf-8"), ", cp1252 or cp1251."
            )
        ) from None
    return encoding


def _first_bad_line(source: Source, encoding: str) -> int | None:
    decoder, line = codecs.getincrementaldecoder(encoding)(), 1
    try:
        for chunk in source.chunks():
            line += decoder.decode(chunk).count("\n")
        decoder.decode(b"", final=True)
    except UnicodeDecodeError as error:
        return line + error.object[: error.start].count(b"\n")
    except UnicodeError:
        return line
    return None


def _code_page(source: Source) -> str:
    """A log may hold only a word or two outside ASCII, too few for statistical detection to tell these apart."""
    found = (word for chunk in source.chunks() for word in re.findall(rb"[A-Za-z\x80-\xff]+", chunk))
    words = list(islice((word for word in found if not word.isascii()), 2000))
    sample = b" ".join(words)
    as_utf8 = re.sub(r"[\x00-\x7f]", "", sample.decode(errors="replace"))
    if as_utf8.count("\ufffd") * 2 <= len(as_utf8):
        return "utf-8"  # with a stray byte, whose line is named when the file is read
    guess = _european_code_page(sample)
    if rivals := _rival_readings(source, guess):
        answers = (Answer(f"The text is {quoted(text)}", (Setting("encoding", name),)) for name, text in rivals.items())
        source.doubt("encoding", "The file does not state its encoding. Which of these texts is correct?", *answers)
        return next(iter(rivals))
    if guess is None:
        from charset_normalizer import from_bytes

        match = from_bytes(next(source.chunks())).best()
        hint = f"; it may be {match.encoding}" if match else ""
        raise source.error(Message("The encoding is unclear. Name it with ", Setting("encoding"), f"{hint}."))
    return guess


def _european_code_page(sample: bytes) -> str | None:
    # Western words mix accented and plain letters, while a Cyrillic word has no plain ones.
    foreign = b" ".join(re.findall(rb"[\x80-\xff]{3,}|(?<![^ ])[\x80-\xff]{2}(?![^ ])", sample))
    if len(foreign) * 2 < sum(byte > 127 for byte in sample):
        return "cp1252"

    def familiarity(encoding: str) -> tuple[int, int]:
        """The letters that stand in well-formed words, and how many of those are common ones."""
        letters = "".join(_CYRILLIC_WORD.findall(foreign.decode(encoding, errors="replace")))
        return len(letters), sum(map(_COMMON_CYRILLIC.__contains__, letters.lower()))

    best = max(_CYRILLIC, key=lambda encoding: sum(familiarity(encoding)) + (encoding == "cp1251"))
    return best if familiarity(best)[0] >= 0.7 * len(foreign.replace(b" ", b"")) else None


def _rival_readings(source: Source, guess: str | None) -> dict[str, str]:
    """Each encoding that fits, with some words as it reads them. Empty if nothing rivals the European `guess`."""
    lines = (line for chunk in source.chunks() for line in chunk.splitlines() if not line.isascii())
    sample = b"\n".join(islice(lines, 200))
    fitting = [name for name in _EVERYDAY if _fits(sample, name, least_run=2 if guess == "cp1252" else 1)]
    if not fitting or (guess and _has_known_word(sample.decode(guess, errors="replace"))):
        return {}
    return {name: _some_words(sample, name) for name in [*fitting, *filter(None, [guess])]}


def _fits(sample: bytes, encoding: str, least_run: int) -> bool:
    """A Western apostrophe and the letter after it make one ideograph, so there it takes a run of two."""
    try:
        runs = _FOREIGN_RUN.findall(sample.decode(encoding))
        everyday = [character.encode(encoding)[0] in _EVERYDAY[encoding] for character in "".join(runs)]
    except UnicodeError:
        return False
    return max(map(len, runs), default=0) >= least_run and sum(everyday) >= _LEAST_EVERYDAY_SHARE * len(everyday)


def _has_known_word(text: str) -> bool:
    lists = (words for language in vocabulary.languages().values() for words in language.values())
    known = {name_key(word) for words in lists for word in words if len(word) > 2 and not word.isascii()}
    return not known.isdisjoint(re.findall(r"\w+", name_key(text)))


def _some_words(sample: bytes, encoding: str) -> str:
    return " ".join(islice(dict.fromkeys(_FOREIGN_RUN.findall(sample.decode(encoding, errors="replace"))), 3))
