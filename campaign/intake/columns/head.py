"""The top of a table, in which its columns are given their roles."""

import re
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache

from campaign.basics.messages import Message, Setting
from campaign.basics.text import loose_key, name_key, quoted, suggestion
from campaign.intake.sources import Source
from campaign.rules.protocol.terms import Limits

# The line on which a row starts, and its cells.
Row = tuple[int, list[str]]


@lru_cache(maxsize=2**14)
def header_key(header: str) -> str:
    """'Time (UTC)' and 'time' match, as do 'Pass/Fail' and 'pass_fail'."""
    return "".join(re.findall(r"[^\W_]+", re.sub(r"\(.*?\)|\[.*?\]", "", loose_key(header[:200]))))


def is_column_number(choice: str) -> bool:
    return re.fullmatch("[1-9][0-9]{0,2}", choice) is not None


def called(choice: str, header: Sequence[str]) -> list[int]:
    for key in (name_key, header_key):
        if key(choice) and (found := [index for index, cell in enumerate(header) if key(cell) == key(choice)]):
            return found
    return []


@dataclass
class Head:
    """The top of a table. Columns are known by their place, from 0, and `header` is empty if there is none.

    sample: the first cells of each column.
    columns: each role's place.
    further: the other places of a role that has several.
    ignored: the places that the user wants left alone.
    of_others: the places that another reading of the table accounts for, such as another requirement's.
    limits_of_others: the limits of those that hold measured values.
    role_names: where each requirement has columns of its own, the name by which a setting calls each role of this one.
    """

    source: Source
    header: Sequence[str]
    sample: Sequence[Sequence[str]]
    columns: dict[str, int] = field(default_factory=dict)
    further: dict[str, list[int]] = field(default_factory=dict)
    ignored: set[int] = field(default_factory=set)
    of_others: set[int] = field(default_factory=set)
    limits_of_others: dict[int, Limits] = field(default_factory=dict)
    role_names: dict[str, str] = field(default_factory=dict)

    @cached_property
    def keys(self) -> list[str]:
        return list(map(header_key, self.header))

    @cached_property
    def _titles(self) -> Counter[str]:
        return Counter(map(name_key, self.header))

    def give(self, role: str, *places: int) -> None:
        """Add these columns to the role."""
        for place in places:
            if self.columns.setdefault(role, place) != place and place not in self.places(role):
                self.further.setdefault(role, []).append(place)

    def take(self, role: str) -> list[int]:
        """Free the role's columns, and return them."""
        places = self.places(role)
        self.columns.pop(role, None)
        self.further.pop(role, None)
        return places

    def places(self, role: str) -> list[int]:
        return [self.columns[role], *self.further.get(role, [])] if role in self.columns else []

    def used(self) -> set[int]:
        return {place for role in self.columns for place in self.places(role)}

    def free(self) -> list[int]:
        taken = self.used() | self.ignored | self.of_others
        return [place for place in range(len(self.sample)) if place not in taken]

    def spare(self) -> list[int]:
        """The columns that are free or ignored."""
        taken = self.used() | self.of_others
        return [place for place in range(len(self.sample)) if place not in taken]

    def name(self, place: int) -> str:
        """The column as a record names it."""
        title = self.title(place)
        return title if title and self._titles[name_key(title)] == 1 else str(place + 1)

    def title(self, place: int) -> str:
        return self.header[place] if self.header else ""

    def label(self, place: int) -> str:
        """The column as a message names it."""
        return quoted(self.title(place)) if self.title(place) else str(place + 1)

    def full_label(self, place: int) -> str:
        """With its number, if another column has the same header."""
        is_shared = self.title(place) and self._titles[name_key(self.title(place))] > 1
        return f"{place + 1}, {self.label(place)}" if is_shared else self.label(place)

    def choice(self, *places: int) -> str:
        """The text by which a setting names these columns."""
        return "+".join(self.title(place) if self._has_own_title(place) else str(place + 1) for place in places)

    def _has_own_title(self, place: int) -> bool:
        title = self.title(place)
        usable = title.isprintable() and "+" not in title and not is_column_number(title)
        return usable and bool(name_key(title)) and self._titles[name_key(title)] == 1

    def choose(self, role: str, *places: int) -> Setting:
        """The setting that gives the role these columns."""
        return Setting("columns", self.choice(*places), key=self.role_names.get(role, role))

    def is_chosen(self, role: str, choices: Collection[str]) -> bool:
        return role in choices or self.role_names.get(role, role).lower() in choices

    def matches(self, choice: str) -> list[int]:
        if is_column_number(choice):
            return [int(choice) - 1] if int(choice) <= len(self.sample) else []
        return called(choice, self.header)

    def find(self, choice: str) -> int:
        found = self.matches(choice)
        if len(found) > 1:
            several = f"Several columns are called {quoted(choice)}. Give "
            raise self.source.error(
                Message(several, Setting("columns"), " with the number of the column that you mean.")
            )
        if found:
            return found[0]
        if is_column_number(choice):
            raise self.source.error(f"There is no column {choice}: the last column is number {len(self.sample)}.")
        raise self.source.error(f"There is no column {quoted(choice)}. {suggestion(choice, filter(None, self.header))}")
