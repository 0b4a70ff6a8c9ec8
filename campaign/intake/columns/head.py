"""The top of a table, in which its columns are given their roles."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from campaign.basics.messages import Message, Setting
from campaign.basics.text import loose_key, name_key, quoted, suggestion
from campaign.intake.sources import Source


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
    """

    source: Source
    header: Sequence[str]
    sample: Sequence[Sequence[str]]
    columns: dict[str, int] = field(default_factory=dict)
    further: dict[str, list[int]] = field(default_factory=dict)
    ignored: set[int] = field(default_factory=set)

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
        taken = self.used() | self.ignored
        return [place for place in range(len(self.sample)) if place not in taken]

    def title(self, place: int) -> str:
        return self.header[place] if self.header else ""

    def label(self, place: int) -> str:
        """The column as a message names it."""
        return quoted(self.title(place)) if self.title(place) else str(place + 1)

    def choice(self, *places: int) -> str:
        """The text by which a setting names these columns."""
        titles = map(self.title, places)
        return "+".join(
            title if title.isprintable() and "+" not in title and self.matches(title) == [place] else str(place + 1)
            for place, title in zip(places, titles, strict=True)
        )

    def matches(self, choice: str) -> list[int]:
        if is_column_number(choice):
            return [int(choice) - 1] if int(choice) <= len(self.sample) else []
        return called(choice, self.header)

    def find(self, choice: str) -> int:
        found = self.matches(choice)
        if len(found) > 1:
            several = f"Several columns are called {quoted(choice)}. Give "
            raise self.source.error(Message(several, Setting("columns"), " the number of one."))
        if found:
            return found[0]
        if is_column_number(choice):
            raise self.source.error(f"There is no column {choice}: the table has {len(self.sample)}.")
        raise self.source.error(f"There is no column {quoted(choice)}. {suggestion(choice, filter(None, self.header))}")
