"""The Netlib problems state no licence, so they are read from the folder that PIVOTLAB_NETLIB names."""

import os
import pathlib
import sys
import unittest

from harness import CliTest

FOLDER = os.environ.get("PIVOTLAB_NETLIB")


class Netlib(CliTest):
    def test_exact_optima(self):
        self.check_expected_answers(pathlib.Path(FOLDER).resolve())

    def test_every_file_reads_and_survives_text(self):
        for path in sorted(pathlib.Path(FOLDER).resolve().glob("*.mps")):
            with self.subTest(path.name):
                text = self.cli("convert", path, "--to", "text").stdout
                again = self.cli("convert", "-", "--to", "text", text=text).stdout
                self.assertEqual(sorted(again.replace("-", "+").replace("+", " ").replace(",", " ").split()),
                                 sorted(text.replace("-", "+").replace("+", " ").replace(",", " ").split()))


if __name__ == "__main__":
    if not FOLDER:
        print("skipped: PIVOTLAB_NETLIB is not set")
        sys.exit(77)
    unittest.main()
