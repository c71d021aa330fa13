"""The browser build with a mouse and a keyboard: files, links, storage and starting."""

import gzip
import json
import pathlib
import subprocess
import tempfile
import time
import unittest
import zipfile

from browser import PROBLEM, SITE, BrowserTest, Keys, Server, link_of, native, wait_for
from driver import Screen
from layouts import LAYOUTS
from layouts import Keys as RealKeys

AFTER_ONE_PIVOT = link_of(native("solve", "-", "--max-pivots", "1", "--format", "worksheet", text=PROBLEM))


def objective_of(file):
    return json.loads(native("export", file, "--format", "json"))["objective"]


class Browser(BrowserTest):
    def test_a_long_run_is_skipped_and_comes_back_from_the_parts_of_its_autosave(self):
        page = self.start()
        cube = native("examples", "klee-minty-12")
        page.open(link_of(native("solve", "-", "--max-pivots", 2100, "--format", "worksheet", text=cube)))
        page.use("Skip to the end")
        page.expect("step", f"z = {5 ** 12}")
        wait_for(lambda: '"skip":true' in "".join(page.evaluate("storage.rescue()")), "the autosave")
        self.assertEqual(page.evaluate("Object.keys(localStorage).filter((key) => key.endsWith('.part')).length"), 2)
        rescued = json.loads(native("solve", "-", "--summary", "--format", "json", text=page.evaluate("storage.rescue()[0]")))
        self.assertEqual((rescued["pivots"], rescued["skipped"]), (2100, True))
        page.reload()
        page.expect("step", "step 2101")

    def test_link_click_paste_reload_and_download(self):
        page = self.start()
        page.open(AFTER_ONE_PIVOT)
        page.expect("step", "z = 12")
        page.click("primal x2:", "primal :x5")
        page.expect("step", "z = 13")
        page.click("menu File", "Copy link")
        page.expect("message", "Copied")
        link = page.evaluate("navigator.clipboard.readText()")
        self.assertTrue(link.startswith(page.address + "#pivot="))
        self.assertEqual(objective_of(link), "13")

        page.click("menu File", "New problem", "editor")
        page.key("a", ctrl=True)
        page.paste("max 5x\nx <= 1")
        page.key("45", Keys.BACKSPACE, Keys.ESCAPE, " ")
        page.expect("step", "z = 70")
        page.reload()
        page.expect("step", "z = 70")
        page.click("Export", "format HTML", "Export…")
        self.assertIn("70", page.downloaded("*.html").read_text())
        page.key("s", ctrl=True)
        self.assertEqual(objective_of(page.downloaded("*.pivot")), "70")
        for name in page.evaluate("performance.getEntriesByType('resource').map((entry) => entry.name)"):
            self.assertTrue(name.startswith(page.address), name)

    def test_space_is_the_next_step_after_a_click_on_any_button(self):
        page = self.start()
        page.open(AFTER_ONE_PIVOT)
        page.click("Undo")
        page.key(" ")
        page.expect("step", "z = 12")

    def test_picker_drop_and_a_damaged_link(self):
        page = self.start()
        page.open(AFTER_ONE_PIVOT[:-40])
        page.expect("message", "link is damaged")
        file = page.folder / "pr\u00f8ve.pivot"
        native("solve", "-", "--output", file, text=PROBLEM)
        page.call("Page.setInterceptFileChooserDialog", enabled=True)
        page.click("menu File", "Open…")
        wait_for(lambda: page.evaluate("Boolean(page.picker)"), "the picker")
        page.call("DOM.setFileInputFiles", files=[str(file)],
                  objectId=page.call("Runtime.evaluate", expression="page.picker")["result"]["objectId"])
        page.expect("step", "z = 13")
        native("solve", "-", "--output", file, text="max 7x\nx <= 3")
        page.drop(file)
        page.expect("step", "z = 21")

    def test_several_files_are_marked_together_and_a_late_one_joins_them(self):
        page = self.start()
        page.open()
        (page.folder / "in").mkdir()
        for seed in "ada", "bo", "cy":
            native("generate", "--seed", seed, "--name", seed.title(), "--output", page.folder / f"{seed}.pivot")
            native("practise", page.folder / f"{seed}.pivot", "--output", page.folder / f"in/{seed}.pivot", text="hint")

        def pick(*names):
            wait_for(lambda: page.evaluate("page.picker?.files.length === 0"), "the picker")
            page.call("DOM.setFileInputFiles", files=[str(page.folder / f"{name}.pivot") for name in names],
                      objectId=page.call("Runtime.evaluate", expression="page.picker")["result"]["objectId"])

        page.call("Page.setInterceptFileChooserDialog", enabled=True)
        page.click("menu File", "Mark a class…")
        pick("in/ada", "in/bo")
        page.expect("class", "Bo")
        page.click("Assignment…")
        pick("ada", "bo", "cy")
        page.expect("class", "Held to the 3 files")
        page.expect("class", "Missing: Cy")
        page.click("Roster…")  # The picker is left open, as if it had been cancelled.
        page.expect("class", "Missing: Cy")
        page.drop(page.folder / "in/cy.pivot")
        page.expect("class", "Missing: 0")
        for told in "Held to the 3 files", "Ada", "Bo", "Cy":
            self.assertIn(told, page.text("class"))

    def test_a_class_goes_out_and_comes_back_in_zip_files_and_folders(self):
        page = self.start()
        page.open()
        (page.folder / "class.csv").write_text("Student ID,Name\n07,Ada\n08,Bo\n")
        page.click("menu File", "Generate exercises…")
        page.drop(page.folder / "class.csv")
        page.click("Write the assignments and keys…")
        page.expect("message", "The assignments are in assignments.zip, and their keys in assignments-keys.zip")
        with zipfile.ZipFile(page.downloaded("assignments-keys.zip")) as keys:
            self.assertEqual(sorted(keys.namelist()), ["assignments-keys/07.html", "assignments-keys/08.html"])
        with zipfile.ZipFile(page.downloaded("assignments.zip")) as issued:
            issued.extractall(page.folder)
        (page.folder / "in/deep").mkdir(parents=True)
        native("practise", page.folder / "assignments/07.pivot", "--output", page.folder / "in/deep/a.pivot", text="hint")
        page.drop(page.folder / "in")
        page.expect("class", "Ada")
        page.drop(page.folder / "assignments")
        page.expect("class", "Missing: Bo")
        page.click("Gradebook…")
        self.assertIn(",in/deep/a.pivot", page.downloaded("gradebook.csv").read_text())
        page.click("Feedback…")
        page.expect("message", "feedback.zip")

    def test_a_seed_gives_the_same_exercise(self):
        page = self.start()
        page.open()
        page.click("menu File", "Generate exercises…", "seed")
        page.key("a", ctrl=True)
        page.key("week 3", Keys.ENTER)
        wait_for(lambda: "week 3" in page.read()["title"], "the exercise")
        page.key("s", ctrl=True)
        self.assertEqual(json.loads(page.downloaded("*.pivot").read_text())["problem"],
                         native("generate", "--rows", "3", "--columns", "2", "--seed", "week 3"))

    def test_storage_that_fails_is_reported_with_a_download(self):
        page = self.start()
        page.open()
        page.evaluate("localStorage.setItem('pivotlab-autosave-1', '{cut off')")
        page.call("Page.addScriptToEvaluateOnNewDocument", source="Storage.prototype.setItem = () => { throw 'full'; }")
        page.evaluate("void (Storage.prototype.setItem = () => { throw 'full'; })")
        page.reload()
        page.expect("message", "No copy of it could be made")
        self.assertEqual(page.evaluate("localStorage.getItem('pivotlab-autosave-1')"), "{cut off")

        page.call("Page.addScriptToEvaluateOnNewDocument",
                  source="Object.defineProperty(window, 'localStorage', {get() { throw 'forbidden'; }})")
        page.reload()
        page.key("r")
        page.expect("message", "not being autosaved")
        page.click("Download##message")
        self.assertEqual(objective_of(page.downloaded("*.pivot")), "13")

    def test_without_webgl_the_work_can_be_downloaded(self):
        page = self.start()
        page.open(AFTER_ONE_PIVOT)
        page.key(" ")
        page.call("Page.addScriptToEvaluateOnNewDocument", source="HTMLCanvasElement.prototype.getContext = () => null")
        page.go()
        self.assertIn("needs WebGL", page.element("#notice").text)
        page.element("#notice button").click()
        self.assertEqual(objective_of(page.downloaded("*.pivot")), "13")

    def test_progress_shows_before_the_program_has_come(self):
        page = self.start()
        page.server.delays["pivotlab.wasm"] = 5
        page.go()
        self.assertIn("loading", page.element("#notice").text)
        self.assertTrue(page.element("progress").is_displayed())
        page.expect("step", "z = 0")

    def test_after_one_visit_it_starts_with_the_server_stopped(self):
        page = self.start()
        page.open()
        page.evaluate("navigator.serviceWorker.ready.then(() => true)")
        page.server.stop()
        page.open(AFTER_ONE_PIVOT)
        page.expect("step", "z = 12")

    def test_a_qr_code_opens_the_same_step(self):
        page = self.start((1024, 768))
        page.open(AFTER_ONE_PIVOT)
        page.click("Present")
        page.key("q")
        page.screenshot(page.folder / "hall.png")
        link = subprocess.run(["zbarimg", "--quiet", "--raw", "--nodbus", page.folder / "hall.png"], capture_output=True,
                              text=True).stdout
        phone = self.start((390, 844))
        phone.driver.get(link.strip())
        phone.expect("step", "z = 12")

    def test_it_is_under_three_megabytes_compressed(self):
        self.assertLess(sum(len(gzip.compress(file.read_bytes())) for file in SITE.iterdir()), 3_000_000)


