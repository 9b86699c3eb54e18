(* Checks that each clause of a recursion calls only earlier values. The recursions then have a
   solution in any field, and it is the same in a larger one. *)

Import Syntax Semantics Calls Order Embeddings Places.
Import ListNotations Notations.
Local Open Scope checker_scope.

(* Sequences come in order. Each goes up from 0, and then down from it. *)
Definition earlier (g : nat) (j : Z) (f : nat) (m : Z) : Prop :=
  (g < f)%nat \/ g = f /\ (0 <= j < m \/ m < 0 /\ m < j)%Z.

Lemma earlier_dec g j f m : {earlier g j f m} + {~ earlier g j f m}.
Proof.
  unfold earlier. destruct (Compare_dec.lt_eq_lt_dec g f) as [[]|]; [now left; left| |right; lia].
  destruct (Z_lt_le_dec m 0); [destruct (Z_lt_le_dec m j); [left|right]; lia|].
  destruct (Z_lt_le_dec j 0); [right|destruct (Z_lt_le_dec j m); [left|right]]; lia.
Qed.

Lemma earlier_induction (P : nat -> Z -> Prop) :
  (forall f m, (forall g j, earlier g j f m -> P g j) -> P f m) -> forall f m, P f m.
Proof.
  intros step. induction f as [f before] using (well_founded_ind Wf_nat.lt_wf).
  assert (up : forall m, (0 <= m)%Z -> P f m).
  { induction m as [m IH] using (well_founded_ind (Z.lt_wf 0)). intros M. apply step.
    intros g j [|[-> ?]]; [auto|apply IH; lia]. }
  induction m as [m IH] using (well_founded_ind (Z.gt_wf 0)).
  destruct (Z_lt_le_dec m 0); [|auto]. apply step. intros g j [|[-> ?]]; [auto|].
  destruct (Z_lt_le_dec j 0); [apply IH; lia|auto].
Qed.

(* The clause that gives the value at m, and the n at which it is taken. *)
Definition clause_for (d : recursion) (m : Z) : Z * term :=
  if (m <? 0)%Z then (m, backward d)
  else match nth_error (initial d) (Z.to_nat m) with
       | Some t => (m, t)
       | None => ((m - order d)%Z, onward d)
       end.

Definition permission := place -> nat -> index -> bool.

(* A clause at n may call earlier sequences, and its own at an m that meets `own n m`. *)
Definition callable (f : nat) (own : index -> index -> list condition) : permission := fun p g m =>
  Nat.ltb g f ||| (Nat.eqb g f &&& every (evident p) (own (outside p (Free 0)) m)).

(* `check r` is given each clause that says what f(n + r) is. *)
Definition each_clause (check : Z -> permission -> place -> term -> bool) f d : bool :=
  let clause r facts own :=
    check r (callable f own) (Place (free_variables (formals d)) facts Var) in
  every (clause 0%Z [] (fun _ _ => [0 < 0]%condition)) (initial d)
  &&& clause (order d) [0 <= Var (Free 0)]%condition
        (fun n m => [0 <= m; m < n + Int (order d)]%condition) (onward d)
  &&& clause 0%Z [Var (Free 0) < 0]%condition (fun n m => [n < m]%condition) (backward d).

Definition permits (allowed : permission) (top : valuation) (P : nat -> Z -> Prop) : Prop :=
  forall p env f m, reaches top p env -> allowed p f m = true -> P f (ieval env m).

Lemma each_clause_sound check f d m integers : each_clause check f d = true ->
  let (n, t) := clause_for d m in let top := integers_at (n :: integers) in
  exists r allowed p, check r allowed p t = true /\ m = (n + r)%Z /\ reaches top p top
    /\ permits allowed top (fun g j => earlier g j f m).
Proof.
  assert (calls : forall (own : index -> index -> list condition) n,
    (forall env i j, ieval env i = n -> Forall (satisfies env) (own i j) ->
      earlier f (ieval env j) f m) ->
    permits (callable f own) (integers_at (n :: integers)) (fun g j => earlier g j f m)).
  { intros own n H p env g j [P Y] [L%Nat.ltb_lt|[->%Nat.eqb_eq C]%both_true]%either_true;
      [now left|]. apply (H env _ j (Y (Free 0))). revert C. apply every_sound. intros c.
    now apply evident_sound. }
  intros [[first step]%both_true back]%both_true. unfold clause_for.
  destruct (Z.ltb_spec m 0); [|destruct (nth_error _ _) as [t|] eqn:T]; do 3 eexists.
  - split; [exact back|]. split; [lia|]. split; [now repeat constructor|]. apply calls.
    intros env i j I A%Forall_inv. simpl in A. right. lia.
  - apply (every_sound _ _ _ (fun _ H => H)) in first. rewrite Forall_forall in first.
    split; [exact (first t (nth_error_In _ _ T))|]. split; [lia|]. split; [now repeat constructor|].
    apply calls. intros env i j _ C%Forall_inv. discriminate C.
  - apply nth_error_None in T. assert (0 <= m - order d)%Z by (unfold order; lia).
    split; [exact step|]. split; [lia|]. split; [now repeat constructor|]. apply calls.
    intros env i j I [A B%Forall_inv]%Forall_cons_iff. simpl in A, B. right. lia.
