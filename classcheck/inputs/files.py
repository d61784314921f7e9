"""Reading a user's file as text, whatever program saved it."""

import codecs
import re
from pathlib import Path

from classcheck.errors import Fault, InputError, quoted

FILE_LIMIT = 20_000_000
DOCUMENTS = (".yaml", ".yml", ".json")
WORKBOOKS = (".xlsx", ".xlsm")
SPREADSHEETS = (*WORKBOOKS, ".csv", ".tsv", ".txt")
SAVE_AS = "Open it in Excel or LibreOffice and save it as an Excel workbook (.xlsx)"
COMPOUND_FILE = b"\xd0\xcf\x11\xe0"  # how an .xls file starts, and a workbook with a password
_OTHER_SPREADSHEETS = (".xls", ".xlsb", ".xlt", ".xltx", ".xltm", ".ods", ".fods", ".numbers", ".xml")
_GARBLED = re.compile(r"([ÂÃ][\xa0-\xbf]|â€)|[^\x00-\x7f\xa0]{4,}")
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def is_spreadsheet(path: Path, what: str) -> bool:
    """Whether the file is a spreadsheet, not YAML or JSON. Any other format is refused."""
    suffix = path.suffix.lower()
    if suffix in _OTHER_SPREADSHEETS:
        raise InputError(Fault(f"the {suffix} format is not read. {SAVE_AS}", str(path)))
    if suffix not in DOCUMENTS + SPREADSHEETS:
        raise InputError(Fault(f"a {what} file ends in {', '.join(DOCUMENTS + SPREADSHEETS)}", str(path)))
    return suffix in SPREADSHEETS


def read_bytes(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(FILE_LIMIT + 1)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise InputError(Fault(f"cannot be read: {reason}", str(path))) from None
    if len(content) > FILE_LIMIT:
        raise InputError(Fault("is over the limit of 20 MB for a file", str(path)))
    return content


def read_text(path: Path) -> str:
    """Returns the file's text, with every line ending as a newline."""
    content = read_bytes(path)
    if content.startswith((b"PK\x03\x04", COMPOUND_FILE)):
        raise InputError(Fault(f"is a workbook or an archive, whatever its name says. {SAVE_AS}", str(path)))
    for encoding in _encodings(content):
        try:
            text = content.decode(encoding)
        except UnicodeError:
            continue
        if encoding == "cp1252":
            _require_western(text, path)
        return text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
    raise InputError(Fault("is not text in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8", str(path)))


def _require_western(text: str, path: Path) -> None:
    """Almost any bytes decode as Windows-1252, so another code page or damaged UTF-8 would pass as garbled names."""
    for match in _GARBLED.finditer(text):
        if match[1] or len(set(match[0])) > 2:
            line = text.count("\n", 0, match.start()) + 1
            message = f"found {quoted(match[0])}: the file is neither UTF-8 nor Windows-1252. Save it as UTF-8"
            raise InputError(Fault(message, f"{path}:{line}"))


def _encodings(content: bytes) -> tuple[str, ...]:
    """Returns the encodings to try, in order."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if content.startswith(mark):
            return (encoding,)
    head = content[:200]
    if head.count(0) > len(head) // 4:  # in UTF-16, every second byte of Latin text is zero
        is_big_endian = head[0::2].count(0) > head[1::2].count(0)
        return ("utf-16-be" if is_big_endian else "utf-16-le",)
    return ("utf-8", "cp1252")
