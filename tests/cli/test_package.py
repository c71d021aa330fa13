"""Packages for course systems, with empty files in place of the compiled program."""

import pathlib
import re
import shutil
import subprocess
import tempfile
import unittest
import xml.etree.ElementTree as Xml
import zipfile

from harness import CLI

PAGE = pathlib.Path(__file__).resolve().parents[2] / "app/platform/web/site"
IMS = {"": "http://www.imsproject.org/xsd/imscp_rootv1p1p2"}


class Package(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = pathlib.Path(folder.name)
        self.site = shutil.copytree(PAGE, self.folder / "site")
        for name in "pivotlab.js", "pivotlab.wasm", "pivotlab.svg", "THIRD-PARTY-NOTICES.txt":
            (self.site / name).write_text(name)
        (self.folder / "problem.txt").write_text("max x; x <= 1; x >= 0")

    def run_cli(self, *arguments):
        return subprocess.run([CLI, *arguments], cwd=self.folder, capture_output=True, text=True)

    def package(self, *arguments, site="site"):
        return self.run_cli("package", *arguments, "--site", site, "--output", "week.zip")

    def test_the_manifest_lists_every_file_and_the_page_needs_no_other(self):
        title = 'Week <3> & "more"'
        for arguments in ["problem.txt", "--hints", "1"], ["--kind", "phase1", "--ask", "dual,solve"]:
            self.assertEqual(self.package(*arguments, "--exercise", title).returncode, 0)
            with zipfile.ZipFile(self.folder / "week.zip") as archive:
                self.assertIsNone(archive.testzip())
                manifest = Xml.fromstring(archive.read("imsmanifest.xml"))
                resource = manifest.find("resources/resource", IMS)
                files = [file.get("href") for file in resource]
                self.assertCountEqual(files + ["imsmanifest.xml"], archive.namelist())
                self.assertEqual(resource.get("{http://www.adlnet.org/xsd/adlcp_rootv1p2}scormtype"), "sco")
                self.assertEqual(manifest.find(".//item", IMS).get("identifierref"), resource.get("identifier"))
                self.assertEqual(manifest.find(".//item/title", IMS).text, title)
                self.assertRegex(archive.read(resource.get("href")).decode(), r'pivotlab-exercise-\d" content="[\w.-]+"')
        self.assertCountEqual(files + ["offline.js"], [path.name for path in self.site.iterdir()])
        self.assertCountEqual(re.findall(r"'([\w-]+\.\w+)'", (PAGE / "offline.js").read_text()), files)

    def test_what_cannot_be_packaged_is_refused_with_the_way_out(self):
        self.run_cli("assign", "problem.txt", "--output", "set.pivot")
        for result, part in ((self.package("problem.txt", site="nowhere"), "app/packaging/web"),
                             (self.package(), "either a FILE"),
                             (self.package("problem.txt", "--level", "easy"), "either a FILE"),
                             (self.package("set.pivot", "--hints", "0"), "has its terms already"),
                             (self.package("--rows", "4", "--columns", "4", "--ask", "graphical"), "two variables")):
            self.assertEqual(result.returncode, 2)
            self.assertIn(part, result.stderr)
        (self.site / "index.html").write_text("<html>")
        self.assertIn("another version", self.package("problem.txt").stderr)
        self.assertFalse((self.folder / "week.zip").exists())


if __name__ == "__main__":
    unittest.main()
