"""Tools for statements: walking, substitution, affine forms and the kinds of variables."""
