"""The sheets of a workbook as rows of text.

calamine reads xlsx and ods quickly, but gives an error cell as empty and knows nothing of number formats. The few
workbooks that have such cells are read a second time for them. xls is left to xlrd, which can stop at the cell limit.
"""

import datetime
import re
import warnings
import zipfile
from collections.abc import Iterator
from html import unescape
from io import BytesIO, StringIO
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import iterparse

from gatesmith.errors import GatesmithError
from gatesmith.files.archives import check_cells, check_unpacked
from gatesmith.files.number_formats import completion

Sheets = dict[str, list[tuple[int, list[str]]]]
# A sheet's name, a row and a column counted from 0, and the text that the cell shows.
_Shown = Iterator[tuple[str, int, int, str]]

_ERROR_OR_UNWORKED = re.compile(rb"""\bt=["']e["']|</(?:\w+:)?f><(?:/|(?:\w+:)?v ?/>|(?:\w+:)?v></)""")
_BUILT_IN_PERCENT = re.compile(rb'<(?:\w+:)?xf [^>]*numFmtId="(?:9|10)"')
_ODS_TABLE, _ODS_OFFICE = (f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("table", "office"))


def read_workbook(path: Path, data: bytes) -> Sheets:
    """The visible sheets, with only the rows that hold anything."""
    try:
        sheets = _zipped(data) if data.startswith(b"PK") else _xls(data)
    except (KeyboardInterrupt, SystemExit, MemoryError):
        raise
    except BaseException as error:  # A damaged file can make calamine panic, which is not an `Exception`.
        mend = "If it has a password, remove it. Otherwise open it and save it again, or as CSV."
        raise GatesmithError(f"{path} cannot be read as a workbook ({error}). {mend}") from None
    return {
        name: [(row, cells) for row, cells in enumerate(rows, 1) if "".join(cells).strip()]
        for name, rows in sheets.items()
    }


def _text(cell: object) -> str:
    if isinstance(cell, float):
        return f"{cell:.15g}"
    return cell.isoformat() if isinstance(cell, datetime.date | datetime.time) else str(cell)


def _zipped(data: bytes) -> dict[str, list[list[str]]]:
    from python_calamine import CalamineWorkbook, SheetVisibleEnum

    check_unpacked(data)
    book, archive = CalamineWorkbook.from_filelike(BytesIO(data)), zipfile.ZipFile(BytesIO(data))
    sheets = {
        sheet.name: [list(map(_text, row)) for row in book.get_sheet_by_name(sheet.name).to_python(False)]
        for sheet in book.sheets_metadata
        if sheet.visible == SheetVisibleEnum.Visible
    }
    shown = _shown_in_ods(archive) if "content.xml" in archive.namelist() else _shown_in_xlsx(archive, data)
    for name, row, column, text in shown:
        if name in sheets:
            rows = sheets[name]
            rows += [[] for _ in range(row + 1 - len(rows))]
            rows[row] += [""] * (column + 1 - len(rows[row]))
            rows[row][column] = text
    return sheets


def _shown_in_xlsx(archive: zipfile.ZipFile, data: bytes) -> _Shown:
    styles = archive.read("xl/styles.xml") if "xl/styles.xml" in archive.namelist() else b""
    codes = (unescape(code.decode(errors="replace")) for code in re.findall(rb'formatCode="([^"]*)"', styles))
    parts = (archive.read(name) for name in archive.namelist() if name.startswith("xl/worksheets/"))
    if not (
        any(map(completion, codes)) or _BUILT_IN_PERCENT.search(styles) or any(map(_ERROR_OR_UNWORKED.search, parts))
    ):
        return
    unworked = set()
    for name, row, column, cell in _xlsx_cells(data, values=True):
        complete = completion(cell.number_format or "")
        if cell.value is None and cell.data_type == "n":
            unworked.add((name, row, column))
        elif text := str(cell.value) if cell.data_type == "e" else complete and complete(cell.value):
            yield name, row, column, text
    # A formula that no spreadsheet has worked out has no value, but is not blank.
    for name, row, column, cell in _xlsx_cells(data, values=False) if unworked else ():
        if (name, row, column) in unworked and cell.data_type == "f":
            yield name, row, column, str(cell.value)


def _xlsx_cells(data: bytes, values: bool) -> Iterator[tuple[str, int, int, Any]]:
    import openpyxl

    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        for sheet in openpyxl.load_workbook(BytesIO(data), read_only=True, data_only=values).worksheets:
            sheet.reset_dimensions()
            for row, cells in enumerate(sheet.iter_rows()):
                yield from ((sheet.title, row, at, cell) for at, cell in enumerate(cells) if hasattr(cell, "row"))


def _shown_in_ods(archive: zipfile.ZipFile) -> _Shown:
    """Each cell holds the text that it shows beside its value."""
    name, row, column, found = "", 0, 0, list[tuple[int, str]]()
    for event, element in iterparse(archive.open("content.xml"), ("start", "end")):
        tag = element.tag.removeprefix(_ODS_TABLE)
        if event == "start":
            if tag == "table":
                name, row = element.get(f"{_ODS_TABLE}name", ""), 0
        elif tag in ("table-cell", "covered-table-cell"):
            count = int(element.get(f"{_ODS_TABLE}number-columns-repeated", 1))
            if text := _ods_text(element):
                found += [(at, text) for at in range(column, column + count)]
            column += count
        elif tag == "table-row":
            count = int(element.get(f"{_ODS_TABLE}number-rows-repeated", 1))
            yield from ((name, at, *cell) for cell in found for at in range(row, row + count))
            row, column, found = row + count, 0, []
            element.clear()


def _ods_text(cell: Any) -> str | None:
    value, kind = cell.get(f"{_ODS_OFFICE}value", ""), cell.get(f"{_ODS_OFFICE}value-type")
    shown = "".join(text for part in cell if part.tag.endswith("}p") for text in part.itertext())
    if cell.get(f"{_ODS_TABLE}formula") and shown.startswith(("#", "Err:")):
        return shown
    if kind == "percentage":
        return f"{100 * float(value):.15g}%"
    is_completed = value.isdecimal() and len(shown) > len(value) and re.fullmatch(r"[\w/ -]*\d", shown)
    return shown if kind == "float" and is_completed and re.sub(r"\D", "", shown).endswith(value) else None


def _xls(data: bytes) -> dict[str, list[list[str]]]:
    import xlrd

    book = xlrd.open_workbook(
        file_contents=data, logfile=StringIO(), formatting_info=True, on_demand=True, ragged_rows=True,
        ignore_workbook_corruption=True,
    )  # fmt: skip

    def text(cell: Any) -> str:
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code.get(cell.value, "#VALUE!"))
        if cell.ctype == xlrd.XL_CELL_DATE and 0 <= cell.value < 2e6:
            return _text(xlrd.xldate_as_datetime(cell.value, book.datemode))
        if cell.ctype == xlrd.XL_CELL_BOOLEAN or cell.value == "":
            return "" if cell.value == "" else str(bool(cell.value))
        style = book.format_map.get(book.xf_list[cell.xf_index].format_key)
        complete = completion((style and style.format_str) or "")
        return (complete and complete(cell.value)) or _text(cell.value)

    sheets, cells = {}, 0
    for at in range(book.nsheets):
        sheet = book.sheet_by_index(at)
        check_cells(cells := cells + sheet.nrows * sheet.ncols)
        if not sheet.visibility:
            sheets[sheet.name] = [list(map(text, row)) for row in sheet.get_rows()]
        book.unload_sheet(at)
    return sheets
