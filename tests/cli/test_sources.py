"""The rules of docs/architecture.md that can be read off the sources and the built library."""

import pathlib
import re
import subprocess
import unittest

from harness import CLI

ROOT = pathlib.Path(__file__).resolve().parents[2]


def sources(folder):
    return sorted((ROOT / folder).rglob("*.[ch]pp"))


class Sources(unittest.TestCase):
    def test_a_folder_includes_only_those_listed_before_it(self):
        order = re.findall(r"^\| `(core/\w+)` \|", (ROOT / "docs/architecture.md").read_text(encoding="utf-8"), re.M)
        self.assertCountEqual(order, [f"core/{path.name}" for path in (ROOT / "core").iterdir() if path.is_dir()])
        for rank, folder in enumerate(order):
            for path in sources(folder):
                included = re.findall(r'#include "(\w+/\w+)/', path.read_text(encoding="utf-8"))
                self.assertEqual([name for name in included if name not in order[:rank + 1]], [], path)

    def test_core_has_no_mutable_globals(self):
        # A constant with a constructor is writable to the linker too, so each is looked up in the sources.
        text = "".join(path.read_text(encoding="utf-8") for path in sources("core"))
        symbols = subprocess.run(["nm", "-C", CLI.parent.parent / "core/libpivotlab_core.a"], check=True, text=True,
                                 stdout=subprocess.PIPE).stdout
        names = set(re.findall(r"^\w+ [bBuV] pivotlab::(?:.*::)?([a-z]\w*)(?:\[.*\])?$", symbols, re.M))
        self.assertIn("zero", names)
        self.assertEqual([name for name in names if not re.search(rf"\bconst(expr)? [^;(){{}}]*\b{name}\s*[={{(;]", text)], [])

    def test_the_window_and_the_pages_have_no_english_of_their_own(self):
        for path in sources("app/gui") + sources("core/pages"):
            code = re.sub(r'//.*|constexpr Sentence \w+ =(\s*".*")+', "", path.read_text(encoding="utf-8"))
            texts = re.findall(r'"((?:[^"\\\n]|\\.)*)"', code) if path.name != "main.cpp" else []
            self.assertEqual([text for text in texts if re.match(r"(?!Ctrl\+|.*\.otf)[A-Z][a-z]|(\W*[a-z]{2,} ){3}", text)], [], path)


if __name__ == "__main__":
    unittest.main()
