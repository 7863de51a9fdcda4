#!/usr/bin/python3
"""Print a workbook as openpyxl reads it: a JSON list of its sheets, each with its name and its rows.

A number is a number, text is a string, and a formula is an object, so that it cannot pass for text.
"""

import json
import sys
import warnings

import openpyxl
from openpyxl.cell import Cell
from openpyxl.utils.escape import unescape


def value_of(cell: Cell) -> object:
    if cell.data_type == "f":
        return {"formula": cell.value}
    return unescape(cell.value) if isinstance(cell.value, str) else cell.value


def main() -> None:
    warnings.simplefilter("error", UserWarning)  # what openpyxl would repair or drop
    book = openpyxl.load_workbook(sys.argv[1])
    json.dump([{"name": sheet.title, "rows": [[value_of(cell) for cell in row] for row in sheet.iter_rows()]}
               for sheet in book], sys.stdout)


if __name__ == "__main__":
    main()
