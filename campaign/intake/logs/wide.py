"""Logs with a column for each trial, or for each object."""

from collections.abc import Mapping, Sequence

from campaign.basics.messages import Message, Setting
from campaign.basics.text import listing, quoted
from campaign.intake.columns import measures, outcomes, shapes
from campaign.intake.columns.head import Head, header_key
from campaign.intake.columns.headers import choose_column, column_roles
from campaign.intake.columns.tables import CellBatch
from campaign.intake.columns.words import is_statistic, is_total, word_key
from campaign.intake.doubts import Answer
from campaign.intake.needs import Needs
from campaign.intake.readings import TrialReading

# The roles of such columns have the names of the two shapes.
TRIALS, OBJECTS = "trials", "objects"
_OUTCOME = column_roles("trials", "outcome")["outcome"]


def shape_of(head: Head) -> str | None:
    return next((shape for shape in (TRIALS, OBJECTS) if shape in head.columns), None)


def ask(head: Head, reading: TrialReading, needs: Needs, question: str, others: Sequence[Answer]) -> None:
    """Offer both shapes after the first of the `others`, and read on under the likelier."""
    shapes_offered = [Answer("Each column is a trial", (Setting("columns_are", TRIALS),))]
    if reading.object is None:
        shapes_offered.append(Answer("Each column is an object", (Setting("columns_are", OBJECTS),)))
    likelier = OBJECTS if reading.object is None and "object" not in head.columns else TRIALS
    shapes_offered.sort(key=lambda answer: answer.settings[0].value != likelier)
    head.source.doubt("outcome-column", question, *others[:1], *shapes_offered, *others[1:])
    find_columns(head, reading, likelier, needs)


def find_columns(head: Head, reading: TrialReading, shape: str, needs: Needs) -> None:
    """Find the columns of outcomes: the one that was chosen as the outcome or the value, or else all with no role."""
    if clash := head.columns.keys() & {"passes", "failures", "check", "meter"}:
        raise head.source.error(
            Message("Give ", Setting("columns_are"), " or ", choose_column(min(clash)), ", not both.")
        )
    # A guessed count is more likely that of the row's cells.
    tally = [] if "count" in reading.choices() else head.take("count")
    if shape == OBJECTS and (units := head.take("object")) and "serial" not in head.columns:
        head.give("serial", *units)
    if named := [*head.take("outcome"), *head.take("value")]:
        head.give(shape, *named)
        return
    meanings = outcomes.meanings("", reading)

    def holds_outcomes(place: int) -> bool:
        return any(word_key(cell) in meanings for cell in head.sample[place])

    label = "serial" if shape == OBJECTS or reading.object else "object"
    measured = needs.limits and _measures(head, 0)
    if label not in head.columns and 0 in head.free() and not (holds_outcomes(0) or measured):
        head.give(label, 0)
    places = [place for place in head.free() if head.title(place) or any(head.sample[place])]
    places = [place for place in places if place not in tally and not _sums_up(head, place, needs)]
    strange = [
        place
        for place in places
        if any(head.sample[place]) and not holds_outcomes(place) and not (needs.limits and _measures(head, place))
    ]
    for place in strange if len(strange) < len(places) else ():
        places.remove(place)
        _ask_about_strange(head, place)
    if not places:
        raise head.source.error(
            Message("No column is left to hold the outcomes. Leave out ", Setting("columns_are"), ".")
        )
    if shape == OBJECTS and reading.object is not None and len(places) > 1:
        problem = f"{listing(map(head.label, places))} are separate objects. Leave out "
        raise head.source.error(
            Message(problem, Setting("object"), ", or choose one column with ", choose_column("outcome"), ".")
        )
    head.give(shape, *places)


def _sums_up(head: Head, place: int, needs: Needs) -> bool:
    """Whether it speaks of the row's other cells, or of their limits."""
    title = head.title(place)
    is_verdict = bool(_OUTCOME.candidates([header_key(title)])) and _OUTCOME.among(head) == [place]
    return is_total(title) or is_verdict or (needs.limits is not None and is_statistic(title))


def _measures(head: Head, place: int) -> bool:
    steps = shapes.steps_of(shapes.rough_numbers(head.sample[place]))
    return measures.holds_measures(head.sample[place]) and not (len(steps) > 1 and set(steps) == {1})


def _ask_about_strange(head: Head, place: int) -> None:
    words = list(dict.fromkeys(filter(None, head.sample[place])))
    answers = [Answer("The column does not hold outcomes", (Setting("ignore", head.choice(place)),))]
    if len(words) == 1:
        answers += [
            Answer("The word means a failure", (Setting("fail_words", words[0]),)),
            Answer("The word means a pass", (Setting("pass_words", words[0]),)),
        ]
    question = (
        f"Column {head.label(place)} has {listing(map(quoted, words), 3)}, but no word that is known as an outcome. "
        "What does the column hold?"
    )
    head.source.doubt("strange-column", question, *answers)


def unfolded(
    head: Head, shape: str, batch: CellBatch, one_object: bool, units: Mapping[int, str]
) -> tuple[CellBatch, list[int]]:
    """A row for each cell that is filled, from left to right, and the row of `batch` that each came from.

    `units` has the unit of measure that each column names, if they hold values.
    """
    places, columns = head.places(shape), batch.all_of(shape)
    found = [(row, at) for row in range(len(batch.lines)) for at, column in enumerate(columns) if column[row]]
    rows = [row for row, _ in found]
    long = batch.picked(rows)
    del long.cells[shape]
    long.cells["outcome"] = [columns[at][row] for row, at in found]
    if any(units.values()):
        of_rows = long.cells.get("unit") or [""] * len(found)
        long.cells["unit"] = [unit or units[places[at]] for unit, (_, at) in zip(of_rows, found, strict=True)]
    if shape == OBJECTS and not one_object:
        long.cells["object"] = [head.title(places[at]) for _, at in found]
    elif len(places) > 1:
        if ids := long.cells.get("id"):
            ids[:] = [given and f"{given}/{at + 1}" for given, (_, at) in zip(ids, found, strict=True)]
        if fixes := long.cells.get("fix"):
            fixes[:] = [
                "" if row == after else fix for fix, row, after in zip(fixes, rows, [*rows[1:], -1], strict=True)
            ]
    return long, rows
