"""The browser build by touch alone, upright and sideways. A keyboard is imitated by taking its height from the window."""

import unittest

from browser import PHASE_ONE, PROBLEM, SIDEWAYS, UPRIGHT, BrowserTest, link_of, native

KEYBOARD_HEIGHTS = {UPRIGHT: 300, SIDEWAYS: 190}


def tap_key(page, selector):
    key = page.element("#keypad " + selector).rect
    page.tap((key["x"] + key["width"] / 2, key["y"] + key["height"] / 2))


class Phones(BrowserTest):
    def phone(self, size, worksheet):
        page = self.start(size, 2, touch=True)
        page.open(link_of(worksheet))
        return page

    def assert_in_view(self, page, name):
        _, top, _, bottom = page.area(name)
        self.assertTrue(0 <= top and bottom <= page.element("#keypad").rect["y"], f"{name} is at {top} to {bottom}")

    def test_a_phase_one_assignment(self):
        for size in UPRIGHT, SIDEWAYS:
            with self.subTest(size):
                page = self.phone(size, native("assign", "-", text=PHASE_ONE))
                page.tap("Begin Phase 1", "choose x0", "choose x3", "primal x2:x0", "End Phase 1", "choose x3", "choose x2")
                page.expect("prompt", "x2 sets no limit")
                page.tap("primal x3:x4", "optimal", "value")
                page.write("8")
                page.tap("point")
                page.write("0")
                tap_key(page, "[aria-label=comma]")
                page.write("8")
                tap_key(page, "#enter")
                page.tap("Save for handing in")
                self.assertEqual(page.focused(), "your name")
                page.write("Zoë")
                page.tap("Save##hand in")
                work = self.check(page.downloaded("*.pivot"))
                self.assertEqual((work["name"], work["result"], work["mistakes"], work["points"]), ("Zoë", "corrected", 1, 9))

    def test_a_typed_entry_and_its_field_stay_above_the_keyboard(self):
        for size in UPRIGHT, SIDEWAYS:
            with self.subTest(size):
                page = self.phone(size, native("assign", "-", "--type-dictionaries", text=PROBLEM))
                page.tap("primal x1:x3", "entry")
                self.assertEqual(page.evaluate("document.activeElement.inputMode"), "decimal")
                page.resize((size[0], size[1] - KEYBOARD_HEIGHTS[size]))
                # z = 12 - 3/4 x3 + 1/2 x2, and then the rows of x1, x4 and x5.
                for entry in "4 -1/4 -1/2 4 1/4 -3/2 1 1/4 -1/2 12 -3/4 1/2".split():
                    self.assertEqual(page.focused(), "entry")
                    self.assert_in_view(page, "entry")
                    self.assert_in_view(page, "cursor")
                    for sign in entry:
                        page.write(sign) if sign.isdigit() else tap_key(page, f"[data-types='{sign}']")
                    tap_key(page, "#enter")
                    page.expect("prompt", "Right")
                self.assertFalse(page.element("#keypad").is_displayed())

    def test_a_problem_is_composed_in_the_editor(self):
        page = self.phone(UPRIGHT, native("solve", "-", "--max-pivots", 0, "--format", "worksheet", text=PROBLEM))
        page.tap("Problem", "editor")
        page.evaluate("document.activeElement.select()")
        page.write("max 2")
        for text in "c", "ca", "caf":
            page.call("Input.imeSetComposition", text=text, selectionStart=len(text), selectionEnd=len(text))
            page.read()
        page.write("café")
        page.write("\ncafé <= 21")
        page.tap("Problem", "Next step")
        page.expect("step", "z = 42")

    def test_one_finger_scrolls_with_momentum_and_two_zoom_the_picture(self):
        page = self.phone(SIDEWAYS, native("solve", "-", "--format", "worksheet", text=PROBLEM))
        page.tap("Menu", "menu File")

        def travel(rests):
            page.swipe((400, 100), 2000)
            before = page.element("[data-id='page Open…']").rect["y"]
            page.swipe((400, 300), -60, rests)
            return before - page.element("[data-id='page Open…']").rect["y"]
        self.assertAlmostEqual(travel(rests=True), 55, delta=10)
        self.assertGreater(travel(rests=False), 150)
        page.call("Emulation.setEmulatedMedia", features=[{"name": "prefers-reduced-motion", "value": "reduce"}])
        self.assertAlmostEqual(travel(rests=False), 55, delta=10)

        page.resize(UPRIGHT)
        page.tap("pages", "Simplex")
        x, y = page.centre("picture")
        line = page.area("level line")
        page.fingers(*[[(x - 20 - 10 * k, y), (x + 20 + 10 * k, y)] for k in range(7)])
        self.assertNotEqual(page.area("level line"), line)
        self.assertEqual(page.evaluate("visualViewport.scale"), 1)


if __name__ == "__main__":
    unittest.main()
