(* The table for MathComp's int, which is read in Z, and for its commutative rings and fields. *)

Local Set Warnings "-notation-overridden,-ambiguous-paths".
From Coq Require Import BinInt Znat Ring_theory Lia.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div bigop order ssralg
  ssrnum ssrint intdiv rat.
From Certgen.Support Require Fields.
Require Import Certgen.Support.Plain.Vocabulary.
From Certgen.Support.Reader Require Import Tables ReadSsreflect.
Import GRing.Theory Num.Theory Order.POrderTheory.
Local Open Scope ring_scope.

(** * int *)

Definition Z_of_int (a : int) : Z :=
  match a with Posz n => Z.of_nat n | Negz n => Z.opp (Z.of_nat (S n)) end.

Definition int_of_Z (z : Z) : int :=
  match z with Z0 => 0 | Zpos p => Posz (Pos.to_nat p) | Zneg p => - Posz (Pos.to_nat p) end.

Local Ltac in_Z := rewrite /Z_of_int -?plusE -?minusE -?multE; lia.

Lemma Z_opp a : Z_of_int (- a) = Z.opp (Z_of_int a).
Proof. by case: a => [[]|]. Qed.

Lemma Z_of_int_of_Z z : Z_of_int (int_of_Z z) = z.
Proof. case: z => [|p|p]; rewrite /int_of_Z ?Z_opp //; in_Z. Qed.

Lemma Z_injective : injective Z_of_int.
Proof. case=> m [] n; rewrite /Z_of_int => E; have -> // : m = n by lia. all: exfalso; lia. Qed.

Lemma Z_add a b : Z_of_int (a + b) = Z.add (Z_of_int a) (Z_of_int b).
Proof.
  rewrite -[a + b]/(intZmod.addz a b).
  case: a b => m [] n; rewrite /intZmod.addz; try case: ltP =>
    ?; rewrite /Z_of_int -?plusE -?minusE; lia.
Qed.

Lemma Z_sub a b : Z_of_int (a - b) = Z.sub (Z_of_int a) (Z_of_int b).
Proof. by rewrite Z_add Z_opp. Qed.

Lemma Z_mul a b : Z_of_int (a * b) = Z.mul (Z_of_int a) (Z_of_int b).
Proof. case: a b => m [] n; rewrite ?NegzE ?mulrNN ?mulrN ?mulNr -PoszM ?Z_opp; in_Z. Qed.

Lemma Z_pow a n : Z_of_int (a ^+ n) = pow_int (Z_of_int a) n.
Proof. apply: (pow_int_unique (fun n => Z_of_int (a ^+ n))) => // k. by rewrite exprS Z_mul. Qed.

Lemma Z_natmul (a : int) n : Z_of_int (a *+ n) = Z.mul (Z_of_int a) (Z.of_nat n).
Proof. by rewrite -mulr_natr Z_mul natz. Qed.

Lemma Z_natr n : Z_of_int n%:R = Z.of_nat n. Proof. by rewrite natz. Qed.
Lemma Z_intmul (a b : int) : Z_of_int (a *~ b) = Z_of_int (a * b). Proof. by rewrite mulrzz. Qed.
Lemma Z_absz a : absz a = Z.to_nat (Z.abs (Z_of_int a)).
Proof. case: a => n; rewrite /absz; in_Z. Qed.

Lemma Z_le (a b : int) : (a <= b) = true <-> Z.le (Z_of_int a) (Z_of_int b).
Proof. case: a b => m [] n; rewrite /Order.le /= ?(@reflected _ _ leP) /Z_of_int; lia. Qed.

Lemma Z_lt (a b : int) : (a < b) = true <-> Z.lt (Z_of_int a) (Z_of_int b).
Proof. case: a b => m [] n; rewrite /Order.lt /= ?(@reflected _ _ leP) /Z_of_int; lia. Qed.

Lemma Z_equal a b : a = b <-> Z_of_int a = Z_of_int b.
Proof. by split=> [->|/Z_injective]. Qed.

Lemma Z_div a n : Z_of_int (a %/ Posz n)%Z = Z.div (Z_of_int a) (Z.of_nat n).
Proof.
  case: n => [|n]; first by rewrite divz0 Zdiv.Zdiv_0_r.
  apply: (Z.div_unique_pos _ _ _ (Z_of_int (a %% n.+1)%Z)).
  - split; [apply/(Z_le 0)|apply/(Z_lt _ n.+1)]; [exact: modz_ge0|exact: ltz_pmod].
  - by rewrite -[Z.of_nat _]/(Z_of_int n.+1) -Z_mul -Z_add mulrC -divz_eq.
Qed.

Lemma every_integer : Onto Z_of_int.
Proof. move=> z. exists (int_of_Z z). exact: Z_of_int_of_Z. Qed.

Ltac is_int T := idtac; lazymatch eval hnf in T with int => idtac end.
Ltac of_type_int a := let T := type of a in is_int T.

#[global] Hint Extern 1 (Embeds Z_of_int) => exact I : certgen.
#[global] Hint Extern 1 (Onto Z_of_int) => exact every_integer : certgen.
#[global] Hint Extern 1 (Sample ?T _) => is_int T; answer (Posz 0) : certgen.
#[global] Hint Extern 1 (Reads (Z_of_int (Posz ?n)) _) => same (Z.of_nat n) : certgen.
#[global] Hint Extern 1 (Reads (Z_of_int (Negz ?n)) _) => same (Z.opp (Z.of_nat (S n))) : certgen.
#[global] Hint Extern 1 (Reads (Z_of_int 0) _) => same Z0 : certgen.
#[global] Hint Extern 1 (Reads (Z_of_int 1) _) => same (Zpos 1) : certgen.
#[global] Hint Extern 1 (Reads (Z_of_int (- ?a)) _) => exact (Z_opp a) : certgen.
#[global] Hint Extern 1 (Reads (Z_of_int (?a - ?b)) _) => exact (Z_sub a b) : certgen.
#[global] Hint Extern 2 (Reads (Z_of_int (?a + ?b)) _) => exact (Z_add a b) : certgen.
#[global] Hint Extern 1 (Reads (Z_of_int (?a * ?b)) _) => exact (Z_mul a b) : certgen.
#[global] Hint Extern 1 (Reads (Z_of_int (?a ^+ ?n)) _) => exact (Z_pow a n) : certgen.
#[global] Hint Extern 1 (Reads (Z_of_int (exprz ?a (Posz ?n))) _) => exact (Z_pow a n) : certgen.
#[global] Hint Extern 1 (Reads (Z_of_int (1 *+ ?n)) _) => exact (Z_natr n) : certgen.
#[global] Hint Extern 2 (Reads (Z_of_int (?a *+ ?n)) _) => exact (Z_natmul a n) : certgen.
#[global] Hint Extern 1 (Reads (Z_of_int (?a *~ ?b)) _) => exact (Z_intmul a b) : certgen.
#[global] Hint Extern 1 (Reads (Z_of_int (divz ?a (Posz ?n))) _) => exact (Z_div a n) : certgen.
#[global] Hint Extern 1 (Reads (Z_of_int (Num.norm ?a)) _) => same (Z.of_nat (absz a)) : certgen.
#[global] Hint Extern 1 (Reads (absz ?a) _) => exact (Z_absz a) : certgen.
#[global] Hint Extern 1 (Means (@eq ?T ?a ?b) _) => is_int T; exact (Z_equal a b) : certgen.
#[global] Hint Extern 1 (Means (Order.le ?a ?b = true) _) =>
  of_type_int a; exact (Z_le a b) : certgen.
#[global] Hint Extern 1 (Means (Order.lt ?a ?b = true) _) =>
  of_type_int a; exact (Z_lt a b) : certgen.

(** * Commutative rings *)

Lemma int_of_Z_add a b : int_of_Z (Z.add a b) = int_of_Z a + int_of_Z b.
Proof. apply: Z_injective. by rewrite Z_add !Z_of_int_of_Z. Qed.

Lemma int_of_Z_of_int a : int_of_Z (Z_of_int a) = a.
Proof. apply: Z_injective. exact: Z_of_int_of_Z. Qed.

Section Rings.
  Variable R : comRingType.

  Lemma ring_laws : @ring_theory R 0 1 +%R *%R (fun x y => x - y) -%R eq.
 
Proof.
  by split=> //; [exact: add0r|exact: addrC|exact: addrA|exact: mul1r|exact: mulrC|exact: mulrA|
    exact: mulrDl|exact: subrr].
