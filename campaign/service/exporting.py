"""Exports for people, and the lossless one that `restore` reads."""

import json
from collections.abc import Sequence
from pathlib import Path

from campaign.basics import files
from campaign.basics.files import FilePath
from campaign.basics.progress import OnProgress, counting
from campaign.basics.values import one_of
from campaign.reporting import sheets
from campaign.service.export_tables import of_campaign, of_programme
from campaign.store import chain, transfer
from campaign.store.database import Store
from campaign.store.loading import load_campaign
from campaign.store.programmes import open_subject
from campaign.store.scope import CampaignScope

FORMAT = "campaign-export"
VERSION = 2


def export(
    store: Store, name: str, output: FilePath, *, separator: str = ",", on_progress: OnProgress | None = None
) -> None:
    """Write the campaign or programme `name` in `store` to the file `output`.

    A .csv or .xlsx file is for people. A .json file loses nothing, and `restore` reads it.

    separator: for a .csv file, "," or ";". With ";" numbers have a decimal comma, as such an Excel expects.
    on_progress: is told the stage, "Writing", and how many more rows are done.

    Raises InvalidInputError for any other ending, and CampaignError if the file cannot be written.
    """
    one_of(separator, "separator", ",", ";")
    suffix = files.suffix_among(output, ".csv", ".xlsx", ".json")
    with open_subject(store, name) as stored, files.replacing(output) as scratch:
        if suffix == ".json":
            _write_json(stored.scope, stored.children, scratch, on_progress)
            return
        tables = of_programme(stored) if stored.children else of_campaign(load_campaign(stored.scope))
        tables["Trials"] = counting(tables["Trials"], on_progress, "Writing")
        if suffix == ".csv":
            sheets.write_csv(scratch, tables["Trials"], separator)
        else:
            sheets.write_xlsx(scratch, tables)


def _write_json(
    scope: CampaignScope, members: Sequence[CampaignScope], path: Path, on_progress: OnProgress | None
) -> None:
    """A programme's members come first, and each of their writes says whose it is."""
    head: dict[str, object] = {"format": FORMAT, "version": VERSION, "uid": scope.uid, "name": scope.name}
    if members:
        head["members"] = {member.uid: member.name for member in members}
    writes = (
        transfer.as_value(part) | ({} if owner is scope else {"member": owner.uid})
        for owner in (*members, scope)
        for part in counting(chain.replay(owner), on_progress, "Writing", chain.size_of)
    )
    with path.open("w", encoding="utf-8") as file:
        file.write(json.dumps(head, ensure_ascii=False)[:-1] + ', "writes": [')
        for index, write in enumerate(writes):
            file.write((",\n" if index else "\n") + json.dumps(write, ensure_ascii=False))
        file.write("\n]}\n")
