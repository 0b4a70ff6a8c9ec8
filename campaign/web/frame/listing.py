"""A long list as a page shows it: searched, filtered by state, sorted and paged, as the address asks."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Generic, NamedTuple, TypeVar

from flask import request

from campaign.basics.text import has_words, name_key
from campaign.web.frame import forms

ROWS = 20

_Item = TypeVar("_Item")


class Order(NamedTuple):
    """One way to sort a list. Without a `key`, the items stay as they came."""

    label: str
    key: Callable[[Any], Any] | None = None
    reverse: bool = False


@dataclass(frozen=True)
class Listing(Generic[_Item]):
    """A `page` of rows, with the choices that the form above them offers: labels by their values in the address.

    found: the rows of all its pages, where they are at hand.
    """

    page: forms.Page[_Item]
    orders: Mapping[str, str]
    states: Mapping[str, str] = field(default_factory=dict)
    found: Sequence[_Item] = ()

    @property
    def asked(self) -> dict[str, str]:
        """What the links to other pages must carry along."""
        return {name: value for name in ("q", "state", "sort") if (value := request.args.get(name))}


def search_text() -> str:
    return request.args.get("q", "").strip()


def listed(
    items: Sequence[_Item],
    texts: Callable[[_Item], Iterable[object]],
    orders: Mapping[str, Order],
    states: Mapping[str, str] | None = None,
    state_of: Callable[[_Item], str] = str,
) -> Listing[_Item]:
    """`texts` gives what a search looks in. The first of the `orders` is the default."""
    search, states = search_text(), states or {}
    found = [item for item in items if not search or has_words(texts(item), search)]
    counts, wanted = Counter(map(state_of, found) if states else ()), request.args.get("state")
    if wanted in states:
        found = [item for item in found if state_of(item) == wanted]
    order = orders.get(request.args.get("sort", "")) or next(iter(orders.values()))
    if order.reverse:
        found.reverse()
    if order.key:
        found.sort(key=order.key, reverse=order.reverse)
    return Listing(
        page=forms.paged(found, size=ROWS),
        orders={value: order.label for value, order in orders.items()},
        states={key: f"{label} ({counts[key]:,})" for key, label in states.items() if counts[key] or key == wanted},
        found=found,
    )


def natural(name: str) -> list[str]:
    """A sort key that puts card-9 before card-10."""
    return [part.zfill(20) if part.isdecimal() else part for part in re.split(r"(\d+)", name_key(name))]
