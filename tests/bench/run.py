"""Measure DynPERT's speed targets, with the SciPy and SimPy baseline in the same run.

Prints Markdown tables. `./run bench` builds the programs first.
"""
from __future__ import annotations

import argparse
import json
import math
import os
import random
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from datetime import datetime, timedelta
from pathlib import Path
from typing import Any

HERE = Path(__file__).resolve().parent
CASES = HERE.parent / "data" / "cases"
EXAMPLES = HERE.parent.parent / "resources" / "examples"
Json = dict[str, Any]


@dataclass
class Measured:
    output: Json
    seconds: float
    processor_seconds: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s, {self.megabytes:.0f} MB"


def measure(*command: str | Path, exit_status: int = 0) -> Measured:
    """Wall time and peak memory of a whole process that prints JSON."""
    print(" ".join(Path(word).name for word in command), file=sys.stderr)
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as process:
        assert process.stdout
        text = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    if os.waitstatus_to_exitcode(status) != exit_status:
        sys.exit(f"failed: {command}")
    return Measured(json.loads(text or "{}"), seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024)


def baseline(command: str, case: str) -> float:
    """Seconds, without Python's start."""
    return float(measure(sys.executable, HERE / "baseline.py", command, CASES / f"{case}.dynpert").output["seconds"])


def table(title: str, rows: list[list[str]]) -> None:
    print(f"\n## {title}\n")
    for row in [rows[0], ["---"] * len(rows[0]), *rows[1:]]:
        print("| " + " | ".join(row) + " |", flush=True)


def milliseconds(result: Json) -> float:
    return float(result["real_time"] * {"ns": 1e-6, "us": 1e-3, "ms": 1, "s": 1e3}[result["time_unit"]])


def run_programs(build: Path) -> dict[str, Json]:
    """Prints every benchmark, and gives each by its name."""
    results = {}
    for source in sorted(HERE.glob("*_bench.cpp")):
        rows = [["Benchmark", "Wall time", "Counters"]]
        for result in measure(build / "tests" / "bench" / source.stem, "--benchmark_format=json").output["benchmarks"]:
            if result.get("error_occurred"):
                sys.exit(f"{result['name']}: {result['error_message']}")
            name = result["name"].split("/iterations")[0].split("/process_time")[0].split("/real_time")[0]
            counters = list(result.items())[list(result).index("time_unit") + 1:]
            rows.append([name, f"{milliseconds(result):.4g} ms", ", ".join(f"{k} {v:.6g}" for k, v in counters)])
            results[name] = result
        table(source.stem, rows)
    return results


def compare_with_baseline(results: dict[str, Json]) -> None:
    rows = [["Work", "DynPERT", "Baseline", "Times faster"]]
    for command, case, name in [("optimize", "six-stations", "optimisation/six_stations"),
                                ("optimize", "speed-1", "optimisation/speed_1"),
                                ("evaluate", "thirty", "evaluation/thirty")]:
        ours, theirs = milliseconds(results[name]), baseline(command, case)
        rows.append([f"{command} {case}", f"{ours:.3g} ms", f"{theirs:.3g} s", f"{theirs * 1e3 / ours:,.0f}"])
    simpy = 6 * 100_000 / baseline("simulate", "six-stations")
    for threads, label in [(1, "one thread"), (0, "all threads")]:
        visits = results[f"simulation/six_stations/threads:{threads}"]["visits"]
        rows.append([f"simulate six-stations, {label}", f"{visits / 1e6:.0f} million visits/s",
                     f"{simpy:,.0f} visits/s", f"{visits / simpy:,.0f}"])
    script = measure(sys.executable, HERE / "queues.py", CASES / "shop-least-slack.dynpert", "--projects", "20000")
    simpy = 20_000 / script.output["seconds"]
    projects = results["simulation/shop_least_slack/threads:1"]["projects"]
    rows.append(["simulate shop-least-slack, one thread", f"{projects:,.0f} projects/s",
                 f"{simpy:,.0f} projects/s", f"{projects / simpy:,.0f}"])
    table("Against the baseline", rows)


def layered_project(size: int) -> Json:
    """Each activity follows up to three of the forty before it, which no decomposition undoes."""
    draw = random.Random(size)
    activities = []
    for index in range(size):
        mean_time = round(draw.uniform(0.1, 0.9), 2)
        least = math.ceil(6 * mean_time / 0.9)
        earlier = range(max(0, index - 40), index)
        activities.append({"id": str(index), "after": [str(a) for a in draw.sample(earlier, min(index, 3))],
                           "mean_time": mean_time, "cost": f"{draw.randint(10, 30) / 10}*x",
                           "allocation": least, "min": least, "max": least + 4})
    return {"format": "dynpert", "version": 1, "arrival_rate": 6, "deadline": size / 5, "activities": activities,
            "goals": {"cost": {"goal": 7.5 * size, "weight": 8}, "mean": {"goal": 0.08 * size, "weight": 0.08}}}


