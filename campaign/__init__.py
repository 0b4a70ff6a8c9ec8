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

from campaign.basics.version import VERSION

__version__ = VERSION


def __getattr__(name: str) -> object:
    """Each name in __init__.pyi is loaded on first use, so that a command pays only for the libraries that it needs."""
    return _load_stub()["__all__"] if name == "__all__" else _load_stub()["__getattr__"](name)


def __dir__() -> list[str]:
    return list(_load_stub()["__all__"])


def _load_stub() -> dict:
    """Put lazy_loader's functions in the place of the two above. Until then, no time goes into reading the stub."""
    import lazy_loader

    attached = lazy_loader.attach_stub(__name__, __file__)
    globals().update(zip(("__getattr__", "__dir__", "__all__"), attached, strict=True))
    return globals()
