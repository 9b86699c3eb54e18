(* The language of certificates. Terms and proofs are data, which FieldChecker.v checks. *)

From Coq Require Import BinNums BinNat BinInt.

(* Free: a goal's variable, by position. Bound: the index of an enclosing sum, innermost first. *)
Inductive variable := Free (n : nat) | Bound (n : nat).

(* Even and Odd ignore their second argument. *)
Inductive relation := Equals | Differs | Less | AtMost | Greater | AtLeast | Even | Odd.

Declare Scope index_scope.
Declare Scope term_scope.
Declare Scope condition_scope.

Inductive index :=
| Int (z : Z)
| Var (v : variable)
| IAdd (a b : index)
| ISub (a b : index)
| IMul (a b : index)
| INeg (a : index)
| Floor (a : index) (c : positive)
| IIf (r : relation) (a b yes no : index).
Bind Scope index_scope with index.

Inductive condition := Test (r : relation) (a b : index).
Bind Scope condition_scope with condition.

Inductive term :=
| Cast (i : index)
| Param (n : nat)
| Add (x y : term)
| Sub (x y : term)
| Mul (x y : term)
| Div (x y : term)
| Neg (x : term)
| NPow (x : term) (n : N)
| Pow (x : term) (e : index)
| Fac (m : index)
| Binom (x : term) (m : index)
| Poch (x : term) (m : index)
| QPoch (x q : term) (m : index)
| QBinom (n m : index) (q : term)
| If (c : condition) (yes no : term)
| Sum (body : term) (lo hi : index)
| Sqrt (m : index)
| Call (f : nat) (m : index) (integers : list index) (values : list term).
Bind Scope term_scope with term.

Inductive formula :=
| Equal (x y : term)
| NonZero (x : term)
| Positive (x : term)
| Given (c : condition) (f : formula)
| ForAll (f : formula).

(* With r first values: f(i) is the i-th, f(n + r) = onward for n >= 0, and f(n) = backward for
   n < 0. The variables of a clause are n and the other `formals`, and its parameters are the values
   of the call. Where the `needs` hold of a call's arguments, no divisor with those values is 0. *)
Record recursion := Recursion {
  formals : nat; needs : list formula; initial : list term; onward : term; backward : term }.

(* The arguments f and g are the bodies of sums. FieldChecker.Equations says what each states. *)
Module Law.
  Inductive law :=
  | congruence (x y : term)
  | if_true (c : condition) (x y : term)
  | if_false (c : condition) (x y : term)
  | fac_negative (a : index)
  | fac_literal (a c : index)
  | fac_step (a b : index)
  | binom_negative (x : term) (m : index)
  | binom_fac (x : term) (m a b c : index)
  | binom_poch (x : term) (m : index)
  | poch_zero (x : term) (m : index)
  | poch_succ (x : term) (m b : index)
  | poch_step (x : term) (a b : index)
  | poch_fac (x : term) (m a : index)
  | poch_split (x : term) (m : index) (y : term) (a : index)
  | poch_reflect (x : term) (m : index)
  | pow_literal (z : term) (e c : index)
  | pow_add (z : term) (e a b : index)
  | pow_neg (z : term) (e a : index)
  | pow_times (z : term) (e a c : index)
  | pow_mul (z : term) (e : index) (x y : term)
  | pow_pow (z : term) (e : index) (x : term) (a : index)
  | one_pow (z : term) (e : index)
  | zero_pow (z : term) (e : index)
  | qfac_negative (q : term) (a : index)
  | qfac_step (q : term) (a b : index)
  | qbinom_fac (n m : index) (q : term)
  | qbinom_poch (n m : index) (q : term)
  | qpoch_zero (x q : term) (m : index)
  | qpoch_succ (x q : term) (m b : index)
  | qpoch_step (x q : term) (a b : index)
  | qpoch_fac (x q : term) (m a : index)
  | qpoch_split (x q : term) (m : index) (y : term) (a : index)
  | qpoch_reflect (x q : term) (m : index)
  | sum_empty (f : term) (lo hi : index)
  | sum_first (f : term) (lo hi after : index)
  | sum_last (f : term) (lo hi before : index)
  | sum_split (f : term) (lo hi last start : index)
  | sum_ext (f : term) (lo hi : index) (g : term) (low high : index)
  | sum_zero (lo hi : index)
  | sum_add (f g : term) (lo hi : index)
  | sum_scale (c f : term) (lo hi : index)
  | sum_telescope (f : term) (lo hi : index) (g : term)
  | sum_blocks (f : term) (lo hi c a b : index)
  | pow_succ (z : term) (e b : index)
  | sqrt_square (m : index)
  | call_first (call : term) (i : index)
  | call_step (call : term) (n : index)
  | call_back (call : term).
End Law.

(* FieldChecker.Rules says which goals each rule leaves. *)
Module Rule.
  Inductive rule :=
  | same
  | absurd
  | split (c : condition)
  | residue (i : index) (modulus : positive)
  | substitute (n : nat) (value : index)
  | combine (scale : term) (pairs : list term)
  | lemma (position : N) (values : list index)
  | algebra (laws : list Law.law) (target : term) (divisors : list term)
  | form
  | sign
  | monomial
  | lemma_at (position : N) (integers : list index) (values : list (nat * term))
  | positive
  | factor (c : term).
End Rule.

Inductive proof := By (r : Rule.rule) (parts : list proof).

(* The claim, for all values of the first `size` variables that satisfy the facts.
   A proof may use the goal itself where the measure is less and not negative. *)
Record goal := Goal { size : nat; facts : list condition; measure : index; claim : formula }.

(* At integers that satisfy domain and guards, and at parameters that satisfy the
   hypotheses, lhs = rhs, or lhs = 0 if there is no rhs. *)
Record statement := Statement {
  arity : nat; domain : list condition; guards : list condition; hypotheses : list formula;
  lhs : term; rhs : option term }.

(* A Helper holds at generic parameters, and a General one at all. A Divisor has no parameter, and
   serves later results as a hypothesis would. *)
Inductive item :=
| Helper (g : goal) (p : proof)
| General (g : goal) (p : proof)
| Divisor (g : goal) (p : proof)
| Result (s : statement) (p : proof).

Definition number (z : Z) : term := Cast (Int z).
Definition index_literal (i : index) : option Z := match i with Int z => Some z | _ => None end.
Definition term_literal (t : term) : option Z :=
  match t with Cast i => index_literal i | _ => None end.

(* A long number stays in decimal until it is checked: Coq is slow to read its bits. *)
Declare Scope digits_scope.
Inductive digits := Digits (n : Number.int).
Bind Scope digits_scope with digits.
Definition undigits (d : digits) : Number.int := let (n) := d in n.
Definition long (d : digits) : term := number (Z.of_num_int (undigits d)).

Module Notations.
  Number Notation digits Digits undigits : digits_scope.
  Delimit Scope index_scope with index.
  Delimit Scope term_scope with term.
  Delimit Scope condition_scope with condition.
  Number Notation index Int index_literal : index_scope.
  Number Notation term number term_literal : term_scope.
  Infix "+" := IAdd : index_scope.
  Infix "-" := ISub : index_scope.
  Infix "*" := IMul : index_scope.
  Notation "- a" := (INeg a) : index_scope.
  Infix "+" := Add : term_scope.
  Infix "-" := Sub : term_scope.
  Infix "*" := Mul : term_scope.
  Infix "/" := Div : term_scope.
  Notation "- x" := (Neg x) : term_scope.
  Notation "a = b" := (Test Equals a b) : condition_scope.
  Notation "a <> b" := (Test Differs a b) : condition_scope.
  Notation "a < b" := (Test Less a b) : condition_scope.
  Notation "a <= b" := (Test AtMost a b) : condition_scope.
  Notation "a > b" := (Test Greater a b) : condition_scope.
  Notation "a >= b" := (Test AtLeast a b) : condition_scope.
End Notations.
