(* The tactic `certgen`, for nat, N, Z, Q and R. *)

From Ltac2 Require Import Ltac2.
Require Certgen.Support.Plain.Proofs Certgen.Support.Plugin Certgen.Support.Saved.
From Certgen.Support.Reader Require Import Constrs Requests Refutations.

Local Ltac2 Type exn ::= [ Counterexample (message, message) ].

Local Ltac2 search (r : request) :=
  let (counterexample, lemma) := Plugin.search (as_json r) in
  match counterexample with Some text => Control.zero (Counterexample text lemma) | None =>
    Plugin.parse lemma end.

Local Ltac2 report (failure : exn) :=
  match failure with
  | Internal _ => Control.zero failure
  | Counterexample text lemma =>
    if succeeds (fun () => confirm_refutation (Plugin.parse lemma)) then Plugin.fail text
    else Plugin.fail (joined [words "Coq has not confirmed it, but the goal seems "; text])
  | _ => Plugin.fail (explanation failure)
  end.

(* `abstract` has the kernel check the proof now, and not only at Qed. *)
Ltac certgen := ltac2:(Control.enter (fun () =>
  let proof := otherwise (fun () => proof_by search) (fun failure => report failure; give_up ()) in
  Control.abstract None (fun () => Std.exact_no_check proof))).
