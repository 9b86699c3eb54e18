"""Retells a checked proof, for reports and appendices."""
