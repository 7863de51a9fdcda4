#!/usr/bin/python3
"""Run clang-tidy and clazy on all the C++ code, or on some folders of it.

Nearly all of clang-tidy's time goes into Qt's headers, so the sources of a folder are checked as one
unit. The build folder need only be configured, with the `dev` preset.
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
HEADERS = r"(^|/)(core|ui|app|tests|support|tools)/[a-z_/]+\.h$|\.cpp$"
# Google Benchmark registers through static objects.
CLAZY_CHECKS = "level1,no-non-pod-global-static"


def flags_by_source(build: Path) -> dict[Path, list[tuple[str, ...]]]:
    """The definitions and include paths of each source in the build."""
    result = {}
    for entry in json.loads((build / "compile_commands.json").read_text()):
        words = shlex.split(entry["command"])
        result[Path(entry["file"])] = [
            (word, after) if word == "-isystem" else (word,)
            for word, after in zip(words, words[1:]) if word.startswith(("-D", "-I", "-isystem"))]
    return result


def check(name: str, sources: list[Path], flags: list[str]) -> bool:
    with tempfile.TemporaryDirectory() as folder:
        # The static analyser looks into included sources only when the unit has this name.
        unit = Path(folder, "UnifiedSource.cpp")
        with unit.open("w") as text:
            for number, source in enumerate(sources):
                Path(folder, source.stem + ".moc").touch()
                renamed = re.findall(r"\b(?:main|LLVMFuzzer\w+)\b", "main " + source.read_text())
                text.writelines(f"#define {word} {word}{number}\n" for word in set(renamed))
                text.write(f'#include "{source}"\n')
                text.writelines(f"#undef {word}\n" for word in set(renamed))
        start = time.monotonic()
        compiler = [str(unit), "--", "-std=c++20", "-fPIC", f"-I{folder}", f"-I{ROOT / 'tests'}", *flags]
        commands = [["clang-tidy", "--quiet", f"--config-file={ROOT / '.clang-tidy'}", f"--header-filter={HEADERS}",
                     *compiler, "-Xclang", "-analyzer-config", "-Xclang", "max-nodes=10000"]]
        if any("#include <Q" in source.read_text() for source in sources):
            commands.append(["clazy-standalone", f"--checks={CLAZY_CHECKS}", *compiler, "-Werror"])
        runs = [subprocess.run(command, capture_output=True, text=True, check=False) for command in commands]
    findings = "".join(run.stdout or run.stderr for run in runs if run.returncode != 0)
    passed = all(run.returncode == 0 for run in runs)
    print(f"{name}: {len(sources)} files, {time.monotonic() - start:.0f} s, {'ok' if passed else 'FAILED'}\n{findings}",
          end="", flush=True)
    return passed


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path)
    parser.add_argument("folders", nargs="*", default=["core", "ui", "app", "engine", "tests", "tools"])
    arguments = parser.parse_args()
    known = flags_by_source(arguments.build)
    shared = dict.fromkeys(flag for each in known.values() for flag in each)
    flags = [word for flag in shared if not re.search("_autogen|QT_TESTCASE", flag[-1]) for word in flag]
    units: dict[Path, list[Path]] = {}
    for source in sorted({each for folder in arguments.folders for each in (ROOT / folder).rglob("*.cpp")}):
        units.setdefault(source.parent.relative_to(ROOT), []).append(source)
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        passed = list(pool.map(lambda unit: check(str(unit), units[unit], flags),
                               sorted(units, key=lambda unit: -len(units[unit]))))
    return 0 if passed and all(passed) else 1


if __name__ == "__main__":
    sys.exit(main())
