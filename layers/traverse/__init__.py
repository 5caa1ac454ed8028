"""Traverses from table layers, and their results as features."""
