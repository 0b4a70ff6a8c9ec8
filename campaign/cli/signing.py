"""The command for keys, the option that signs, and what `verify` says of a signature."""

import functools
import os
from collections.abc import Callable
from typing import Any

import click

import campaign
from campaign.basics.text import listing, quoted
from campaign.cli import options, output
from campaign.cli.options import FILE

PASSWORD_VARIABLE = "CAMPAIGN_KEY_PASSWORD"


def _password(*, confirm: bool) -> str:
    given = os.environ.get(PASSWORD_VARIABLE)
    return options.ask_password("Password of the key", confirm=confirm) if given is None else given


def key_option(command: Callable[..., None]) -> Callable[..., None]:
    """Add --key. The command gets `key`, unlocked or None, so a bad key is refused before it does anything."""

    @click.option(
        "--key",
        type=FILE,
        metavar="FILE.p12",
        help=f"Sign with this key. Its password is asked for, or ${PASSWORD_VARIABLE}.",
    )
    @functools.wraps(command)
    def with_key(key: str | None, **arguments: Any) -> None:
        command(key=None if key is None else campaign.load_key(key, _password(confirm=False)), **arguments)

    return with_key


trust_option = click.option(
    "--trust",
    type=FILE,
    metavar="FILE.pem",
    help="Require a signature by this signer, or by one whom this authority certified.",
)


def written_files(file: str, key: "campaign.SigningKey | None") -> str:
    """The files that deliver a document, and their signer."""
    html = f"{file[:-4]}.html" if file.lower().endswith(".pdf") else file
    names = list(dict.fromkeys([file, html]))
    return f"{listing([*names, f'{html}.p7s'])}, signed as {quoted(key.name)}" if key else listing(names)


def show_signature(result: "campaign.Verification") -> None:
    if result.attachment_only:
        output.say("The PDF is not signed, so only its HTML attachment was checked. Its pages may say something else.")
    elif not result.signed:
        output.say("It is not signed.")
    elif result.trusted:
        output.say(f"Signed by {quoted(result.signer)}, whom you trust.")
    else:
        output.say(
            f"Signed in the name {quoted(result.signer)}, but anyone can make a key in any name. "
            "To check the signer, give --trust with the issuer's .pem file."
        )
    if result.signed:
        output.say(f"Key fingerprint: {result.signer_fingerprint}")


_EXAMPLE = options.example('campaign key new lab.p12 --name "Test laboratory"')


@click.group("key", epilog=_EXAMPLE)
def keys() -> None:
    """Make a key that signs certificates."""


@keys.command(epilog=_EXAMPLE)
@click.argument("file", metavar="FILE.p12", type=FILE)
@click.option("--name", required=True, help="The signer that customers will see.")
@options.json_flag
def new(json: bool, file: str, name: str) -> None:
    """Make a signing key, and FILE.pem to give to customers.

    The password is asked for, or taken from $CAMPAIGN_KEY_PASSWORD.
    """
    from campaign.reporting.signatures.keys import public_file

    key = campaign.create_key(file, _password(confirm=True), name=name)
    public = str(public_file(file))
    if not output.as_json(json, key, file=file, public_file=public):
        output.say(
            f"Wrote the key of {quoted(key.name)} to {file}. Keep it secret. It expires on {key.expires:%Y-%m-%d}.",
            f"Give {public} to your customers, and confirm its fingerprint with them by another route.",
            f"Key fingerprint: {key.fingerprint}",
        )
