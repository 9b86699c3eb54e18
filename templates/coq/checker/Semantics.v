(* What terms and formulas mean, and substitution in them. *)

Import Syntax.

(* What the rules about signs and square roots rely on. Any field has its positive rationals. *)
Class signs (K : field) := Signs {
  root : Z -> K;
  is_positive : K -> Prop;
  positive_nonzero : forall x, is_positive x -> x <> 0%K;
  positive_integer : forall p, is_positive (of_Z (Zpos p));
  positive_plus : forall x y, is_positive x -> is_positive y -> is_positive (x + y)%K;
  positive_mult : forall x y, is_positive x -> is_positive y -> is_positive (x * y)%K;
  positive_inv : forall x, is_positive x -> is_positive (/ x)%K }.

Definition has_roots {K} (signed : signs K) : Prop :=
  (forall m, (0 <= m)%Z -> (root m ^ 2)%K = of_Z m)
    /\ (forall m, (0 < m)%Z -> is_positive (root m)).

(* For each sequence, its value at an index, further integers and further values. *)
Definition interpretation (K : Type) := nat -> Z -> list Z -> list K -> K.
Record point (K : Type) := Point { parameter :> nat -> K; sequence : interpretation K }.
Arguments Point {K}.
Arguments parameter {K}.
Arguments sequence {K}.
Definition valuation := variable -> Z.

Lemma term_induction (P : term -> Prop) :
  (forall i, P (Cast i)) -> (forall n, P (Param n)) ->
  (forall x, P x -> forall y, P y -> P (Add x y)) ->
  (forall x, P x -> forall y, P y -> P (Sub x y)) ->
  (forall x, P x -> forall y, P y -> P (Mul x y)) ->
  (forall x, P x -> forall y, P y -> P (Div x y)) ->
  (forall x, P x -> P (Neg x)) -> (forall x, P x -> forall n, P (NPow x n)) ->
  (forall x, P x -> forall e, P (Pow x e)) -> (forall m, P (Fac m)) ->
  (forall x, P x -> forall m, P (Binom x m)) -> (forall x, P x -> forall m, P (Poch x m)) ->
  (forall x, P x -> forall q, P q -> forall m, P (QPoch x q m)) ->
  (forall n m q, P q -> P (QBinom n m q)) ->
  (forall c x, P x -> forall y, P y -> P (If c x y)) ->
  (forall x, P x -> forall lo hi, P (Sum x lo hi)) -> (forall m, P (Sqrt m)) ->
  (forall f m integers values, Forall P values -> P (Call f m integers values)) -> forall t, P t.
Proof.
  do 17 intro. intros call. fix IH 1. intros t. destruct t;
    [match goal with H : _ |- _ => tryif constr_eq H IH then fail else apply H; apply IH end..|].
  apply call. induction values; constructor; [apply IH|assumption].
Qed.

Definition push {A} (first : A) (rest : variable -> A) (v : variable) : A :=
  match v with Bound O => first | Bound (S n) => rest (Bound n) | Free _ => rest v end.

Definition test (r : relation) (a b : Z) : bool :=
  match r with
  | Equals => a =? b | Differs => negb (a =? b) | Less => a <? b | AtMost => a <=? b
  | Greater => a >? b | AtLeast => a >=? b | Even => Z.even a | Odd => Z.odd a
  end%Z.

Definition related (r : relation) (a b : Z) : Prop :=
  match r with
  | Equals => a = b | Differs => a <> b | Less => a < b | AtMost => a <= b
  | Greater => a > b | AtLeast => a >= b | Even => Z.even a = true | Odd => Z.odd a = true
  end%Z.

Fixpoint ieval (env : valuation) (i : index) : Z :=
  match i with
  | Int z => z
  | Var v => env v
  | IAdd a b => ieval env a + ieval env b
  | ISub a b => ieval env a - ieval env b
  | IMul a b => ieval env a * ieval env b
  | INeg a => - ieval env a
  | Floor a c => ieval env a / Zpos c
  | IIf r a b yes no => if test r (ieval env a) (ieval env b) then ieval env yes else ieval env no
  end%Z.

Definition decide env (c : condition) : bool :=
  let (r, a, b) := c in test r (ieval env a) (ieval env b).
Definition satisfies env (c : condition) : Prop :=
  let (r, a, b) := c in related r (ieval env a) (ieval env b).

Section Meaning.
Context {K : field} {signed : signs K}.

