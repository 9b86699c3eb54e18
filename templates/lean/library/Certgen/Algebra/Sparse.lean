module
/-!
# Numbers of the form `Σ c * B ^ key`, for a `B` that is never written out

This is the inner loop of the checker. Its shape follows what is quick in Lean's kernel.
-/
@[expose] public noncomputable section
namespace Certgen.Algebra

/-- An integer, on which the kernel takes fewer steps than on an `Int`. -/
inductive Signed | plus (n : Nat) | minus (n : Nat)

namespace Signed

def ofInt : Int → Signed := Int.rec plus fun n => minus (Nat.succ n)

def difference (m n : Nat) : Signed := (Nat.ble m n).rec (plus (Nat.sub m n)) (minus (Nat.sub n m))

def add (a b : Signed) : Signed :=
  a.rec (fun m => b.rec (fun n => plus (Nat.add m n)) (difference m))
    (fun m => b.rec (difference · m) (fun n => minus (Nat.add m n)))

def mul (a b : Signed) : Signed :=
  a.rec (fun m => b.rec (fun n => plus (Nat.mul m n)) (fun n => minus (Nat.mul m n)))
    (fun m => b.rec (fun n => minus (Nat.mul m n)) (fun n => plus (Nat.mul m n)))

def pow (a : Signed) (e : Nat) : Signed :=
  a.rec (fun n => plus (Nat.pow n e)) fun n =>
    (Nat.beq (Nat.mod e 2) 0).rec (minus (Nat.pow n e)) (plus (Nat.pow n e))

def isZero : Signed → Bool := Signed.rec (Nat.beq 0) (Nat.beq 0)

def isOne : Signed → Bool := Signed.rec (Nat.beq 1) fun _ => false

def value : Signed → Int
  | plus n => n
  | minus n => -n

theorem value_ofInt (c) : (ofInt c).value = c := by
  cases c <;> simp only [ofInt, value] <;> rfl

theorem value_difference (m n) : (difference m n).value = m - n := by
  unfold difference
  cases h : m.ble n <;> simp only [← Bool.not_eq_true, Nat.ble_eq, value, Nat.sub_eq] at h ⊢ <;>
    omega

theorem value_add (a b : Signed) : (a.add b).value = a.value + b.value := by
  cases a <;> cases b <;> simp only [add, value_difference] <;> simp only [value, Nat.add_eq] <;>
    omega

theorem value_mul (a b : Signed) : (a.mul b).value = a.value * b.value := by
  cases a <;> cases b <;> simp [mul, value, Int.neg_mul, Int.mul_neg]

theorem value_pow (a : Signed) (e) : (a.pow e).value = a.value ^ e := by
  cases a with
  | plus n => exact Int.natCast_pow n e
  | minus n =>
    show value (Bool.rec (minus (n ^ e)) (plus (n ^ e)) (Nat.beq (e % 2) 0)) = (-(n : Int)) ^ e
    obtain h | h := Nat.mod_two_eq_zero_or_one e <;> rw [Int.neg_pow, h]
    · show value (plus _) = _; simp [value]
    · show value (minus _) = _; simp [value]

theorem isZero_sound {a : Signed} (h : a.isZero = true) : a.value = 0 := by
  cases a <;> cases Nat.eq_of_beq_eq_true h <;> rfl

theorem isOne_sound {a : Signed} (h : a.isOne = true) : a.value = 1 := by
  cases a
  · cases Nat.eq_of_beq_eq_true h; rfl
  · cases h

end Signed

/-- Terms in the order of their keys, so that two lists are added in one pass. -/
inductive Terms | nil | cons (key : Nat) (c : Signed) (rest : Terms)

namespace Terms

def push (key : Nat) (c : Signed) (rest : Terms) : Terms := c.isZero.rec (cons key c rest) rest

def add : Terms → Terms → Terms :=
  Terms.rec (fun q => q) fun k c p addP => Terms.rec (cons k c p) fun l d q addQ =>
    (Nat.ble k l).rec (cons l d addQ)
      ((Nat.beq k l).rec (cons k c (addP (cons l d q))) (push k (c.add d) (addP q)))

def scale (k : Nat) (c : Signed) : Terms → Terms :=
  c.isOne.rec (Terms.rec nil fun l d _ => cons (Nat.add k l) (c.mul d))
    (Terms.rec nil fun l d _ => cons (Nat.add k l) d)

def mul (p q : Terms) : Terms := q.rec nil fun k c _ rest => rest.add (p.scale k c)

def value (B : Int) : Terms → Int
  | nil => 0
  | cons k c p => c.value * B ^ k + value B p

theorem value_push (B k c p) : (push k c p).value B = c.value * B ^ k + p.value B := by
  unfold push; cases h : c.isZero
  · rfl
  · simp [Signed.isZero_sound h]

