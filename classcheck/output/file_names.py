"""Names of files, fit to print."""


def file_text(name: object) -> str:
    """Outside a UTF-8 locale, a name comes with stand-ins for its bytes, which no report could hold."""
    return str(name).encode("utf-8", "surrogateescape").decode("utf-8", "replace")
