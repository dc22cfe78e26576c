"""The files of the page, as a static site."""

import gzip
import hashlib
import io
import json
import shutil
import zipfile

from clausier.web.assets import page_files
from static_site.libraries import PYODIDE, ROOT, folders

PACKAGES = ("calcs", "clauses", "clausier")
NOT_IN_THE_ENGINE = ("clausier/web/page/", "clausier/course/lessons/")
AT_THE_START = ("msgspec", "polib", "tomlkit")  # every form needs these
RUNTIME = ("pyodide.mjs", "pyodide-lock.json", "python_stdlib.zip")
COMPRESSED = ("pyodide.asm.mjs", "pyodide.asm.wasm")  # not as .gz, which some hosts would unpack on the way
_CREDIT = b"""
The folder pyodide holds Pyodide, under the Mozilla Public License 2.0. Its source is at https://github.com/pyodide/pyodide.
Each wheel in the folder libraries holds its own licence.
"""


def build(site):
    wheels = {name: sorted(folder.glob("*.whl")) for name, folder in folders().items()}
    first = [wheel for name in AT_THE_START for wheel in wheels.pop(name)]
    manifest = {"engine": ["engine.zip", *map(_address, first)], "libraries": _by_module(wheels.values())}
    files = page_files("worker") | {f"pyodide/{name}": (PYODIDE / name).read_bytes() for name in RUNTIME}
    files |= {f"pyodide/{name}.bin": gzip.compress((PYODIDE / name).read_bytes(), 6, mtime=0) for name in COMPRESSED}
    files |= {"engine.zip": zipped(engine_files()), "site.json": json.dumps(manifest).encode()}
    files |= {_address(wheel): wheel.read_bytes() for wheel in first}
    files["service-worker.js"] = _service_worker(files.pop("service-worker.js"), files)
    files |= {_address(wheel): wheel.read_bytes() for group in wheels.values() for wheel in group}
    files["LICENSE.txt"] = (ROOT / "LICENSE").read_bytes() + _CREDIT
    shutil.rmtree(site, ignore_errors=True)
    for name, data in files.items():
        (site / name).parent.mkdir(parents=True, exist_ok=True)
        (site / name).write_bytes(data)


def _address(wheel):
    return f"libraries/{wheel.name}"


def _by_module(groups):
    """What to fetch when a module is first imported."""
    found = {}
    for wheels in groups:
        entry = {"files": list(map(_address, wheels)), "size": sum(wheel.stat().st_size for wheel in wheels)}
        for wheel in wheels:
            with zipfile.ZipFile(wheel) as archive:
                tops = {name.partition("/")[0].removesuffix(".py") for name in archive.namelist()}
            found |= {name: entry for name in sorted(tops) if name.isidentifier()}
    return found


def engine_files():
    """Our packages, unchanged, by path."""
    paths = sorted(path for package in PACKAGES for path in (ROOT / package).rglob("*") if path.is_file())
    named = {path.relative_to(ROOT).as_posix(): path for path in paths if "__pycache__" not in path.parts}
    return {name: path.read_bytes() for name, path in named.items() if not name.startswith(NOT_IN_THE_ENGINE)}


def zipped(files):
    """The dates are fixed, so that the same source gives the same site."""
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for name, content in files.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return data.getvalue()


def _service_worker(script, kept):
    """Its text changes with any file that it keeps, which is how a browser learns of a new version."""
    version = hashlib.sha256(b"".join([script, *(kept[name] for name in sorted(kept))])).hexdigest()[:16]
    return f'const VERSION = "{version}";\nconst FILES = {json.dumps(sorted(kept))};\n'.encode() + script
