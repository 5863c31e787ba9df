"""Lay a case out as sheets, and write them as text, xlsx, xls, ods or an HTML table."""

import csv
from datetime import datetime
from html import escape
from pathlib import Path

import openpyxl
import xlwt
from model import Case, Cell, ErrorCell, Grid, Padded, Row, Sheet
from odf import number, style, table, text
from odf.opendocument import OpenDocumentSpreadsheet

DATE_FORMAT = "dd/mm/yyyy hh:mm:ss"
XLS_ERRORS = {"#DIV/0!": 0x07, "#VALUE!": 0x0F, "#REF!": 0x17, "#NAME?": 0x1D, "#NUM!": 0x24, "#N/A": 0x2A}


def write(case: Case, stem: Path) -> Path:
    path = stem.with_suffix(".xls" if case.format == "html" else f".{case.format}")
    sheets = _sheets(case)
    if case.format == "csv":
        with path.open("w", newline="", encoding=case.encoding) as file:
            csv.writer(file, delimiter=case.delimiter).writerows([_shown(c) for c in line] for line in sheets[0].grid)
    else:
        {"xlsx": _xlsx, "xls": _xls, "ods": _ods, "html": _html}[case.format](sheets, path)
    return path


def _sheets(case: Case) -> list[Sheet]:
    whole = _sheet(case, "Sheet1", case.rows)
    half = len(case.rows) // 2
    parts = [_sheet(case, "Batch A1", case.rows[:half]), _sheet(case, "Batch A2", case.rows[half:])]
    cover: Grid = [["Course", "Design of Machine Elements"], ["Code", "ME501"], ["Faculty", "Dr. A. Example"]]
    return {
        "one": [whole],
        "cover first": [Sheet("Course details", cover), whole, Sheet("Sheet3", [])],
        "empty first": [Sheet("Chart", []), whole],
        "master first": [whole, *parts],
        "master last": [*parts, whole],
        "parts only": parts,
        "hidden copy": [whole, Sheet("old", parts[0].grid, hidden=True)],
    }[case.sheets]


