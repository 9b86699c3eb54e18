(* The tactic `certgen`, for MathComp's big operators, naturals, integers, rings and fields. *)

Require Export Certgen.Support.Tactic.
From Certgen.Support.Reader Require ReadSsreflect ReadAlgebra.
