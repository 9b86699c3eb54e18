"""Writes terms that are known by their shift ratios as a person would."""
