(* The equations of a Fixpoint, and the shapes of them that make it a fold over a list. *)

From Coq Require Import List Lia.
From Ltac2 Require Import Ltac2.
From Certgen.Support.Reader Require Import Congruence Constrs Steps.

(* `self` is the callee with its fixed parameters, and `varying` are the call's other arguments.
   `body f arguments` is the Fixpoint's body, with f for its recursive calls. *)
Ltac2 Type recursion := {
  self : constr;
  varying : constr list;
  decreasing : int;
  body : constr -> constr list -> constr;
}.

Ltac2 recursion_of (c : call) : recursion :=
  let rec open self definition arguments :=
    match Constr.Unsafe.kind definition with
    | Constr.Unsafe.Lambda _ rest =>
      let first := the (List.hd_opt arguments) in
      open (app self [first]) (filled rest first) (List.tl arguments)
    | Constr.Unsafe.Fix positions _ _ bodies =>
      need (Int.equal (Array.length bodies) 1);
      need (Int.lt (Array.get positions 0) (List.length arguments));
      { self := self; varying := arguments; decreasing := Array.get positions 0;
        body := fun f arguments => reduce (app (filled (Array.get bodies 0) f) arguments) }
    | _ => give_up ()
    end in
  let head := c.(callee) in
  open head (if is_fixpoint head then head else reduce (definition_of head)) (c.(actuals)).

Ltac2 subject (r : recursion) := List.nth (r.(varying)) (r.(decreasing)).
Ltac2 with_subject (r : recursion) (x : constr) := replaced (r.(decreasing)) x (r.(varying)).
Ltac2 call_at (r : recursion) (x : constr) := app (r.(self)) (with_subject r x).
Ltac2 body_at (r : recursion) (x : constr) := r.(body) (r.(self)) (with_subject r x).

Ltac2 of_subject (r : recursion) (type : constr) :=
  under @x type (fun x => lambda x type (call_at r (var x))).

(* The value at `larger` as a function of that at `smaller`, if it needs no other. *)
Ltac2 next_value (r : recursion) (smaller : constr list) (larger : constr list) :=
  under @self (Constr.type (r.(self))) (fun f =>
    let next := abstracted (app (var f) smaller) (r.(body) (var f) larger) in
    need (Bool.neg (occurs f next)); next).

(** * Each of these gives a `fold_right` that equals the call, and the proof *)

Ltac2 on_lists (c : call) (r : recursion) :=
  let list := Std.eval_hnf (Constr.type (subject r)) in
  let item := lazy_match! list with list ?item => item end in
  let (next, equation) := under @k item (fun x => under @l list (fun l =>
    let next := next_value r (with_subject r (var l))
      (with_subject r (app '@cons [item; var x; var l])) in
    (lambda x item next, lambda x item
      (lambda l list (refl (c.(source)) (app next [call_at r (var l)])))))) in
  (app '@fold_right [c.(source); item; next; body_at r (app '@nil [item]); subject r],
   app '@list_recursion [item; c.(source); of_subject r list; next; equation; subject r]).

Ltac2 with_two (r : recursion) (position : int) (x : constr) (n : constr) :=
  replaced position x (with_subject r n).

(* F i (S n) = next i (F (S i) n), where i is the argument at `position`. *)
Ltac2 counting_up (c : call) (r : recursion) (position : int) (successor : constr) :=
  let (type, pair, first) := (c.(source), with_two r position, List.nth (r.(varying)) position) in
  need (convertible (Constr.type first) 'nat);
  let is_successor := prove constr:(forall i, $successor i = S i)
    (fun () => ltac1:(clear; cbv beta; lia)) in
  under @k 'nat (fun i => under @n 'nat (fun n =>
    let smaller := pair (reduce (app successor [var i])) (var n) in
    let next := next_value r smaller (pair (var i) (app 'S [var n])) in
    let start := r.(body) (r.(self)) (pair (var i) '0) in
    need (Bool.neg (Bool.or (occurs n next) (occurs i start)));
    let both t := lambda i 'nat (lambda n 'nat t) in
    (app '@fold_right [type; 'nat; lambda i 'nat next; start; app 'seq [first; subject r]],
     app '@upward_recursion [
       type; both (app (r.(self)) (pair (var i) (var n))); successor; lambda i 'nat next; start;
         is_successor;
       lambda i 'nat (refl type start); both (refl type (app next [app (r.(self)) smaller]));
         subject r; first]))).

(* F (S n) x = F n (next n x), where x is the argument at `position`. *)
Ltac2 accumulating (c : call) (r : recursion) (position : int) :=
  let (type, pair, start) := (c.(source), with_two r position, List.nth (r.(varying)) position) in
  need (convertible (Constr.type start) type);
  under @k 'nat (fun n => under @x type (fun x =>
    need (Constr.equal (r.(body) (r.(self)) (pair (var x) '0)) (var x));
    let again := r.(body) (r.(self)) (pair (var x) (app 'S [var n])) in
    let (_, arguments) := head_and_arguments again in
    need (Int.ge (List.length arguments) (List.length (r.(varying))));
    let next := List.nth (List.lastn (List.length (r.(varying))) arguments) position in
    need (Constr.equal again (app (r.(self)) (pair next (var n))));
    let both t := lambda n 'nat (lambda x type t) in
    (app '@fold_right [type; 'nat; both next; start; app 'seq ['0; subject r]],
     app '@tail_recursion [
       type; both (app (r.(self)) (pair (var x) (var n))); both next;
         lambda x type (refl type (var x));
       both (refl type again); subject r; start]))).

Ltac2 as_fold_right (c : call) :=
  let r := recursion_of c in
  let successors := ['(fun i => S i); '(fun i => i + 1); '(fun i => 1 + i)] in
  let with_second position _ :=
    if Int.equal position (r.(decreasing)) then []
    else (fun () => accumulating c r position) :: List.map
      (fun f () => counting_up c r position f) successors in
  if convertible (Constr.type (subject r)) 'nat
  then first_of (List.concat (List.mapi with_second (r.(varying)))) else on_lists c r.
