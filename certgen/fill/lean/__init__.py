"""What `fill` does for Lean."""
