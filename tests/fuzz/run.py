#!/usr/bin/env python3
"""Run the fuzz targets side by side, after `cmake --preset fuzz && cmake --build build-fuzz`.

Usage: tests/fuzz/run.py [SECONDS [TARGET ...]]
Corpora, logs and the input of each finding go to build-fuzz/runs.
"""

import re
import subprocess
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
DATA = ROOT / "tests/data"
BUILD = ROOT / "build-fuzz"


def files(*patterns: str) -> list[bytes]:
    return [path.read_bytes() for pattern in patterns for path in sorted(DATA.glob(pattern))]


def unpacked(path: Path) -> bytes:
    """A workbook as the target workbookParts takes it."""
    with zipfile.ZipFile(path) as archive:
        return b"\f".join(name.encode() + b"\f" + archive.read(name) for name in archive.namelist())


TABLES = [
    b"Activity,Time\n1-2,4\n1-3,2\n2-3,0\n3-4,1",
    b"ID  Name     After  Days\nA   Dig pit         2\nB   Fill     A      1-2-9",
    b"ID,Time,After,Type,Lag,Owner,Progress\nA,2d,,,,Jo[50%],100\nB,3,A,SS,50%,Al;Jo,20\n\nName,Count,Rate\nJo,2,$9/h",
    b"ID,Predecessors,Mean time,Cost,Allocation,Change cost,Mode,Team,Wait,Chance,Rework chance,Rework from,"
    b"For kind a: cv\n1,,2,0,,1,servers,t,,0.5,,,0.2\n2,1,1,0,,1,servers,,yes,,0.1,1,\n\n"
    b"Team,Name,Cost,Allocation,Min,Max,Change cost\nt,T,2*x,3,1,5,1\n\nKind,Name,Share,Deadline,Priority\na,,1,9,0",
]
SEEDS = {
    "delimited": files("import/*.csv", "import/*.tsv", "import/troubles/*.csv", "import/troubles/*.txt") + TABLES,
    "workbook": files("import/**/*.xlsx"),
    "workbookParts": [unpacked(path) for path in sorted(DATA.glob("import/**/*.xlsx"))],
    "msProject": files("import/**/*.xml"),
    "ganttProject": files("import/*.gan"),
    "primavera": files("import/**/*.xer"),
    "psplib": files("import/*.sm"),
    "patterson": files("import/*.rcp"),
    "projectFile": files("cases/bad-*.dynpert", "formats/*.dynpert", "cases/*-1-disrupted.dynpert"),
    "records": [b"Job,Kind,Task,Start,End\nA,x,Cut,2026-03-02T08:00+01:00,2026-03-02T14:30Z\n,x,2,46083.5,\n",
                b"Job;Arrival;Cut start;Time;Cut end;Weld start\nA;2 Mar 26;3/14/26;2:05 PM;31.12.2026 14:05;-\n"],
    "formula": [b"2x + 1", b"max(0.5, 3/sqrt(x)) - exp(-x^2)", "1e-3 × log(x)²".encode()],
}


def start(target: str, seconds: str) -> subprocess.Popen[bytes]:
    folder = BUILD / "runs" / target
    corpus = folder / "corpus"
    corpus.mkdir(parents=True, exist_ok=True)
    for number, seed in enumerate(SEEDS[target]):
        (corpus / f"seed-{number}").write_bytes(seed)
    options = [f"-max_total_time={seconds}", "-max_len=8192", "-timeout=60"]
    options += ["-print_funcs=0", "-print_final_stats=1"]
    with (folder / "log").open("wb") as log:
        program = BUILD / "tests/fuzz" / f"{target}_fuzz"
        return subprocess.Popen(["nice", "-n", "19", program, *options, corpus], cwd=folder, stderr=log)


def main() -> int:
    seconds = sys.argv[1] if len(sys.argv) > 1 else "600"
    runs = {target: start(target, seconds) for target in sys.argv[2:] or SEEDS}
    for target, run in runs.items():
        log = BUILD / "runs" / target / "log"
        verdict = f"FINDING, see {log}" if run.wait() else "no finding"
        count = re.search(rb"number_of_executed_units: (\d+)", log.read_bytes())
        print(f"{target:14} {int(count[1]) if count else 0:>11,} executions, {verdict}")
    return int(any(run.returncode for run in runs.values()))


if __name__ == "__main__":
    sys.exit(main())
