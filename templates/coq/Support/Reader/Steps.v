(* Brings a word of the vocabulary to the head of a term or a proposition, one step at a time. *)

From Coq Require Import BinInt.
From Ltac2 Require Import Ltac2.
Require Import Certgen.Support.Fields Certgen.Support.Plain.Vocabulary.
From Certgen.Support.Reader Require Import Tables Congruence Constrs ReadReals Scene.

(* A term whose head is a Fixpoint, or a function variable, seen through the embedding `into`. *)
Ltac2 Type call := {
  into : constr;
  source : constr; (* the type of `callee` applied to `actuals` *)
  callee : constr;
  actuals : constr list;
}.

Ltac2 Type view := [
  | Numeral (constr) (* its value in Z *)
  | Operation (string, sort list) (* on the term's last arguments *)
  | Repeated (string, constr, constr) (* a sum or a product: the body and the count *)
  | Interval (constr, constr, constr)
  | Choice (constr, constr, constr)
  | Call (call)
].

Ltac2 rec is_positive (p : constr) :=
  lazy_match! p with xH => true | xO ?q => is_positive q | xI ?q => is_positive q | _ => false end.

Ltac2 rec without_successors (n : constr) :=
  lazy_match! n with S ?m => without_successors m | _ => n end.

Ltac2 nat_view (t : constr) :=
  let binary name := Operation name [Natural; Natural] in
  if Constr.equal (without_successors t) '0%nat then Numeral (eval cbv in (Z.of_nat $t)) else
  lazy_match! t with
  | Nat.add _ _ => binary "add" | Nat.sub _ _ => binary "sub" | Nat.mul _ _ => binary "mul"
  | Nat.div _ _ => binary "div" | Nat.modulo _ _ => binary "mod" | Nat.pow _ _ => binary "pow"
  | choose _ _ => binary "choose"
  | factorial_nat _ => Operation "factorial" [Natural]
  | Z.to_nat (Zpos ?p) =>
    if is_positive p then Numeral constr:(Zpos $p) else Operation "to_nat" [Integer]
  | Z.to_nat _ => Operation "to_nat" [Integer]
  | sum_nat ?f ?n => Repeated "sum" f n
  | prod_nat ?f ?n => Repeated "prod" f n
  end.

Ltac2 int_view (t : constr) :=
  let binary name := Operation name [Integer; Integer] in
  lazy_match! t with
  | Z0 => Numeral t
  | Zpos ?p => need (is_positive p); Numeral t
  | Z.add _ _ => binary "add" | Z.sub _ _ => binary "sub" | Z.mul _ _ => binary "mul"
  | Z.div _ _ => binary "div" | Z.modulo _ _ => binary "mod"
  | Z.opp _ => Operation "neg" [Integer]
  | Z.of_nat _ => Operation "cast" [Natural]
  | pow_int _ _ => Operation "pow" [Integer; Natural]
  | sum_int ?f ?n => Repeated "sum" f n
  | prod_int ?f ?n => Repeated "prod" f n
  end.

Ltac2 scalar_view (t : constr) :=
  let binary name := Operation name [Scalar; Scalar] in
  lazy_match! t with
  | of_Z _ => Operation "cast" [Integer]
  | plus _ _ => binary "add" | minus _ _ => binary "sub" | mult _ _ => binary "mul"
  | div _ _ => binary "div"
  | opp _ => Operation "neg" [Scalar]
  | inv _ => Operation "inv" [Scalar]
  | pow _ _ => Operation "pow" [Scalar; Natural]
  | power _ _ => Operation "zpow" [Scalar; Integer]
  | binomial _ _ => Operation "binom" [Scalar; Integer]
  | factorial _ => Operation "fac" [Integer]
  | pochhammer _ _ => Operation "poch" [Scalar; Integer]
  | qpochhammer _ _ _ => Operation "qpoch" [Scalar; Scalar; Integer]
  | qbinomial _ _ _ => Operation "qbinom" [Integer; Integer; Scalar]
  | sum_ring _ ?f ?n => Repeated "sum" f n
  | prod_ring _ ?f ?n => Repeated "prod" f n
  | sum ?f ?first ?last => Interval f first last
  end.

Ltac2 view_of (sort : sort) (t : constr) : view :=
  lazy_match! t with
  | match ?b with true => ?yes | false => ?no end => Choice b yes no
  | _ => match sort with Natural => nat_view t | Integer => int_view t | Scalar => scalar_view t end
  end.

(* The kernel unfolds the right side of a conversion first, and so does not evaluate u. *)
Ltac2 by_conversion (type : constr) (u : constr) := (u, refl type u).

Ltac2 by_rule (type : constr) (t : constr) :=
  let (u, proof) := consult (app '@Reads [type; t]) in (reduce u, proof).

Ltac2 is_fixpoint (t : constr) :=
  let (head, _) := head_and_arguments t in
  match Constr.Unsafe.kind head with Constr.Unsafe.Fix _ _ _ _ => true | _ => false end.

Ltac2 constructed (t : constr) :=
  let value := eval hnf in $t in
  let (head, _) := head_and_arguments value in
  match Constr.Unsafe.kind head with Constr.Unsafe.Constructor _ _ => value | _ => give_up () end.

(* A primitive projection, which only a pattern shows in the same way in all versions of Coq. *)
Ltac2 projected (t : constr) :=
  lazy_match! t with
  | ?projection ?record =>
    let (head, _) := head_and_arguments projection in
    let name :=
      match Constr.Unsafe.kind head with
      | Constr.Unsafe.Constant c _ => Std.ConstRef c
      | _ => give_up ()
      end in
    let value := constructed record in
    eval cbv beta match delta [$name] in ($projection $value)
  end.

(* Unfolds the head, unless it is a Fixpoint; or computes the value that a `match` looks at. *)
Ltac2 unfolding (s : scene) (t : constr) : constr :=
  let (head, arguments) := head_and_arguments t in
  let u :=
    match Constr.Unsafe.kind head with
    | Constr.Unsafe.Case info type inversion subject branches =>
      Constr.Unsafe.make (Constr.Unsafe.Case info type inversion (constructed subject) branches)
    | Constr.Unsafe.Constant _ _ => s.(unfolded) := head :: s.(unfolded); definition_of head
    | Constr.Unsafe.Var _ => definition_of head
    | _ => projected head
    end in
  let u := reduce (app u arguments) in
  need (Bool.neg (is_fixpoint u)); u.

(* A step that does not depend on how t is embedded. *)
Ltac2 source_step (s : scene) (type : constr) (t : constr) : constr * constr :=
  first_of [(fun () => by_rule type t); (fun () => by_conversion type (unfolding s t))].

Ltac2 is_ground (t : constr) :=
  List.for_all (fun entry => let (x, _, _) := entry in Bool.neg (occurs x t)) (Control.hyps ()).

(* A term with no variable that has no other reading, such as `Z.gcd 12 18`. *)
Ltac2 evaluated (sort : sort) (t : constr) : constr * constr :=
  need (is_ground t);
  let value z :=
    let result := eval vm_compute in $z in
    need (lazy_match! result with
          | Z0 => true | Zpos ?p => is_positive p | Zneg ?p => is_positive p | _ => false
          end);
    (result, constr:(@eq_refl Z $result <: $z = $result)) in
  match sort with
  | Natural =>
    let (z, proof) := value constr:(Z.of_nat $t) in
    (lazy_match! z with Z0 => '0%nat | _ => app 'Z.to_nat [z] end, app 'nat_value [t; z; proof])
  | Integer => value t
  | Scalar => give_up ()
  end.

Ltac2 successors_added (t : constr) :=
  let rest := without_successors t in
  let rec count n := lazy_match! n with S ?m => app 'S [count m] | _ => '0%nat end in
  (app 'Nat.add [rest; count t], app 'successors [count t; rest]).

Ltac2 table_step (s : scene) (sort : sort) (t : constr) : constr * constr :=
  let type := type_of_sort s sort in
  match sort with
  | Natural =>
    lazy_match! t with S _ => successors_added t | _ => by_rule type t end
  | Integer => by_rule type t
  | Scalar => first_of [(fun () => real_rule (ring s) t); (fun () => by_rule type t)]
  end.

Ltac2 as_call (type : constr) (t : constr) : call :=
  let parts into source t :=
    let (head, arguments) := head_and_arguments t in
    { into := into; source := source; callee := head; actuals := arguments } in
  match embedded t with
  | Some found => let (into, source, inner) := found in parts into source inner
  | None => parts constr:(fun x : $type => x) (Constr.type t) t
  end.

Ltac2 inside (c : call) := app (c.(callee)) (c.(actuals)).
Ltac2 through (c : call) (t : constr) := reduce (app (c.(into)) [t]).

(* Carries `inside c = u` through the embedding. *)
Ltac2 lifted (type : constr) (c : call) (step : constr * constr) :=
  let (u, proof) := step in
  (through c u, app '@f_equal [c.(source); type; c.(into); inside c; u; proof]).

Ltac2 into_branches (type : constr) (c : call) :=
  lazy_match! inside c with
  | match ?b with true => ?x | false => ?y end =>
    let (yes, no) := (through c x, through c y) in
    (constr:(match $b return $type with true => $yes | false => $no end),
     app '@into_if [c.(source); type; c.(into); b; x; y])
  end.

(** * Propositions *)

Ltac2 is_connective (s : scene) (p : constr) :=
  lazy_match! p with
  | True => true | False => true | not _ => true | _ /\ _ => true | _ \/ _ => true
  | forall _ : _, _ => true
  | Peano.lt _ _ => true | Peano.le _ _ => true | Z.lt _ _ => true | Z.le _ _ => true
  | less _ _ _ _ => true | at_most _ _ _ _ => true
  | _ => false
  end.

Ltac2 rec exposed_within (fuel : int) (s : scene) (p : constr) : constr * constr :=
  let continue step :=
    let (q, pq) := step in
    let q := reduce q in
    let (r, qr) := exposed_within (Int.sub fuel 1) s q in (r, iff_chain p q r pq qr) in
  let by_table () := consult (app 'Means [p]) in
  let by_left_side () :=
    lazy_match! p with
    | @eq ?type ?a ?b =>
      need (convertible type 'bool);
      let (u, proof) := source_step s 'bool a in
      let q := app '@eq ['bool; u; b] in
      (q, app 'equal_iff [p; q;
        app '@f_equal ['bool; 'Prop; constr:(fun x : bool => x = $b); a; u; proof]])
    end in
  let by_definition () := let q := unfolding s p in (q, app 'iff_refl [q]) in
  if Bool.or (is_connective s p) (Int.le fuel 0) then (p, app 'iff_refl [p]) else
  match attempt (fun () =>
    first_of [(fun () => real_comparison p); by_table; by_left_side; by_definition]) with
  | Some step => continue step
  | None => (p, app 'iff_refl [p])
  end.

(* The rules of a user may go round in a circle. *)
Ltac2 longest_chain := 200.
Ltac2 exposed_proposition (s : scene) (p : constr) := exposed_within longest_chain s p.
