"""The `campaign` command. Each subcommand parses its options, calls a service and shows the result."""

import sys
from importlib import import_module

import click

from campaign.basics.errors import CampaignError
from campaign.basics.version import VERSION
from campaign.cli import output, streams
from campaign.cli.options import FILE

# Each section of --help, and in it each module with its commands. A module is imported only when it is needed.
SECTIONS = {
    "From a requirement to a certificate": {
        "planning": "plan",
        "campaigns": "new",
        "recording": "log fix",
        "viewing": "status next",
        "documents": "certify",
    },
    "Look around": {"campaigns": "demo", "users": "serve", "viewing": "list", "history": "history"},
    "Follow the work up": {"tracking": "assign failures growth"},
    "Move results in and out": {"transfer": "sheet import export restore", "running": "run"},
    "Add to the record, or correct it": {
        "recording": "describe attach attachment undo void waive",
        "campaigns": "add amend remove",
    },
    "Many requirements": {"programmes": "programme"},
    "Documents": {"documents": "laboratory approve report reprint verify", "signing": "key"},
    "Share and look after": {"users": "user", "upkeep": "check backup completion selftest"},
    "Other calculations": {"planning": "bound", "models": "life system threats"},
}
# The commands of these modules store nothing, so they have failed if their output is lost.
_ONLY_SHOWING = {"planning", "models", "viewing", "history"}
_SPELLINGS = {"program": "programme"}
_MODULES = {
    name: module for section in SECTIONS.values() for module, names in section.items() for name in names.split()
}


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_MODULES)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _MODULES:
            return None
        defined = vars(import_module(f"campaign.cli.{_MODULES[cmd_name]}")).values()
        return next(item for item in defined if isinstance(item, click.Command) and item.name == cmd_name)

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        args = [_SPELLINGS.get(args[0], args[0]), *args[1:]]
        if args[0] not in _MODULES and not args[0].startswith("-") and not ctx.resilient_parsing:
            from campaign.basics.text import quoted, suggestion

            ctx.fail(f"There is no command {quoted(args[0])}. {suggestion(args[0], _MODULES)}")
        return super().resolve_command(ctx, args)

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        for title, modules in SECTIONS.items():
            commands = [self.get_command(ctx, name) for names in modules.values() for name in names.split()]
            with formatter.section(title):
                formatter.write_dl([(f"{item.name:10}", item.get_short_help_str(64)) for item in commands if item])

    def invoke(self, ctx: click.Context) -> object:
        try:
            result = super().invoke(ctx)
        except CampaignError as error:
            output.refuse(error.message)
            ctx.exit(1)
        if ctx.meta.get(output.LOST) and _MODULES.get(ctx.invoked_subcommand or "") in _ONLY_SHOWING:
            ctx.exit(1)
        return result


@click.group(
    "campaign",
    cls=_Commands,
    context_settings={"help_option_names": ["-h", "--help"]},
    epilog="Start with `campaign demo`. `campaign COMMAND --help` gives each command's options and an example.",
)
@click.option(
    "--db",
    metavar="PATH_OR_URL",
    type=FILE,
    help="The database. [default: $CAMPAIGN_DB, else campaign.db]",
)
@click.version_option(VERSION, prog_name="campaign", message="%(prog)s %(version)s")
def cli(db: str | None) -> None:
    """Plan, track and certify reliability test campaigns."""


def main() -> None:
    output.prepare_streams()
    try:
        # On Windows click would expand $, % and wildcards in every argument, notes and serials included.
        cli(prog_name="campaign", windows_expand_args=False)
    except OSError as error:
        streams.discard(sys.stdout)
        output.refuse(
            f"Input or output failed: {error.strerror or error}. Before recording again, see `campaign history`."
        )
        sys.exit(1)
