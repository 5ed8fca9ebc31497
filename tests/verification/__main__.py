"""python3 -m tests.verification CASES.json: prints {id: {name: value}} for each name under `expected`."""

import json
import os
import sys
from importlib.util import find_spec
from pathlib import Path

SYSTEM_PYTHON = "/usr/bin/python3"


def main(arguments):
    if find_spec("scipy") is None:
        # Set-up gives scipy to the Python that FreeCAD uses, which need not be this one.
        if sys.executable != SYSTEM_PYTHON and Path(SYSTEM_PYTHON).exists():
            os.execv(SYSTEM_PYTHON, [SYSTEM_PYTHON, "-m", "tests.verification", *arguments])
        sys.exit("This needs numpy and scipy. Run './structcheck demo' once to set them up.")
    from tests.verification.adapters import ADAPTERS, evaluate

    if len(arguments) != 1:
        sys.exit(__doc__)
    try:
        cases = json.loads(Path(arguments[0]).read_bytes())
    except (OSError, ValueError) as error:
        sys.exit(f"Cannot read '{arguments[0]}': {error}")
    answers, failed = {}, False
    for case in cases:
        if case["kind"] not in ADAPTERS:
            print(f"{case['id']}: left out, since cases of kind '{case['kind']}' are not covered.", file=sys.stderr)
            continue
        try:
            answers[case["id"]] = evaluate(case["kind"], case["inputs"], list(case["expected"]))
        except (KeyError, ValueError) as error:
            print(f"{case['id']}: missing, unknown or wrong: {error}", file=sys.stderr)
            failed = True
    print(json.dumps(answers, indent=1))
    return int(failed)


sys.exit(main(sys.argv[1:]))