Fixpoint eval (rho : point K) (env : valuation) (t : term) : K :=
  match t with
  | Cast i => of_Z (ieval env i)
  | Param n => rho n
  | Add x y => eval rho env x + eval rho env y
  | Sub x y => eval rho env x - eval rho env y
  | Mul x y => eval rho env x * eval rho env y
  | Div x y => eval rho env x / eval rho env y
  | Neg x => - eval rho env x
  | NPow x n => eval rho env x ^ N.to_nat n
  | Pow x e => power (eval rho env x) (ieval env e)
  | Fac m => factorial (ieval env m)
  | Binom x m => binomial (eval rho env x) (ieval env m)
  | Poch x m => pochhammer (eval rho env x) (ieval env m)
  | QPoch x q m => qpochhammer (eval rho env x) (eval rho env q) (ieval env m)
  | QBinom n m q => qbinomial (ieval env n) (ieval env m) (eval rho env q)
  | If c yes no => if decide env c then eval rho env yes else eval rho env no
  | Sum body lo hi => sum (fun k => eval rho (push k env) body) (ieval env lo) (ieval env hi)
  | Sqrt m => root (ieval env m)
  | Call f m integers values =>
      sequence rho f (ieval env m) (map (ieval env) integers) (map (eval rho env) values)
  end%K.

Fixpoint holds rho env (f : formula) : Prop :=
  match f with
  | Equal x y => eval rho env x = eval rho env y
  | NonZero x => eval rho env x <> 0%K
  | Positive x => is_positive (eval rho env x)
  | Given c f => satisfies env c -> holds rho env f
  | ForAll f => forall k, holds rho (push k env) f
  end.

Definition opposite (r : relation) : relation :=
  match r with
  | Equals => Differs | Differs => Equals | Less => AtLeast | AtMost => Greater
  | Greater => AtMost | AtLeast => Less | Even => Odd | Odd => Even
  end.
Definition negation (c : condition) : condition := let (r, a, b) := c in Test (opposite r) a b.

Lemma test_related r a b : test r a b = true <-> related r a b.
Proof.
  destruct r; simpl; rewrite ?Bool.negb_true_iff, ?Z.eqb_neq, ?Z.gtb_gt, ?Z.geb_ge;
    auto using Z.eqb_eq, Z.ltb_lt, Z.leb_le, iff_refl; lia.
Qed.

Lemma test_opposite r a b : test r a b = false <-> related (opposite r) a b.
Proof.
  rewrite <- test_related, <- Bool.negb_true_iff.
  destruct r; simpl; now rewrite ?Bool.negb_involutive, ?Z.gtb_ltb, ?Z.geb_leb, ?Z.leb_antisym,
    ?Bool.negb_involutive, ?Z.negb_even, ?Z.negb_odd.
Qed.

Lemma decide_true env c : decide env c = true <-> satisfies env c.
Proof. destruct c. apply test_related. Qed.

Lemma decide_false env c : decide env c = false <-> satisfies env (negation c).
Proof. destruct c. apply test_opposite. Qed.

Definition substitution := variable -> index.

Fixpoint isubst (s : substitution) (i : index) : index :=
  match i with
  | Int _ => i
  | Var v => s v
  | IAdd a b => IAdd (isubst s a) (isubst s b)
  | ISub a b => ISub (isubst s a) (isubst s b)
  | IMul a b => IMul (isubst s a) (isubst s b)
  | INeg a => INeg (isubst s a)
  | Floor a c => Floor (isubst s a) c
  | IIf r a b yes no => IIf r (isubst s a) (isubst s b) (isubst s yes) (isubst s no)
  end.

Definition csubst s (c : condition) := let (r, a, b) := c in Test r (isubst s a) (isubst s b).

(* Makes room for one more bound variable. *)
Definition outward : substitution :=
  fun v => Var match v with Bound n => Bound (S n) | Free _ => v end.
Definition innermost : index := Var (Bound 0).
Definition under (s : substitution) : substitution :=
  push innermost (fun v => isubst outward (s v)).

