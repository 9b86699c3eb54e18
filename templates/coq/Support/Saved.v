(* What `certgen fill` uses. None of it needs the plugin, Python, or an Import. *)

From Ltac2 Require Import Ltac2.
From Certgen.Support.Reader Require Import Constrs Requests Refutations.

(* Prints the goal as certgen reads it. *)
Ltac describe := ltac2:(Control.enter Requests.describe).

(* Closes the goal with a lemma that proves its plain statement. *)
Ltac by_lemma lemma :=
  let run := ltac2:(lemma |- Control.enter (fun () => otherwise
    (fun () => Std.exact_no_check (proof_by (fun _ => the (Ltac1.to_constr lemma))))
    (fun _ => ltac1:(fail 0 "certgen: the saved proof is not of this goal."
                            "Put `Admitted` back, and run `certgen fill` again")))) in
  run lemma.

(* Prints `certgen: refuted` if a lemma that negates the plain statement negates the goal too. *)
Ltac refuted_by lemma :=
  let run := ltac2:(lemma |- Control.enter (fun () => otherwise
    (fun () => confirm_refutation (the (Ltac1.to_constr lemma));
      Message.print (words "certgen: refuted"))
    (fun failure => Message.print (explanation failure);
      ltac1:(fail 0 "certgen: Coq could not confirm the counterexample")))) in
  run lemma.

(* Puts the refutation in the proof term, where `Print Assumptions` sees what it rests on. *)
Ltac keep_refutation lemma :=
  let run := ltac2:(lemma |- Control.enter (fun () =>
    assert_refutation (the (Ltac1.to_constr lemma)))) in
  run lemma.
