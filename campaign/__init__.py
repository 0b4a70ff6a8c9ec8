"""Plan, track and certify reliability test campaigns.

    >>> import campaign
    >>> campaign.plan(0.95, 0.1).trials
    45

Where to start:
    Calculate, with no database: `plan`, `bound`, `system`, `threats`, `life`.
    Set up a campaign: `Store`, `create_campaign`, `add_objects`.
    Record results: `log_trials`, `record_fix`, `import_trials`, `run_trials`.
    See where things stand: `status`, `next_steps`, `history`.
    Many requirements: `create_programme`, `import_programme`, `programme_status`.
    Hand over: `approve`, `report`, `certify`, `verify`.

A probability is a number between 0 and 1, or text such as "95%". Results are frozen dataclasses, which `as_json` turns
into plain values. A refusal raises `CampaignError` and changes nothing; any function that takes a `Store` can raise
its kind `StoreError`.

The names in `__all__` are the public API. Everything in the sub-packages is internal.
"""

import lazy_loader

from campaign.basics.version import VERSION

__version__ = VERSION

# Each name in __init__.pyi is loaded on first use, so that a command pays only for the libraries that it needs.
__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
