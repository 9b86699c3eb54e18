(* An order on terms, tables keyed by it, and searches that stop early. *)

Import Bool Syntax.

(* Evaluation is strict, so && and || would compute both sides. *)
Declare Scope checker_scope.
Notation "a &&& b" := (match a with true => b | false => false end)
  (at level 40, left associativity) : checker_scope.
Notation "a ||| b" := (match a with true => true | false => b end)
  (at level 50, left associativity) : checker_scope.
Notation "a ;; b" := (match a with Eq => b | Lt => Lt | Gt => Gt end)
  (at level 60, right associativity) : checker_scope.
Local Open Scope checker_scope.

Definition every {A} (p : A -> bool) : list A -> bool :=
  fix every l := match l with nil => true | a :: rest => p a &&& every rest end.
Definition some {A} (p : A -> bool) : list A -> bool :=
  fix some l := match l with nil => false | a :: rest => p a ||| some rest end.

Lemma both_true (a b : bool) : a &&& b = true -> a = true /\ b = true.
Proof. now destruct a. Qed.

Lemma either_true (a b : bool) : a ||| b = true -> {a = true} + {b = true}.
Proof. destruct a; auto. Qed.

Ltac split_checks :=
  repeat match goal with H : _ &&& _ = true |- _ => apply both_true in H; destruct H end.

Lemma every_sound {A} (p : A -> bool) (P : A -> Prop) l :
  (forall a, p a = true -> P a) -> every p l = true -> Forall P l.
Proof. intros sound. induction l; simpl; intros; split_checks; auto. Qed.

Lemma every_nth {A} (p : A -> bool) l d : p d = true -> every p l = true ->
  forall n, p (nth n l d) = true.
Proof. intros D. induction l; simpl; intros E [|n]; split_checks; auto. Qed.

Lemma some_sound {A} (p : A -> bool) l : some p l = true -> exists a, In a l /\ p a = true.
Proof.
  induction l; simpl; [easy|]. intros [H|H]%either_true; [eauto|].
  destruct (IHl H) as (b & ? & ?). eauto.
Qed.

Lemma ties (a b : comparison) : a ;; b = Eq -> a = Eq /\ b = Eq.
Proof. now destruct a. Qed.

Definition is_eq (c : comparison) : bool := match c with Eq => true | _ => false end.

Lemma is_eq_sound c : is_eq c = true -> c = Eq.
Proof. now destruct c. Qed.

Create HintDb certgen_order.
#[export] Hint Resolve Z.compare_eq Pos.compare_eq N.compare_eq Nat.compare_eq : certgen_order.

Ltac same_parts :=
  simpl; intros H; try discriminate H;
  repeat (apply ties in H; destruct H as [? H]); f_equal; auto with certgen_order.

Definition compare_variable (a b : variable) : comparison :=
  match a, b with
  | Free m, Free n | Bound m, Bound n => Nat.compare m n
  | Free _, _ => Lt
  | _, _ => Gt
  end.

Definition relation_rank (r : relation) : positive :=
  match r with
  | Equals => 1 | Differs => 2 | Less => 3 | AtMost => 4
  | Greater => 5 | AtLeast => 6 | Even => 7 | Odd => 8
  end.
Definition compare_relation r s := Pos.compare (relation_rank r) (relation_rank s).

Definition index_rank (i : index) : positive :=
  match i with
  | Int _ => 1 | Var _ => 2 | IAdd _ _ => 3 | ISub _ _ => 4 | IMul _ _ => 5 | INeg _ => 6
  | Floor _ _ => 7 | IIf _ _ _ _ _ => 8
  end.

Fixpoint compare_index (i j : index) : comparison :=
  match i, j with
  | Int m, Int n => Z.compare m n
  | Var u, Var v => compare_variable u v
  | IAdd a b, IAdd c d | ISub a b, ISub c d | IMul a b, IMul c d =>
      compare_index b d ;; compare_index a c
  | INeg a, INeg b => compare_index a b
  | Floor a c, Floor b d => Pos.compare c d ;; compare_index a b
  | IIf r a b x y, IIf s c d u v =>
      compare_relation r s ;; compare_index a c ;; compare_index b d ;;
      compare_index x u ;; compare_index y v
  | _, _ => Pos.compare (index_rank i) (index_rank j)
  end.

Definition compare_condition (x y : condition) : comparison :=
  let (r, a, b) := x in let (s, c, d) := y in
  compare_relation r s ;; compare_index a c ;; compare_index b d.

Definition term_rank (t : term) : positive :=
  match t with
  | Cast _ => 1 | Param _ => 2 | Add _ _ => 3 | Sub _ _ => 4 | Mul _ _ => 5 | Div _ _ => 6
  | Neg _ => 7 | NPow _ _ => 8 | Pow _ _ => 9 | Fac _ => 10 | Binom _ _ => 11 | Poch _ _ => 12
  | QPoch _ _ _ => 13 | QBinom _ _ _ => 14 | If _ _ _ => 15 | Sum _ _ _ => 16 | Sqrt _ => 17
  | Call _ _ _ _ => 18
  end.

