#!/usr/bin/env python3
"""Writes ../analysis/crossover.csv again with other programs: xlwt, openpyxl, Gnumeric and ReadStat."""
import csv
import ctypes
import datetime
import pathlib
import subprocess

import openpyxl
import xlwt

HERE = pathlib.Path(__file__).parent
header, *rows = csv.reader((HERE / "../analysis/crossover.csv").read_text().splitlines())


def typed(text):
    return None if text == "NA" else float(text) if text[0].isdigit() else text


def write_xls(name, odd_cell):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Data", cell_overwrite_ok=True)
    for number, row in enumerate([header] + [map(typed, row) for row in rows]):
        for column, value in enumerate(row):
            sheet.write(number, column, value)
    odd_cell(sheet)
    book.save(HERE / name)


write_xls("uncalculated.xls", lambda sheet: sheet.write(2, 4, xlwt.Formula("89+0.42")))
write_xls("date.xls", lambda sheet: sheet.write(2, 4, datetime.date(2024, 5, 1), xlwt.easyxf(num_format_str="D.M.YY")))
write_xls("error.xls", lambda sheet: sheet.row(2).set_cell_error(4, 0x07))

# Merged subjects and sequences, and a formula for each Cmax.
book = openpyxl.Workbook()
book.active.append(header)
for row in rows:
    book.active.append([*map(typed, row[:4]), None if row[4] == "NA" else f"={row[4]}*1", typed(row[5])])
for top in range(2, len(rows) + 2, 4):
    book.active.merge_cells(f"A{top}:A{top + 1}")
    book.active.merge_cells(f"B{top}:B{top + 1}")
book.save(HERE / "uncalculated.xlsx")
for name, exporter in ("merged.xls", "Excel:excel_biff8"), ("merged-95.xls", "Excel:excel_biff7"), \
        ("merged.ods", "OpenCalc:odf"), ("merged.xlsx", "Excel:xlsx2"):
    subprocess.run(["ssconvert", "--recalc", "-T", "Gnumeric_" + exporter, HERE / "uncalculated.xlsx", HERE / name], check=True)

# ReadStat's writer, with SAS's special missing value .A.
readstat = ctypes.CDLL("libreadstat.so.1")
readstat.readstat_writer_init.restype = readstat.readstat_add_variable.restype = ctypes.c_void_p
writer = ctypes.c_void_p(readstat.readstat_writer_init())
variables = [ctypes.c_void_p(readstat.readstat_add_variable(writer, name.encode(), 5 if text[0].isdigit() else 0, 8))
             for name, text in zip(header, rows[0])]
with open(HERE / "crossover.sas7bdat", "wb") as out:
    sink = ctypes.CFUNCTYPE(ctypes.c_ssize_t, ctypes.c_void_p, ctypes.c_size_t, ctypes.c_void_p)(
        lambda data, size, _: out.write(ctypes.string_at(data, size)))
    readstat.readstat_set_data_writer(writer, sink)
    readstat.readstat_begin_writing_sas7bdat(writer, None, ctypes.c_long(len(rows)))
    for row in rows:
        readstat.readstat_begin_row(writer)
        for variable, value in zip(variables, map(typed, row)):
            if value is None:
                readstat.readstat_insert_tagged_missing_value(writer, variable, ctypes.c_char(b"A"))
            elif isinstance(value, str):
                readstat.readstat_insert_string_value(writer, variable, value.encode())
            else:
                readstat.readstat_insert_double_value(writer, variable, ctypes.c_double(value))
        readstat.readstat_end_row(writer)
    readstat.readstat_end_writing(writer)