Qed.

Definition each_recursion (check : nat -> recursion -> bool) (l : list recursion) : bool :=
  every (fun f => match nth_error l f with Some d => check f d | None => true end)
    (seq 0 (length l)).

Lemma each_recursion_sound {check l f d} :
  each_recursion check l = true -> nth_error l f = Some d -> check f d = true.
Proof.
  intros E%(every_sound _ _ _ (fun _ H => H)) D. rewrite Forall_forall in E. specialize (E f).
  rewrite D in E. apply E, in_seq. split; [lia|]. apply nth_error_Some. congruence.
Qed.

Fixpoint calls_only (allowed : permission) (p : place) (t : term) : bool :=
  match t with
  | Cast _ | Param _ | Fac _ | Sqrt _ => true
  | Add x y | Sub x y | Mul x y | Div x y | QPoch x y _ =>
      calls_only allowed p x &&& calls_only allowed p y
  | Neg x | NPow x _ | Pow x _ | Binom x _ | Poch x _ | QBinom _ _ x => calls_only allowed p x
  | If c x y => calls_only allowed (when c p) x &&& calls_only allowed (when (negation c) p) y
  | Sum f lo hi => calls_only allowed (in_range lo hi p) f
  | Call f m _ values => allowed p f m &&& every (calls_only allowed p) values
  end.

Lemma calls_anything t : forall p, calls_only (fun _ _ _ => true) p t = true.
Proof.
  induction t as [| | | | | | | | | | | | | | | | |f m integers values IH] using term_induction;
    intros p; simpl; rewrite ?IHt1; auto. induction IH as [|v ? V]; simpl; now rewrite ?V.
Qed.

Definition founded : list recursion -> bool := each_recursion (each_clause (fun _ => calls_only)).

Section Unfolding.
  Context {K : field} {signed : signs K}.

  Definition unfolded (F : interpretation K) (d : recursion) m integers values : K :=
    let (n, t) := clause_for d m in eval (values_at F values) (integers_at (n :: integers)) t.

  Lemma models_unfolded {F recursions f d} m integers values :
    models F recursions -> nth_error recursions f = Some d ->
    F f m integers values = unfolded F d m integers values.
  Proof.
    intros M D. unfold unfolded, clause_for.
    destruct (Z.ltb_spec m 0); [now apply (backward_sound M D)|].
    destruct (nth_error (initial d) _) as [t|] eqn:T.
    - rewrite <- (Z2Nat.id m) by easy. now apply (initial_sound M D).
    - apply nth_error_None in T. rewrite <- (onward_sound M D) by (unfold order; lia). f_equal. lia.
  Qed.

  Lemma numbered_intro {A} (P : nat -> A -> Prop) l : forall start,
    (forall n a, nth_error l n = Some a -> P (n + start)%nat a) -> numbered P start l.
  Proof.
    induction l as [|a l IH]; intros start H; split; [now apply (H O)|]. apply IH. intros n b.
    rewrite <- Nat.add_succ_comm. apply (H (S n)).
  Qed.

  Lemma unfolded_models (F : interpretation K) recursions :
    (forall f d m integers values, nth_error recursions f = Some d ->
      F f m integers values = unfolded F d m integers values) -> models F recursions.
  Proof.
    intros H. apply numbered_intro. intros f d D integers values. rewrite Nat.add_0_r.
    repeat split; [apply numbered_intro; intros n t T; rewrite Nat.add_0_r|intros n N..];
      rewrite (H _ _ _ _ _ D); unfold unfolded, clause_for.
    - now rewrite (proj2 (Z.ltb_ge _ _)), Nat2Z.id, T by lia.
    - now rewrite (proj2 (Z.ltb_ge _ _)), (proj2 (nth_error_None _ _)), Z.add_simpl_r
        by (unfold order; lia).
    - now rewrite (proj2 (Z.ltb_lt _ _)).
  Qed.
End Unfolding.