class Keyboards(BrowserTest):
    """Real keys, in a browser with a window."""

    def press(self, *command):
        self.screen.run("xdotool", *command)
        time.sleep(0.3)
        self.page.read()

    def test_shortcuts_and_dead_keys(self):
        self.screen = Screen()
        self.addCleanup(self.screen.close)
        page = self.page = self.start(screen=self.screen)
        page.open()
        self.press("mousemove", 600, 300, "click", 1)
        for cost, layout in enumerate(LAYOUTS, 2):
            with self.subTest(layout.name):
                keys = RealKeys(self.screen, layout, self.press)
                for sign, zoom in ("+", 110), ("+", 120), ("-", 110), ("0", 100):
                    keys.command(sign)
                    wait_for(lambda zoom=zoom: round(page.read()["scale"] * 100) == zoom, f"the zoom after {sign}")
                page.evaluate(f"navigator.clipboard.writeText('max {cost}x; x <= 1')")
                keys.command("v")
                keys.press("r")
                page.expect("step", f"z = {cost}")
                keys.command("z")
                page.expect("step", "z = 0")
                page.click("note")
                keys.type_accented()
                keys.command("s")
                saved = page.downloaded("*.pivot")
                self.assertEqual(json.loads(saved.read_text())["notes"][0]["text"], layout.accented)
                saved.unlink()
                self.press("key", "Escape")


