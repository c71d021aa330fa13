"""Every format of the log, compiled or parsed by something other than ourselves."""

import csv
import html.parser
import io
import json
import random
import re
import subprocess
import unittest

from harness import CliTest

AWKWARD = ('title: <b> 50% & $x$ \\end{document}\nmax 2"a_b%" + 3"<b>" + "=1+1"\n'
           '"=cmd()": "a_b%" + "<b>" + 2"=1+1" >= 1\n"a_b%" + "<b>" + 2"=1+1" <= 4')
WIDE = "max " + " + ".join(f"{j % 9 + 1}x{j}" for j in range(1, 41)) + "\n" + "\n".join(
    " + ".join(f"{(i * j * j + i + 3 * j) % 11 + 1}x{j}" for j in range(1, 41)) + f" <= {50 + 7 * i}" for i in range(36))


class Logs(CliTest):
    def compile(self, source, engine="pdflatex"):
        (self.folder / "log.tex").write_text(source, encoding="utf-8")
        done = subprocess.run([engine, "-interaction=nonstopmode", "-halt-on-error", "log.tex"], cwd=self.folder,
                              capture_output=True, text=True, errors="replace")
        self.assertEqual(done.returncode, 0, done.stdout[-1500:])
        self.assertEqual(re.findall(r"Overfull.*", done.stdout), [])

    def test_every_example_compiles_with_no_overfull_box(self):
        names = [line.split()[0] for line in self.cli("examples").stdout.splitlines() if not line.startswith("klee-minty-N")]
        for form in ["latex", "beamer"]:
            with self.subTest(form):
                # One run of TeX takes them all: the first as a document, the others as fragments inside it.
                logs = [self.cli("solve", self.example(name), "--format", form, "--sensitivity", "--algebra",
                                 *(["--fragment"] if name != names[0] else [])).stdout for name in names]
                self.compile(logs[0].replace("\\end{document}", "".join(logs[1:]) + "\\end{document}"))

    def test_wide_awkward_and_full_logs_compile(self):
        for form in ["latex", "beamer"]:
            for text, options in [(WIDE, ["--max-pivots", 1]), (AWKWARD, ["--name", "#1 ~ Ж", "--sensitivity"]),
                                  (AWKWARD, ["--notation", "cj-zj", "--start", "big-m", "--method", "revised",
                                             "--matrix", "basis", "--matrix", "iteration", "--pairs"])]:
                with self.subTest(form=form, options=options):
                    self.compile(self.cli("solve", "-", "--format", form, *options, text=text).stdout)
        self.compile(self.cli("sensitivity", self.example("post-optimal"), "--vary-rhs", "c2", "--format", "latex").stdout)

    def slides(self, *arguments, text=""):
        """The text of each slide, and the top, the height and the text of its words."""
        self.compile(self.cli(*arguments, "--format", "beamer", text=text).stdout)
        boxes = subprocess.run(["pdftotext", "-bbox", "log.pdf", "-"], cwd=self.folder, capture_output=True, encoding="utf-8",
                               check=True).stdout
        pages = [re.findall(r'yMin="([\d.]+)" xMax="[\d.]+" yMax="([\d.]+)">(.*?)<', page) for page in boxes.split("<page ")[1:]]
        return [(" ".join(word for _, _, word in page),
                 [(float(low), float(high) - float(low), word) for low, high, word in page])
                for page in pages]

    def test_slides_reveal_a_pivot_in_the_beats_of_a_lecture(self):
        start = [text for text, _ in self.slides("solve", self.example("primal-dual")) if text.startswith("Start")]
        self.assertEqual([[sign in text for sign in ["↓", "ratio", "←"]] for text in start],
                         [[False, False, False], [False, False, False], [True, False, True], [True, True, True], [True] * 3])
        self.assertEqual(["leaves." in text for text in start], [False] * 4 + [True])

    def test_no_slide_is_empty_or_shrunk(self):
        draw = random.Random(1).randint
        dense = "max " + " + ".join(f"{draw(1, 9)}x{j}" for j in range(1, 9)) + "".join(
            "\n" + " + ".join(f"{draw(1, 19)}x{j}" for j in range(1, 9)) + f" <= {draw(50, 99)}" for _ in range(6))
        for text, options in [(dense, ["--algebra", "--sensitivity", "--pairs"]),
                              (dense, ["--notation", "cj-zj", "--matrix", "iteration"]),
                              ("min 2x + 3y\nx + y >= 4\nx <= 3", ["--figure", "--algebra"])]:
            for number, (words, boxes) in enumerate(self.slides("solve", "-", *options, text=text)):
                with self.subTest(options=options, slide=number + 1, words=words[:60]):
                    # The title stands in the top 28 points. Digits of 10 points are 6.4 high in a subscript.
                    self.assertTrue([word for top, _, word in boxes if top > 28])
                    digits = [height for _, height, word in boxes if word.isdigit() and "picture" not in words]
                    self.assertGreater(min(digits, default=10), 0.75 * 6.4)

    def test_a_saved_page_and_the_pinned_pages_are_exported(self):
        work = json.loads(self.cli("solve", "-", "--format", "worksheet", text="min 2x1 + 3x2\nx1 + x2 >= 4\nx1 <= 3").stdout)
        work["other_views"] = [{"page": "guess", "inputs": {"guess x": "3, 1"}}]
        work["pins"] = [{"at": work["current"], "page": page, "inputs": {"row": "c1", "value": "2"}}
                        for page in ["what-if", "dual-problem", "picture", "ellipsoid", "ranges", "lagrangian", "$\\Ж"]]
        self.assertIn("optimal, with z = 9", self.cli("export", "-", "--page", "guess", text=json.dumps(work)).stdout)
        self.assertIn("Outside the range: x2 = -1", self.cli("export", "-", text=json.dumps(work)).stdout)
        self.compile(self.cli("export", "-", "--format", "latex", text=json.dumps(work)).stdout)
        self.assertTrue(any("becomes 2?" in text for text, _ in self.slides("export", "-", text=json.dumps(work))))

    def text_of(self, pdf):
        text = subprocess.run(["pdftotext", pdf, "-"], cwd=self.folder, capture_output=True, encoding="utf-8", check=True).stdout
        return "".join(text.split())

    def test_latex_and_pdf_keep_every_character(self):
        problem = 'title: „Kế hoạch“ 5 €\nmax 3полка + 2polka + 桌子 + "ΚΑΤΩ" + "\u0378a"\nполка + polka + 桌子 <= 4'
        options = ["--name", "Nguyễn", "--max-pivots", 0]
        for form in ["latex", "beamer"]:
            done = self.cli("solve", "-", "--format", form, *options, text=problem)
            self.assertIn("compile this with lualatex", done.stderr)
            self.assertTrue(done.stdout.startswith("% !TeX program = lualatex"))
            self.compile(done.stdout)
            self.assertIn("684C", self.text_of("log.pdf"))
            self.compile(done.stdout, "lualatex")
        warnings = self.cli("solve", "-", "--output", "own.pdf", *options, text=problem).stderr
        self.assertRegex(warnings, r"no font .* \(U\+0378\), so")
        for pdf in "log.pdf", "own.pdf":
            for given in "„Kếhoạch“5€", "Nguyễn", "полка", "polka", "桌子", "ΚΑΤΩ", "03":
                self.assertIn(given, self.text_of(pdf), pdf)

    def test_latin_text_needs_only_pdflatex(self):
        done = self.cli("solve", "-", "--format", "latex", "--name", "„Größe“ 5 € a--b", text="max α\nα <= 1\nα >= 0")
        self.assertEqual(done.stderr, "")
        self.compile(done.stdout)
        self.assertIn("„Größe“5€a--b", self.text_of("log.pdf"))

    def test_csv_for_a_spreadsheet(self):
        problem = "max Größe + 1/3 MAR1\n3 Größe + MAR1 <= 1\n"
        plain, safe = (self.cli("solve", "-", "--format", "csv", *option, text=problem).stdout for option in ([], ["--spreadsheet"]))
        self.assertTrue(safe.startswith("\ufeff") and not plain.startswith("\ufeff"))
        cells = [[cell for row in csv.reader(io.StringIO(text)) for cell in row] for text in (plain, safe[1:])]
        self.assertEqual(cells[0], [re.sub(r'^="(.*)"$', r"\1", cell) for cell in cells[1]])
        self.assertIn("1/3", cells[0])
        self.assertEqual([cell for cell in cells[1] if re.fullmatch(r"-?\d+/\d+|MAR1", cell)], [])
        table = self.cli("convert", "-", "--to", "csv", "--spreadsheet", text=problem).stdout
        self.assertEqual(*(self.cli("convert", "-", "--to", "text", text=text).stdout for text in (table, problem)))

    def test_names_stay_text(self):
        def log(form):
            return self.cli("solve", "-", "--format", form, "--name", "=1+1", "--sensitivity", text=AWKWARD).stdout

        tags = set()
        parser = html.parser.HTMLParser()
        parser.handle_starttag = lambda tag, attributes: tags.add(tag)
        parser.feed(log("html"))
        self.assertIn("mfrac", tags)
        self.assertEqual(tags & {"b", "script", "link", "img"}, set())
        self.assertNotIn("<b>", log("markdown"))
        cells = [cell for row in csv.reader(io.StringIO(log("csv"))) for cell in row]
        self.assertIn("'=1+1", cells)
        self.assertEqual([cell for cell in cells if re.match(r"[=+@-]", cell) and not re.fullmatch(r"-[\d/]+", cell)], [])

    def test_pdf_holds_the_log_within_its_margins(self):
        for text, options, expected in [(AWKWARD, [], "Optimal"), (WIDE, ["--max-pivots", 1], "continued")]:
            self.cli("solve", "-", "--output", "log.pdf", *options, text=text)
            boxes = subprocess.run(["pdftotext", "-bbox", "log.pdf", "-"], cwd=self.folder, capture_output=True,
                                   text=True, check=True).stdout
            self.assertIn(expected, boxes)
            self.assertLess(max(map(float, re.findall(r'xMax="([\d.]+)"', boxes))), 595 - 50)
            self.assertLess(max(map(float, re.findall(r'yMax="([\d.]+)"', boxes))), 842 - 20)

    def test_a_blank_log_gives_nothing_away(self):
        sheet = self.cli("solve", self.example("primal-dual"), "--blank").stdout
        self.assertEqual(sheet.count("Entering:"), 2)
        self.assertNotRegex(sheet, r"13|1/2|x3|Optimal")


