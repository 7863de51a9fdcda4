#!/usr/bin/python3
"""Fails when a group of ui/ includes a later group, or when its folders include each other in a circle.

CMake keeps the folders of core/ in order.
"""

import re
import sys
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

UI = Path(__file__).resolve().parent.parent / "ui"
# Each may include those before it.
GROUPS = ["document", "widgets", "editor", "views", "exchange", "window"]


def folders_used_by(folder: Path) -> set[Path]:
    code = "".join(path.read_text(encoding="utf-8") for path in (UI / folder).iterdir() if path.is_file())
    return {Path(header).parent for header in re.findall(r'#include "ui/([\w/.]+)"', code)} - {folder}


def layer_of(folder: Path) -> int:
    return GROUPS.index(folder.parts[0])


def faults_in(uses: dict[Path, set[Path]]) -> list[str]:
    strays = [f"ui/{folder} is in none of the groups." for folder in uses if folder.parts[0] not in GROUPS]
    if strays:
        return strays
    faults = [f"ui/{folder} includes ui/{used}, which is in a later group."
              for folder in uses for used in sorted(uses[folder]) if layer_of(used) > layer_of(folder)]
    try:
        TopologicalSorter(uses).prepare()
    except CycleError as error:
        faults.append("These folders of ui include each other: " + " → ".join(map(str, reversed(error.args[1]))))
    return faults


def main() -> int:
    folders = sorted({source.parent.relative_to(UI) for source in UI.rglob("*.cpp")})
    faults = faults_in({folder: folders_used_by(folder) for folder in folders})
    print(*faults, f"{len(folders)} folders of ui, {len(faults)} faults", sep="\n")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
