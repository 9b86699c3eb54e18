"""Sets formulas in the notation of a paper, as LaTeX or MathML."""
