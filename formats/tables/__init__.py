"""The one reader of users' text files and spreadsheets, and the CSV writer.

>>> table = parse_table("Nr;Rechts;Hoch\\n007;2'600'000,5;1200000", "pasted text")
>>> table.rows[0].cell(0), table.numbers([1, 2]).tolist()
('007', [[2600000.5, 1200000.0]])
"""

from .reading import parse_table, read_document, read_table
from .table import Row, Table
from .text import Text, decode, read_bytes, read_text
from .writing import csv_text

__all__ = [
    "Row",
    "Table",
    "Text",
    "csv_text",
    "decode",
    "parse_table",
    "read_bytes",
    "read_document",
    "read_table",
    "read_text",
]
