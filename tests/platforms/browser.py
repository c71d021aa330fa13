"""Drives the browser build in Chromium, through Selenium, from a web server on this machine."""

import base64
import http.server
import json
import os
import pathlib
import subprocess
import sys
import tempfile
import threading
import time
import unittest
import zlib

from selenium import webdriver
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By

sys.path.insert(0, str(pathlib.Path(__file__).resolve().parent.parent / "window"))
from driver import BIN, wait_for  # noqa: E402

SITE = pathlib.Path(os.environ.get("PIVOTLAB_SITE", "build-web/site")).resolve()
NODE = pathlib.Path(os.environ.get("NODE_PATH", "build-node/node_modules")).resolve()
PROBLEM = "max 3x1 + 2x2\n4x1 + 2x2 <= 16\nx1 + 2x2 <= 8\nx1 + x2 <= 5\n"
# Its optimum is 8, at (0, 8).
PHASE_ONE = "max x1 + x2\nx1 + 2x2 >= 2\n2x1 + x2 <= 8\n"
UPRIGHT, SIDEWAYS = (390, 844), (844, 390)


def native(*arguments, text=""):
    return subprocess.run([BIN / "pivotlab-cli", *map(str, arguments)], input=text, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL,
                          text=True, env={**os.environ, "PIVOTLAB_SITE": str(SITE)}).stdout


def link_of(worksheet):
    """As the first release wrote links."""
    file = worksheet.encode()
    return f"#pivot={base64.urlsafe_b64encode(file).decode().rstrip('=')}.{zlib.crc32(file):08x}"


class Server(http.server.ThreadingHTTPServer):
    """Serves the site, and before it the files of a folder."""

    def __init__(self, folder):
        self.types, self.delays, self.posts = {}, {}, []
        server = self

        class Handler(http.server.SimpleHTTPRequestHandler):
            def translate_path(self, path):
                name = path.split("?")[0].lstrip("/") or "index.html"
                time.sleep(server.delays.get(name, 0))
                return str(folder / name if (folder / name).exists() else SITE / name)

            def guess_type(self, path):
                return server.types.get(pathlib.Path(path).suffix) or super().guess_type(path)

            def end_headers(self):
                self.send_header("Cache-Control", "no-store")
                super().end_headers()

            def do_POST(self):
                server.posts.append(self.rfile.read(int(self.headers["Content-Length"])).decode())
                self.send_response(204)
                self.end_headers()

            def log_message(self, *unused):
                pass

        super().__init__(("127.0.0.1", 0), Handler)
        self.address = f"http://127.0.0.1:{self.server_port}/"
        threading.Thread(target=self.serve_forever, daemon=True).start()

    def handle_error(self, *arguments):
        if not isinstance(sys.exception(), ConnectionError):
            super().handle_error(*arguments)

    def stop(self):
        self.shutdown()
        self.server_close()


