module
public import Certgen.Semantics
/-!
# Substitution, and the tests that a term does not mention a variable

An index that goes under a sum is renumbered on the way, so no substitution has a side condition.
-/
@[expose] public noncomputable section
namespace Certgen
variable {K : Type u} [Lean.Grind.Field K] {x : Valuation K} {ρ : Nat → Int} {β : List Int}

/-- Replaces each variable, and each index of a sum. -/
def Index.map (onVar onBound : Nat → Index) (i : Index) : Index :=
  i.rec int onVar onBound (fun _ _ => add) (fun _ _ => sub) (fun _ _ => mul) (fun _ => neg)
    (fun _ c a => floor a c) (fun r _ _ _ _ => ite r)

def Condition.map (f : Index → Index) (c : Condition) : Condition :=
  c.rec fun r a b => ⟨r, f a, f b⟩

/-- Applies `f d` to each index that stands under `d` sums, counting from `depth`. -/
def Term.map (f : Nat → Index → Index) (t : Term) : (depth : Nat) → Term :=
  @Term.rec (fun _ => Nat → Term) (fun _ => Nat → List Term)
    (fun a d => cast (f d a)) (fun n _ => param n)
    (fun _ _ s t d => add (s d) (t d)) (fun _ _ s t d => sub (s d) (t d))
    (fun _ _ s t d => mul (s d) (t d)) (fun _ _ s t d => div (s d) (t d))
    (fun _ t d => neg (t d)) (fun _ n t d => npow (t d) n) (fun _ e t d => pow (t d) (f d e))
    (fun m d => fac (f d m)) (fun _ m t d => binom (t d) (f d m))
    (fun _ m t d => poch (t d) (f d m))
    (fun _ _ m t q d => qpoch (t d) (q d) (f d m)) (fun n m _ q d => qbinom (f d n) (f d m) (q d))
    (fun c _ _ s t d => ite (c.map (f d)) (s d) (t d))
    (fun _ lo hi body d => sum (body d.succ) (f d lo) (f d hi))
    (fun g m is _ values d => call g (f d m) (is.map (f d)) (values d))
    (fun _ => []) (fun _ _ first rest d => first d :: rest d) t

theorem Term.map_call (f g m is values d) : (call g m is values).map f d =
    call g (f d m) (is.map (f d)) (values.map (·.map f d)) := by
  induction values with
  | nil => rfl
  | cons v _ ih => exact congrArg (call g _ _ <| v.map f d :: ·) (call.inj ih).2.2.2

/-- The same index, under `depth` more sums. -/
def Index.lift (i : Index) (depth : Nat) : Index :=
  (depth.beq 0).rec (i.map var fun n => bound (n.add depth)) i

def Index.subst (σ : Nat → Index) (i : Index) : Index := i.map σ bound

def Condition.subst (σ : Nat → Index) (c : Condition) : Condition := c.map (.subst σ)

def Term.subst (σ : Nat → Index) (t : Term) : Term :=
  t.map (fun d => .map (fun n => (σ n).lift d) .bound) 0

/-- The substitution of `value` for one variable. -/
def single (name : Nat) (value : Index) (n : Nat) : Index := (n.beq name).rec (.var n) value

/-- The body of a sum at the index `a`. If `a` mentions `bound 0`, the result is again a body. -/
def Term.apply (body : Term) (a : Index) : Term :=
  body.map (fun d => .map .var fun n => (n.beq d).rec (.bound n) (a.lift d)) 0

/-- Whether the variable is absent. -/
def Index.avoids (name : Nat) (i : Index) : Bool := (i.subst (single name (.int 0))).beq i

def Term.avoids (name : Nat) (t : Term) : Bool := (t.subst (single name (.int 0))).beq t

def factsAvoid (name : Nat) (facts : List Condition) : Bool :=
  facts.rec true fun c _ rest => (c.a.avoids name).and' ((c.b.avoids name).and' rest)

/-- Whether the term mentions no index of a sum around it. -/
def Term.closed (t : Term) : Bool :=
  (t.map (fun d => .map .var fun n => (d.ble n).rec (.bound n) (.int 0)) 0).beq t

theorem Index.eval_map {onVar onBound : Nat → Index} {ρ' β'} (i : Index)
    (hv : ∀ n, (onVar n).eval ρ β = ρ' n) (hb : ∀ n, (onBound n).eval ρ β = β'.getD n 0) :
    (i.map onVar onBound).eval ρ β = i.eval ρ' β' := by
  induction i <;> dsimp only [Index.map] at * <;> simp only [eval, *]

