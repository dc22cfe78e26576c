"""A trace as JSON, and back. A saved result is untrusted: it is only ever decoded as data."""

import io
import json
import logging
from collections.abc import Mapping
from dataclasses import MISSING, Field, fields, is_dataclass
from pathlib import Path
from typing import Any

from calcs.engine.trace import Trace
from calcs.files.text import FileError, decode, read_bytes

FORMAT = 1
MAX_BYTES = 50_000_000


def to_json(trace: Trace, **extra: object) -> str:
    data = {"format": FORMAT} | plain(trace) | extra
    for always in ("checks", "conditions", "cautions"):
        data.setdefault(always, [])
    return json.dumps(data, indent=1, allow_nan=False) + "\n"


def plain(value: Any) -> Any:
    """Dataclasses as dictionaries, without the fields that are at their default."""
    if is_dataclass(value):
        data = {f.name: plain(getattr(value, f.name)) for f in fields(value) if not _is_default(value, f)}
        return data | {"uses": data.get("uses", {})} if data.get("kind") == "formula" else data
    if isinstance(value, Mapping):
        return {key: plain(item) for key, item in value.items()}
    return [plain(item) for item in value] if isinstance(value, tuple | list) else value


def _is_default(owner: object, field: Field[Any]) -> bool:
    optional = field.default is not MISSING or field.default_factory is not MISSING
    return optional and not getattr(owner, field.name)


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
    import msgspec

    data = read_bytes(path, MAX_BYTES)
    text = decode(_attachment(data, path) if data.startswith(b"%PDF") else data, path)
    try:
        raw = msgspec.json.decode(text)
        if not isinstance(raw, dict) or "format" not in raw:
            raise FileError(f"{path}: not a result of clausier: it has no format")
        if raw["format"] != FORMAT:
            raise FileError(f"{path}: format {str(raw['format'])[:20]} is not one that this version reads ({FORMAT})")
        return msgspec.convert(raw, Trace)
    except (msgspec.MsgspecError, RecursionError) as error:
        raise FileError(f"{path}: not a result of clausier: {str(error)[:200]}") from None


def _attachment(data: bytes, path: Path) -> bytes:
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
