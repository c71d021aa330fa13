"""An assignment in the real window, from the lecturer's file to the grader's report."""

import json
import subprocess
import unittest

from driver import BIN, Window, WindowTest


class Homework(WindowTest):
    def test_an_assignment_with_one_mistake(self):
        (self.screen.home / "problem.txt").write_text("max 3x1 + 2x2\n4x1 + 2x2 <= 16\nx1 + 2x2 <= 8\nx1 + x2 <= 5")
        self.screen.run(BIN / "pivotlab-cli", "assign", "problem.txt", "--output", "week.pivot")
        window = Window(self.screen, "week.pivot")
        self.assertNotIn("Sensitivity", window.read()["areas"])
        window.key("space")
        window.expect("message", "the pivots are yours")
        window.click("primal x1:", "primal :x5")
        window.expect("prompt", "x3 would turn negative")
        window.click("primal x1:x3", "Hint")
        window.expect("prompt", "Hint:")
        window.click("primal x2:x5", "optimal")
        window.type("13\t3, 2\n")
        window.expect("account", "Mistakes: 1. Hints: 1.")
        window.key("ctrl+s")
        window.expect("message", "Saved")

        report = self.screen.run(BIN / "pivotlab-cli", "check", "week.pivot", "--problem", "problem.txt", "--format", "json")
        work = json.loads(report)["worksheets"][0]
        self.assertEqual((work["result"], work["mistakes"], work["hints"]), ("corrected", 1, 1))
        self.assertEqual(work["first_wrong_step"]["kind"], "ratio-not-least")

    def test_typing_the_next_dictionary(self):
        window = Window(self.screen, "--practise")
        window.click("Type each dictionary", "primal x1:x3")
        window.type("16\t")
        window.expect("prompt", "not divided")
        for entry in ["4\t", "-1/4\n", "-2/4\t"]:
            window.type(entry)
        window.expect("prompt", "Right. The constant in the row of x4")

    def test_generating_for_a_class(self):
        window = Window(self.screen)
        window.click("menu File", "Generate exercises…", "One for each student", "class list")
        window.type("7, Ada\n8")
        window.click("Write the assignments and keys…")
        window.choose_file("week")
        window.expect("message", "The assignments are in")
        done = subprocess.run([BIN / "pivotlab-cli", "check", self.screen.home / "week/7.pivot"], capture_output=True, text=True)
        self.assertRegex(done.stdout, r"Ada +7 +unfinished +yes")


if __name__ == "__main__":
    unittest.main()
