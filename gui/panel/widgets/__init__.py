"""The parts of the panel's dock, and its dialogs."""
