"""Certificates for statements with no free variable, which evaluation has found to be true."""
