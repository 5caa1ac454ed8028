import re

import pytest
import reference_page

from trigpoint.core.catalogue import TASKS


def test_the_page_is_current():
    """If not, run python3 tools/reference_page.py."""
    assert reference_page.PAGE.read_text(encoding="utf-8") == reference_page.page()


@pytest.mark.parametrize("number", range(1, 81))
def test_each_pyvermessung_number_leads_to_a_working_task(number):
    page = reference_page.PAGE.read_text(encoding="utf-8")
    titles = re.findall(r"\[(.*?)\]", re.search(rf"^\| {number} \|.*", page, re.MULTILINE)[0])
    assert titles
    for title in titles:
        assert f"\n### {title}\n" in page
        task = next(task for task in TASKS if task.title == title)
        assert task.matches(str(number))
        values = task.solve(task.example).solutions[0].values
        assert any(value is not None for value in values.values())
