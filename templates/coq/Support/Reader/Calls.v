(* What stays in the plain statement under a name: variables, arbitrary terms, and functions. A
   Fixpoint that is no sum or product is a function with the equations of its cases. *)

From Ltac2 Require Import Ltac2.
From Certgen.Support.Reader Require Import Congruence Constrs Scene Steps Fixpoints.

Ltac2 met (s : scene) (sort : sort) (t : constr) (label : message) (origin : ident option) :=
  match List.find_opt (fun v => Constr.equal (v.(term)) t) (s.(variables_met)) with
  | Some v => v.(label)
  | None =>
    need (match s.(allowed) with
          | Anything => true
          | OnlyVariables => match origin with Some _ => true | None => false end
          | Nothing => false
          end);
    s.(variables_met) :=
      { term := t; label := label; kind := sort; origin := origin } :: s.(variables_met);
    label
  end.

Ltac2 need_unbound (s : scene) (t : constr) :=
  need (List.for_all (fun x => Bool.neg (occurs x t)) (s.(bound))).
Ltac2 in_equation (s : scene) := match s.(allowed) with Nothing => true | _ => false end.

Ltac2 variable (s : scene) (sort : sort) (t : constr) (x : ident) :=
  let label := quoted (Message.of_ident x) in
  if List.mem Ident.equal x (s.(bound)) then (need (Constr.equal t (var x)); label)
  else (need (Bool.neg (in_equation s)); met s sort t label (Some x)).

Ltac2 arbitrary (s : scene) (sort : sort) (t : constr) :=
  otherwise
    (fun () => need_unbound s t; need (Bool.neg (in_equation s));
      met s sort t (quoted (spelling t)) None)
    (fun _ => Control.zero (UnreadableTerm (spelling t))).

(* The function of the arguments that are numbers, and the sorts of these. *)
Ltac2 over_numbers (s : scene) (c : call) : constr * (sort * constr) list :=
  let rec go head arguments :=
    match arguments with
    | [] => (through c head, [])
    | a :: rest =>
      match attempt (fun () => sort_of s (Constr.type a)) with
      | None => go (app head [a]) rest
      | Some sort =>
        let type := type_of_sort s sort in
        under @n type (fun x =>
          let (f, numbers) := go (app head [var x]) rest in (lambda x type f, (sort, a) :: numbers))
      end
    end in
  go (c.(callee)) (c.(actuals)).

(* The variable on which a body's outermost `match` waits. *)
Ltac2 awaited (t : constr) :=
  let (head, _) := head_and_arguments t in
  match Constr.Unsafe.kind head with
  | Constr.Unsafe.Case _ _ _ subject _ => name_of subject
  | _ => None
  end.

(* An equation for each case of the Fixpoint that `value` calls, with its proof. *)
Ltac2 equations_of (s : scene) (type : constr) (value : constr) (sorts : sort list) :=
  let rec cases variables call :=
    let c := as_call type call in
    let r := recursion_of c in
    need (convertible (Constr.type (subject r)) 'nat);
    let result := r.(body) (r.(self)) (r.(varying)) in
    let waiting := match name_of (subject r) with Some x => Some x | None => awaited result end in
    let is_natural x := List.exist (fun v =>
      let (y, t) := v in Bool.and (Ident.equal x y) (Constr.equal t 'nat)) variables in
    match attempt (fun () => let x := the waiting in need (is_natural x); x) with
    | Some x =>
      List.append (cases variables (substitute x '0%nat call))
        (cases variables (substitute x (app 'S [var x]) call))
    | None =>
      let used := List.filter (fun v => let (x, _) := v in occurs x call) variables in
      let close bind := fold_back (fun v => let (x, t) := v in bind x t) used in
      let outcome := through c result in
      [(close for_all (app '@eq [type; call; outcome]), close lambda (refl type outcome))]
    end in
  let rec generic variables call sorts :=
    match sorts with
    | [] => cases (List.rev variables) (reduce call)
    | sort :: rest =>
      let t := type_of_sort s sort in
      under @n t (fun x => generic ((x, t) :: variables) (app call [var x]) rest)
    end in
  generic [] value sorts.

Ltac2 unused_title (s : scene) (callee : constr) :=
  let wanted := match name_of callee with
    | Some f => f
    | None => match List.last_opt (global_path callee) with Some f => f | None => @f end
    end in
  Fresh.fresh (Fresh.Free.of_ids (List.map (fun f => f.(title)) (s.(functions_met)))) wanted.

(* The function that c calls, and the arguments that are numbers. *)
Ltac2 function_for (read_proposition : constr -> reading) (s : scene) (sort : sort) (c : call) :=
  let (value, numbers) := over_numbers s c in
  let (sorts, arguments) := List.split numbers in
  need_unbound s value;
  match List.find_opt (fun f => Constr.equal (f.(value)) value) (s.(functions_met)) with
  | Some f => (f, arguments)
  | None =>
    let f := { value := value; title := unused_title s (c.(callee)); arguments := sorts;
      result := sort; equations := [] } in
    s.(functions_met) := f :: s.(functions_met);
    need (Int.gt (List.length sorts) 0);
    (match name_of (c.(callee)) with
     | Some _ => need (Bool.neg (in_equation s))
     | None =>
       let licence := s.(allowed) in
       s.(allowed) := Nothing;
       let read_equation pair :=
         let (claim, proof) := pair in
         let r := otherwise (fun () => read_proposition claim) (fun _ => give_up ()) in
         { plain := r.(plain); proof := app 'forward [claim; r.(plain); r.(proof); proof];
           tree := r.(tree) } in
       f.(equations) := List.map read_equation (equations_of s (type_of_sort s sort) value sorts);
       s.(allowed) := licence;
       (* It now follows the functions that it uses. *)
       s.(functions_met) :=
         f :: List.filter (fun g => Bool.neg (Constr.equal (g.(value)) value)) (s.(functions_met))
     end);
    (f, arguments)
  end.
