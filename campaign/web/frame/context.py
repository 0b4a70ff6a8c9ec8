"""What a running app keeps between requests, and how a view reaches it."""

import shutil
import tempfile
import threading
import time
import weakref
from collections import deque
from pathlib import Path
from urllib.parse import urlsplit

from flask import current_app, g, request

from campaign.basics import files
from campaign.basics.errors import CampaignError, ConflictError, InvalidInputError, NotFoundError, StoreError
from campaign.reporting.signatures.keys import SigningKey
from campaign.service.accounts.logins import ThrottledError
from campaign.store.engine.database import Store

HOUR = 3600

_STATUSES = {NotFoundError: 404, ConflictError: 409, ThrottledError: 429, StoreError: 503}


class Site:
    def __init__(self, store: Store, exposed: bool, public_url: str | None, key: SigningKey | None = None) -> None:
        self.store, self.exposed, self.public_origin = store, exposed, _origin(public_url) if public_url else ""
        self.key = key
        self.scratch = self._new_scratch()
        self._folders: deque[tuple[float, Path]] = deque()
        self._making = threading.Lock()

    def new_folder(self) -> Path:
        """A place for an upload or an export. Those over an hour old are cleared on the way."""
        with self._making:
            while self._folders and self._folders[0][0] < time.time() - HOUR:
                shutil.rmtree(self._folders.popleft()[1], ignore_errors=True)
            if not self.scratch.is_dir():  # the system's cleaner has removed it
                self.scratch = self._new_scratch()
            folder = Path(tempfile.mkdtemp(prefix=f"{time.time():.0f}-", dir=self.scratch))
            self._folders.append((time.time(), folder))
        return folder

    def _new_scratch(self) -> Path:
        scratch = Path(tempfile.mkdtemp(prefix="campaign-", dir=files.temporary_root()))
        weakref.finalize(self, shutil.rmtree, scratch, ignore_errors=True)
        return scratch


def site() -> Site:
    found: Site = current_app.extensions["campaign"]
    return found


def store() -> Store:
    """The store, acting as this request's account. While `forms.submit` acts, its writes also mark the form."""
    shared: Store = g.get("form_store") or site().store
    return shared.acting_as(g.account.name) if g.account else shared


def is_api() -> bool:
    return request.path.startswith("/api/")


def http_status(error: CampaignError) -> int:
    return _STATUSES.get(type(error), 400)


def _origin(url: str) -> str:
    try:
        parts = urlsplit(url.lower())
    except ValueError:
        parts = urlsplit("")
    if parts.scheme not in ("http", "https") or not parts.hostname or parts.path.strip("/"):
        raise InvalidInputError("The public URL must be a site's root, such as https://lab.example.")
    return f"{parts.scheme}://{parts.netloc.removesuffix(':443' if parts.scheme == 'https' else ':80')}"
