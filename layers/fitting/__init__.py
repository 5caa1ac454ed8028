"""Pass points from layers, and a fit as features."""
