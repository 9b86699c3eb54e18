module
public import Certgen.Substitution
/-! # Putting terms for parameters, as a lemma that takes values and a sequence's clauses need -/
@[expose] public noncomputable section
namespace Certgen
variable {K : Type u} [Lean.Grind.Field K] {x : Valuation K} {ρ : Nat → Int} {β : List Int}

/-- The same term, under `depth` more sums. -/
def Term.lift (t : Term) (depth : Nat) : Term :=
  t.map (fun d => .map .var fun n => .bound ((d.ble n).rec n (n.add depth))) 0

/-- Replaces each parameter. -/
def Term.put (t : Term) : (θ : Nat → Term) → Term :=
  @Term.rec (fun _ => (Nat → Term) → Term) (fun _ => (Nat → Term) → List Term)
    (fun a _ => cast a) (fun n θ => θ n)
    (fun _ _ s t θ => add (s θ) (t θ)) (fun _ _ s t θ => sub (s θ) (t θ))
    (fun _ _ s t θ => mul (s θ) (t θ)) (fun _ _ s t θ => div (s θ) (t θ))
    (fun _ t θ => neg (t θ)) (fun _ n t θ => npow (t θ) n) (fun _ e t θ => pow (t θ) e)
    (fun m _ => fac m) (fun _ m t θ => binom (t θ) m) (fun _ m t θ => poch (t θ) m)
    (fun _ _ m t q θ => qpoch (t θ) (q θ) m) (fun n m _ q θ => qbinom n m (q θ))
    (fun c _ _ s t θ => ite c (s θ) (t θ))
    (fun _ lo hi body θ => sum (body fun n => (θ n).lift 1) lo hi)
    (fun f m is _ values θ => call f m is (values θ))
    (fun _ => []) (fun _ _ first rest θ => first θ :: rest θ) t

/-- Replaces all that a term can mention: an index of a sum around it becomes 0. -/
def Term.instantiate (t : Term) (σ : Nat → Index) (values : List Term) : Term :=
  (t.map (fun d => .map (fun n => (σ n).lift d) fun n => (d.ble n).rec (.bound n) (.int 0)) 0).put
    (values.getD · (.number 0))

def Valuation.of (call : Nat → Sequence K) (values : List K) : Valuation K :=
  ⟨(values.getD · 0), call⟩

theorem Term.eval_lift (t : Term) (δ : List Int) :
    (t.lift δ.length).eval x ρ (δ ++ β) = t.eval x ρ β := by
  refine t.eval_map fun γ i => i.eval_map (fun _ => rfl) fun n => ?_
  cases h : γ.length.ble n
  · have : n < γ.length := Nat.lt_of_not_le (Nat.not_le_of_not_ble_eq_true (by simp [h]))
    simp only [Index.eval, getD_append, if_pos this]
  · have := Nat.le_of_ble_eq_true h
    simp only [Index.eval, getD_append, Nat.add_eq]
    rw [if_neg (by omega), if_neg (by omega), if_neg (by omega)]; congr 1; omega

theorem Term.put_call (f m is values θ) :
    (call f m is values).put θ = call f m is (values.map (·.put θ)) := by
  induction values with
  | nil => rfl
  | cons v _ ih => exact congrArg (call f m is <| v.put θ :: ·) (call.inj ih).2.2.2

theorem Term.eval_put (t : Term) {θ : Nat → Term} {y : Nat → K} (h : ∀ n, (θ n).eval x ρ β = y n) :
    (t.put θ).eval x ρ β = t.eval ⟨y, x.call⟩ ρ β := by
  induction t generalizing θ β with
  | param n => exact h n
  | sum body lo hi ih =>
    exact congrArg (Certgen.sum · _ _) (funext fun k => ih fun n => ((θ n).eval_lift [k]).trans (h n))
  | call f m is values ih =>
    simp only [put_call, eval, evalAll_eq, List.map_map, Function.comp_def]
    rw [List.map_congr_left fun v member => ih v member h]
  | cast | fac => rfl
  | add _ _ s t | sub _ _ s t | mul _ _ s t | div _ _ s t | qpoch _ _ _ s t | ite _ _ _ s t =>
    simp only [eval, ← s h, ← t h]; rfl
  | neg _ t | npow _ _ t | pow _ _ t | binom _ _ t | poch _ _ t | qbinom _ _ _ t =>
    simp only [eval, ← t h]; rfl

theorem Term.eval_instantiate (t : Term) {σ : Nat → Index} {τ : Nat → Int} (values : List Term)
    (h : ∀ n, (σ n).eval ρ β = τ n) :
    (t.instantiate σ values).eval x ρ β = t.eval (.of x.call (values.map (·.eval x ρ β))) τ [] := by
  refine (eval_put _ fun n => ?_).trans <|
    t.eval_map fun γ i => i.eval_map (fun n => ((σ n).eval_lift γ).trans (h n)) fun n => ?_
  · simp only [List.getD_eq_getElem?_getD, List.getElem?_map]
    cases values[n]?
    · exact Lean.Grind.Ring.intCast_zero
    · rfl
  · cases h : γ.length.ble n
    · have : n < γ.length := Nat.lt_of_not_le (Nat.not_le_of_not_ble_eq_true (by simp [h]))
      simp only [Index.eval, getD_append, if_pos this]
    · rw [getD_append, if_neg (Nat.not_lt.2 (Nat.le_of_ble_eq_true h))]; rfl

end Certgen
