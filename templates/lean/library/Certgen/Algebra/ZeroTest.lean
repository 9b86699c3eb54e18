module
public import Certgen.Algebra.Kronecker
public import Certgen.Algebra.Sparse
/-!
# The test that a polynomial is zero

With twenty variables the Kronecker value cannot be stored, but nearly all its digits are 0. So it
is kept as a sorted list `Σ c * B ^ key`, which is an ordinary sparse polynomial. A few variables
can be *packed*: multiplied into `c`, where GMP does the work on them. Any choice of those is sound.
-/
@[expose] public noncomputable section
namespace Certgen.Algebra

def Poly.sparse (place : Nat → Sparse) : Poly → Sparse :=
  Poly.rec (fun c => .single 0 (.ofInt c)) place (fun _ _ => Sparse.add)
    (fun _ _ a b => a.add (b.mul (.single 0 (.minus 1)))) (fun _ _ => Sparse.mul)
    (fun _ n a => a.pow n)

def Poly.totalDegree : Poly → Nat :=
  Poly.rec (fun _ => 0) (fun _ => 1) (fun _ _ => greater) (fun _ _ => greater) (fun _ _ => Nat.add)
    (fun _ n a => Nat.mul a n)

/-- The radix of an unpacked variable. It is odd, as Lean hashes a number by its low bits. -/
def wide : Nat := 1000003

/-- With nothing packed the places do not depend on the polynomial. So Lean's kernel, which
remembers what it has evaluated, multiplies out a shared part only once. -/
def plainPlace (v : Nat) : Sparse := .single (Nat.pow wide v) (.plus 1)

/-- The first `count` variables are packed. -/
def radix (e : Poly) (count v : Nat) : Nat :=
  Bool.rec wide (Nat.succ (e.degree v)) (Nat.blt v count)

def packedPlace (e : Poly) (count v : Nat) : Sparse :=
  Bool.rec
    (.single (Nat.mul (weight (radix e count) count) (Nat.pow wide (Nat.sub v count))) (.plus 1))
    (.single 0 (.plus (Nat.shiftLeft 1 (Nat.mul e.height.log2.succ (weight (radix e count) v)))))
    (Nat.blt v count)

/-- Numbers the variables so that the `packed` ones come first. -/
def renumber (packed : List Nat) (v : Nat) : Nat :=
  packed.rec v fun w _ later => Bool.rec (Nat.succ later) 0 (Nat.beq v w)

def Poly.isZeroWith (e : Poly) (place : Nat → Sparse) : Bool :=
  (Nat.blt e.totalDegree wide).and' (e.sparse place).isZero

def Poly.isZero (e : Poly) (packed : List Nat) : Bool :=
  packed.rec (e.isZeroWith plainPlace) fun _ _ _ =>
    let f := e.substitute fun v => .var (renumber packed v)
    f.isZeroWith (packedPlace f packed.length)

open Sparse
variable {K : Type u} [Lean.Grind.CommRing K] {e : Poly}

theorem Poly.value_sparse (B place) :
    (e.sparse place).value B = e.eval fun v => (place v).value B := by
  induction e with
  | num c => show (Signed.ofInt c).value * B ^ 0 = c; simp [Signed.value_ofInt]
  | var v => rfl
  | add a b iha ihb => rw [eval, ← iha, ← ihb]; exact value_add ..
  | mul a b iha ihb => rw [eval, ← iha, ← ihb]; exact value_mul ..
  | pow a n ih => rw [eval, ← ih]; exact value_pow ..
  | sub a b iha ihb =>
    show ((a.sparse place).add ((b.sparse place).mul (.single 0 (.minus 1)))).value B = _
    rw [value_add, value_mul, iha, ihb, eval, value, Signed.value, Int.pow_zero]; omega

theorem Poly.degree_le (v) : e.degree v ≤ e.totalDegree := by
  induction e with
  | num => exact Nat.le_refl 0
  | var i => show Bool.rec (motive := fun _ => Nat) 0 1 (i.beq v) ≤ 1; cases i.beq v <;> simp
  | add a b _ _ | sub a b _ _ =>
    show a.degree v + (b.degree v - a.degree v) ≤ a.totalDegree + (b.totalDegree - a.totalDegree)
    omega
  | mul a b iha ihb => exact Nat.add_le_add iha ihb
  | pow a n ih => exact Nat.mul_le_mul_right n ih

theorem weight_wide (count n : Nat) :
    weight (radix e count) (count + n) = weight (radix e count) count * wide ^ n := by
  induction n with
  | zero => simp
  | succ n ih =>
    show weight _ (count + n) * Bool.rec (motive := fun _ => Nat) _ _ ((count + n).blt count) = _
    rw [ih, Bool.eq_false_iff.2 (by simp : Nat.blt (count + n) count ≠ true), Nat.pow_succ,
      Nat.mul_assoc]

theorem Poly.packed_sound {count} (h : e.isZeroWith (packedPlace e count) = true) (y : Nat → K) :
    e.eval y = 0 := by
  simp only [isZeroWith, Bool.and'_eq_and, Bool.and_eq_true, Nat.blt_eq] at h
  obtain ⟨m, before⟩ := e.exists_before
  refine kronecker e m _ (radix e count) (before m (Nat.le_refl m))
    (fun v => ?_) Nat.lt_log2_self ?_ y
  · unfold radix; cases v.blt count
    · exact Nat.lt_of_le_of_lt (degree_le v) h.1
    · exact Nat.lt_succ_self _
  · have := isZero_sound h.2 (2 ^ (e.height.log2 + 1) : Nat)
    rw [value_sparse] at this
    refine Eq.trans (congrArg (eval · e) (funext fun v => ?_)) this
    unfold packedPlace; cases z : v.blt count
    · have : count ≤ v := Nat.le_of_not_lt fun lt => Bool.eq_false_iff.1 z (Nat.blt_eq.mpr lt)
      obtain ⟨n, rfl⟩ := Nat.exists_eq_add_of_le this
      simp [value, Signed.value, weight_wide]
    · simp [value, Signed.value, Nat.one_shiftLeft, Nat.pow_mul]

omit [Lean.Grind.CommRing K] in
theorem exists_renumbered (y : Nat → K) (packed) :
    ∃ z : Nat → K, ∀ v, z (renumber packed v) = y v := by
  induction packed with
  | nil => exact ⟨y, fun _ => rfl⟩
  | cons w later ih =>
    obtain ⟨z, hz⟩ := ih
    refine ⟨fun | 0 => y w | v + 1 => z v, fun v => ?_⟩
    rw [show renumber (w :: later) v = Bool.rec (renumber later v).succ 0 (v.beq w) from rfl]
    cases h : v.beq w
    · exact hz v
    · exact congrArg y (Nat.eq_of_beq_eq_true h).symm

theorem Poly.isZero_sound {packed} (h : e.isZero packed = true) (y : Nat → K) : e.eval y = 0 := by
  cases packed with
  | nil =>
    have : plainPlace = packedPlace e 0 := funext fun v =>
      congrArg (Sparse.single · _) (Nat.one_mul _).symm
    exact packed_sound (count := 0) (by rw [← this]; exact h) y
  | cons w later =>
    obtain ⟨z, hz⟩ := exists_renumbered y (w :: later)
    exact (eval_substitute (f := fun v => .var (renumber (w :: later) v)) hz e).symm.trans
      (packed_sound h z)

end Certgen.Algebra
