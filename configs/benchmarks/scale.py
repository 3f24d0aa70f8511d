#!/usr/bin/env python3
"""Writes large instances as CSV files, solves them in a 2 GB heap, and prints time and memory.

Arguments go to `teampact solve`, for example --time-limit 2s.
"""
import json
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

TEAMPACT = Path(__file__).resolve().parents[2] / "teampact"


def write_table(path, header, rows):
    with path.open("w", encoding="utf-8") as file:
        file.write(header + "\n")
        file.writelines(row + "\n" for row in rows)


def cost(draw, worth, team):
    return f"{worth * draw.uniform(0.5, 1.5) / team:.6g}"


def additive(folder, agents, draw):
    """Draws as random-additive does, with a team of a twentieth of the agents."""
    values = (draw.randint(20, 80) for _ in range(agents))
    rows = (f"a{agent},{cost(draw, value, agents / 20)},{value}" for agent, value in enumerate(values))
    write_table(folder / "agents.csv", "name,cost,value", rows)
    return {"type": "additive", "values": {"column": "value"}}


def coverage(folder, agents, draw):
    """Draws as random-coverage does, with a team of a fiftieth of the agents."""
    weights = bytes(draw.randint(1, 9) for _ in range(8 * agents))
    write_table(folder / "weights.csv", "element,weight", (f"e{at},{weight}" for at, weight in enumerate(weights)))

    def row(agent):
        covered = draw.sample(range(len(weights)), draw.randint(5, 25))
        worth = sum(weights[element] for element in covered)
        return f"a{agent},{cost(draw, worth, agents / 50)}," + ";".join(f"e{element}" for element in covered)

    write_table(folder / "agents.csv", "name,cost,covers", map(row, range(agents)))
    source = {"file": "weights.csv", "key": "element", "column": "weight"}
    return {"type": "coverage", "sets": {"column": "covers"}, "weights-from": source}


def teampact(*arguments):
    """Returns a command's output, its seconds and its peak resident bytes."""
    options = os.environ.get("TEAMPACT_JAVA_OPTS", "") + " -Xmx2g"
    start = time.monotonic()
    with subprocess.Popen([TEAMPACT, *arguments], stdout=subprocess.PIPE,
                          env={**os.environ, "TEAMPACT_JAVA_OPTS": options}) as process:
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        sys.exit(f"teampact {arguments[0]} ended with status {process.returncode}")
    return output, time.monotonic() - start, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)


def measure(family, agents):
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        function = family(folder, agents, random.Random(1))
        size = sum(file.stat().st_size for file in folder.iterdir())
        config = folder / "instance.conf"
        config.write_text(json.dumps({"instance": {"agents": "agents.csv", "function": function}}))
        _, reading, _ = teampact("verify", config, "--team", "a0")
        output, total, peak = teampact("solve", config, "--json", *sys.argv[1:])
    result = json.loads(output)
    bound = result["upperBound"]
    gap = "proved" if result["optimal"] else "no bound" if bound is None else f"{bound / result['score'] - 1:.4%}"
    print(f"| {family.__name__} | {agents:,} | {size / 1e6:.1f} | {reading:.2f} | {result['seconds']:.2f} "
          f"| {total:.2f} | {peak / 1e6:,.0f} | {gap} |", flush=True)


def main():
    teampact("--version")  # Builds, if need be, before anything is timed.
    print("| Function | Agents | CSV, MB | Reading, s | Solving, s | Total, s | Peak memory, MB | Gap |")
    print("|---|--:|--:|--:|--:|--:|--:|--:|")
    for family, agents in (additive, 100_000), (additive, 1_000_000), (coverage, 10_000), (coverage, 100_000):
        measure(family, agents)


if __name__ == "__main__":
    main()
