"""Commands that say where campaigns stand."""

from collections import Counter
from collections.abc import Callable, Sequence
from decimal import Decimal
from typing import Any

import click

import campaign
from campaign.basics import formats, times
from campaign.cli import options, output
from campaign.reporting.wording import bound_wording, record_wording, status_wording, tracking_wording
from campaign.rules.verdict.judgement import Judgement, Standing, Stop
from campaign.rules.verdict.status import by_urgency

MOST_ROWS = 25

_all_rows = click.option("--all", "everything", is_flag=True, help=f"Show more than the first {MOST_ROWS} rows.")


@click.command(epilog=options.example("campaign status pumps"))
@options.name
@click.option("--check", is_flag=True, help="Exit with 3 unless the campaign is accepted.")
@click.option("--units", is_flag=True, help="In a life or MTBF test, list each unit and the time that it should reach.")
@_all_rows
@options.json_flag
def status(json: bool, name: str, check: bool, units: bool, everything: bool) -> None:
    """Show the verdict and the progress.

    NAME is a campaign or a programme.
    """
    store = options.store()
    if not units and options.is_programme(store, name):
        from campaign.cli import programmes

        programmes.show_status(store, name, check, json)
        return
    result = campaign.status(store, name, units=units)
    if not output.as_json(json, result):
        output.say(status_wording.headline(result), f"Required: {result.judgement.words.requirement()}.")
        output.say(
            result.judgement.words.limits(),
            result.judgement.words.trial_length(),
            result.judgement.words.acceleration(),
            status_wording.remark(result),
            record_wording.plan_approval(result),
            *tracking_wording.lines(result),
        )
        if result.objects:
            _show_objects(result, everything)
            for standing in result.judgement.active:
                _show_sketch(result.judgement, result.name, standing)
        if result.units is not None:
            _show_units(result, result.units, everything)
        output.say(*bound_wording.inferences(result))
        _show_way_out(result)
        if result.removed:
            output.say(f"{formats.counted(len(result.removed), 'object')} removed; `campaign history` says why.")
    if check and result.verdict is not campaign.Verdict.ACCEPTED:
        output.negative_answer()


def _show_way_out(result: campaign.Status) -> None:
    """That of the first object on hold."""
    for item in result.objects:
        if item.hold and item.stop is Stop.REVIEW:
            named = item.name if result.judgement.several_objects else None
            output.say(f"To go on{f' with {named}' if named else ''}, record {status_wording.way_out(item.hold)}:")
            output.way_out(result.name, named, item.hold if item.hold.waivable else None)
            return


def _show_sketch(judgement: Judgement, name: str, standing: Standing) -> None:
    def failure_places() -> list[int]:
        failures = campaign.history(options.store(), name, standing.record.name, limit=0).failures
        return sorted(failure.position for failure in failures if failure.series == len(standing.states))

    if lines := judgement.terms.plots.sketch(standing, failure_places):
        output.emit("\n".join(line.rstrip() for line in [*lines, ""]))


def _show_objects(result: campaign.Status, everything: bool) -> None:
    from campaign.cli import tables

    ordered = by_urgency(result.objects) if len(result.objects) > MOST_ROWS else list(result.objects)
    shown = ordered if everything else ordered[:MOST_ROWS]
    output.say("")
    tables.table(
        ["~Object", ">Series", "State", "Progress", ">Done", ">To go", ">Bound"],
        (
            [
                item.name,
                str(item.series),
                tables.toned(status_wording.object_state(item)),
                tables.bar(item.share_done, 1, status_wording.object_state(item), width=12),
                f"{item.gauge.done}/{item.gauge.required}",
                status_wording.left(item.gauge),
                result.judgement.words.bound(item.bound) if item.bound else "–",
            ]
            for item in shown
        ),
        without=() if result.judgement.several_objects else ("~Object", ">Bound"),
    )
    if hidden := Counter(map(status_wording.object_state, ordered[len(shown) :])):
        output.say(f"Not shown: {', '.join(f'{count:,} {state}' for state, count in hidden.items())}. Use --all.")
    output.say("")


