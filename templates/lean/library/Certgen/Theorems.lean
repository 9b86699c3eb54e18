module
public import Certgen.Certified
public import Certgen.Definitions
public import Certgen.Generic
public import Certgen.Parts
public import Certgen.Recognition
public import Certgen.Table
/-!
The definitions in which certgen's theorems are stated, and the verified checker that proves them.
-/
