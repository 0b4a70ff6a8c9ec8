"""What the words in a log's column of outcomes mean."""

from campaign.basics.errors import InvalidInputError
from campaign.basics.text import quoted
from campaign.intake import vocabulary
from campaign.intake.columns.headers import header_key
from campaign.intake.columns.words import all_meaning, answers, asks, word_key
from campaign.intake.readings import TrialReading, one_or_more

PASS, FAIL, SKIP = "pass", "fail", "skip"

# Failures come last, so that they win if two languages disagree.
_USUAL = {word_key(word): meaning for meaning in (PASS, SKIP, FAIL) for word in vocabulary.words(f"outcomes.{meaning}")}
_MARKS = all_meaning(vocabulary.words("marks.tick"), PASS) | all_meaning(vocabulary.words("marks.cross"), FAIL)
_STILL_WORKING = all_meaning(vocabulary.words("events.still_working"), PASS)
_OF_FAILURES = frozenset(
    map(header_key, vocabulary.words("outcomes.fail") + vocabulary.words("headers.trials.failures.usual"))
)


def is_usual(word: str) -> bool:
    return (key := word_key(word[:50])) in _USUAL or key in _MARKS


def is_pass(word: str) -> bool:
    return PASS in (_USUAL.get(key := word_key(word)), _MARKS.get(key))


def is_skip(word: str) -> bool:
    return _USUAL.get(word_key(word)) == SKIP


def is_failure(word: str) -> bool:
    return FAIL in (_USUAL.get(key := word_key(word)), _MARKS.get(key))


def meanings(header: str, reading: TrialReading, *, timed: bool = False) -> dict[str, str]:
    """The meaning of each word's key, under this header and with the words that the user gave."""
    return (
        (_STILL_WORKING if timed else {})
        | _USUAL
        | _marks_under(header)
        | _answers_under(header)
        | _given_meanings(reading)
    )


def meanings_beside(header: str, reading: TrialReading) -> dict[str, str]:
    """The meanings in a column beside the outcome, where a yes under "Rejected" or "Defect" is a failure too."""
    of_failure = {header_key(header), f"{header_key(header)}s"} & _OF_FAILURES
    yes = [word for word in vocabulary.words("answers.yes") if of_failure and not word.isdigit()]
    return all_meaning(yes, FAIL) | meanings(header, reading)


def _marks_under(header: str) -> dict[str, str]:
    """Under "Failed" or "Defect", a tick may mean that it failed or that all is well, and so may a cross."""
    turned = header_key(header) in _OF_FAILURES or asks(header, "outcomes.yes_is_fail")
    return {} if turned else _MARKS


def _answers_under(header: str) -> dict[str, str]:
    if asks(header, "outcomes.yes_is_fail"):
        yes, no = FAIL, PASS
    elif asks(header, "outcomes.yes_is_pass"):
        yes, no = PASS, FAIL
    else:
        return {}
    return answers(yes=yes, no=no) | all_meaning(vocabulary.words("outcomes.also_yes"), yes)


def _given_meanings(reading: TrialReading) -> dict[str, str]:
    given: dict[str, str] = {}
    for meaning, words in {PASS: reading.pass_words, FAIL: reading.fail_words, SKIP: reading.skip_words}.items():
        for word in one_or_more(words):
            key = word_key(word)
            if given.setdefault(key, meaning) != meaning or (meaning == PASS and _USUAL.get(key) == FAIL):
                raise InvalidInputError(
                    f"{quoted(word)} cannot mean {meaning}: the word already has another meaning. Leave out one of "
                    "the options."
                )
    return given