Qed.

  Lemma cast_add a b : (int_of_Z (Z.add a b))%:~R = (int_of_Z a)%:~R + (int_of_Z b)%:~R :> R.
  Proof. by rewrite int_of_Z_add intrD. Qed.

  Definition as_ring : Fields.ring :=
    Fields.Ring R (fun z => (int_of_Z z)%:~R) +%R *%R (fun x y => x - y) -%R ring_laws cast_add.

  Lemma intr_rule a : a%:~R = @Fields.of_Z as_ring (Z_of_int a) :> R.
  Proof. by rewrite /= int_of_Z_of_int. Qed.

  Lemma natr_rule n : n%:R = @Fields.of_Z as_ring (Z.of_nat n) :> R.
  Proof. exact: (intr_rule n). Qed.

  Lemma exp_rule (x : R) n : x ^+ n = @Fields.pow as_ring x n.
  Proof. apply: (pow_unique as_ring (GRing.exp x)) => // k. exact: exprS. Qed.
End Rings.

(* `ring_in A` is R, for A = as_ring R or a field made of it. *)
Ltac ring_in A :=
  lazymatch A with
  | as_ring ?R => R
  | @Fields.ring_of (_ ?F _) => constr:(F : comRingType)
  end.

Local Notation "'In' A , t" := (@Reads (@Fields.carrier A) t _) (at level 200, only parsing).

