"""Telling the name of a document from a remark that there is none."""

import re

_AWAITED = re.compile(
    r"\W*(no|n|none|nil|na|false|0|open|missing|later|unknown|x+|)\W*"
    r"|\W*(not (yet|done|available|received|ready|checked)|pending|awaiting|awaited|outstanding|in progress"
    r"|to ?do|to (be|follow|come)|tb[acd])\b.*",
    re.IGNORECASE | re.DOTALL,
)
_BARE_CLAIM = re.compile(r"\W*(yes|y|true|ok|okay|done|checked|pass|passed|approved|attested)\W*", re.IGNORECASE)


def is_awaited(text: str) -> bool:
    """As `pending` or `no` is: the document is not there yet."""
    return bool(_AWAITED.fullmatch(text))


def is_bare_claim(text: str) -> bool:
    """As `ok` is: a surveyor could not ask to see it."""
    return bool(_BARE_CLAIM.fullmatch(text))