class Homework(CliTest):
    def test_a_class_from_seeds_to_gradebook(self):
        (self.folder / "class.csv").write_text("Seed,Name\n101,=Ada\n102,Bo\n")
        self.cli("generate", "--rows", 3, "--columns", 2, "--kind", "phase1", "--seeds", "class.csv", "--folder", "week")
        self.assertIn("Optimal", (self.folder / "week-keys/102.html").read_text(encoding="utf-8"))
        own = self.cli("generate", "--rows", 3, "--columns", 2, "--kind", "phase1", "--seed", 101).stdout
        self.assertEqual(self.cli("convert", "week/101.pivot", "--to", "text").stdout, own)

        problem = self.example("primal-dual")
        self.cli("solve", problem, "-o", "good.pivot")
        self.cli("solve", problem, "--pivots", "x1:x5", "-o", "bad.pivot")
        (self.folder / "broken.pivot").write_text("{")
        self.cli("check", "good.pivot", "--problem", problem)
        files = ["good.pivot", "broken.pivot", "gone.pivot", "bad.pivot", "week/101.pivot"]
        rows = list(csv.DictReader(io.StringIO(self.cli("check", *files, "--format", "csv", code=1).stdout)))
        self.assertEqual([row["result"] for row in rows], ["correct", "damaged", "damaged", "wrong", "unfinished"])
        self.assertEqual((rows[4]["name"], rows[4]["assigned"]), ("'=Ada", "yes"))
        wrong = self.json("check", "bad.pivot", code=1)["worksheets"][0]["first_wrong_step"]
        self.assertEqual((wrong["step"], wrong["kind"]), (1, "ratio-not-least"))

    def test_each_student_is_held_to_the_file_that_was_issued(self):
        (self.folder / "class.csv").write_text("101\n102\n103\n")
        self.cli("generate", "--seeds", "class.csv", "--folder", "week")
        (self.folder / "in").mkdir()
        for seed, name in (101, "101"), (101, "102"), (103, "renamed"), (999, "stranger"):
            self.cli("generate", "--seed", seed, "--output", f"in/{name}.pivot")
        checks = self.json("check", "in", "--problem", "week", code=1)["worksheets"]
        self.assertEqual([check["result"] for check in checks], ["unfinished", "other-problem", "unfinished", "other-problem"])

    def test_an_assignment_keeps_its_start(self):
        self.cli("assign", self.example("phase-one"), "--start", "big-m", "--output", "week.pivot")
        self.assertIn('"start":"big-m"', (self.folder / "week.pivot").read_text())

    def test_a_name_that_promises_another_kind_of_file_is_refused(self):
        problem = self.example("primal-dual")
        for *command, name in ("plot", problem, "x.png"), ("solve", problem, "x.docx"), ("generate", "--seed", 1, "x.pdf"):
            self.assertIn("is not a", self.cli(*command, "--output", name, code=2).stderr)
            self.assertFalse((self.folder / name).exists())


if __name__ == "__main__":
    unittest.main()
