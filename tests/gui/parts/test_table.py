import math

import numpy as np
import pytest
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QAbstractItemModelTester, QTest
from qgis.PyQt.QtWidgets import QApplication

from trigpoint.gui.parts.table import Column, Edit, Kind, TableModel, TableView

CONTROL = Qt.KeyboardModifier.ControlModifier


@pytest.fixture
def view(qgis_app):
    columns = [
        Column("on", "", Kind.CHECK, editable=True),
        Column("name", "Name", Kind.TEXT, editable=True),
        Column("east", "East", editable=True),
        Column("angle", "Angle", Kind.ANGLE, editable=True),
        Column("result", "Result"),
    ]
    view = TableView(TableModel(columns, growing=True))
    view.values = {
        "on": np.array([True, False, True]),
        "name": ["P10", "=1+1", "P2"],
        "east": np.array([32500000.123456, np.nan, 5.0]),
        "angle": [math.pi, None, 0.0],
        "result": [1.0, 2.0, 3.0],
    }
    view.table.show_values(view.values)
    view.edits, view.refusals, view.deleted = [], [], []
    view.table.edited.connect(view.edits.append)
    view.table.refused.connect(view.refusals.append)
    view.delete_requested.connect(view.deleted.append)
    view.show()
    yield view
    view.close()


def shown(view, key):
    model = view.table
    return [model.index(row, model.column_of(key)).data() for row in range(len(model))]


def paste(view, text):
    QApplication.clipboard().setText(text)
    QTest.keyClick(view, Qt.Key.Key_V, CONTROL)


def test_sorting_is_natural_and_keeps_empty_cells_last(view):
    view.sortByColumn(1, Qt.SortOrder.AscendingOrder)
    assert shown(view, "name") == ["=1+1", "P2", "P10"]
    view.sortByColumn(2, Qt.SortOrder.DescendingOrder)
    assert shown(view, "east") == ["32500000.123", "5.000", ""]


def test_edits_and_selection_count_the_owners_rows(view):
    view.select_rows([0])
    view.sortByColumn(2, Qt.SortOrder.AscendingOrder)
    view.table.setData(view.table.index(0, 2), "1.234,5")
    assert view.edits == [[Edit(2, "east", 1234.5)]]
    assert view.selected_rows() == [0]
    view.table.show_values({**view.values, "east": [1.0, 2.0, 3.0]})
    assert view.selected_rows() == [0]


def test_an_untouched_editor_changes_nothing(view):
    cell = view.table.cell(0, "east")
    view.edit(cell)
    editor = view.indexWidget(cell)
    assert editor.text() == "32500000.123456"
    view.commitData(editor)
    assert view.edits == []


def test_new_results_do_not_wipe_out_what_is_being_typed(view):
    cell = view.table.cell(0, "east")
    view.edit(cell)
    QTest.keyClicks(view.indexWidget(cell), "47")
    view.table.show_values(view.values)
    assert view.indexWidget(cell).text() == "47"


def test_paste_appends_and_skips_headings(view):
    paste(view, "Nr\tRechts\tWinkel\r\n007\t1,5\t100\r\n")
    assert view.edits == [
        [Edit(3, "name", "007"), Edit(3, "east", 1.5), Edit(3, "angle", pytest.approx(math.pi / 2))]
    ]


@pytest.mark.parametrize(
    ("text", "cause"),
    [("A\t1\t2\nB\t1x\t2", "Row 5, column 'East'"), ("A\t1\t2\t3", "'3' in line 1")],
)
def test_a_faulty_paste_changes_nothing(view, text, cause):
    paste(view, text)
    assert view.edits == []
    assert cause in view.refusals[0]


def test_copied_rows_paste_back_and_formulas_stay_text(view):
    view.select_rows([0, 1])
    QTest.keyClick(view, Qt.Key.Key_C, CONTROL)
    assert "\t'=1+1\t" in QApplication.clipboard().text()
    view.clearSelection()
    view.paste()
    values = [edit.value for edit in view.edits[0]]
    assert values == [
        True,
        "P10",
        32500000.123456,
        pytest.approx(math.pi),
        False,
        "=1+1",
        None,
        None,
    ]


def test_delete_removes_rows_and_empties_cells(view):
    view.select_rows([2])
    QTest.keyClick(view, Qt.Key.Key_Delete)
    assert view.deleted == [[2]]
    view.setCurrentIndex(view.table.cell(0, "east"))
    QTest.keyClick(view, Qt.Key.Key_Delete)
    assert view.edits == [[Edit(0, "east", None)]]


def test_a_sorted_table_shrinks_and_grows(view):
    mode = QAbstractItemModelTester.FailureReportingMode.Fatal
    tester = QAbstractItemModelTester(view.table, mode)
    view.sortByColumn(1, Qt.SortOrder.DescendingOrder)
    for names in (["a"], ["a", "c", "b", "d"], []):
        view.table.show_values({"name": names})
        assert shown(view, "name") == sorted(names, reverse=True)
    del tester
