"""The Windows zip, under wine."""

import json
import os
import pathlib
import subprocess
import sys
import tempfile
import unittest
import zipfile

sys.path.insert(0, str(pathlib.Path(__file__).resolve().parent.parent / "window"))
from driver import BIN, Screen, Window, wait_for

BUILD = pathlib.Path(os.environ.get("PIVOTLAB_WINDOWS", "build-windows")).resolve()
PROBLEM = "max 3x1 + 2x2\n4x1 + 2x2 <= 16\nx1 + 2x2 <= 8\nx1 + x2 <= 5\n"


class Windows(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        folder = tempfile.TemporaryDirectory()
        cls.addClassCleanup(folder.cleanup)
        zipfile.ZipFile(next(BUILD.glob("*.zip"))).extractall(folder.name)
        cls.programs = next(pathlib.Path(folder.name).glob("*/pivotlab.exe")).parent
        cls.screen = Screen()
        cls.addClassCleanup(cls.screen.close)
        cls.screen.env.update(WINEPREFIX=folder.name + "/wine", WINEDEBUG="-all", WINEDLLOVERRIDES="mscoree,mshtml=",
                              PIVOTLAB_DIALOGS="system")
        cls.addClassCleanup(subprocess.run, ["wineserver", "-k"], env=cls.screen.env)
        (cls.screen.home / "задача ζ.txt").write_text(PROBLEM)

    def cli(self, *arguments):
        return self.screen.run("wine", self.programs / "pivotlab-cli.exe", *arguments)

    def test_the_command_line_writes_what_the_native_one_does(self):
        self.assertEqual(json.loads(self.cli("solve", "задача ζ.txt", "--format", "json"))["objective"], "13")
        for arguments in (["solve", "задача ζ.txt", "--notation", "vanderbei"],
                          ["generate", "--rows", "4", "--columns", "4", "--kind", "phase1", "--seed", "Ørsted"]):
            self.assertEqual(self.cli(*arguments), self.screen.run(BIN / "pivotlab-cli", *arguments))

    def test_the_window_pivots_and_saves_with_the_systems_dialog(self):
        self.screen.run(BIN / "pivotlab-cli", "solve", "задача ζ.txt", "--max-pivots", "1", "--output", "решение.pivot")
        self.cli("--version")
        window = Window(self.screen, "решение.pivot", program=["wine", self.programs / "pivotlab.exe"])
        window.expect("step", "z = 12")
        window.click("primal x2:", "primal :x5")
        window.expect("step", "z = 13")
        window.key("ctrl+s")
        window.expect("message", "Saved")
        self.assertIn("correct", self.cli("check", "*.pivot"))

        self.screen.run("xdotool", "key", "ctrl+shift+s")
        search = ["xdotool", "search", "--onlyvisible", "--name", "Save the worksheet"]
        dialog = wait_for(lambda: subprocess.run(search, env=self.screen.env, capture_output=True).stdout, "the dialog")
        self.screen.run("xdotool", "windowfocus", "--sync", int(dialog), "sleep", 1, "type", "copy\r")
        window.expect("message", "copy.pivot")
        saved = self.screen.run(BIN / "pivotlab-cli", "export", "copy.pivot", "--format", "json")
        self.assertEqual(json.loads(saved)["objective"], "13")


if __name__ == "__main__":
    unittest.main()
