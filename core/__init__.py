"""The mathematics: numpy and the standard library, no Qt, no files."""
