(* Reads a term or a proposition: its plain form, the proof that it is the same, and its tree. *)

From Coq Require Import BinInt.
From Ltac2 Require Import Ltac2.
Require Import Certgen.Support.Fields Certgen.Support.Plain.Vocabulary.
From Certgen.Support.Reader Require Import Tables Congruence Constrs Scene Steps Loops Calls.

(* Rewrites t until its head has a view. Returns the result, the proof, and the view. *)
Ltac2 rec expose (fuel : int) (s : scene) (sort : sort) (t : constr) : constr * constr * view :=
  let type := type_of_sort s sort in
  let continue step :=
    let (u, tu) := step in
    let (w, uw, view) := expose (Int.sub fuel 1) s sort u in (w, trans type t u w tu uw, view) in
  let spine e := let (u, proof, _) := expose (Int.sub fuel 1) s sort e in (u, proof) in
  need (Int.gt fuel 0);
  match attempt (fun () => view_of sort t) with
  | Some view => (t, refl type t, view)
  | None =>
    match attempt (fun () => table_step s sort t) with
    | Some step => continue step
    | None =>
      let c := as_call type t in
      let steps := [
        (fun () => into_branches type c);
        (fun () => lifted type c (source_step s (c.(source)) (inside c)));
        (fun () => as_counted_loop spine s sort c);
        (fun () => as_list_loop spine s sort c);
        (fun () => as_pascal s sort c)] in
      match attempt (fun () => first_of steps) with
      | Some step => continue step
      | None => (t, refl type t, Call c)
      end
    end
  end.

Ltac2 node (op : string) (fields : (string * message) list) (parts : reading list) :=
  json_object (("op", json_string op) ::
    ("args", json_list (List.map (fun r => r.(tree)) parts)) :: fields).

Ltac2 unchanged (type : constr) (t : constr) (tree : message) :=
  { plain := t; proof := refl type t; tree := tree }.

(* The plain form of `f arguments`, and its proof, from the readings of the arguments. *)
Ltac2 applied (s : scene) (result : constr) (f : constr)
    (arguments : (sort * constr * reading) list) :=
  let type_of entry := let (sort, _, _) := entry in type_of_sort s sort in
  let arrows rest := fold_back (fun entry => for_all @certgen_unused (type_of entry)) rest result in
  let rec go f g same arguments :=
    match arguments with
    | [] => (g, same)
    | entry :: rest =>
      let (_, a, r) := entry in
      let (fa, gb) := (app f [a], app g [r.(plain)]) in
      let same :=
        if Constr.equal fa gb then refl (arrows rest) fa
        else app '@same_application [type_of entry; arrows rest; f; g; a; r.(plain); same;
          r.(proof)] in
      go fa gb same rest
    end in
  go f f (refl (arrows arguments) f) arguments.

Ltac2 readings (arguments : (sort * constr * reading) list) :=
  List.map (fun entry => let (_, _, r) := entry in r) arguments.

Ltac2 without_last (count : int) (t : constr) :=
  let (head, arguments) := head_and_arguments t in
  let kept := Int.sub (List.length arguments) count in
  (app head (List.firstn kept arguments), List.skipn kept arguments).

(* The decision of a plain proposition that has no quantifier. *)
Ltac2 rec test_for (s : scene) (p : constr) : constr :=
  lazy_match! p with
  | True => 'test_true
  | False => 'test_false
  | not ?q => app 'test_not [test_for s q]
  | ?q /\ ?r => app 'test_and [test_for s q; test_for s r]
  | ?q \/ ?r => app 'test_or [test_for s q; test_for s r]
  | ?q -> ?r => app 'test_implies [test_for s q; test_for s r]
  | @eq nat ?a ?b => app 'test_eq_nat [a; b]
  | @eq Z ?a ?b => app 'test_eq_int [a; b]
  | ?a = ?b => app 'test_eq_field [field s; a; b]
  | Peano.lt ?a ?b => app 'test_lt_nat [a; b]
  | Peano.le ?a ?b => app 'test_le_nat [a; b]
  | Z.lt ?a ?b => app 'test_lt_int [a; b]
  | Z.le ?a ?b => app 'test_le_int [a; b]
  | less _ ?o ?a ?b => app 'test_lt_field [field s; o; a; b]
  | at_most _ ?o ?a ?b => app 'test_le_field [field s; o; a; b]
  end.

