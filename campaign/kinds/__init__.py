"""The kinds of plan. Each has a folder, which is loaded only when it is needed.

| File | Holds |
| --- | --- |
| terms.py | `TERMS`: the class of its parameters, which leads to the next three |
| rule.py | its `DecisionRule` |
| wording.py | its `Wording` |
| plots.py | its `Plots` |
| planner.py | `PLANNER`: its calculator, with that one's command and web forms |

`rules.protocol` says what these must do, and `common` has what several kinds share.
"""

from collections.abc import Collection, Mapping
from importlib import import_module
from typing import TYPE_CHECKING, Any, NamedTuple, cast

from campaign.basics.errors import InvalidInputError
from campaign.basics.messages import Message, Setting
from campaign.basics.values import Number
from campaign.rules.fields.notation import Notation
from campaign.rules.fields.options import OPTIONS, TARGETS, given_options, read_options, read_risk
from campaign.rules.protocol.terms import Terms, no_guarantee

if TYPE_CHECKING:
    from campaign.kinds.common.planner import Planner


class Kind(NamedTuple):
    """A kind of plan: its `name`, and the `options` that ask for it."""

    name: str
    options: tuple[str, ...] = ()

    @property
    def terms(self) -> type[Terms]:
        return cast(type[Terms], self._module("terms").TERMS)

    @property
    def planner(self) -> "Planner":
        return cast("Planner", self._module("planner").PLANNER)

    def _module(self, name: str) -> Any:
        return import_module(f"{__name__}.{self.name.replace('-', '_')}.{name}")


_ASKED_FOR = {name: str(field.asks_for) for name, field in OPTIONS.items() if field.asks_for}
KINDS = (
    Kind("counting"),
    *(
        Kind(kind, tuple(name for name in _ASKED_FOR if _ASKED_FOR[name] == kind))
        for kind in dict.fromkeys(_ASKED_FOR.values())
    ),
)


def kind_asked_for(given: Collection[str]) -> Kind:
    """The last kind that has an option among those given. It refuses the options of the others."""
    return next((kind for kind in reversed(KINDS) if set(kind.options).intersection(given)), KINDS[0])


def kind_of(terms: Terms) -> Kind:
    return next(kind for kind in KINDS if type(terms) is kind.terms)


def read_terms(
    reliability: Number | None, risk: Number | None, confidence: Number | None, objects: int, **options: Any
) -> Terms:
    """The terms that a campaign can be judged by, now with so many `objects` and perhaps later with more."""
    kind, parsed = parsed_for_kind(reliability, risk, confidence, options)
    terms = kind.from_options(objects, **parsed)
    if not (terms.limits or terms.timed) and terms.measured_in:
        raise InvalidInputError(Setting("measured_in"), " names the unit of limits, a mission or an MTBF. Give one.")
    terms.rule.length(objects)  # refuses a plan that is too long
    return terms


def parsed_for_kind(
    reliability: Number | None, risk: Number | None, confidence: Number | None, options: Mapping[str, Any]
) -> tuple[type[Terms], dict[str, Any]]:
    """The terms that these options ask for, and the options as those take them."""
    given = given_options({"reliability": reliability, **options})
    if given.keys() >= {"reliability", "mtbf"}:
        raise InvalidInputError("Give either ", Setting("reliability"), " or ", Setting("mtbf"), ".")
    if given.keys().isdisjoint(TARGETS):
        raise InvalidInputError(
            "Give ",
            Setting("reliability"),
            " or ",
            Setting("mtbf"),
            ", or the plan's size with ",
            Setting("trials"),
            ".",
        )
    kind = kind_asked_for(given).terms
    taken = taken_by(kind.options(), kind.noun, given)
    notation = Notation.of(reliability, confidence)
    return kind, {"risk": read_risk(given, risk, confidence), "notation": notation, **read_options(**taken)}


def taken_by(takes: Collection[str], noun: str, given: Mapping[str, Any]) -> dict[str, Any]:
    """The given options, unless the plan that is called `noun` cannot take one. Any can allow no failures."""
    for name, value in given.items():
        if name not in takes and (name, value) != ("failures", 0):
            field = OPTIONS.get(name)
            if field and field.refusal:
                raise InvalidInputError(f"This is {noun}. ", field.refusal)
            raise no_guarantee(noun, field.feature if field and field.feature else Message(Setting(name)))
    return {name: value for name, value in given.items() if name in takes}
