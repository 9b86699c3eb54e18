(* Checks a proof, rule by rule, and shows that what it accepts holds at generic parameters. *)

Import Syntax Semantics Order Affine Algebra Equations Generic Nonzero.
Import ListNotations Notations.
Local Open Scope checker_scope.

(* Leaves position n unused. It changes nothing in a goal of n variables. *)
Definition skipping (n : nat) : substitution :=
  fun v => Var match v with Free m => Free (if Nat.ltb m n then m else S m) | Bound _ => v end.

Fixpoint assume (n : nat) (known : list condition) (m : index) (f : formula) : goal :=
  match f with Given c f => assume n (c :: known) m f | _ => Goal n known m f end.

(* The goal of showing f where g stands. *)
Definition enter (g : goal) (f : formula) : goal :=
  let n := size g in
  match f with
  | ForAll f =>
      assume (S n) (map (csubst (skipping n)) (facts g)) (isubst (skipping n) (measure g))
        (fsubst (push (Var (Free n)) (skipping n)) f)
  | _ => assume n (facts g) (measure g) f
  end.

Definition same_claim (f g : formula) : bool :=
  match f, g with
  | Equal a b, Equal x y => same_term a x &&& same_term b y
  | NonZero a, NonZero x => same_term a x
  | _, _ => false
  end.

Definition instance (values : list index) : substitution :=
  fun v => match v with Free n => nth n values (Var v) | Bound _ => Var v end.

Definition replacing (n : nat) (i : index) : substitution :=
  fun v => if is_eq (compare_variable v (Free n)) then i else Var v.

Definition residue_case (i : index) (modulus : positive) (f : formula) (r : nat) : formula :=
  ForAll (Given (isubst outward i = Int (Zpos modulus) * innermost + Int (Z.of_nat r))
    (fsubst outward f)).

Fixpoint combination (total : term) (pairs : list term) : list formula :=
  match pairs with
  | c :: t :: rest => Equal t 0 :: combination (total + c * t) rest
  | _ => [Equal total 0]
  end.

Definition by_algebra (implied : condition -> bool) laws divisors (x target : term) rest :=
  let equations := map equation_of laws in
  provided (every (fun e => every implied (conditions e)) equations &&&
            equal_by_algebra (map (fun e => (before e, after e)) equations) divisors x target)
    (flat_map premises equations ++ map NonZero divisors ++ rest).

Section Rules.
  (* The lemmas proved so far, and the one being proved. *)
  Variables (lemmas : list goal) (current : goal).

  Definition by_lemma (implied : condition -> bool) (g : goal) (position : N) (s : substitution) :=
    let fits l := every (fun c => implied (csubst s c)) (facts l)
      &&& same_claim (claim g) (fsubst s (claim l)) in
    match nth_error lemmas (N.to_nat position) with
    | Some l => fits l
    | None =>
        let smaller := isubst s (measure current) in
        implied (smaller >= 0)%condition &&& implied (smaller < measure g)%condition
        &&& fits current
    end.

  (* What the rule leaves to show, or None if it does not apply. *)
  Definition leaves (r : Rule.rule) (g : goal) : option (list formula) :=
    let implied := implies (rows_of (facts g)) in
    match r, claim g with
    | Rule.absurd, _ => provided (impossible (facts g)) []
    | Rule.split c, f => Some [Given c f; Given (negation c) f]
    | Rule.residue i m, f => Some (map (residue_case i m f) (seq 0 (Pos.to_nat m)))
    | Rule.lemma position values, _ => provided (by_lemma implied g position (instance values)) []
    | Rule.same, Equal x y => provided (same_term x y) []
    | Rule.substitute n i, Equal x y =>
        provided (implied (Var (Free n) = i)%condition) [Equal (subst (replacing n i) x) y]
    | Rule.substitute n i, NonZero x =>
        provided (implied (Var (Free n) = i)%condition) [NonZero (subst (replacing n i) x)]
    | Rule.combine scale pairs, Equal x y =>
        provided (same_term y 0) (NonZero scale :: combination (scale * x) pairs)
    | Rule.algebra laws target divisors, Equal x y =>
        by_algebra implied laws divisors x target (alike target y)
    | Rule.algebra laws target divisors, NonZero x =>
        by_algebra implied laws divisors x target [NonZero target]
    | Rule.form, NonZero x => by_form implied x
    | Rule.sign, NonZero x => by_sign implied x
    | Rule.monomial, NonZero x => by_monomial implied x
    | _, _ => None
    end.

  Definition pairwise {A B} (p : A -> B -> bool) : list A -> list B -> bool :=
    fix pairwise a b :=
      match a, b with
      | [], [] => true
      | x :: a', y :: b' => p x y &&& pairwise a' b'
      | _, _ => false
      end.

  Fixpoint check (p : proof) (g : goal) : bool :=
    let (r, parts) := p in
    match leaves r g with
    | Some rest => pairwise (fun part f => check part (enter g f)) parts rest
    | None => false
    end.
