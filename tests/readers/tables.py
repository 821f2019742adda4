"""Writes tables of loads as users' programs do.

tables.py workbooks   workbooks whose formulas, formats and rows are not what they seem
tables.py parquet     Parquet files with types and columns that text doesn't have
tables.py convert     each NAME.source, which is CSV, as XLSX and as three kinds of Parquet
"""

import sys
import zipfile
from decimal import Decimal
from pathlib import Path

import openpyxl
import pandas
import pyarrow
import pyarrow.parquet
import xlwt


def book(rows: list[list]) -> openpyxl.Workbook:
    made = openpyxl.Workbook()
    for row in rows:
        made.active.append(row)
    return made


def with_stored_value(path: str, value: int | str, settings: str) -> None:
    """B3 is 100 times B2, and `value` is stored for it."""
    book([["name", "F [kN]"], ["a", 3], ["b", "=B2*100"]]).save("plain.xlsx")
    with zipfile.ZipFile("plain.xlsx") as plain, zipfile.ZipFile(path, "w") as changed:
        for name in plain.namelist():
            text = plain.read(name).decode().replace('fullCalcOnLoad="1"', settings)
            for empty in ("<v />", "<v/>", "<v></v>"):
                text = text.replace(empty, f"<v>{value}</v>")
            if value == "":
                text = text.replace('<c r="B3">', '<c r="B3" t="str">').replace("<t>b</t>", "<t></t>")
            changed.writestr(name, text)


def workbooks() -> None:
    with_stored_value("stale-true.xlsx", 0, 'fullCalcOnLoad="true"')
    with_stored_value("stale-1.xlsx", 50, 'fullCalcOnLoad="1"')
    with_stored_value("stale-manual.xlsx", 50, 'calcMode="manual" calcOnSave="0"')
    with_stored_value("computed.xlsx", 300, 'fullCalcOnLoad="0"')
    with_stored_value("blank.xlsx", "", "")
    hidden = book([["name", "F [kN]"], ["a", 3], ["b", 300]])
    hidden.active.row_dimensions[3].hidden = True
    hidden.save("hidden-row.xlsx")

    shares = [(30, "0.0 [$%]"), (30, '0" %"'), (30, "0\\%"), (0.3, "[Red]0.0%"), (0.3, '"Т" 0%')]
    new, old = book([["p [%]"]]), xlwt.Workbook()
    sheet = old.add_sheet("A")
    sheet.write(0, 0, "p [%]")
    for row, (value, shown) in enumerate(shares, 1):
        new.active.cell(row + 1, 1, value).number_format = shown
        sheet.write(row, 0, value, xlwt.easyxf(num_format_str=shown))
    new.save("percent.xlsx")
    old.save("percent.xls")

    blank = xlwt.Workbook()
    sheet = blank.add_sheet("A")
    for row, value in enumerate(["F [kN]", 5, xlwt.Formula('""')]):
        sheet.write(row, 0, value)
    blank.save("blank.xls")

    # The least that is a binary workbook: the records that begin it, and end its list of sheets and itself.
    with zipfile.ZipFile("binary.xlsb", "w") as binary:
        binary.writestr("xl/workbook.bin", b"\x83\x01\x00\x90\x01\x00\x84\x01\x00")
        binary.writestr("xl/_rels/workbook.bin.rels", "<Relationships/>")


def parquet() -> None:
    def write(name: str, columns: dict) -> None:
        pyarrow.parquet.write_table(pyarrow.table(columns), f"{name}.parquet", row_group_size=1400)

    pandas.DataFrame({"t [h]": pandas.to_timedelta([3, 2], unit="h")}).to_parquet("durations.parquet")
    write("ids", {"id": [2027010200000000001, 2027010200000000002], "F [kN]": [1, 600]})
    write("total", {"name": ["a", "b", "c", "Total"], "F [kN]": [40, 50, 30, 120]})
    write("counter", {"n": [1, 2, 3], "F [kN]": [40, 50, 30]})
    write("thousands", {"F [kN]": ["12,5"] * 2999 + ["5.000"]})
    write("letter-case", {"F": ["12 kN"] * 2999 + ["12 KN"]})
    write("unread", {"F [kN]": [1] * 3000, "Vz": [None] * 2999 + [600.0]})
    write("unread-text", {"F [kN]": [1] * 3000, "Vz": ["none"] * 2999 + ["600 kN"]})
    exact = {"s": pyarrow.array([12.7], pyarrow.float32()), "n": pyarrow.array([Decimal(2363)], pyarrow.decimal128(38, 18))}
    write("exact", exact)


def convert() -> None:
    for path in Path().glob("*.source"):
        frame = pandas.read_csv(path, float_precision="round_trip")
        frame.to_excel(f"{path.stem}.xlsx", index=False)
        frame[::-1].to_parquet(f"{path.stem}.parquet", index=True)
        frame.astype("float32").to_parquet(f"{path.stem}.single.parquet", row_group_size=2)
        frame.astype(str).to_parquet(f"{path.stem}.text.parquet")


{"workbooks": workbooks, "parquet": parquet, "convert": convert}[sys.argv[1]]()
