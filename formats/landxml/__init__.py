"""Alignments from LandXML 1.x."""

from .reading import LandXml, read_landxml

__all__ = ["LandXml", "read_landxml"]
