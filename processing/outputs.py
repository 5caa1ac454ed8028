"""The files and layers of one run. Files reach their place only when the run has succeeded."""

from __future__ import annotations

import re
from collections.abc import Iterable
from itertools import islice
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
)

from ..core.errors import FileError
from ..core.i18n import tr
from ..formats.atomic import StagedFile
from ..layers.fields import is_null
from .styling import Style, embed_style, style_on_load

_PROVIDER_PREFIX = re.compile(r"[A-Za-z]\w+:")
_BATCH = 2000


class Outputs:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
    ) -> None:
        self._algorithm = algorithm
        self._parameters = parameters
        self._context = context
        self._staged: list[StagedFile] = []
        self._results: dict[str, Any] = {}

    def wanted(self, name: str) -> bool:
        return bool(self._destination(name))

    def file(self, name: str) -> StagedFile | None:
        """The place to write a file output to; ``None`` when the user skips it."""
        if not self.wanted(name):
            return None
        path = self._algorithm.parameterAsFileOutput(self._parameters, name, self._context)
        return self._stage(name, path)

    def text(self, name: str, make: Callable[[], str]) -> None:
        """Write a text output; ``make`` is called only when it is wanted."""
        staged = self.file(name)
        if staged is not None:
            staged.write_text(make())

    def layer(
        self,
        name: str,
        fields: QgsFields,
        geometry_type: Any,
        crs: QgsCoordinateReferenceSystem,
        features: Iterable[QgsFeature],
        style: Style | None = None,
    ) -> None:
        """Write a feature sink; ``features`` is consumed only when it is wanted."""
        destination = self._destination(name)
        if not destination:
            return
        parameters, staged = self._parameters, None
        if self._is_plain_file(name, destination):
            if not Path(destination).suffix:
                destination += (
                    "." + self._algorithm.parameterDefinition(name).defaultFileExtension()
                )
            staged = self._stage(name, destination)
            parameters = {**parameters, name: self._redirected(name, staged)}
        sink, identifier = self._algorithm.parameterAsSink(
            parameters, name, self._context, fields, geometry_type, crs
        )
        if sink is None:
            raise FileError(self._algorithm.invalidSinkError(self._parameters, name))
        try:
            _fill(sink, features, destination)
        finally:
            del sink  # closes the file
        if staged is None:
            self._results[name] = identifier
        else:
            self._load_on_completion(name, destination)
            if style is not None:
                embed_style(staged.path, style)
        if style is not None:
            style_on_load(self._context, self._results[name], style)

    def commit(self) -> dict[str, Any]:
        for staged in self._staged:
            staged.commit()
        return self._results

    def discard(self) -> None:
        for staged in self._staged:
            staged.discard()

    def _stage(self, name: str, path: str) -> StagedFile:
        if any(Path(path).resolve() == other.destination.resolve() for other in self._staged):
            raise FileError(
                tr("Two outputs would overwrite each other in {path}.").format(path=path)
            )
        self._staged.append(StagedFile(path))
        self._results[name] = path
        return self._staged[-1]

    def _destination(self, name: str) -> str:
        value = self._parameters.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        if isinstance(value, QgsProperty):
            value = value.valueAsString(self._context.expressionContext())[0]
        return "" if is_null(value) else str(value)

    def _definition(self, name: str) -> QgsProcessingOutputLayerDefinition | None:
        value = self._parameters.get(name)
        return value if isinstance(value, QgsProcessingOutputLayerDefinition) else None

    def _is_plain_file(self, name: str, destination: str) -> bool:
        definition = self._definition(name)
        return not (
            destination == QgsProcessing.TEMPORARY_OUTPUT
            or _PROVIDER_PREFIX.match(destination)
            or "|" in destination
            or (definition is not None and definition.useRemapping())
        )

    def _redirected(self, name: str, staged: StagedFile) -> QgsProcessingOutputLayerDefinition:
        redirected = QgsProcessingOutputLayerDefinition(str(staged.path))
        definition = self._definition(name)
        if definition is not None:
            redirected.createOptions = definition.createOptions
        return redirected

    def _load_on_completion(self, name: str, destination: str) -> None:
        definition = self._definition(name)
        if definition is None or definition.destinationProject is None:
            return
        title = (
            definition.destinationName or self._algorithm.parameterDefinition(name).description()
        )
        details = QgsProcessingContext.LayerDetails(
            title, definition.destinationProject, name, QgsProcessingUtils.LayerHint.Vector
        )
        self._context.addLayerToLoadOnCompletion(destination, details)


def _fill(sink: QgsFeatureSink, features: Iterable[QgsFeature], destination: str) -> None:
    stream = iter(features)
    while batch := list(islice(stream, _BATCH)):
        if not sink.addFeatures(batch, QgsFeatureSink.Flag.FastInsert):
            raise FileError(
                tr("Cannot write {path}: {reason}.").format(
                    path=destination, reason=sink.lastError()
                )
            )
