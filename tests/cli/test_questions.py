"""Questions from the command line: setting them, answering them on a terminal, and printing them."""

import json
import unittest

from harness import CliTest

PROBLEM = "min 2x1 + 3x2\nx1 + x2 >= 4\nx1 - x2 <= 2\nx1 >= 0\nx2 free"
DUAL = "max 4u + 2v; u + v <= 2; u - v = 3; u >= 0; v <= 0"


class Questions(CliTest):
    def setUp(self):
        super().setUp()
        (self.folder / "p.txt").write_text(PROBLEM)

    def test_the_terminal_reports_each_answer_and_can_go_on_later(self):
        self.cli("assign", "p.txt", "--ask", "dual,slackness", "--point", "3,1", "--hints", 0, "-o", "issued.pivot")
        lines = ["max 4u +", "hint", DUAL.replace("v <= 0", "v >= 0"), DUAL]
        report = self.json("practise", "issued.pivot", "-o", "work.pivot", text="\n".join(lines))
        self.assertFalse(report["finished"])
        self.assertEqual([(one["question"], one["judgement"], one.get("kind")) for one in report["answers"]],
                         [("dual", "unreadable", None), ("dual", "wrong", "sign-of-variable"), ("dual", "right", None)])
        self.assertNotIn("<=", report["answers"][1]["why"])
        self.assertEqual(self.json("check", "work.pivot", "--problem", "issued.pivot", code=1)["worksheets"][0]["points"], 4)
        self.cli("practise", "issued.pivot", "-o", "work.pivot", code=2)
        self.assertTrue(self.json("practise", "work.pivot", "-o", "work.pivot", text="5/2, -1/2")["finished"])
        self.assertEqual(self.json("check", "work.pivot", "--problem", "issued.pivot")["worksheets"][0]["points"], 9)
        self.cli("assign", "p.txt", "--ask", "dual", "-o", "other.pivot")
        self.assertEqual(self.json("check", "work.pivot", "--problem", "other.pivot", code=1)["worksheets"][0]["result"],
                         "other-problem")

    def test_only_files_with_questions_have_a_new_version(self):
        for ask, version in ("solve", 1), ("ranges", 3):
            self.assertEqual(json.loads(self.cli("assign", "p.txt", "--ask", ask).stdout)["version"], version)

    def test_an_exam_and_its_key_are_one_command(self):
        kinds = "standard-form,dual,solve,slackness,prices,ranges,reoptimise,matrix,graphical"
        self.cli("assign", "p.txt", "--ask", kinds, "--sheet", "exam.txt", "--key", "key.txt")
        exam, key = ((self.folder / name).read_text(encoding="utf-8") for name in ("exam.txt", "key.txt"))
        for text, solutions in (exam, 0), (key, 8):
            self.assertEqual((text.count("Question "), text.count("Solution")), (9, solutions))
        self.assertIn("5/2, -1/2", key)

    def test_a_model_is_not_given_away(self):
        self.cli("assign", "p.txt", "--ask", "model", "--story", "Two foods & <b>.", "-o", "m.pivot")
        for told in self.cli("export", "m.pivot").stdout, self.cli("export", "m.pivot", "--blank").stdout, self.cli("practise",
                                                                                                                    "m.pivot").stdout:
            self.assertIn("Two foods", told)
            self.assertNotIn(">=", told)

    def test_a_question_that_does_not_suit_is_refused(self):
        for arguments, cause in [(["assign", "p.txt", "--ask", "model"], "needs a story"),
                                 (["assign", "p.txt", "--point", "1,2"], "add slackness"),
                                 (["assign", "p.txt", "--ask", "duel"], "standard-form"),
                                 (["assign", "p.txt", "--ask", "ranges", "--ranges-of", "c9"], "c1, c2"),
                                 (["assign", self.example("unbounded"), "--ask", "prices"], "is unbounded"),
                                 (["generate", "--seed", 1, "--columns", 3, "--ask", "graphical"], "two variables")]:
            self.assertIn(cause, self.cli(*arguments, code=2).stderr)

    def test_a_generated_problem_suits_the_dual(self):
        for seed in range(10):
            text = self.cli("generate", "--seed", seed, "--ask", "dual").stdout
            for part in "<=", " = ", "free":
                self.assertIn(part, text)


if __name__ == "__main__":
    unittest.main()
