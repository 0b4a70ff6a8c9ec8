"""The answers given to requests that carried an id, so that a retry gets the same answer.

A receipt's key is the JSON list [kind, object's number, id], and its request is a JSON object. The first release
wrote the key "trial ID" or "fix ID" and an English sentence, which are still read.
"""

import json
import re
from dataclasses import asdict, dataclass
from typing import Any, ClassVar, Generic, Self, TypeVar

from campaign.basics.text import quoted
from campaign.store import tables
from campaign.store.campaigns.stored import StoredObject
from campaign.store.engine.driver import insert
from campaign.store.scope import CampaignScope


@dataclass(frozen=True)
class TrialsRequest:
    """A new field needs a default, which the receipts written before it will take."""

    kind: ClassVar[str] = "trial"
    passes: int = 0
    failures: int = 0

    def from_sentence(self, sentence: str, _object_name: str) -> Self:
        """Read a sentence such as "1,000 passes of valve"."""
        number, noun = sentence.split()[:2]
        count = int(re.sub(r"\D", "", number))
        return type(self)(passes=count) if noun.startswith("pass") else type(self)(failures=count)


@dataclass(frozen=True)
class FixRequest:
    kind: ClassVar[str] = "fix"
    action: str

    def from_sentence(self, sentence: str, object_name: str) -> Self:
        """Read "the fix 'New seal' of valve". A long action was cut short, so it matches this one by its start."""
        action = sentence.removeprefix("the fix ").removesuffix(f" of {object_name}")
        return self if action == quoted(self.action) else type(self)(action[1:-1])


_Request = TypeVar("_Request", TrialsRequest, FixRequest)


@dataclass(frozen=True)
class Receipt(Generic[_Request]):
    request: _Request
    answer: dict[str, Any]


def find(scope: CampaignScope, item: StoredObject, given_id: str, like: _Request) -> Receipt[_Request] | None:
    """The object's receipt under this id, for a request of the same kind as `like`."""
    key, first_release_key = _key(like.kind, item, given_id), f"{like.kind} {given_id}"
    for row in scope.all(scope.select(tables.receipts).where(tables.receipts.c.key.in_([key, first_release_key]))):
        answer = json.loads(row.result)
        if row.key == key:
            return Receipt(type(like)(**json.loads(row.request)), answer)
        if answer["object"] == item.name:
            return Receipt(like.from_sentence(row.request, item.name), answer)
    return None


def keep(
    scope: CampaignScope, item: StoredObject, given_id: str, request: TrialsRequest | FixRequest, answer: dict[str, Any]
) -> None:
    row = _key(request.kind, item, given_id), json.dumps(asdict(request)), json.dumps(answer)
    insert(scope.connection, tables.receipts, ["key", "request", "result"], [row], {"campaign_id": scope.id})


def _key(kind: str, item: StoredObject, given_id: str) -> str:
    return json.dumps([kind, item.number, given_id], ensure_ascii=False)