Section Embedded.
  Context {K G : field} {signed : signs K} {above : signs G} (e : embedding K G).
  Hypothesis same_roots : forall m, e (root m) = root m.
  Variables (F : interpretation K) (H : interpretation G).

  Definition agree (f : nat) (m : Z) : Prop :=
    forall integers values, e (F f m integers values) = H f m integers (map e values).

  Lemma embed_eval allowed top x y : (forall n, e (x n) = y n) -> permits allowed top agree ->
    forall t p env, calls_only allowed p t = true -> reaches top p env ->
    e (eval (Point x F) env t) = eval (Point y H) env t.
  Proof.
    intros X A.
    induction t as [| | | | | | | | | | | | | | | | |f m integers values IH] using term_induction;
      intros p env C P; cbn [calls_only eval sequence parameter] in *; split_checks;
      rewrite ?embed_of_Z, ?embed_plus, ?embed_minus, ?embed_mult, ?embed_div, ?embed_opp,
        ?embed_pow, ?embed_power, ?embed_factorial, ?embed_binomial, ?embed_pochhammer,
        ?embed_qpochhammer, ?embed_qbinomial;
      try now rewrite ?(IHt p), ?(IHt1 p), ?(IHt2 p).
    - destruct (decide env c) eqn:E; [apply decide_true in E|apply decide_false in E];
        eauto using when_reaches.
    - apply embed_sum. eauto using in_range_reaches.
    - rewrite (A p env f m), map_map by easy. f_equal.
      induction IH; simpl in *; split_checks; f_equal; eauto.
  Qed.

  Lemma embed_unfolded {recursions f d} m integers values :
    founded recursions = true -> nth_error recursions f = Some d ->
    (forall g j, earlier g j f m -> agree g j) ->
    e (unfolded F d m integers values) = unfolded H d m integers (map e values).
  Proof.
    intros W D A. generalize (each_clause_sound _ f d m integers (each_recursion_sound W D)).
    unfold unfolded. destruct (clause_for d m) as [n t]. intros (_ & allowed & p & C & _ & P & E).
    apply (embed_eval allowed (integers_at (n :: integers))) with p; [| |easy..].
    - intros i. rewrite <- (embed_of_Z _ _ e). symmetry. apply map_nth.
    - intros ? ? ? ? ? ?. eapply A, E; eassumption.
  Qed.
End Embedded.

Section Solution.
  Context {K : field} {signed : signs K}.
  (* `others` gives the sequences that have no recursion. *)
  Variables (others : interpretation K) (recursions : list recursion).

  Definition step (F : interpretation K) : interpretation K := fun f m integers values =>
    match nth_error recursions f with
    | Some d => unfolded F d m integers values
    | None => others f m integers values
    end.

  Definition precedes (a b : nat * Z) : Prop := earlier (fst a) (snd a) (fst b) (snd b).

  Lemma accessible f m : Acc precedes (f, m).
  Proof. revert f m. apply earlier_induction. intros f m IH. constructor. intros []. apply IH. Qed.

  Fixpoint solve f m (A : Acc precedes (f, m)) {struct A} : list Z -> list K -> K :=
    step (fun g j => match earlier_dec g j f m with
                     | left E => solve g j (Acc_inv A (E : precedes (g, j) (f, m)))
                     | right _ => others g j
                     end) f m.

  Definition solution : interpretation K := fun f m => solve f m (accessible f m).

  Hypothesis well_founded : founded recursions = true.

  Lemma solve_step : forall f m A integers values,
    solve f m A integers values = step solution f m integers values.
  Proof.
    refine (earlier_induction _ _). intros f m IH [A] integers values. cbn [solve]. unfold step.
    destruct (nth_error recursions f) as [d|] eqn:D; [|easy]. rewrite <- (map_id values) at 2.
    apply (embed_unfolded (identity K) (fun _ => eq_refl) _ _ m integers values well_founded D).
    intros g j E ? ?. destruct (earlier_dec g j f m); [|easy]. unfold solution.
    cbn [embed identity]. now rewrite map_id, !(IH g j E).
  Qed.

  Theorem solution_models : models solution recursions.
  Proof.
    apply unfolded_models. intros f d m integers values D. unfold solution at 1.
    rewrite solve_step. unfold step. now rewrite D.
  Qed.
End Solution.

Theorem models_above {K G : field} {signed : signs K} {above : signs G} (e : embedding K G) F
    recursions :
  (forall m, e (root m) = root m) -> founded recursions = true -> models F recursions ->
  exists H, models H recursions /\ forall f m, agree e F H f m.
Proof.
  intros R W M. set (others f m integers values := e (F f m integers (map (retract e) values))).
  exists (solution others recursions). split; [now apply solution_models|].
  apply earlier_induction. intros f m IH integers values. unfold solution at 1.
  rewrite (solve_step _ _ W). unfold step. destruct (nth_error recursions f) as [d|] eqn:D.
  - rewrite (models_unfolded _ _ _ M D). now apply (embed_unfolded e R _ _ _ _ _ W D).
  - unfold others. now rewrite map_map, (map_ext _ _ (retract_embed _ _ e)), map_id.
Qed.
