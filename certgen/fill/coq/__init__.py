"""What `fill` does for Coq."""
