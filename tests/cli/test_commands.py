"""The commands, flags, exit codes and JSON fields that scripts rely on."""

import os
import resource
import signal
import subprocess
import unittest
from fractions import Fraction
from xml.etree import ElementTree

from harness import CLI, CliTest


def pivots(result):
    return [f"{step['entering']}:{step['leaving']}" for step in result["steps"] if step["entering"]]


def fractions(matrix):
    return [[Fraction(entry) for entry in row] for row in matrix]


class Solve(CliTest):
    def test_json_of_an_optimum(self):
        result = self.json("solve", self.example("primal-dual"))
        expected = {"version": 1, "status": "optimal", "objective": "13", "values": {"x1": "3", "x2": "2"},
                    "duals": {"c1": "1/2", "c2": "0", "c3": "1"}, "reduced_costs": {"x1": "0", "x2": "0"},
                    "pivots": 2, "unique": True}
        self.assertEqual({key: result[key] for key in expected}, expected)
        first, second, last = result["steps"]
        self.assertEqual((first["phase"], first["entering"], first["leaving"], first["degenerate"]),
                         (2, None, None, False))
        self.assertEqual(first["primal"]["rows"][0],
                         {"basic": "x3", "constant": "16", "terms": {"x1": "-4", "x2": "-2"}})
        self.assertEqual((second["candidates"], second["ratios"], second["ties"]),
                         (["x1", "x2"], {"x3": "4", "x4": "8", "x5": "5"}, ["x3"]))
        self.assertEqual(last["dual"]["objective"],
                         {"constant": "-13", "terms": {"y1": "-3", "y2": "-2", "y4": "-1"}})

    def test_certificates(self):
        farkas = self.json("solve", "-", text="max x\nup: x <= 1\ndown: x >= 2")["farkas"]
        self.assertEqual(Fraction(farkas["up"]), -Fraction(farkas["down"]))
        self.assertGreater(Fraction(farkas["up"]), 0)
        result = self.json("solve", self.example("unbounded"))
        self.assertEqual((result["status"], result["ray"]),
                         ("unbounded", {"x1": "1", "x2": "1", "x3": "0", "x4": "0"}))

    def test_named_pivots_run_through_phase_one(self):
        result = self.json("solve", self.example("phase-one"), "--pivots", "x0:x6,x3:x5,x1:x0,x6:x4")
        self.assertEqual(pivots(result)[:4], ["x0:x6", "x3:x5", "x1:x0", "x6:x4"])
        self.assertEqual([step["phase"] for step in result["steps"]][:7], [1, 1, 1, 1, 1, 2, 2])
        self.assertEqual(result["objective"], "125/4")

    def test_limits_bases_and_cycles(self):
        cube = self.example("klee-minty")
        result = self.json("solve", cube, "--max-pivots", 3, "--summary")
        self.assertEqual((result["status"], result["pivots"], "steps" in result), ("unfinished", 3, False))
        self.assertEqual(self.json("solve", cube, "--compare-rules")["rules"]["largest"]["pivots"], 7)
        result = self.json("solve", self.example("three-resources"), "--basis", "x3,x1,x5")
        self.assertEqual((result["pivots"], result["basis"]), (0, ["x3", "x1", "x5"]))
        beale = self.example("cycling-beale")
        result = self.json("solve", beale, "--on-cycle", "stop")
        self.assertEqual((result["status"], result["cycle"]), ("cycling", {"length": 6}))
        result = self.json("solve", beale)
        self.assertEqual((result["objective"], result["cycle"]), ("-5/4", {"length": 6}))

    def test_methods_and_symbols(self):
        diet = "min 2x1 + 3x2\nx1 + x2 >= 4\nx1 + 3x2 >= 6"
        self.assertEqual(pivots(self.json("solve", "-", "--method", "dual", text=diet)), ["x2:x4", "x1:x3"])
        begun = self.json("solve", "-", "--start", "big-m", text=diet)["steps"][1]["primal"]["objective"]
        self.assertEqual((begun["symbolic_constant"], begun["symbolic_terms"]["x2"]), ({"M": "-10"}, {"M": "4"}))
        steps = self.json("solve", self.example("degenerate"), "--pivots", "x4:x6", "--rule", "lexicographic")["steps"]
        self.assertEqual(steps[3]["primal"]["objective"]["symbolic_constant"], {"e2": "5"})
        for step in self.json("solve", self.example("phase-one"), "--method", "revised")["steps"]:
            b, lower, upper = (fractions(step["revised"][name]) for name in "BLU")
            self.assertEqual([[sum(p * q for p, q in zip(row, column)) for column in zip(*upper)] for row in lower], b)

    def test_export_takes_no_further_pivots(self):
        self.cli("solve", self.example("klee-minty"), "--max-pivots", 2, "--output", "work.pivot")
        self.assertEqual(self.json("export", "work.pivot")["pivots"], 2)
        self.assertEqual(self.json("solve", "work.pivot")["pivots"], 7)
        self.assertIn(r"\end{document}", self.cli("export", "work.pivot", "--format", "latex").stdout)


