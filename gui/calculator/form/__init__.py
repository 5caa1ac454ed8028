"""The input form of a calculation, built from its declaration in the catalogue."""