Definition compare_list {A} (compare : A -> A -> comparison) : list A -> list A -> comparison :=
  fix lexical a b :=
    match a, b with
    | nil, nil => Eq
    | nil, _ => Lt
    | _, nil => Gt
    | x :: a', y :: b' => compare x y ;; lexical a' b'
    end.

Fixpoint compare_term (s t : term) : comparison :=
  match s, t with
  | Cast i, Cast j | Fac i, Fac j | Sqrt i, Sqrt j => compare_index i j
  | Param m, Param n => Nat.compare m n
  | Add a b, Add c d | Sub a b, Sub c d | Mul a b, Mul c d | Div a b, Div c d =>
      compare_term b d ;; compare_term a c
  | Neg a, Neg b => compare_term a b
  | NPow a m, NPow b n => N.compare m n ;; compare_term a b
  | Pow a i, Pow b j | Binom a i, Binom b j | Poch a i, Poch b j =>
      compare_index i j ;; compare_term a b
  | QPoch a p i, QPoch b q j => compare_index i j ;; compare_term a b ;; compare_term p q
  | QBinom m i p, QBinom n j q => compare_index m n ;; compare_index i j ;; compare_term p q
  | If c a b, If d x y => compare_condition c d ;; compare_term a x ;; compare_term b y
  | Sum f a b, Sum g c d => compare_index a c ;; compare_index b d ;; compare_term f g
  | Call f m i x, Call g n j y =>
      Nat.compare f g ;; compare_index m n ;; compare_list compare_index i j ;;
      compare_list compare_term x y
  | _, _ => Pos.compare (term_rank s) (term_rank t)
  end.

Lemma compare_variable_eq a b : compare_variable a b = Eq -> a = b.
Proof. destruct a, b; same_parts. Qed.

Lemma compare_relation_eq r s : compare_relation r s = Eq -> r = s.
Proof. destruct r, s; same_parts. Qed.
#[export] Hint Resolve compare_variable_eq compare_relation_eq : certgen_order.

Lemma compare_index_eq i : forall j, compare_index i j = Eq -> i = j.
Proof. induction i; destruct j; same_parts. Qed.
#[export] Hint Resolve compare_index_eq : certgen_order.

Lemma compare_condition_eq c d : compare_condition c d = Eq -> c = d.
Proof. destruct c, d; same_parts. Qed.
#[export] Hint Resolve compare_condition_eq : certgen_order.

Lemma compare_list_eq {A} (compare : A -> A -> comparison) a :
  Forall (fun x => forall y, compare x y = Eq -> x = y) a ->
  forall b, compare_list compare a b = Eq -> a = b.
Proof. induction 1; intros [|y b]; try easy. simpl. intros []%ties. f_equal; auto. Qed.

Lemma compare_term_eq s : forall t, compare_term s t = Eq -> s = t.
Proof.
  induction s as [| | | | | | | | | | | | | | | | |f m integers values IH]
    using Semantics.term_induction; destruct t; same_parts; eapply compare_list_eq; try eassumption.
  apply Forall_forall. auto with certgen_order.
Qed.
#[export] Hint Resolve compare_term_eq : certgen_order.

Definition same_term s t := is_eq (compare_term s t).

Lemma same_term_sound s t : same_term s t = true -> s = t.
Proof. intros. now apply compare_term_eq, is_eq_sound. Qed.

Section Table.
  Context {A : Type}.
  Inductive table := Empty | Entry (before : table) (key : term) (content : A) (after : table).

  Fixpoint lookup (t : term) (m : table) : option A :=
    match m with
    | Empty => None
    | Entry l key a r =>
        match compare_term t key with Eq => Some a | Lt => lookup t l | Gt => lookup t r end
    end.

  Fixpoint store (t : term) (b : A) (m : table) : table :=
    match m with
    | Empty => Entry Empty t b Empty
    | Entry l key a r =>
        match compare_term t key with
        | Eq => Entry l t b r
        | Lt => Entry (store t b l) key a r
        | Gt => Entry l key a (store t b r)
        end
    end.

  Variable P : term -> A -> Prop.

  Fixpoint all_entries (m : table) : Prop :=
    match m with Empty => True | Entry l key a r => all_entries l /\ P key a /\ all_entries r end.

  Lemma lookup_sound t m a : all_entries m -> lookup t m = Some a -> P t a.
  Proof.
    induction m; simpl; [easy|]. intros (? & ? & ?). destruct (compare_term t key) eqn:E; auto.
    apply compare_term_eq in E. congruence.
  Qed.

  Lemma store_sound t b m : all_entries m -> P t b -> all_entries (store t b m).
  Proof. induction m; simpl; [easy|]. destruct (compare_term t key); simpl; tauto. Qed.
End Table.
