"""Files and reports to and from core values. No Qt."""