End Rules.

Definition true_at rho env (g : goal) : Prop :=
  Forall (satisfies env) (facts g) -> holds rho env (claim g).
Definition valid rho (g : goal) : Prop := forall env, true_at rho env g.
Definition valid_up_to (bound : Z) rho (g : goal) : Prop :=
  forall env, (ieval env (measure g) <= bound)%Z -> true_at rho env g.

Lemma assume_sound bound rho n m f : forall known,
  valid_up_to bound rho (assume n known m f) -> valid_up_to bound rho (Goal n known m f).
Proof.
  induction f; try easy. intros known H%IHf env M K C. apply H; [easy|]. now constructor.
Qed.

Lemma enter_sound bound rho g f : valid_up_to bound rho (enter g f) ->
  valid_up_to bound rho (Goal (size g) (facts g) (measure g) f).
Proof.
  destruct f; try apply assume_sound. intros H%assume_sound env M K k. set (n := size g) in *.
  set (wider v := match v with
    | Free m => if Nat.ltb m n then env v else if Nat.eqb m n then k else env (Free (pred m))
    | Bound _ => env v end).
  assert (Y : yields (skipping n) wider env).
  { intros [m|]; [|easy]. cbn [skipping ieval wider].
    destruct (Nat.ltb m n) eqn:E; [now rewrite E|].
    apply Nat.ltb_ge in E. now rewrite (proj2 (Nat.ltb_ge _ _)), (proj2 (Nat.eqb_neq _ _)) by lia. }
  replace k with (ieval wider (Var (Free n)))
    by (cbn [ieval wider]; now rewrite Nat.ltb_irrefl, Nat.eqb_refl).
  apply (fsubst_sound (push_yields Y _)), H; cbn [measure facts] in *;
    [now rewrite (isubst_sound Y)|].
  apply Forall_map. eapply Forall_impl; [|exact K]. intros c. apply (csubst_sound Y).
Qed.

