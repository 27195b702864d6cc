// Usage: node compile.mjs PYODIDE_FOLDER OUTPUT ARCHIVE...
// Runs compile.py in Pyodide, since compiled modules are valid only for the version of Python that made them.

import { readFileSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { pathToFileURL } from "node:url";

const [folder, output, ...archives] = process.argv.slice(2);
const { loadPyodide } = await import(pathToFileURL(join(folder, "pyodide.mjs")));
const pyodide = await loadPyodide({ indexURL: folder + sep, packages: ["ipython", "matplotlib"] });
for (const archive of archives) {
  pyodide.unpackArchive(new Uint8Array(readFileSync(archive)), "zip", { extractDir: "/lib/python3.12/site-packages" });
}
pyodide.runPython(readFileSync(new URL("compile.py", import.meta.url), "utf8"));
writeFileSync(output, pyodide.FS.readFile("/compiled.zip"));
