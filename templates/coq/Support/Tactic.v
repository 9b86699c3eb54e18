(* The tactic `certgen`, for nat, Z, Q and R. Importing this file adds that name and nothing else. *)

From Ltac2 Require Import Ltac2.
Require Certgen.Support.Plain.Proofs Certgen.Support.Plugin Certgen.Support.Saved.
Require Certgen.Support.Reader.Requests.

(* `abstract` has the kernel check the proof now, and not only at Qed. *)
Ltac certgen := ltac2:(Control.enter (fun () =>
  let proof := Requests.proof_by (fun request => Plugin.ask (Requests.as_json request)) in
  Control.abstract None (fun () => Std.exact_no_check proof))).
