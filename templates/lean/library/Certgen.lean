module
public import Certgen.Algebra.Check
public import Certgen.Definitions
public import Certgen.Generic
public import Certgen.Goals
public import Certgen.Laws.Table
public import Certgen.Recognition
public import Certgen.Table
/-! The definitions in which certgen's theorems are stated, and the verified checker that proves them. -/