#[global] Hint Extern 1 (In ?A, 0) => same (@Fields.of_Z A Z0) : certgen.
#[global] Hint Extern 1 (In ?A, 1) => same (@Fields.of_Z A (Zpos 1)) : certgen.
#[global] Hint Extern 1 (In ?A, - ?x) => same (@Fields.opp A x) : certgen.
#[global] Hint Extern 1 (In ?A, ?x - ?y) => same (@Fields.minus A x y) : certgen.
#[global] Hint Extern 2 (In ?A, ?x + ?y) => same (@Fields.plus A x y) : certgen.
#[global] Hint Extern 2 (In ?A, ?x * ?y) => same (@Fields.mult A x y) : certgen.
#[global] Hint Extern 1 (In ?A, ?x ^+ ?n) => let R :=
  ring_in A in exact (@exp_rule R x n : _ = @Fields.pow A x n) : certgen.
#[global] Hint Extern 1 (In ?A, 1 *+ ?n) => let R :=
  ring_in A in exact (@natr_rule R n : _ = @Fields.of_Z A (Z.of_nat n)) : certgen.
#[global] Hint Extern 1 (In ?A, 1 *~ ?a) => let R :=
  ring_in A in exact (@intr_rule R a : _ = @Fields.of_Z A (Z_of_int a)) : certgen.
#[global] Hint Extern 2 (In ?A, ?x *+ ?n) => let R :=
  ring_in A in exact (esym (@mulr_natr R x n)) : certgen.
#[global] Hint Extern 2 (In ?A, ?x *~ ?a) => let R :=
  ring_in A in exact (esym (@mulrzr R x a)) : certgen.
#[global] Hint Extern 1 (Reads (exprz ?x (Posz ?n)) _) => same (x ^+ n) : certgen.

(** * Fields of characteristic 0 *)

