(* Checks a proof, rule by rule, and shows that what it accepts holds at generic parameters,
   or at all if it never takes them for indeterminates. *)

Import Syntax Semantics Calls Order Affine Algebra Equations Generic Nonzero.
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
  | NonZero a, NonZero x | Positive a, Positive x => same_term a x
  | _, _ => false
  end.

Definition instance (values : list index) : substitution :=
  fun v => match v with Free n => nth n values (Var v) | Bound _ => Var v end.

Fixpoint assignment (values : list (nat * term)) (n : nat) : term :=
  match values with
  | [] => Param n
  | (m, t) :: rest => if Nat.eqb m n then t else assignment rest n
  end.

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

Definition by_algebra roots recursions (implied : condition -> bool) laws divisors x target rest :=
  let equations := map (equation_of recursions) laws in
  provided ((roots ||| every rootless laws) &&&
            every (fun e => every implied (conditions e)) equations &&&
            equal_by_algebra (map (fun e => (before e, after e)) equations) divisors x target)
    (flat_map premises equations ++ map NonZero divisors ++ rest).

Section Rules.
  (* The lemmas proved so far and the one being proved, each with whether it is only generic. *)
  Variables (roots : bool) (recursions : list recursion) (lemmas : list (bool * goal)).
  Variables (indeterminates : bool) (current : goal).

  Definition fits (implied : condition -> bool) g s values (only_generic : bool) (l : goal) :=
    (if only_generic then match values with [] => indeterminates | _ => false end else true)
    &&& every (fun c => implied (csubst s c)) (facts l)
    &&& same_claim (claim g) (fassign (assignment values) (fsubst s (claim l))).

  Definition by_lemma (implied : condition -> bool) (g : goal) (position : N) s values :=
    match nth_error lemmas (N.to_nat position) with
    | Some l => fits implied g s values (fst l) (snd l)
    | None =>
        let smaller := isubst s (measure current) in
        implied (smaller >= 0)%condition &&& implied (smaller < measure g)%condition
        &&& fits implied g s values indeterminates current
    end.

  (* What the rule leaves to show, or None if it does not apply. *)
  Definition leaves (r : Rule.rule) (g : goal) : option (list formula) :=
    let implied := implies (rows_of (facts g)) in
    match r, claim g with
    | Rule.absurd, _ => provided (impossible (facts g)) []
    | Rule.split c, f => Some [Given c f; Given (negation c) f]
    | Rule.residue i m, f => Some (map (residue_case i m f) (seq 0 (Pos.to_nat m)))
    | Rule.lemma position integers, _ =>
        provided (by_lemma implied g position (instance integers) []) []
    | Rule.lemma_at position integers values, _ =>
        provided (by_lemma implied g position (instance integers) values) []
    | Rule.same, Equal x y => provided (same_term x y) []
    | Rule.substitute n i, Equal x y =>
        provided (implied (Var (Free n) = i)%condition) [Equal (subst (replacing n i) x) y]
    | Rule.substitute n i, NonZero x =>
        provided (implied (Var (Free n) = i)%condition) [NonZero (subst (replacing n i) x)]
    | Rule.substitute n i, Positive x =>
        provided (implied (Var (Free n) = i)%condition) [Positive (subst (replacing n i) x)]
    | Rule.combine scale pairs, Equal x y =>
        provided (same_term y 0) (NonZero scale :: combination (scale * x) pairs)
    | Rule.algebra laws target divisors, Equal x y =>
        by_algebra roots recursions implied laws divisors x target (alike target y)
    | Rule.algebra laws target divisors, NonZero x =>
        by_algebra roots recursions implied laws divisors x target [NonZero target]
    | Rule.algebra laws target divisors, Positive x =>
        by_algebra roots recursions implied laws divisors x target [Positive target]
    | Rule.form, NonZero x => by_form indeterminates implied x
    | Rule.form, Positive x => by_positive_form roots implied x
    | Rule.sign, (NonZero x | Positive x) => by_sign implied x
    | Rule.monomial, NonZero x => by_monomial indeterminates implied x
    | Rule.positive, NonZero x => Some [Positive x]
    | Rule.factor c, NonZero x => Some [NonZero (x * c)]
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

