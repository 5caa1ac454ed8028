"""The questions that the panel asks."""
