"""The picture and the lecture, in the real window."""

import json
import unittest

from driver import BIN, Screen, Window, WindowTest


class Lecture(WindowTest):
    def test_pivoting_by_clicking_a_vertex(self):
        window = Window(self.screen)
        window.click("Geometry", "vertex x2")
        window.expect("geometry", "x2 enters and rises to 4")
        x, y = window.centre("level line")
        window.drag((x, y), (x + 60, y - 60))
        self.assertNotEqual(window.text("level"), "")
        window.click("Ellipsoid", "To the end", "Round to a vertex")
        window.expect("step", "z = 13, optimal")

    def test_presenting_to_the_end_with_page_down_alone(self):
        window = Window(self.screen, "--present")
        window.expect("slide", "max 3x1 + 2x2")
        window.key(*["Next"] * 5)
        for said in ["Which variables can improve", "x1 or x2 can", "x1 enters", "Each ratio", "x3 leaves",
                     "z rises from 0 to 12", "Only x2 can", "x2 enters", "Each ratio", "x5 leaves"]:
            window.expect("sentence", said)
            window.key("Next")
        window.expect("sentence", "Optimal: z = 13")
        window.key("Next", "Next", "Next")
        window.expect("slide", "1/2(c1) + (c3)")

    def test_a_pinned_what_if_is_saved_and_presented(self):
        window = Window(self.screen)
        window.click("Run", "Sensitivity", "sensitivity row c3", "value")
        window.type("6\n")
        window.click("Pin", "Ranges")
        window.key("ctrl+s")
        window.choose_file("lecture")
        window.expect("message", "Saved")
        window = Window(self.screen, "lecture.pivot")
        window.click("pin 1")
        window.key("F5")
        window.expect("sentence", "What if the right-hand side of c3 becomes 6?")

    def test_branching_and_cutting_by_clicks(self):
        (self.screen.home / "p.txt").write_text("max 5x1 + 8x2; x1 + x2 <= 6; 5x1 + 9x2 <= 45; x1, x2 integer")
        window = Window(self.screen, "p.txt")
        window.click("Run", "primal :x2", "Next step", "Next step")
        window.expect("prompt", "z = 39")
        window.expect("prompt", "165/4")
        window.click("Next step", "integer method", "Gomory's cuts", "primal :x1")
        window.expect("account", "The cut")
        window.click("Run")
        window.expect("prompt", "Integer optimum: z = 40")
        window.click("Integers")
        window.expect("prompt", "Click a node")

    def test_a_lecture_begins_with_its_first_file(self):
        for name, cost in ("a.txt", 5), ("b.txt", 7):
            (self.screen.home / name).write_text(f"max {cost}x\nx <= 1")
        self.assertTrue(Window(self.screen, "a.txt", "b.txt", "--present").read()["title"].startswith("a.txt"))

    def test_a_suggestion_from_the_room_and_back(self):
        window = Window(self.screen, "--present")
        window.key(*["Next"] * 5)
        window.click("primal x2:")
        window.key("Next", "Next", "Next")
        window.expect("sentence", "z rises from 0 to 8")
        window.key("b", "Next", "Next")
        window.expect("sentence", "x1 enters")

    def test_a_qr_code_on_a_projector_opens_the_present_step(self):
        projector = Screen((1024, 768))
        self.addCleanup(projector.close)
        window = Window(projector)
        window.key("space", "F5", "q")
        window.area("address")
        window.type("example.org\n")
        window.key("ctrl+a")
        window.type("https://example.org/lp/\n")
        window.expect("sentence", "Scan this")
        # As from the back row: the whole screen is 200 dots wide.
        window.screenshot("hall.png")
        projector.run("convert", "hall.png", "-resize", 200, "-resize", 800, "far.png")
        link = projector.run("zbarimg", "--quiet", "--raw", "--nodbus", "far.png").strip()
        self.assertTrue(link.startswith("https://example.org/lp/#pivot="))
        self.assertEqual(json.loads(projector.run(BIN / "pivotlab-cli", "export", link, "--format", "json"))["basis"],
                         ["x1", "x4", "x5"])
        window.key("Next")
        window.expect("slide title", "x1 in")


if __name__ == "__main__":
    unittest.main()
