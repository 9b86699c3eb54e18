"""Reads plain text: its tokens, its grammar and conditions put in words."""