Section Soundness.
  Variables (rho : point) (lemmas : list goal) (current : goal) (bound : Z).
  Hypothesis indeterminate : generic rho.
  Hypothesis earlier : Forall (valid rho) lemmas.
  Hypothesis smaller :
    forall env, (0 <= ieval env (measure current) < bound)%Z -> true_at rho env current.

  Section OneRule.
    Variables (env : valuation) (implied : condition -> bool).
    Hypothesis implied_sound : forall c, implied c = true -> satisfies env c.
    Notation eval := (eval rho env).
    Notation holds := (holds rho env).

    Lemma same_claim_sound f g : same_claim f g = true -> f = g.
    Proof.
      destruct f, g; try discriminate; simpl; intros; split_checks;
        f_equal; now apply same_term_sound.
    Qed.

    Lemma by_lemma_sound g position s : (ieval env (measure g) <= bound)%Z ->
      by_lemma lemmas current implied g position s = true -> holds (claim g).
    Proof.
      intros M. assert (Y : yields s env (fun v => ieval env (s v))) by easy.
      assert (fits : forall l, true_at rho (fun v => ieval env (s v)) l ->
        every (fun c => implied (csubst s c)) (facts l)
        &&& same_claim (claim g) (fsubst s (claim l))
        = true -> holds (claim g)).
      { intros l T [F ->%same_claim_sound]%both_true. apply (fsubst_sound Y), T.
        revert F. apply every_sound. now intros c C%implied_sound%(csubst_sound Y). }
      unfold by_lemma. destruct (nth_error _ _) as [l|] eqn:E.
      - apply fits, (proj1 (Forall_forall _ _) earlier). eauto using nth_error_In.
      - intros [[A%implied_sound B%implied_sound]%both_true F]%both_true. revert F.
        apply fits, smaller. simpl in A, B. rewrite (isubst_sound Y) in A, B. lia.
    Qed.

    Lemma by_residue_sound i m f :
      Forall holds (map (residue_case i m f) (seq 0 (Pos.to_nat m))) -> holds f.
    Proof.
      rewrite Forall_map, Forall_forall. intros cases. set (z := ieval env i).
      pose proof (Z.mod_pos_bound z (Zpos m) eq_refl).
      apply (fsubst_sound (outward_yields (z / Zpos m) env)), (cases (Z.to_nat (z mod Zpos m))).
      - apply in_seq. lia.
      - cbn [satisfies related ieval]. rewrite ilift_sound, Z2Nat.id by easy. now apply Z.div_mod.
    Qed.

    Lemma replacing_sound n i x :
      implied (Var (Free n) = i) = true -> eval (subst (replacing n i) x) = eval x.
    Proof.
      intros I%implied_sound. apply subst_sound. intros v. unfold replacing.
      destruct (is_eq _) eqn:E; [|easy]. now apply is_eq_sound, compare_variable_eq in E as ->.
    Qed.

    Lemma combination_sound :
      forall pairs total, Forall holds (combination total pairs) -> eval total = 0%R.
    Proof.
      fix IH 1. intros [|c [|t rest]] total; try apply Forall_inv.
      intros [T E%IH]%Forall_cons_iff. simpl in T, E. rewrite <- E, T. ring.
    Qed.

    Lemma by_algebra_sound laws divisors x target rest all :
      by_algebra implied laws divisors x target rest = Some all -> Forall holds all ->
      eval x = eval target /\ Forall holds rest.
    Proof.
      intros [[C A]%both_true <-]%provided_sound (P & (D & R)%Forall_app)%Forall_app.
      split; [|easy]. revert A. apply equal_by_algebra_sound; [|now rewrite Forall_map in D].
      induction laws as [|l laws IH]; [constructor|].
      apply both_true in C as [C ?]. apply Forall_app in P as []. constructor; [|auto].
      apply equation_of_sound; [|easy]. revert C. now apply every_sound.
    Qed.
  End OneRule.

  Lemma leaves_sound r g rest env : leaves lemmas current r g = Some rest ->
    (ieval env (measure g) <= bound)%Z -> Forall (holds rho env) rest -> true_at rho env g.
  Proof.
    intros L M R K. pose proof (fun c => implies_sound env _ c K) as I. revert L. unfold leaves.
    set (implied := implies _) in *. destruct r.
    - destruct (claim g); try discriminate. now intros [->%same_term_sound _]%provided_sound.
    - now intros [[]%(impossible_sound _ _ K) _]%provided_sound.
    - intros [= <-]. rewrite !Forall_cons_iff in R. destruct R as (yes & no & _).
      destruct (decide env c) eqn:E; [now apply yes, decide_true|now apply no, decide_false].
    - intros [= <-]. revert R. apply by_residue_sound.
    - destruct (claim g); try discriminate; intros [E <-]%provided_sound; apply Forall_inv in R;
        simpl in R;
        now rewrite (replacing_sound _ _ I) in R.
    - destruct (claim g); try discriminate. intros [->%same_term_sound <-]%provided_sound.
      apply Forall_cons_iff in R as [S R%combination_sound]. now apply Rmult_integral in R as [].
    - intros [H _]%provided_sound. revert H. now apply by_lemma_sound.
    - destruct (claim g); try discriminate; intros H;
        apply (by_algebra_sound _ _ I) in H as [E T]; try exact R;
        simpl; rewrite E; [now apply alike_sound|apply (Forall_inv T)].
    - destruct (claim g); try discriminate. intros H. revert H R. now apply by_form_sound.
    - destruct (claim g); try discriminate. intros H. revert H R. now apply by_sign_sound.
    - destruct (claim g); try discriminate. intros H. revert H R. now apply by_monomial_sound.
  Qed.

  Lemma check_up_to : forall p g, check lemmas current p g = true -> valid_up_to bound rho g.
  Proof.
    fix IH 1. intros [r parts] g. cbn [check]. destruct (leaves _ _ r g) as [rest|] eqn:L; [|easy].
    intros C env M K. apply (leaves_sound _ _ _ _ L M); [clear L|easy]. revert rest C.
    induction parts as [|p parts others]; intros [|f rest] C; try discriminate C; constructor;
      apply both_true in C as [C ?]; [|auto].
    exact (enter_sound _ _ _ _ (IH _ _ C) env M K).
  Qed.
End Soundness.

Theorem check_sound rho lemmas p g :
  generic rho -> Forall (valid rho) lemmas -> check lemmas g p g = true -> valid rho g.
Proof.
  intros G L C. assert (all : forall bound, valid_up_to bound rho g).
  { induction bound as [bound IH] using (well_founded_induction (Z.lt_wf 0)).
    apply (check_up_to rho lemmas g bound G L) with p; [|easy].
    intros env M. now apply (IH _ M). }
  intros env. now apply (all (ieval env (measure g))).
Qed.
