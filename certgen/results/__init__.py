"""Results and their reports, batches, and the output folder."""
