"""Recurrences and closed forms with sequences, products and real functions."""
