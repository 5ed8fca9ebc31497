"""The command line's arguments. Needs no FreeCAD, so that a mistake is told before FreeCAD is started."""

import argparse
from functools import partial
from pathlib import Path
from typing import NoReturn

# The exit codes.
ALL_PASS = 0
SOME_FAIL = 1
NOT_CHECKABLE = 2

_TRAITS = ("type", "material", "storey", "name")  # those of calc_core.model.corrections, which needs numpy


class _Parser(argparse.ArgumentParser):
    """A parser that tells a mistake in one line."""

    def error(self, message: str) -> NoReturn:
        self.exit(NOT_CHECKABLE, f"{self.prog}: {message}. See '{self.prog} --help'.\n")


def parse(arguments: list[str]) -> argparse.Namespace:
    """Read the arguments. On a mistake, say what it is and exit."""
    parser = _Parser(
        prog="structcheck",
        description="Check the structure drawn in a FreeCAD model.",
        epilog="Exit 0: all members pass. 1: a member fails or is not checked. 2: the model could not be checked.",
    )
    commands = parser.add_subparsers(dest="command", required=True)

    demo = commands.add_parser("demo", help="set up, then draw and check a small steel hall")
    demo.add_argument("folder", nargs="?", type=Path, default=Path("demo"), help="for the results (default: demo)")
    # The 'structcheck' script reads this command's arguments itself.
    commands.add_parser(
        "test", help="set up, then run the linters and the tests, or the tiers named; --freecad 0.20|1.0|1.1|all"
    )
    benchmark = commands.add_parser("benchmark", help="set up, then time StructCheck beside its peers")
    benchmark.add_argument("parts", nargs="*", metavar="PART")

    check = commands.add_parser("check", help="check a model by its own study, or by a default one")
    _add_check_arguments(check)

    run = commands.add_parser("run", help="run a script inside FreeCAD, with the API importable")
    run.add_argument("--gui", action="store_true", help="with FreeCAD's GUI, so that saved files keep their colours")
    run.add_argument("script", type=Path, metavar="SCRIPT.py")
    run.add_argument("arguments", nargs=argparse.REMAINDER, metavar="ARG")

    parser.set_defaults(freecad=None)
    for command in (demo, check, run):
        command.add_argument(
            "--freecad", type=Path, metavar="PATH", help="FreeCAD's program, folder or AppImage (default: looked for)"
        )

    options = parser.parse_args(arguments)
    if options.command == "check":
        if options.decimal_comma and _table_suffix(options) != ".csv":
            check.error("--decimal-comma needs --table FILE.csv")
        if options.language and not options.table:
            check.error("--language needs --table")
        if options.look and any((options.table, options.json, options.save, options.image)):
            check.error("--look analyses nothing, so it writes no files")
    return options


def _add_check_arguments(check: argparse.ArgumentParser) -> None:
    """Declare the arguments of `check`."""
    check.add_argument("model", type=Path, metavar="MODEL", help="an FCStd, IFC or STEP file; it is not changed")
    # The table of codes needs numpy, so an unknown one is refused only inside FreeCAD.
    check.add_argument("--code", type=str.upper, help="such as SP or EN (default: the study's, or SP)")
    check.add_argument("--material", metavar="GRADE", help="for members that name none, such as C245 or S355")
    check.add_argument(
        "--joints", type=str.lower, choices=("rigid", "simple"), help="where ends are not stated (default: the study's)"
    )
    check.add_argument(
        "--map",
        type=_meaning,
        action="append",
        default=[],
        metavar="NAME=GRADE",
        help="what a material's name means: a grade, masonry, a density such as 1200kg/m3, or ignore; may be repeated",
    )
    for flag, role, effect in (
        ("--weight-only", "weight", "keep only the weight of"),
        ("--ignore", "ignore", "leave out, with their weight,"),
    ):
        check.add_argument(
            flag,
            type=partial(_omission, role=role),
            action="append",
            dest="omissions",
            default=[],
            metavar="BY=PATTERN",
            help=f"{effect} the solids of a type, material, storey or name, as in type=railing; may be repeated",
        )
    check.add_argument("--look", action="store_true", help="print what the solids are taken as, and do not analyse")
    check.add_argument("--table", type=Path, metavar="FILE", help="write the table as .csv, .xlsx, .html or .pdf")
    check.add_argument("--language", type=str.lower, choices=("en", "ru"), help="of the table (default: en)")
    check.add_argument("--decimal-comma", action="store_true", help="write a CSV table with semicolons and commas")
    check.add_argument("--json", type=Path, metavar="FILE", help="write all results as JSON")
    check.add_argument("--save", type=Path, metavar="FILE.FCStd", help="save the model with its colours and results")
    check.add_argument("--image", type=Path, metavar="FILE.png", help="write a picture of the coloured model")
    check.add_argument("--frame", action="store_true", help="draw the analytical frame over the solids")


def _meaning(text: str) -> tuple[str, str]:
    """Read the value of --map. A name may hold "=", and a grade may not."""
    name, equals, meaning = text.rpartition("=")
    if not equals or not meaning.strip():
        raise argparse.ArgumentTypeError(f"'{text}' is not NAME=GRADE, as in Massiv=C24")
    return name, meaning


def _omission(text: str, role: str) -> tuple[str, str, str]:
    """Read the value of --weight-only or --ignore. Its pattern may hold "="."""
    by, equals, pattern = text.partition("=")
    if not equals or by.lower() not in _TRAITS:
        raise argparse.ArgumentTypeError(f"'{text}' must begin with one of {', '.join(f'{by}=' for by in _TRAITS)}")
    return by.lower(), pattern, role


def _table_suffix(options: argparse.Namespace) -> str:
    return options.table.suffix.lower() if options.table else ""


def needs_gui(options: argparse.Namespace) -> bool:
    """Tell whether the command must run in FreeCAD's GUI."""
    if options.command == "run":
        return bool(options.gui)
    if options.command == "check":
        # Saving without the GUI would drop all of the user's colours and visibility. A PDF holds the 3D view.
        return bool(options.save or options.image or _table_suffix(options) == ".pdf")
    return options.command == "demo"