class Analyse(CliTest):
    def test_ranges_and_what_if(self):
        result = self.json("sensitivity", self.example("three-resources"))
        self.assertEqual(result["cost_ranges"], {"x1": ["9/2", "6"], "x2": ["-inf", "7"], "x3": ["5/2", "10/3"]})
        self.assertEqual(result["rhs_ranges"], {"c1": ["4", "16/3"], "c2": ["10", "inf"], "c3": ["15/2", "10"]})
        problem = self.example("post-optimal")
        result = self.json("sensitivity", problem, "--rhs", "c2=15", "--notation", "tableau")
        self.assertEqual((result["objective"], result["pivots"], pivots(result)), ("-19", 1, ["s2:s1"]))
        self.assertEqual(self.json("sensitivity", problem, "--cost", "x2=2")["objective"], "-3")
        self.assertEqual(self.json("sensitivity", problem, "--add-row", "x2 <= 4")["objective"], "-11")
        self.assertEqual(self.json("sensitivity", problem, "--coefficient", "c3:x1=3")["objective"], "-9")
        self.assertEqual(self.json("sensitivity", problem, "--add-variable", "v:-5:c3=1")["objective"], "-19")
        direction = self.json("sensitivity", problem, "--vary-rhs", "c2")["direction"]
        self.assertEqual([(piece["interval"], piece["slope"]) for piece in direction["curve"]["pieces"]],
                         [(["-10", "6"], "-1"), (["6", "inf"], "0")])
        self.assertIn("no optimal basis", self.cli("sensitivity", self.example("unbounded")).stderr)

    def test_dual_guess_and_relaxation(self):
        problem = self.example("primal-dual")
        result = self.json("solve", "-", text=self.cli("dual", problem).stdout)
        self.assertEqual((result["objective"], list(result["values"].values())), ("13", ["1/2", "0", "1"]))
        result = self.json("guess", problem, "--x", "1,1")
        self.assertEqual((result["feasible"], result["optimal"], result["gap"]), (True, False, "8"))
        self.assertEqual(self.json("relax", problem, "--row", "c1=0")["bound"], "15")
        self.assertEqual(self.json("relax", problem, "--row", "c1", "--best")["gap"], "0")


