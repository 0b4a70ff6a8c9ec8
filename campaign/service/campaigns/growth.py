"""Whether a campaign's fixes are working. None of these writes."""

from campaign.basics.errors import ConflictError
from campaign.basics.summary import Section
from campaign.basics.values import Number, probability
from campaign.reporting.wording import growth_wording
from campaign.rules.records.series import SeriesCount
from campaign.rules.verdict.growth import FEWEST_SERIES_TO_PLOT, Growth, growth_of, has_model
from campaign.store.campaigns.loading import open_campaign
from campaign.store.campaigns.stored import StoredCampaign, StoredObject
from campaign.store.engine.database import Store
from campaign.store.trials.recounting import recount

_MOST_PLOTS = 4


def growth(store: Store, name: str, object_name: str | None = None, *, confidence: Number | None = None) -> Growth:
    """Fit Crow's model to all the series of `object_name` in the campaign `name` in `store`.

    object_name: may be left out if the campaign has one object.
    confidence: that of the shape's upper bound. By default, the campaign's.

    Raises NotFoundError if there is no such campaign or object, and ConflictError for a life test, or if the record is
    too slight for an estimate.
    """
    level = None if confidence is None else probability(confidence, "confidence")
    with open_campaign(store, name) as stored:
        terms, item = stored.terms, stored.find(object_name)
        if not has_model(terms):
            raise ConflictError("Growth is estimated for trials that pass or fail, and for MTBF. This is a life test.")
        if found := growth_of(item.name, terms, _counts(stored, item), level or terms.confidence):
            return found
    needs = "at least one failure, with time on test before and after it"
    if not terms.timed:
        needs = "at least two series, a failure before the last series, and a failure after the first series"
    raise ConflictError(f"The record has too little for an estimate of growth. That needs {needs}.")


def sections(stored: StoredCampaign, requirement: str | None = None) -> list[Section]:
    """One for each of the objects with the most series, if it has enough. `requirement` is a programme's id for it."""
    found, terms = [], stored.terms
    fixed = (item for item in stored.objects.values() if item.in_system and len(item.series) >= FEWEST_SERIES_TO_PLOT)
    for item in sorted(fixed, key=lambda item: -len(item.series))[:_MOST_PLOTS] if has_model(terms) else ():
        own = growth_of(item.name, terms, _counts(stored, item), terms.confidence)
        if own and own.series >= FEWEST_SERIES_TO_PLOT:
            names = [requirement, item.name if len(stored.objects) > 1 else None]
            found.append(growth_wording.section(own, ", ".join(filter(None, names)) or None))
    return found


def _counts(stored: StoredCampaign, item: StoredObject) -> list[SeriesCount]:
    counted = recount(stored, [series.number for series in item.series])
    return [counted[series.number].counted for series in item.series]