Section Fields.
  Variables (F : fieldType) (zero : [char F] =i pred0).

  Lemma characteristic p : (Posz (Pos.to_nat p))%:~R <> 0 :> F.
  Proof. apply/eqP. rewrite [_ == _]((charf0P F).1 zero). apply/eqP. lia. Qed.

  Lemma inverse_cancels (x : F) : x <> 0 -> x^-1 * x = 1.
  Proof. by move/eqP/mulVf. Qed.

  Definition as_field : Fields.field :=
    Fields.Field (as_ring F) GRing.inv (fun x y : F => x / y) (fun _ _ =>
      erefl) inverse_cancels (invr0 F)
      characteristic (fun x : F => decP (x =P 0)).

  Lemma exprz_rule (x : F) a : x ^ a = @Fields.power as_field x (Z_of_int a).
  Proof. by case: a => [[|n]|n] //=; rewrite Pnat.SuccNat2Pos.id_succ -(@exp_rule F). Qed.
End Fields.

Section Orders.
  Variable F : numFieldType.
  Let A := @Fields.ring_of (as_field F (@char_num F)).

  Definition as_order : order A.
  Proof.
    refine (Order A (fun x y : F => x < y) (fun x y : F => x <= y) _ _ (fun x y : F =>
      decP (@idP (x < y))) _ ltr01 (@addr_gt0 F) (@mulr_gt0 F)).
    - abstract (move=> x y; rewrite le_eqVlt; case: eqP => /=; intuition).
    - abstract (by move=> x y; rewrite /= subr_gt0).
    - abstract (by rewrite /= ltxx).
  Defined.
End Orders.

Lemma real_total (F : realFieldType) : total _ (as_order F).
Proof. move=> x y /=. by case: (@Order.TotalTheory.ltP _ F x y); [left|right]. Qed.

Lemma norm_rule (F : realDomainType) (x : F) : `|x| = if 0 <= x then x else - x.
Proof. by case: ger0P. Qed.

Lemma small_yields (F : numDomainType) (x : F) : `|x| < 1 -> x != 1 /\ x != -1.
Proof. by move=> small; split; apply: contraTneq small => ->; rewrite ?normrN normr1 ltxx. Qed.

(* The structure S on the type T, whose projection is `sort`. *)
Ltac structure sort T :=
  let clue := constr:(ltac:(eexists; refine (erefl : sort _ = T)) : {F | sort F = T}) in
  lazymatch clue with exist _ ?F _ => F end.

#[global] Hint Extern 1 (Carrier ?T _) =>
  let F := structure Num.NumField.sort T in
    answer (@Fields.ring_of (as_field F (@char_num F))) : certgen.
#[global] Hint Extern 2 (Carrier ?T _) =>
  let F := structure GRing.Field.sort T in
  match goal with zero : _ |- _ => answer (@Fields.ring_of (as_field F zero)) end : certgen.
#[global] Hint Extern 3 (Carrier ?T _) =>
  assert_fails (is_int T); let R := structure GRing.ComRing.sort T in answer (as_ring R) : certgen.

#[global] Hint Extern 1 (Ordered (@Fields.ring_of (as_field (Num.NumField.fieldType ?F) _)) _) =>
  answer (as_order F) : certgen.
#[global] Hint Extern 1 (Total _ (as_order ?F)) =>
  let G := structure Num.RealField.sort (Num.NumField.sort F) in exact (real_total G) : certgen.

#[global] Hint Extern 1 (In (@Fields.ring_of ?K), ?x / ?y) => same (@Fields.div K x y) : certgen.
#[global] Hint Extern 1 (In (@Fields.ring_of ?K), ?x^-1) => same (@Fields.inv K x) : certgen.
#[global] Hint Extern 2 (In (@Fields.ring_of (as_field ?F ?zero)), exprz ?x ?a) =>
  exact (exprz_rule F zero x a) : certgen.
#[global] Hint Extern 1 (In ?A, Num.norm ?x) =>
  let T := type of x in let F := structure Num.RealDomain.sort T in exact (norm_rule F x) : certgen.

#[global] Hint Extern 1 (Yields (is_true (Order.lt (Num.norm ?x) 1)) _) =>
  let T := type of x in let F :=
    structure Num.NumDomain.sort T in exact (small_yields F x) : certgen.

Ltac compared word x y :=
  let T := type of x in let F := structure Num.NumField.sort T in
  same (word (@Fields.ring_of (as_field F (@char_num F))) (as_order F) x y).

