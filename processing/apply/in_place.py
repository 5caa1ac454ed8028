"""Editing a layer in place, wholly or not at all."""

from __future__ import annotations

from qgis.core import QgsFeature, QgsFeatureRequest, QgsProcessingFeatureSource

from ...core.i18n import tr
from ...formats.fitting.transformation_file import SavedFit
from ...layers.crs import crs_from_text, crs_label
from ...layers.geometry.features import FeatureMover
from ..run import Run
from .vector_writer import SKIP_VALIDITY_CHECKS, moved_batches


class InPlaceEdit:
    """QGIS asks for one feature at a time, on the main thread, and just stops when cancelled.

    So all are moved beforehand, and those already handed over are put back on cancelling.
    """

    def __init__(
        self, run: Run, source: QgsProcessingFeatureSource, mover: FeatureMover, saved: SavedFit
    ) -> None:
        definition = run.parameters["INPUT"]
        self._layer = run.algorithm.parameterAsVectorLayer(
            {"INPUT": getattr(definition, "source", definition)}, "INPUT", run.context
        )
        self._angle = mover.angle
        self._feedback = run.feedback
        features = source.getFeatures(QgsFeatureRequest(), SKIP_VALIDITY_CHECKS)
        batches = moved_batches(run, features, source.featureCount(), mover)
        self._moved = {feature.id(): feature for batch in batches for feature in batch}
        self._originals: list[QgsFeature] = []
        crs = crs_from_text(saved.data.crs)
        if not mover.warp.inverse and crs.isValid() and self._layer.crs() != crs:
            run.warn(
                tr(
                    "Editing in place does not change the CRS of the layer. Set it to {crs} "
                    "afterwards."
                ).format(crs=crs_label(crs))
            )

    def take(self, original: QgsFeature) -> QgsFeature:
        if not self._originals:
            self._feedback.canceled.connect(self._put_back)
        self._originals.append(QgsFeature(original))
        moved = self._moved.pop(original.id())
        if not self._moved:
            self._feedback.canceled.disconnect(self._put_back)
        return moved

    def _put_back(self) -> None:
        self._feedback.canceled.disconnect(self._put_back)
        for feature in self._originals:
            self._layer.changeGeometry(feature.id(), feature.geometry())
            if self._angle is not None:
                index = self._angle.index
                self._layer.changeAttributeValue(feature.id(), index, feature.attribute(index))
