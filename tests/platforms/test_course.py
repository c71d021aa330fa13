"""Packages against scorm-again, which stands in for a course system in the frame around them."""

import json
import random
import shutil
import unittest
import zipfile

from browser import NODE, PROBLEM, BrowserTest, Keys, native, wait_for

# scorm-again would take 64,000 characters, so the limit of SCORM 1.2 is added.
COURSE_SYSTEM = """<script src="scorm12.js"></script><script>
  window.API = new Scorm12API({logLevel: 5});
  API.loadFromJSON(%s);
  window.longest = 0;
  const set = API.LMSSetValue.bind(API);
  API.LMSSetValue = (name, value) => {
    if (name === 'cmi.suspend_data') longest = Math.max(longest, value.length);
    return window.isDown || longest > 4096 ? 'false' : set(name, value);
  };
</script><body style="margin: 0"><iframe src="package/index.html" style="width: 100%%; height: 700px; border: 0"></iframe>"""


class Course(BrowserTest):
    def upload(self, page, package):
        shutil.copy(NODE / "scorm-again/dist/scorm12.js", page.folder)
        with zipfile.ZipFile(package) as archive:
            archive.extractall(page.folder / "package")

    def package(self, page, *arguments, text=""):
        native("package", *arguments, "--output", page.folder / "week.zip", text=text)
        self.upload(page, page.folder / "week.zip")

    def launch(self, page, kept=None, student="20417"):
        cmi = {"core": {"student_id": student, "student_name": "Lovelace, Ada"}, "suspend_data": kept["suspend_data"] if kept else ""}
        (page.folder / "course.html").write_text(COURSE_SYSTEM % json.dumps({"cmi": cmi}))
        page.go("course.html")
        page.driver.switch_to.frame(0)
        page.read()

    def close(self, page):
        """Gives what the course system keeps."""
        page.driver.switch_to.default_content()
        page.evaluate("void (frames[0].location = 'about:blank')")
        wait_for(lambda: page.evaluate("API.isTerminated()"), "LMSFinish")
        self.assertLessEqual(page.evaluate("longest"), 4096)
        return page.evaluate("JSON.parse(JSON.stringify(API.cmi))")

    def answer(self, page, text):
        page.element("#app main :is(input, textarea)").send_keys(Keys.CONTROL, "a", Keys.NULL, text)
        page.use("Check")

    def test_begun_closed_resumed_elsewhere_and_finished_with_the_score_of_check(self):
        page = self.start()
        page.server.types[".wasm"] = "text/plain"
        self.package(page, "-", "--points", 8, text=PROBLEM)
        self.launch(page)
        page.use("Enter x1", "Leave x5", "Enter x1", "Leave x3")
        kept = self.close(page)
        self.assertEqual((kept["core"]["lesson_status"], kept["core"]["exit"]), ("incomplete", "suspend"))

        page.evaluate("localStorage.clear()")
        self.launch(page, kept)
        page.use("Hint", "Enter x2", "Leave x5", "It is optimal")
        page.element("[data-id='page value']").send_keys("13", Keys.TAB, "3, 2", Keys.ENTER)
        page.expect("message", "has your mark: 85")
        page.use("Download")
        work = self.check(page.downloaded("*.pivot"))
        kept = self.close(page)
        self.assertEqual((work["name"], work["mistakes"], work["hints"]), ("Ada Lovelace", 1, 1))
        self.assertEqual(kept["core"]["lesson_status"], "completed")
        self.assertAlmostEqual(float(kept["core"]["score"]["raw"]), 100 * work["points"] / 8)

        # A new attempt begins afresh, though the browser has the old one.
        self.launch(page)
        self.assertEqual(self.close(page)["core"]["score"]["raw"], "0")

    def test_the_browser_build_packages_a_recipe_and_the_id_is_the_seed(self):
        page = self.start()
        page.open()
        page.click("menu File", "Export for a course system…", "One for each student", "Export…##package")
        self.upload(page, page.downloaded("*.zip"))
        for student in "20417", "müller":
            self.launch(page, student=student)
            page.use("Download")
            file = page.downloaded("*.pivot")
            self.assertEqual(json.loads(file.read_text())["problem"], native("generate", "--level", "standard", "--seed", student))
            file.unlink()

    def test_answers_past_the_limit_are_kept_and_the_student_is_told(self):
        page = self.start()
        self.package(page, "-", "--ask", "dual,solve", text=PROBLEM)
        self.launch(page)
        for k in range(5):
            self.answer(page, "min a; a >= 1 # " + random.Random(k).randbytes(650).hex())
        page.expect("message", "no room for more answers")
        self.answer(page, "min 16a + 8b + 5c; 4a + b + c >= 3; 2a + 2b + c >= 2")
        kept = self.close(page)
        self.assertEqual(kept["core"]["score"]["raw"], "25")

        self.launch(page, kept)
        page.hear("Click the entering")
        page.evaluate("void (localStorage.clear(), storage.save = () => true)")
        self.launch(page, self.close(page))
        page.expect("message", "only your first answers")
        self.assertEqual(self.close(page)["core"]["score"]["raw"], "25")

    def test_an_opened_file_that_earns_no_mark_says_so(self):
        page = self.start()
        self.package(page, "-", text=PROBLEM)
        self.launch(page)
        page.use("Enter x1", "Leave x3", "Download")
        early = page.downloaded("*.pivot").read_text()
        page.use("Enter x2", "Leave x4")
        for text, why in (early, "as you have answered it"), (early.replace("Ada", "Bob"), "not in your name"):
            page.evaluate("void page.openFiles([new File([arguments[0]], arguments[1])])", text, why + ".pivot")
            page.expect("message", why)
            self.assertIn("(marked)", page.element("#app").get_attribute("textContent"))

    def test_a_course_system_that_fails_or_is_missing_is_reported(self):
        page = self.start()
        self.package(page, "-", text=PROBLEM)
        self.launch(page)
        page.evaluate("void (parent.isDown = true)")
        page.use("Enter x1", "Leave x3")
        page.expect("message", "did not take your last answers")
        page.open("package/index.html")
        page.expect("message", "No course system was found")


if __name__ == "__main__":
    unittest.main()
