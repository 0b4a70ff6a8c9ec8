"""The calculators for time to failure under threats."""

from collections.abc import Iterable
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from functools import partial

from campaign.basics import formats
from campaign.basics.errors import InvalidInputError
from campaign.basics.files import FilePath
from campaign.basics.messages import Message, UseCase
from campaign.basics.text import clean_name, name_key, quoted, suggestion
from campaign.basics.values import probability, whole
from campaign.intake.columns.headers import Layout, column_roles
from campaign.intake.columns.records import Record, records
from campaign.intake.columns.tables import unused_column_warnings
from campaign.intake.formats.readers import open_table
from campaign.intake.readings import Reading, one_or_more
from campaign.stats.threats import closed_form
from campaign.stats.threats.closed_form import Threat, TimeToFailure

_THREAT_COLUMNS, _CHAIN_COLUMNS = ("name", "probability", "neutralised"), ("from", "to", "probability")
_THREAT_ROLES = column_roles("threats", *_THREAT_COLUMNS, required=_THREAT_COLUMNS)
_CHAIN_ROLES = column_roles("threats", *_CHAIN_COLUMNS, required=_CHAIN_COLUMNS)
# Room for thirds and sevenths as a spreadsheet writes them.
_ROUNDING = 1e-9

_share = partial(probability, zero=True, one=True)


def threats(file: FilePath, reading: Reading | None = None, *, at: int | None = None) -> TimeToFailure:
    """The time to failure, with mean (2 − q₀)/b, from a table of threats and the chance that each is neutralised.

    file: a table with the columns name, probability (that the threat comes in one step) and neutralised. At most one
        threat comes in a step. "-" is standard input.
    reading: how to read it, where the file alone does not say.
    at: a step at which to give the survival, and the chance of each state.

    Raises InvalidInputError if the file cannot be read in just one way, a threat is listed twice, a value is out of
    range, or the probabilities add up to more than 1.
    """
    reading, step = reading or Reading(), None if at is None else whole(at, "step")
    found: dict[str, Threat] = {}
    total = Fraction()
    with open_table(file, Layout(_THREAT_ROLES, reading.choices()), reading) as table:
        for record in records(table, reading):
            name = record.required("name", clean_name)
            threat = Threat(name, record.required("probability", _share), record.required("neutralised", _share))
            if found.setdefault(name_key(name), threat) is not threat:
                raise record.error(f"{quoted(name)} is listed twice. Give each threat one row.", "name")
            if (total := total + Fraction(threat.probability)) > 1:
                problem = "The probabilities add up to more than 1. For threats that can occur at the same time, use "
                raise record.error(Message(problem, UseCase("threat_chain"), "."), "probability")
        return replace(closed_form.time_to_failure(list(found.values()), step), warnings=unused_column_warnings(table))


def threat_chain(
    file: FilePath, reading: Reading | None = None, *, at: int | None = None, failure_states: str | Iterable[str] = ()
) -> TimeToFailure:
    """The time to failure of any chain of states, for threats that come together or take several steps.

    file: a table with the columns from, to and probability. The first row's `from` is the start. "-" is standard input.
    reading: how to read it, where the file alone does not say.
    at: a step at which to give the survival, and the chance of each state.
    failure_states: the state or states that are failure. By default, any state with no rows of its own or, if all have
        rows, any that is never left.

    Raises InvalidInputError if the file cannot be read in just one way, a state's rows do not sum to 1, a failure state
    is unknown, or the start is already a failure.
    """
    from campaign.stats.threats import chains

    reading, step = reading or Reading(), None if at is None else whole(at, "step")
    states: list[str] = []
    places: dict[str, int] = {}
    moves: dict[tuple[int, int], Decimal] = {}
    first_rows: dict[int, Record] = {}

    def place(record: Record, role: str) -> int:
        name = record.required(role, clean_name)
        if places.setdefault(name_key(name), len(states)) == len(states):
            states.append(name)
        if len(states) > chains.MAX_STATES:
            raise record.error(f"The chain has over {chains.MAX_STATES:,} states.", role)
        return places[name_key(name)]

    with open_table(file, Layout(_CHAIN_ROLES, reading.choices()), reading) as table:
        for record in records(table, reading):
            move = place(record, "from"), place(record, "to")
            # Two causes may lead from one state to the same next one.
            moves[move] = moves.get(move, 0) + record.required("probability", _share)
            first_rows.setdefault(move[0], record)
        _require_whole_rows(states, moves, first_rows)
        failures = _failures(states, places, moves, one_or_more(failure_states))
        if 0 in failures:
            raise table.source.error(
                f"The starting state, {quoted(states[0])}, is already a failure. Put a working state first."
            )
        result = chains.time_to_failure(states, {move: float(share) for move, share in moves.items()}, failures, step)
        return replace(result, warnings=unused_column_warnings(table))


def _require_whole_rows(
    states: list[str], moves: dict[tuple[int, int], Decimal], first_rows: dict[int, Record]
) -> None:
    totals = dict.fromkeys(first_rows, Decimal(0))
    for (origin, _), share in moves.items():
        totals[origin] += share
    for origin, total in totals.items():
        if abs(total - 1) > _ROUNDING:
            problem = (
                f"The probabilities in the rows from {quoted(states[origin])} sum to {formats.plain(total)}, not 1. "
                "Correct them."
            )
            raise first_rows[origin].error(problem, "probability")


def _failures(
    states: list[str], places: dict[str, int], moves: dict[tuple[int, int], Decimal], named: tuple[str, ...]
) -> set[int]:
    for name in named:
        if name_key(name) not in places:
            raise InvalidInputError(f"The chain has no state {quoted(name)}. {suggestion(name, states)}")
    everything = set(range(len(states)))
    with_no_rows = everything - {origin for origin, _ in moves}
    never_left = everything - {origin for (origin, target), share in moves.items() if share and origin != target} - {0}
    return {places[name_key(name)] for name in named} or with_no_rows or never_left
