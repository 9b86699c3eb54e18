"""Tools for statements: walking, substitution, affine forms and the kinds of variables."""

from certgen.expr import pickling as pickling
