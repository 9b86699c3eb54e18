(* A substitution leaves an integer such as n + 1 under one cast, where certgen casts only its
   variables. It can also make a power's exponent an integer. `restate` bridges both. *)

From Coq Require Import ZArith Reals List Lia Lra FunctionalExtensionality.
From Certgen.Support Require Import Ranges.
From Certgen.Support.Series Require Import Shapes Growth Recurrences Domination.
Local Open Scope R_scope.

Ltac casts :=
  repeat lazymatch goal with
  | |- context [IZR (?a + ?b)] => rewrite (plus_IZR a b)
  | |- context [IZR (?a - ?b)] => rewrite (minus_IZR a b)
  | |- context [IZR (?a * ?b)] => rewrite (mult_IZR a b)
  | |- context [IZR (- ?a)] => rewrite (opp_IZR a)
  end.

Lemma restated {P : Prop} : P -> forall Q, P = Q -> Q.
Proof. now intros ? ? <-. Qed.

Lemma instantiated {P : Prop} : P -> forall Q, Q = P -> Q.
Proof. now intros ? ? ->. Qed.

Lemma application {A B} (f g : A -> B) a b : f = g -> a = b -> f a = g b.
Proof. now intros -> ->. Qed.

Lemma operation {A B C} (f : A -> B -> C) a b c d : a = c -> b = d -> f a b = f c d.
Proof. now intros -> ->. Qed.

Lemma branches {A} (s t : bool) (a b c d : A) :
  s = t -> a = c -> b = d -> (if s then a else b) = (if t then c else d).
Proof. now intros -> -> ->. Qed.

Lemma cast_add a b x y : IZR a = x -> IZR b = y -> IZR (a + b) = x + y.
Proof. intros <- <-. apply plus_IZR. Qed.

Lemma cast_mul a b x y : IZR a = x -> IZR b = y -> IZR (a * b) = x * y.
Proof. intros <- <-. apply mult_IZR. Qed.

Lemma literal_power x y e n : x = y -> e = Z.of_nat n -> powerRZ x e = y ^ n.
Proof. intros -> ->. apply power_of_nat. Qed.

Lemma negative_power x y e n : x = y -> e = (- Z.of_nat n)%Z -> powerRZ x e = 1 / y ^ n.
Proof. intros -> ->. rewrite power_opp, power_of_nat. lra. Qed.

Lemma whole_power m x y a z : 0 < y -> x = y -> a = IZR m -> powerRZ y m = z -> Rpower x a = z.
Proof. intros ? -> -> <-. symmetry. now apply powerRZ_Rpower. Qed.

Ltac same :=
  lazymatch goal with |- @eq ?T ?left ?right =>
  tryif constr_eq left right then exact_no_check (@eq_refl T left) else
  lazymatch goal with
  | |- @eq Z _ _ => first [reflexivity|ring|progress f_equal; same]
  | |- (fun _ => _) = _ => apply functional_extensionality; intro; same
  | |- (if ?s then ?a else ?b) = (if ?t then ?c else ?d) => apply (branches s t a b c d); same
  | |- IZR ?a = IZR ?b => apply (@f_equal _ _ IZR a b); same
  | |- IZR (?a + ?b) = ?x + ?y => apply (cast_add a b x y); same
  | |- IZR (?a * ?b) = ?x * ?y => apply (cast_mul a b x y); same
  | |- IZR _ = _ => casts; ring
  | |- - _ = IZR _ => reflexivity
  | |- sqrt ?a = sqrt ?b => apply (@f_equal _ _ sqrt a b); first [same|casts; field]
  | |- ?f ?a ?b = ?f ?c ?d => refine (operation f a b c d _ _); same
  | |- powerRZ _ _ = _ ^ _ => apply literal_power; same
  | |- powerRZ _ _ = 1 / _ ^ _ => apply negative_power; same
  | |- Rpower _ _ = powerRZ ?y ?m => whole y m
  | |- Rpower _ _ = ?y ^ ?n => let m := eval compute in (Z.of_nat n) in whole y m
  | |- Rpower _ _ = 1 / ?y ^ ?n => let m := eval compute in (- Z.of_nat n)%Z in whole y m
  | |- ?f ?a = ?g ?b => refine (application f g a b _ _); same
  | |- _ => reflexivity
  end end
with whole y m := apply (whole_power m _ y); [assumption|same|casts; lra|same].

(* The lists in the rules' statements are written out. *)
Ltac same_statement :=
  cbv beta iota delta [added multiplied horner tabled weighted recurs terms term heads rest
    fold_left map flat_map app seq length];
  same.

(* The substitution was made in H, or in the goal. *)
Ltac restate H := refine (restated H _ _); same_statement.
Ltac instance_of H := refine (instantiated H _ _); same_statement.

Lemma with_multiple c {a b l r : R} : a = b -> l = r + c * (a - b) -> l = r.
Proof. intros -> ->. ring. Qed.

Lemma rewritten (P : R -> Prop) {a b} : a = b -> P b -> P a.
Proof. now intros ->. Qed.

Definition none {A P} := @Forall_nil A P.
Definition each {A P x l} := @Forall_cons A P x l.
Definition no_pair {A B P} := @Forall2_nil A B P.
