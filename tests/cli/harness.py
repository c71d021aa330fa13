"""Runs pivotlab-cli as a script would."""

import json
import os
import pathlib
import subprocess
import tempfile
import unittest

CLI = pathlib.Path(os.environ.get("PIVOTLAB_BIN", "build/bin")).resolve() / "pivotlab-cli"
SAMPLES = pathlib.Path(__file__).resolve().parent.parent / "samples"


class CliTest(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory(prefix="pivot läb ")
        self.addCleanup(folder.cleanup)
        self.folder = pathlib.Path(folder.name)

    def cli(self, *arguments, text="", code=0, **options):
        done = subprocess.run([CLI, *map(str, arguments)], input=text, cwd=self.folder, capture_output=True,
                              encoding="utf-8", **options)
        self.assertEqual(done.returncode, code, f"{arguments}\n{done.stderr}")
        return done

    def json(self, *arguments, **options):
        return json.loads(self.cli(*arguments, "--format", "json", **options).stdout)

    def example(self, name):
        self.cli("examples", name, "--output", name + ".txt")
        return name + ".txt"

    def check_expected_answers(self, folder):
        """Each line of a folder's expected.tsv names a file, and its optimum, its status or "refused"."""
        lines = (folder / "expected.tsv").read_text().splitlines()[1:]
        self.assertTrue(lines)
        for name, answer in (line.split("\t") for line in lines):
            with self.subTest(name):
                if answer == "refused":
                    self.assertRegex(self.cli("solve", folder / name, code=2).stderr, r":\d+:\d+: error: \S")
                else:
                    for options in [], ["--skip"]:
                        result = self.json("solve", folder / name, "--summary", *options)
                        self.assertEqual(result.get("objective", result["status"]), answer)
