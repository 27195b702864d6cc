"""Runs as JupyterLite's kernel starts, so that a package is downloaded when it is first imported."""

import logging
import site
import sys
import warnings
from importlib.machinery import ModuleSpec, PathFinder

from workbook_packages import download, offered  # defined in kernel.js


class Downloader:
    """The last finder that Python asks, so it sees only the modules that are not installed."""

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        if not offered(name):
            return None
        if not download(name):
            raise OSError(f"{name} could not be downloaded. Check your connection, and run the cell again")
        # importlib.invalidate_caches() would also read the archive of the standard library again, which is slow.
        sys.path_importer_cache.pop(site.getsitepackages()[0], None)
        return PathFinder.find_spec(name)


sys.meta_path.append(Downloader())
# Each search of the notebook's folder is a slow request to the page, so that folder is searched last.
sys.path.sort(key=lambda folder: folder == "")
# These two notices are about normal events in a browser, but they would be shown in red.
warnings.filterwarnings("ignore", "tqdm:disabling monitor support")
logging.getLogger("matplotlib.font_manager").addFilter(lambda record: "font cache" not in record.msg)
