"""The self-test: running the reference cases through the public functions, and its dated report."""

import platform
import tomllib
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from decimal import ROUND_CEILING, ROUND_HALF_EVEN, Decimal
from importlib import import_module, resources
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from campaign.basics import files, times
from campaign.basics.files import FilePath
from campaign.basics.version import VERSION
from campaign.reporting import pages

_ROUNDINGS = {"nearest": ROUND_HALF_EVEN, "up": ROUND_CEILING}
_LIBRARIES = {"NumPy": "numpy", "SciPy": "scipy"}


@dataclass(frozen=True)
class ReferenceValue:
    """One published value, beside the one that this installation computes.

    kind: the kind of plan.
    source: the key of its entry in `SelfTest.sources`.
    function, arguments, field: the public function, what it was given, and the part of its result that is compared.
    expected: as published.
    actual: as computed, or the error that came in its place.
    agrees: the two are equal to the last published digit.
    """

    kind: str
    source: str
    function: str
    arguments: str
    field: str
    expected: str
    actual: str
    agrees: bool


def read_cases() -> dict[str, Any]:
    # Decimals keep their trailing zeros, which say how many digits are compared.
    text = resources.files(__package__).joinpath("cases.toml").read_text(encoding="utf-8")
    return tomllib.loads(text, parse_float=Decimal)


def compare(case: dict[str, Any], source: dict[str, str]) -> Iterator[ReferenceValue]:
    for field, expected in case["expected"].items():
        try:
            actual = _computed(case, field)
            shown, agrees = f"{actual:.12g}", _agrees(actual, expected, source.get("rounds", "nearest"))
        except Exception as error:  # A broken installation can fail in any way, and that is the finding.
            shown, agrees = f"{type(error).__name__}: {error}", False
        yield ReferenceValue(
            kind=case["kind"],
            source=case["source"],
            function=case["function"],
            arguments=_given(case),
            field=field,
            expected=str(expected),
            actual=shown,
            agrees=agrees,
        )


def _computed(case: dict[str, Any], field: str) -> Any:
    result = _result(case)
    for step in field.split("."):
        result = result[int(step)] if step.isdecimal() else getattr(result, step)
    return result


def _result(case: dict[str, Any]) -> Any:
    """A case with data gets a file or a database of its own, which is then thrown away."""
    api, arguments = import_module("campaign"), case["arguments"]
    function = getattr(api, case["function"])
    if not case.keys() & {"table", "values"}:
        return function(**arguments)
    with TemporaryDirectory(dir=files.temporary_root()) as folder:
        if "table" in case:
            (table := Path(folder, "case.csv")).write_text("\n".join(case["table"]), encoding="utf-8")
            return function(table, **arguments)
        with api.Store(Path(folder, "case.db"), actor="self-test") as store:
            api.create_campaign(store, "case", objects=["sample"], **arguments)
            for value in case["values"]:
                api.log_trials(store, "case", "sample", value=value)
            return function(store, "case")


def _given(case: dict[str, Any]) -> str:
    data = {name: case[name] for name in ("table", "values") if name in case}
    given = case["arguments"] | data
    shown = {name: "; ".join(map(str, value)) if isinstance(value, list) else value for name, value in given.items()}
    return ", ".join(f"{name}={value}" for name, value in shown.items())


def _agrees(actual: float, expected: int | Decimal, rounds: str) -> bool:
    if isinstance(expected, int):
        return actual == expected
    return Decimal(actual).quantize(expected, _ROUNDINGS[rounds]) == expected


@dataclass(frozen=True)
class SelfTest:
    """What `selftest` found.

    passed, failed: how many of the `values` agree with their source, and how many do not.
    run_at: when it ran.
    versions: of this program, Python, the libraries that do the mathematics, and the operating system.
    sources: for each source's key, its title, and any address and note.
    """

    passed: int
    failed: int
    run_at: datetime
    versions: dict[str, str]
    values: tuple[ReferenceValue, ...]
    sources: dict[str, dict[str, str]]


def selftest(output: FilePath | None = None) -> SelfTest:
    """Compute published reference cases for each kind of plan on this installation, and compare the results.

    output: also write the report to this .html file, whether the cases pass or not.

    A case that fails is an answer, not an error. Raises CampaignError if the file cannot be written.
    """
    if output is not None:
        files.suffix_among(output, ".html", ".htm")
    published = read_cases()
    sources = published["sources"]
    values = tuple(value for case in published["cases"] for value in compare(case, sources[case["source"]]))
    passed = sum(value.agrees for value in values)
    result = SelfTest(passed, len(values) - passed, times.this_moment(), _versions(), values, sources)
    if output is not None:
        files.write_file(output, pages.render("selftest.html", result=result).encode())
    return result


def _versions() -> dict[str, str]:
    return {
        "campaign": VERSION,
        "Python": f"{platform.python_version()} ({platform.python_implementation()})",
        **{name: _loaded_version(module) for name, module in _LIBRARIES.items()},
        "System": platform.platform(),
    }


def _loaded_version(module: str) -> str:
    try:
        return str(import_module(module).__version__)
    except ImportError:
        return "cannot be loaded"
