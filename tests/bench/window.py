"""Times the real window's start under Xvfb, and the processor time that it takes while idle."""

import os
import pathlib
import statistics
import subprocess
import sys
import time

sys.path.insert(0, str(pathlib.Path(__file__).resolve().parent.parent / "window"))
from driver import BIN, Screen


def processor_seconds(process):
    fields = pathlib.Path(f"/proc/{process.pid}/stat").read_text().split()
    return (int(fields[13]) + int(fields[14])) / os.sysconf("SC_CLK_TCK")


def main():
    screen = Screen()
    landmarks = screen.home / "landmarks.json"
    starts = []
    for turn in range(5):
        landmarks.unlink(missing_ok=True)
        start = time.perf_counter()
        process = subprocess.Popen([BIN / "pivotlab"], env={**screen.env, "PIVOTLAB_LANDMARKS": str(landmarks)})
        while not landmarks.exists() and process.poll() is None:
            time.sleep(0.002)
        starts.append(1000 * (time.perf_counter() - start))
        if turn == 0:
            time.sleep(1)
            before = processor_seconds(process)
            time.sleep(5)
            print(f"\nidle: {100 * (processor_seconds(process) - before) / 5:.1f}% of a core")
        process.kill()
        process.wait()
    print(f"from start to the third frame, when the window is at rest: {statistics.median(starts):.0f} ms")
    screen.close()


if __name__ == "__main__":
    main()
