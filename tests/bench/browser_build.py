"""Times the browser build in Chromium. Usage: browser_build.py [MPS FILE]...

It needs what tests/platforms/run installs and builds. A time is that of the script in the longest frame, or in all the frames
until the page is at rest."""

import pathlib
import statistics
import sys

sys.path.insert(0, str(pathlib.Path(__file__).resolve().parent.parent / "platforms"))
from browser import Page, link_of, native  # noqa: E402
from solvers import dense_problem  # noqa: E402

STOPWATCH = """
    window.frameTimes = [];
    const request = requestAnimationFrame;
    window.requestAnimationFrame = (draw) => request((now) => {
      const start = performance.now();
      draw(now);
      frameTimes.push(performance.now() - start);
    });"""


def opened(page, text):
    page.open(link_of(native("solve", "-", "--max-pivots", 0, "--format", "worksheet", text=text)))


def frames_of(page, button):
    page.evaluate("frameTimes.length = 0")
    page.use(button)
    return page.evaluate("frameTimes")


def report(what, turns):
    print(f"{what:32}{statistics.median(map(max, turns)):15.0f}{statistics.median(map(sum, turns)):12.0f}")


def main():
    page = Page()
    page.call("Page.addScriptToEvaluateOnNewDocument", source=STOPWATCH)
    print(f"{'Medians of five, in ms':32}{'longest frame':>15}{'until rest':>12}")
    opened(page, dense_problem(20, 1))
    report("20 x 20: a pivot", [frames_of(page, "Next step") for _ in range(5)])
    for path in map(pathlib.Path, sys.argv[1:]):
        for button in "Run", "Skip to the end":
            turns = []
            for _ in range(5):
                page.evaluate("localStorage.clear()")
                opened(page, path.read_text())
                turns.append(frames_of(page, button))
                page.expect("step", "optimal")
            report(f"{path.stem}: {button}", turns)
    page.close()


if __name__ == "__main__":
    main()
