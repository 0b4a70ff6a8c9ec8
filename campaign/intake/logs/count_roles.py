"""Finding the columns that count a row's passes and failures."""

from collections.abc import Mapping, Sequence
from itertools import permutations
from operator import le

from campaign.intake import vocabulary
from campaign.intake.columns import shapes
from campaign.intake.columns.head import Head, header_key
from campaign.intake.columns.headers import ColumnRole, choose_column, column_roles
from campaign.intake.doubts import Answer
from campaign.intake.needs import Needs

HEADERS = column_roles("trials", "passes", "failures", "tested")
_COUNT = column_roles("trials", "count")["count"]
_NUMBER_OF = frozenset(map(header_key, vocabulary.words("signs.number_of")))


def has_counts(head: Head) -> bool:
    return "passes" in head.columns or "failures" in head.columns


def find(head: Head, chosen: Mapping[str, str], needs: Needs, outcome: ColumnRole) -> None:
    """Give the counting columns their roles, unless another column is the outcome. A rival then asks about them."""
    found = {role: places[0] for role in HEADERS if role not in chosen and len(places := _counting(head, role)) == 1}
    tested = found.pop("tested", None)
    if "count" in chosen or not (tested is None or _is_better_count(head, tested)):
        tested = None
    if not has_counts(head):
        if not found or chosen.get("outcome") or "value" in head.columns:
            return
        if "outcome" not in chosen and set(outcome.among(head)) - set(found.values()):
            if not _outcome_sums_up(head, found, tested, outcome):
                return
        elif len(found) == 1 and not _stands_alone(head, *next(iter(found.items())), tested, needs, outcome):
            return
    for role, place in found.items():
        head.give(role, place)
    if tested is not None:
        head.take("count")
        head.give("count", tested)


def _is_better_count(head: Head, tested: int) -> bool:
    """Beside "Tested", a greater "Qty" is what was planned."""
    if "count" not in head.columns:
        return True
    done, planned = (shapes.whole_numbers(head.sample[place]) for place in (tested, head.columns["count"]))
    return bool(done and planned and done != planned and max(done) > 1 and all(map(le, done, planned)))


def _outcome_sums_up(head: Head, found: Mapping[str, int], tested: int | None, outcome: ColumnRole) -> bool:
    """Whether columns such as "Passed" and "Failed" hold counts, so that a "Result" is only a verdict on them."""
    if not set(found.values()) <= {*outcome.among(head)}:
        return False
    most = {role: max(shapes.whole_numbers(head.sample[place]) or [0]) for role, place in found.items()}
    if tested is not None and head.keys[tested] != "total":
        return True
    if "count" in head.columns:
        # A 1 under "Passed" may say yes of the whole row.
        return "passes" not in found or max(most.values()) > 1
    return len(found) == 2 and max(most.values()) > 1


def counts_outcomes(header: str) -> bool:
    return _names(header, "passes") or _names(header, "failures")


def _names(header: str, role: str) -> bool:
    """What follows a comma is the unit, as in "Tested, pcs"."""
    bare = header_key(header.partition(", ")[0])
    in_pieces = bare != header_key(header) and role == "tested" and bare in _COUNT.usual | _COUNT.extra
    counted = {bare.removeprefix(words) for words in _NUMBER_OF}
    return in_pieces or bool({*counted, bare, header_key(header)} & HEADERS[role].usual)


def _counting(head: Head, role: str) -> list[int]:
    named = (place for place in head.free() if _names(head.title(place), role))
    counting = (place for place in named if shapes.whole_numbers(head.sample[place]) is not None)
    return [place for place in counting if not shapes.has_unit(head.title(place))]


def _stands_alone(head: Head, role: str, place: int, tested: int | None, needs: Needs, outcome: ColumnRole) -> bool:
    """Whether one column of passes or of failures holds counts. With only 0 and 1, it may say no and yes."""
    if tested is not None:
        return True
    numbers = shapes.whole_numbers(head.sample[place]) or [0]
    may_be_answers = max(numbers) <= 1 and place in outcome.among(head)
    if "count" not in head.columns:
        return role == "failures" and needs.adds_durations and not may_be_answers
    sizes = shapes.rough_numbers(head.sample[head.columns["count"]])
    differ = any(number and size != 1 for number, size in zip(numbers, sizes, strict=False) if size)
    if may_be_answers and differ and role == "failures":
        head.source.doubt(
            "failures-column",
            f"In column {head.label(place)}, does 1 mean that the whole row failed, or that one of its trials failed?",
            Answer("The whole row", (choose_column("outcome", head.choice(place)),)),
            Answer("One trial", (choose_column("failures", head.choice(place)),)),
        )
    return not may_be_answers


def ask_for_tested(head: Head) -> bool:
    """Beside a count of failures, ask which column has the rest. Say whether there was any to offer."""
    if len(failures := _counting(head, "failures")) != 1:
        return False
    failed = shapes.whole_numbers(head.sample[failures[0]]) or []
    given = choose_column("failures", head.choice(failures[0]))
    answers = [Answer("No column: a row with no failure is one pass", (given,))]
    for place in head.free():
        numbers = shapes.whole_numbers(head.sample[place])
        if place != failures[0] and numbers and any(numbers):
            label, choice = head.label(place), head.choice(place)
            if all(number >= lost for number, lost in zip(numbers, failed, strict=True)):
                answers.append(Answer(f"Column {label} is the number tested", (given, choose_column("count", choice))))
            answers.append(Answer(f"Column {label} counts the passes", (given, choose_column("passes", choice))))
    question = (
        f"No outcome column was found, but {head.label(failures[0])} counts failures. Which column shows how many "
        "were tested?"
    )
    head.source.doubt("outcome-column", question, *answers[:9])
    head.give("failures", failures[0])
    return True


def answers_by_shape(head: Head, checks: Sequence[int]) -> list[Answer]:
    """In any language: small numbers, many of them 0, beside larger ones may be the failures and the number tested."""
    plain = (place for place in head.free() if not shapes.has_unit(head.title(place)))
    plain = (place for place in plain if not shapes.has_word(head.title(place), "signs.label"))
    columns = {place: numbers for place in plain if (numbers := shapes.whole_numbers(head.sample[place]))}
    for (failing, failed), (place, sizes) in permutations(columns.items(), 2):
        rare = any(failed) and 3 * failed.count(0) >= len(failed) and 2 * sum(failed) <= sum(sizes)
        if rare and min(sizes) > 1 and all(map(le, failed, sizes)) and not shapes.is_counter(sizes):
            given = [choose_column("failures", head.choice(failing))]
            given += [choose_column("check", head.choice(*checks))] if checks else []
            text = f"Column {head.label(failing)} counts failures, and "
            tested = choose_column("count", head.choice(place))
            return [
                Answer(f"{text}a row with no failure is one pass", tuple(given)),
                Answer(f"{text}{head.label(place)} is the number tested", (*given, tested)),
            ]
    return []


def answers_beside_hours(head: Head) -> list[Answer]:
    """In a log of running time, any whole numbers with a 0 among them may count the failures."""
    found = [place for place in head.free() if 0 in (shapes.whole_numbers(head.sample[place]) or ())]
    return [Answer(f"Column {head.label(at)} counts failures", (head.choose("failures", at),)) for at in found[:3]]
