"""Saves a CSV file as xlsx. It is a process of its own, because a child's peak memory starts from its parent's."""

import csv
import sys
from pathlib import Path

import xlsxwriter

with Path(sys.argv[1]).open(newline="") as file, xlsxwriter.Workbook(sys.argv[2]) as book:
    sheet = book.add_worksheet()
    for number, row in enumerate(csv.reader(file)):
        sheet.write_row(number, 0, row)
