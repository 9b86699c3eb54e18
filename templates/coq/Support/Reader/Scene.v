(* What the reader learns as it goes: a goal's carrier, variables and functions. *)

From Coq Require Import BinInt.
From Ltac2 Require Import Ltac2.
Require Import Certgen.Support.Fields.
From Certgen.Support.Reader Require Import Tables Constrs ReadReals.

Ltac2 Type sort := [ Natural | Integer | Scalar ].

(* `proof` shows that the original is `plain`: by an equation, or for a proposition by <->. *)
Ltac2 Type reading := { plain : constr; proof : constr; tree : message }.

(* `term` is a variable of Coq's, perhaps embedded, or else a term that is taken as arbitrary. *)
Ltac2 Type variable := { term : constr; label : message; kind : sort; origin : ident option }.

Ltac2 Type function := {
  value : constr;
  title : ident;
  arguments : sort list;
  result : sort;
  mutable equations : reading list; (* here each `proof` proves its `plain` *)
}.

(* What a term may bring in: a hypothesis no arbitrary terms, and a function's equation nothing. *)
Ltac2 Type licence := [ Anything | OnlyVariables | Nothing ].

Ltac2 Type scene := {
  mutable ring_in_use : (constr * constr) option; (* the ring, and its type as the user wrote it *)
  mutable variables_met : variable list;
  mutable functions_met : function list;
  mutable unfolded : constr list;
  mutable bound : ident list;
  mutable allowed : licence;
}.

Ltac2 Type exn ::= [ UnreadableTerm (message) | UnreadableProposition (message)
  | UnreadableType (message) ].

Ltac2 new_scene () := {
  ring_in_use := None; variables_met := []; functions_met := []; unfolded := []; bound := [];
  allowed := Anything
}.

(* Backtracking does not undo assignments, so this does. *)
Ltac2 tentatively (s : scene) (f : unit -> 'a) (g : exn -> 'a) : 'a :=
  let ring := s.(ring_in_use) in
  let variables := s.(variables_met) in
  let functions := s.(functions_met) in
  let indices := s.(bound) in
  let licence := s.(allowed) in
  otherwise f (fun failure =>
    s.(ring_in_use) := ring; s.(variables_met) := variables; s.(functions_met) := functions;
    s.(bound) := indices; s.(allowed) := licence; g failure).

Ltac2 binding (s : scene) (wanted : ident) (type : constr) (f : ident -> 'a) : 'a :=
  under wanted type (fun x =>
    let outer := s.(bound) in
    s.(bound) := x :: outer; let result := f x in s.(bound) := outer; result).

Ltac2 ring (s : scene) := let (a, _) := the (s.(ring_in_use)) in a.
Ltac2 field (s : scene) := lazy_match! ring s with @ring_of ?k => k end.

Ltac2 type_of_sort (s : scene) (sort : sort) :=
  match sort with Natural => 'nat | Integer => 'Z | Scalar => app '@carrier [ring s] end.

Ltac2 sort_name (sort : sort) :=
  json_string (match sort with Natural => "nat" | Integer => "int" | Scalar => "field" end).

Ltac2 ring_for (type : constr) :=
  otherwise (fun () => real_ring type) (fun _ => let (a, _) := consult (app 'Carrier [type]) in a).

(* A goal has one carrier besides nat and Z: the first that is met. *)
Ltac2 sort_of (s : scene) (type : constr) : sort :=
  let simple := eval hnf in $type in
  if Constr.equal simple 'nat then Natural else if Constr.equal simple 'Z then Integer else
  match s.(ring_in_use) with
  | Some _ => need (convertible type (type_of_sort s Scalar)); Scalar
  | None => s.(ring_in_use) := Some (ring_for type, type); Scalar
  end.

Ltac2 order_of (a : constr) :=
  otherwise (fun () => real_order a) (fun _ => let (o, _) := consult (app 'Ordered [a]) in o).

Ltac2 totality (a : constr) (o : constr) :=
  otherwise (fun () => real_totality a) (fun _ => confirm (app 'Total [a; o])).

(* The embedding at the head of t, its domain, and its argument. *)
Ltac2 embedded (t : constr) : (constr * constr * constr) option :=
  attempt
    (fun () => let (head, arguments) := head_and_arguments t in
    need (Int.gt (List.length arguments) 0);
    let into := app head (List.removelast arguments) in
    lazy_match! Constr.type into with
    | ?source -> ?target =>
      let _ := confirm (app '@Embeds [source; target; into]) in (into, source, List.last arguments)
    end).

Ltac2 unembedded (t : constr) :=
  match embedded t with Some parts => let (_, _, inner) := parts in inner | None => t end.

Ltac2 spelling (t : constr) := Message.of_constr (unembedded t).