theorem value_add (B) (p q : Terms) : (p.add q).value B = p.value B + q.value B := by
  induction p generalizing q with
  | nil => exact (Int.zero_add _).symm
  | cons k c p ihp =>
    induction q with
    | nil => exact (Int.add_zero _).symm
    | cons l d q ihq =>
      show value B (Bool.rec (cons l d ((cons k c p).add q))
        (Bool.rec (cons k c (p.add (cons l d q))) (push k (c.add d) (p.add q)) (k.beq l))
          (k.ble l)) = _
      cases k.ble l
      · simp only [value, ihq]; omega
      cases h : k.beq l
      · simp only [value, ihp]; omega
      · simp only [value_push, value, ihp, Nat.eq_of_beq_eq_true h, Signed.value_add, Int.add_mul]
        omega

theorem value_scale (B k c) (p : Terms) : (p.scale k c).value B = c.value * B ^ k * p.value B := by
  unfold scale
  induction p with
  | nil => cases c.isOne <;> exact (Int.mul_zero _).symm
  | cons l d p ih =>
    rw [value, Int.mul_add, ← ih]
    cases h : c.isOne
    · simp only [value, Nat.add_eq, Int.pow_add, Signed.value_mul]; ac_rfl
    · simp only [value, Nat.add_eq, Int.pow_add, Signed.isOne_sound h]; ac_rfl

theorem value_mul (B) (p q : Terms) : (p.mul q).value B = p.value B * q.value B := by
  induction q with
  | nil => exact (Int.mul_zero _).symm
  | cons k c q ih =>
    show ((p.mul q).add (p.scale k c)).value B = _
    rw [value_add, value_scale, ih, value, Int.mul_add]; ac_rfl

end Terms

/-- Most values are a single term, which is several times quicker for not being a list. -/
inductive Sparse | single (key : Nat) (c : Signed) | many (terms : Terms)

namespace Sparse

def terms : Sparse → Terms := Sparse.rec (Terms.push · · .nil) fun p => p

def addTerms (a b : Sparse) : Sparse := many (a.terms.add b.terms)

def add (a b : Sparse) : Sparse :=
  a.rec
    (fun k c => b.rec (fun l d => (Nat.beq k l).rec (addTerms a b) (single k (c.add d)))
      fun _ => addTerms a b)
    fun _ => addTerms a b

def scale (k : Nat) (c : Signed) (p : Terms) : Sparse :=
  c.isZero.rec (many (p.scale k c)) (single k c)

def mul (a b : Sparse) : Sparse :=
  a.rec (fun k c => b.rec (fun l d => single (Nat.add k l) (c.mul d)) (scale k c))
    fun p => b.rec (scale · · p) fun q => many (p.mul q)

def pow (a : Sparse) (n : Nat) : Sparse :=
  a.rec (fun k c => single (Nat.mul k n) (c.pow n))
    fun _ => n.rec (single 0 (.plus 1)) fun _ lower => lower.mul a

def isZero (a : Sparse) : Bool := a.terms.rec true fun _ _ _ _ => false

def value (B : Int) : Sparse → Int
  | single k c => c.value * B ^ k
  | many p => p.value B

theorem value_terms (B) (a : Sparse) : a.terms.value B = a.value B := by
  cases a
  · exact (Terms.value_push ..).trans (Int.add_zero _)
  · rfl

theorem value_add (B) (a b : Sparse) : (a.add b).value B = a.value B + b.value B := by
  have slow : (addTerms a b).value B = a.value B + b.value B := by
    rw [addTerms, value, Terms.value_add, value_terms, value_terms]
  cases a <;> cases b <;> try exact slow
  next k c l d =>
  dsimp only [add]
  cases h : k.beq l
  · exact slow
  · simp only [value, Nat.eq_of_beq_eq_true h, Signed.value_add, Int.add_mul]

theorem value_scale (B k c p) : (scale k c p).value B = c.value * B ^ k * p.value B := by
  unfold scale; cases h : c.isZero
  · exact Terms.value_scale ..
  · simp [value, Signed.isZero_sound h]

theorem value_mul (B) (a b : Sparse) : (a.mul b).value B = a.value B * b.value B := by
  cases a <;> cases b <;> simp only [mul, value_scale] <;>
    simp only [value, Terms.value_mul, Signed.value_mul, Nat.add_eq, Int.pow_add] <;> ac_rfl

theorem value_pow (B) (a : Sparse) (n) : (a.pow n).value B = a.value B ^ n := by
  cases a with
  | single k c => simp only [pow, value, Signed.value_pow, Nat.mul_eq, Int.mul_pow, Int.pow_mul]
  | many p =>
    induction n with
    | zero => simp [pow, value, Signed.value]
    | succ n ih => rw [Int.pow_succ, ← ih]; exact value_mul B ((many p).pow n) (many p)

theorem isZero_sound {a : Sparse} (h : a.isZero = true) (B) : a.value B = 0 := by
  unfold isZero at h
  rw [← value_terms]
  generalize a.terms = p at h
  cases p
  · rfl
  · cases h

end Certgen.Algebra.Sparse
