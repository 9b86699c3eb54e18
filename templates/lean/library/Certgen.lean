module
public import Certgen.Tactic
public import Certgen.Theorems
/-!
The tactic `certgen`, and all that certgen's theorems are stated and proved with.
-/
