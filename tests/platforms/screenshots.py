"""Takes the same screenshots on any system, for comparing. Usage: screenshots.py FOLDER"""

import pathlib
import sys

sys.path.insert(0, str(pathlib.Path(__file__).resolve().parent.parent / "window"))
from driver import Screen, Window

SCENES = {
    "pivot": lambda window: window.click("primal x1:x3", "primal x2:"),
    "menu": lambda window: window.click("menu Method", "menu Pivot rule"),
    "error": lambda window: (window.click("editor"), window.key("ctrl+End"), window.type("x1 + x2 4")),
    "grid": lambda window: window.click("Grid", "Geometry", "menu View", "Dark"),
    "export": lambda window: window.key("ctrl+e"),
    "sensitivity": lambda window: window.click("Run", "Sensitivity"),
    "practise": lambda window: window.click("Practise", "Type each dictionary", "primal x1:x3"),
    "zoom": lambda window: window.key(*["ctrl+equal"] * 3, "ctrl+g"),
    "present": lambda window: window.key("F5", *["Next"] * 8),
}

if __name__ == "__main__":
    folder = pathlib.Path(sys.argv[1]).resolve()
    folder.mkdir(parents=True, exist_ok=True)
    for name, play in SCENES.items():
        screen = Screen()
        try:
            shown = Window(screen)
            play(shown)
            shown.screenshot(folder / f"{name}.png")
        finally:
            screen.close()
