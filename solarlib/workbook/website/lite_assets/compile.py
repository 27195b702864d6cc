"""Runs in Pyodide during an export. It compiles the modules that a chapter imports before its first slider."""

import py_compile
import site
import sys
from importlib import import_module
from zipfile import ZipFile

import_module("IPython")  # the kernel imports it before any archive of the workbook is unpacked
before, folder = set(sys.modules), f"{site.getsitepackages()[0]}/"
import_module("solarlib.problems.widgets.browser")
import_module("solarlib.problems.widgets.question_box")
for picture_format in ("svg", "png"):
    import_module("solarlib.explore").start.YearOfLight().export(picture_format)

sources = {getattr(sys.modules[name], "__file__", None) or "" for name in set(sys.modules) - before}
# With a checked hash, Python ignores a compiled module whose source has changed.
files = [
    py_compile.compile(source, doraise=True, invalidation_mode=py_compile.PycInvalidationMode.CHECKED_HASH)
    for source in sorted(sources)
    if source.startswith(folder) and source.endswith(".py")
]
with ZipFile("/compiled.zip", "w") as archive:
    for file in map(str, [*files, f"{folder}matplotlib/fontlist.json"]):  # the list of fonts is slow to make
        archive.write(file, file.removeprefix(folder))
