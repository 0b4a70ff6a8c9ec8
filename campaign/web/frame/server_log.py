"""The server's log of logins and errors: one line for each, with no secret in it."""

import logging
import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager

from flask import g, request

from campaign.basics import times
from campaign.basics.errors import CampaignError, StoreError
from campaign.basics.text import printable, shortened

logger = logging.getLogger("campaign.web")


def note(event: str, *, account: str | None = None, level: int = logging.INFO) -> None:
    """Log an event of this request. Its query, form and headers are left out, since they may hold secrets."""
    account = account or (g.account.name if g.get("account") else None)
    where = shortened(f"{request.method} {request.path}", 200)
    logger.log(level, "%s: address=%r account=%r request=%r", event, request.remote_addr, account, where)


def note_if_fault(error: CampaignError) -> None:
    """Other refusals are the user's to mend, and may quote what was typed."""
    if isinstance(error, StoreError):
        note(f"Database error {str(error)!r}", level=logging.ERROR)


class LineFormatter(logging.Formatter):
    """A formatter that lets only a record's start reach the margin, so that no text can pass for another record."""

    def format(self, record: logging.LogRecord) -> str:
        at = times.localised(times.moment(int(record.created) * times.SECOND)).isoformat(timespec="seconds")
        lines = [f"{at} {record.levelname} {record.getMessage()}"]
        if record.exc_info and (error := record.exc_info[1]):
            # The error's own text is left out: it may quote any value, a password included.
            frames = traceback.extract_tb(error.__traceback__)
            lines += [f"  {frame.filename}:{frame.lineno} in {frame.name}" for frame in frames]
            lines.append(f"  {type(error).__name__}")
        return "\n".join(map(printable, lines))


@contextmanager
def to_standard_error() -> Iterator[None]:
    handler, loggers = logging.StreamHandler(sys.stderr), (logger, logging.getLogger("waitress"))
    handler.setFormatter(LineFormatter())
    logger.setLevel(logging.INFO)
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # it warns whenever a request has to wait
    for source in loggers:
        source.addHandler(handler)
    try:
        yield
    finally:
        for source in loggers:
            source.removeHandler(handler)
