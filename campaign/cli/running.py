"""The command that makes another command the trial."""

import click

import campaign
from campaign.basics.formats import counted
from campaign.cli import options, output
from campaign.cli.progress import progress_bars

INTERRUPTED = 130


@click.command(epilog=options.example("campaign run drills failover --timeout 120 -- ./failover.sh --node 7"))
@options.name
@options.object_name
@click.argument("command", nargs=-1, required=True, metavar="-- COMMAND...")
@click.option("--timeout", metavar="S", help="Seconds after which a trial has failed.")
@options.json_flag
def run(json: bool, name: str, object_name: str, command: tuple[str, ...], timeout: str | None) -> None:
    """Repeat a command as trials until the series ends.

    Exit status 0 is a pass. This exits with 3 if the series fails. After Ctrl-C, run it again to resume.
    """
    # The command has a session of its own, so it must be ended from here when this process is told to stop.
    options.stop_as_on_ctrl_c()
    with progress_bars() as advance:
        result = campaign.run_trials(
            options.store(),
            name,
            object_name,
            command,
            timeout=timeout,
            on_trial=lambda logged: advance(
                logged.object, 1, None if logged.remaining is None else logged.remaining + 1
            ),
        )
    if not output.as_json(json, result):
        if result.fault:
            output.say(f"Failed: {result.fault}", *(f"  | {line}" for line in (result.output or "").splitlines()[-10:]))
        output.say(f"Recorded {counted(result.recorded, 'trial')}.", result.summary, *result.notes)
    if not (result.recorded or result.interrupted):
        output.warn(["The command was not run, because the series has already passed. Add further trials with `log`."])
    if result.interrupted:
        output.warn(["Interrupted. An attempt under way is on record, as no trial. Run the same command to resume."])
        click.get_current_context().exit(INTERRUPTED)
    if result.state is not campaign.State.PASSED or result.stop:
        output.negative_answer()
