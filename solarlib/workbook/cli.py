"""The command line."""

import argparse
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from .copies import ORIGINALS

DEFAULT_PROBLEMS = (
    "air-mass",
    "sukhatme-3",
    "sukhatme-8",
    "shading-ring",
    "sunshine-to-global",
    "tilted-hour",
)


def _present(options: argparse.Namespace, flags: list[str]) -> None:
    from voila.app import Voila

    templates = [str(Path(__file__).parent / "jupyter"), os.environ.get("JUPYTER_PATH", "")]
    os.environ["JUPYTER_PATH"] = os.pathsep.join(filter(None, templates))
    settings = ["--template=offline", "--token", "--Voila.ip=127.0.0.1"]
    Voila.launch_instance([str(ORIGINALS / "lecture.ipynb"), *settings, *flags])


def _sheets(options: argparse.Namespace, flags: list[str]) -> None:
    from ..problems.sheets import write_sheets

    ids = [id for item in options.problems for id in item.split(",") if id]
    write_sheets(
        options.out, ids, options.students, options.seed, options.title, options.practice, options.overwrite
    )
    print(
        f"Wrote {options.students} sheets to {options.out / 'students'}. Keep {options.out / 'key'} to yourself."
    )
    print("The answers can be computed with solarlib, so use these for practice or mark the working.")


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="solar-workbook", description="The Solar Radiation Workbook.")
    commands = parser.add_subparsers(dest="command", required=True)

    present = commands.add_parser(
        "present", help="serve the lecture for a projector; other flags go to Voilà"
    )
    present.set_defaults(run=_present)

    sheets = commands.add_parser("sheets", help="write problem sheets and a key")
    sheets.add_argument("--students", type=int, required=True, help="how many sheets")
    sheets.add_argument(
        "--problems", nargs="+", default=DEFAULT_PROBLEMS, metavar="ID", help="ids from chapter 8"
    )
    sheets.add_argument(
        "--out", type=Path, default=Path("sheets"), help="the folder to write (default: sheets)"
    )
    sheets.add_argument("--seed", type=int, default=1, help="another seed gives the class other numbers")
    sheets.add_argument("--title", default="Solar radiation problems")
    sheets.add_argument("--practice", action="store_true", help="put answer boxes in the notebooks")
    sheets.add_argument("--overwrite", action="store_true", help="replace sheets that exist")
    sheets.set_defaults(run=_sheets)
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    parser = _parser()
    options, flags = parser.parse_known_args(arguments)
    if flags and options.run is not _present:
        parser.error(f"unrecognised arguments: {' '.join(flags)}")
    try:
        options.run(options, flags)
    except (ValueError, OSError) as error:
        print(f"solar-workbook: {error}", file=sys.stderr)
        return 1
    return 0
