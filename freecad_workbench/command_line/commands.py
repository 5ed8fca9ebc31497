"""The command line's commands, once FreeCAD is running. They speak English, whatever the language of a table."""

import runpy
import sys
from argparse import Namespace
from pathlib import Path
from typing import Any, NamedTuple

import FreeCAD

from calc_core.base.errors import CheckError, listed
from calc_core.base.message import Message
from calc_core.codes.known import CODES
from calc_core.report.files import check_target, replacing
from calc_core.report.summary import look_summary, summary
from calc_core.report.xlsx_file import can_write_xlsx
from freecad_workbench import ROOT, api
from freecad_workbench.calls.checking import read_model
from freecad_workbench.calls.looking import store_meanings, store_omission
from freecad_workbench.calls.opening import open_model
from freecad_workbench.calls.reporting import FORMATS
from freecad_workbench.command_line.arguments import ALL_PASS, NOT_CHECKABLE, SOME_FAIL
from freecad_workbench.objects.proxies import current_study, studies
from freecad_workbench.writing.model_file import save_copy


class _Outputs(NamedTuple):
    """The files to write after a check."""

    tables: list[Path]
    model: Path | None
    image: Path | None
    language: str = "en"
    decimal_comma: bool = False


def main(options: Namespace) -> int:
    """Run the chosen command, and return its exit code."""
    commands = {"check": _check, "run": _run, "demo": _demo}
    return commands[options.command](options)


def _check(options: Namespace) -> int:
    """Check a model by its own study, or a default one, with what the options overrule."""
    _refuse_mistakes(options)
    doc = open_model(options.model)
    study = current_study(doc) or api.add_study(doc)
    if len(studies(doc)) > 1:
        print(f"The model has several studies; this is '{study.Label}'.\n")
    study.Code = options.code or study.Code
    study.DefaultMaterial = options.material or study.DefaultMaterial
    study.Joints = options.joints or study.Joints
    study.ShowFrame = options.frame or study.ShowFrame
    _correct(study, options)
    if options.look:
        look = api.first_look(study)
        print(look_summary(look))
        return NOT_CHECKABLE if look.refusal else 0
    outputs = _Outputs(
        tables=[path for path in (options.table, options.json) if path],
        model=options.save,
        image=options.image,
        language=options.language or "en",
        decimal_comma=options.decimal_comma,
    )
    return _check_and_write(study, outputs)


def _correct(study: Any, options: Namespace) -> None:
    """Add the options' map of materials and rules to the study's own."""
    if options.map or options.omissions:
        model = read_model(study)
        store_meanings(study, dict(options.map), model)
        for by, pattern, role in options.omissions:
            store_omission(study, by, pattern, role, model)


def _refuse_mistakes(options: Namespace) -> None:
    """Refuse an unknown code, or a file that could not be written, before any long work."""
    if options.code is not None and options.code not in CODES:
        raise CheckError(
            Message("--code: '{name}' is no design code. Use one of {codes}.", name=options.code, codes=listed(CODES))
        )
    for path, suffixes in (
        (options.table, tuple(FORMATS)),
        (options.json, (".json",)),
        (options.save, (".FCStd",)),
        (options.image, (".png", ".jpg")),
    ):
        if path:
            check_target(path, suffixes)


def _check_and_write(study: Any, outputs: _Outputs) -> int:
    """Check, write the files, and print the summary. Return the exit code."""
    results = api.check(study)
    for table in outputs.tables:
        api.export(study, table, language=outputs.language, decimal_comma=outputs.decimal_comma)
    if outputs.image:
        from freecad_workbench.gui.picture import save_picture  # it needs the GUI

        with replacing(outputs.image) as draft:
            save_picture(study.Document, results, draft)
    if outputs.model:
        save_copy(study.Document, outputs.model)
    print(summary(results))
    for path in (*outputs.tables, outputs.model, outputs.image):
        if path:
            print(f"Wrote {path}")
    return ALL_PASS if results.all_pass else SOME_FAIL


def _run(options: Namespace) -> int:
    """Run a script with its arguments, as Python would."""
    script = options.script
    if not script.is_file():
        raise CheckError(Message("Cannot run '{script}': there is no such file.", script=script))
    sys.argv = [str(script), *options.arguments]
    sys.path.insert(0, str(script.absolute().parent))
    # In FreeCAD's own __main__, as a macro is run: the GUI looks up its names there.
    names = vars(sys.modules["__main__"])
    names["__file__"] = str(script.absolute())
    exec(compile(script.read_bytes(), str(script), "exec"), names)
    return 0


def _demo(options: Namespace) -> int:
    """Draw and check the example of a steel hall. It succeeds although some of its members fail."""
    folder = options.folder
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise CheckError(
            Message("Cannot make the folder '{folder}': {reason}. Name another.", folder=folder, reason=error.strerror)
        ) from error
    example = runpy.run_path(str(ROOT / "examples" / "steel_hall.py"))
    study = example["build"](FreeCAD.newDocument("SteelHall"))
    table = "hall.xlsx" if can_write_xlsx() else "hall.csv"
    outputs = _Outputs(
        tables=[folder / table, folder / "hall.html"], model=folder / "hall.FCStd", image=folder / "hall.png"
    )
    _check_and_write(study, outputs)
    print("Some members of this example are overloaded on purpose.")
    return 0
