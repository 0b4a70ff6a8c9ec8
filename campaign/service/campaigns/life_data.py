"""The life of an object, from the durations of its trials. This stands apart from `viewing` because it loads SciPy."""

from campaign.basics.errors import ConflictError
from campaign.basics.formats import counted
from campaign.basics.messages import Setting
from campaign.basics.text import quoted
from campaign.basics.values import Number
from campaign.calculators.life import fitted, read_time
from campaign.rules.records.history import Outcome
from campaign.stats.life.fitting import LifeModel
from campaign.stats.life.lifetimes import Lifetime, Lifetimes
from campaign.store.campaigns.loading import open_campaign
from campaign.store.engine.database import Store
from campaign.store.trials import history_queries


def life_of_object(
    store: Store,
    name: str,
    object_name: str,
    *,
    confidence: Number | None = None,
    risk: Number | None = None,
    at: Number | None = None,
) -> LifeModel:
    """Fit the laws of life to the durations in the current series of `object_name`. A pass is a censored time.

    store, name: the database and the campaign.
    confidence, risk, at: as for `life`.

    Raises ConflictError if the series has no durations, or a failure without one.
    """
    lifetimes, untimed = [], 0
    with open_campaign(store, name) as stored:
        item = stored.find(object_name)
        for row in history_queries.trials_of(stored, item.series[-1].number):
            failed, count = row.outcome is Outcome.FAIL, row.count - row.voided
            if count and row.duration:
                lifetimes.append(Lifetime(read_time(row.duration, f"duration of trial {row.trial}"), failed, count))
            elif count and failed:
                raise ConflictError(
                    f"Trial {row.trial} failed with no duration, and leaving it out would flatter the fit. "
                    "Void it and log it again with ",
                    Setting("duration"),
                    ".",
                )
            else:
                untimed += count
    if not lifetimes:
        raise ConflictError(
            f"The current series of {quoted(item.name)} has no durations. Log them with ", Setting("duration"), "."
        )
    warnings = (f"Left out {counted(untimed, 'pass', 'passes')} with no duration.",) if untimed else ()
    return fitted(Lifetimes.of(lifetimes), confidence, risk, at, warnings)