class Mistakes(CliTest):
    def test_each_exits_with_2_and_names_its_cause(self):
        problem = self.example("three-resources")
        for arguments, cause in [
            (["solve", "missing.txt"], "cannot open missing.txt"),
            (["solve", "."], "cannot read"),
            (["solve", problem, "--rule", "best"], "one of largest"),
            (["solve", problem, "--max-pivots", "-1"], "whole number"),
            (["solve", problem, "--pivots", "x1"], "entering:leaving"),
            (["solve", problem, "--pivots", "x9:x4"], 'no variable "x9"'),
            (["solve", problem, "--pivots", "x1:x4,x3:x5"], "coefficient 0"),
            (["solve", problem, "--basis", "x1,x3,x6"], "dependent"),
            (["solve", problem, "--basis", "x1"], "3 are needed"),
            (["solve", problem, "--output", problem], "would be lost"),
            (["sensitivity", problem, "--rhs", "wood=3"], "c1, c2, c3"),
            (["sensitivity", problem, "--cost", "x1=much"], "expected a number"),
            (["relax", problem, "--row", "c1=-1"], "π1 >= 0"),
            (["examples", "nothing"], "no example"),
            (["frobnicate"], "--help"),
        ]:
            with self.subTest(arguments):
                done = self.cli(*arguments, code=2)
                self.assertIn(cause, done.stderr)
                self.assertEqual(done.stdout, "")

    def test_a_newer_worksheet_is_not_overwritten(self):
        newer = '{"format": "pivotlab-worksheet", "version": 99}'
        (self.folder / "work.pivot").write_text(newer)
        self.assertIn("newer", self.cli("solve", self.example("allocation"), "-o", "work.pivot", code=2).stderr)
        self.assertEqual((self.folder / "work.pivot").read_text(), newer)

    def test_a_save_that_fails_or_is_killed_leaves_the_old_worksheet(self):
        self.cli("solve", self.example("allocation"), "-o", "work.pivot")
        before = (self.folder / "work.pivot").read_bytes()
        cube = self.example("klee-minty-9")

        def run_out_of_room(then):
            signal.signal(signal.SIGXFSZ, then)
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
            resource.setrlimit(resource.RLIMIT_FSIZE, (5000, 5000))

        done = self.cli("solve", cube, "-o", "work.pivot", code=2, preexec_fn=lambda: run_out_of_room(signal.SIG_IGN))
        self.assertIn("cannot write work.pivot", done.stderr)
        self.assertEqual(list(self.folder.glob(".*")), [])
        self.cli("solve", cube, "-o", "work.pivot", code=-signal.SIGXFSZ,
                 preexec_fn=lambda: run_out_of_room(signal.SIG_DFL))
        self.assertEqual((self.folder / "work.pivot").read_bytes(), before)

    def test_a_read_only_folder_leaves_the_old_worksheet(self):
        self.cli("solve", self.example("allocation"), "--max-pivots", 1, "-o", "work.pivot")
        before = (self.folder / "work.pivot").read_bytes()
        self.folder.chmod(0o555)
        self.addCleanup(self.folder.chmod, 0o755)
        # Root may write anywhere, until it gives that up.
        plain_user = ["setpriv", "--bounding-set", "-dac_override"] if os.getuid() == 0 else []
        done = subprocess.run([*plain_user, CLI, "solve", "work.pivot", "-o", "work.pivot"], cwd=self.folder,
                              capture_output=True, text=True)
        self.assertEqual(done.returncode, 2)
        self.assertIn("cannot write work.pivot: Permission denied", done.stderr)
        self.assertEqual((self.folder / "work.pivot").read_bytes(), before)

    def test_a_terminal_shows_progress_and_ctrl_c_leaves_no_file(self):
        cube = self.example("klee-minty-15")
        ours, theirs = os.openpty()
        process = subprocess.Popen([CLI, "solve", cube, "-o", "log.txt"], cwd=self.folder, stderr=theirs,
                                   preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
        os.close(theirs)
        shown = b""
        while b"Parts written" not in shown:
            shown += os.read(ours, 1000)
        self.assertEqual(len(list(self.folder.iterdir())), 2)
        process.send_signal(signal.SIGINT)
        self.assertEqual(process.wait(), -signal.SIGINT)
        os.close(ours)
        self.assertEqual([path.name for path in self.folder.iterdir()], [cube])


class Pictures(CliTest):
    PROBLEM = "max 3x + 2y\nx + y <= 4\nx + 3y <= 6\nx <= 3\nx, y >= 0\n"

    def test_plot_writes_svg_and_tikz(self):
        svg = ElementTree.fromstring(self.cli("plot", "-", text=self.PROBLEM).stdout)
        self.assertIn("(3,1)", "".join("".join(svg.itertext()).split()))
        self.assertIn("\\begin{tikzpicture}", self.cli("plot", "-", "--format", "tikz", text=self.PROBLEM).stdout)

    def test_both_approximate_methods_come_near_the_optimum(self):
        for method in "interior-point", "ellipsoid":
            last = self.json("approximate", "-", "--method", method, text=self.PROBLEM)["iterates"][-1]
            self.assertAlmostEqual(last["objective"], 11, places=5)


class LongRuns(CliTest):
    def test_a_small_change_of_a_huge_objective_is_told_as_a_change(self):
        for sense, told in ("max", "z rises by 3, to 1000000000000003."), ("min -", "z falls by 3, to -1000000000000003."):
            text = f"{sense} (2x + y)\nx <= 5e14\ny <= 3"
            self.assertIn(told, self.json("solve", "-", "--notation", "tableau", text=text)["steps"][2]["explanation"])

    def test_a_run_ends_at_its_limit_within_a_gigabyte_and_a_skip_goes_on(self):
        def cap():
            resource.setrlimit(resource.RLIMIT_AS, (1 << 30, 1 << 30))

        cube = self.cli("examples", "klee-minty-40").stdout
        stopped = self.cli("solve", "-", "--summary", text=cube, preexec_fn=cap)
        self.assertIn("Unfinished", stopped.stdout)
        self.assertIn("140,000 pivots", stopped.stdout)
        self.assertIn("--skip", stopped.stderr)
        skipped = self.json("solve", "-", "--summary", "--skip", text=cube)
        self.assertEqual((skipped["status"], skipped["skipped"]), ("optimal", True))
        self.assertEqual(skipped["objective"], cube.split("<=")[-1].split()[0])
        self.assertNotIn("skipped", self.json("solve", "-", "--summary", "--max-pivots", "3", text=cube))


class Program(CliTest):
    def test_help_and_version(self):
        self.assertRegex(self.cli("--version").stdout, r"pivotlab-cli \d+\.\d+")
        for command in [[], ["solve"], ["sensitivity"], ["export"], ["examples"]]:
            self.assertIn("Examples:", self.cli(*command, "--help").stdout)

    def test_it_links_no_graphics_library(self):
        libraries = subprocess.run(["ldd", CLI], capture_output=True, text=True, check=True).stdout
        self.assertNotRegex(libraries, "libGL|glfw|X11|cairo")


if __name__ == "__main__":
    unittest.main()