class Firefox(unittest.TestCase):
    """Debian has no driver for it, so a page around the program presses a button and posts what is announced."""

    def test_it_starts_and_pivots(self):
        screen = Screen()
        self.addCleanup(screen.close)
        folder = pathlib.Path(self.enterContext(tempfile.TemporaryDirectory()))
        (folder / "around.html").write_text(f"""<iframe src="index.html?embed{AFTER_ONE_PIVOT}" width="1000" height="600"></iframe>
            <script>setInterval(() => {{
              const inner = frames[0].document;
              fetch('/', {{method: 'POST', body: inner.getElementById('announcement').textContent + inner.body.innerText}});
              [...inner.querySelectorAll('button')].find((button) => button.textContent === 'Next step')?.click();
            }}, 500)</script>""")
        # It is kept from every address but the server's.
        settings = {"network.proxy.type": 1, "network.dns.disabled": True, "network.captive-portal-service.enabled": False,
                    "network.connectivity-service.enabled": False, "webgl.force-enabled": True}
        (folder / "profile").mkdir()
        (folder / "profile/user.js").write_text("".join(f"user_pref({json.dumps(name)}, {json.dumps(value)});\n" for name,
                                                        value in settings.items()))
        server = Server(folder)
        self.addCleanup(server.stop)
        firefox = subprocess.Popen(["firefox-esr", "--no-remote", "--profile", folder / "profile", server.address + "around.html"],
                                   env=screen.env, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        self.addCleanup(lambda: (firefox.terminate(), firefox.wait()))
        wait_for(lambda: any("Optimal: z equals 13" in post for post in server.posts), lambda: f"the optimum in {server.posts[-1:]}")


if __name__ == "__main__":
    unittest.main()
