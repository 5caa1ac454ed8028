"""One execution of an algorithm: its parameter values, log, progress and outputs."""

from __future__ import annotations

import math
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeedback,
)

from ..core.errors import CancelledError, CrsError, InvalidInputError
from ..core.i18n import tr
from ..layers.fields import is_null
from .outputs import Outputs


class Run:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.algorithm = algorithm
        self.parameters = parameters
        self.context = context
        self.feedback = feedback
        self.outputs = Outputs(algorithm, parameters, context)

    def progress(self, fraction: float) -> None:
        """A ``core.progress.Progress``: raises when the user has cancelled."""
        if self.feedback.isCanceled():
            raise CancelledError(tr("Cancelled. No result was written."))
        self.feedback.setProgress(100 * fraction)

    def info(self, text: str) -> None:
        self.feedback.pushInfo(text)

    def warn(self, text: str) -> None:
        self.feedback.pushWarning(text)

    def given(self, name: str) -> bool:
        value = self.parameters.get(name)
        return not is_null(value) and not (isinstance(value, str) and not value.strip())

    def label(self, name: str) -> str:
        return self.algorithm.parameterDefinition(name).description()

    def number(self, name: str) -> float:
        value = self.algorithm.parameterAsDouble(self.parameters, name, self.context)
        if not math.isfinite(value):
            raise InvalidInputError(
                tr("'{parameter}' must be a finite number.").format(parameter=self.label(name))
            )
        return value

    def optional_number(self, name: str) -> float | None:
        return self.number(name) if self.given(name) else None

    def integer(self, name: str) -> int:
        return self.algorithm.parameterAsInt(self.parameters, name, self.context)

    def choice(self, name: str) -> int:
        return self.algorithm.parameterAsEnum(self.parameters, name, self.context)

    def flag(self, name: str) -> bool:
        return self.algorithm.parameterAsBoolean(self.parameters, name, self.context)

    def text(self, name: str) -> str:
        return self.algorithm.parameterAsString(self.parameters, name, self.context)

    def file(self, name: str) -> str:
        return self.algorithm.parameterAsFile(self.parameters, name, self.context)

    def crs(self, name: str) -> QgsCoordinateReferenceSystem:
        """Invalid when none is given; an unknown one is refused, not ignored."""
        crs = self.algorithm.parameterAsCrs(self.parameters, name, self.context)
        value = self.parameters.get(name)
        if not crs.isValid() and isinstance(value, str) and value.strip() not in ("", "ProjectCrs"):
            raise CrsError(tr("QGIS does not know the CRS '{crs}'.").format(crs=value[:80]))
        return crs

    def source(self, name: str) -> QgsProcessingFeatureSource:
        source = self.algorithm.parameterAsSource(self.parameters, name, self.context)
        if source is None:
            raise InvalidInputError(self.algorithm.invalidSourceError(self.parameters, name))
        return source
