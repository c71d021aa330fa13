"""A class, from its roster to the marks in the course system's sheet."""

import csv
import io
import json
import subprocess
import unittest
import zipfile

from harness import CLI, CliTest

# First name, last name, student number, the course system's number.
CLASS = [("Ada", "Ångström", "00417", 501), ("Bo", "O'Neil", "20418", 502), ("Cy", "Copy", "20419", 503),
         ("Di", "Late", "20420", 504), ("Ed", "Pdf", "20421", 505), ("Flo", "Damaged", "20422", 506), ("伟", "张", "20423", 507)]


def table(head, row, separator=",", end="\n"):
    return end.join(separator.join(cells) for cells in [*head, *(row(*student) for student in CLASS)]) + end


MOODLE_SHEET = "\ufeff" + table(
    [["Identifier", '"Full name"', '"Email address"', "Status", "Grade", '"Maximum Grade"', '"Feedback comments"']],
    lambda first, last, _, n: [f'"Participant {n}"', f'"{first} {last}"', f"{n}@example.org", '"Submitted, a\r\nb"', "", "100.00", ""])
CANVAS_SHEET = table(
    [["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Quiz (8)", "Week 4 (9)"],
     ["    Points Possible", "", "", "", "", "5", "100"]],
    lambda first, last, number, n: [f'"{last}, {first}"', str(n), number, f"u{n}", "LP", "4.50", ""], end="\r\n")
ROSTERS = {
    "plain": table([], lambda first, last, number, _: [number, f"{first} {last}"]),
    "seeds alone": table([], lambda first, last, number, _: [number]),
    "excel": "sep=;\r\n" + table([["Optimierung"], [";;"], ["Matrikelnummer", "Nachname", "Vorname"]],
                                 lambda first, last, number, _: [number + ".0", last, first], ";", "\r\n"),
    "participants": "\ufeff" + table([["First name", "Last name", "ID number", "Email address", "Groups"]],
                                     lambda first, last, number, n: [first, last, number, f"{n}@example.org", '"A; B"']),
    "moodle": MOODLE_SHEET,
    "canvas": CANVAS_SHEET,
}


def moodle_name(first, last, n, file, late=False):
    return f"{first} {last}_{n}_assignsubmission_file/{file}"


def canvas_name(first, last, n, file, late=False):
    return f"{(last + first).lower().replace(chr(39), '')}_{'LATE_' * late}{n}_{9000 + n + 100 * late}_{file}"


def zipped(files):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return stream.getvalue()


class ClassTest(CliTest):
    def write(self, name, content):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return name

    def solved(self, file, *solving, slips=0, hints=0, pivots=None):
        """An assignment as a student leaves it. A slip is to call the first dictionary unbounded, or infeasible."""
        work = json.loads(self.cli("solve", file, "--format", "worksheet", *solving).stdout)
        blank = json.loads((self.folder / file).read_text(encoding="utf-8"))
        result = self.json("solve", file)
        steps = work["steps"][:pivots]
        answers = [{"at": 0, "answer": "verdict", "status": status} for status in ["unbounded", "infeasible"][:slips]]
        answers += [{"at": 0, "answer": "hint"}] * hints
        answers += [{"at": step["from"], "answer": "move", **step} for step in steps]
        if pivots is None:
            answers.append({"at": len(steps), "answer": "verdict", "status": "optimal", "value": result["objective"],
                            "point": ", ".join(result["values"].values())})
        return json.dumps({**blank, "steps": steps, "current": len(steps), "answers": answers})


