"""Opens an IFC file in the forms in which it comes: plain, zipped, or with a byte-order mark."""

import codecs
import re
import tempfile
import zipfile
import zlib
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from calc_core.base.errors import CheckError
from calc_core.base.message import Message
from freecad_workbench import use_own_packages

IFC_SUFFIXES = (".ifc", ".ifczip")
_LAST_LINE = b"END-ISO-10303-21"
_TAIL_BYTES = 4096  # within which that line must stand
_MOST_UNPACKED_BYTES = 2**31
_SCHEMA = re.compile(rb"FILE_SCHEMA\s*\(\s*\(\s*'([^']*)'")
_LOST_REFERENCE = re.compile(r"used by instance #(\d+) at attribute index (\d+) not found")
_RAW_LETTERS = re.compile(rb"[\x80-\xff]+")
_SHORTEST_WORD = 3  # Latin scripts seldom have so many letters with accents in a row
_GEOMETRY_OF_A_PRODUCT = ("5", "6")  # the indices of its placement and its shape


class OpenedIfc(NamedTuple):
    """The data of a file. They are ours to change, and are never written back."""

    model: Any
    damaged: list[Any]  # the entities that point to something which is not in the file


def ifcopenshell() -> Any:
    """Import ifcopenshell, which is optional."""
    use_own_packages()
    try:
        import ifcopenshell.geom
        import ifcopenshell.util.element
    except ImportError:
        raise CheckError(
            Message(
                "IFC needs the Python package ifcopenshell. Run './structcheck demo' once, "
                "or install it for FreeCAD's Python."
            )
        ) from None
    return ifcopenshell


def open_ifc(path: Path) -> OpenedIfc:
    """Read a file, or say why it cannot be read."""
    ifc = ifcopenshell()
    try:
        text = _without_mark(_unpacked(path)) if path.is_file() else b""
        if _LAST_LINE not in text[-_TAIL_BYTES:]:
            raise CheckError(
                Message(
                    "Cannot open '{path}': it is missing, cut short or no IFC file. Export it again.", path=str(path)
                )
            )
        _require_known_schema(path, text, ifc.ifcopenshell_wrapper.schema_names())
        with tempfile.TemporaryDirectory() as folder:
            plain = Path(folder, "model.ifc")
            plain.write_bytes(_escaped(text))
            ifc.get_log()  # which empties it
            model = ifc.open(str(plain))
        lost = [(model.by_id(int(number)), index) for number, index in _LOST_REFERENCE.findall(ifc.get_log())]
    except (OSError, RuntimeError, UnicodeError, EOFError, zipfile.BadZipFile, zlib.error, ifc.Error) as error:
        raise CheckError(Message("Cannot open '{path}': it is damaged. Export it again.", path=str(path))) from error
    damaged = [user for user, index in lost if index in _GEOMETRY_OF_A_PRODUCT or not user.is_a("IfcRoot")]
    return OpenedIfc(model=model, damaged=damaged)


def _unpacked(path: Path) -> bytes:
    """Return the text of a file, or of the one IFC file in an archive. The content tells which it is, not the name."""
    if not zipfile.is_zipfile(path):
        return path.read_bytes()
    with zipfile.ZipFile(path) as archive:
        # macOS adds a twin of each file, whose name starts with "._".
        names = {entry: Path(entry.filename).name.lower() for entry in archive.infolist()}
        models = [entry for entry, name in names.items() if name.endswith(".ifc") and not name.startswith("._")]
        if len(models) != 1 or models[0].file_size > _MOST_UNPACKED_BYTES:
            raise CheckError(
                Message(
                    "Cannot open '{path}': it must hold exactly one '.ifc' file, of at most 2 GB. Unpack it, and open "
                    "the model itself.",
                    path=str(path),
                )
            )
        return archive.read(models[0])


def _without_mark(text: bytes) -> bytes:
    """Take off the byte-order mark that a text editor may have put in front."""
    if text.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return text.decode("utf-16").encode()
    return text.removeprefix(codecs.BOM_UTF8)


def _escaped(text: bytes) -> bytes:
    """Write letters beyond ASCII as the format asks. Some programs leave them raw, and ifcopenshell drops those."""
    if text.isascii():
        return text
    runs = _RAW_LETTERS.findall(text)
    is_cyrillic = 2 * sum(len(run) for run in runs if len(run) >= _SHORTEST_WORD) > sum(map(len, runs))
    encoding = "cp1251" if is_cyrillic else "cp1252"
    with suppress(UnicodeDecodeError):
        b" ".join(runs).decode()
        encoding = "utf-8"

    def escape(run: re.Match[bytes]) -> bytes:
        letters = run[0].decode(encoding, errors="replace")
        codes = "".join(f"{min(ord(letter), 0xFFFD):04X}" for letter in letters)
        return f"\\X2\\{codes}\\X0\\".encode()

    return _RAW_LETTERS.sub(escape, text)


def _require_known_schema(path: Path, text: bytes, known: tuple[str, ...]) -> None:
    stated = _SCHEMA.search(text)
    schema = stated[1].decode(errors="replace") if stated else ""
    if schema and schema.upper() not in known:
        raise CheckError(
            Message(
                "Cannot open '{path}': its schema is {schema}. Export it as IFC2X3, IFC4 or IFC4X3.",
                path=str(path),
                schema=schema,
            )
        )
