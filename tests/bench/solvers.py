"""Times whole processes in turns, and prints medians, ratios and peak memory."""

import argparse
import json
import math
import os
import pathlib
import random
import statistics
import subprocess
import tempfile
import time
import zipfile

CLI = pathlib.Path(os.environ.get("PIVOTLAB_BIN", "build/bin")).resolve() / "pivotlab-cli"
GLPSOL_SECONDS = 15


def dense_problem(size, seed):
    """Maximise c'x subject to Ax <= b, written as a minimum, which every solver reads."""
    draw = random.Random(f"{size} {seed}").randint
    lines = ["NAME dense", "ROWS", " N z", *(f" L c{i}" for i in range(size)), "COLUMNS"]
    for j in range(1, size + 1):
        lines.append(f" x{j} z {-draw(1, 9)}")
        lines += [f" x{j} c{i} {a}" for i in range(size) if (a := draw(-3, 9))]
    return "\n".join([*lines, "RHS", *(f" rhs c{i} {draw(50, 150)}" for i in range(size)), "ENDATA", ""])


def milliseconds(command):
    start = time.perf_counter()
    subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True)
    return 1000 * (time.perf_counter() - start)


def medians(commands, turns):
    return [statistics.median(times) for times in zip(*([milliseconds(c) for c in commands] for _ in range(turns)))]


def output_and_megabytes(command):
    done = subprocess.run(["/usr/bin/time", "-f", "%M", *command], capture_output=True, text=True, check=True)
    return done.stdout, int(done.stderr.split()[-1]) / 1024


def answer_and_megabytes(path, *options):
    output, megabytes = output_and_megabytes([CLI, "solve", path, "--summary", "--format", "json", *options])
    return json.loads(output), megabytes


def compare(title, paths, mps_flag, arguments, expected=None):
    """Every pivot against glpsol, --skip against esolver, and every pivot against another build."""
    heads = ["solve", "glpsol", "--skip", "esolver", *(["other"] if arguments.other else [])]
    print(f"\n{title}, in ms\n{'':16}{'pivots':>7}{'MB':>5}" + "".join(
        f"{head:>10}" for head in [*heads, *(f"x {head}" for head in heads if head not in ("solve", "--skip"))]))
    ratios = []
    for path in paths:
        (answer, megabytes), (skipped, more_megabytes) = (answer_and_megabytes(path, *o) for o in ([], ["--skip"]))
        optima = {answer["objective"], skipped["objective"], *([expected[path.name]] if expected else [])}
        if len(optima) > 1:
            raise SystemExit(f"{path.name}: the optima differ: {optima}")
        solve = ["solve", path, "--summary"]
        glpsol = ["glpsol", "--exact", "--tmlim", str(GLPSOL_SECONDS), mps_flag, path]
        # Where glpsol does not finish, the problem is left out of its mean.
        finishes = milliseconds(glpsol) < 1000 * GLPSOL_SECONDS
        times = medians([[CLI, *solve], glpsol if finishes else ["true"], [CLI, *solve, "--skip"], ["esolver", path],
                         *([[arguments.other, *solve]] if arguments.other else [])], arguments.turns)
        times[1] = times[1] if finishes else math.nan
        ratios.append([times[1] / times[0], times[3] / times[2], *(other / times[0] for other in times[4:])])
        print(f"{path.stem:16}{answer['pivots']:7}{max(megabytes, more_megabytes):5.0f}"
              + "".join(f"{t:10.1f}" for t in times) + "".join(f"{r:10.2f}" for r in ratios[-1]), flush=True)
    print("geometric mean".ljust(28 + 10 * len(heads)) + "".join(
        f"{statistics.geometric_mean(filter(math.isfinite, column)):10.2f}" for column in zip(*ratios)))


def compare_folder(folder, arguments):
    table = folder / "expected.tsv"
    rows = [line.split("\t") for line in table.read_text().splitlines()[1:]] if table.exists() else []
    expected = {file: answer for file, answer in rows if not answer.isalpha()}
    compare(folder.name, [folder / file for file in expected] or sorted(folder.glob("*.mps")), "--mps", arguments, expected)
    if "israel.mps" in expected:
        for program in filter(None, [CLI, arguments.other]):
            print(f"the full log of israel, by {program}: {milliseconds([program, 'solve', folder / 'israel.mps']) / 1000:.1f} s")


def write(path, text):
    path.write_text(text)
    return path


def alone(folder, example, turns):
    path = folder / "example.txt"
    subprocess.run([CLI, "examples", example, "--output", path], check=True)
    answer, megabytes = answer_and_megabytes(path)
    milliseconds = medians([[CLI, "solve", path, "--summary"]], turns)[0]
    print(f"{example}: {answer['pivots']} pivots, {milliseconds:.1f} ms, {megabytes:.0f} MB")


def checking(folder, turns):
    """A class of 1,000, each with a problem of its own, as Moodle delivers it."""
    roster = write(folder / "class.csv", "".join(f"{k},Student {k}\n" for k in range(1000, 2000)))
    subprocess.run([CLI, "generate", "--rows", "3", "--columns", "3", "--kind", "phase1", "--level", "standard",
                    "--seeds", roster, "--folder", "week"], check=True, stderr=subprocess.DEVNULL)
    with zipfile.ZipFile("class.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        for path in pathlib.Path("week").iterdir():
            work, result = (json.loads(subprocess.check_output([CLI, "solve", path, "--format", name]))
                            for name in ("worksheet", "json"))
            work["answers"] = [{"at": step["from"], "answer": "move", **step} for step in work["steps"]]
            work["answers"].append({"at": work["current"], "answer": "verdict", "status": "optimal",
                                    "value": result["objective"], "point": ", ".join(result["values"].values())})
            archive.writestr(f"Student {path.stem}_{path.stem}_assignsubmission_file/{path.name}", json.dumps(work))
    for title, options in ("with --problem", ["--problem", "week"]), ("generating each problem again", []):
        command = [CLI, "check", "class.zip", *options]
        megabytes = output_and_megabytes(command)[1]
        print(f"check of a zip of 1,000 worksheets, {title}: {medians([command], turns)[0]:.0f} ms, {megabytes:.0f} MB")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", nargs="*", type=lambda name: pathlib.Path(name).resolve(),
                        help="MPS files; with an expected.tsv, its feasible ones, whose optima are checked")
    parser.add_argument("--other", type=os.path.abspath, help="another build of pivotlab-cli, to be timed beside this one")
    parser.add_argument("--turns", type=int, default=5)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder = pathlib.Path(name)
        os.chdir(folder)
        for sizes in [10], [60, 100, 150]:
            paths = [write(folder / f"dense-{size}-{seed}.mps", dense_problem(size, seed))
                     for size in sizes for seed in (1, 2, 3)]
            compare("Dense", paths, "--freemps", arguments)
        for problems in arguments.folders:
            compare_folder(problems, arguments)
        print()
        alone(folder, "phase-one", 20 * arguments.turns)
        alone(folder, "klee-minty-16", arguments.turns)
        alone(folder, "klee-minty-40", 1)
        checking(folder, arguments.turns)


if __name__ == "__main__":
    main()
