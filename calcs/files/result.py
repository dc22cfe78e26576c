"""A trace as JSON, and back. A saved result is untrusted: it is only ever decoded as data."""

import io
import json
from dataclasses import MISSING, fields, is_dataclass
from functools import cache
from pathlib import Path
from typing import Any

import msgspec

from calcs.engine.trace import Trace
from calcs.files.text import FileError, decode, read_bytes

FORMAT = 1
MAX_BYTES = 50_000_000


def to_json(trace: Trace, **extra: object) -> str:
    data = {"format": FORMAT} | _filled(trace) | extra
    for always in ("checks", "conditions", "cautions"):
        data.setdefault(always, [])
    # json escapes all but ASCII and refuses a NaN, which msgspec does not; but it is ten times slower at indenting.
    compact = json.dumps(data, allow_nan=False, check_circular=False, default=_filled)
    try:
        return msgspec.json.format(compact, indent=1) + "\n"
    except msgspec.DecodeError:  # half of a surrogate pair, as in a file name that is not Unicode
        return json.dumps(data, indent=1, default=_filled) + "\n"


def plain(value: Any) -> Any:
    """As JSON holds it: dataclasses as dictionaries, without the fields that are at their default."""
    return json.loads(json.dumps(value, default=_filled))


def _filled(record: Any) -> dict[str, Any]:
    names = _fields(record.__class__)
    if names is None:
        return dict(record)
    data = {name: value for name, needed in names if (value := getattr(record, name)) or needed}
    if data.get("kind") == "formula":
        data.setdefault("uses", {})
    return data


@cache
def _fields(kind: Any) -> list[tuple[str, bool]] | None:
    """Each name in a dataclass, and whether the field lacks a default."""
    if not is_dataclass(kind):
        return None
    return [(field.name, field.default is MISSING and field.default_factory is MISSING) for field in fields(kind)]


def is_result(path: Path) -> bool:
    """Whether a file is a saved result and not a case, by its first bytes."""
    try:
        if not path.is_file():
            return False
        with path.open("rb") as file:
            return (
                file.read(1024).replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n").startswith((b"{", b"%PDF"))
            )
    except OSError:
        return False


def read_result(path: Path) -> Trace:
    """From a JSON file, or from the one attached to a PDF."""
    return parse_result(read_bytes(path, MAX_BYTES), path)


def parse_result(data: bytes, path: Path) -> Trace:
    text = decode(attachment(data, path) if data.startswith(b"%PDF") else data, path)
    try:
        raw = msgspec.json.decode(text)
        if not isinstance(raw, dict) or "format" not in raw:
            raise FileError(f"{path}: not a result of clausier: it has no format")
        if raw["format"] != FORMAT:
            raise FileError(f"{path}: format {str(raw['format'])[:20]} is not one that this version reads ({FORMAT})")
        return msgspec.convert(raw, Trace)
    except (msgspec.MsgspecError, RecursionError) as error:
        raise FileError(f"{path}: not a result of clausier: {str(error)[:200]}") from None


def attachment(data: bytes, path: Path) -> bytes:
    import logging

    import pypdf

    logging.getLogger("pypdf").setLevel(logging.ERROR)
    try:
        attached = pypdf.PdfReader(io.BytesIO(data)).attachments.get("result.json")
    except Exception as error:  # a damaged file can fail anywhere inside the library
        raise FileError(f"{path}: not a readable PDF: {str(error)[:200]}") from None
    if not attached:
        raise FileError(f"{path}: no result is attached; printing a PDF to another one drops its attachment")
    if len(attached[0]) > MAX_BYTES:
        raise FileError(f"{path}: its attachment is larger than the limit of {MAX_BYTES // 1_000_000} MB")
    return attached[0]
