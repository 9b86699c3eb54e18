(* What is known of the integers at each part of a term. *)

Import Syntax Semantics Order Affine.
Import ListNotations Notations.
Local Open Scope checker_scope.

(* A place in a statement: its variables, what holds of them, and how the statement's own read. *)
Record place := Place { names : list index; known : list condition; outside : substitution }.

Definition when (c : condition) (p : place) := Place (names p) (c :: known p) (outside p).
Definition bind (p : place) : place :=
  Place (innermost :: map (isubst outward) (names p)) (map (csubst outward) (known p))
    (fun v => isubst outward (outside p v)).
Definition in_range (lo hi : index) (p : place) : place :=
  when (innermost <= isubst outward hi) (when (isubst outward lo <= innermost) (bind p)).

Definition evident (p : place) (c : condition) : bool :=
  some (fun d => is_eq (compare_condition c d)) (known p) ||| implies (rows_of (known p)) c.

Lemma evident_sound p env c :
  Forall (satisfies env) (known p) -> evident p c = true -> satisfies env c.
Proof.
  intros granted [E|E]%either_true; [|now apply (implies_sound _ _ _ granted)].
  apply some_sound in E as (d & D & ->%is_eq_sound%compare_condition_eq).
  rewrite Forall_forall in granted. auto.
Qed.

(* The place is reached at env, where the statement's own variables are `top`. *)
Definition reaches (top : valuation) (p : place) (env : valuation) : Prop :=
  Forall (satisfies env) (known p) /\ yields (outside p) env top.

Lemma when_reaches top c p env : reaches top p env -> satisfies env c -> reaches top (when c p) env.
Proof. intros [] ?. split; [now constructor|easy]. Qed.

Lemma bind_reaches top p env k : reaches top p env -> reaches top (bind p) (push k env).
Proof.
  intros [granted Y]. split; [|now apply outward_after].
  apply Forall_map. revert granted. apply Forall_impl.
  intros c. apply (csubst_sound (outward_yields k env)).
Qed.

Lemma in_range_reaches top p env lo hi k : reaches top p env ->
  (ieval env lo <= k)%Z -> (k <= ieval env hi)%Z -> reaches top (in_range lo hi p) (push k env).
Proof.
  intros. repeat apply when_reaches; [now apply bind_reaches|..]; simpl; now rewrite ilift_sound.
Qed.

Definition free_variables (count : nat) : list index := map (fun n => Var (Free n)) (seq 0 count).
