"""Writes a theorem about series for Coq, with a lemma for each step of its certificate."""
