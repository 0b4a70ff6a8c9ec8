"""The mapping screen's fields as a reading, and one attempt to import with it."""

from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property, partial
from typing import Any, Generic, TypeVar

from flask import request

import campaign
from campaign.basics.errors import InvalidInputError
from campaign.basics.text import listing, quoted
from campaign.basics.zones import zone_named
from campaign.intake.answers import can_answer_together, consistent
from campaign.intake.logs.layout import ROLES
from campaign.intake.previews import Preview
from campaign.intake.readings import TrialReading
from campaign.service.accounts.users import Role
from campaign.service.importing import previewing
from campaign.service.programmes.importing import ProgrammeImport
from campaign.web.frame import forms
from campaign.web.frame.access import may
from campaign.web.frame.context import store
from campaign.web.frame.kept_files import KeptFile, all_uploaded
from campaign.web.frame.questions import LastingQuestions, Question
from campaign.web.importing.import_labels import MEANINGS, ROLE_LABELS

_PLAIN_OPTIONS = (
    *("object", "sheet", "encoding", "separator", "decimal", "date_order"),
    *("order", "lines", "hidden", "columns_are", "per", "outcome", "unit"),
)
_WORD_OPTIONS = tuple(f"{meaning}_words" for meaning in MEANINGS)
FOLDED_OPTIONS = (*_PLAIN_OPTIONS, *_WORD_OPTIONS, "exit_status", "fixed_after_failure", "no_header", "again")
# This doubt is answered beside the word, and not as a question.
WORD_DOUBT = "outcome-word"
# Before a requirement's id, in the choice that gives it a column.
RESULT_OF = "result:"

_Result = TypeVar("_Result", campaign.Imported, ProgrammeImport)


def reading() -> TrialReading:
    columns = {role: header for role, _, header in (line.partition("=") for line in forms.lines("columns"))}
    chosen = _columns_by_role()
    ignored = chosen.pop("ignore", [])
    for role, choices in chosen.items():
        # `refuse_shared_roles` tells of a clash. Until then one column will do, so that the table can be drawn.
        columns[role.removeprefix(RESULT_OF)] = "+".join(choices) if _takes_several(role) else choices[0]
    options: dict[str, Any] = {name: forms.optional(name) for name in (*_PLAIN_OPTIONS, "zone")}
    for meaning in MEANINGS:
        beside = [word for word, said in meanings().items() if said == meaning]
        options[f"{meaning}_words"] = [*forms.lines(f"{meaning}_words"), *beside]
    options["no_header"] = bool(forms.text("no_header"))
    return TrialReading(columns=columns, ignore=ignored, exit_status=_exit_status(), **options)


def _takes_several(role: str) -> bool:
    return role == "ignore" or (role in ROLES and ROLES[role].several)


def refuse_shared_roles() -> None:
    for role, choices in _columns_by_role().items():
        if choices[1:] and not _takes_several(role):
            columns = listing(map(quoted, choices))
            label = ROLE_LABELS.get(role) or f"Result of {role.removeprefix(RESULT_OF)}"
            raise InvalidInputError(f"Only one column can be “{label}”. Change one of {columns}.")


def roles() -> dict[str, str]:
    """The role, or "ignore", that was chosen over each column."""
    named = ((field.removeprefix("role:"), role) for field, role in request.form.items() if field.startswith("role:"))
    return {column: role for column, role in named if role in (*ROLE_LABELS, "ignore") or role.startswith(RESULT_OF)}


def meanings() -> dict[str, str]:
    """The meaning that was chosen beside each word."""
    said = (value.partition(":") for field, value in request.form.items() if field.startswith("word-"))
    return {word: meaning for meaning, _, word in said if meaning in MEANINGS}


def browser_zone() -> str | None:
    """None with scripts off, or if the server does not know that zone."""
    try:
        return zone if (zone := forms.optional("browser_zone")) and zone_named(zone) else None
    except InvalidInputError:
        return None


def _columns_by_role() -> dict[str, list[str]]:
    found = defaultdict(list)
    for column, role in roles().items():
        found[role].append(column)
    return found


def _exit_status() -> int | None:
    typed = forms.optional("exit_status")
    try:
        return None if typed is None else int(typed)
    except ValueError:
        raise InvalidInputError(f"The exit status must be a whole number, not {quoted(typed)}.") from None