class Marking(ClassTest):
    def hand_ins(self, week, seeds, name):
        def own(k, **how):
            return self.solved(f"{week}/{seeds[k]}.pivot", **how)

        def path(k, file, late=False):
            return name(CLASS[k][0], CLASS[k][1], CLASS[k][3], file, late)

        return zipped({
            path(0, f"{seeds[0]}.PIVOT"): own(0),
            path(1, "work.zip"): zipped({"a/b.pivot.txt": own(1, slips=1, hints=1), "__MACOSX/a/._b.pivot.txt": "\0\5"}),
            path(2, "mine.pivot"): own(0),
            path(3, f"{seeds[3]}.pivot"): own(3, pivots=1),
            path(3, f"{seeds[3]} (1).pivot", True): own(3, slips=2),
            path(4, "scan.pdf"): "%PDF-1.4",
            path(5, "cut.pivot"): own(5)[:300]})

    def test_from_each_roster_to_each_sheet(self):
        for kind, roster in ROSTERS.items():
            told = self.cli("generate", "--seeds", self.write("roster.csv", roster), "--folder", kind, "--level", "easy",
                            "--exercise", "Week 4").stderr
            self.assertIn("7 students", told)
            seeds = [str(n) if kind in ("moodle", "canvas") else number for _, _, number, n in CLASS]
            self.assertCountEqual([path.stem for path in (self.folder / kind).iterdir()], seeds)
            for sheet, name, column in (MOODLE_SHEET, moodle_name, 4), (CANVAS_SHEET, canvas_name, 6):
                with self.subTest(roster=kind, download=name.__name__):
                    self.write("download.zip", self.hand_ins(kind, seeds, name))
                    report = self.json("check", "download.zip", "--problem", kind, "--fill", self.write("sheet.csv", sheet), code=1)
                    # With no names, and no numbers in the sheet, nothing says which of two senders a seed was given to.
                    is_contested = kind == "seeds alone" and name is moodle_name
                    self.check_report(report, seeds, name is canvas_name, is_contested)
                    # 10 points, less 1 for a mistake and 1/2 for a hint, scaled to 100.
                    filled = (self.folder / "sheet.csv").read_bytes().decode()
                    marks = [row[column] for row in csv.reader(io.StringIO(filled, newline=""))][-7:]
                    self.assertEqual(marks, ["" if is_contested else "100", "85", "", "80", "", "", ""])
                    ending = "\r\n" if name is canvas_name else ",100.00"
                    before = "4.50," if name is canvas_name else '",'
                    for mark in "100", "85", "80":
                        filled = filled.replace(before + mark + ending, before + ending)
                    self.assertEqual(filled, sheet)

    def check_report(self, report, seeds, knows_lateness, is_contested):
        papers = report["worksheets"]
        self.assertEqual([paper["result"] for paper in papers],
                         ["correct", "corrected", "correct", "unfinished", "corrected", "damaged"])
        # One of two pivots and a verdict is a third of the 5 points for finishing.
        self.assertEqual([paper["points"] for paper in papers], [10, 8.5, 10, 1.67, 8, 0])
        author, copier = ({"owner-unclear"}, {"owner-unclear"}) if is_contested else (set(), {"other-student"})
        self.assertEqual([set(paper["flags"]) - {"name-differs"} for paper in papers],
                         [{"shared-seed", *author}, set(), {"shared-seed", *copier}, {"resubmitted"},
                          {"resubmitted", "late"} if knows_lateness else {"resubmitted"}, set()])
        self.assertEqual(["name-differs" in paper["flags"] for paper in papers],
                         [False, False, bool(papers[2]["name"]), False, False, False])
        self.assertLessEqual({seeds[4], seeds[6]}, set(report["missing"]))
        self.assertFalse({seeds[0], seeds[1], seeds[3]} & set(report["missing"]))
        self.assertEqual([name[-8:] for name in report["skipped"]], ["scan.pdf"])
        self.assertEqual(report["commonest_mistakes"], [{"kind": "wrong-verdict", "students": 2, "times": 3}])

    def test_the_gradebook_and_the_feedback(self):
        self.cli("generate", "--seeds", self.write("roster.csv", ROSTERS["plain"]), "--folder", "week", "--points", 20)
        self.write("download.zip", self.hand_ins("week", [student[2] for student in CLASS], moodle_name))
        for _ in range(2):
            told = self.cli("check", "download.zip", "--problem", "week", "--gradebook", "marks.csv", "--feedback", "pages",
                            "-o", "report.csv", code=1).stderr
        self.assertIn("Missing: Ed Pdf (20421), who sent only scan.pdf", told)
        text = (self.folder / "marks.csv").read_text(encoding="utf-8")
        self.assertTrue(text.startswith("\ufeff"))
        rows = list(csv.reader(text.splitlines()))[1:]
        self.assertEqual([row[:4] for row in rows[:2]],
                         [['="00417"', "Ada Ångström", "correct", "20"], ["20418", "Bo O'Neil", "corrected", "17"]])
        self.assertEqual([row[2] for row in rows[4:]], ["missing", "damaged", "missing"])
        pages = {path.stem: path.read_text(encoding="utf-8") for path in (self.folder / "pages").iterdir()}
        self.assertEqual(len(pages), 7)
        self.assertIn(f"Step {rows[1][7]}, “unbounded”: Every variable that improves", pages["20418"])
        self.assertNotIn("Ada", pages["20419"])

    def test_copies_hints_and_other_exercises_are_flagged(self):
        self.cli("generate", "--seeds", self.write("roster.csv", "1,Ada\n2,Bo\n3,Cy\n4,Di"), "--folder", "week", "--hints", 1)
        self.cli("generate", "--seed", 3, "--variant", "old", "-o", "old.pivot")
        for name in "a", "b", "c":
            self.write(f"in/{name}.pivot", self.solved("week/1.pivot"))
        self.write("in/d.pivot", self.solved("week/2.pivot", hints=2))
        self.write("in/e/f", self.solved("old.pivot").encode("utf-16"))
        report = self.json("check", "in", "--problem", "week", code=1)
        self.assertEqual([paper["flags"] for paper in report["worksheets"]],
                         [["shared-seed", "resubmitted"]] * 3 + [["extra-hints"], ["other-exercise"]])
        self.assertEqual(report["missing"], ["4"])
        self.assertIn("shared-seed", self.json("check", "in/a.pivot", "in/b.pivot")["worksheets"][0]["flags"])

    def test_no_mark_rests_on_a_guess(self):
        sheet = "Identifier,Full name,Status,Grade,Maximum Grade\n"
        sheet += "".join(f"Participant {k + 1},{name},,,10.00\n" for k, name in enumerate(["Ann Lee", "Zoe Kim", "Juergen Weiss"]))

        def marks(roster, files):
            self.cli("generate", "--seeds", self.write("roster.csv", roster), "--folder", "week")
            self.write("in.zip", zipped(files(lambda seed: self.solved(f"week/{seed}.pivot"))))
            report = subprocess.run([CLI, "check", "in.zip", "--problem", "week", "--fill", self.write("sheet.csv", sheet)],
                                    cwd=self.folder, capture_output=True, text=True)
            return [row[3] for row in csv.reader((self.folder / "sheet.csv").read_text().splitlines()[1:])], report.stderr

        ann, zoe, juergen = (f"{name}_assignsubmission_file/" for name in ["Ann Lee_1", "Zoe Kim_2", "Juergen Weiss_3"])
        seeds, named = "11\n12\n13", "11,Ann Lee\n12,Zed Kim\n13,Jürgen Weiß"
        self.assertEqual(marks(seeds, lambda own: {ann + "a": own(12), zoe + "a": own(12)})[0], ["", "", ""])
        signed = '{"cover": {"name": "Zoe Kim"}, '
        self.assertEqual(marks(seeds, lambda own: {who + "a": signed + own(12)[1:] for who in (ann, zoe)})[0], ["", "10", ""])
        given, told = marks(named, lambda own: {zoe + "a": own(12), juergen + "a": own(13), ann + "b.pivot": own(11)[:99],
                                                ann + "a": (self.folder / "week/11.pivot").read_text()})
        self.assertEqual(given, ["", "10", "10"])
        self.assertEqual(told.count("do not show for certain"), 1)
        self.assertEqual(marks(named, lambda own: {"week_2_2026_x.pivot": own(11)})[0], ["10", "", ""])

    def test_named_terms_are_enforced(self):
        self.write("diet.txt", "min 2x1 + 3x2\nx1 + x2 >= 4\nx1 + 3x2 >= 6")
        self.cli("assign", "diet.txt", "-o", "free.pivot")
        self.cli("assign", "diet.txt", "--method", "primal", "--start", "x0", "-o", "fixed.pivot")
        for way, result in (["--start", "x0"], "correct"), (["--method", "dual"], "wrong"), (["--start", "big-m"], "wrong"):
            self.write("work.pivot", self.solved("free.pivot", *way))
            self.assertEqual(self.json("check", "work.pivot", "--problem", "free.pivot")["worksheets"][0]["result"], "correct")
            report = self.json("check", "work.pivot", "--problem", "fixed.pivot", code=int(result == "wrong"))
            self.assertEqual(report["worksheets"][0]["result"], result)

    def test_archives_are_read_within_limits(self):
        self.cli("generate", "--seed", 1, "-o", "blank.pivot")
        nested = self.solved("blank.pivot")
        for name in "w.pivot", "1.zip", "2.zip", "3.zip":
            nested = zipped({name: nested})
        self.write("in/deep.zip", nested)
        self.write("in/cut.zip", nested[:60])
        self.write("in/large.zip", zipped({"w.pivot": "{" + " " * (17 << 20)}))
        self.write("in/essay.docx", zipped({"[Content_Types].xml": ""}))
        report = self.json("check", "in", code=1)
        for paper, cause in zip(report["worksheets"], ["damaged", "inside 3 zip files", "16 MB"], strict=True):
            self.assertIn(cause, paper["error"])
        self.assertEqual(report["skipped"], ["in/essay.docx"])