def run_commands(program: Path, folder: Path, psplib: Path | None) -> None:
    rows = [["Work", "Whole process", "Answer"]]
    if psplib:
        path = folder / "psplib.dynpert"
        measure(program, "import", psplib, path, "--arrival-rate", "0.5", "--json")
        path.write_text(json.dumps(json.loads(path.read_text()) | {"deadline": 110}))
        run = measure(program, "evaluate", path, "--method", "exact", "--json")
        answer = "{states_solved} states, mean {mean:.8f}, on time {on_time:.8f}".format(**run.output)
        rows.append([f"evaluate {psplib.name}", str(run), answer])
    run = measure(program, "evaluate", CASES / "large-1000.dynpert", "--json")
    rows.append(["evaluate large-1000", str(run), "mean {mean:.2f} ± {mean_error:.2f}".format(**run.output)])
    table("Commands", rows)

    commands = [["evaluate"], ["optimize"], ["simulate", "--projects", "20000"]]
    rows = [["Activities", *(" ".join(command) for command in commands)]]
    for size in (100, 1_000, 10_000):
        path = folder / f"layered-{size}.dynpert"
        path.write_text(json.dumps(layered_project(size)))
        rows.append([f"{size:,}", *(str(measure(program, *command, path, "--json")) for command in commands)])
    table("Growth", rows)


def run_on_queues(program: Path, folder: Path) -> None:
    """The projects that are made for the chain get a cv of 0.3."""
    paths = [CASES / f"{name}.dynpert" for name in
             ("estimated", "erratic", "wide", "promise", "disrupted", "limit-in-speed-mode", "thirty-estimated",
              "shop-first-come", "shop-least-slack", "shop-capped", "plant")]
    sources = (EXAMPLES / "engine-overhaul.dynpert", EXAMPLES / "product-certification.dynpert",
               CASES / "large-120.dynpert")
    projects = {source.stem: json.loads(source.read_text()) for source in sources}
    projects |= {f"layered-{size}": layered_project(size) for size in (100, 300, 1_000)}
    for name, project in projects.items():
        project["activities"] = [activity | {"cv": 0.3} for activity in project["activities"]]
        paths.append(folder / f"{name}.dynpert")
        paths[-1].write_text(json.dumps(project))
    rows = [["Project", "Whole process", "z", "Settled"]]
    for path in paths:
        run = measure(program, "optimize", path, "--model", "queues", "--json")
        rows.append([path.stem, str(run), f"{run.output['z']:.4g}", str(run.output["settled"])])
    table("optimize on the queues", rows)


def layered_shop(size: int, team_count: int) -> Json:
    """A layered network whose activities are shared out at random among teams, each with a load of up to 85%."""
    project, draw = layered_project(size), random.Random(team_count)
    busy = [0.0] * team_count
    activities = []
    for activity in project["activities"]:
        team = draw.randrange(team_count)
        busy[team] += 1.5 * activity["mean_time"]
        kept = {key: activity[key] for key in ("id", "after", "mean_time")}
        activities.append(kept | {"team": f"T{team}", "cv": 0.5})
    teams = [{"id": f"T{team}", "allocation": math.ceil(work / 0.85)} for team, work in enumerate(busy)]
    return project | {"version": 2, "model": "queues", "arrival_rate": 1.5, "teams": teams, "activities": activities}


def run_on_teams(program: Path, folder: Path) -> None:
    large = folder / "layered-shop.dynpert"
    large.write_text(json.dumps(layered_shop(1_000, 100)))
    rows = [["Project", "Whole process", "Processor time for each visit, with the warm-up"]]
    for path, projects in [(CASES / "plant.dynpert", 2_000_000), (large, 50_000)]:
        run = measure(program, "simulate", path, "--projects", str(projects), "--json")
        simulated = projects + run.output["replications"] * run.output["warm_up"]
        visits = simulated * sum(activity["visits"] for activity in run.output["activities"])
        rows.append([path.stem, str(run), f"{1e9 * run.processor_seconds / visits:.0f} ns"])
    table("simulate with teams", rows)
    refusal = measure(program, "evaluate", CASES / "bad-cap.dynpert", exit_status=1)
    table("A backlog that keeps growing", [["Project", "Whole process"], ["bad-cap", str(refusal)]])


def run_on_records(program: Path, folder: Path) -> None:
    """A million rows in no order, of boats that go through the four activities of `yard`."""
    draw, arrival, lines = random.Random(1), datetime(1950, 1, 1), []
    for boat in range(250_000):
        start = arrival = arrival + timedelta(days=draw.expovariate(10))
        for activity in ("Survey", "Hull", "Engine", "Trial"):
            end = start + timedelta(days=draw.gammavariate(9, 0.02))
            lines.append(f"Boat {boat},{activity},{start:%Y-%m-%dT%H:%M:%S},{end:%Y-%m-%dT%H:%M:%S}\r\n")
            start = end
    draw.shuffle(lines)
    path = folder / "million.csv"
    path.write_text("case_id,activity,start_time,end_time\r\n" + "".join(lines))
    lines.clear()  # a child's peak memory starts from its parent's
    run = measure(program, "records", CASES / "yard.dynpert", path, "--json")
    size = f"1,000,000 rows, {path.stat().st_size / 2**20:.0f} MB"
    table("records", [["Table", "Whole process", "Finished"], [size, str(run), f"{run.output['finished']:,}"]])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path)
    parser.add_argument("--psplib", type=Path, help="PSPLIB's j3025_1.sm, which is not part of this project")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        run_on_queues(arguments.build / "dynpert", Path(folder))
        run_on_teams(arguments.build / "dynpert", Path(folder))
        run_commands(arguments.build / "dynpert", Path(folder), arguments.psplib)
        run_on_records(arguments.build / "dynpert", Path(folder))
    compare_with_baseline(run_programs(arguments.build))


if __name__ == "__main__":
    main()
