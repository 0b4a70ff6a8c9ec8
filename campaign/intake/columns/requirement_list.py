"""A list of requirements: a row for each, with the options of its campaign."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from difflib import get_close_matches
from typing import Any

from campaign.basics.messages import Setting
from campaign.basics.text import clean_name, quoted
from campaign.intake.columns import criteria
from campaign.intake.columns.head import Head, header_key
from campaign.intake.columns.headers import Layout, choose_column, column_roles, offer_columns
from campaign.intake.columns.listed_plans import (
    CRITERIA,
    NUMERIC,
    OPTION_ROLES,
    SYNTAX,
    UNIT_ROLE,
    ListedPlan,
    is_filled,
)
from campaign.intake.columns.records import Record, records
from campaign.intake.columns.tables import Table
from campaign.intake.doubts import Answer
from campaign.intake.readings import Reading
from campaign.rules.fields.particulars import PARTICULARS

NUMBER_ROLES = (*(role for role, syntax in SYNTAX.items() if syntax == "probability"), *NUMERIC)
_ROLES = column_roles(
    "requirements", "id", "description", "object", *OPTION_ROLES, *PARTICULARS, *CRITERIA, "detail", required=["id"]
)
_ROLES["detail"] = replace(_ROLES["detail"], several=True)
_CLASSES = set("12345")
_NUMBER = re.compile(r"[<>≤≥=±+\s-]*\d[\d.,\s]*(%|[^\W\d]{0,6})")


@dataclass(frozen=True)
class ListedRequirement:
    """One row of the list. `options` and `particulars` are named as `create_campaign` takes them.

    `details` has its other cells by their headers, and its criterion as it was written.
    """

    id: str
    description: str | None
    object: str | None
    options: dict[str, Any]
    particulars: dict[str, str]
    details: dict[str, str]
    record: Record


def layout(reading: Reading) -> Layout:
    return _ListLayout(_ROLES, reading.choices(), reads_units=True)


class _ListLayout(Layout):
    def assign(self, head: Head) -> None:
        """A column of ids that is not known is asked for, so that the other questions come with it."""
        self.assign_chosen(head)
        self._find_criterion(head)
        self.guess(head, [role for role in self.roles if role not in CRITERIA])
        self._reconsider_words(head)
        if "description" not in {*head.columns, *self.chosen} and head.header:
            stating = [place for role in CRITERIA for place in head.places(role)]
            head.give(
                "description", *[place for place in stating if _ROLES["description"].candidates([head.keys[place]])][:1]
            )
        if "id" in head.columns:
            return
        unique = [
            place for place in head.free() if len(set(filter(None, head.sample[place]))) == len(head.sample[place])
        ]
        if not (unique and head.header) or "id" in self.chosen:
            raise self.missing(head, "id")
        answers = offer_columns(head, "id", unique[:6])
        head.source.doubt(
            "id-column", f"No id column was found. {self.columns_seen(head)} Which column holds the id?", *answers
        )
        head.give("id", unique[0])

    def _find_criterion(self, head: Head) -> None:
        """Its header may as well be that of a description or of a reliability, so its cells decide."""
        if head.columns.keys() & CRITERIA or self.chosen.keys() & CRITERIA:
            return
        self.guess(head, CRITERIA[1:])
        own, of_levels = _ROLES["criterion"].among(head), _ROLES["reliability"].among(head)
        stating = [place for place in [*own, *of_levels] if any(map(criteria.states_a_plan, head.sample[place]))]
        stating += [place for place in own if any(criteria.has_unread_part(cell, None) for cell in head.sample[place])]
        if stating and not head.columns.keys() & CRITERIA:
            head.give("criterion", stating[0])

    def _reconsider_words(self, head: Head) -> None:
        """A column "Units" may hold newtons, and a column "Risk" may hold classes."""
        for role in {"units", "risk"} & head.columns.keys() - self.chosen.keys():
            cells = list(filter(is_filled, head.sample[head.columns[role]]))
            if cells and not any(_NUMBER.match(cell) or cell[0] in ".," for cell in cells):
                places = head.take(role)
                if role == "units" and UNIT_ROLE not in {*head.columns, *self.chosen}:
                    head.give(UNIT_ROLE, *places)
            elif role == "risk" and cells and _CLASSES.issuperset(cells) and set(cells) != {"5"}:
                place = head.columns[role]
                question = (
                    f"Column {head.label(place)} holds numbers from 1 to 5. Are they risk classes, or percentages?"
                )
                classes = Answer("They are classes: show them with each requirement", (head.choose("detail", place),))
                shares = Answer("Each is the risk of a wrong acceptance, in per cent", (head.choose(role, place),))
                head.source.doubt("risk-classes", question, classes, shares, must_choose=True)
                head.give("detail", *head.take(role))


def listed_requirements(table: Table, reading: Reading) -> Iterator[ListedRequirement]:
    _doubt_unused_numbers(table, reading)
    head = table.head
    criterion = [place for role in CRITERIA for place in head.places(role) if place not in head.places("description")]
    others = [*head.places("detail"), *(place for place in head.free() if head.title(place))]
    for record in records(table, reading, NUMERIC, places={*others, *head.used()}):
        description = record.cells.get("description") or None
        plan = ListedPlan(record, [description or "", *(record.by_place[place] for place in others)])
        shown = sorted({*criterion, *others, *(place for role in plan.left_over for place in head.places(role))})
        yield ListedRequirement(
            id=record.required("id", clean_name),
            description=description,
            object=record.optional("object", clean_name, None),
            options=plan.options,
            particulars={role: record.cells[role] for role in PARTICULARS if record.has(role)},
            details={
                _heading(head, place): record.by_place[place].strip()
                for place in shown
                if is_filled(record.by_place[place])
            },
            record=record,
        )


def _heading(head: Head, place: int) -> str:
    title = head.title(place)
    return title if title and head.name(place) == title else f"{title} (column {place + 1})".strip()


def _doubt_unused_numbers(table: Table, reading: Reading) -> None:
    """A limit under a misspelt header would be dropped, and the plan would be weaker than the one that was agreed."""
    lines: dict[int, int] = {}
    for batch in table.batches():
        for place in table.head.free():
            cells = batch.unused[place]
            numbered = (line for line, cell in zip(batch.lines, cells, strict=True) if _NUMBER.fullmatch(cell.strip()))
            if line := next(numbered, None):
                lines.setdefault(place, line)
    for place, line in lines.items():
        head = table.head
        left_out = Answer("No, leave the column out", (Setting("ignore", head.choice(place)),))
        shown = Answer("No, but show the column with each requirement", (head.choose("detail", place),))
        unfilled = {key: role for role in NUMERIC if role not in head.columns for key in _ROLES[role].usual}
        alike = [
            unfilled[key]
            for key in get_close_matches(header_key(head.title(place)), sorted(unfilled), n=1, cutoff=0.75)
        ]
        limits = [role for role in ("lower", "upper") if role not in (*head.columns, *alike)]
        answers = [*_as_roles(alike, head.choice(place)), shown, left_out, *_as_roles(limits, head.choice(place))]
        question = f"Column {head.label(place)} holds numbers, and is not used. Is it part of the plan?"
        table.source.doubt("unused-numbers", question, *answers, line=line)


def _as_roles(roles: Iterable[str], choice: str) -> list[Answer]:
    return [Answer(f"Yes, it holds {quoted(role.replace('_', ' '))}", (choose_column(role, choice),)) for role in roles]
