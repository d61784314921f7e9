"""The example files that ship with the package."""

from pathlib import Path

from classcheck.errors import Fault, InputError, nearest, quoted
from classcheck.inputs.yaml_reader import read_tree
from classcheck.output.files import File

__all__ = ["list_examples", "write_example"]
_PACKAGE = Path(__file__).parent.parent


def _files() -> dict[str, Path]:
    """A wheel has them inside the package, and a checkout beside it."""
    folder = _PACKAGE / "examples" if (_PACKAGE / "examples").is_dir() else _PACKAGE.parent / "fixtures"
    return dict(sorted((file.stem, file) for file in folder.glob("*.yaml")))


def _title(file: Path) -> str:
    tree = read_tree(file)
    assert isinstance(tree, dict)
    if "claims" in tree:
        return f"Claims to audit: {tree.get('document', '')}"
    return str(tree.get("project", {}).get("name", ""))


def list_examples() -> dict[str, str]:
    """The name and title of each example."""
    return {name: _title(file) for name, file in _files().items()}


def write_example(name: str, to: File = ".") -> Path:
    """Writes an example to a new .yaml file, or into a folder under its own name. Gives the path."""
    files, target = _files(), Path(to)
    if (source := files.get(name.removesuffix(".yaml"))) is None:
        raise InputError(f"there is no example {quoted(name)}. {nearest(name, files)}")
    if target.is_dir() or not target.suffix:
        target /= source.name
    if target.suffix.lower() not in (".yaml", ".yml"):
        raise InputError(Fault("an example is YAML; expected a name that ends in .yaml, or a folder", str(target)))
    try:
        _create(target, source.read_bytes())
    except OSError as error:
        exists = "exists already, and is not written over; choose another name with -o"
        raise InputError(
            Fault(exists if target.exists() else f"cannot be written: {error.strerror}", str(target))
        ) from None
    return target


def _create(target: Path, content: bytes) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    file = target.open("xb")
    try:
        with file:
            file.write(content)
    except BaseException:
        target.unlink()
        raise
