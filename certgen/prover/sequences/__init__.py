"""The search for statements with sequences that a recurrence defines."""
