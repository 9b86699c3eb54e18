(* The reals. Loading them would add hints to the user's file, so their names are looked up when the
   tactic runs: a goal can have them only if the user has loaded them. Coq checks each rule's use.
   *)

From Coq Require Import BinInt Ring.
From Ltac2 Require Import Ltac2.
Require Import Certgen.Support.Fields Certgen.Support.Plain.Vocabulary.
From Certgen.Support.Reader Require Import Constrs RealLaws.

Ltac2 is_real (path : ident list) :=
  match List.nth_opt path 1 with
  | Some folder => Bool.and (List.mem Ident.equal (List.hd path) [@Coq; @Stdlib])
                            (List.mem Ident.equal folder [@Reals; @setoid_ring])
  | None => false
  end.

Ltac2 real (name : ident) :=
  Env.instantiate (the (List.find_opt (fun r => is_real (Env.path r)) (Env.expand [name]))).

Ltac2 reals (names : ident list) := List.map real names.

Ltac2 real_ring (type : constr) :=
  need (convertible type (real @R));
  let a := app 'Ring (reals [@R; @IZR; @Rplus; @Rmult; @Rminus; @Ropp; @RTheory; @plus_IZR]) in
  let k := app 'field_by_inverse (a :: reals [@Rinv; @Rinv_l; @Rinv_0; @not_0_IZR; @Req_EM_T]) in
  app '@ring_of [k].

Ltac2 need_reals (a : constr) := need (convertible (app '@carrier [a]) (real @R)).

Ltac2 real_order (a : constr) :=
  need_reals a;
  app 'order_by_less
    (a :: reals [@Rlt; @Rlt_dec; @Rlt_irrefl; @Rlt_trans; @Rlt_0_1; @Rplus_lt_compat_l;
      @Rmult_lt_0_compat]).

Ltac2 real_totality (a : constr) := need_reals a; real @Rlt_or_le.

(* For a head from the reals, or from certgen's own Definitions.v, its short name. *)
Ltac2 known_name (head : constr) :=
  let path := global_path head in
  let own := List.firstn 3 (List.append path [@none; @none; @none]) in
  need (Bool.or (is_real path) (List.for_all2 Ident.equal own [@Certgen; @Support; @Definitions]));
  List.last path.

(* What t is read as in the reals `a`, with the proof. *)
Ltac2 real_rule (a : constr) (t : constr) : constr * constr :=
  let (head, arguments) := head_and_arguments t in
  let name := known_name head in
  let k := lazy_match! a with @ring_of ?k => k end in
  if Ident.equal name @INR then
    (app '@of_Z [a; app 'Z.of_nat arguments], app (real @INR_IZR_INZ) arguments)
  else
    let word := the (List.assoc_opt Ident.equal name [
      (@IZR, app '@of_Z [a]); (@R0, app '@of_Z [a; '0%Z]); (@R1, app '@of_Z [a; '1%Z]);
      (@Rplus, app '@plus [a]); (@Rminus, app '@minus [a]); (@Rmult, app '@mult [a]);
      (@Ropp, app '@opp [a]); (@pow, app '@pow [a]); (@Rinv, app '@inv [k]); (@Rdiv, app '@div [k]);
      (@powerRZ, app '@power [k]); (@sum, app '@sum [a]); (@binomial, app '@binomial [k]);
      (@factorial, app '@factorial [k]); (@pochhammer, app '@pochhammer [k]);
      (@qpochhammer, app '@qpochhammer [k]); (@qbinomial, app '@qbinomial [k])]) in
    let u := app word arguments in (u, refl (app '@carrier [a]) t).

Ltac2 real_comparison (p : constr) : constr * constr :=
  let (head, sides) := head_and_arguments p in
  let name := known_name head in
  let a := real_ring (real @R) in
  let compared word sides := app word (a :: real_order a :: sides) in
  if Ident.equal name @Rlt then (compared 'less sides, app 'iff_refl [p])
  else if Ident.equal name @Rle then (compared 'at_most sides, app 'iff_refl [p])
  else (need (Ident.equal name @Rge);
    (compared 'at_most (List.rev sides), compared 'at_least sides)).

(* Proves P -> ~ Q, for the two sides of a decision such as `Rle_lt_dec`. *)
Ltac opposite_comparisons := ltac2:(
  let by_name name () := let lemma := real name in Control.refine (fun () => '($lemma _ _)) in
  first_of (List.map by_name [@Rlt_not_le; @Rle_not_lt; @Rlt_not_ge; @Rge_not_lt])).
