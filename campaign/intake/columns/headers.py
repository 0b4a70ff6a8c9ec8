"""Telling which column plays which role."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from campaign.basics.errors import InvalidInputError
from campaign.basics.messages import Message, Setting
from campaign.basics.text import listing, quoted
from campaign.intake import vocabulary
from campaign.intake.columns.head import Head, Row, called, is_column_number
from campaign.intake.columns.head import header_key as header_key
from campaign.intake.doubts import Answer
from campaign.intake.readings import LineRanges

Selection = Callable[[Sequence[str]], bool]

# Where several columns have an extra header for one of these roles, the first is taken with no question.
_MINOR_ROLES = ("serial", "operator")
# For these roles the first column that fits is always taken with no question.
_LEAST_ROLES = ("mode", "cause")


def choose_column(role: str, header: str = "HEADER") -> Setting:
    """The setting that gives a role its column. With the header "", the role has none."""
    return Setting("columns", header, key=role)


def offer_columns(head: Head, role: str, places: Iterable[int]) -> list[Answer]:
    """For each column, the answer that gives it the role."""
    return [Answer(f"Column {head.full_label(place)}", (head.choose(role, place),)) for place in places]


@dataclass(frozen=True)
class ColumnRole:
    """A part that a column can play, with the keys of its `usual` headers.

    A `fallback` counts only if no column has a usual one.

    Where several columns fit, one that has the role's own name wins, unless the role is `strict`.
    An `extra` header counts last of all, so a word that is added there is never the rival of a known one.
    A role that takes `several` columns gets all that fit, that one first, and a choice may join theirs with +.
    """

    usual: frozenset[str] = frozenset()
    fallback: frozenset[str] = frozenset()
    required: bool = False
    strict: bool = False
    extra: frozenset[str] = frozenset()
    several: bool = False

    def among(self, head: Head) -> list[int]:
        """The candidates that have no role yet."""
        free = set(head.free())
        return self.candidates([key if place in free else "" for place, key in enumerate(head.keys)])

    def candidates(self, keys: Sequence[str]) -> list[int]:
        ranks = (self.usual, self.fallback, self.extra)
        return next(filter(None, ([index for index, key in enumerate(keys) if key in rank] for rank in ranks)), [])


def column_roles(
    table: str, *names: str, required: Collection[str] = (), strict: Collection[str] = ()
) -> dict[str, ColumnRole]:
    """The named roles, with the headers that the vocabulary lists for this kind of table."""

    def keys(name: str, rank: str) -> frozenset[str]:
        return frozenset(filter(None, map(header_key, vocabulary.words(f"headers.{table}.{name}.{rank}"))))

    return {
        name: ColumnRole(
            keys(name, "usual"), keys(name, "fallback"), name in required, name in strict, keys(name, "extra")
        )
        for name in names
    }


@dataclass(frozen=True)
class Layout:
    """The roles that a command reads, and the user's choices: a header, a column's number, or "" for no column.

    `is_value` tells the words that fill a column, since some of them, such as "failed", are also headers.
    `lone` is the role of a table's only column, whatever it is called.
    With `finds_elapsed`, a workbook's cells that are lengths of time are told from plain numbers. With `reads_units`,
    its numbers come with the unit or the percent sign that their format shows.
    """

    roles: Mapping[str, ColumnRole]
    chosen: Mapping[str, str] = field(default_factory=dict)
    is_value: Callable[[str], bool] = lambda cell: False
    lone: str | None = None
    finds_elapsed: bool = True
    reads_units: bool = False

    def __post_init__(self) -> None:
        if unknown := self.chosen.keys() - self.roles.keys():
            raise InvalidInputError(
                f"There is no column role {quoted(min(unknown))}. The roles are {listing(self.roles, 20)}."
            )

    @property
    def numbered(self) -> bool:
        """Whether the file can do without a header."""
        required = [self.chosen.get(name, "") for name, role in self.roles.items() if role.required]
        return all(map(is_column_number, required)) and self.only_numbers_chosen

    @property
    def only_numbers_chosen(self) -> bool:
        return all(is_column_number(part) for text in self.chosen.values() if text for part in text.split("+"))

    def header_among(self, rows: Sequence[Sequence[str]]) -> int | None:
        """The place of the row that names the most roles, a required one among them."""
        ranks = {
            index: (*self.fit(cells), sum(bool(cell.strip()) for cell in cells))
            for index, cells in enumerate(rows)
            if not self.is_data(rows, index)
        }
        best = max(ranks, key=ranks.__getitem__, default=None)
        return best if best is not None and ranks[best][0] else None

    def is_data(self, rows: Sequence[Sequence[str]], index: int) -> bool:
        """Whether a row holds a value like those in the rest of its column, and no name that stands out."""
        others = [*rows[:index], *rows[index + 1 :]]

        # A column is gone through only as far as need be, since there may be thousands.
        def rest(place: int) -> Iterator[str]:
            return (row[place] for row in others if len(row) > place)

        widest = max(map(len, others), default=0)
        values = (place for place, cell in enumerate(rows[index]) if self.is_value(cell))
        if not any(place >= widest or any(map(self.is_value, rest(place))) for place in values):
            return False
        known = ((place, cell) for place, cell in enumerate(rows[index][:widest]) if self._may_name_role(cell))
        names = [cell for place, cell in known if cell not in rest(place) and not self.is_value(cell)]
        return self.numbered or not self.fit(names)[1]

    @cached_property
    def _known_keys(self) -> frozenset[str]:
        chosen = frozenset(header_key(part) for choice in self.chosen.values() for part in (choice, *choice.split("+")))
        return chosen.union(*(role.usual | role.fallback | role.extra for role in self.roles.values()))

    def _may_name_role(self, cell: str) -> bool:
        return header_key(cell) in self._known_keys

    def fit(self, cells: Sequence[str]) -> tuple[int, int]:
        """How much a row looks like the header: the required roles that it names, then all that it names."""
        keys, named = list(map(header_key, cells)), []
        known = list(self._known_keys.intersection(keys))
        for name, role in self.roles.items():
            if not ((choice := self.chosen.get(name, "")) or role.usual or role.fallback or role.extra):
                continue
            choice = choice.split("+")[0] if role.several and choice not in cells else choice
            if is_column_number(choice):
                found = bool(role.candidates(keys[int(choice) - 1 : int(choice)]))
            else:
                found = bool(called(choice, cells) if choice else role.candidates(known))
            if found:
                named.append(role.required or bool(choice))
        return sum(named), len(named)

    def found_by_extra_headers(self, header: Sequence[str], columns: Mapping[str, int]) -> set[str]:
        guessed = {name: place for name, place in columns.items() if header and name not in self.chosen}
        guessed = {name: place for name, place in guessed.items() if name in self.roles}
        found = {name for name, place in guessed.items() if header_key(header[place]) in self.roles[name].extra}
        # A column of times that had to be named may have been left unread before.
        if header and self.chosen.get("time") and "time" in columns:
            role = self.roles["time"]
            found |= set() if header_key(header[columns["time"]]) in role.usual | role.fallback else {"time"}
        return found

    def select(self, head: Head, lines: LineRanges, rows: Callable[[], Iterator[Row]]) -> Selection | None:
        """What tells the rows to read, if the table also holds those of others. It comes before `assign`."""
        return None

    def assign(self, head: Head) -> None:
        """Give each role its column."""
        if self.lone and len(head.sample) == 1:
            head.give(self.lone, 0)
            return
        self.assign_chosen(head)
        self.guess(head, self.roles)
        for name, role in self.roles.items():
            if role.required and name not in head.columns:
                raise self.missing(head, name)

    def assign_chosen(self, head: Head) -> None:
        for name, choice in self.chosen.items():
            parts = choice.split("+") if self.roles[name].several and choice not in head.header else [choice]
            head.give(name, *(head.find(part.strip()) for part in parts if part))

    def guess(self, head: Head, names: Iterable[str]) -> None:
        keys = head.keys
        for name in names:
            role = self.roles[name]
            found = [] if name in self.chosen or name in head.columns else role.among(head)
            if not role.strict:
                own = [index for index in found if keys[index] == header_key(name)]
                found = list(dict.fromkeys([*own, *found])) if role.several else own or found
            if name == "time" and "clock" in self.roles and all(keys[at] in self.roles["clock"].usual for at in found):
                # "Time" is the time of day if another column is the date, even one with an extra header.
                dated = [index for index in head.free() if found and keys[index] in role.extra]
                found = dated or found
            minor = name in _MINOR_ROLES and found and keys[found[0]] in role.extra
            if len(found) > 1 and not (role.several or minor or name in _LEAST_ROLES):
                rivals = listing(f"{head.label(index)} (column {index + 1})" for index in found)
                answers = offer_columns(head, name, found)
                head.source.doubt(
                    f"{name}-column", f"{rivals} could each be the {name}. Which column is the {name}?", *answers
                )
            head.give(name, *(found if role.several else found[:1]))

    def missing(self, head: Head, role: str) -> InvalidInputError:
        problem = " ".join(
            filter(None, [f"No {role} column was found.", self.columns_seen(head), "Name the right column with "])
        )
        return head.source.error(Message(problem, choose_column(role), ", or give its number."))

    @staticmethod
    def columns_seen(head: Head) -> str:
        return f"The columns are {listing(map(quoted, filter(None, head.header)), 12)}." if head.header else ""
