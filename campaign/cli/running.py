"""The command that makes another command the trial."""

import click

import campaign
from campaign.basics.formats import counted
from campaign.cli import options, output
from campaign.cli.progress import progress_bars

INTERRUPTED = 130


class _Run(click.Command):
    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        """click drops the --, and only that shows whether the word after NAME is an object or the program."""
        after_dashes = len(args) - args.index("--") - 1 if "--" in args else None
        rest = super().parse_args(ctx, args)
        given = ctx.params
        if given["object_name"] is not None and after_dashes == len(given["command"] or ()) + 1:
            given["object_name"], given["command"] = None, (given["object_name"], *(given["command"] or ()))
        if not (given["command"] or ctx.resilient_parsing):
            ctx.fail("Give the command to run, after --.")
        return rest


@click.command(cls=_Run, epilog=options.example("campaign run drills --timeout 120 -- ./failover.sh --node 7"))
@options.name
@options.optional_object
@click.argument("command", nargs=-1, metavar="-- COMMAND...")
@click.option("--timeout", metavar="S", help="Seconds after which a trial has failed.")
@options.json_flag
def run(json: bool, name: str, object_name: str | None, command: tuple[str, ...], timeout: str | None) -> None:
    """Repeat a command as trials until the series ends.

    A trial passes if COMMAND exits with status 0. If the series fails, `campaign run` exits with status 3. After
    Ctrl-C, run it again to go on. Leave out OBJECT unless the campaign has several.
    """
    # The command has a process group of its own, so it must be ended from here when this process is told to stop.
    options.stop_as_on_ctrl_c()
    # A bar that is drawn again would wipe out the command's prompt for a password.
    with progress_bars(redraw_between_steps=False) as advance:
        result = campaign.run_trials(
            options.store(),
            name,
            object_name,
            command,
            timeout=timeout,
            on_trial=lambda logged: advance(
                object_name or name, 1, None if logged.remaining is None else logged.remaining + 1
            ),
        )
    if not output.as_json(json, result):
        if result.fault:
            output.say(f"Failed: {result.fault}", *(f"  | {line}" for line in (result.output or "").splitlines()[-10:]))
        output.say(f"Recorded {counted(result.recorded, 'trial')}.", result.summary, *result.notes)
    if not (result.recorded or result.interrupted):
        output.warn(["The command was not run, because the series has already passed. Add further trials with `log`."])
    if result.interrupted:
        output.warn(["Interrupted. An unfinished attempt is recorded, but is not a trial. Run this again to go on."])
        click.get_current_context().exit(INTERRUPTED)
    if result.state is not campaign.State.PASSED or result.stop:
        output.negative_answer()
