module
/-!
# The terms that proofs are about, and the test that two are identical

Lean's kernel runs the checker. It is several times quicker on a bare recursor than on a definition
by pattern matching, so every function that walks a term is written with one.
-/
@[expose] public section
namespace Certgen

/-- `even` and `odd` ignore their second argument. -/
inductive Relation | eq | ne | lt | le | gt | ge | even | odd

/-- An integer. `var` is a variable of the goal, and `bound` the index of an enclosing sum, counted
from the innermost. `floor a c` is `a / c` rounded down. -/
inductive Index
  | int (value : Int)
  | var (name : Nat)
  | bound (position : Nat)
  | add (a b : Index)
  | sub (a b : Index)
  | mul (a b : Index)
  | neg (a : Index)
  | floor (a : Index) (c : Nat)
  | ite (relation : Relation) (a b yes no : Index)

structure Condition where
  relation : Relation
  a : Index
  b : Index

/-- An element of the field. In the `body` of a sum, its index is `Index.bound 0`. -/
inductive Term
  | cast (a : Index)
  | param (name : Nat)
  | add (x y : Term)
  | sub (x y : Term)
  | mul (x y : Term)
  | div (x y : Term)
  | neg (x : Term)
  | npow (x : Term) (n : Nat)
  | pow (x : Term) (e : Index)
  | fac (m : Index)
  | binom (x : Term) (m : Index)
  | poch (x : Term) (m : Index)
  | qpoch (x q : Term) (m : Index)
  | qbinom (n m : Index) (q : Term)
  | ite (c : Condition) (yes no : Term)
  | sum (body : Term) (lo hi : Index)
  /-- A sequence at the index `m`, with its other integer arguments and its values. -/
  | call (sequence : Nat) (m : Index) (indices : List Index) (values : List Term)

@[induction_eliminator] theorem Term.induction {P : Term → Prop} (cast : ∀ a, P (cast a))
    (param : ∀ name, P (param name)) (add : ∀ x y, P x → P y → P (add x y))
    (sub : ∀ x y, P x → P y → P (sub x y)) (mul : ∀ x y, P x → P y → P (mul x y))
    (div : ∀ x y, P x → P y → P (div x y)) (neg : ∀ x, P x → P (neg x))
    (npow : ∀ x n, P x → P (npow x n)) (pow : ∀ x e, P x → P (pow x e)) (fac : ∀ m, P (fac m))
    (binom : ∀ x m, P x → P (binom x m)) (poch : ∀ x m, P x → P (poch x m))
    (qpoch : ∀ x q m, P x → P q → P (qpoch x q m)) (qbinom : ∀ n m q, P q → P (qbinom n m q))
    (ite : ∀ c yes no, P yes → P no → P (ite c yes no))
    (sum : ∀ body lo hi, P body → P (sum body lo hi))
    (call : ∀ f m indices values, (∀ v ∈ values, P v) → P (call f m indices values)) (t : Term) :
    P t :=
  @Term.rec P (∀ v ∈ ·, P v) cast param add sub mul div neg npow pow fac binom poch qpoch qbinom ite
    sum call nofun (fun _ _ first rest => List.forall_mem_cons.2 ⟨first, rest⟩) t

/-- What a goal says of its left side. -/
inductive Aim
  | nonzero
  | equal (right : Term)
  | positive

/-- A claim for all integers that satisfy the facts. -/
structure Goal where
  facts : List Condition
  left : Term
  right : Aim

/-- `left = right`, where the facts imply the `conditions` and the `premises` hold. -/
structure Equation where
  left : Term
  right : Term
  conditions : List Condition := []
  premises : List Goal := []

def Term.number (value : Int) : Term := .cast (.int value)

def Relation.not : Relation → Relation
  | eq => ne | ne => eq | lt => ge | ge => lt | le => gt | gt => le | even => odd | odd => even

def Condition.not (c : Condition) : Condition := ⟨c.relation.not, c.a, c.b⟩

noncomputable section

def Relation.beq (r s : Relation) : Bool := Nat.beq r.ctorIdx s.ctorIdx

def Index.beq (i : Index) : Index → Bool :=
  i.rec
    (fun v j => match j with | int w => v.beq' w | _ => false)
    (fun n j => match j with | var m => n.beq m | _ => false)
    (fun n j => match j with | bound m => n.beq m | _ => false)
    (fun _ _ a b j => match j with | add c d => (a c).and' (b d) | _ => false)
    (fun _ _ a b j => match j with | sub c d => (a c).and' (b d) | _ => false)
    (fun _ _ a b j => match j with | mul c d => (a c).and' (b d) | _ => false)
    (fun _ a j => match j with | neg c => a c | _ => false)
    (fun _ n a j => match j with | floor c m => (n.beq m).and' (a c) | _ => false)
    (fun r _ _ _ _ a b yes no j => match j with
      | ite s c d y n => (r.beq s).and' ((a c).and' ((b d).and' ((yes y).and' (no n))))
      | _ => false)

def Index.allBeq (is : List Index) : List Index → Bool :=
  is.rec List.isEmpty fun i _ rest js => js.rec false fun j js _ => (i.beq j).and' (rest js)

def Condition.beq (c d : Condition) : Bool :=
  c.rec fun r a b => d.rec fun s a' b' => (r.beq s).and' ((a.beq a').and' (b.beq b'))

