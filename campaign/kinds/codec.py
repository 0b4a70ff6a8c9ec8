"""The terms of a plan as plain values, and back. The store, exports and certificates all use this one form."""

from collections.abc import Mapping
from dataclasses import MISSING, fields
from typing import Any

from campaign.basics.errors import InvalidInputError
from campaign.basics.text import quoted
from campaign.kinds import KINDS, kind_asked_for
from campaign.rules.fields.notation import Notation
from campaign.rules.fields.options import OPTIONS, PlanKind
from campaign.rules.protocol.terms import Terms

# What the form has for an option that the kind does not take.
_UNSET = (None, "", 0, False)
# Any other option is written only if it is set, so that a release which lacks it can still read a plan that has none.
_ALWAYS_WRITTEN = {
    *("reliability", "retests", "good", "producer_risk", "test_multiple", "life", "shape"),
    *("lower", "upper", "samples", "mission", "acceleration", "mtbf", "measured_in"),
}


class UnknownPlanError(InvalidInputError):
    """A stored plan of a kind, or with an option, that this version does not have. To pass over it could overstate."""


def encode(terms: Terms) -> dict[str, str | int | None]:
    """Decimals become text, so that they keep every digit."""
    values = vars(terms.requirement) | terms.parameters
    return {
        name: value if value is None or isinstance(value, int) else str(value)
        for name, value in values.items()
        if value is not None or name in _ALWAYS_WRITTEN
    }


def decode(encoded: Mapping[str, Any], notation: str | None = None) -> Terms:
    """Raises InvalidInputError for anything that `encode` cannot have written.

    The `notation` is kept apart, so that a release which knows nothing of it can still check a certificate.
    """
    # The first release named no kind.
    stated = encoded.get("kind") or None
    if stated not in (None, *PlanKind):
        raise UnknownPlanError(f"The plan is of the kind {quoted(stated)}, which this version does not know.")
    values = _revived({name: value for name, value in encoded.items() if name != "kind"})
    kind = next((kind for kind in KINDS if kind.name == stated), None) or kind_asked_for(values)
    own = {field.name: field for field in fields(kind.terms)}
    if foreign := [name for name in values if name not in own and encoded[name] not in _UNSET]:
        raise InvalidInputError(f"The requirement has {foreign[0]}, which {kind.terms.noun} does not take.")
    if missing := [name for name, field in own.items() if field.default is MISSING and name not in values]:
        raise InvalidInputError(f"The requirement lacks its {min(missing)}.")
    terms = kind.terms(notation=Notation.decode(notation), **{name: values[name] for name in values if name in own})
    if stated not in (None, terms.kind):
        raise InvalidInputError(f"The requirement's parameters are not those of the kind {quoted(stated)}.")
    return terms


def _revived(encoded: Mapping[str, Any]) -> dict[str, Any]:
    if unknown := encoded.keys() - OPTIONS.keys():
        raise UnknownPlanError(f"The plan has the option {quoted(min(unknown))}, which this version does not know.")
    types = {name: OPTIONS[name].type for name, value in encoded.items() if value not in (None, "")}
    return {name: (own.revive or own.read)(encoded[name], name) for name, own in types.items()}
