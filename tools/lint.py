#!/usr/bin/python3
"""Run clang-tidy and clazy on all the C++ code, or on some folders of it.

Most of their time goes into Qt's headers, so each of UNITS is checked as one source. Names in anonymous
namespaces must therefore be unique within it, as the unity build needs too. The build folder need only be
configured, with the `dev` preset.
"""
from __future__ import annotations

import argparse
import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
# The slowest first. A source belongs to the first that holds it.
UNITS = ["ui", "core", "."]
OURS = r"(^|/)(core|ui|app|tests|support|tools)/[a-z_/]+\.h$|\.cpp$"
# Google Benchmark registers through static objects.
CLAZY_CHECKS = "level1,no-non-pod-global-static"


def compiler_flags(build: Path) -> list[str]:
    """The definitions and include paths of all targets together."""
    flags: dict[tuple[str, ...], None] = {}
    for entry in json.loads((build / "compile_commands.json").read_text()):
        words = shlex.split(entry["command"])
        for word, after in zip(words, words[1:]):
            if word.startswith(("-D", "-I", "-isystem")) and not re.search("_autogen|QT_TESTCASE", word):
                flags[(word, after) if word == "-isystem" else (word,)] = None
    return ["-std=c++20", "-fPIC", "-DDYNPERT_FUZZ_TARGET=formula", *(word for flag in flags for word in flag)]


def write_unit(folder: Path, sources: list[Path]) -> Path:
    folder.mkdir(parents=True)
    # The static analyser looks into included sources only when the unit has this name.
    unit = folder / "UnifiedSource.cpp"
    with unit.open("w") as text:
        for number, source in enumerate(sources):
            (folder / f"{source.stem}.moc").touch()
            text.write(f'#define main main{number}\n#include "{source}"\n#undef main\n')
    return unit


def check(name: str, tool: list[str], unit: Path, flags: list[str]) -> bool:
    start = time.monotonic()
    run = subprocess.run([*tool, str(unit), "--", f"-I{unit.parent}", *flags, "-Wno-return-type", "-ferror-limit=0"],
                         capture_output=True, text=True, check=False)
    verdict = "ok" if run.returncode == 0 else f"FAILED\n{run.stdout or run.stderr}"
    print(f"{tool[0]} on {name}, {time.monotonic() - start:.0f} s: {verdict}", flush=True)
    return run.returncode == 0


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path)
    parser.add_argument("folders", nargs="*", default=["core", "ui", "app", "tests", "tools"])
    arguments = parser.parse_args()
    flags = compiler_flags(arguments.build)
    sources: dict[str, list[Path]] = {name: [] for name in UNITS}
    for source in sorted({each for folder in arguments.folders for each in (ROOT / folder).rglob("*.cpp")}):
        sources[next(name for name in UNITS if source.is_relative_to(ROOT / name))].append(source)
    tools = [
        (["clang-tidy", "--quiet", f"--config-file={ROOT / '.clang-tidy'}", f"--header-filter={OURS}"],
         ["-Xclang", "-analyzer-config", "-Xclang", "max-nodes=10000"]),
        (["clazy-standalone", f"--checks={CLAZY_CHECKS}"], ["-Werror"])]
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        units = {name: write_unit(Path(folder, str(number)), sources[name])
                 for number, name in enumerate(UNITS) if sources[name]}
        checks = [pool.submit(check, name, tool, unit, flags + more)
                  for tool, more in tools for name, unit in units.items()]
        passed = [each.result() for each in checks]
    return 0 if passed and all(passed) else 1


if __name__ == "__main__":
    sys.exit(main())