def _sheet(case: Case, title: str, rows: list[Row]) -> Sheet:
    head: Grid = [[case.headings[role] for role in case.columns]]
    merges = []
    top, width = len(case.above), len(case.columns)
    if case.over:
        upper: list[Cell] = []
        for at, role in enumerate(case.columns):
            if role not in case.over:
                upper.append(case.headings[role])
                head[0][at] = ""
                merges.append((top, top + 1, at, at))
            elif at and case.over.get(case.columns[at - 1]) == case.over[role]:
                upper.append("")
                merges[-1] = (*merges[-1][:3], at)
            else:
                upper.append(case.over[role])
                merges.append((top, top, at, at))
        head.insert(0, upper)
    body = [[row.cells.get(role, "") for role in case.columns] for row in rows]
    grid = head + body
    if case.blocks > 1:
        height = -(-len(body) // case.blocks)
        body += [[""] * width] * (height * case.blocks - len(body))
        gap = [""] * case.rng.randint(0, 1)
        blocks = [head + body[at : at + height] for at in range(0, len(body), height)]
        grid = [[c for line in lines for c in [*gap, *line]][len(gap) :] for lines in zip(*blocks, strict=True)]
    width = len(grid[0])
    merges += [(at, at, 0, width - 1) for at, line in enumerate(case.above) if len(line) == 1]
    grid = [[""] * case.margin + line + [""] * (width - len(line)) for line in case.above + grid + case.below]
    merges = [(a, b, c + case.margin, d + case.margin) for a, b, c, d in merges if (a, c) != (b, d)]
    return Sheet(title, grid, merges)


def _shown(cell: Cell) -> str:
    if isinstance(cell, datetime):
        return f"{cell:%d/%m/%Y %H:%M:%S}"
    return f"{cell:.12g}" if isinstance(cell, float) else str(cell)


def _mask(cell: Padded) -> str:
    return (f'"{cell.prefix}"' if cell.prefix else "") + "0" * cell.digits


def _xlsx(sheets: list[Sheet], path: Path) -> None:
    book = openpyxl.Workbook()
    book.remove(book.active)
    for sheet in sheets:
        page = book.create_sheet(sheet.title)
        page.sheet_state = "hidden" if sheet.hidden else "visible"
        for r, line in enumerate(sheet.grid, 1):
            for c, cell in enumerate(line, 1):
                if isinstance(cell, Padded):
                    page.cell(r, c, cell.value).number_format = _mask(cell)
                elif cell != "":
                    page.cell(r, c, str(cell) if isinstance(cell, str) else cell)
        for top, bottom, left, right in sheet.merges:
            page.merge_cells(start_row=top + 1, end_row=bottom + 1, start_column=left + 1, end_column=right + 1)
    book.save(path)


def _xls(sheets: list[Sheet], path: Path) -> None:
    book = xlwt.Workbook(encoding="utf-8", style_compression=2)
    for sheet in sheets:
        page = book.add_sheet(sheet.title, cell_overwrite_ok=True)
        page.visibility = int(sheet.hidden)
        for r, line in enumerate(sheet.grid):
            for c, cell in enumerate(line):
                if isinstance(cell, Padded):
                    page.write(r, c, cell.value, xlwt.easyxf(num_format_str=_mask(cell)))
                elif isinstance(cell, datetime):
                    page.write(r, c, cell, xlwt.easyxf(num_format_str=DATE_FORMAT))
                elif isinstance(cell, ErrorCell):
                    page.row(r).set_cell_error(c, XLS_ERRORS[cell])
                elif cell != "":
                    page.write(r, c, cell)
        for merge in sheet.merges:
            page.merge(*merge)
    book.save(str(path))


def _ods(sheets: list[Sheet], path: Path) -> None:
    book = OpenDocumentSpreadsheet()
    styles: dict[str, str] = {}

    def styled(cell: Padded) -> str:
        if _mask(cell) not in styles:
            name = styles[_mask(cell)] = f"ce{len(styles)}"
            digits = number.NumberStyle(name=f"N{name}")
            if cell.prefix:
                digits.addElement(number.Text(text=cell.prefix))
            digits.addElement(number.Number(decimalplaces=0, minintegerdigits=cell.digits))
            book.styles.addElement(digits)
            book.automaticstyles.addElement(style.Style(name=name, family="table-cell", datastylename=f"N{name}"))
        return styles[_mask(cell)]

    for sheet in sheets:
        page = table.Table(name=sheet.title)
        for line in sheet.grid:
            row = table.TableRow()
            for cell in line:
                if isinstance(cell, Padded):
                    box = table.TableCell(valuetype="float", value=cell.value, stylename=styled(cell))
                elif isinstance(cell, datetime):
                    box = table.TableCell(valuetype="date", datevalue=cell.isoformat())
                elif isinstance(cell, ErrorCell):
                    box = table.TableCell(valuetype="string", stringvalue="", formula="of:=mm")
                elif isinstance(cell, str):
                    box = table.TableCell(valuetype="string") if cell else table.TableCell()
                else:
                    box = table.TableCell(valuetype="float", value=cell)
                for paragraph in _shown(cell).splitlines():
                    box.addElement(text.P(text=paragraph))
                row.addElement(box)
            page.addElement(row)
        book.spreadsheet.addElement(page)
    book.save(str(path))


def _html(sheets: list[Sheet], path: Path) -> None:
    sheet = sheets[0]
    spans = {(a, c): f' rowspan="{b - a + 1}" colspan="{d - c + 1}"' for a, b, c, d in sheet.merges}
    merged = {(r, k) for a, b, c, d in sheet.merges for r in range(a, b + 1) for k in range(c, d + 1)}
    lines = ['<div><meta charset="utf-8"><style>.text { mso-number-format:\\@; }</style>', "<TABLE border=1>"]
    for r, line in enumerate(sheet.grid):
        lines.append("\t<tr>")
        for c, cell in enumerate(line):
            if (r, c) in spans or (r, c) not in merged:
                shown = escape(_shown(cell)).replace("\n", "<br>") or "&nbsp;"
                lines.append(f"\t\t<td class=text{spans.get((r, c), '')}>\n\t\t\t<span>{shown}</span></td>")
        lines.append("\t</tr>")
    path.write_text("\r\n".join([*lines, "</TABLE></div>"]), encoding="utf-8")
