"""A worked campaign with invented data."""

from dataclasses import dataclass
from itertools import count
from pathlib import Path

from campaign.basics.errors import CampaignError
from campaign.basics.files import FilePath
from campaign.basics.text import quoted
from campaign.reporting.wording import bound_wording, status_wording
from campaign.rules.fields.particulars import Particulars
from campaign.service.campaigns.declaring import create_campaign
from campaign.service.campaigns.objects import add_objects
from campaign.service.campaigns.viewing import status
from campaign.service.documents.issuing import certify
from campaign.service.programmes import demonstration as demo_programme
from campaign.service.trials.fixing import record_fix
from campaign.service.trials.recording import log_trials
from campaign.store.engine.database import Store

NAME = "node-7"
FAULTY = "satellite channel"

_PARTICULARS = Particulars(
    system="Standby channels of communications node 7",
    customer="Regional network operator (invented)",
    laboratory="Acceptance laboratory, bench-2 (invented)",
    specification="Node acceptance specification, clause 4.2 (invented)",
    trial_definition="Cut the primary link; the object must carry test traffic within 2 s and hold it for 60 s.",
    invented=True,
)


@dataclass(frozen=True)
class Demo:
    """What `demo` made: the campaign's name, its files, the certificate's `number`, and the `story` to tell."""

    campaign: str
    folder: str
    database: str
    certificate: str
    number: str
    story: tuple[str, ...]


def demo(parent: FilePath = ".", *, programme: bool = False) -> Demo:
    """Build a campaign with a failure and a fix in a new folder under `parent`, and write its certificate.

    programme: build a programme instead, with a pass/fail, a measured and a life requirement.

    Raises CampaignError if the folder cannot be made.
    """
    folder = _new_folder(Path(parent))
    database, certificate = folder / "campaign.db", folder / "certificate.html"
    with Store(database.absolute(), actor="bench-2") as store:
        name, story = (demo_programme.NAME, demo_programme.build(store)) if programme else (NAME, build(store))
        issued = certify(store, name, certificate, by="Quality lead")
    return Demo(name, str(folder), str(database), str(certificate), issued.number, tuple(story))


def build(store: Store) -> list[str]:
    """Run the campaign up to its acceptance, and return its story."""
    create_campaign(store, NAME, "0.95", "0.1", retests=1, objects=["switch-over unit"], particulars=_PARTICULARS)
    add_objects(store, NAME, ["radio channel"], copies=2)
    planned = add_objects(store, NAME, [FAULTY], usage="0.4")
    story = [
        "All data here is invented.",
        f"A communications node must show {planned.judgement.words.requirement()}.",
        "The plan allows for one retest, so that a fix does not weaken the result.",
        f"The radio channel has a spare and the {FAULTY} is in use 40% of the time, so both need fewer trials.",
        "The plan: " + ", ".join(f"{item.required} passes for the {item.name}" for item in planned.objects) + ".",
    ]
    serials = (f"N7-{number:03}" for number in count(1))

    def test(name: str, units: int, outcome: str = "pass", mode: str | None = None) -> None:
        logged = [log_trials(store, NAME, name, outcome, serial=next(serials), mode=mode) for _ in range(units)]
        story.append(logged[-1].message)

    for item in planned.objects:
        test(item.name, (item.required or 0) // (3 if item.name == FAULTY else 1))
    test(FAULTY, 1, "fail", mode="No carrier lock within 2 s")
    action, cause = "Modem firmware keeps the oscillator warm on standby", "Oscillator drifts after a cold start"
    fixed = record_fix(store, NAME, FAULTY, action=action, cause=cause)
    story.append(f"Fix: {action}. Series {fixed.series} starts from zero.")
    test(FAULTY, fixed.required or 0)
    result = status(store, NAME)
    story += [status_wording.headline(result), *bound_wording.inferences(result)]
    return story


def _new_folder(parent: Path) -> Path:
    attempt = 1
    while True:
        folder = parent / ("campaign-demo" if attempt == 1 else f"campaign-demo-{attempt}")
        try:
            folder.mkdir()
        except FileExistsError:
            attempt += 1
        except OSError as error:
            raise CampaignError(
                f"Cannot make {quoted(folder)}: {error.strerror}. Run it where you may write."
            ) from None
        else:
            return folder
