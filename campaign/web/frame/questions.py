"""The doubts about a file as questions in a form, whose answers come back with it."""

import hashlib
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any, TypeVar

from flask import request

from campaign.intake.answers import apply_answers
from campaign.intake.doubts import Answer, Doubt, DoubtError
from campaign.intake.readings import Reading

_Result = TypeVar("_Result")


@dataclass(frozen=True)
class Question:
    """A doubt as radio buttons. `field` is their name, and their values are the places of the answers."""

    doubt: Doubt
    field: str
    chosen: Answer | None


class Questions:
    """The questions of one form.

    `subject` stands for the files, so that an answer about one upload never settles a doubt about the next.
    """

    def __init__(self, subject: str) -> None:
        self._subject = subject
        self.asked: dict[str, Question] = {}
        self.problems: tuple[str, ...] = ()

    def settle(self, attempt: Callable[..., _Result], reading: Reading, arguments: dict[str, Any]) -> _Result | None:
        """The result of `attempt(reading, **arguments)` with the form's answers, or None while a question is open."""
        while True:
            try:
                return attempt(reading, **arguments)
            except DoubtError as error:
                new = [question for question in map(self._question, error.doubts) if question.field not in self.asked]
                self.asked.update((question.field, question) for question in new)
                if not (answers := [question.chosen for question in new if question.chosen]):
                    self.problems = error.problems
                    self._note_contradiction(error)
                    return None
                reading, arguments = apply_answers(answers, reading, arguments)

    def _question(self, doubt: Doubt) -> Question:
        identity = ascii((self._subject, doubt.kind, doubt.place, str(doubt.question), doubt.answers))
        field = f"answer-{hashlib.sha256(identity.encode()).hexdigest()[:16]}"
        by_place = {str(place): answer for place, answer in enumerate(doubt.answers)}
        return Question(doubt, field, by_place.get(request.form.get(field, "")))

    def _note_contradiction(self, error: DoubtError) -> None:
        if all(self._question(doubt).chosen for doubt in error.doubts):
            self.problems = ("The answers contradict one another. Change one of them.", *self.problems)


class LastingQuestions(Questions):
    """The questions of a form whose other choices may change the answers. One that is still offered stays chosen.

    A radio button's value is then `value_of` its answer, and not its place.
    """

    def value_of(self, doubt: Doubt, answer: Answer) -> str:
        identity = ascii((self._subject, doubt.kind, doubt.place, str(doubt.question), answer))
        return hashlib.sha256(identity.encode()).hexdigest()[:16]

    def _question(self, doubt: Doubt) -> Question:
        question, by_value = super()._question(doubt), {self.value_of(doubt, item): item for item in doubt.answers}
        sent = [request.form.get(question.field, ""), *request.form.values()]
        return replace(question, chosen=next((by_value[value] for value in sent if value in by_value), None))
