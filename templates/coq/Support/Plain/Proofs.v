(* All that the tactic's proofs cite. Its own lemmas apply the checker to a goal's certificates,
   whose sequences are the solution of one list of recursions. *)

From Coq Require Import BinInt List.
From Certgen.Support Require Import Fields Syntax FieldChecker.
From Certgen.Support.Plain Require Vocabulary Arithmetic Bridge Orders Deciders Polynomials.
Import Semantics Calls.

Definition solvable (recursions : list recursion) : Prop := accepted recursions nil = true.

Section Solved.
  Variables (K : field) (recursions : list recursion).
  Notation F := (FieldChecker.solution K recursions).

  Theorem by_certificate items integers values :
    accepted recursions items = true -> claimed K F items 0 integers values.
  Proof. intros A. exact (proved K _ _ A _ (solved K _ _ A) _ _ _). Qed.

  Hypothesis checked : solvable recursions.
  Variables (f : nat) (integers : list Z) (values : list K).

  Notation clause n t :=
    (@eval K (rational_signs K) (values_at F values) (integers_at (n :: integers)) t).

  Theorem by_first_clause i :
    match option_map (fun d => nth_error (initial d) i) (nth_error recursions f) with
    | Some (Some t) => F f (Z.of_nat i) integers values = clause (Z.of_nat i) t
    | _ => True
    end.
  Proof.
    destruct (nth_error recursions f) as [d|] eqn:D; [cbn [option_map]|easy].
    destruct (nth_error (initial d) i) eqn:T; [|easy].
    now apply (initial_sound (solved K _ _ checked) D).
  Qed.

  Theorem by_step n :
    match nth_error recursions f with
    | Some d => (0 <= n)%Z -> F f (n + order d)%Z integers values = clause n (onward d)
    | None => True
    end.
  Proof.
    destruct (nth_error recursions f) eqn:D; [|easy]. apply (onward_sound (solved K _ _ checked) D).
  Qed.
End Solved.
