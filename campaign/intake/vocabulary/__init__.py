"""The words that files use, from one TOML file for each language. All languages apply to every file.

`en.toml` says what each list is for. It has them all, apart from the English headers that `rules.fields` declares.
Another language gives whichever of them it has words for.
"""

import tomllib
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import Any

from campaign.basics.fields import Field
from campaign.rules.fields.options import OPTIONS
from campaign.rules.fields.particulars import PARTICULARS
from campaign.rules.fields.trials import DETAILS

FOLDER = Path(__file__).parent


def words(name: str) -> tuple[str, ...]:
    """The words of all languages in the list with a dotted name, such as "outcomes.pass"."""
    return tuple(word for lists in languages().values() for word in lists.get(name, ()))


@cache
def languages() -> dict[str, dict[str, list[str]]]:
    """Each language's lists, by dotted name."""
    found = {path.stem: dict(_lists(tomllib.loads(path.read_text("utf-8")))) for path in sorted(FOLDER.glob("*.toml"))}
    found["en"].update([*_headers("trials", DETAILS), *_headers("requirements", OPTIONS | PARTICULARS)])
    return found


def _headers(table: str, fields: Mapping[str, Field]) -> Iterator[tuple[str, list[str]]]:
    """The English headers that fields declare. Each also goes by the name of its role."""
    for name, field in fields.items():
        role = field.role or name
        yield f"headers.{table}.{role}.usual", [role.replace("_", " "), *field.columns]
        yield f"headers.{table}.{role}.fallback", list(field.fallback_columns)


def _lists(table: dict[str, Any], prefix: str = "") -> Iterator[tuple[str, list[str]]]:
    for key, value in table.items():
        if isinstance(value, dict):
            yield from _lists(value, f"{prefix}{key}.")
        else:
            yield prefix + key, value
