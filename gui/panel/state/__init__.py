"""What the panel works on: the pairs and options, their fit, undo and storage. No widgets."""
