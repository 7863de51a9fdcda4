#!/usr/bin/python3
"""Print the generated records of the repair shop example. They are simulated, and from no real shop.

    tools/example_records.py > resources/examples/repair-shop-generated-records.csv

The simulated shop differs from the example in two ways that its records are meant to reveal: a repair takes
1.35 days and not 1.2, and a job lies for 0.6 days before it goes to the painters. This shares no code with
DynPERT's simulator. Activities and kinds go by their ids, which are the same in every language.
"""
from __future__ import annotations

import heapq
import itertools
import random
from dataclasses import dataclass, field
from datetime import datetime, timedelta

FIRST_MONDAY = datetime(2026, 7, 6, 8)
HOURS_A_DAY, DAYS_A_WEEK = 8, 5
TODAY = 120.0  # working days after the first Monday
SEED = 3
SERVERS = {"inspectors": 2, "mechanics": 7, "painters": 2, "nobody": 1_000}
UNRECORDED = "lying"
# The name, the team, the mean time and its cv.
ACTIVITIES = {
    "1": ("Inspect", "inspectors", 0.32, 0.5),
    "2": ("Await parts", "nobody", 1.5, 0.6),
    "3": ("Strip down", "mechanics", 0.5, 0.4),
    "4": ("Repair", "mechanics", 1.35, 0.7),
    "5": ("Test run", "inspectors", 0.25, 0.3),
    UNRECORDED: ("", "nobody", 0.6, 0.5),
    "6": ("Paint", "painters", 0.4, 0.3),
}


@dataclass
class Job:
    number: int
    arrival: float
    is_rush: bool
    open_before_repair: int = 0
    passes: list[tuple[str, float, float]] = field(default_factory=list)


class Shop:
    def __init__(self) -> None:
        self.draw = random.Random(SEED)
        self.now = 0.0
        self.order = itertools.count()
        self.idle = dict(SERVERS)
        self.events: list[tuple[float, int, Job, str]] = []
        self.lines: dict[str, list[tuple[bool, int, Job, str]]] = {team: [] for team in SERVERS}

    def join(self, job: Job, activity: str) -> None:
        heapq.heappush(self.lines[ACTIVITIES[activity][1]], (not job.is_rush, next(self.order), job, activity))

    def serve(self) -> None:
        for team, line in self.lines.items():
            while line and self.idle[team] > 0:
                _, _, job, activity = heapq.heappop(line)
                _, _, mean, cv = ACTIVITIES[activity]
                if activity == "2" and job.is_rush:
                    mean = 0.6
                end = self.now + self.draw.gammavariate(1 / cv**2, mean * cv**2)
                self.idle[team] -= 1
                job.passes.append((activity, self.now, end))
                heapq.heappush(self.events, (end, next(self.order), job, activity))

    def following(self, job: Job, ended: str) -> list[str]:
        if ended == "1":
            both = ["2", "3"] if self.draw.random() < 0.4 else ["3"]
            job.open_before_repair = len(both)
            return both
        if ended in ("2", "3"):
            job.open_before_repair -= 1
            return [] if job.open_before_repair else ["4"]
        if ended == "5":
            if self.draw.random() < 0.15:
                return ["4"]
            return [UNRECORDED] if not job.is_rush and self.draw.random() < 0.6 else []
        return [] if ended == "6" else [{"arrival": "1", "4": "5", UNRECORDED: "6"}[ended]]

    def run(self) -> list[Job]:
        jobs: list[Job] = []
        arrival = 0.0
        while (arrival := arrival + self.draw.expovariate(3)) < TODAY:
            jobs.append(Job(len(jobs) + 1, arrival, self.draw.random() < 0.2))
            heapq.heappush(self.events, (arrival, next(self.order), jobs[-1], "arrival"))
        while self.events[0][0] < TODAY:
            self.now, _, job, ended = heapq.heappop(self.events)
            if ended in ACTIVITIES:
                self.idle[ACTIVITIES[ended][1]] += 1
            for activity in self.following(job, ended):
                self.join(job, activity)
            self.serve()
        return jobs


def date(time: float) -> str:
    """Empty for a time after today."""
    days, share = divmod(time, 1)
    weeks, weekday = divmod(days, DAYS_A_WEEK)
    moment = FIRST_MONDAY + timedelta(weeks=weeks, days=weekday, hours=HOURS_A_DAY * share)
    return f"{moment:%Y-%m-%d %H:%M}" if time < TODAY else ""


def main() -> None:
    print("Generated records of a simulated repair shop. They are not from a real one.")
    print("Job,Kind,Arrival,Activity,What,Start,End")
    for job in Shop().run():
        head = f"Job {job.number},{'rush' if job.is_rush else 'standard'},{date(job.arrival)}"
        for activity, start, end in job.passes:
            if activity != UNRECORDED:
                print(f"{head},{activity},{ACTIVITIES[activity][0]},{date(start)},{date(end)}")
        if not job.passes:
            print(f"{head},,,,")


if __name__ == "__main__":
    main()
