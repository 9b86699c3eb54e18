(* Reads a goal and its context, describes it to certgen, and closes it with what comes back. *)

From Ltac2 Require Import Ltac2.
Require Import Certgen.Support.Fields Certgen.Support.Plain.Vocabulary.
From Certgen.Support.Reader Require Import Tables Congruence Constrs Scene Steps Reading.
From Certgen.Support.Reader Require StandardRules RationalRules.

(* `evidence` proves `claim`. Without a reading, the hypothesis is left out of the plain statement.
   *)
Ltac2 Type hypothesis := { claim : constr; evidence : constr; meaning : reading option }.

Ltac2 Type request := {
  stage : scene;
  goal : constr;
  conclusion : reading;
  hypotheses : hypothesis list;
  variables : variable list;
  functions : function list;
}.

Ltac2 Type exn ::= [ Refusal (message) ].
Ltac2 refuse (text : string) := Control.zero (Refusal (words text)).

Ltac2 explanation (failure : exn) : message :=
  match failure with
  | UnreadableTerm t => joined [words "`"; t; words "` is outside the method"]
  | UnreadableProposition p =>
    joined [words "`"; p; words "` is outside the method: ";
            words "it is not an equation between finite sums or products of numbers"]
  | UnreadableType t => joined [
      words "an equation in `"; t;
      words "` is outside the method. It takes nat, N and Z, and one of Q (with ==), R, ";
      words "and a commutative ring or field of MathComp's"]
  | Refusal text => text
  | _ => Message.of_exn failure
  end.

(* Introduces the binders of p, which `given` proves. `f` gets the conclusion, and what `given` says
   of it. If it returns a proof of that conclusion, then this is a proof of p. *)
