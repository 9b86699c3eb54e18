(* Turns a refutation of the plain statement into one of the goal with its whole context. *)

From Coq Require Import BinInt.
From Ltac2 Require Import Ltac2.
Require Import Certgen.Support.Fields.
From Certgen.Support.Reader Require Import Tables Congruence Constrs Scene Steps Requests.

Ltac2 rec sample (type : constr) : constr :=
  first_of [
    (fun () => let (x, _) := consult (app 'Sample [type]) in x);
    (fun () => app '@of_Z [ring_for type; '0%Z]);
    (fun () => lazy_match! Std.eval_hnf type with ?s -> ?t =>
      lambda @certgen_unused s (sample t) end)].

(* Definitions may hide the variables of a section, which are about to be replaced. *)
Ltac2 with_definitions_shown (s : scene) (t : constr) :=
  let shown head t :=
    match Constr.Unsafe.kind head with
    | Constr.Unsafe.Constant c _ => Std.eval_unfold [(Std.ConstRef c, Std.AllOccurrences)] t
    | _ => t
    end in
  if List.exist (fun entry => let (x, _, _) := entry in in_section x) (Control.hyps ())
  then fold_back shown (s.(unfolded)) t else t.

Ltac2 without_lets (t : constr) :=
  let inlined entry t :=
    let (x, value, _) := entry in match value with Some v => substitute x v t | None => t end in
  fold_back inlined (Control.hyps ()) t.

Ltac2 shown (s : scene) (t : constr) := without_lets (with_definitions_shown s (without_lets t)).

(* These two take a statement and its proof, and add a premise or a variable of the plain statement.
   *)
Ltac2 assuming (h : hypothesis) (proved : constr * constr) :=
  let (statement, proof) := proved in
  let (x, m) := (the (name_of (h.(evidence))), the (h.(meaning))) in
  let original := app 'backward [h.(claim); m.(plain); m.(proof); var x] in
  (for_all x (m.(plain)) statement, lambda x (m.(plain)) (substitute x original proof)).

Ltac2 generalising (s : scene) (v : variable) (proved : constr * constr) :=
  let (statement, proof) := proved in
  let (x, type) := (the (v.(origin)), type_of_sort s (v.(kind))) in
  match embedded (v.(term)) with
  | None => (for_all x type statement, lambda x type proof)
  | Some found =>
    let (into, source, _) := found in
    let property := abstracted (v.(term)) statement in
    let onto := confirm (app '@Onto [source; type; into]) in
    (for_all x type (app property [var x]),
     app '@by_onto [source; type; into; property; onto; lambda x source proof])
  end.

(* Replaces each of `unknowns` by a sample. A type may depend on those before it. *)
Ltac2 rec sampling (unknowns : (ident * constr) list) (so_far : constr -> constr) :
  constr -> constr :=
  match unknowns with
  | [] => so_far
  | unknown :: rest =>
    let (x, type) := unknown in
    let value := sample (so_far type) in
    sampling rest (fun t => substitute x value (so_far t))
  end.

(* A closed proof that the goal, for all values of its context, is false. *)
(* At the goal's conclusion `leaf`: False, from `given : leaf`, which is an instance of a closed
   claim. *)
Ltac2 absurdity (r : request) (given : constr) (lemma : constr) (statement : constr) : constr :=
  let (s, c) := (r.(stage), r.(conclusion)) in
  let (claim, proof) :=
    fold_back assuming (r.(hypotheses))
      (c.(plain), app 'forward [r.(goal); c.(plain); c.(proof); given]) in
  let plain := fold_back (generalising s) (r.(variables)) (shown s claim, shown s proof) in
  let is_left d :=
    let (x, type) := d in
    Bool.neg (Bool.or (is_proposition type) (List.exist
      (fun v => Ident.equal x (the (v.(origin)))) (r.(variables)))) in
  let sampled := sampling (List.filter is_left (declarations ())) without_lets in
  let a := Option.map (fun found =>
    let (_, type) := found in ring_for (sampled type)) (s.(ring_in_use)) in
  let facts := List.map (fun fact =>
    let (p, q) := fact in (sampled p, sampled q)) (plain :: equation_facts r) in
  let (negation, type) := instance a (List.map sampled (function_values r)) facts lemma statement in
  let (impossible, _) := absurdly facts negation type in
  impossible.

(* Adds the hypothesis, which the kernel checks, that the goal fails for some values of its context. *)
Ltac2 assert_refutation (lemma : constr) :=
  let (goal, context) := (current_goal (), declarations ()) in
  let claim := @certgen_claim in
  let (whole, impossible) := ({ contents := 'True }, { contents := 'I }) in
  let proof := with_lemma (fun named =>
    let given := app (var claim) (List.map (fun d => let (x, _) := d in var x) context) in
    let _ := opened goal given (fun leaf given =>
      let r := read_goal leaf (fun _ => true) in
      let shown := shown (r.(stage)) in
      whole.(contents) :=
        fold_back (fun d => let (x, type) := d in for_all x (shown type)) context (shown goal);
      impossible.(contents) := absurdity r given (named lemma) (statement_of lemma); 'I) in
    lambda claim (whole.(contents)) (impossible.(contents))) in
  need (is_ground proof);
  let check () := Control.abstract None (fun () => Std.exact_no_check proof) in
  Std.assert (Std.AssertType None (app 'not [whole.(contents)]) (Some check)).

Ltac2 confirm_refutation (lemma : constr) := rehearse (fun () => assert_refutation lemma).
