(* What `certgen fill` uses. None of it needs the plugin, Python, or an Import. *)

From Ltac2 Require Import Ltac2.
From Certgen.Support.Reader Require Constrs Requests Refutations.

(* Prints the goal as certgen reads it. *)
Ltac describe := ltac2:(Control.enter Requests.describe).

(* Closes the goal with a lemma that proves its plain statement. *)
Ltac by_lemma lemma :=
  let run := ltac2:(lemma |- Control.enter (fun () =>
    Std.exact_no_check (Requests.proof_by (fun _ => Constrs.the (Ltac1.to_constr lemma))))) in
  run lemma.

(* Prints `certgen: refuted` if a lemma that negates the plain statement negates the goal too. *)
Ltac refuted_by lemma :=
  let run := ltac2:(lemma |- Control.enter (fun () =>
    Refutations.confirm_refutation (Constrs.the (Ltac1.to_constr lemma)))) in
  run lemma.
