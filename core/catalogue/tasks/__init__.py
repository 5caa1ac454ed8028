"""The plane tasks, by subject. Each module lists its own in ``TASKS``."""
