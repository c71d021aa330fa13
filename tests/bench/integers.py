"""Times branch and bound, and cuts, as whole processes."""

import json
import os
import pathlib
import random
import statistics
import subprocess
import time

CLI = pathlib.Path(os.environ.get("PIVOTLAB_BIN", "build/bin")) / "pivotlab-cli"


def large_tree(seed):
    """10 by 10. The costs are the sum of the rows, so that bounds close few nodes."""
    dice = random.Random(seed)
    rows = [[dice.randint(80, 99) for _ in range(10)] for _ in range(10)]

    def terms(numbers):
        return " + ".join(f"{a} x{j + 1}" for j, a in enumerate(numbers))
    return "\n".join([f"max {terms(sum(column) for column in zip(*rows))}",
                      *(f"{terms(row)} <= {20 * sum(row) + dice.randint(1, 99)}" for row in rows), "x1, ..., x10 integer"])


def measure(name, text, *options):
    command = [CLI, "solve", "-", "--summary", "--format", "json", "--integer", *options]
    times = []
    for _ in range(5):
        start = time.perf_counter()
        subprocess.run(command, input=text, capture_output=True, text=True, check=True)
        times.append(1000 * (time.perf_counter() - start))
    done = subprocess.run(["/usr/bin/time", "-f", "%M", *command], input=text, capture_output=True, text=True, check=True)
    nodes = len(json.loads(done.stdout)["nodes"])
    print(f"{name:12}{options[0]:8}{nodes:8}{statistics.median(times):10.1f}{int(done.stderr.split()[-1]) / 1024:6.0f}")


if __name__ == "__main__":
    print("problem     method     nodes        ms    MB")
    for example in "rounding", "gomory", "knapsack":
        for method in "branch", "cuts":
            measure(example, subprocess.check_output([CLI, "examples", example], text=True), method)
    for seed in range(2):
        measure(f"10 by 10, {seed}", large_tree(seed), "branch", "--max-nodes", "10001")
