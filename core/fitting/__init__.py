"""Fitting a transformation to pass points."""
