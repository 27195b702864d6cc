"""A real JupyterLab or Voilà on this machine, and a real Chromium. The benchmarks use it too."""

import os
import secrets
import shutil
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

SCREEN = {"width": 1366, "height": 768}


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


def lab(folder, theme="JupyterLab Light"):
    return serve(
        ["solarlib.workbook", "open", str(folder), "--LabApp.expose_app_in_browser=True"], folder, theme
    )


def open_notebook(browser, address, name, screen=SCREEN):
    page = browser.new_page(viewport=screen)
    page.set_default_timeout(90_000)
    page.goto(address(f"lab/tree/{name}?reset"))
    page.wait_for_function(
        "window.jupyterapp?.shell.currentWidget?.sessionContext?.kernelDisplayStatus === 'idle'"
    )
    return page


def command(page, name):
    """Run a JupyterLab command, such as "notebook:run-all-cells", to its end."""
    page.evaluate("async name => { await window.jupyterapp.commands.execute(name) }", name)


def slider(scope, label):
    return scope.locator(".widget-slider", has_text=label).get_by_role("slider")