Ltac2 rec opened (p : constr) (given : constr) (f : constr -> constr -> constr) : constr :=
  let (q, pq) := exposed_proposition (new_scene ()) p in
  match Constr.Unsafe.kind q with
  | Constr.Unsafe.Prod binder body =>
    let type := Constr.Binder.type binder in
    let default := if is_proposition type then @H else @x in
    let inner () := under (binder_name binder default) type (fun x =>
      lambda x type (opened (reduce (filled body (var x)))
        (app 'forward [p; q; pq; given; var x]) f)) in
    let proof := otherwise inner (fun failure =>
      match failure with
      | UnreadableProposition _ => blaming p q (fun () => Control.zero failure)
      | _ => Control.zero failure
      end) in
    app 'backward [p; q; pq; proof]
  | _ => f p given
  end.

Ltac2 in_section (x : ident) :=
  List.exist (fun r => match r with Std.VarRef _ => true | _ => false end) (Env.expand [x]).

Ltac2 assumptions () :=
  List.filter (fun entry => let (_, _, type) := entry in is_proposition type) (Control.hyps ()).

(* One that cannot be read is followed by those of its consequences that can. *)
Ltac2 rec read_hypothesis (s : scene) (claim : constr) (evidence : constr) : hypothesis list :=
  let meaning := tentatively s (fun () => Some (read_proposition s (reduce claim)))
    (fun _ => None) in
  let consequences () :=
    lazy_match! claim with
    | ?p /\ ?q => List.append (read_hypothesis s p (app '@proj1 [p; q; evidence]))
                              (read_hypothesis s q (app '@proj2 [p; q; evidence]))
    | _ =>
      let (weaker, proof) := consult (app 'Yields [claim]) in
      read_hypothesis s weaker (app proof [evidence])
    end in
  { claim := claim; evidence := evidence; meaning := meaning } ::
  match meaning with Some _ => [] | None => otherwise consequences (fun _ => []) end.

Ltac2 in_context_order (variables : variable list) :=
  let named x := List.filter (fun v =>
    match v.(origin) with
    | Some y => Ident.equal x y
    | None => false
    end) variables in
  List.append
    (List.flat_map (fun entry => let (x, _, _) := entry in named x) (Control.hyps ()))
    (List.filter (fun v =>
      match v.(origin) with
      | Some _ => false
      | None => true
      end) (List.rev variables)).

Ltac2 declarations () :=
  List.flat_map
    (fun entry =>
      let (x, value, type) := entry in match value with Some _ => [] | None => [(x, type)] end)
    (Control.hyps ()).

(* Other variables whose type mentions a number of the goal. That `i : 'I_n` exists says n > 0. *)
Ltac2 constraining (s : scene) :=
  let numbers := List.flat_map
    (fun v => match v.(origin) with Some x => [x] | None => [] end) (s.(variables_met)) in
  let constrains d :=
    let (x, type) := d in
    if List.mem Ident.equal x numbers then false else
    if List.exist (fun n => occurs n type) numbers then Bool.neg (is_proposition type) else false in
  List.filter constrains (declarations ()).

Ltac2 is_defined (f : function) := match f.(equations) with [] => false | _ => true end.

Ltac2 read_goal (goal : constr) (usable : ident -> bool) : request :=
  let s := new_scene () in
  let conclusion := read_proposition s goal in
  s.(allowed) := OnlyVariables;
  let stated := List.flat_map
    (fun entry =>
      let (x, _, type) := entry in if usable x then read_hypothesis s type (var x) else [])
    (assumptions ()) in
  let bound v :=
    match attempt (fun () => consult (app '@Bounded [type_of_sort s (v.(kind)); v.(term)])) with
    | Some found => let (claim, evidence) := found in read_hypothesis s claim evidence
    | None => []
    end in
  let bounds := List.flat_map bound (s.(variables_met)) in
  let implicit := List.flat_map
    (fun d => let (x, type) := d in if usable x then read_hypothesis s type (var x) else [])
    (constraining s) in
  let (defined, others) := List.partition is_defined (List.rev (s.(functions_met))) in
  { stage := s; goal := goal; conclusion := conclusion;
    hypotheses := List.concat [stated; bounds; implicit];
    variables := in_context_order (s.(variables_met)); functions := List.append defined others }.

(* A proof that uses a section's hypothesis changes its lemma's type, so they are first left out. *)
Ltac2 ways_to_read (goal : constr) : (unit -> request) list :=
  let whole () := read_goal goal (fun _ => true) in
  if List.exist (fun entry => let (x, _, _) := entry in in_section x) (assumptions ())
  then [(fun () => read_goal goal (fun x => Bool.neg (in_section x))); whole]
  else [whole].

(** * The request *)

Ltac2 carrier_fields (s : scene) :=
  match s.(ring_in_use) with
  | None => []
  | Some found =>
    let (_, type) := found in
    let kind :=
      if succeeds (fun () => let _ := field s in ()) then "field" else
      match Constr.Unsafe.kind (eval hnf in $type) with
      | Constr.Unsafe.Case _ _ _ _ _ => "any_ring" (* the sort of a structure that is a variable *)
      | _ => "ring"
      end in
    let ordered := succeeds (fun () => let _ := totality (ring s) (order_of (ring s)) in ()) in
    [("carrier", json_string kind); ("ordered", words (if ordered then "true" else "false"))]
  end.

Ltac2 as_json (r : request) : message :=
  let function f := json_object (List.append
    [("name", quoted (Message.of_ident (f.(title)))); ("result", sort_name (f.(result)));
     ("arguments", json_list (List.map sort_name (f.(arguments))))]
    (if is_defined f then [("equations", json_list (List.map (fun e => e.(tree)) (f.(equations))))]
      else [])) in
  let variable v := json_object [("name", v.(label)); ("type", sort_name (v.(kind)))] in
  let hypothesis h := json_object [
    ("text", quoted (Message.of_constr (h.(claim))));
    ("tree", match h.(meaning) with Some m => m.(tree) | None => words "null" end)] in
  let arbitrary v := match v.(origin) with Some _ => [] | None => [v.(label)] end in
  json_object (List.append (carrier_fields (r.(stage))) [
    ("prover", json_string "coq");
    ("refutation", words "true");
    ("type_names", json_object [("nat", json_string "nat"); ("int", json_string "Z")]);
    ("functions", json_list (List.map function (r.(functions))));
    ("variables", json_list (List.map variable (r.(variables))));
    ("arbitrary", json_list (List.flat_map arbitrary (r.(variables))));
    ("hypotheses", json_list (List.map hypothesis (r.(hypotheses))));
    ("conclusion", r.(conclusion).(tree))]).

(** * The answer *)

(* The type of a long proof is read off its cast: Ltac2 would check the whole to find it. *)
Ltac2 rec statement_of (proof : constr) :=
  match Constr.Unsafe.kind proof with
  | Constr.Unsafe.Cast _ _ type => type
  | Constr.Unsafe.LetIn _ value rest => statement_of (filled rest value)
  | _ => Constr.type proof
  end.

(* Applies a lemma of the type `statement` to the ring `a` and its order, to `values` in turn, and
   to those `facts` that it asks for. Returns the application and its type. *)
Ltac2 rec instance (a : constr option) (values : constr list) (facts : (constr * constr) list)
    (lemma : constr) (statement : constr) : constr * constr :=
  match Constr.Unsafe.kind statement with
  | Constr.Unsafe.Prod binder rest =>
    let domain := Constr.Binder.type binder in
    let give x values := instance a values facts (app lemma [x]) (filled rest x) in
    let ring () := match a with Some a => a | None => app '@ring_of ['rationals] end in
    let ordered f := otherwise f (fun _ =>
      refuse "the proof needs an order, and the goal's type has none") in
    lazy_match! domain with
    | Fields.field => give (lazy_match! ring () with @ring_of ?k => k end) values
    | Fields.ring => give (ring ()) values
    | order _ => give (ordered (fun () => order_of (ring ()))) values
    | total _ ?o => give (ordered (fun () => totality (ring ()) o)) values
    | _ =>
      if is_proposition domain then
        let (_, proof) :=
          the (List.find_opt (fun fact => let (p, _) := fact in convertible p domain) facts) in
        give proof values
      else
        let value := the (List.hd_opt values) in
        need (convertible (Constr.type value) domain); give value (List.tl values)
    end
  | _ => (lemma, statement)
  end.

(* Goes on into a negation, which is a last premise of False. *)
Ltac2 absurdly (facts : (constr * constr) list) (proof : constr) (statement : constr) :=
  instance None [] facts proof (Std.eval_hnf statement).

Ltac2 ring_if_any (s : scene) := attempt (fun () => ring s).
Ltac2 function_values (r : request) := List.map (fun f => f.(value)) (r.(functions)).

Ltac2 equation_facts (r : request) :=
  List.flat_map (fun f =>
    List.map (fun e => (e.(plain), e.(proof))) (f.(equations))) (r.(functions)).

(* The goal's proof from `lemma : statement`, which is the plain statement. *)
Ltac2 joined_to (r : request) (lemma : constr) (statement : constr) : constr :=
  let fact h :=
    match h.(meaning) with
    | Some m => [(m.(plain), app 'forward [h.(claim); m.(plain); m.(proof); h.(evidence)])]
    | None => []
    end in
  let values := List.append (function_values r) (List.map (fun v => v.(term)) (r.(variables))) in
  let facts := List.append (equation_facts r) (List.flat_map fact (r.(hypotheses))) in
  let c := r.(conclusion) in
  let (proof, proved) := instance (ring_if_any (r.(stage))) values facts lemma statement in
  let (proof, proved) :=
    if Constr.equal (c.(plain)) 'False then absurdly facts proof proved else (proof, proved) in
  need (convertible (c.(plain)) proved);
  app 'backward [r.(goal); c.(plain); c.(proof); proof].

Ltac2 checked (t : constr) :=
  match Constr.Unsafe.check t with Val t => t | Err failure => Control.zero failure end.

(* The term that `build` makes of a variable for `lemma`. The kernel has yet to check the lemma,
   which only the kernel can do quickly. *)
Ltac2 with_lemma (build : (constr -> constr) -> constr) : constr :=
  let name := @certgen_plain in
  let used := { contents := None } in
  let term := build (fun lemma => used.(contents) := Some lemma; var name) in
  let lemma := the (used.(contents)) in
  app (checked (lambda name (statement_of lemma) term)) [lemma].

Ltac2 current_goal () :=
  let goal := Control.goal () in
  if Constr.has_evar goal then refuse "the goal has an existential variable" else reduce goal.

(* A proof of the goal, in which `prover` proves the plain statement. *)
Ltac2 proof_by (prover : request -> constr) : constr := with_lemma (fun named =>
  let rec settle ways :=
    let this () :=
      let r := List.hd ways () in
      let lemma := prover r in
      otherwise (fun () => joined_to r (named lemma) (statement_of lemma))
        (fun failure =>
          match failure with
          | Refusal _ => Control.zero failure
          | _ => refuse "the proof is not of this goal"
          end) in
    match List.tl ways with
    | [] => this ()
    | _ => otherwise this (fun _ => settle (List.tl ways))
    end in
  opened (current_goal ()) 'I (fun goal _ => settle (ways_to_read goal))).

(* Runs f for its messages and assignments, and leaves the goal as it was. *)
Ltac2 Type exn ::= [ Rehearsed ].
Ltac2 rehearse (f : unit -> unit) :=
  otherwise (fun () => f (); Control.zero Rehearsed)
    (fun failure => match failure with Rehearsed => () | _ => Control.zero failure end).

Ltac2 describe () :=
  let show json := Message.print (joined [words "<<certgen "; json; words " certgen>>"]) in
  let show_all goal _ := List.iter (fun way => show (as_json (way ()))) (ways_to_read goal); 'I in
  otherwise
    (fun () => rehearse (fun () => let _ := opened (current_goal ()) 'I show_all in ()))
    (fun failure => show (json_object [("unreadable", quoted (explanation failure))])).
