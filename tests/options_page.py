"""Write docs/options.md from the declarations in campaign/rules/fields/. `make docs` runs this."""

import re

from campaign.basics.messages import Setting
from campaign.cli.spelling import spelled, words_of
from campaign.rules.fields.options import OPTIONS
from campaign.rules.fields.particulars import PARTICULARS
from campaign.rules.fields.trials import DETAILS, FIX_FIELDS, TRIAL_FIELDS
from tests.support import ROOT

PAGE = ROOT / "docs/options.md"
IMPORTED = DETAILS.keys() - {"withdrawn"}


def table(fields, **further_columns):
    """Each further column is a function of a field's name and its declaration."""
    rows = [["Option", "In the browser", "Meaning", *further_columns]]
    rows.append(["---"] * len(rows[0]))
    for name, field in fields.items():
        value = "" if field.type.syntax == "switch" else field.metavar or " or ".join(field.type.choices) or "TEXT"
        flag = " ".join(filter(None, [words_of(Setting(name))[0], value]))
        further = [cell(name, field) for cell in further_columns.values()]
        rows.append([f"`{flag}`", field.label, re.sub(r"--[a-z-]+", r"`\g<0>`", spelled(field.help)), *further])
    return "\n".join(f"| {' | '.join(row)} |" for row in rows)


def headers(name, field):
    return ", ".join(dict.fromkeys([(field.role or name).replace("_", " "), *field.columns]))


def text():
    return f"""<!-- `make docs` writes this page from the declarations in campaign/rules/fields/. -->
# Options and fields

*What can I say about a plan, a campaign or a trial, and what is it called in each place?*

In Python and in the HTTP API, a name is the option's with underscores: `--producer-risk` is `producer_risk`. "Headers"
are the English names that its column may have in a file. The first of them, with underscores, is the role that
`--column` takes.

## The plan

`new` and `amend` take these, and so does a programme's [list of requirements](programmes.md#the-list-of-requirements).
[Choosing a plan](planning.md) says which go together.

{table(OPTIONS, Headers=headers)}

## Particulars

These go on the [certificate](certificates.md). They are given in the same places.

{table(PARTICULARS, Headers=headers)}

## A trial

`log` and the [HTTP API](http-api.md) take these, beside the object and the outcome. [Importing](importing.md) has the
other columns of a log.

{table(TRIAL_FIELDS, Headers=lambda name, field: headers(name, field) if name in IMPORTED else "")}

## A fix

`fix` takes these. Python and the HTTP API also take an `id`, so that the same fix sent twice is stored once.

{table({name: field for name, field in FIX_FIELDS.items() if name != "id"})}
"""


if __name__ == "__main__":
    PAGE.write_text(text(), encoding="utf-8", newline="\n")