theorem Term.eval_map {f : Nat → Index → Index} {ρ' β'} (t : Term)
    (h : ∀ (γ : List Int) i, (f γ.length i).eval ρ (γ ++ β) = i.eval ρ' (γ ++ β')) :
    (t.map f 0).eval x ρ β = t.eval x ρ' β' := by
  suffices ∀ γ : List Int, (t.map f γ.length).eval x ρ (γ ++ β) = t.eval x ρ' (γ ++ β') from this []
  induction t with
  | sum body lo hi ih =>
    intro γ
    show Certgen.sum _ _ _ = Certgen.sum _ _ _
    rw [h, h]; congr 1; exact funext fun k => ih (k :: γ)
  | ite c yes no ih ih' =>
    intro γ
    have : (c.map (f γ.length)).Holds ρ (γ ++ β) ↔ c.Holds ρ' (γ ++ β') := by
      cases c; simp only [Condition.map, Condition.Holds, h]
    dsimp only [Term.map] at *; simp only [eval, this, ih, ih']
  | call g m is values ih =>
    intro γ
    simp only [map_call, eval, evalAll_eq, List.map_map, Function.comp_def, h]
    rw [List.map_congr_left fun v member => ih v member γ]
  | _ => intro γ; dsimp only [Term.map] at *; simp only [eval, *]

theorem getD_append (γ β : List Int) (n : Nat) :
    (γ ++ β).getD n 0 = if n < γ.length then γ.getD n 0 else β.getD (n - γ.length) 0 := by
  simp only [List.getD_eq_getElem?_getD, List.getElem?_append]; split <;> rfl

theorem Index.eval_lift (i : Index) (γ : List Int) :
    (i.lift γ.length).eval ρ (γ ++ β) = i.eval ρ β := by
  cases γ with
  | nil => rfl
  | cons k γ =>
    refine i.eval_map (fun _ => rfl) fun n => ?_
    rw [eval, getD_append, if_neg (by simp), Nat.add_eq, Nat.add_sub_cancel]

theorem Index.eval_subst (σ : Nat → Index) (i : Index) :
    (i.subst σ).eval ρ β = i.eval (fun n => (σ n).eval ρ β) β :=
  i.eval_map (fun _ => rfl) fun _ => rfl

theorem Condition.holds_subst (σ : Nat → Index) (c : Condition) :
    (c.subst σ).Holds ρ β ↔ c.Holds (fun n => (σ n).eval ρ β) β := by
  cases c; simp only [subst, map, Holds, Index.eval_subst]

theorem Term.eval_subst (σ : Nat → Index) (t : Term) :
    (t.subst σ).eval x ρ β = t.eval x (fun n => (σ n).eval ρ β) β :=
  t.eval_map fun γ i => i.eval_map (fun n => (σ n).eval_lift γ) fun _ => rfl

theorem eval_single (name : Nat) (value : Index) :
    (fun n => (single name value n).eval ρ β) = update ρ name (value.eval ρ β) := by
  funext n
  unfold single update
  cases h : n.beq name
  · rw [if_neg (Nat.ne_of_beq_eq_false h)]; rfl
  · rw [if_pos (Nat.eq_of_beq_eq_true h)]

theorem Term.eval_apply (body : Term) (a : Index) :
    (body.apply a).eval x ρ β = body.eval x ρ (a.eval ρ β :: β.tail) := by
  refine body.eval_map fun γ i => i.eval_map (fun _ => rfl) fun n => ?_
  cases h : n.beq γ.length
  · have := Nat.ne_of_beq_eq_false h
    simp only [Index.eval, getD_append]
    split
    · rfl
    · rw [show n - γ.length = n - γ.length - 1 + 1 by omega]; cases β <;> simp
  · simp [Nat.eq_of_beq_eq_true h, Index.eval_lift]

private theorem update_twice (name : Nat) (a b : Int) :
    update (update ρ name a) name b = update ρ name b := by
  funext n; unfold update; split <;> rfl

theorem Index.eval_update {i : Index} {name} (h : i.avoids name = true) (k : Int) :
    i.eval (update ρ name k) β = i.eval ρ β := by
  rw [← eq_of_beq h]; simp only [eval_subst, eval_single, eval, update_twice]

theorem Term.eval_update {t : Term} {name} (h : t.avoids name = true) (k : Int) :
    t.eval x (update ρ name k) β = t.eval x ρ β := by
  rw [← eq_of_beq h]; simp only [eval_subst, eval_single, Index.eval, update_twice]

theorem Satisfies.update {facts name} (hρ : Satisfies ρ facts) (h : factsAvoid name facts = true)
    (k : Int) : Satisfies (update ρ name k) facts := by
  induction facts with
  | nil => exact satisfies_nil _
  | cons c facts ih =>
    simp only [factsAvoid, and_iff, satisfies_cons] at *
    refine ⟨?_, ih hρ.2 h.2.2⟩
    rw [Condition.Holds, Index.eval_update h.1, Index.eval_update h.2.1]; exact hρ.1

theorem Term.eval_closed {t : Term} (h : t.closed = true) (β : List Int) :
    t.eval x ρ β = t.eval x ρ [] := by
  conv => lhs; rw [← eq_of_beq h]
  refine t.eval_map fun γ i => i.eval_map (fun _ => rfl) fun n => ?_
  cases h : γ.length.ble n
  · have : n < γ.length := Nat.lt_of_not_le (Nat.not_le_of_not_ble_eq_true (by simp [h]))
    simp only [Index.eval, getD_append, if_pos this]
  · rw [getD_append, if_neg (Nat.not_lt.2 (Nat.le_of_ble_eq_true h))]; rfl

end Certgen