class Keeping(ClassTest):
    def test_answers_and_rosters_are_written_over_only_by_force(self):
        problem = self.example("primal-dual")
        self.cli("assign", problem, "-o", "blank.pivot")
        work = self.solved("blank.pivot")
        for content in work, *ROSTERS.values():
            for command in ["assign", problem], ["generate", "--seed", 1], ["solve", problem], ["check", self.write("w.pivot", work)]:
                self.assertIn("--force", self.cli(*command, "-o", self.write("kept", content), code=2).stderr)
                self.assertEqual((self.folder / "kept").read_bytes(), content.encode())
        self.cli("check", "w.pivot", "--gradebook", "kept", code=2)
        self.cli("check", "w.pivot", "--gradebook", "kept", "--force")

    def test_results_are_written_over_freely(self):
        problem = self.example("primal-dual")
        commands = [["solve", problem, "--format", name] for name in ["text", "json", "csv", "markdown", "latex", "worksheet"]]
        commands += [["convert", problem, "--to", name] for name in ["text", "cplex", "mps", "csv"]]
        for command in *commands, ["examples"], ["assign", problem], ["plot", problem], ["dual", problem]:
            self.cli(*command, "-o", "result")

    def test_generating_a_class_again(self):
        command = ["generate", "--seeds", self.write("roster.csv", "1\n2"), "--folder", "week"]
        self.cli(*command)
        self.assertNotIn("differ", self.cli(*command).stderr)
        self.assertIn("2 of the files now differ", self.cli(*command, "--hints", 1).stderr)
        self.write("week/2.pivot", self.solved("week/2.pivot"))
        first = (self.folder / "week/1.pivot").read_bytes()
        self.assertIn("--force", self.cli(*command, code=2).stderr)
        self.assertEqual((self.folder / "week/1.pivot").read_bytes(), first)

    def test_an_export_leaves_out_what_is_still_to_be_typed(self):
        self.cli("assign", self.write("p.txt", "max 7x1\n3x1 <= 3711"), "--type-dictionaries", "-o", "blank.pivot")
        self.write("work.pivot", self.solved("blank.pivot", pivots=1))
        self.assertIn("8659", self.cli("solve", "work.pivot").stdout)
        for name in "text", "json", "html", "beamer", "csv":
            log = self.cli("export", "work.pivot", "--format", name, "--algebra", "--sensitivity").stdout
            self.assertNotIn("8659", log)
        self.cli("export", "work.pivot", "--page", "basis", code=2)


if __name__ == "__main__":
    unittest.main()