def Term.beq (t : Term) : Term → Bool :=
  @Term.rec (fun _ => Term → Bool) (fun _ => List Term → Bool)
    (fun a s => match s with | cast b => a.beq b | _ => false)
    (fun n s => match s with | param m => n.beq m | _ => false)
    (fun _ _ x y s => match s with | add u v => (x u).and' (y v) | _ => false)
    (fun _ _ x y s => match s with | sub u v => (x u).and' (y v) | _ => false)
    (fun _ _ x y s => match s with | mul u v => (x u).and' (y v) | _ => false)
    (fun _ _ x y s => match s with | div u v => (x u).and' (y v) | _ => false)
    (fun _ x s => match s with | neg u => x u | _ => false)
    (fun _ n x s => match s with | npow u m => (n.beq m).and' (x u) | _ => false)
    (fun _ e x s => match s with | pow u f => (e.beq f).and' (x u) | _ => false)
    (fun m s => match s with | fac n => m.beq n | _ => false)
    (fun _ m x s => match s with | binom u n => (m.beq n).and' (x u) | _ => false)
    (fun _ m x s => match s with | poch u n => (m.beq n).and' (x u) | _ => false)
    (fun _ _ m x q s =>
      match s with | qpoch u p n => (m.beq n).and' ((x u).and' (q p)) | _ => false)
    (fun n m _ q s =>
      match s with | qbinom a b p => (n.beq a).and' ((m.beq b).and' (q p)) | _ => false)
    (fun c _ _ x y s => match s with | ite d u v => (c.beq d).and' ((x u).and' (y v)) | _ => false)
    (fun _ lo hi f s =>
      match s with | sum g a b => (lo.beq a).and' ((hi.beq b).and' (f g)) | _ => false)
    (fun f m is _ values s => match s with
      | call g n js ws => (f.beq g).and' ((Index.allBeq (m :: is) (n :: js)).and' (values ws))
      | _ => false)
    List.isEmpty (fun _ _ first rest ws => ws.rec false fun w ws _ => (first w).and' (rest ws)) t

end

theorem and_iff {a b : Bool} : a.and' b = true ↔ a = true ∧ b = true := by simp

theorem Relation.eq_of_beq {r s : Relation} (h : r.beq s = true) : r = s := by
  cases r <;> cases s <;> first | rfl | cases h

theorem Index.eq_of_beq {i j : Index} (h : i.beq j = true) : i = j := by
  induction i generalizing j <;> dsimp only [Index.beq] at * <;> split at h <;>
    simp only [and_iff, Int.beq'_eq, Nat.beq_eq, Bool.false_eq_true] at h <;>
    grind only [→ Relation.eq_of_beq]

theorem Condition.eq_of_beq {c d : Condition} (h : c.beq d = true) : c = d := by
  cases c; cases d
  simp only [Condition.beq, and_iff] at h
  rw [Relation.eq_of_beq h.1, Index.eq_of_beq h.2.1, Index.eq_of_beq h.2.2]

theorem Index.eq_of_allBeq : ∀ {is js : List Index}, allBeq is js = true → is = js
  | [], [], _ => rfl
  | _ :: is, _ :: js, h => by
    rw [eq_of_beq (and_iff.1 h).1, eq_of_allBeq (is := is) (js := js) (and_iff.1 h).2]

theorem Term.eq_of_beq {s t : Term} (h : s.beq t = true) : s = t := by
  induction s generalizing t with
  | call f m is values ih =>
    cases t with
    | call g n js ws =>
      have ⟨same, rest⟩ := and_iff.1 h
      have ⟨indices, alike⟩ := and_iff.1 rest
      cases Nat.eq_of_beq_eq_true same; cases Index.eq_of_allBeq indices
      congr 1; clear h rest
      induction values generalizing ws with
      | nil => cases ws; rfl; cases alike
      | cons v vs tail =>
        obtain _ | ⟨w, ws⟩ := ws
        · cases alike
        have ⟨first, others⟩ := List.forall_mem_cons.1 ih
        rw [first (t := w) (and_iff.1 alike).1, tail others ws (and_iff.1 alike).2]
    | _ => cases h
  | _ =>
    dsimp only [Term.beq] at * <;> split at h <;>
      (try simp only [and_iff, Nat.beq_eq, Bool.false_eq_true] at h) <;>
      grind only [→ Index.eq_of_beq, → Condition.eq_of_beq]

end Certgen
