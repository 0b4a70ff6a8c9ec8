"""Telling a fix from what people write in its column when there was none."""

import re

from campaign.basics.text import name_key

_WHOLE = "|no|n a|na|nil|null|nan|0|false|open|unknown|ongoing|wip|nff|keine|offen|нет|немає"
_OPENING = (
    "none|nothing|tbd|tba|tbc|todo|to do|to be|pending|awaiting|waiting|investigating|in progress|unfixed|unresolved|"
    "under (investigation|review|analysis)|no (fix|action|corrective|change|fault|repair)s?|"
    "not (fixed|yet|needed|required|applicable|reproduced|reproducible)|(cannot|could not) reproduce"
)
_PLACEHOLDER = re.compile(f"{_WHOLE}|({_OPENING})( .*)?")


def is_placeholder(text: str) -> bool:
    return _PLACEHOLDER.fullmatch(" ".join(re.findall(r"[^\W_]+", name_key(text[:200])))) is not None
