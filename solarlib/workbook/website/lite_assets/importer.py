"""Runs as JupyterLite's kernel starts, so that a package is downloaded when it is first imported."""

import gc
import logging
import site
import sys
import warnings
from importlib.machinery import ModuleSpec, PathFinder

from workbook_packages import download, offered  # defined in kernel.js


class Downloader:
    """It is asked first, since each search of the notebook's folder is a slow request to the page."""

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        folder = site.getsitepackages()[0]
        if path is None and offered(name) and not PathFinder.find_spec(name, [folder]):
            if not download(name):
                raise OSError(
                    f"{name} could not be downloaded. Check your connection, and run the cell again"
                )
            # importlib.invalidate_caches() would also read the archive of the standard library again, which is slow.
            sys.path_importer_cache.pop(folder, None)
        return None


sys.meta_path.insert(0, Downloader())
sys.path.sort(key=lambda folder: folder == "")  # the notebook's folder is searched last
# At Python's default of 700 new objects, collecting garbage would take a tenth of the time of the imports.
gc.set_threshold(50_000)
# These two notices are about normal events in a browser, but they would be shown in red.
warnings.filterwarnings("ignore", "tqdm:disabling monitor support")
logging.getLogger("matplotlib.font_manager").addFilter(lambda record: "font cache" not in record.msg)
