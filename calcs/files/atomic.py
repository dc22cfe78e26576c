"""Write files so that a reader sees the old ones or the new ones, never a part or a mixture."""

import os
import shutil
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path

from calcs.files.text import FileError


def write_files(contents: Mapping[Path, bytes]) -> None:
    """Write every file beside its place first, so that a full disk replaces none of them.

    Windows refuses to replace a file that a viewer has open. Those that were already replaced are then put back.
    """
    drafts = {path: path.with_name(f".{path.name}.{os.getpid()}.part") for path in contents}
    backups = {path: draft.with_suffix(".old") for path, draft in drafts.items()}
    replaced: list[Path] = []
    path = Path()
    try:
        for path, data in contents.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            drafts[path].write_bytes(data)
            if len(contents) > 1 and path.is_file():
                shutil.copy2(path, backups[path])
        for path, draft in drafts.items():
            draft.replace(path)
            replaced.append(path)
    except OSError as error:
        raise FileError(f"{path}: cannot be written: {_cause(error, path)}") from None
    finally:
        if len(replaced) < len(contents):
            _put_back(replaced, backups)
        for leftover in (*drafts.values(), *backups.values()):
            with suppress(OSError):
                leftover.unlink()


def _put_back(replaced: Iterable[Path], backups: Mapping[Path, Path]) -> None:
    for path in replaced:
        with suppress(OSError):
            if backups[path].exists():
                backups[path].replace(path)
            else:
                path.unlink()


def _cause(error: OSError, path: Path) -> str:
    if isinstance(error, FileExistsError):
        return f"{path.parent} is not a folder"
    if isinstance(error, PermissionError) and os.path.isfile(path):  # noqa: PTH113  Path.is_file may itself raise
        return f"{error.strerror}; close it if it is open in another program. The files that go with it are unchanged"
    return str(error.strerror)
