"""From a template to the bytes of a PDF. Nothing is fetched, and the same input gives the same bytes.

A template extends templates/base.html, which describes its blocks.
"""

import gc
import io
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout
from typing import Any

from classcheck.errors import InputError
from classcheck.reports.templating import filled

_NO_PANGO = """a PDF needs the Pango library, which was not found. The other formats work without it. To install it:
  Debian, Ubuntu: sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 fonts-liberation
  macOS: brew install pango
  Windows: install MSYS2, and in its UCRT64 shell run: pacman -S mingw-w64-ucrt-x86_64-pango"""


def render(template: str, /, **context: Any) -> bytes:
    """Raises InputError if Pango is missing."""
    library = weasyprint()
    # The fetcher opens only what the page itself holds: its plots and the root sign.
    fetcher = library.URLFetcher(allowed_protocols={"data"}, allow_redirects=False)
    page = filled(template, **context)
    with _no_collection():
        content: bytes = library.HTML(string=page, url_fetcher=fetcher).write_pdf()
    return content


def weasyprint() -> Any:
    """The library, which prints advice of its own if it cannot load."""
    try:
        with redirect_stdout(io.StringIO()), warnings.catch_warnings():
            warnings.simplefilter("ignore")
            import weasyprint as library
    except OSError:
        raise InputError(_NO_PANGO) from None
    return library


@contextmanager
def _no_collection() -> Iterator[None]:
    """Layout makes millions of objects that live to the end, and the collector would scan them again and again."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
        gc.collect()  # or the next report would be laid out beside what is left of this one
