"""Running the app under waitress."""

import sys
from collections.abc import Callable
from typing import Any

from waitress.server import create_server

from campaign.basics.errors import CampaignError, ConflictError
from campaign.basics.messages import Setting, UseCase
from campaign.basics.text import quoted
from campaign.reporting.signatures.keys import SigningKey
from campaign.service.accounts.users import list_users
from campaign.service.database.upkeep import has_schema
from campaign.store.engine.database import Store
from campaign.web.app import MAX_UPLOAD_BYTES, create_app
from campaign.web.frame import server_log
from campaign.web.frame.access import is_loopback

# A browser holds six connections open. On Windows, `select` takes 512 sockets at most.
_MOST_CONNECTIONS = 500
_IDLE_SECONDS = 30
# Each connection may also have a file for its request, and one for its answer.
_OPEN_FILES = 4 * _MOST_CONNECTIONS


def serve(
    store: Store,
    *,
    host: str = "127.0.0.1",
    port: int = 8000,
    public_url: str | None = None,
    key: SigningKey | None = None,
    on_ready: Callable[[str], None] | None = None,
) -> None:
    """Serve the web app and the HTTP API until interrupted. Logins and errors are logged to standard error.

    store: the database, which is created if need be.
    host: the address to listen on. Any but loopback needs an account first; see `add_user`.
    port: the port to listen on, or 0 for any free one.
    public_url: the site's root as browsers reach it through a proxy. This too needs an account first.
    key: signs the PDFs of certificates and approved plans; see `load_key`. It is kept in memory only.
    on_ready: called with the URL once the server listens.

    Raises ConflictError if others could reach the server and there is no account, InvalidInputError if `public_url` is
    not a site's root, and CampaignError if it cannot listen there.
    """
    exposed = not is_loopback(host)
    if (exposed or public_url) and not (has_schema(store) and list_users(store)):
        raise ConflictError(
            f"With no accounts, anyone who reaches {quoted(public_url or host)} could change the records. "
            "Add one with ",
            UseCase("add_user"),
            ", or serve on 127.0.0.1.",
        )
    app = create_app(store, exposed=exposed, public_url=public_url, key=key)
    # Unless they are trusted, a proxy's headers only show that a request is not from this machine.
    proxy: dict[str, Any] = {"clear_untrusted_proxy_headers": False}
    if public_url and not exposed:
        proxy = {"trusted_proxy": "*", "trusted_proxy_headers": "x-forwarded-for"}
    address = "127.0.0.1" if host == "localhost" else host.strip("[]")
    _allow_open_files()
    try:
        server: Any = create_server(
            app,
            host=address,
            port=port,
            threads=8,
            connection_limit=_MOST_CONNECTIONS,
            channel_timeout=_IDLE_SECONDS,
            cleanup_interval=5,
            asyncore_use_poll=True,  # where there is `poll`, since `select` fails on a high file number
            ident="campaign",
            max_request_body_size=2 * MAX_UPLOAD_BYTES,
            **proxy,
        )
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise CampaignError(
            f"Cannot listen on {quoted(host)}, port {port}: {reason}. Try another ",
            Setting("port"),
            " or ",
            Setting("host"),
            ".",
        ) from None
    if on_ready:
        on_ready(f"http://{f'[{address}]' if ':' in address else address}:{getattr(server, 'effective_port', port)}/")
    with server_log.to_standard_error():
        server.run()


def _allow_open_files() -> None:
    """macOS starts a process with a limit of 256."""
    if sys.platform != "win32":
        import resource

        allowed, most = resource.getrlimit(resource.RLIMIT_NOFILE)
        if 0 <= allowed < _OPEN_FILES:
            raised = _OPEN_FILES if most == resource.RLIM_INFINITY else min(most, _OPEN_FILES)
            resource.setrlimit(resource.RLIMIT_NOFILE, (raised, most))
