"""A laboratory's own pattern for the numbers of its certificates, such as TR-{year}-{n:04}."""

import re
from collections.abc import Iterable

from campaign.basics.errors import InvalidInputError
from campaign.basics.text import optional_text, quoted

LONGEST_PATTERN = 40
MAX_NUMBER = 10**12

_COUNTER = re.compile(r"\{n(?::0([1-9]))?\}")
_YEAR = "{year}"


def read_pattern(given: str) -> str | None:
    """None for an empty text."""
    if (pattern := optional_text(given, "pattern of numbers", LONGEST_PATTERN)) is None:
        return None
    fixed, counters = _COUNTER.subn("", pattern)
    if counters != 1 or not pattern.isprintable() or set("{}") & set(fixed.replace(_YEAR, "")):
        raise InvalidInputError(
            f"{quoted(pattern)} is not a pattern of numbers. It must hold {{n}} once, or {{n:04}} for four digits, "
            "and it may hold {year}. An example is TR-{year}-{n:04}."
        )
    return pattern


def number(pattern: str, n: int, year: int) -> str:
    """
    >>> number("TR/{year}/{n:04}", 17, 2026)
    'TR/2026/0017'
    """
    return _COUNTER.sub(lambda counter: str(n).zfill(int(counter[1] or 0)), pattern).replace(_YEAR, str(year))


def first_unused(pattern: str, least: int, issued: Iterable[str]) -> int:
    """The next n. It also lies above that of any issued number which fits the pattern, as a restored one may."""
    before, _, after = _COUNTER.split(pattern)
    around = (re.escape(text).replace(re.escape(_YEAR), r"\d{4}") for text in (before, after))
    fitting = re.compile(r"(\d{1,15})".join(around), re.IGNORECASE | re.ASCII)
    return max([least, *(int(found[1]) + 1 for found in map(fitting.fullmatch, issued) if found)])
