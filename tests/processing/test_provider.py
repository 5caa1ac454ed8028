from qgis.core import QgsApplication


def algorithms():
    return QgsApplication.processingRegistry().providerById("trigpoint").algorithms()


def test_every_algorithm_has_help_and_tags(qgis_app):
    assert algorithms()
    for algorithm in algorithms():
        assert algorithm.shortHelpString(), algorithm.id()
        assert algorithm.tags(), algorithm.id()
        for parameter in algorithm.parameterDefinitions():
            assert parameter.help(), (algorithm.id(), parameter.name())
