module
public import Certgen.Integers.Polynomial
public import Certgen.Integers.Multiple
/-!
# Indices that the facts make zero

They rewrite an index to a normal form: an `if` to one branch, and a floor to a polynomial where its
division is exact, or else to the floor of a normal form.
-/
@[expose] public noncomputable section
namespace Certgen.Integers
variable {ρ : Nat → Int} {facts : List Condition}

def among (c : Condition) (facts : List Condition) : Bool :=
  facts.rec false fun fact _ rest => (c.beq fact).rec rest true

inductive Equality
  | trivial
  /-- A fact with the relation `eq`, `even` or `odd`. -/
  | fact (c : Condition)
  | ifTrue (c : Condition) (yes no : Index)
  | ifFalse (c : Condition) (yes no : Index)
  | combine (m : Index) (e : Equality) (n : Index) (f : Equality)
  /-- From `k (d a - p) = 0`: `⌊a / c⌋ = ⌊p / d c⌋`. -/
  | floor (a : Index) (c d k : Nat) (p : Index) (e : Equality)
  /-- From `d a = p + d r`, where `d c` divides `p`: `d c ⌊a / c⌋ = p + d c ⌊r / c⌋`. -/
  | exact (a : Index) (c d : Nat) (p : Multiple) (r : Int) (e : Equality)

def times (c : Nat) (i : Index) : Index := .mul (.int (.ofNat c)) i

def difference (c : Condition) : Index :=
  c.rec fun relation a b => match relation with
    | .eq => .sub a b
    | .even => .sub a (times 2 (.floor a 2))
    | .odd => .sub (.sub a (times 2 (.floor a 2))) (.int 1)
    | _ => .int 0

/-- What is zero. -/
def Equality.index (e : Equality) : Index :=
  e.rec (.int 0) difference
    (fun c yes no => .sub (.ite c.relation c.a c.b yes no) yes)
    (fun c yes no => .sub (.ite c.relation c.a c.b yes no) no)
    (fun m _ n _ e f => .add (.mul m e) (.mul n f))
    (fun a c d _ p _ _ => .sub (.floor a c) (.floor p (d.mul c)))
    (fun a c d p r _ _ =>
      .sub (times (d.mul c) (.sub (.floor a c) (.int (r.ediv (.ofNat c))))) p.index)

def Equality.valid (facts : List Condition) (e : Equality) : Bool :=
  e.rec true (among · facts) (fun c _ _ => among c facts) (fun c _ _ => among c.not facts)
    (fun _ _ _ _ => Bool.and')
    (fun a _ d k p e valid => valid.and' <| (Nat.ble 1 d).and' <| (Nat.ble 1 k).and' <|
      samePolynomial e.index (times k (.sub (times d a) p)))
    (fun a c d p r e valid => valid.and' <| (Nat.ble 1 d).and' <| (Nat.ble 1 c).and' <|
      ((p.divisor.mod (d.mul c)).beq 0).and' <|
      samePolynomial e.index (.sub (times d (.sub a (.int r))) p.index))

theorem among_sound {c} (h : among c facts = true) (hρ : Satisfies ρ facts) : c.Holds ρ [] := by
  induction facts with
  | nil => cases h
  | cons fact rest ih =>
    rw [satisfies_cons] at hρ
    dsimp only [among] at h
    cases same : c.beq fact <;> rw [same] at h
    · exact ih h hρ.2
    · exact Condition.eq_of_beq same ▸ hρ.1

theorem eval_times (c i) : (times c i).eval ρ [] = c * i.eval ρ [] := rfl

theorem difference_zero {c : Condition} (h : c.Holds ρ []) : (difference c).eval ρ [] = 0 := by
  obtain ⟨relation, a, b⟩ := c
  cases relation <;> simp only [Condition.Holds, Relation.Holds] at h <;>
    simp only [difference, Index.eval, eval_times] <;> omega

theorem Equality.sound {e : Equality} (h : e.valid facts = true) (hρ : Satisfies ρ facts) :
    e.index.eval ρ [] = 0 := by
  induction e with
  | trivial => rfl
  | fact c => exact difference_zero (among_sound h hρ)
  | ifTrue c yes no => exact Int.sub_eq_zero.2 (if_pos (among_sound (c := c) h hρ))
  | ifFalse c yes no => exact Int.sub_eq_zero.2 (if_neg (c.holds_not.1 (among_sound h hρ)))
  | combine m e n f he hf =>
    show _ * e.index.eval ρ [] + _ * f.index.eval ρ [] = 0
    simp [he (and_iff.1 h).1, hf (and_iff.1 h).2]
  | floor a c d k p e ih =>
    obtain ⟨valid, h⟩ := and_iff.1 h
    simp only [and_iff, Nat.ble_eq] at h
    have same := samePolynomial_sound (ρ := ρ) h.2.2
    simp only [ih valid, eval_times, Index.eval] at same
    have : p.eval ρ [] = d * a.eval ρ [] := by have := Int.mul_eq_zero.1 same.symm; omega
    show a.eval ρ [] / c - p.eval ρ [] / (d * c) = 0
    rw [this, Int.mul_ediv_mul_of_pos _ _ (by omega), Int.sub_self]
  | exact a c d p r e ih =>
    obtain ⟨valid, h⟩ := and_iff.1 h
    simp only [and_iff, Nat.ble_eq, Nat.beq_eq] at h
    obtain ⟨hd, hc, divides, same⟩ := h
    obtain ⟨m, hm⟩ : (d * c : Int) ∣ p.index.eval ρ [] :=
      Int.dvd_trans (Int.ofNat_dvd.2 (Nat.dvd_of_mod_eq_zero divides)) (p.divisor_dvd ρ)
    have same := samePolynomial_sound (ρ := ρ) same
    simp only [ih valid, eval_times, Index.eval, hm, Int.mul_assoc, ← Int.mul_sub] at same
    have : a.eval ρ [] = r + c * m := by have := Int.mul_eq_zero.1 same.symm; omega
    show d * c * (a.eval ρ [] / c - r / c) - p.index.eval ρ [] = 0
    rw [this, hm, Int.add_mul_ediv_left _ _ (by omega)]; grind

end Certgen.Integers
