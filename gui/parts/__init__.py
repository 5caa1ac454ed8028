"""Widgets, map tools and canvas items that the windows share."""
