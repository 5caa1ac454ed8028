import pytest
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildDependency,
    QgsProcessingModelChildParameterSource,
)

from support.fit_examples import EXAMPLES


def fit_step(name, **values):
    step = QgsProcessingModelChildAlgorithm("trigpoint:fitfile")
    step.setChildId(name)
    step.setDescription(name)
    for key, value in {"PASS_POINTS": str(EXAMPLES / "pass_points.csv"), **values}.items():
        if not isinstance(value, QgsProcessingModelChildParameterSource):
            value = QgsProcessingModelChildParameterSource.fromStaticValue(value)
        step.addParameterSources(key, [value])
    return step


@pytest.mark.usefixtures("run")
@pytest.mark.parametrize(("limit", "refitted"), [(0.24, True), (2.0, False)])
def test_a_model_fits_again_without_the_suspects_only_if_the_first_fit_fails(limit, refitted):
    branch = QgsProcessingModelChildAlgorithm("native:condition")
    branch.setChildId("branch")
    branch.setConfiguration({"conditions": [{"name": "failed", "expression": "NOT @first_PASSED"}]})
    branch.setDependencies([QgsProcessingModelChildDependency("first")])
    suspects = QgsProcessingModelChildParameterSource.fromChildOutput("first", "SUSPECTS")
    second = fit_step("second", EXCLUDE=suspects, MAX_RESIDUAL=limit)
    second.setDependencies([QgsProcessingModelChildDependency("branch", "failed")])
    model = QgsProcessingModelAlgorithm("check", "")
    for step in (fit_step("first", MAX_RESIDUAL=limit), branch, second):
        model.addChildAlgorithm(step)

    results, ok = model.run({}, QgsProcessingContext(), QgsProcessingFeedback())
    steps = results["CHILD_RESULTS"]
    assert ok
    assert steps["first"]["PASSED"] != refitted
    assert steps.get("second", {}).get("PASSED", False) == refitted
