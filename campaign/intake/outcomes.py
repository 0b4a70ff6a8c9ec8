"""The words for a pass, a failure and no trial."""

import re
from collections.abc import Iterable, Mapping

from campaign.basics.errors import InvalidInputError
from campaign.basics.text import name_key, quoted
from campaign.intake.headers import header_key

PASS, FAIL, SKIP = "pass", "fail", "skip"

_BUILT_IN = {
    PASS: "pass, passed, p, ok, okay, success, successful, succeeded, good, go, accept, accepted, io, bestanden",
    FAIL: "fail, failed, failure, f, nok, not ok, ng, no go, no good, bad, ko, error, errored, timeout, timed out, "
    "unsuccessful, not passed, reject, rejected, broken, fault, nio, nicht bestanden",
    SKIP: "skip, skipped, not run, not tested, untested, disabled, voided pass, voided fail",
}
_YES, _NO = "1, yes, y, true, t", "0, no, n, false"
# What a yes means under each of these headers.
_QUESTIONS = {
    **dict.fromkeys(("pass", "passed", "ok", "success", "successful", "succeeded"), PASS),
    **dict.fromkeys(("fail", "failed", "failure", "nok", "ng"), FAIL),
}


def word_key(word: str) -> str:
    """'Not_OK', 'not ok' and 'NOT-OK.' match, as do 1 and 1.0."""
    key = name_key(word)
    if number := re.fullmatch(r"(-?\d+)([.,]0*)?", key):
        return number[1]
    return re.sub(r"(?<=[^\W\d])[\s_.-]+", "", key)


_USUAL = {word_key(word): meaning for meaning, words in _BUILT_IN.items() for word in words.split(",")}


def is_usual(word: str) -> bool:
    return word_key(word[:50]) in _USUAL


def is_failure(word: str) -> bool:
    return _USUAL.get(word_key(word)) == FAIL


def vocabulary(header: str, given: Mapping[str, Iterable[str]]) -> dict[str, str]:
    """The meaning of each word's key, under this header and with the words that the user gave."""
    meanings = dict(_USUAL)
    # A remark in brackets may turn the header round, as in "Passed (0 = yes)".
    if (yes := _QUESTIONS.get(header_key(header))) and not re.search(r"\d", header):
        meanings.update(dict.fromkeys(map(word_key, _YES.split(",")), yes))
        meanings.update(dict.fromkeys(map(word_key, _NO.split(",")), FAIL if yes == PASS else PASS))
    chosen: dict[str, str] = {}
    for meaning, words in given.items():
        for word in [words] if isinstance(words, str) else words:
            key = word_key(word)
            if chosen.setdefault(key, meaning) != meaning or (meaning == PASS and _USUAL.get(key) == FAIL):
                raise InvalidInputError(
                    f"{quoted(word)} cannot mean {meaning}: it has another meaning. Drop one option."
                )
    return meanings | chosen