Ltac2 unreadable_proposition (p : constr) :=
  Control.zero (UnreadableProposition (Message.of_constr p)).

(* A failure inside an unfolded definition is blamed on p, which the user wrote. *)
Ltac2 blaming (p : constr) (exposed : constr) (f : unit -> 'a) : 'a :=
  otherwise f (fun failure =>
    let inner () := if Constr.equal p exposed then Control.zero failure
      else unreadable_proposition p in
    match failure with
    | UnreadableTerm _ => Control.zero failure
    | UnreadableProposition _ => inner ()
    | UnreadableType _ => inner ()
    | _ => unreadable_proposition p
    end).

Ltac2 rec read (s : scene) (sort : sort) (t : constr) : reading :=
  let type := type_of_sort s sort in
  let after u tu r := { plain := r.(plain);
    proof := trans type t u (r.(plain)) tu (r.(proof)); tree := r.(tree) } in
  tentatively s
   
      (fun () => let (u, tu, view) := expose longest_chain s sort t in
      after u tu (read_view s sort t u view))
    (fun failure =>
      match failure with
      | UnreadableTerm _ => Control.zero failure
      | _ =>
        match attempt (fun () => evaluated sort t) with
        | Some step => let (u, tu) := step in after u tu (read s sort u)
        | None => unchanged type t (node "var" [("name", arbitrary s sort t)] [])
        end
      end)

with read_view (s : scene) (sort : sort) (written : constr) (t : constr) (view : view) : reading :=
  let type := type_of_sort s sort in
  let described op fields parts :=
    node op (("type", sort_name sort) :: ("text", quoted (spelling written)) :: fields) parts in
  let read_all sorts arguments :=
    List.map2 (fun sort a => (sort, a, read s sort a)) sorts arguments in
  let read_body f index := binding s (index_name f) index (fun k =>
    let r := read s sort (reduce (app f [var k])) in
    (("name", quoted (Message.of_ident k)),
     { plain := lambda k index (r.(plain)); proof := lambda k index (r.(proof));
       tree := r.(tree) })) in
  match view with
  | Numeral z => unchanged type t
    (node "num" [("type", sort_name sort); ("value", quoted (decimal z))] [])
  | Operation op sorts =>
    let (f, arguments) := without_last (List.length sorts) t in
    let arguments := read_all sorts arguments in
    let (plain, proof) := applied s type f arguments in
    { plain := plain; proof := proof; tree := described op [] (readings arguments) }
  | Repeated op f n =>
    let (word, _) := without_last 2 t in
    let count := read s Natural n in
    let (name, body) := read_body f 'nat in
    let (_, operation) := head_and_arguments (unfolding (new_scene ()) word) in
    { plain := app word [body.(plain); count.(plain)];
      proof := app '@same_fold
        (List.append operation [f; body.(plain); n; count.(plain); body.(proof); count.(proof)]);
      tree := described op [name] [body; count] }
  | Interval f a b =>
    let first := read s Integer a in
    let last := read s Integer b in
    let (name, body) := read_body f 'Z in
    { plain := app '@sum [ring s; body.(plain); first.(plain); last.(plain)];
      proof := app 'same_interval [ring s; f; body.(plain); a; b; first.(plain); last.(plain);
                                   body.(proof); first.(proof); last.(proof)];
      tree := described "isum" [name] [body; first; last] }
  | Choice b x y =>
    let condition := read_proposition s (app '@eq ['bool; b; 'true]) in
    let test := test_for s (condition.(plain)) in
    let yes := read s sort x in
    let no := read s sort y in
    { plain := app 'branch [type; test; yes.(plain); no.(plain)];
      proof := app 'same_branch [type; test; b; x; y; yes.(plain); no.(plain);
                                 condition.(proof); yes.(proof); no.(proof)];
      tree := described "if" [] [condition; yes; no] }
  | Call c =>
    match c.(actuals) with
    | [] => unchanged type t
      (node "var" [("name", variable s sort t (the (name_of (c.(callee)))))] [])
    | _ =>
      let (f, arguments) := function_for (read_proposition s) s sort c in
      let arguments := read_all (f.(arguments)) arguments in
      let (plain, proof) := applied s type (f.(value)) arguments in
      { plain := plain; proof := proof;
        tree := described "call" [("name", quoted (Message.of_ident (f.(title))))]
          (readings arguments) }
    end
  end

