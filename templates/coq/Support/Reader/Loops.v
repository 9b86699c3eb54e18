(* Recognises a loop as a sum or a product by its step, and Pascal's triangle by its equations. *)

From Coq Require Import BinInt List Lia.
From Ltac2 Require Import Ltac2.
Require Import Certgen.Support.Fields Certgen.Support.Plain.Vocabulary.
From Certgen.Support.Reader Require Import Tables Congruence Constrs Scene Steps Fixpoints.

Ltac2 Type operation := { carrier_type : constr; op : constr; unit : constr; laws : constr }.

Ltac2 operations (s : scene) (sort : sort) :=
  let one op unit laws :=
    { carrier_type := type_of_sort s sort; op := op; unit := unit; laws := laws } in
  match sort with
  | Natural => [one 'Nat.add '0%nat 'nat_sums; one 'Nat.mul '1%nat 'nat_products]
  | Integer => [one 'Z.add '0%Z 'int_sums; one 'Z.mul '1%Z 'int_products]
  | Scalar =>
    let a := ring s in
    [one (app '@plus [a]) (app '@of_Z [a; '0%Z]) (app 'ring_sums [a]);
     one (app '@mult [a]) (app '@of_Z [a; '1%Z]) (app 'ring_products [a])]
  end.

Ltac2 law (lemma : constr) (o : operation) (arguments : constr list) :=
  app lemma (o.(carrier_type) :: o.(op) :: o.(unit) :: o.(laws) :: arguments).

(* Subtraction, division and negation as sums and products. *)
Ltac2 without_inverse (type : constr) (e : constr) : constr * constr :=
  lazy_match! e with
  | Z.sub ?a ?b => by_conversion type constr:(Z.add $a (Z.opp $b))
  | Z.opp ?a => (constr:(Z.mul (-1) $a), app 'int_opp_def [a])
  | @minus ?r ?a ?b => (app '@plus [r; a; app '@opp [r; b]], app '@minus_def [r; a; b])
  | @opp ?r ?a => (app '@mult [r; app '@of_Z [r; '(-1)%Z]; a], app '@opp_def [r; a])
  | @div ?k ?a ?b => (app '@mult [app '@ring_of [k]; a; app '@inv [k; b]], app '@div_def [k; a; b])
  end.

(* Finds z and a proof of `e = op so_far z`, where `so_far` is the variable x, perhaps embedded.
   Only the path to x is rewritten, so z stays in the user's words. *)
Ltac2 rec peel (expose : constr -> constr * constr) (o : operation) (x : ident) (so_far : constr)
    (e : constr) : constr * constr :=
  let type := o.(carrier_type) in
  let recur := peel expose o x so_far in
  let combined a b := app (o.(op)) [a; b] in
  let after e step :=
    let (u, first) := step in
    let (z, second) := recur u in (z, trans type e u (combined so_far z) first second) in
  let free t := need (Bool.neg (occurs x t)) in
  let from_left a b :=
    free b;
    if Constr.equal a so_far then (b, refl type (combined a b)) else
    let (z, proof) := recur a in (combined z b, law 'step_left o [a; b; so_far; z; proof]) in
  need (occurs x e);
  if Constr.equal e so_far then (o.(unit), law 'step_idle o [e]) else
  let (u, exposure) := expose e in
  let (z, proof) :=
    lazy_match! u with
    | match ?c with true => ?a | false => ?b end =>
      free c;
      let (yes, for_yes) := recur a in
      let (no, for_no) := recur b in
      (constr:(match $c return $type with true => $yes | false => $no end),
       app 'step_if [type; o.(op); c; a; b; so_far; yes; no; for_yes; for_no])
    | Nat.sub ?a ?b =>
      free b; need (Constr.equal (o.(op)) 'Nat.add);
      let (z, proof) := recur a in
      let fits := prove constr:(Peano.le $b $z) (fun () => ltac1:(clear; lia)) in
      (app 'Nat.sub [z; b], app 'step_nat_sub [a; b; so_far; z; proof; fits])
    | _ =>
      match attempt (fun () => without_inverse type u) with
      | Some step => after u step
      | None =>
        lazy_match! u with
        | ?f ?a ?b =>
          let (head, _) := head_and_arguments f in
          let (wanted, _) := head_and_arguments (o.(op)) in
          need (Constr.equal head wanted);
          if occurs x a then from_left a b else after u (combined b a, law 'step_swap o [a; b])
        end
      end
    end in
  (z, trans type e u (combined so_far z) exposure proof).

(* For `next : nat -> source -> source`: an operation, the term that each step brings, and the
   first arguments of the lemmas on loops. *)
Ltac2 accumulation (expose : constr -> constr * constr) (s : scene) (sort : sort) (c : call)
    (next : constr) : operation * constr * constr list :=
  under (index_name next) 'nat (fun k => under @so_far (c.(source)) (fun x =>
    let e := through c (app next [var k; var x]) in
    first_of (List.map (fun o () =>
      let (z, proof) := peel expose o x (through c (var x)) e in
      let term := lambda k 'nat z in
      (o, term, [c.(source); c.(into); next; term; lambda k 'nat (lambda x (c.(source)) proof)]))
      (operations s sort)))).

Ltac2 folded (o : operation) (term : constr) (count : constr) :=
  app '@fold [o.(carrier_type); o.(op); o.(unit); term; count].

(* From a proof that t is `op start (fold term count)`, the simplest form of that. *)
Ltac2 tidied (o : operation) (t : constr) (start : constr) (term : constr) (count : constr)
    (proof : constr) : constr * constr :=
  let loop := folded o term count in
  let whole := app (o.(op)) [start; loop] in
  let finish u last := (u, trans (o.(carrier_type)) t whole u proof last) in
  first_of [
    (fun () => (* the start is the term before the first *)
      let earlier := under (index_name term) 'nat (fun k =>
        let f := abstracted (app 'S [var k]) (reduce (app term [var k])) in
        need (Bool.neg (occurs k f)); lambda k 'nat (reduce (app f [var k]))) in
      need (Constr.equal (reduce (app earlier ['0%nat])) start);
      finish (folded o earlier (app 'S [count])) (law 'fold_first o [earlier; count]));
    (fun () => need (convertible start (o.(unit))); finish loop (law 'from_unit o [loop]));
    (fun () => (whole, proof))].

Ltac2 as_counted_loop (expose : constr -> constr * constr) (s : scene) (sort : sort) (c : call) :=
  let r := recursion_of c in
  need (convertible (Constr.type (subject r)) 'nat);
  let index :=
    match List.find_opt is_lambda (c.(actuals)) with
    | Some f => index_name f
    | None => @k
    end in
  let (next, equation) := under index 'nat (fun k =>
    let next := next_value r (with_subject r (var k)) (with_subject r (app 'S [var k])) in
    (lambda k 'nat next, lambda k 'nat (refl (c.(source)) (app next [call_at r (var k)])))) in
  let (o, term, premises) := accumulation expose s sort c next in
  let proof := law 'counted_loop o
    (List.append premises [of_subject r 'nat; equation; subject r]) in
  tidied o (through c (inside c)) (through c (body_at r '0%nat)) term (subject r) proof.

Ltac2 rec list_step (s : scene) (item : constr) (l : constr) :=
  let list := app '@list [item] in
  otherwise (fun () => source_step s list l) (fun _ =>
    lazy_match! l with
    | rev ?m =>
      let (u, proof) := list_step s item m in
      (app '@rev [item; u], app '@f_equal [list; list; app '@rev [item]; m; u; proof])
    end).

Ltac2 as_list_loop (expose : constr -> constr * constr) (s : scene) (sort : sort) (c : call) :=
  let type := type_of_sort s sort in
  lazy_match! inside c with
  | fold_right ?next ?start (seq ?first ?count) =>
    let (o, term, premises) := accumulation expose s sort c next in
    let shifted :=
      if Constr.equal first '0%nat then term else under (index_name term) 'nat (fun k =>
        lambda k 'nat (reduce (app term [app 'Nat.add [first; var k]]))) in
    tidied o (through c (inside c)) (through c start) shifted count
      (law 'list_loop o (List.append premises [start; count; first]))
  | @fold_right _ ?item ?next ?start ?l =>
    let (u, proof) := list_step s item l in
    lifted type c (app '@fold_right [c.(source); item; next; start; u],
                   app '@same_list [item; c.(source); next; start; l; u; proof])
  | _ => lifted type c (as_fold_right c)
  end.

(* Each equation may need a case split to compute, and the step's terms may be in either order. *)
Ltac pascal_equation laws :=
  cbv beta; intros;
  first [ reflexivity
        | match goal with n : nat |- _ => destruct n; reflexivity end
        | lazymatch goal with |- _ = _ ?a ?b => exact (commutative _ _ laws b a) end ].

Ltac2 as_pascal (s : scene) (sort : sort) (c : call) :=
  let r := recursion_of c in
  let (a, b) := match List.rev (r.(varying)) with
    | b :: rest => (the (List.hd_opt rest), b)
    | [] => give_up ()
    end in
  need (Bool.and (convertible (Constr.type a) 'nat) (convertible (Constr.type b) 'nat));
  let f := app (r.(self)) (List.removelast (List.removelast (r.(varying)))) in
  let o := List.hd (operations s sort) in
  let (cast, additive) :=
    match sort with
    | Natural => ('(fun n : nat => n), '(fun a b : nat => eq_refl (a + b)))
    | Integer => ('Z.of_nat, 'Znat.Nat2Z.inj_add)
    | Scalar => let a := ring s in (constr:(fun n => @of_Z $a (Z.of_nat n)), app 'of_nat_add [a])
    end in
  let attempt_with triangle n k () :=
    let lemma := app '@pascal [o.(carrier_type); o.(op); cast; triangle; additive] in
    let laws := Ltac1.of_constr (o.(laws)) in
    let proof := prove constr:(forall n k, $triangle n k = $cast (choose n k)) (fun () =>
      ltac1:(clear); Control.refine (fun () => open_constr:($lemma _ _ _));
      Control.enter (fun () => ltac1:(laws |- pascal_equation laws) laws)) in
    (reduce (app cast [app 'choose [n; k]]), app proof [n; k]) in
  let into := c.(into) in
  first_of [attempt_with constr:(fun n k : nat => $into ($f n k)) a b;
            attempt_with constr:(fun n k : nat => $into ($f k n)) b a].
