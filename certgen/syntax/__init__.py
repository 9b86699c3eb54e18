"""Readers for each input notation, and printers."""