def _show_units(result: campaign.Status, units: Sequence["campaign.UnitStatus"], everything: bool) -> None:
    from campaign.cli import tables

    if not units:
        output.say("No unit has been logged in the current series.", "")
        return
    unit, shown = result.requirement.measured_in, units if everything else units[:MOST_ROWS]
    metered = any(item.reading is not None for item in shown)
    tables.table(
        ["~Object", "~Unit", "State", f">Time ({unit})", f">To reach ({unit})", *[">Meter"] * metered],
        (
            [
                item.object,
                item.label,
                status_wording.unit_state(item),
                formats.figure(item.time, 8),
                formats.figure(item.target and float(formats.time_to_run(Decimal(item.target)))),
                *[formats.figure(item.reading, 12)] * metered,
            ]
            for item in shown
        ),
        without=() if result.judgement.several_objects else ("~Object",),
    )
    output.say(f"Not shown: {len(units) - len(shown):,} more. Use --all." if units[len(shown) :] else None, "")


@click.command("next", epilog=options.example("campaign next pumps --assume 0.995"))
@options.name
@click.option("--assume", metavar="R", help="The true reliability or MTBF to assume. [default: a good design's]")
@click.option("--mttf", metavar="M", help="Also give the runs that show this mean time to failure.")
@_all_rows
@options.json_flag
def next_(json: bool, everything: bool, **question: Any) -> None:
    """Say what to do next, and the chance of passing.

    NAME is a campaign or a programme.
    """
    store = options.store()
    if question["assume"] is None and question["mttf"] is None and options.is_programme(store, question["name"]):
        from campaign.cli.programmes import show_steps

        show_steps(campaign.programme_steps(store, question["name"]), json, everything)
        return
    result = campaign.next_steps(store, **question)
    if output.as_json(json, result):
        return
    if result.judgement.several_objects:
        lines = [f"{step.object}: {status_wording.step(step)}" for step in result.steps]
        output.steps(lines, None if everything else MOST_ROWS)
    else:
        output.say(*map(status_wording.order, result.steps))
    output.say("" if result.steps else None, status_wording.odds(result), status_wording.outlook(result))
    if result.mttf is not None and result.mttf_runs:
        output.say("", f"To show a mean time to failure of {formats.plain(result.mttf)} steps:")
        output.say(*(f"  {item.object}: {status_wording.defence_target(item)}" for item in result.mttf_runs))


@click.command("list", epilog=options.example("campaign list"))
@options.json_flag
def list_(json: bool) -> None:
    """List the campaigns, with overdue ones first."""
    found = campaign.list_campaigns(options.store())
    if output.as_json(json, {"campaigns": found}):
        return
    if not found:
        output.say("There are no campaigns yet. Start one with `campaign new`.")
        return
    from campaign.cli import tables

    of_tracking: dict[str, Callable[[campaign.Status], object]] = {
        "~Owner": lambda item: item.owner,
        "Due": lambda item: item.due and f"{item.due}{' overdue' * bool(item.overdue)}",
        "Forecast": lambda item: item.forecast,
        "Last activity": lambda item: item.last_activity and times.local_day(item.last_activity),
    }
    tables.table(
        ["~Campaign", "Verdict", "~Requirement", ">Objects", ">Trials", ">Failures", ">To go", *of_tracking],
        (
            [
                item.name,
                tables.toned("certified" if item.certified else item.verdict),
                item.judgement.words.in_brief(),
                *(f"{number:,}" for number in (len(item.objects), item.trials, item.failures)),
                "–" if item.remaining is None else f"{item.remaining:,}",
                *(str(cell(item) or "–") for cell in of_tracking.values()),
            ]
            for item in sorted(found, key=lambda item: not item.overdue)
        ),
        without=[
            *(header for header, cell in of_tracking.items() if not any(map(cell, found))),
            *([] if any(item.objects[1:] for item in found) else [">Objects"]),
        ],
        optional=[">Objects", ">Trials", "~Requirement", "Last activity", ">To go", "~Owner", "Forecast"],
    )
    output.say(tracking_wording.FORECASTS if any(item.forecast for item in found) else None)
