"""The Processing provider and its thin algorithms."""
