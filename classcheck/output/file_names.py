"""Names of files, fit to print."""


def file_text(name: object) -> str:
    """Returns the name as valid text. Outside a UTF-8 locale it may hold surrogate characters, which no report can."""
    return str(name).encode("utf-8", "surrogateescape").decode("utf-8", "replace")