Fixpoint subst (s : substitution) (t : term) : term :=
  match t with
  | Cast i => Cast (isubst s i)
  | Param _ => t
  | Add x y => Add (subst s x) (subst s y)
  | Sub x y => Sub (subst s x) (subst s y)
  | Mul x y => Mul (subst s x) (subst s y)
  | Div x y => Div (subst s x) (subst s y)
  | Neg x => Neg (subst s x)
  | NPow x n => NPow (subst s x) n
  | Pow x e => Pow (subst s x) (isubst s e)
  | Fac m => Fac (isubst s m)
  | Binom x m => Binom (subst s x) (isubst s m)
  | Poch x m => Poch (subst s x) (isubst s m)
  | QPoch x q m => QPoch (subst s x) (subst s q) (isubst s m)
  | QBinom n m q => QBinom (isubst s n) (isubst s m) (subst s q)
  | If c yes no => If (csubst s c) (subst s yes) (subst s no)
  | Sum body lo hi => Sum (subst (under s) body) (isubst s lo) (isubst s hi)
  | Sqrt m => Sqrt (isubst s m)
  | Call f m integers values => Call f (isubst s m) (map (isubst s) integers) (map (subst s) values)
  end.

Fixpoint fsubst (s : substitution) (f : formula) : formula :=
  match f with
  | Equal x y => Equal (subst s x) (subst s y)
  | NonZero x => NonZero (subst s x)
  | Positive x => Positive (subst s x)
  | Given c f => Given (csubst s c) (fsubst s f)
  | ForAll f => ForAll (fsubst (under s) f)
  end.

Definition yields (s : substitution) (env result : valuation) :=
  forall v, ieval env (s v) = result v.

Lemma isubst_sound {s env result} (H : yields s env result) i :
  ieval env (isubst s i) = ieval result i.
Proof. induction i; simpl; auto; now rewrite ?IHi, ?IHi1, ?IHi2, ?IHi3, ?IHi4. Qed.

Lemma csubst_sound {s env result} (H : yields s env result) c :
  satisfies env (csubst s c) <-> satisfies result c.
Proof. destruct c. simpl. now rewrite !(isubst_sound H). Qed.

Lemma outward_yields k env : yields outward (push k env) env.
Proof. now intros []. Qed.

Lemma push_yields {s env result} (H : yields s env result) i :
  yields (push i s) env (push (ieval env i) result).
Proof. intros [n|[|n]]; simpl; auto. Qed.

Lemma outward_after {s env result} (H : yields s env result) k :
  yields (fun v => isubst outward (s v)) (push k env) result.
Proof. intros v. now rewrite (isubst_sound (outward_yields k env)). Qed.

Lemma under_yields {s env result} (H : yields s env result) k :
  yields (under s) (push k env) (push k result).
Proof. apply (push_yields (outward_after H k) innermost). Qed.

Lemma subst_sound {s env result} (H : yields s env result) rho t :
  eval rho env (subst s t) = eval rho result t.
Proof.
  revert s env result H. induction t as [| | | | | | | | | | | | | | | | |f m integers values IH]
    using term_induction; intros; try destruct c; simpl;
    rewrite ?(isubst_sound H), ?(IHt _ _ _ H), ?(IHt1 _ _ _ H), ?(IHt2 _ _ _ H); try reflexivity.
  - apply sum_ext. intros. now apply IHt, under_yields.
  - rewrite !map_map. f_equal; [apply map_ext, (isubst_sound H)|].
    induction IH; simpl; f_equal; auto.
Qed.

Lemma fsubst_sound {s env result} (H : yields s env result) rho f :
  holds rho env (fsubst s f) <-> holds rho result f.
Proof.
  revert s env result H. induction f; intros; simpl; rewrite ?(subst_sound H); try reflexivity.
  - now rewrite (csubst_sound H), (IHf _ _ _ H).
  - split; intros all k; now apply (IHf _ _ _ (under_yields H k)).
Qed.

Definition lift : term -> term := subst outward.

(* The body of a sum at an index, and at an index that mentions the sum's own. *)
Definition apply (body : term) (i : index) : term := subst (push i Var) body.
Definition reindex (body : term) (i : index) : term := subst (push i outward) body.

Lemma ilift_sound k env i : ieval (push k env) (isubst outward i) = ieval env i.
Proof. apply isubst_sound, outward_yields. Qed.

Lemma lift_sound rho k env t : eval rho (push k env) (lift t) = eval rho env t.
Proof. apply subst_sound, outward_yields. Qed.

Lemma apply_sound rho env body i :
  eval rho env (apply body i) = eval rho (push (ieval env i) env) body.
Proof. now apply subst_sound, push_yields. Qed.

Lemma reindex_sound rho k env body i :
  eval rho (push k env) (reindex body i) = eval rho (push (ieval (push k env) i) env) body.
Proof. apply subst_sound, push_yields, outward_yields. Qed.

End Meaning.

(* When a statement is matched with the meaning of its syntax, these unfold first. *)
#[global] Strategy expand [eval ieval holds satisfies decide related test push parameter sequence].
