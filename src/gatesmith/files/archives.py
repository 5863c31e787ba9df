"""Refuse a zipped workbook that would unpack to too much, before a reader sets memory aside for it."""

import re
import zipfile
from io import BytesIO

MAX_UNPACKED = 300_000_000
MAX_CELLS = 10_000_000

_XLSX_CELL = re.compile(rb'<(?:\w+:)?c\b[^<>]{0,200}?\br="([A-Z]{1,3})(\d{1,9})"[^<>]{0,200}(?<!/)>')
_ODS_TAG = re.compile(rb"<table:(?:covered-)?table(-row|-cell|)([ />][^<]{0,2000})")
_REPEATS = re.compile(rb'-repeated="(\d{1,12})"')


def check_cells(cells: int) -> None:
    if cells > MAX_CELLS:
        raise ValueError(f"it spans more than {MAX_CELLS:,} cells; delete whatever lies far from the table")


def check_unpacked(data: bytes) -> None:
    """A reader makes room for every cell from A1 to the furthest one that holds anything."""
    archive = zipfile.ZipFile(BytesIO(data))
    if sum(each.file_size for each in archive.infolist()) > MAX_UNPACKED:
        raise ValueError(f"it unpacks to more than {MAX_UNPACKED // 10**6} MB")
    if "xl/workbook.bin" in archive.namelist():
        raise ValueError("it is a binary workbook")
    sizes = (
        _ods_cells(archive.read(name)) if name == "content.xml" else _xlsx_cells(archive.read(name))
        for name in archive.namelist()
        if name.lower().endswith(".xml")
    )
    check_cells(sum(sizes))


def _xlsx_cells(sheet: bytes) -> int:
    columns, rows = {b""}, 0
    for found in _XLSX_CELL.finditer(sheet):
        columns.add(found[1])
        rows = max(rows, int(found[2]))
    return rows * sum((letter - 64) * 26**at for at, letter in enumerate(max(columns, key=lambda c: (len(c), c))[::-1]))


def _ods_cells(content: bytes) -> int:
    total = row = column = rows = columns = 0
    for found in _ODS_TAG.finditer(content):
        count = int(repeats[1]) if (repeats := _REPEATS.search(found[2])) else 1
        if not found[1]:
            total, row, rows, columns = total + rows * columns, 0, 0, 0
        elif found[1] == b"-row":
            row, column = row + count, 0
        else:
            column += count
            if b"value" in found[2] or b"formula" in found[2]:
                rows, columns = row, max(columns, column)
    return total + rows * columns
