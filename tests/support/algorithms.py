"""Runs our algorithms as a model or script would."""

from qgis import processing
from qgis.core import QgsProcessingFeedback, QgsVectorLayer

from trigpoint.layers.fields import is_null


class RecordingFeedback(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.log, self.warnings = [], []

    def pushInfo(self, text):
        self.log.append(text)

    def pushWarning(self, text):
        self.log.append(text)
        self.warnings.append(text)


class Results(dict):
    log = warnings = ""


def run_algorithm(name, feedback=None, **parameters):
    feedback = feedback or RecordingFeedback()
    parameters = {k: str(v) if hasattr(v, "__fspath__") else v for k, v in parameters.items()}
    results = Results(processing.run(f"trigpoint:{name}", parameters, feedback=feedback))
    results.log, results.warnings = "\n".join(feedback.log), "\n".join(feedback.warnings)
    return results


def as_layer(output):
    return QgsVectorLayer(output, "output") if isinstance(output, str) else output


def rows(output):
    """The attributes of a layer or file as dicts, with None for NULL."""
    layer = as_layer(output)
    names = layer.fields().names()
    return [
        {
            name: None if is_null(value) else value
            for name, value in zip(names, feature.attributes())
        }
        for feature in layer.getFeatures()
    ]
