"""Telling the name of a document from a remark that there is none, or that it was not accepted."""

import re

ACCEPTED = ("accepted", "approved", "issued", "final")
_NOTHING = r"no|n|none|nil|na|n/a|false|0|open|missing|later|unknown|x+|"
_NOT_YET = (
    r"not (yet|done|available|received|ready|checked)|pending|awaiting|awaited|outstanding|in progress"
    r"|to ?do|to (be|follow|come)|tb[acd]"
)
_AWAITED = re.compile(rf"\W*({_NOTHING})\W*|\W*({_NOT_YET})\b.*", re.IGNORECASE | re.DOTALL)
_ONLY_A_REMARK = re.compile(rf"\W*({_NOTHING}|{_NOT_YET}|rejected|failed|draft)\W*", re.IGNORECASE)
_BARE_CLAIM = re.compile(r"\W*(yes|y|true|ok|okay|done|checked|pass|passed|approved|attested)\W*", re.IGNORECASE)
_WARNING = re.compile(
    rf"\b({_NOT_YET}|reject(ed|ion)?|refused|declined|denied|fail(ed|s)?(?![ -]safe)|withdrawn|superseded|obsolete"
    r"|outdated|expired|void|invalid|cancell?ed|preliminary|unapproved|unverified|unchecked|disapproved|unacceptable"
    r"|insufficient|assumed|guess(ed)?|missing|planned|ordered|on hold|under review|non[ -]?compliant|nok"
    r"|inadequate|unsatisfactory|unsafe|overstressed|overloaded|exceed(s|ed)|cracked|redesign|rework|resubmit"
    r"|incomplete|unsigned|unknown|later|tentative|provisional|promised|requested|expected"
    r"|to (supply|submit|provide|issue|send|confirm|check|verify|prepare|update)|too (low|high|weak|thin|short|small)"
    r"|not|never|will|(no|without) (document|report|analysis|evidence|calculation|test|certificate)s?"
    r"|draft(?! (mark|limit|survey|gauge)))\b",
    re.IGNORECASE,
)


def is_awaited(text: str) -> bool:
    """Whether the text starts as `pending` or `no` does: the document is not there yet."""
    return bool(_AWAITED.fullmatch(text))


def is_bare_claim(text: str) -> bool:
    """Whether the text is only a word such as `ok`, so that a surveyor could not ask to see it."""
    return bool(_BARE_CLAIM.fullmatch(text))


def is_accepted(status: str) -> bool:
    return status.strip().lower() in ACCEPTED


def objection_to(document: str, status: str | None = None) -> str:
    """Why this document attests nothing; empty if it does. A status, where there is one, decides."""
    if _ONLY_A_REMARK.fullmatch(document) or is_bare_claim(document):
        return f'"{document}" is not the title or number of a document' if document else "it names no document"
    if status is not None:
        if is_accepted(status):
            return ""
        return f'"{document}" has the status "{status}", and only {", ".join(ACCEPTED[:-1])} or {ACCEPTED[-1]} counts'
    if warning := _WARNING.search(document):
        return f'"{document}" has the word "{warning[0]}". If that is part of its title, add `status: accepted`'
    return ""