with read_proposition (s : scene) (p : constr) : reading :=
  let (q, pq) := exposed_proposition s p in
  let r := blaming p q (fun () => read_connective s q) in
  { plain := r.(plain); proof := iff_chain p q (r.(plain)) pq (r.(proof)); tree := r.(tree) }

with read_connective (s : scene) (p : constr) : reading :=
  let constant op := { plain := p; proof := app 'iff_refl [p]; tree := node op [] [] } in
  let binary op join lemma a b :=
    let first := read_proposition s a in
    let second := read_proposition s b in
    { plain := join (first.(plain)) (second.(plain));
      proof := app lemma [a; first.(plain); b; second.(plain); first.(proof); second.(proof)];
      tree := node op [] [first; second] } in
  let relation op sort f a b :=
    let first := read s sort a in
    let second := read s sort b in
    let (plain, proof) := applied s 'Prop f [(sort, a, first); (sort, b, second)] in
    { plain := plain; proof := app 'equal_iff [p; plain; proof];
      tree := node op [] [first; second] } in
  let ordered op word ring order a b :=
    match sort_of s (app '@carrier [ring]) with
    | Scalar => let _ := field s in relation op Scalar (app word [ring; order]) a b
    | _ => give_up ()
    end in
  lazy_match! p with
  | True => constant "true"
  | False => constant "false"
  | not ?a =>
    let r := read_proposition s a in
    { plain := app 'not [r.(plain)]; proof := app 'same_not [a; r.(plain); r.(proof)];
      tree := node "not" [] [r] }
  | ?a /\ ?b => binary "and" (fun a b => app 'and [a; b]) 'same_and a b
  | ?a \/ ?b => binary "or" (fun a b => app 'or [a; b]) 'same_or a b
  | @eq ?type ?a ?b =>
    let sort := otherwise (fun () => sort_of s type)
      (fun _ => Control.zero (UnreadableType (Message.of_constr type))) in
    relation "eq" sort (app '@eq [type_of_sort s sort]) a b
  | Peano.lt ?a ?b => relation "lt" Natural 'Peano.lt a b
  | Peano.le ?a ?b => relation "le" Natural 'Peano.le a b
  | Z.lt ?a ?b => relation "lt" Integer 'Z.lt a b
  | Z.le ?a ?b => relation "le" Integer 'Z.le a b
  | less ?ring ?order ?a ?b => ordered "lt" 'less ring order a b
  | at_most ?ring ?order ?a ?b => ordered "le" 'at_most ring order a b
  | _ =>
    match Constr.Unsafe.kind p with
    | Constr.Unsafe.Prod binder body =>
      let domain := Constr.Binder.type binder in
      if is_proposition domain then
        (need (is_constant_body body);
          binary "implies" (for_all @certgen_unused) 'same_implies domain (filled body 'I))
      else
        let sort := sort_of s domain in
        let type := type_of_sort s sort in
        binding s (binder_name binder @k) type (fun x =>
          let q := filled body (var x) in
          let r := read_proposition s q in
          { plain := for_all x type (r.(plain));
            proof := app 'same_forall [type; lambda x type q; lambda x type (r.(plain));
              lambda x type (r.(proof))];
            tree := node "forall" [("name", quoted (Message.of_ident x)); ("over", sort_name sort)]
              [r] })
    | _ => give_up ()
    end
  end.
