#!/usr/bin/python3
"""Fails when the folders of ui/ include each other in a circle. CMake keeps those of core/ in order."""

import re
import sys
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

UI = Path(__file__).resolve().parent.parent / "ui"


def folders_used_by(folder: Path) -> set[str]:
    code = "".join(path.read_text(encoding="utf-8") for path in folder.iterdir())
    return set(re.findall(r'#include "ui/(\w+)/', code)) - {folder.name}


def main() -> int:
    uses = {folder.name: folders_used_by(folder) for folder in sorted(UI.iterdir()) if folder.is_dir()}
    try:
        print("ui, from the bottom up:", *TopologicalSorter(uses).static_order())
    except CycleError as error:
        print("These folders of ui include each other:", " → ".join(reversed(error.args[1])))
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
