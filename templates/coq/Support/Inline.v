(* All that a proof placed in another development needs. Importing this opens no scope, and
   brings in only notations and the name CG. *)

From Coq Require ZArith Rbase Rfunctions.
Require Certgen.Support.Syntax Certgen.Support.Checker.
Export (notations) BinNums BinPos BinNat BinInt Rdefinitions Rfunctions Certgen.Support.Syntax.
Export Certgen.Support.Syntax.Notations.
Module CG := Certgen.Support.Syntax.
