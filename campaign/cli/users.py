"""Commands for the web app and its accounts."""

import click

import campaign
from campaign.cli import options, output, signing

_role = click.Choice(["viewer", "operator", "engineer", "approver", "admin"])


@click.command(epilog=options.example("campaign serve --port 8000"))
@click.option(
    "--host",
    default="127.0.0.1",
    show_default=True,
    help="The address to listen on. Any address but loopback needs accounts.",
)
@click.option(
    "--port", type=click.IntRange(0, 65535), default=8000, show_default=True, help="Give 0 to use any free port."
)
@click.option(
    "--public-url",
    metavar="URL",
    help="The address of a reverse proxy in front of the app, such as https://lab.example.",
)
@signing.key_option
@options.json_flag
def serve(json: bool, host: str, port: int, public_url: str | None, key: "campaign.SigningKey | None") -> None:
    """Start the web app and its API.

    With --key it signs the PDFs of certificates and approved plans.
    """
    store = options.store()

    def announce(url: str) -> None:
        if not output.as_json(json, {"url": url}):
            output.say(f"Serving {store} at {url}", "Press Ctrl-C to stop.")

    options.stop_as_on_ctrl_c()
    campaign.serve(store, host=host, port=port, public_url=public_url, key=key, on_ready=announce)


@click.group(epilog=options.example("campaign user add bench-2 --role operator"))
def user() -> None:
    """Manage the web app's accounts and API tokens."""


@user.command(epilog=options.example("campaign user add quality-lead --role approver"))
@click.argument("name")
@click.option("--role", type=_role, default="viewer", show_default=True, help="What the account may do.")
@options.json_flag
def add(json: bool, name: str, role: str) -> None:
    """Add an account.

    The password is asked for, or read as one line from standard input.
    """
    account = campaign.add_user(options.store(), name, options.ask_password(), role=role)
    if not output.as_json(json, account):
        output.say(f"Added {account.name} as {account.role}. Every web request now needs an account.")


@user.command(epilog=options.example("campaign user change bench-2 --disable"))
@click.argument("name")
@click.option("--role", type=_role, help="The new role.")
@click.option("--password", is_flag=True, help="Ask for a new password.")
@click.option("--enable/--disable", "enabled", default=None, help="Allow or stop the account's logins and tokens.")
@options.json_flag
def change(json: bool, name: str, role: str | None, password: bool, enabled: bool | None) -> None:
    """Change an account's role or password, or disable it."""
    secret = options.ask_password() if password else None
    account = campaign.change_user(options.store(), name, password=secret, role=role, enabled=enabled)
    if not output.as_json(json, account):
        output.say(f"{account.name}: {account.role}, {'enabled' if account.enabled else 'disabled'}.")


@user.command("list", epilog=options.example("campaign user list"))
@options.json_flag
def list_(json: bool) -> None:
    """List the accounts and the ids of their tokens."""
    accounts = campaign.list_users(options.store())
    if output.as_json(json, {"users": accounts}):
        return
    if not accounts:
        output.say("There are no accounts, so the web app serves this machine only, with no login.")
        return
    from campaign.cli import tables

    rows = ([item.name, item.role if item.enabled else "disabled", " ".join(item.tokens)] for item in accounts)
    tables.table(["~Account", "Role", "~Tokens"], rows)


@user.command(epilog=options.example("campaign user token bench-2"))
@click.argument("name")
@options.json_flag
def token(json: bool, name: str) -> None:
    """Make an API token for an account. It is shown once."""
    made = campaign.create_token(options.store(), name)
    if not output.as_json(json, made):
        output.say(made.token)


@user.command(epilog=options.example("campaign user revoke 3fa85f64"))
@click.argument("token_id", metavar="ID")
@options.json_flag
def revoke(json: bool, token_id: str) -> None:
    """Revoke an API token."""
    campaign.revoke_token(options.store(), token_id)
    if not output.as_json(json, {"revoked": token_id}):
        output.say(f"Revoked the token {token_id}.")
