"""Read a user's text file, however it was saved."""

import codecs
import os
import re
import unicodedata
from collections.abc import Iterable, Sequence
from itertools import count
from pathlib import Path

from clauses.core.errors import ClausierError

# What shows that Windows-1252 is the wrong guess: an accent in UTF-8, or a word of another alphabet.
_NOT_WESTERN = re.compile(rb"^\xef\xbb\xbf|[\xc2\xc3][\x80-\xbf]|\xe2\x80[\x80-\xbf]|[\xc0-\xff]{4}|[\xa1-\xff]{6}")
_NOT_A_NAME = re.compile(r'[\x00-\x1f\ud800-\udfff/\\<>:"|?*]|[. ]$|^$|^(con|prn|aux|nul|com\d|lpt\d) *(\.|$)', re.I)
_LONGEST_NAME = 200  # in bytes
HANDED = "clausier-handed-"  # starts the name of a folder that a file in it may not lead out of


class FileError(ClausierError):
    """A file cannot be read or written. The message names it."""


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        # Opening a pipe or a device may wait for ever.
        if path.exists() and not path.is_file():
            raise FileError(f"{path}: cannot be read: it is {'a folder' if path.is_dir() else 'not an ordinary file'}")
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except OSError as error:
        if isinstance(error, FileNotFoundError) and path.parent.name.startswith(HANDED):
            raise FileError(f"{path}: this file was not opened with the case; add it") from None
        raise FileError(f"{path}: cannot be read: {error.strerror}") from None
    except ValueError:
        raise FileError(f"{str(path)!r}: not the name of a file") from None
    if len(data) > limit:
        raise FileError(f"{path}: larger than the limit of {limit / 1_000_000:g} MB")
    return data


def decode(data: bytes, path: Path) -> str:
    """UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252."""
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encodings = ["utf-16"]
    elif b"\0" in data[:2]:
        encodings = ["utf-16-be" if data[0] == 0 else "utf-16-le"]
    else:
        encodings = ["utf-8-sig", "cp1252"]
    for encoding in encodings:
        try:
            text = data.decode(encoding)
        except UnicodeError:
            continue
        if encoding == "cp1252" and (found := _NOT_WESTERN.search(data)):
            line = data.count(b"\n", 0, found.start()) + 1
            raise FileError(f"{path}:{line}: the encoding is mixed, or is not a Western one; save the file as UTF-8")
        if "\0" not in text:
            return unicodedata.normalize("NFC", text).replace("\r\n", "\n").replace("\r", "\n")
    raise FileError(f"{path}: not a text file in UTF-8, UTF-16 or Windows-1252")


def named_in(folder: Path, name: str) -> Path:
    """The file that another one names, whichever system that was written on."""
    name = name.strip().replace("\\", "/")
    if folder.name.startswith(HANDED):
        return _handed(folder, name.rpartition("/")[2])
    # A Mac stores an accent apart from its letter.
    paths = [folder / for_system(each) for each in (name, unicodedata.normalize("NFD", name))]
    return next(filter(os.path.exists, paths), paths[0])


def _handed(folder: Path, name: str) -> Path:
    for path in folder.iterdir():
        if from_system(path.name).casefold() == unicodedata.normalize("NFC", name).casefold():
            return path
    return plainly_in(folder, name)


def plainly_in(folder: Path, name: str) -> Path:
    """Refuses a name that some system would take for a folder, a drive or a device."""
    if _NOT_A_NAME.search(name) or len(name.encode()) > _LONGEST_NAME:
        raise FileError(f"{name[:60]!r}: not a name that a file can have on every system; rename it")
    return folder / for_system(unicodedata.normalize("NFC", name))


def distinct_file_names(names: Sequence[str], reserved: Iterable[str] = ()) -> list[str]:
    """Names that are safe for files, even where case is not told apart.

    >>> distinct_file_names(["Zoé Martin", "zoé/martin", ".."])
    ['Zoé_Martin', 'zoé_martin-2', 'case']
    """
    taken, distinct = set(reserved), []
    for name in names:
        safe = re.sub(r"[^\w.+-]+", "_", from_system(name))[:100]
        base = safe.encode()[:_LONGEST_NAME].decode(errors="ignore").strip(".") or "case"
        numbered = (base if number == 1 else f"{base}-{number}" for number in count(1))
        distinct.append(next(each for each in numbered if each.casefold() not in taken))
        taken.add(distinct[-1].casefold())
    return distinct


def for_system(name: str) -> str:
    """A file's name that the locale cannot spell, as its bytes in UTF-8."""
    try:
        os.fsencode(name)
    except UnicodeError:
        return os.fsdecode(name.encode(errors="replace"))
    return name


def from_system(text: str) -> str:
    """An argument or a file's name, with the bytes that the locale could not read taken as UTF-8 or Windows-1252."""
    if not re.search("[\udc80-\udcff]", text):
        return text
    data = re.sub("[\ud800-\udc7f\udd00-\udfff]", "?", text).encode(errors="surrogateescape")
    try:
        return data.decode()
    except UnicodeError:
        return data.decode("cp1252", errors="replace")
