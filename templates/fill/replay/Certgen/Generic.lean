import Certgen.Basic

/-!
# Parameters in general position

The kernel treats parameters as indeterminates. Here they are real numbers whose Laurent monomials
are linearly independent over `ℤ`. The monomials of `x` and `y` are `extend (extend unit x) y`.
Only countably many values of one more parameter spoil independence, so the others are dense.
-/

namespace Certgen

/-- The one monomial in no parameters. -/
noncomputable def unit (_ : Unit) : ℝ := real 1

/-- The monomials `m`, each times every power of `x`. -/
noncomputable def extend {E : Type} (m : E → ℝ) (x : ℝ) (d : E × ℤ) : ℝ := m d.1 * power x d.2

/-- The value of a list of coefficients and exponents. -/
noncomputable def total {E : Type} (m : E → ℝ) (l : List (ℤ × E)) : ℝ :=
  List.foldr (fun (t : ℤ × E) (r : ℝ) => real t.1 * m t.2 + r) (0 : ℝ) l

/-- `total (pick d) l` is the coefficient of the exponent `d`. -/
noncomputable def pick {E : Type} (d e : E) : ℝ := @ite ℝ (e = d) (Classical.propDecidable _) 1 0

/-- `total (layer m z) l` is the coefficient of the last parameter to the power `z`. -/
noncomputable def layer {E : Type} (m : E → ℝ) (z : ℤ) (d : E × ℤ) : ℝ := m d.1 * pick z d.2

/-- A combination of the monomials is not 0 unless all its coefficients are. -/
structure Independent {E : Type} (m : E → ℝ) : Prop where
  apart : ∀ (l : List (ℤ × E)) (d : E), total (pick d) l ≠ 0 → total m l ≠ 0

/-- `r` is a combination of monomials other than `m d`. -/
structure Without {E : Type} (m : E → ℝ) (d : E) (r : ℝ) : Prop where
  terms : ∃ l : List (ℤ × E), total m l = r ∧ total (pick d) l = 0

theorem total_nil {E : Type} (m : E → ℝ) : total m [] = 0 := rfl

theorem total_cons {E : Type} (m : E → ℝ) (c : ℤ) (d : E) (l : List (ℤ × E)) :
    total m ((c, d) :: l) = real c * m d + total m l := rfl

theorem extend_pair {E : Type} (m : E → ℝ) (x : ℝ) (d : E) (e : ℤ) :
    extend m x (d, e) = m d * power x e := rfl

theorem layer_pair {E : Type} (m : E → ℝ) (z : ℤ) (d : E) (e : ℤ) :
    layer m z (d, e) = m d * pick z e := rfl

theorem pick_of_eq {E : Type} (d e : E) (h : e = d) : pick d e = 1 := by
  unfold pick
  rw [if_pos h]

theorem pick_of_ne {E : Type} (d e : E) (h : e ≠ d) : pick d e = 0 := by
  unfold pick
  rw [if_neg h]

theorem Generic.first_ne {E : Type} {d e : E} {y z : ℤ} (h : d ≠ e) : (d, y) ≠ (e, z) :=
  fun same => h (congrArg Prod.fst same)

theorem Generic.last_ne {E : Type} {d e : E} (y z : ℤ) (h : y ≠ z) : (d, y) ≠ (e, z) :=
  fun same => h (congrArg Prod.snd same)

theorem Generic.nil {E : Type} {m : E → ℝ} {d : E} : Without m d (real 0) :=
  ⟨⟨[], Eq.trans (total_nil m) (Eq.symm real_zero), total_nil (pick d)⟩⟩

theorem Generic.cons {E : Type} {m : E → ℝ} {d : E} {r : ℝ} (c : ℤ) (e : E) (h : e ≠ d)
    (rest : Without m d r) : Without m d (real c * m e + r) := by
  obtain ⟨l, h1, h2⟩ := rest.terms
  refine ⟨⟨(c, e) :: l, ?_, ?_⟩⟩
  · rw [total_cons, h1]
  · rw [total_cons, h2, pick_of_ne d e h, mul_zero, add_zero]

/-- The kernel's rule `monomial`. -/
theorem Generic.nonzero {E : Type} {m : E → ℝ} {r : ℝ} (hm : Independent m) (c : ℤ) (d : E)
    (hc : real c ≠ 0) (rest : Without m d r) : real c * m d + r ≠ 0 := by
  obtain ⟨l, h1, h2⟩ := rest.terms
  rewrite [← h1, ← total_cons m c d l]
  refine hm.apart ((c, d) :: l) d ?_
  rewrite [total_cons, h2, pick_of_eq d d rfl, mul_one, add_zero]
  exact hc

theorem independent_unit : Independent unit := by
  refine ⟨fun l d h => ?_⟩
  have e : unit = pick d :=
    funext (fun (u : Unit) => Eq.trans real_one (Eq.symm (pick_of_eq d u (Subsingleton.elim u d))))
  rewrite [e]
  exact h

theorem pick_pair {E : Type} (d : E) (z : ℤ) : pick (d, z) = layer (pick d) z := by
  funext p
  obtain ⟨e, y⟩ := p
  rewrite [layer_pair]
  by_cases h1 : e = d
  · by_cases h2 : y = z
    · rw [h1, h2, pick_of_eq (d, z) (d, z) rfl, pick_of_eq d d rfl, pick_of_eq z z rfl, mul_one]
    · rw [pick_of_ne (d, z) (e, y) (Generic.last_ne y z h2), pick_of_ne z y h2, mul_zero]
  · rw [pick_of_ne (d, z) (e, y) (Generic.first_ne h1), pick_of_ne d e h1, zero_mul]