Section Validity.
Context {K : field} {signed : signs K}.
Add Field K : field_laws (morphism of_Z_morphism, constants [integer_literal]).
Variable roots : bool.
Hypothesis rooted : roots = true -> has_roots signed.

Definition true_at rho env (g : goal) : Prop :=
  Forall (satisfies env) (facts g) -> holds rho env (claim g).
Definition valid rho (g : goal) : Prop := forall env, true_at rho env g.
Definition valid_up_to (bound : Z) rho (g : goal) : Prop :=
  forall env, (ieval env (measure g) <= bound)%Z -> true_at rho env g.

Lemma assume_sound bound rho n m f : forall known,
  valid_up_to bound rho (assume n known m f) -> valid_up_to bound rho (Goal n known m f).
Proof.
  induction f; try easy. intros known H%IHf env M granted C. apply H; [easy|]. now constructor.
Qed.

Lemma enter_sound bound rho g f : valid_up_to bound rho (enter g f) ->
  valid_up_to bound rho (Goal (size g) (facts g) (measure g) f).
Proof.
  destruct f; try apply assume_sound. intros H%assume_sound env M granted k. set (n := size g) in *.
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
  apply Forall_map. eapply Forall_impl; [|exact granted]. intros c. apply (csubst_sound Y).
Qed.

Definition admissible (indeterminates : bool) (x : nat -> K) := indeterminates = true -> generic x.
Definition established (F : interpretation K) (l : bool * goal) : Prop :=
  forall x, admissible (fst l) x -> valid (Point x F) (snd l).

