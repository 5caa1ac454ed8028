"""Building blocks of the self-contained HTML reports."""
