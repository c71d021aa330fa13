"""The browser build as a screen reader and a keyboard meet it."""

import json
import pathlib
import re
import unittest

from browser import NODE, PHASE_ONE, PROBLEM, UPRIGHT, BrowserTest, Keys, link_of, native, wait_for

ROOT = pathlib.Path(__file__).resolve().parents[2]
SOLVED = native("solve", "-", "--format", "worksheet", text="min 2x1 + 3x2\nx1 + x2 >= 4\nx1 + 3x2 >= 6\nx1 <= 5")
KINDS = "solve standard-form dual slackness prices ranges reoptimise matrix recover graphical model branch cut".split()


def page_names():
    sources = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "core/pages").glob("*.cpp"))
    names = re.findall(r'const PageKind \w+_page\{\s*"([\w -]+)"', sources)
    assert len(names) == (ROOT / "core/pages/list.hpp").read_text().count("\nPAGE(")
    return names


class Access(BrowserTest):
    def assert_no_violation(self, page, what):
        if not page.evaluate("Boolean(window.axe)"):
            page.driver.execute_script((NODE / "axe-core/axe.min.js").read_text())
        found = page.evaluate("axe.run().then((result) => result.violations.map((one) => [one.id, one.nodes[0].html]))")
        self.assertEqual(found, [], what)

    def test_a_phase_one_assignment_by_keyboard_with_the_canvas_hidden(self):
        page = self.start()
        page.open(link_of(native("assign", "-", text=PHASE_ONE)))
        page.evaluate("void (canvas.style.display = 'none')")
        page.hear("Begin Phase 1")
        page.press("Begin Phase 1", "Enter x0", "Leave x3", "Enter x2", "Leave x0", "End Phase 1")
        rows = page.evaluate("[...app.querySelector('[data-name=exhibits] table').rows].map((row) => "
                             "[...row.cells].map((cell) => (cell.scope ? cell.scope + ':' : '') + cell.textContent))")
        self.assertEqual([cell[:4] for cell in rows[0]] + [row[0] for row in rows[1:]], ["col:"] * 4 + ["row:z", "row:x2", "row:x4"])
        self.assertEqual(rows[3][1], "=7")
        page.press("Enter x3", "Leave x2")
        page.hear("x2 sets no limit")
        page.press("Enter x3", "Leave x4")
        page.hear("Right.")
        page.press("It is optimal")
        page.key("8", Keys.TAB, "0, 8", Keys.ENTER)
        page.hear("Optimal: z equals 8")
        page.press("Save for handing in")
        page.key("Ada", Keys.ENTER)
        work = self.check(page.downloaded("*.pivot"))
        self.assertEqual((work["name"], work["result"], work["points"]), ("Ada", "corrected", 9))

    def test_menus_and_dialogs_by_keyboard_and_the_focus_comes_back(self):
        page = self.start()
        page.open()
        page.press("Notation", "Objective's letter", "P")
        page.expect("step", "P = 0")
        self.assertEqual(page.focused(), "Notation")
        page.press("Export")
        self.assertEqual(page.focused(), "Export the log")
        page.key(Keys.ESCAPE)
        self.assertEqual(page.focused(), "Export")
        page.tab_to("Enter x2")
        box, (left, top, _, bottom) = page.driver.switch_to.active_element.rect, page.area("primal x2:")
        self.assertTrue(left <= box["x"] <= left + 60 and top <= box["y"] + box["height"] / 2 <= bottom, box)
        self.assertEqual(page.driver.switch_to.active_element.value_of_css_property("outline-style"), "solid")

    def test_axe_finds_nothing_on_any_page_question_or_dialog(self):
        for size in (1280, 720), UPRIGHT:
            page = self.start(size)
            page.open()

            def show(worksheet):
                page.evaluate("void (location.hash = arguments[0])", link_of(worksheet))
                wait_for(lambda: not page.evaluate("location.hash"), "the link to open")
                page.read()
            shown = set()
            for name in page_names():
                show(json.dumps({**json.loads(SOLVED), "view": {"page": name}}))
                shown.add(page.element("#app main").get_attribute("textContent"))
                self.assert_no_violation(page, name)
            self.assertEqual(len(shown), len(page_names()))
            for kind in KINDS:
                show(native("generate", "--ask", kind, "--seed", 1, "--format", "worksheet"))
                self.assert_no_violation(page, kind)
            show(SOLVED)
            menu = ["Menu"] if size == UPRIGHT else []
            for path in [["File", name] for name in ("Export the log…", "Generate exercises…", "Save as an assignment…",
                                                     "Export for a course system…", "Address for links…")] + \
                    [["Examples", "Gallery…"], ["Help", "Keys and words"], ["Method", "Compare rules"], ["Present"]]:
                page.use(*menu)
                if not page.evaluate("[...app.querySelectorAll('[aria-expanded=true]')].some((b) => b.textContent === arguments[0])",
                                     path[0]):
                    page.use(path[0])
                self.assert_no_violation(page, path[0])
                page.use(*path[1:])
                self.assert_no_violation(page, path[-1])
                page.key(Keys.ESCAPE)
            for sheet in ["Problem", "History"] if size == UPRIGHT else ["Grid"]:
                page.use(sheet)
                self.assert_no_violation(page, sheet)

    def test_axe_finds_nothing_in_an_exported_log(self):
        page = self.start()
        for notation in "indexed", "cj-zj":
            native("solve", "-", "--figure", "--sensitivity", "--notation", notation, "--output", page.folder / "log.html",
                   text="title: A log\n" + PROBLEM)
            page.go("log.html")
            self.assert_no_violation(page, notation)

    def test_the_last_pivot_a_second_try_and_a_skip_are_heard_and_typing_is_not(self):
        page = self.start()
        page.open(link_of(native("solve", "-", "--format", "worksheet", text="max x1; x1 <= 3")))
        page.hear("enters")
        page.open("?again" + link_of(native("assign", "-", "--ask", "dual,prices", text=PROBLEM)))
        page.hear("Question 1")
        silence = "document.getElementById('announcement').replaceChildren()"
        page.evaluate(silence)
        page.element("#app main textarea").send_keys("min 16a + 8b; 4a + b >= 3")
        page.read()
        self.assertEqual(page.element("#announcement").get_attribute("textContent"), "")
        for _ in range(2):
            page.use("Check")
            wait_for(lambda: page.element("#announcement").get_attribute("textContent"), "the judgement")
            page.evaluate(silence)
        page.use("Skip")
        page.hear("once more")
        page.use("Skip, for no points")
        page.hear("skipped")

    def test_a_picture_is_described(self):
        page = self.start()
        page.open(link_of(native("solve", "-", "--format", "worksheet", text=PROBLEM)))
        page.use("Geometry")
        heard = page.element("[data-name=exhibits]").get_attribute("textContent")
        for part in "(0, 0), (0, 4), (2, 3), (3, 2) and (4, 0)", "through (0, 0), (4, 0) and (3, 2)", "present point is (3, 2)":
            self.assertIn(part, heard)

    def test_it_follows_the_system_and_reflows_at_four_times_the_size(self):
        page = self.start((320, 256), 4)
        page.open()
        looks = set()
        for scheme in "light", "dark":
            for contrast in "no-preference", "more":
                page.call("Emulation.setEmulatedMedia", features=[{"name": "prefers-color-scheme", "value": scheme},
                                                                  {"name": "prefers-contrast", "value": contrast}])
                looks.add(wait_for(lambda: {page.read() and page.evaluate("app.style.getPropertyValue('--ink')")} - looks,
                                   "a theme").pop())
        page.press("Enter x1", "Leave x3", "Next step")
        page.expect("step", "z = 13")
        self.assertEqual(page.read()["clipped"], [])
        box = page.driver.switch_to.active_element.rect
        self.assertTrue(0 <= box["y"] and box["y"] + box["height"] <= 256, box)

    def test_frames_give_the_keyboard_back_and_keep_their_work_apart(self):
        page = self.start()
        link = link_of(native("solve", "-", "--max-pivots", 0, "--format", "worksheet", text=PROBLEM))
        frame = f'<iframe src="index.html?embed{link}" width="1000" height="330"></iframe>'
        (page.folder / "notes.html").write_text(f"<button>before</button>{frame}<button>between</button>{frame}")

        def step_in(k):
            page.driver.switch_to.default_content()
            page.driver.switch_to.frame(k)
            return page.text("step")
        page.go("notes.html")
        self.assertIn("z = 0", step_in(0))
        self.assertNotIn("Menu", page.read()["areas"])
        page.driver.switch_to.default_content()
        page.element("button").send_keys("r")
        self.assertIn("z = 0", step_in(0))
        page.element("#app button").send_keys("r")
        page.expect("step", "z = 13")
        for _ in range(60):
            page.key(Keys.TAB)
            if not page.evaluate("document.hasFocus()"):
                break
        self.assertEqual(page.evaluate("parent.document.activeElement.textContent"), "between")
        page.driver.refresh()
        self.assertIn("z = 13", step_in(0))
        self.assertIn("z = 0", step_in(1))


if __name__ == "__main__":
    unittest.main()
