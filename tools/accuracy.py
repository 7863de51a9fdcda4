#!/usr/bin/env python3
"""Measure how far the Markov chain is from the simulated queues, and print it as in docs/reference/accuracy.md."""
from __future__ import annotations

import argparse
import json
import subprocess
import tempfile
from pathlib import Path
from typing import Any

# Each activity's predecessors.
SHAPES: dict[str, list[list[int]]] = {
    "line of 4": [[], [0], [1], [2]],
    "2 in parallel": [[], []],
    "8 in parallel": [[] for _ in range(8)],
    "32 in parallel": [[] for _ in range(32)],
    "the paper's 6": [[], [], [0], [1], [2, 3], [4]],
    "3 layers of 3": [[], [], [], [0, 1], [1, 2], [0, 2], [3, 4], [4, 5], [3, 5]],
}
LOADS = (0.3, 0.6, 0.9)
CVS = (0, 0.25, 0.5, 1, 1.5, 2)


def project(shape: str, servers: int, load: float, cv: float, deadline: float) -> dict[str, Any]:
    activities = [{"id": str(number), "after": [str(before) for before in after], "mean_time": load * servers,
                   "allocation": servers, "cv": cv} for number, after in enumerate(SHAPES[shape])]
    return {"format": "dynpert", "version": 1, "arrival_rate": 1, "deadline": deadline, "activities": activities}


class ModelComparison:
    """Compares the two commands, and keeps the widest 95% half-width that the simulation gave."""

    def __init__(self, program: Path, folder: Path) -> None:
        self.program, self.file = program.resolve(), folder / "case.dynpert"
        self.mean_error = self.on_time_error = 0.0

    def run(self, command: str, case: dict[str, Any]) -> Any:
        self.file.write_text(json.dumps(case), encoding="utf-8")
        done = subprocess.run([self.program, command, self.file, "--json"], capture_output=True, check=True)
        return json.loads(done.stdout)

    def cell(self, shape: str, servers: int, load: float, cv: float) -> str:
        deadline = self.run("evaluate", project(shape, servers, load, cv, 1))["percentiles"]["p80"]
        case = project(shape, servers, load, cv, deadline)
        chain, real = self.run("evaluate", case), self.run("simulate", case)
        self.mean_error = max(self.mean_error, real["mean_error"] / real["mean"])
        self.on_time_error = max(self.on_time_error, real["on_time_error"])
        percent = round(100 * (chain["mean"] / real["mean"] - 1))
        return f"{percent:+d}% / {real['on_time']:.0%}".replace("+0%", "0%").replace("-", "−")


def print_table(head: list[str], rows: list[list[str]]) -> None:
    for row in (head, ["---"] + ["---:"] * (len(head) - 1), *rows):
        print(f"| {' | '.join(row)} |")
    print()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path, help="the dynpert executable")
    with tempfile.TemporaryDirectory() as folder:
        comparison = ModelComparison(parser.parse_args().program, Path(folder))
        print_table(["Network", "Servers", *(f"Load {load:.0%}" for load in LOADS)],
                    [[shape, str(servers), *(comparison.cell(shape, servers, load, 1) for load in LOADS)]
                     for shape in SHAPES for servers in (1, 4)])
        print_table(["cv", *(f"Load {load:.0%}" for load in LOADS)],
                    [[str(cv), *(comparison.cell("the paper's 6", 4, load, cv) for load in LOADS)] for cv in CVS])
        print(f"Widest 95% half-widths: {comparison.mean_error:.2%} of a mean, "
              f"{100 * comparison.on_time_error:.2f} points on time.")


if __name__ == "__main__":
    main()
