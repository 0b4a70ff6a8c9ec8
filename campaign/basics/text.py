"""Users' text: cleaning it for the store, matching names, and showing it safely."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from campaign.basics.errors import InvalidInputError

SHORTEST_PASSWORD = 8
MAX_NAME_LENGTH = 500
MAX_TEXT_LENGTH = 1_000_000

# Control characters, and the marks that reverse the direction of the text around them.
_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]")
# PostgreSQL stores no NUL, and no engine stores half of a surrogate pair.
_UNSTORABLE = re.compile("[\x00\ud800-\udfff]")


def folded(text: str) -> str:
    """A text without letter case, outer spaces or Unicode form."""
    if text.isascii() and text.isprintable():
        return text.lower().strip()  # the same, and quick enough for a million serials
    return unicodedata.normalize("NFKC", unicodedata.normalize("NFKC", storable(text)).casefold()).strip()


@lru_cache(maxsize=8192)
def name_key(name: str) -> str:
    """The form in which names are compared."""
    return folded(name)


def loose_key(name: str) -> str:
    """A name's key with one apostrophe for all three.

    Stored names may differ in that alone, so `name_key` goes first.
    """
    return name_key(name).replace("’", "'").replace("ʼ", "'")


def find_name(name: str, known: Iterable[str]) -> str | None:
    """The known name that matches exactly, or else the only one that differs just in its apostrophes."""
    exact, loose = name_key(name), loose_key(name)
    alike = [other for other in known if loose_key(other) == loose]
    return next((other for other in alike if name_key(other) == exact), alike[0] if len(alike) == 1 else None)


def has_words(texts: Iterable[object], search: str) -> bool:
    """Whether each word of a search occurs in some of the texts."""
    if not (words := folded(search).split()):
        return True
    whole = folded(" ".join(str(text) for text in texts if text))
    return all(word in whole for word in words)


def storable(text: str) -> str:
    return _UNSTORABLE.sub("\ufffd", text)


def clean_name(name: str, kind: str) -> str:
    cleaned = unicodedata.normalize("NFC", storable(name)).strip()
    if not any(character.isprintable() and not character.isspace() for character in cleaned):
        raise InvalidInputError(f"The {kind} name is empty. Give it a name.")
    if len(cleaned) > MAX_NAME_LENGTH:
        raise InvalidInputError(f"The {kind} name {quoted(cleaned)} is too long: the limit is {MAX_NAME_LENGTH}.")
    return cleaned


def optional_text(text: str | None, label: str, limit: int = MAX_TEXT_LENGTH) -> str | None:
    cleaned = storable(text or "").strip()
    if len(cleaned) > limit:
        raise InvalidInputError(f"The {label} is too long: the limit is {limit:,} characters.")
    return cleaned or None


def required_text(text: str | None, label: str, limit: int = MAX_TEXT_LENGTH) -> str:
    cleaned = optional_text(text, label, limit)
    if cleaned is None:
        raise InvalidInputError(f"The {label} is empty. It goes on the record, so give one.")
    return cleaned


def new_password(password: str) -> str:
    if len(password) < SHORTEST_PASSWORD:
        raise InvalidInputError(f"The password is too short. Use at least {SHORTEST_PASSWORD} characters.")
    return password


def printable(text: str) -> str:
    """One line of text in which control characters are spelled out, so that no terminal obeys them."""
    return _CONTROLS.sub(lambda match: match[0].encode("unicode_escape").decode(), text)


def shortened(text: str, limit: int) -> str:
    return text if len(text) <= limit else text[: limit - 1] + "…"


def quoted(value: object) -> str:
    return f"'{printable(shortened(str(value), 120))}'"


def listing(items: Iterable[str], limit: int = 5) -> str:
    """'a, b and c', or 'a, b and 7 more'."""
    words = list(items)
    if len(words) > limit:
        words[limit:] = [f"{len(words) - limit:,} more"]
    return " and ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))


def suggestion(name: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known name, or else the known names."""
    import difflib

    by_key = {name_key(candidate): candidate for candidate in known}
    if close := difflib.get_close_matches(name_key(name), by_key, n=1):
        return f"Did you mean {quoted(by_key[close[0]])}?"
    return f"Known: {listing(map(quoted, by_key.values()))}." if by_key else "There are none yet."
