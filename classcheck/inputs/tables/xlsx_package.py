"""The XML parts of a workbook, unpacked within limits."""

import io
import posixpath
import zipfile
from pathlib import Path
from xml.etree import ElementTree

from classcheck.errors import Fault, InputError
from classcheck.inputs.files import COMPOUND_FILE, SAVE_AS, read_bytes
from classcheck.inputs.yaml_reader import NODE_LIMIT

UNPACKED_LIMIT = 200_000_000


class Package:
    """The ZIP archive of a workbook."""

    def __init__(self, path: Path) -> None:
        self.name = str(path)
        self._nodes = 0
        content = read_bytes(path)
        if content.startswith(COMPOUND_FILE):
            raise self.refusal(f"has a password, or is in the old .xls format. {SAVE_AS}, with no password")
        if not content.startswith(b"PK"):
            raise self.refusal(f"is not a workbook, whatever its name says. {SAVE_AS}")
        self._archive = zipfile.ZipFile(io.BytesIO(content))
        self._members = {member.filename.replace("\\", "/").lower(): member for member in self._archive.infolist()}
        if sum(member.file_size for member in self._archive.infolist()) > UNPACKED_LIMIT:
            raise self.refusal("is over the limit of 200 MB for a workbook, unpacked")

    def refusal(self, message: str) -> InputError:
        return InputError(Fault(message, self.name))

    def count_nodes(self, nodes: int) -> None:
        """Adds to the count of nodes, and refuses the workbook once it is over the limit."""
        self._nodes += nodes
        if self._nodes > NODE_LIMIT:
            raise self.refusal("is over the limit of a million nodes. Copy the input sheets to a workbook of their own")

    def part(self, name: str) -> ElementTree.Element:
        member = self._members[name.lower()]
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise ValueError("a workbook is not packed like this")
        with self._archive.open(member) as stream:
            content = stream.read(member.file_size)  # and no more, should the stated size be false
        elements = content.count(b"<") - content.count(b"</")
        attributes = content.count(b"=")
        self.count_nodes(max(elements, attributes // 8))
        if b"<!DOCTYPE" in content.replace(b"\0", b""):
            raise ValueError("a workbook declares no entities")
        return ElementTree.fromstring(content)

    def relations(self, name: str) -> dict[str, tuple[str, str]]:
        """Returns the kind and name of each part that this one refers to, by id. An empty name is the package."""
        folder, file = posixpath.split(name)
        found = {}
        for link in self.part(posixpath.join(folder, "_rels", f"{file}.rels")):
            kind = link.attrib["Type"].rpartition("/")[2]
            target = posixpath.normpath(posixpath.join("/", folder, link.attrib["Target"]))
            found[link.attrib["Id"]] = (kind, target.lstrip("/"))
        return found
