"""The main job in the real window: type, pivot, undo, branch, analyse, save, export."""

import json
import subprocess
import unittest

from driver import BIN, Screen, Window, WindowTest, wait_for

PHASE_ONE = "max 2x1 + 4x2 + x3\nx4 = 20 - x1 - x2 - x3\nx5 = -5 + 2x1 + x2 - x3\nx6 = -10 - x2 + x3"


class MainJob(WindowTest):
    def test_phase_one_by_clicking(self):
        window = Window(self.screen)
        window.type_problem(PHASE_ONE)
        window.expect("step", "not feasible")
        window.click("Next step", "primal x0:", "primal :x6")
        window.expect("step", "-x0 = -10")
        window.click("primal x3:x4")
        window.expect("account", "x5 allowed only 5/2")
        window.key("ctrl+z")
        window.click("primal x3:")
        window.expect("prompt", "x3 can rise to 5/2 before x5 reaches zero")
        window.click("primal :x5", "dual x1:x0")
        window.expect("step", "-x0 = 0")
        window.key("space")
        window.click("Tableau", "primal x2:x4")
        window.expect("step", "z = 125/4, optimal")

        window.key("ctrl+s")
        window.choose_file("work")
        window.expect("message", "Saved")
        steps = json.loads((self.screen.home / "work.pivot").read_text())["steps"]
        self.assertEqual([step["leaving"] for step in steps if step["from"] == 2], ["x4", "x5"])
        window.key("ctrl+e")
        window.click("format LaTeX", "Export…")
        window.choose_file("log.tex")
        window.expect("message", "Exported")
        self.assertIn(r"z = \frac{125}{4}", (self.screen.home / "log.tex").read_text())

        window.key("Left", "ctrl+s")
        wait_for(lambda: json.loads((self.screen.home / "work.pivot").read_text())["current"] == 6, "a save in place")

    def test_keys_alone_and_a_kill(self):
        window = Window(self.screen)
        window.key("Down", "Return", "Return")
        window.expect("step", "z = 12")
        window.key("Prior")
        window.expect("step", "z = 0")
        window.key("Next")
        autosave = self.screen.home / ".local/state/pivotlab/autosave-1.json"
        wait_for(lambda: autosave.exists() and r'current\": 1' in autosave.read_text(), "the autosave")
        window.kill()
        Window(self.screen).expect("step", "z = 12")

    def test_a_long_history_is_autosaved_in_parts(self):
        home = self.screen.home
        cube = subprocess.check_output([BIN / "pivotlab-cli", "examples", "klee-minty-13"])
        subprocess.run([BIN / "pivotlab-cli", "solve", "-", "-o", home / "cube.pivot"], input=cube, check=True)
        window = Window(self.screen)
        window.key("ctrl+o")
        window.choose_file("cube.pivot")
        window.expect("step", "step 8191")
        folder = home / ".local/state/pivotlab"
        wait_for(lambda: len(list(folder.glob("autosave*.part"))) >= 7, "the parts of the autosave")
        written = {path: path.stat().st_mtime_ns for path in folder.glob("autosave*.part")}
        window.key("Prior")
        autosave = folder / "autosave-1.json"
        wait_for(lambda: autosave.exists() and r'current\": 8190' in autosave.read_text(), "the autosave")
        self.assertEqual({path: path.stat().st_mtime_ns for path in written}, written)
        window.kill()
        window = Window(self.screen)
        window.expect("step", "step 8190")
        window.click("Skip to the end")
        window.expect("account", "Steps were skipped")
        window.key("ctrl+w")
        window.click("Close without saving")
        wait_for(lambda: not list(folder.glob("autosave*.part")), "the parts to be removed")

    def test_quitting_waits_for_an_export(self):
        (self.screen.home / "cube.txt").write_bytes(subprocess.check_output([BIN / "pivotlab-cli", "examples", "klee-minty-12"]))
        window = Window(self.screen, "cube.txt")
        window.click("Run")
        window.expect("step", "optimal")
        window.click("Export", "format Text", "Export…")
        window.area("file name")
        window.key("ctrl+a")
        window.type("log.txt")
        self.screen.run("xdotool", "key", "Return")
        wait_for(lambda: [*self.screen.home.glob(".pivotlab-*.part"), *self.screen.home.glob("log.txt")], "the export")
        wait_for(lambda: window.process.poll() is not None or self.screen.run("xdotool", "key", "ctrl+q"), "the end")
        self.assertIn("Pivots taken: 4095", (self.screen.home / "log.txt").read_text()[-200:])

    def test_the_switch_between_the_modes(self):
        window = Window(self.screen)
        window.click("Practise")
        window.area("Type each dictionary")
        window.click("Explore", "Run")
        window.expect("step", "optimal")

    def test_two_windows_keep_their_own_autosaves(self):
        def is_kept(slot, step):
            path = self.screen.home / f".local/state/pivotlab/autosave-{slot}.json"
            return path.exists() and rf'current\": {step}' in path.read_text()

        first = Window(self.screen)
        first.key("space")
        wait_for(lambda: is_kept(1, 1), "the first autosave")
        second = Window(self.screen)
        second.key("space", "space")
        wait_for(lambda: is_kept(2, 2), "the second autosave")
        self.assertTrue(is_kept(1, 1))

    def test_quitting_keeps_the_work(self):
        window = Window(self.screen)
        self.screen.run("xdotool", "key", "space", "ctrl+q")
        self.assertEqual(window.process.wait(), 0)
        Window(self.screen).expect("step", "z = 12")

    def test_a_copied_link_opens_at_its_step(self):
        window = Window(self.screen)
        window.key("space")
        window.click("menu File", "Copy link")
        window.key("ctrl+n", "ctrl+v")
        window.expect("step", "z = 12")
        Window(self.screen, "page.html#pivot=eyJ.0000").expect("message", "link is damaged")

    def test_an_error_has_a_fix_and_the_grid_edits(self):
        window = Window(self.screen)
        window.type_problem("max 3x + 2y\nx + y 4")
        window.expect("error", "Line 2, column 7")
        window.click("Insert <=", "Grid", "cost y")
        window.type("7/2\n")
        window.click("Run")
        window.expect("step", "z = 14, optimal")

    def test_the_slider_leaves_the_range_and_a_dual_pivot_follows(self):
        window = Window(self.screen)
        window.click("menu Examples", "Gallery…", "After the optimum", "Run", "Sensitivity", "sensitivity row c2")
        window.expect("sensitivity", "-10 <= δ <= 6")
        _, top, right, bottom = window.area("slider")
        window.drag(window.centre("slider"), (round(right) - 2, round((top + bottom) / 2)))
        window.expect("prompt", "Outside the range: x3 = -")
        window.click("Re-optimise by hand", "primal :x3", "primal x4:")
        window.expect("step", "z = -19, optimal")

    def test_variants_and_duality(self):
        window = Window(self.screen)
        window.click("menu Examples", "Gallery…", "The Klee-Minty cube", "menu Method", "Compare rules")
        window.expect("comparison", "largest-coefficient rule 7")
        window.click("Close", "menu Method", "Go to a basis…")
        window.type("x3, x6, x4\n")
        window.expect("refusal", "dependent")
        window.key("Escape")
        window.click("Matrix", "LU factors")
        window.expect("matrix", "spike")
        window.click("Duality", "Lagrangian", "relax c3", "Best multipliers")
        window.expect("duality", "the gap is closed")

    def test_values_copied_from_the_pairs_prove_the_optimum(self):
        window = Window(self.screen)
        window.type_problem("min 2x1 + 3x2\nx1 + x2 >= 4\nx1 <= 3")
        window.click("Run", "Duality", "Pairs")
        window.expect("duality", "π2 = -y4 = -1")
        window.click("Check a guess", "guess x")
        window.type("3, 1")
        window.click("guess y")
        window.type("y3 = 3, y4 = 1")
        window.expect("duality", "Your multipliers prove the point optimal")
        window.click("Geometry")
        window.expect("geometry", "Optimal: z = 9")

    def test_a_phone_sized_window_by_clicks_alone(self):
        screen = Screen((360, 640))
        self.addCleanup(screen.close)
        window = Window(screen)
        window.click("choose x1", "choose x3", "Run")
        window.expect("step", "z = 13, optimal")
        window.click("History", "history 1")
        window.expect("step", "z = 12")
        window.click("Problem")
        window.type_problem("max 2x\nx <= 4")
        window.click("Run", "pages", "Simplex")
        window.expect("geometry", "Optimal: z = 8")
        self.assertEqual(window.read()["clipped"], [])

    def test_a_damaged_worksheet_is_left_alone(self):
        damaged = self.screen.home / "work.pivot"
        damaged.write_text('{"format": "pivotlab-worksheet", "vers')
        window = Window(self.screen, "work.pivot")
        window.expect("message", "cut off")
        window.key("ctrl+s")
        window.choose_file("work.pivot")
        window.click("Replace##file")
        window.expect("message", "left as it is, because")
        self.assertTrue(damaged.read_text().endswith("vers"))

    def test_a_text_with_two_readings_and_a_name_with_no_font(self):
        (self.screen.home / "two.txt").write_text("MAX 2X + Y\nST\nx + Y < 4\nX < 1\nEND")
        window = Window(self.screen, "two.txt")
        window.click("Run")
        window.expect("step", "z = 5, optimal")
        window.click("Read as CPLEX LP", "Run")
        window.expect("step", "z = 6, optimal")
        (self.screen.home / "odd.txt").write_text('max "\u0378" + Größe\n3"\u0378" + 3 Größe <= 1', encoding="utf-8")
        window.key("ctrl+o")
        window.choose_file("odd.txt")
        window.expect("fonts", "U+0378")
        window.click("Run", "Export", "format CSV", "Export…")
        window.choose_file("log")
        window.expect("message", "Exported")
        self.assertRegex((self.screen.home / "log.csv").read_text(encoding="utf-8"), '(?s)^\ufeff.*=""1/3""')

    def test_without_a_display_it_points_to_the_command_line(self):
        done = subprocess.run([BIN / "pivotlab"], env={**self.screen.env, "DISPLAY": ""}, capture_output=True, text=True)
        self.assertEqual(done.returncode, 2)
        self.assertIn("pivotlab-cli", done.stderr)


if __name__ == "__main__":
    unittest.main()
