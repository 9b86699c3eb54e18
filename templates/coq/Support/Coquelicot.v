(* The tactic `certgen`, for Coquelicot's sums. *)

Require Export Certgen.Support.Tactic.
From Certgen.Support.Reader Require ReadCoquelicot.
