module
public import Mathlib.Notation
public import Mathlib.Algebra
public import Mathlib.GrindInstances
public import Mathlib.Numbers
public import Mathlib.Real
public import Mathlib.Finset
public import Mathlib.Intervals
public import Mathlib.BigOperators
public import Mathlib.Sequences
public import Mathlib.Polynomial