#[global] Hint Extern 3 (Means (Order.le ?x ?y = true) _) => compared at_most x y : certgen.
#[global] Hint Extern 3 (Means (Order.lt ?x ?y = true) _) => compared less x y : certgen.

(* A counterexample in the rationals refutes what is said of every ring or field. They are opaque
   here, since Coq is slow to compare their structures. *)
Lemma some_field : realFieldType. Proof. exact [realFieldType of rat]. Qed.

#[global] Hint Extern 2 (Sample ?S _) =>
  let F := eval cbv beta in ((fun F : S => F) some_field) in answer F : certgen.

(** * Equations that hypotheses make into identities of polynomials

   Only those are proved in a ring, or in a field of unknown characteristic. *)

Ltac only_a_ring T :=
  let known := constr:(ltac:(find) : Found (Carrier T)) in
  lazymatch known with found _ (as_ring _) _ => idtac end.

(* A quotient by what a hypothesis keeps from 0. The new equation is wrapped, so that a
   counterexample does not give the values of its sides as if they were the user's. *)
Local Notation wrapped equation := (True /\ (True -> equation)).

Section Quotients.
  Variables (F : fieldType) (x a b : F) (nonzero : b != 0).

  Lemma right_quotient : x = a / b <-> wrapped (x * b = a).
  Proof. by split=> [->|[_ <-]]; rewrite ?mulfK ?mulfVK. Qed.

  Lemma left_quotient : a / b = x <-> wrapped (a = x * b).
  Proof. by split=> [<-|[_ ->]]; rewrite ?mulfK ?mulfVK. Qed.
End Quotients.

Ltac unequal := solve [assumption|apply/eqP; assumption].
Ltac apart := solve [unequal|rewrite eq_sym; unequal].
Ltac nonzero :=
  solve [ apart | rewrite subr_eq0; apart | rewrite addr_eq0; apart | rewrite addrC addr_eq0; apart
        | apply: mulf_neq0; nonzero | apply: expf_neq0; nonzero | rewrite oppr_eq0; nonzero ].

Ltac cleared T rule x a b :=
  only_a_ring T; let F := structure GRing.Field.sort T in
  let proof := constr:(ltac:(nonzero) : (b : F) != 0) in exact (rule F x a b proof).

#[global] Hint Extern 1 (Means (@eq ?T ?x (?a / ?b)) _) => cleared T right_quotient x a b : certgen.
#[global] Hint Extern 1 (Means (@eq ?T (?a / ?b) ?x) _) => cleared T left_quotient x a b : certgen.

(* A variable that a hypothesis gives in terms of others. *)
Lemma second_term (R : zmodType) (p q c : R) : p + q = c -> q = c - p.
Proof. by move<-; rewrite addrC addKr. Qed.

Lemma replaced T (P : T -> Prop) q value : q = value -> P q <-> P value.
Proof. by move->. Qed.

Ltac mentions t q := idtac; lazymatch t with context [q] => idtac end.

(* Passes `use` the equation `q = value` that the proof E gives. *)
Ltac solved E use :=
  lazymatch type of E with
  | ?a = ?b =>
    first [ is_var a; assert_fails (mentions b a); use E
          | is_var b; assert_fails (mentions a b); use (esym E)
          | lazymatch a with ?p + ?q =>
              is_var q; assert_fails (mentions (p, b) q); use (second_term _ p q b E)
            end ]
  end.

Ltac states H claim := idtac; let stated := type of H in constr_eq stated claim.

(* Only the last equation in T is used, so that two cannot undo each other. *)
Ltac eliminated T claim :=
  let replace E :=
    lazymatch type of E with ?q = ?value =>
      mentions claim q; only_a_ring T;
      lazymatch eval pattern q in claim with ?P _ => exact (replaced _ P q value E) end
    end in
  once match goal with H : @eq ?U _ _ |- _ =>
    unify T U;
    tryif (assert_fails (states H claim); solved H replace) then idtac else fail 1
  end.

#[global] Hint Extern 9 (Means (@eq ?T ?a ?b) _) => eliminated T (@eq T a b) : certgen.
