(* Ltac2's tools for Coq terms, and for the JSON that describes them. *)

From Coq Require Import BinPos BinInt.
From Ltac2 Require Import Ltac2.
Require Import Certgen.Support.Reader.Tables.

(** * Control *)

Ltac2 attempt (f : unit -> 'a) : 'a option :=
  Control.once (fun () => Control.plus (fun () => Some (f ())) (fun _ => None)).

Ltac2 otherwise (f : unit -> 'a) (g : exn -> 'a) : 'a := Control.once (fun () => Control.plus f g).
Ltac2 succeeds (f : unit -> unit) := match attempt f with Some _ => true | None => false end.
Ltac2 give_up () := Control.zero Not_found.
Ltac2 need (condition : bool) := if condition then () else give_up ().
Ltac2 the (x : 'a option) : 'a := match x with Some x => x | None => give_up () end.

Ltac2 rec first_of (choices : (unit -> 'a) list) : 'a :=
  match choices with
  | [] => give_up ()
  | choice :: others => otherwise choice (fun _ => first_of others)
  end.

(* List.fold_right has changed its order of arguments between versions of Coq. *)
Ltac2 rec fold_back (f : 'a -> 'b -> 'b) (items : 'a list) (last : 'b) : 'b :=
  match items with [] => last | item :: rest => f item (fold_back f rest last) end.

Ltac2 replaced (position : int) (item : 'a) (items : 'a list) :=
  List.mapi (fun i old => if Int.equal i position then item else old) items.

(** * Terms. They are put together unchecked, and the whole proof is checked once. *)

Ltac2 app (f : constr) (arguments : constr list) :=
  Constr.Unsafe.make (Constr.Unsafe.App f (Array.of_list arguments)).

Ltac2 head_and_arguments (t : constr) :=
  match Constr.Unsafe.kind t with
  | Constr.Unsafe.App f arguments => (f, Array.to_list arguments)
  | _ => (t, [])
  end.

Ltac2 var (x : ident) := Constr.Unsafe.make (Constr.Unsafe.Var x).
Ltac2 name_of (t : constr) :=
  match Constr.Unsafe.kind t with Constr.Unsafe.Var x => Some x | _ => None end.

Ltac2 closed_over (x : ident) (t : constr) := Constr.Unsafe.closenl [x] 1 t.
Ltac2 occurs (x : ident) (t : constr) := Bool.neg (Constr.equal t (closed_over x t)).
Ltac2 filled (body : constr) (value : constr) := Constr.Unsafe.substnl [value] 0 body.
Ltac2 is_constant_body (body : constr) := Constr.equal (filled body 'I) (filled body 'tt).
Ltac2 substitute (x : ident) (value : constr) (t : constr) := filled (closed_over x t) value.

Ltac2 lambda (x : ident) (type : constr) (body : constr) :=
  Constr.Unsafe.make (Constr.Unsafe.Lambda (Constr.Binder.make (Some x) type) (closed_over x body)).

Ltac2 for_all (x : ident) (type : constr) (body : constr) :=
  Constr.Unsafe.make (Constr.Unsafe.Prod (Constr.Binder.make (Some x) type) (closed_over x body)).

Ltac2 reduce (t : constr) := eval cbv beta match zeta in $t.

(* The errors of a reduction cannot be caught unless it runs inside a term. *)
Ltac2 computed (f : unit -> constr) := constr:(ltac2:(let t := f () in exact $t)).

(* The function of `part` that gives t. *)
Ltac2 abstracted (part : constr) (t : constr) :=
  let (f, _) := head_and_arguments (computed (fun () => eval pattern $part in $t)) in f.

Ltac2 convertible (a : constr) (b : constr) :=
  if Constr.equal a b then true else succeeds (fun () => Std.unify a b).

Ltac2 is_proposition (t : constr) :=
  match attempt (fun () => Constr.type t) with
  | Some sort => Constr.equal (eval hnf in $sort) 'Prop
  | None => false
  end.

Ltac2 binder_name (binder : binder) (default : ident) :=
  match Constr.Binder.name binder with Some x => x | None => default end.

Ltac2 is_lambda (f : constr) :=
  match Constr.Unsafe.kind f with Constr.Unsafe.Lambda _ _ => true | _ => false end.

Ltac2 index_name (f : constr) :=
  match Constr.Unsafe.kind f with
  | Constr.Unsafe.Lambda binder _ => binder_name binder @k
  | _ => @k
  end.

(* Runs f with a new variable in the context. Its result may mention that variable. *)
Ltac2 under (wanted : ident) (type : constr) (f : ident -> 'a) : 'a :=
  let x := Fresh.in_goal wanted in
  let result := { contents := None } in
  let _ := Constr.in_context x type (fun () => result.(contents) := Some (f x); exact I) in
  the (result.(contents)).

Ltac2 global_path (t : constr) : ident list :=
  match Constr.Unsafe.kind t with
  | Constr.Unsafe.Constant c _ => Env.path (Std.ConstRef c)
  | _ => []
  end.

Ltac2 definition_of (head : constr) : constr :=
  let name :=
    match Constr.Unsafe.kind head with
    | Constr.Unsafe.Constant c _ => Std.ConstRef c
    | Constr.Unsafe.Var x => Std.VarRef x
    | _ => give_up ()
    end in
  let body := eval cbv delta [$name] in $head in
  need (Bool.neg (Constr.equal body head)); body.

Ltac2 prove (claim : constr) (tactic : unit -> unit) := constr:(ltac2:(tactic ()) : $claim).

(* The x for which the tables have `question x`, and the proof of that. *)
Ltac2 consult (question : constr) : constr * constr :=
  lazy_match! prove constr:(Found $question) (fun () => ltac1:(find)) with
  | found _ ?x ?proof => (x, proof)
  end.

Ltac2 confirm (claim : constr) := prove claim (fun () => ltac1:(look_up)).

Ltac2 refl (type : constr) (t : constr) := app '@eq_refl [type; t].

Ltac2 trans (type : constr) (a : constr) (b : constr) (c : constr) (ab : constr) (bc : constr) :=
  if Constr.equal a b then bc else if Constr.equal b c then ab
  else app '@eq_trans [type; a; b; c; ab; bc].

Ltac2 iff_chain (a : constr) (b : constr) (c : constr) (ab : constr) (bc : constr) :=
  if Constr.equal a b then bc else if Constr.equal b c then ab
  else app '@iff_trans [a; b; c; ab; bc].

(** * JSON *)

Ltac2 words := Message.of_string.
Ltac2 joined (parts : message list) := fold_back Message.concat parts (words "").

Ltac2 rec commas (parts : message list) :=
  match parts with
  | [] => words ""
  | part :: rest => match rest with [] => part | _ => joined [part; words ","; commas rest] end
  end.

(* Ltac2 cannot look into a message, so whoever receives this one escapes what is between the marks.
   *)
Ltac2 quoted (text : message) :=
  let mark code := words (String.make 1 (Char.of_int code)) in joined [mark 1; text; mark 2].

Ltac2 json_string (text : string) := quoted (words text).
Ltac2 json_list (items : message list) := joined [words "["; commas items; words "]"].

Ltac2 json_object (fields : (string * message) list) :=
  let field pair := let (key, value) := pair in joined [json_string key; words ":"; value] in
  joined [words "{"; commas (List.map field fields); words "}"].

(* A numeral of Z that is not negative, whatever the user's scopes. *)
Ltac2 decimal (z : constr) : message :=
  let digits := ['Decimal.D0; 'Decimal.D1; 'Decimal.D2; 'Decimal.D3; 'Decimal.D4;
                 'Decimal.D5; 'Decimal.D6; 'Decimal.D7; 'Decimal.D8; 'Decimal.D9] in
  let rec position d candidates :=
    if Constr.equal d (List.hd candidates) then 0
      else Int.add 1 (position d (List.tl candidates)) in
  let rec spell t :=
    let (d, rest) := head_and_arguments t in
    match rest with
    | [] => []
    | next :: _ => Message.of_int (position d digits) :: spell next
    end in
  joined (spell (eval cbv in (BinNat.N.to_uint (Z.to_N $z)))).
