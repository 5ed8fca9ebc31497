"""Results inside the document, so that they can be shown and exported after it is reopened."""

import base64
import json
import zlib
from functools import lru_cache
from typing import Any

from calc_core.errors import CheckError
from calc_core.model.results import Results
from calc_core.report.json_file import from_record, to_record


def pack(record: dict[str, Any]) -> str:
    return base64.b64encode(zlib.compress(json.dumps(record).encode(), 3)).decode()


@lru_cache(maxsize=4)
def unpack(text: str) -> dict[str, Any]:
    return json.loads(zlib.decompress(base64.b64decode(text)))


def store_results(study: Any, results: Results) -> None:
    study.StoredResults = pack(to_record(results))


def stored_results(study: Any) -> Results:
    if not study.StoredResults:
        raise CheckError(f"'{study.Label}' has no results yet. Press Check first.")
    return from_record(unpack(study.StoredResults))
