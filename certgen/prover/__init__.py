"""Turns a statement into a proof for the kernel, or a witness. Nothing here is trusted."""
