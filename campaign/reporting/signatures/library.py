"""Loading and calling the optional pyHanko."""

import warnings
from collections.abc import Coroutine
from importlib import import_module
from typing import Any, TypeVar

from campaign.basics.errors import CampaignError

_Result = TypeVar("_Result")


def require(purpose: str) -> None:
    """Call this before importing pyHanko or its libraries. `purpose` begins the refusal if they are missing."""
    import logging

    try:
        with warnings.catch_warnings(action="ignore"):
            import_module("pyhanko.sign.validation")
    except ImportError:
        raise CampaignError(
            f'{purpose} needs the extra `sign`: run pip install ".[sign]" in the source folder.'
        ) from None
    # With no handler, Python would print a traceback for each bad signature, which here is an ordinary answer.
    for logger in map(logging.getLogger, ("pyhanko", "pyhanko_certvalidator")):
        if not logger.handlers:
            logger.addHandler(logging.NullHandler())


def completed(work: Coroutine[Any, Any, _Result]) -> _Result:
    """Run it in a thread of its own, because the caller's may have an event loop already, as in a notebook."""
    import asyncio
    from concurrent.futures import ThreadPoolExecutor

    with ThreadPoolExecutor(1) as thread:
        return thread.submit(asyncio.run, work).result()