theorem exists_layer {E : Type} (z : ℤ) (l : List (ℤ × (E × ℤ))) :
    ∃ s : List (ℤ × E), ∀ w : E → ℝ, total w s = total (layer w z) l := by
  induction l with
  | nil => exact ⟨[], fun w => Eq.trans (total_nil w) (Eq.symm (total_nil (layer w z)))⟩
  | cons t l ih =>
    obtain ⟨c, d, e⟩ := t
    obtain ⟨s, hs⟩ := ih
    by_cases h : e = z
    · refine ⟨(c, d) :: s, fun w => ?_⟩
      rw [total_cons w c d s, total_cons (layer w z) c (d, e) l, layer_pair, pick_of_eq z e h,
        mul_one, hs w]
    · refine ⟨s, fun w => ?_⟩
      rewrite [total_cons (layer w z) c (d, e) l, layer_pair, pick_of_ne z e h, hs w]
      ring

/-- A Laurent polynomial times a high power of its variable is a polynomial. -/
theorem exists_polynomial {E : Type} (m : E → ℝ) (l : List (ℤ × (E × ℤ))) :
    ∃ B : ℕ, ∀ N : ℕ, B ≤ N → ∃ p : Polynomial ℝ,
      (∀ x : ℝ, x ≠ 0 → Polynomial.eval x p = total (extend m x) l * x ^ N) ∧
      (∀ (z : ℤ) (k : ℕ), z + (N : ℤ) = (k : ℤ) → Polynomial.coeff p k = total (layer m z) l) := by
  induction l with
  | nil =>
    refine ⟨0, fun N _ => ⟨0, fun x _ => ?_, fun z k _ => ?_⟩⟩
    · rw [Polynomial.eval_zero, total_nil, zero_mul]
    · rw [Polynomial.coeff_zero, total_nil]
  | cons t l ih =>
    obtain ⟨c, d, e⟩ := t
    obtain ⟨B, hB⟩ := ih
    refine ⟨B + Int.natAbs e, fun N hN => ?_⟩
    obtain ⟨p, hv, hc⟩ := hB N (by omega)
    obtain ⟨j, hj⟩ := exists_nat (e + (N : ℤ)) (by omega)
    refine ⟨Polynomial.monomial j (real c * m d) + p, fun x hx => ?_, fun z k hk => ?_⟩
    · have hs : x ^ j = power x e * x ^ N := by
        rw [← power_nat x (e + (N : ℤ)) j hj, power_add x (e + (N : ℤ)) e (N : ℤ) rfl hx,
          power_nat x (N : ℤ) N rfl]
      rewrite [Polynomial.eval_add, Polynomial.eval_monomial, hv x hx, total_cons, extend_pair, hs]
      ring
    · rewrite [Polynomial.coeff_add, Polynomial.coeff_monomial, hc z k hk, total_cons, layer_pair]
      by_cases h : e = z
      · have same : j = k := by omega
        rewrite [if_pos same, pick_of_eq z e h]
        ring
      · have other : ¬ (j = k) := by omega
        rewrite [if_neg other, pick_of_ne z e h]
        ring

theorem exists_exceptions {E : Type} (m : E → ℝ) (hm : Independent m) (l : List (ℤ × (E × ℤ)))
    (d : E × ℤ) : ∃ S : Set ℝ, Set.Countable S ∧
      ∀ x : ℝ, total (pick d) l ≠ 0 → total (extend m x) l = 0 → x ∈ S := by
  obtain ⟨e, z⟩ := d
  by_cases h : total (pick (e, z)) l = 0
  · exact ⟨∅, Set.countable_empty, fun x hn _ => False.elim (hn h)⟩
  · obtain ⟨s, hs⟩ := exists_layer z l
    have hz : total (layer m z) l ≠ 0 := by
      rewrite [← hs m]
      refine hm.apart s e ?_
      rewrite [hs (pick e), ← pick_pair e z]
      exact h
    obtain ⟨B, hB⟩ := exists_polynomial m l
    obtain ⟨p, hv, hc⟩ := hB (B + Int.natAbs z) (by omega)
    obtain ⟨k, hk⟩ := exists_nat (z + ((B + Int.natAbs z : ℕ) : ℤ)) (by omega)
    have hp : p ≠ 0 := by
      intro h0
      refine hz ?_
      rw [← hc z k hk, h0, Polynomial.coeff_zero]
    have roots : Set.Countable {x : ℝ | Polynomial.IsRoot p x} :=
      Set.Finite.countable (Polynomial.finite_setOf_isRoot hp)
    refine ⟨_, Set.Countable.insert (0 : ℝ) roots, fun x _ h0 => Set.mem_insert_iff.mpr ?_⟩
    by_cases hx : x = 0
    · exact Or.inl hx
    · have root : Polynomial.eval x p = 0 := by rw [hv x hx, h0, zero_mul]
      exact Or.inr root

theorem exists_independent {E : Type} [Countable E] (m : E → ℝ) (hm : Independent m) (x r : ℝ)
    (hr : 0 < r) : ∃ y : ℝ, Independent (extend m y) ∧ dist y x < r := by
  choose S small covers using exists_exceptions m hm
  have hc : Set.Countable (⋃ (l : List (ℤ × (E × ℤ))), ⋃ (d : E × ℤ), S l d) :=
    Set.countable_iUnion (fun l => Set.countable_iUnion (fun d => small l d))
  obtain ⟨y, hy, close⟩ := Dense.exists_dist_lt (Set.Countable.dense_compl ℝ hc) x hr
  rewrite [dist_comm] at close
  refine ⟨y, ⟨fun l d h1 h2 => ?_⟩, close⟩
  exact hy (Set.mem_iUnion.mpr ⟨l, Set.mem_iUnion.mpr ⟨d, covers l d y h1 h2⟩⟩)

end Certgen
