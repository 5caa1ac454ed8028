"""Styles of the result layers."""
