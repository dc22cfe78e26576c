"""Print pip constraints that hold each dependency to its lowest declared version: python tools/lowest_versions.py"""

import re
import tomllib
from pathlib import Path

PYPROJECT = Path(__file__).resolve().parent.parent / "pyproject.toml"
FOR_USERS = ("docx", "notebook")


def constraints() -> list[str]:
    project = tomllib.loads(PYPROJECT.read_text(encoding="utf-8"))["project"]
    required = project["dependencies"] + [each for name in FOR_USERS for each in project["optional-dependencies"][name]]
    return [f"{found[1]}=={found[2]}" for each in required if (found := re.match(r"([\w.-]+)>=([\d.]+)", each))]


if __name__ == "__main__":
    print(*constraints(), sep="\n")
