"""The search for proofs about infinite series, and for their values at a point."""
