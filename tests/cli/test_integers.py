"""Integer programs on the command line, and mixed ones against glpsol."""

import random
import re
import subprocess
import unittest
from fractions import Fraction

from harness import CliTest

ROUNDING = "max 5x1 + 8x2; x1 + x2 <= 6; 5x1 + 9x2 <= 45; x1, x2 integer"


def mixed_problem(seed):
    dice = random.Random(seed)
    names = [f"x{j}" for j in range(1, dice.randint(3, 5))]

    def terms():
        return " ".join(f"{dice.randint(-4, 9):+} {name}" for name in names)
    rows = [f"{terms()} {dice.choice(['<=', '<=', '<=', '>=', '='])} {dice.randint(1, 25)}" for _ in range(dice.randint(1, 3))]
    bounds = [f"{dice.choice([0, 0, -3])} <= {name} <= {dice.randint(1, 8)}" for name in names]
    integers = dice.sample(names, dice.randint(1, len(names) - 1))
    return "\n".join([f"{dice.choice(['max', 'min'])} {terms()}", *rows, "bounds", *bounds, ", ".join(integers) + " integer"])


class Integers(CliTest):
    def test_mixed_problems_agree_with_glpsol(self):
        finished = 0
        for seed in range(150):
            text = mixed_problem(seed)
            self.cli("convert", "-", "--to", "cplex", "--output", "p.lp", text=text)
            subprocess.run(["glpsol", "--lp", "p.lp", "-o", "solution"], cwd=self.folder, capture_output=True, check=True)
            solution = (self.folder / "solution").read_text()
            for method in "branch", "cuts":
                with self.subTest(text, method=method):
                    result = self.json("solve", "-", "--integer", method, "--summary", text=text)
                    if method == "cuts" and result["status"] == "unfinished":
                        continue
                    finished += 1
                    self.assertEqual(result["status"], "optimal" if "INTEGER OPTIMAL" in solution else "infeasible")
                    if result["status"] == "optimal":
                        value = float(re.search(r"Objective:.*= (\S+)", solution)[1])
                        self.assertAlmostEqual(float(Fraction(result["objective"])), value, 5)
        self.assertGreater(finished, 280)

    def test_the_proof_of_a_relaxation_does_not_claim_the_integer_problem(self):
        log = " ".join(self.cli("solve", "-", text=ROUNDING).stdout.split())
        self.assertIn("checked against the relaxation:", log)
        self.assertNotIn("as stated", log)

    def test_the_relaxation_is_solved_unless_asked(self):
        self.assertIn("relaxation", self.cli("solve", "-", text=ROUNDING).stderr)
        self.assertEqual(self.json("solve", "-", text=ROUNDING)["objective"], "165/4")
        self.assertNotIn("relaxation", self.cli("solve", "-", "--integer", "branch", text=ROUNDING).stderr)
        result = self.json("solve", "-", "--integer", "branch", text=ROUNDING)
        self.assertEqual((result["objective"], result["values"], len(result["nodes"])), ("40", {"x1": "0", "x2": "5"}, 7))

    def test_a_limit_on_nodes_ends_with_the_incumbent_and_the_bound(self):
        result = self.json("solve", "-", "--integer", "branch", "--max-nodes", 3, text=ROUNDING)
        self.assertEqual((result["status"], result["incumbent"]["objective"], result["bound"]), ("unfinished", "39", "41"))

    def test_other_languages_declare_integers(self):
        for text in ("max: 5x + 8y; c1: x + y <= 6; c2: 5x + 9y <= 45; int x, y;",
                     "MAX 5X + 8Y ST X + Y < 6 5X + 9Y < 45 END\nGIN X\nGIN Y",
                     "MAX = 5*X + 8*Y; X + Y <= 6; 5*X + 9*Y <= 45; @GIN(X); @GIN(Y);",
                     "var x >= 0, integer; var y integer >= 0; maximize z: 5*x + 8*y; s.t. a: x + y <= 6; s.t. b: 5*x + 9*y <= 45;",
                     "intlinprog([-5 -8], 1:2, [1 1; 5 9], [6; 45], [], [], [0 0])",
                     "linprog([-5, -8], A_ub=[[1, 1], [5, 9]], b_ub=[6, 45], integrality=1)"):
            with self.subTest(text):
                self.assertEqual(self.json("solve", "-", "--integer", "branch", text=text)["objective"].lstrip("-"), "40")

    def test_other_commands_take_a_saved_search_for_its_stated_problem(self):
        for method in "branch", "cuts":
            self.cli("solve", "-", "--integer", method, "--output", "tree.pivot", text=ROUNDING)
            self.assertEqual(self.json("sensitivity", "tree.pivot", "--rhs", "c2=54")["objective"], "48")
            for command in ["convert", "--to", "text"], ["dual"], ["guess", "--x", "3,3"], ["relax", "--row", "c1"]:
                self.assertEqual(self.cli(*command, "tree.pivot").stdout, self.cli(*command, "-", text=ROUNDING).stdout)
            self.assertEqual(self.json("sensitivity", "tree.pivot")["duals"], {"c1": "5/4", "c2": "3/4"})

    def test_a_saved_search_is_exported_with_its_tree(self):
        self.cli("solve", "-", "--integer", "branch", "--output", "tree.pivot", text=ROUNDING)
        self.assertEqual(self.json("export", "tree.pivot")["objective"], "40")
        self.assertIn("infeasible", self.cli("plot", "tree.pivot", "--tree").stdout)
        self.cli("solve", "-", "--integer", "cuts", "--output", "cuts.pivot", text=ROUNDING)
        for name in "tree", "cuts":
            for kind in "latex", "beamer":
                self.cli("export", name + ".pivot", "--format", kind, "--output", "log.tex")
                done = subprocess.run(["pdflatex", "-halt-on-error", "log.tex"], cwd=self.folder, capture_output=True, text=True)
                self.assertEqual(done.returncode, 0, done.stdout[-500:])


if __name__ == "__main__":
    unittest.main()
