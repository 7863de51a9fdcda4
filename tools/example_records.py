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
UNRECORDED = "lying"  # the wait before painting, which gets no row
ARRIVAL = "arrival"
# These are as in resources/examples/repair-shop.dynpert.
ARRIVALS_A_DAY = 3
RUSH_SHARE = 0.2
PARTS_CHANCE = 0.4
RUSH_PARTS_TIME = 0.6
REWORK_CHANCE = 0.15
PAINT_CHANCE = 0.6  # for a standard job; a rush job is never painted
INSPECT, AWAIT_PARTS, STRIP_DOWN, REPAIR, TEST_RUN, PAINT = "1", "2", "3", "4", "5", "6"
# The name, the team, the mean time and its cv.
ACTIVITIES = {
    INSPECT: ("Inspect", "inspectors", 0.32, 0.5),
    AWAIT_PARTS: ("Await parts", "nobody", 1.5, 0.6),
    STRIP_DOWN: ("Strip down", "mechanics", 0.5, 0.4),
    REPAIR: ("Repair", "mechanics", 1.35, 0.7),
    TEST_RUN: ("Test run", "inspectors", 0.25, 0.3),
    UNRECORDED: ("", "nobody", 0.6, 0.5),
    PAINT: ("Paint", "painters", 0.4, 0.3),
}
# What follows where nothing is left to chance.
ALWAYS_FOLLOWING: dict[str, list[str]] = {ARRIVAL: [INSPECT], REPAIR: [TEST_RUN], UNRECORDED: [PAINT], PAINT: []}


@dataclass
class Job:
    number: int
    arrival: float
    is_rush: bool
    open_before_repair: int = 0
    passes: list[tuple[str, float, float]] = field(default_factory=list)


class Shop:
    """A discrete-event simulation. Each team serves rush jobs first, and otherwise first come."""

    def __init__(self) -> None:
        self.draw = random.Random(SEED)
        self.now = 0.0
        self.order = itertools.count()  # breaks ties in the heaps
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
                if activity == AWAIT_PARTS and job.is_rush:
                    mean = RUSH_PARTS_TIME
                end = self.now + self.draw.gammavariate(1 / cv**2, mean * cv**2)
                self.idle[team] -= 1
                job.passes.append((activity, self.now, end))
                heapq.heappush(self.events, (end, next(self.order), job, activity))

    def following(self, job: Job, ended: str) -> list[str]:
        """The activities that become ready when `ended` ends."""
        if ended == INSPECT:
            branches = [AWAIT_PARTS, STRIP_DOWN] if self.draw.random() < PARTS_CHANCE else [STRIP_DOWN]
            job.open_before_repair = len(branches)
            return branches
        if ended in (AWAIT_PARTS, STRIP_DOWN):
            job.open_before_repair -= 1
            return [] if job.open_before_repair else [REPAIR]
        if ended == TEST_RUN:
            if self.draw.random() < REWORK_CHANCE:
                return [REPAIR]
            return [UNRECORDED] if not job.is_rush and self.draw.random() < PAINT_CHANCE else []
        return ALWAYS_FOLLOWING[ended]

    def run(self) -> list[Job]:
        jobs: list[Job] = []
        arrival = self.draw.expovariate(ARRIVALS_A_DAY)
        while arrival < TODAY:
            jobs.append(Job(len(jobs) + 1, arrival, self.draw.random() < RUSH_SHARE))
            heapq.heappush(self.events, (arrival, next(self.order), jobs[-1], ARRIVAL))
            arrival += self.draw.expovariate(ARRIVALS_A_DAY)
        while self.events[0][0] < TODAY:
            self.now, _, job, ended = heapq.heappop(self.events)
            if ended in ACTIVITIES:
                self.idle[ACTIVITIES[ended][1]] += 1
            for activity in self.following(job, ended):
                self.join(job, activity)
            self.serve()
        return jobs


def date(time: float) -> str:
    """The date of a time in working days, or nothing for a time after today."""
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
