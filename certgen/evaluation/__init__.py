"""Exact values, the supports of sums, and the search for a witness."""
