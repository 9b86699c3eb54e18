"""The trusted checker. It imports the standard library only; recheck.py is this source, joined."""