class Attempt(ABC, Generic[_Result]):
    """One attempt to import. After `run`, `reading` has the answers given, and `open_doubts` the doubts that remain."""

    is_sheet = False

    def __init__(self, name: str) -> None:
        self.name, self.files = name, list[KeptFile]()
        self.reading, self.questions = campaign.TrialReading(), LastingQuestions("")
        self.open_doubts: Sequence[campaign.Doubt] = ()

    def run(self, *, dry_run: bool) -> _Result | None:
        """None while a question is open."""
        self.files = self.files or all_uploaded("file", "upload", "filename")
        if not self.files:
            raise campaign.InvalidInputError("Choose a file.")
        # The preview shows which columns are not used, so an import that is held to it confirms the reading.
        self.reading = replace(reading(), confirm=dry_run or bool(forms.text("previewed")))
        refuse_shared_roles()
        self.questions = LastingQuestions(" ".join(file.path.parent.name for file in self.files))
        arguments = {"again": bool(forms.text("again")), "dry_run": dry_run, **self._recall}
        if not dry_run and (previewed := forms.text("previewed")):
            arguments["before_commit"] = partial(self._refuse_change, previewed)
        return self.questions.settle(self._try, self.reading, arguments | self._own_arguments())

    def asked(self) -> list[Question]:
        """The questions that were answered, so that an answer can be changed, and those that are open."""
        asked = (question for question in self.questions.asked.values() if question.doubt.kind != WORD_DOUBT)
        return [question for question in asked if question.chosen or question.doubt in self.open_doubts]

    @abstractmethod
    def previews(self) -> list[Preview]: ...

    @abstractmethod
    def fingerprint(self, result: _Result) -> str: ...

    @abstractmethod
    def _import(self, **arguments: Any) -> _Result: ...

    def requirements(self) -> list[str]:
        """The ids to which a column can be given."""
        return []

    def _own_arguments(self) -> dict[str, Any]:
        return {}

    @cached_property
    def _recall(self) -> dict[str, Any]:
        """What stands in for the options that the form leaves open."""
        return {"forget": bool(forms.text("forget")), "default_zone": browser_zone()}

    def _try(self, reading: campaign.TrialReading, **arguments: Any) -> _Result:
        self.reading, self.open_doubts = reading, ()
        # Otherwise one of them would be passed over, while the page shows it as chosen.
        answers = {question.chosen for question in self.asked() if question.chosen}
        if len(consistent(answers)) < len(answers):
            way_out = "Import those files one at a time." if self.files[1:] else "Change one of them."
            raise campaign.InvalidInputError(f"The answers contradict one another. {way_out}")
        try:
            return self._import(**arguments)
        except campaign.DoubtError as error:
            questions = [doubt for doubt in error.doubts if doubt.kind != WORD_DOUBT]
            if self.files[1:] and not can_answer_together(questions, [file.name for file in self.files]):
                raise campaign.InvalidInputError(
                    f"{questions[0].place} raises a question whose answer may not suit the other files. "
                    "Import these files one at a time."
                ) from None
            self.open_doubts = error.doubts
            raise

    def _refuse_change(self, previewed: str, result: _Result) -> None:
        if self.fingerprint(result) != previewed:
            raise campaign.ConflictError(
                "The result would differ from the preview, because a choice or the record has changed since the "
                "preview. Check the new preview below, and import again."
            )


class CampaignAttempt(Attempt[campaign.Imported]):
    def previews(self) -> list[Preview]:
        return previewing.preview_files(store(), self.name, self.files, self.reading, **self._recall)

    def fingerprint(self, result: campaign.Imported) -> str:
        return previewing.fingerprint([result])

    def _own_arguments(self) -> dict[str, Any]:
        return {
            "add_objects": bool(forms.text("add_objects")),
            "fixed_after_failure": forms.optional("fixed_after_failure"),
            "trials_only": not may(Role.ENGINEER),
        }

    def _import(self, **arguments: Any) -> campaign.Imported:
        return campaign.import_trials(store(), self.name, self.files, self.reading, **arguments)


class SheetAttempt(Attempt[ProgrammeImport]):
    """A sheet of results can add no object and record no fix, so an operator needs no further check."""

    is_sheet = True

    def previews(self) -> list[Preview]:
        return [previewing.preview_sheet(store(), self.name, file, self.reading, **self._recall) for file in self.files]

    def requirements(self) -> list[str]:
        return [item.id for item in campaign.programme_status(store(), self.name).requirements]

    def fingerprint(self, result: ProgrammeImport) -> str:
        return f"{previewing.fingerprint(result.requirements.values())} {result.verdict}"

    def _import(self, **arguments: Any) -> ProgrammeImport:
        if self.files[1:]:
            raise campaign.InvalidInputError("A programme takes one sheet of results at a time.")
        return campaign.import_programme(store(), self.name, self.files[0], self.reading, **arguments)
