"""The particulars of a campaign: what its documents say beyond their numbers."""

from dataclasses import dataclass, replace
from functools import partial
from typing import Annotated

from campaign.basics.fields import TEXT, Field, declared_on, documented, read_fields

_particular = partial(Field, TEXT, group="For the certificate")


@documented
@dataclass(frozen=True)
class Particulars:
    """What a certificate says about the campaign beyond its numbers. The mark of `invented` data never comes off."""

    system: Annotated[
        str | None, _particular("Product under test", "What is being tested, for the certificate's title.")
    ] = None
    customer: Annotated[str | None, _particular("Customer", "Who the certificate is for.")] = None
    laboratory: Annotated[str | None, _particular("Laboratory", "Who runs the tests.")] = None
    specification: Annotated[
        str | None,
        _particular(
            "Specification",
            "The document that sets the requirement.",
            hint="The document and clause that set the requirement",
        ),
    ] = None
    trial_definition: Annotated[
        str | None,
        _particular(
            "What one trial is",
            "What one trial is, and what counts as a pass.",
            hint="And what counts as a pass. It cannot be changed after the first trial.",
            columns=("one trial is",),
        ),
    ] = None
    invented: bool = False
    configuration: Annotated[
        str | None,
        _particular(
            "Configuration",
            "The revision or lot under test.",
            hint="The revision or lot at the start. It cannot be changed after the first trial.",
        ),
    ] = None
    equipment: Annotated[
        str | None,
        _particular("Equipment", "The rigs and instruments used.", hint="Rigs and instruments, and their calibration"),
    ] = None


PARTICULARS = declared_on(Particulars)


def overlaid(current: Particulars, given: Particulars | None) -> Particulars:
    """The current particulars with the given ones in their place. Those that are None keep their value."""
    if given is None:
        return current
    texts = {name: text for name in PARTICULARS if (text := getattr(given, name)) is not None}
    return replace(current, **read_fields(PARTICULARS, texts), invented=current.invented or given.invented)