class Page:
    def __init__(self, size=(1280, 720), ratio=1, touch=False, screen=None, arguments=()):
        """With a screen, the browser has a window there and takes its keys."""
        self.temporary = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        self.folder = pathlib.Path(self.temporary.name)
        self.downloads = self.folder / "downloads"
        self.server = Server(self.folder)
        self.address = self.server.address
        options = webdriver.ChromeOptions()
        for argument in ("--no-first-run" if screen else "--headless", *(["--no-sandbox"] if os.geteuid() == 0 else []),
                         "--enable-unsafe-swiftshader", "--disable-background-networking", "--no-proxy-server",
                         "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", *arguments):
            options.add_argument(argument)
        options.set_capability("goog:loggingPrefs", {"browser": "SEVERE"})
        options.ignore_local_proxy_environment_variables()
        self.driver = webdriver.Chrome(service=Service("/usr/bin/chromedriver", env=screen and screen.env), options=options)
        self.call("Browser.setDownloadBehavior", behavior="allow", downloadPath=str(self.downloads))
        self.call("Browser.grantPermissions", permissions=["clipboardReadWrite", "clipboardSanitizedWrite"])
        self.call("Emulation.setFocusEmulationEnabled", enabled=True)
        self.call("Page.addScriptToEvaluateOnNewDocument", source="""
            const landmarks = URLSearchParams.prototype.has;
            URLSearchParams.prototype.has = function(name) { return name === 'landmarks' || landmarks.call(this, name); };""")
        self.is_phone = touch
        self.call("Emulation.setTouchEmulationEnabled", enabled=touch, maxTouchPoints=5)
        self.resize(size, ratio)

    def close(self):
        self.driver.quit()
        self.server.stop()
        self.temporary.cleanup()

    def call(self, method, **params):
        return self.driver.execute_cdp_cmd(method, params)

    def evaluate(self, expression, *arguments):
        return self.driver.execute_script("return " + expression, *arguments)

    def errors(self):
        return [entry["message"] for entry in self.driver.get_log("browser") if entry["source"] == "javascript"]

    def resize(self, size, ratio=None):
        self.size, self.ratio = size, ratio or self.ratio
        self.call("Emulation.setDeviceMetricsOverride", width=size[0], height=size[1], deviceScaleFactor=self.ratio,
                  mobile=self.is_phone)

    def go(self, path=""):
        self.driver.get("about:blank")
        self.driver.get(self.address + path)

    def open(self, path=""):
        self.go(path)
        self.read()

    def reload(self):
        self.driver.refresh()
        self.read()

    def read(self):
        """What the canvas shows, once it has come to rest."""
        return json.loads(wait_for(lambda: self.evaluate(
            "window.FS && !page.frame && !touch.glide && FS.analyzePath('/landmarks.json').exists && "
            "FS.readFile('/landmarks.json', {encoding: 'utf8'})"), lambda: f"a frame; {self.driver.get_log('browser')}"))

    def text(self, name):
        return " ".join(self.read()["texts"].get(name, "").split())

    def expect(self, name, part):
        wait_for(lambda: part in self.text(name), lambda: f"{part!r} in {name}, which says {self.text(name)!r}")

    def downloaded(self, pattern):
        return wait_for(lambda: next((file for file in self.downloads.glob(pattern) if file.stat().st_size), None), f"{pattern}")

    def screenshot(self, path):
        self.driver.save_screenshot(str(path))

    # The mouse and fingers, at the places of the canvas.

    def area(self, name):
        found = wait_for(lambda: self.read()["areas"].get(name), lambda: f"{name} among {sorted(self.read()['areas'])}")
        return [edge / self.ratio for edge in found]

    def centre(self, name):
        left, top, right, bottom = self.area(name)
        return (left + right) / 2, (top + bottom) / 2

    def click(self, *names):
        for name in names:
            x, y = self.centre(name)
            for kind in "mousePressed", "mouseReleased":
                self.call("Input.dispatchMouseEvent", type=kind, button="left", clickCount=1, x=x, y=y)

    def drop(self, *paths):
        for kind in "dragEnter", "dragOver", "drop":
            self.call("Input.dispatchDragEvent", type=kind, x=500, y=300,
                      data={"items": [], "files": [str(path) for path in paths], "dragOperationsMask": 1})

    def fingers(self, *moments):
        """Each moment has the places of the fingers. They are 16 ms apart."""
        start = time.time()
        for k, places in enumerate([*moments, []]):
            self.call("Input.dispatchTouchEvent", type="touchEnd" if not places else "touchMove" if k else "touchStart",
                      touchPoints=[{"x": x, "y": y, "id": n} for n, (x, y) in enumerate(places)], timestamp=start + 0.016 * k)

    def swipe(self, start, down, rests=True):
        self.fingers(*[[(start[0], start[1] + down * min(k, 6) / 6)] for k in range(7 + 8 * rests)])
        self.read()

    def tap(self, *names):
        for name in names:
            self.fingers([self.centre(name) if isinstance(name, str) else name])
            # Two taps in a row would be a double click.
            time.sleep(0.4)
            self.read()

    def write(self, text):
        """As a phone's keyboard does, with no keys."""
        self.call("Input.insertText", text=text)
        self.read()

    # The keyboard and the page's elements.

    def key(self, *keys, ctrl=False):
        chain = ActionChains(self.driver)
        (chain.key_down(Keys.CONTROL).send_keys(*keys).key_up(Keys.CONTROL) if ctrl else chain.send_keys(*keys)).perform()
        self.read()

    def paste(self, text):
        self.evaluate("navigator.clipboard.writeText(arguments[0])", text)
        self.key("v", ctrl=True)

    def element(self, selector):
        return self.driver.find_element(By.CSS_SELECTOR, selector)

    def focused(self):
        return self.driver.switch_to.active_element.accessible_name

    def tab_to(self, name):
        seen = []
        while self.focused() != name:
            seen.append(self.focused())
            assert len(seen) < 200, f"Tab does not reach {name!r}, only {seen[:100]}"
            self.key(Keys.TAB)

    def press(self, *names):
        for name in names:
            self.tab_to(name)
            self.key(Keys.ENTER)

    def use(self, *names):
        """As a screen reader presses a button."""
        for name in names:
            wait_for(lambda name=name: self.evaluate(
                "[...app.querySelectorAll('button')].filter((b) => b.textContent === arguments[0] && !b.closest('[inert]'))"
                ".slice(-1).map((b) => b.click()).length", name), f"a button {name}")
            self.read()

    def hear(self, part):
        def heard():
            return self.evaluate("document.getElementById('announcement').textContent")
        wait_for(lambda: part in heard(), lambda: f"{part!r} to be announced, and not {heard()!r}")


class BrowserTest(unittest.TestCase):
    def start(self, *arguments, **options):
        page = Page(*arguments, **options)
        self.addCleanup(page.close)
        self.addCleanup(lambda: self.assertEqual(page.errors(), []))
        return page

    def check(self, file, *options):
        return json.loads(native("check", file, "--format", "json", *options))["worksheets"][0]
