"""An assignment in the real window, from the lecturer's file to the grader's report."""

import json
import subprocess
import unittest
import zipfile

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
        window.click("Save for handing in")
        window.area("your name")
        window.type("Ada\n")
        window.expect("message", "Hand in this file")

        report = self.screen.run(BIN / "pivotlab-cli", "check", "week.pivot", "--problem", "problem.txt", "--format", "json")
        work = json.loads(report)["worksheets"][0]
        self.assertEqual((work["name"], work["result"], work["mistakes"], work["hints"]), ("Ada", "corrected", 1, 1))
        self.assertEqual(work["first_wrong_step"]["kind"], "ratio-not-least")

        with zipfile.ZipFile(self.screen.home / "class.zip", "w") as archive:
            archive.write(self.screen.home / "week.pivot", "Ada_1_assignsubmission_file/week.pivot")
        (self.screen.home / "sheet.csv").write_text("Identifier,Full name,Status,Grade\nParticipant 1,Ada,,\nParticipant 2,Bo,,\n")
        window.click("menu File", "Mark a class…")
        window.choose_file("class.zip")
        window.click("Roster…")
        window.choose_file("sheet.csv")
        window.expect("class", "Missing: Bo")
        window.click("Fill the sheet…")
        window.choose_file("filled.csv")
        window.expect("message", "Marks put into")
        self.assertIn("Participant 1,Ada,,8.5\n", (self.screen.home / "filled.csv").read_text())
        window.click("Close", "menu File", "Show the class", "link 0")
        window.expect("prompt", "Step 1: The ratio of x5")

    def test_loose_hand_ins_are_marked_from_one_of_them(self):
        (self.screen.home / "in").mkdir()
        for seed in "ada", "bo":
            self.screen.run(BIN / "pivotlab-cli", "generate", "--seed", seed, "--name", seed.title(), "--output", f"in/{seed}.pivot")
        self.screen.run(BIN / "pivotlab-cli", "generate", "--seed", "ada", "--output", "issued.pivot")
        window = Window(self.screen)
        window.click("menu File", "Mark a class…")
        window.choose_file("in/ada.pivot")
        window.expect("class", "Ada")
        window.click("Assignment…")
        window.choose_file("../issued.pivot")
        window.expect("class", "Held to issued.pivot")
        self.assertNotIn("whose seed", window.text("class"))
        window.click("Mark its whole folder")
        window.expect("class", "Bo")
        window.expect("class", "Files whose seed is not in that assignment: 1.")

    def test_three_kinds_of_question_get_the_marks_that_a_terminal_gives(self):
        (self.screen.home / "problem.txt").write_text("max 3x1 + 2x2\n4x1 + 2x2 <= 16\nx1 + 2x2 <= 8\nx1 + x2 <= 5")
        cli = BIN / "pivotlab-cli"
        for name in "window.pivot", "terminal.pivot":
            self.screen.run(cli, "assign", "problem.txt", "--ask", "dual,solve,slackness", "--point", "3,2", "--points", 12,
                            "--per-mistake", 1, "--name", "Ada", "--output", name)
        dual = "16a + 8b + 5c; 4a + b + c >= 3; 2a + 2b + c >= 2"
        window = Window(self.screen, "window.pivot")
        window.type("max " + dual.replace("; ", "\n"))
        window.expect("account", "As understood")
        window.click("Check")
        window.expect("prompt", "The direction is wrong")
        window.key("ctrl+a")
        window.type("min " + dual)
        window.click("Check", "primal x1:x3", "primal x2:x5", "optimal")
        window.type("13\t3, 2\n")
        window.expect("prompt", "If it is optimal")
        window.type("1/2, 0, 1\n")
        window.expect("account", "Points: 11 of 12")
        window.click("Save for handing in")
        window.expect("message", "Saved")
        subprocess.run([cli, "practise", "terminal.pivot", "--output", "terminal.pivot"], cwd=self.screen.home, check=True, text=True,
                       input=f"max {dual}\nmin {dual}\nx1 x3\nx2 x5\noptimal 13; 3, 2\n1/2, 0, 1\n", capture_output=True)
        for work in json.loads(self.screen.run(cli, "check", "window.pivot", "terminal.pivot", "--format", "json"))["worksheets"]:
            self.assertEqual((work["result"], work["points"], work["first_wrong_step"]["kind"]), ("corrected", 11, "direction"))

    def test_double_clicks_cost_nothing_and_quitting_asks(self):
        (self.screen.home / "problem.txt").write_text("max x1 + x2\nx1 + 2x2 >= 2\n2x1 + x2 <= 8")
        self.screen.run(BIN / "pivotlab-cli", "assign", "problem.txt", "--output", "week.pivot")
        window = Window(self.screen, "week.pivot")
        for prompt, target in ("Begin Phase 1", "Begin Phase 1"), ("Click x0", "primal x0:x3"), ("infeasible", "primal x2:x0"):
            window.expect("prompt", prompt)
            window.do("mousemove", *window.centre(target), "click", "--repeat", 2, "--delay", 30, 1)
        window.expect("prompt", "End Phase 1")
        window.key("ctrl+q")
        self.screen.run("xdotool", "mousemove", *window.centre("Save and quit"), "click", 1)
        self.assertEqual(window.process.wait(60), 0)
        self.assertEqual(len(json.loads((self.screen.home / "week.pivot").read_text())["answers"]), 3)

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
