"""Reads LaTeX as pasted from a paper, by translating it into the tokens of plain text."""
