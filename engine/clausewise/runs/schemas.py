"""Generates the JSON Schemas from the models. `python -m clausewise.runs.schemas` rewrites schemas/."""

from __future__ import annotations

import json

from clausewise.files import write_file
from clausewise.packs.models import CheckFile, Model, PackFile, TableFile
from clausewise.packs.validation import shipped
from clausewise.runs.case import CaseFile
from clausewise.runs.record_models import Record

MODELS: dict[str, type[Model]] = {
    "pack": PackFile,
    "table": TableFile,
    "check": CheckFile,
    "case": CaseFile,
    "record": Record,
}


def schema_text(name: str) -> str:
    schema = {"$schema": "https://json-schema.org/draft/2020-12/schema", **MODELS[name].model_json_schema()}
    return json.dumps(schema, indent=1) + "\n"


if __name__ == "__main__":
    for each in MODELS:
        write_file(shipped("schemas") / f"{each}.json", schema_text(each))
