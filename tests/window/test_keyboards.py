"""Keyboards: every field that the program focuses, and the shortcuts under other layouts."""

import json
import unittest

from driver import Window, WindowTest, wait_for
from layouts import LAYOUTS, Keys


class FocusedFields(WindowTest):
    """The text is sent in one burst with the key or the click that opens its field, as a quick typist would."""

    def burst(self, window, first, text):
        # GLFW takes two presses of a key in one millisecond for one.
        window.do(*first, "type", "--delay", 4, "--", text.replace("\n", "\r"))

    def click_and_type(self, window, name, text):
        self.burst(window, ["mousemove", *window.centre(name), "click", 1], text)

    def test_the_editor_and_the_file_names(self):
        window = Window(self.screen)
        self.burst(window, ["key", "F2", "ctrl+a"], "max 7x\nx <= 3")
        window.key("Escape", "space")
        window.expect("step", "z = 21")
        (self.screen.home / "week").mkdir()
        # Entering a folder gives the field the keyboard again.
        self.burst(window, ["key", "ctrl+s", "ctrl+a"], "week\nfirst\n")
        window.expect("message", "week/first.pivot")
        window.key("ctrl+w")
        self.burst(window, ["key", "ctrl+o"], "first.pivot\n")
        window.expect("step", "z = 21")

    def test_the_basis(self):
        window = Window(self.screen)
        window.click("menu Method")
        self.click_and_type(window, "Go to a basis…", "x1, x2, x4\n")
        window.expect("step", "z = 13")

    def test_the_answers_of_an_exercise(self):
        (self.screen.home / "problem.txt").write_text("max 3x1\n2x1 <= 8")
        window = Window(self.screen, "problem.txt", "--practise")
        window.click("Type each dictionary", "Ask for ranges")
        # x1 = 4 - 1/2 x2 and z = 12 - 3/2 x2.
        self.click_and_type(window, "primal x1:x2", "4\n-1/2\t12\n-3/2\n")
        self.click_and_type(window, "optimal", "12\t4\n0\tinf\n0\tinf\n")
        window.expect("account", "Mistakes: 0")


class Layouts(WindowTest):
    def zoom(self, window):
        return round(window.read()["scale"] * 100)

    def test_the_shortcuts(self):
        window = Window(self.screen)
        for layout in LAYOUTS:
            with self.subTest(layout.name):
                keys = Keys(self.screen, layout, window.do)
                for sign, zoom in ("+", 110), ("+", 120), ("-", 110), ("0", 100):
                    keys.command(sign)
                    wait_for(lambda: self.zoom(window) == zoom, f"a zoom of {zoom} after {sign}")
                keys.command("n")
                window.key("F2")
                keys.command("a")
                keys.command("c")
                window.key("Escape")
                keys.command("w")
                keys.command("v")
                keys.press("r")
                window.expect("step", "z = 4")
                keys.command("z")
                window.expect("step", "z = 0")
                keys.command("y")
                window.expect("step", "z = 4")
                for letter, shown in ("e", "Export…"), ("s", "Save##file"), ("o", "Open##file"):
                    keys.command(letter)
                    window.area(shown)
                    window.key("Escape")

    def test_a_key_that_only_stands_where_a_shortcut_would_does_nothing(self):
        window = Window(self.screen)
        # On a Hungarian keyboard ü and ó are at the places of the US minus and plus.
        Keys(self.screen, LAYOUTS[3], window.do)
        for code in 20, 21:
            window.key(f"ctrl+{code}")
            self.assertEqual(self.zoom(window), 100)

    def test_dead_keys(self):
        window = Window(self.screen)
        window.click("note")
        for layout in LAYOUTS:
            Keys(self.screen, layout, window.do).type_accented()
        window.key("Escape")
        autosave = self.screen.home / ".local/state/pivotlab/autosave-1.json"

        def notes():
            if not autosave.exists():
                return []
            worksheet = json.loads(json.loads(autosave.read_text())["desks"][0]["worksheet"])
            return [note["text"] for note in worksheet.get("notes", [])]

        wait_for(lambda: notes() == ["".join(layout.accented for layout in LAYOUTS)], lambda: f"the note; {notes()}")


if __name__ == "__main__":
    unittest.main()
