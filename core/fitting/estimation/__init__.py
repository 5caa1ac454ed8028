"""Least-squares estimation of the models, robust estimation and the choice of a model."""