Section Soundness.
  Variables (rho : point K) (recursions : list recursion) (lemmas : list (bool * goal)).
  Variables (indeterminates : bool) (current : goal) (bound : Z).
  Hypothesis obeyed : models (sequence rho) recursions.
  Hypothesis indeterminate : admissible indeterminates rho.
  Hypothesis earlier : Forall (established (sequence rho)) lemmas.
  Hypothesis smaller : forall x env, admissible indeterminates x ->
    (0 <= ieval env (measure current) < bound)%Z -> true_at (Point x (sequence rho)) env current.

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

    Lemma fits_sound g s values only_generic l :
      (forall x, admissible only_generic x ->
        true_at (Point x (sequence rho)) (fun v => ieval env (s v)) l) ->
      fits indeterminates implied g s values only_generic l = true -> holds (claim g).
    Proof.
      assert (Y : yields s env (fun v => ieval env (s v))) by easy.
      intros T [[G F]%both_true ->%same_claim_sound]%both_true.
      apply (fassign_sound rho (fun n => eval (assignment values n))); [easy|].
      apply (fsubst_sound Y), T.
      - intros ->. destruct values; [exact (indeterminate G)|discriminate G].
      - revert F. apply every_sound. now intros c C%implied_sound%(csubst_sound Y).
    Qed.

    Lemma by_lemma_sound g position s values : (ieval env (measure g) <= bound)%Z ->
      by_lemma lemmas indeterminates current implied g position s values = true -> holds (claim g).
    Proof.
      intros M. assert (Y : yields s env (fun v => ieval env (s v))) by easy.
      unfold by_lemma. destruct (nth_error _ _) as [l|] eqn:E.
      - apply fits_sound. intros x X.
        exact (proj1 (Forall_forall _ _) earlier l (nth_error_In _ _ E) x X _).
      - intros [[A%implied_sound B%implied_sound]%both_true F]%both_true. revert F.
        apply fits_sound. intros x X. apply smaller; [exact X|].
        simpl in A, B. rewrite (isubst_sound Y) in A, B. lia.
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
      forall pairs total, Forall holds (combination total pairs) -> eval total = 0%K.
    Proof.
      fix IH 1. intros [|c [|t rest]] total; try apply Forall_inv.
      intros [T E%IH]%Forall_cons_iff. simpl in T, E. rewrite <- E, T. ring.
    Qed.

    Lemma by_algebra_sound laws divisors x target rest all :
      by_algebra roots recursions implied laws divisors x target rest = Some all ->
        Forall holds all ->
      eval x = eval target /\ Forall holds rest.
    Proof.
      intros [[[Q C]%both_true A]%both_true <-]%provided_sound (P & (D & R)%Forall_app)%Forall_app.
      split; [|easy]. revert A. apply equal_by_algebra_sound; [|now rewrite Forall_map in D].
      assert (L : Forall (fun l => rootless l = true \/ has_roots signed) laws).
      { apply either_true in Q as [|Q]; [apply Forall_forall|revert Q; apply every_sound]; auto. }
      clear Q. induction L as [|l laws L _ IH]; [constructor|].
      apply both_true in C as [C ?]. apply Forall_app in P as []. constructor; [|auto].
      apply (equation_of_sound _ _ _ obeyed _ L); [|easy]. revert C. now apply every_sound.
    Qed.
  End OneRule.

  Lemma leaves_sound r g rest env :
    leaves roots recursions lemmas indeterminates current r g = Some rest ->
    (ieval env (measure g) <= bound)%Z -> Forall (holds rho env) rest -> true_at rho env g.
  Proof.
    intros L M R granted. pose proof (fun c => implies_sound env _ c granted) as I.
    revert L. unfold leaves.
    set (implied := implies _) in *. destruct r.
    - destruct (claim g); try discriminate. now intros [->%same_term_sound _]%provided_sound.
    - now intros [[]%(impossible_sound _ _ granted) _]%provided_sound.
    - intros [= <-]. rewrite !Forall_cons_iff in R. destruct R as (yes & no & _).
      destruct (decide env c) eqn:E; [now apply yes, decide_true|now apply no, decide_false].
    - intros [= <-]. revert R. apply by_residue_sound.
    - destruct (claim g); try discriminate; intros [E <-]%provided_sound; apply Forall_inv in R;
        simpl in R;
        now rewrite (replacing_sound _ _ I) in R.
    - destruct (claim g); try discriminate. intros [->%same_term_sound <-]%provided_sound.
      apply Forall_cons_iff in R as [S R%combination_sound]. now apply mult_zero in R as [].
    - intros [H _]%provided_sound. revert H. now apply by_lemma_sound.
    - destruct (claim g); try discriminate; intros H;
        apply (by_algebra_sound _ _ I) in H as [E T]; try exact R;
        simpl; rewrite E; [now apply alike_sound|apply (Forall_inv T)..].
    - destruct (claim g); try discriminate; intros H; revert H R;
        [now apply by_form_sound|now apply by_positive_form_sound].
    - destruct (claim g); try discriminate; intros H%(by_sign_sound _ rho env I);
        [now apply positive_nonzero|easy].
    - destruct (claim g); try discriminate. intros H. revert H R. now apply by_monomial_sound.
    - intros [H _]%provided_sound. revert H. now apply by_lemma_sound.
    - destruct (claim g); try discriminate. intros [= <-]. apply Forall_inv in R.
      now apply positive_nonzero.
    - destruct (claim g); try discriminate. intros [= <-]. apply Forall_inv in R.
      now apply factors_nonzero in R.
  Qed.

  Lemma check_up_to : forall p g,
    check roots recursions lemmas indeterminates current p g = true -> valid_up_to bound rho g.
  Proof.
    fix IH 1. intros [r parts] g. cbn [check].
    destruct (leaves _ _ _ _ _ r g) as [rest|] eqn:L; [|easy].
    intros C env M granted. apply (leaves_sound _ _ _ _ L M); [clear L|easy]. revert rest C.
    induction parts as [|p parts others]; intros [|f rest] C; try discriminate C; constructor;
      apply both_true in C as [C ?]; [|auto].
    exact (enter_sound _ _ _ _ (IH _ _ C) env M granted).
  Qed.
End Soundness.

Theorem check_sound F recursions lemmas indeterminates p g :
  models F recursions -> Forall (established F) lemmas ->
  check roots recursions lemmas indeterminates g p g = true -> established F (indeterminates, g).
Proof.
  intros O L C.
  assert (all : forall bound x, admissible indeterminates x -> valid_up_to bound (Point x F) g).
  { induction bound as [bound IH] using (well_founded_induction (Z.lt_wf 0)). intros x X.
    apply (check_up_to (Point x F) recursions lemmas indeterminates g bound O X L) with p; [|easy].
    intros y env Y M. now apply (IH _ M y Y). }
  intros x X env. now apply (all (ieval env (measure g)) x X).
Qed.
End Validity.
