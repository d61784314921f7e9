"""Installs the package as a user would, into clean environments outside the checkout, and runs the main job there.

python -m tools.try_install [WAY]...

The ways are `wheel` and `git` (the last commit), which are the default; `editable`; and `lowest`, the wheel with each
dependency at its lower bound.
"""

import json
import os
import subprocess
import sys
import tempfile
import tomllib
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
WAYS = ("wheel", "git", "editable", "lowest")
NOT_UTF8 = {"LC_ALL": "C", "LANG": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0"}
TITLE = "Åland, 6 m Ø"
STARTS = {".pdf": b"%PDF", ".xlsx": b"PK", ".html": b"<!doctype", ".csv": b"\xef\xbb\xbf", ".json": b"{"}


def run(*command: object, folder: Path, exits: int = 0, settings: dict[str, str] | None = None) -> str:
    inherited = {name: value for name, value in os.environ.items() if not name.startswith("PYTHON")}
    words = [str(word) for word in command]
    done = subprocess.run(words, cwd=folder, env=inherited | (settings or {}), capture_output=True)
    output = (done.stdout + done.stderr).decode("utf-8", "replace")
    fine = done.returncode == exits and (settings is None or "Traceback" not in output)
    require(fine, f"{' '.join(words)} exited {done.returncode}; expected {exits}, and no traceback\n{output}")
    return output


def require(holds: bool, otherwise: str) -> None:
    if not holds:
        sys.exit(f"error: {otherwise}")


def built_wheel(folder: Path) -> Path:
    """Built from the source distribution, so that both are tried."""
    if not (folder / "dist").exists():
        run(sys.executable, "-m", "build", "--outdir", folder / "dist", ROOT, folder=folder)
    (wheel,) = (folder / "dist").glob("*.whl")
    files = (file for file in (ROOT / "classcheck").rglob("*") if file.is_file() and "__pycache__" not in file.parts)
    wanted = {file.relative_to(ROOT).as_posix() for file in files}
    wanted |= {f"classcheck/examples/{file.name}" for file in (ROOT / "fixtures").glob("*.yaml")}
    with zipfile.ZipFile(wheel) as archive:
        lacking = (wanted | {"classcheck/py.typed"}) - set(archive.namelist())
    require(not lacking, f"the wheel lacks {', '.join(sorted(lacking))}")
    return wheel


def lower_bounds() -> list[str]:
    dependencies = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["dependencies"]
    require(all(">=" in dependency for dependency in dependencies), "a dependency has no lower bound")
    return [dependency.replace(">=", "==") for dependency in dependencies]


def install(way: str, folder: Path) -> Path:
    """Gives the folder of the environment's programs."""
    if way == "git":
        what: list[object] = [f"git+{ROOT.as_uri()}"]
    elif way == "editable":
        what = ["--editable", ROOT]
    else:
        what = [built_wheel(folder), *(lower_bounds() if way == "lowest" else ())]
    run(sys.executable, "-m", "venv", folder / way, folder=folder)
    programs = folder / way / ("Scripts" if os.name == "nt" else "bin")
    run(programs / "python", "-m", "pip", "install", "--quiet", "--no-compile", *what, folder=folder)
    return programs


def main_job(programs: Path, folder: Path) -> None:
    def classcheck(*arguments: str, exits: int = 0) -> str:
        return run(programs / "classcheck", *arguments, folder=folder, exits=exits, settings=NOT_UTF8)

    folder.mkdir()
    require("cp-ferry" in classcheck("example"), "the examples are not listed")
    for name in ("built-up-propeller", "built-up-propeller-claims", "built-up-propeller-revised", "two-stroke-line"):
        classcheck("example", name, "-o", "designs")
    design = folder / "designs" / "built-up-propeller.yaml"
    design.write_text(design.read_text("utf-8").replace("Built-up propeller, 19.5 MW", TITLE), "utf-8")
    classcheck("check", str(design), *(f"--output=first{suffix}" for suffix in STARTS), exits=1)
    for suffix, start in STARTS.items():
        require((folder / f"first{suffix}").read_bytes().startswith(start), f"first{suffix} is not what it is called")
    require(TITLE in (folder / "first.html").read_text("utf-8"), "the design's title is garbled")
    revised = classcheck("check", "designs/built-up-propeller-revised.yaml", "--against", "first.json")
    require("was non-compliant and is now compliant" in revised, f"the revision is not marked\n{revised}")
    classcheck("check", "designs", "-o", "out/{design}.csv", "-o", "fleet.json", "-o", "fleet.xlsx", exits=1)
    require(len(json.loads((folder / "fleet.json").read_bytes())["designs"]) == 3, "the fleet is not of three designs")
    classcheck("audit", str(design), "designs/built-up-propeller-claims.yaml", exits=1)
    classcheck("explain", str(design), "fsicr/blade-static")
    classcheck("template", "--rules", "fsicr", "-o", "form.xlsx")
    classcheck("sweep", str(design), "--vary", "shaft_lines.main.speed=120 rpm:140 rpm:5", "-o", "sweep.csv")
    frame = "import classcheck; print(classcheck.check('designs/two-stroke-line.yaml').to_frame().shape)"
    run(programs / "python", "-c", frame, folder=folder, settings=NOT_UTF8)


def main(ways: list[str]) -> None:
    require(set(ways) <= set(WAYS), f"expected some of: {', '.join(WAYS)}")
    with tempfile.TemporaryDirectory() as temporary:
        for way in dict.fromkeys(ways or WAYS[:2]):
            main_job(install(way, Path(temporary)), Path(temporary, f"{way} job"))
            print(f"{way}: installed, and the main job ran", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
