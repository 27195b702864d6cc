"""A real JupyterLab or Voilà on this machine, and a real Chromium. The benchmarks use it too."""

import asyncio
import os
import secrets
import shutil
import socket
import subprocess
import sys
import tempfile
import threading
import time
from contextlib import contextmanager, suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import urlsplit

import nbformat

SCREEN = {"width": 1366, "height": 768}


def unavailable(reason):
    """Skip a test that lacks a program or a file. Under CI it fails, so that no check is omitted unnoticed."""
    import pytest

    (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)


def find_chromium():
    """The browser named by WORKBOOK_CHROMIUM, or one on the PATH, or None."""
    names = (os.environ.get("WORKBOOK_CHROMIUM", "chromium"), "chromium-browser", "google-chrome")
    return next(filter(None, map(shutil.which, names)), None)


@contextmanager
def chromium():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=find_chromium())
        yield browser
        browser.close()


@contextmanager
def serve(arguments, folder, theme="JupyterLab Light"):
    """Run `python -m <arguments>` in `folder` with settings of its own. Yields a maker of addresses."""
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    token = secrets.token_hex(16)
    with tempfile.TemporaryDirectory() as home:
        for plugin, text in {
            "themes": f'{{"theme": "{theme}"}}',
            "notification": '{"fetchNews": "false"}',
        }.items():
            file = Path(
                home, "lab/user-settings/@jupyterlab/apputils-extension", f"{plugin}.jupyterlab-settings"
            )
            file.parent.mkdir(parents=True, exist_ok=True)
            file.write_text(text, encoding="utf-8")
        settings = {"JUPYTER_TOKEN": token, "JUPYTER_CONFIG_DIR": home, "JUPYTER_DATA_DIR": home}
        command = [
            sys.executable,
            "-m",
            *arguments,
            "--no-browser",
            f"--port={port}",
            "--ServerApp.allow_root=True",
        ]
        log = Path(home, "log")
        with (
            log.open("wb") as output,
            subprocess.Popen(
                command, cwd=folder, env=os.environ | settings, stdout=output, stderr=output
            ) as server,
        ):
            try:
                for _ in range(600):
                    with socket.socket() as probe:
                        if probe.connect_ex(("127.0.0.1", port)) == 0 or server.poll() is not None:
                            break
                    time.sleep(0.1)
                assert server.poll() is None, log.read_text(encoding="utf-8", errors="replace")
                yield (
                    lambda path="": (
                        f"http://127.0.0.1:{port}/{path}{'&' if '?' in path else '?'}token={token}"
                    )
                )
            finally:
                server.terminate()
                # Jupyter Server occasionally waits for ever for one of its own threads.
                try:
                    server.wait(timeout=30)
                except subprocess.TimeoutExpired:
                    server.kill()


class Relay:
    """A slow link to a server on loopback: all that passes is held for half the round trip. It counts bytes."""

    def __init__(self, address, round_trip):
        self._address, self._delay, self.bytes_down = address, round_trip / 2, 0
        self._target = urlsplit(address()).port
        self._loop = asyncio.new_event_loop()
        threading.Thread(target=self._loop.run_forever, daemon=True).start()
        listening = asyncio.start_server(self._join, "127.0.0.1", 0)
        self._server = asyncio.run_coroutine_threadsafe(listening, self._loop).result()

    def __call__(self, path=""):
        return self._address(path).replace(
            f":{self._target}/", f":{self._server.sockets[0].getsockname()[1]}/"
        )

    async def _join(self, from_browser, to_browser):
        from_server, to_server = await asyncio.open_connection("127.0.0.1", self._target)
        await asyncio.gather(self._pass(from_browser, to_server, 0), self._pass(from_server, to_browser, 1))

    async def _pass(self, reader, writer, down):
        with suppress(ConnectionError):
            while data := await reader.read(1 << 16):
                self.bytes_down += down * len(data)
                self._loop.call_later(
                    self._delay, lambda data=data: writer.is_closing() or writer.write(data)
                )
        self._loop.call_later(self._delay, writer.close)


def lab(folder, theme="JupyterLab Light"):
    return serve(
        ["solarlib.workbook", "open", str(folder), "--LabApp.expose_app_in_browser=True"], folder, theme
    )


def open_notebook(browser, address, name, screen=SCREEN, **device):
    page = browser.new_page(viewport=screen, **device)
    page.set_default_timeout(90_000)
    page.goto(address(f"lab/tree/{name}?reset"))
    page.wait_for_function(
        "window.jupyterapp?.shell.currentWidget?.sessionContext?.kernelDisplayStatus === 'idle'"
    )
    return page


def command(page, name):
    """Run a JupyterLab command, such as "notebook:run-all-cells", to its end or for ten minutes at most."""
    limit = "new Promise((_, fail) => setTimeout(fail, 600_000, new Error(`${name} did not end`)))"
    page.evaluate(
        f"async name => {{ await Promise.race([window.jupyterapp.commands.execute(name), {limit}]) }}", name
    )


def run(page, code):
    """Put `code` in the notebook's first cell, and run it."""
    cell = "window.jupyterapp.shell.currentWidget.content.widgets[0]"
    page.evaluate(f"code => {cell}.model.sharedModel.setSource(code)", code)
    page.evaluate("window.jupyterapp.shell.currentWidget.content.activeCellIndex = 0")
    command(page, "notebook:run-cell")


def scratch_notebook(folder, name="scratch.ipynb"):
    """Write a notebook with one empty cell."""
    kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}
    nbformat.write(
        nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell("")], metadata=kernel), Path(folder, name)
    )
    return name


def slider(scope, label):
    return scope.locator(".widget-slider", has_text=label).get_by_role("slider")


@contextmanager
def static_host(folder, before_reply=lambda path: None):
    """Serve a folder on loopback, as a static host does. Yields its address, and the list of paths requested.

    A test can delay a reply by waiting in `before_reply`.
    """
    requested = []

    class Handler(SimpleHTTPRequestHandler):
        def log_message(self, *_):
            pass

        def do_GET(self):
            requested.append(self.path)
            before_reply(self.path)
            with suppress(ConnectionError):
                super().do_GET()

    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Handler, directory=folder)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/", requested
        server.shutdown()
