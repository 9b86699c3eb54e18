module
public import Certgen.Semantics
/-!
# Indices as polynomials

The atoms are the indices that are not arithmetic: variables, floors and `if`s. These polynomials
have a handful of terms, so nothing is sorted: like terms are found by search.
-/
@[expose] public noncomputable section
namespace Certgen.Integers
variable {ρ : Nat → Int}

abbrev Monomial := List Index

/-- Whether `rest` accepts the monomial with one factor `atom` taken out. -/
def without (atom : Index) (m : Monomial) : (rest : Monomial → Bool) → Bool :=
  m.rec (fun _ => false) fun b tail next rest =>
    (atom.beq b).rec (next fun others => rest (b :: others)) (rest tail)

/-- Whether the monomials have the same factors. -/
def alike (m : Monomial) : Monomial → Bool :=
  m.rec (fun n => n.rec true fun _ _ _ => false) fun atom _ rest n => without atom n rest

inductive Poly
  | constant (c : Int)
  | term (c : Int) (m : Monomial) (rest : Poly)

namespace Poly

def addConstant (k : Int) (p : Poly) : Poly :=
  p.rec (fun c => constant (k.add c)) fun c m _ => term c m

def addTerm (k : Int) (n : Monomial) (p : Poly) : Poly :=
  p.rec (fun c => term k n (constant c)) fun c m rest next =>
    (alike n m).rec (term c m next) (term (k.add c) m rest)

def add (p q : Poly) : Poly := p.rec (fun c => q.addConstant c) fun c m _ => addTerm c m

def scale (k : Int) (p : Poly) : Poly :=
  p.rec (fun c => constant (k.mul c)) fun c m _ => term (k.mul c) m

def mulTerm (k : Int) (n : Monomial) (p : Poly) : Poly :=
  p.rec (fun c => term (k.mul c) n (constant (.ofNat 0))) fun c m _ => term (k.mul c) (n.append m)

def mul (p q : Poly) : Poly := p.rec (fun c => q.scale c) fun c m _ rest => (q.mulTerm c m).add rest

/-- The polynomial over `g`, with its constant rounded down. -/
def divide (g : Int) (p : Poly) : Poly :=
  p.rec (fun c => constant (c.ediv g)) fun c m _ => term (c.ediv g) m

/-- Whether `g` divides every coefficient but the constant. -/
def divisible (g : Int) (p : Poly) : Bool :=
  p.rec (fun _ => true) fun c _ _ rest => ((c.emod g).beq' (.ofNat 0)).and' rest

/-- Whether the polynomial is a constant that passes the test. -/
def isConstant (test : Int → Bool) (p : Poly) : Bool :=
  p.rec test fun c _ _ rest => (c.beq' (.ofNat 0)).and' rest

def atom (i : Index) : Poly := term (.ofNat 1) [i] (constant (.ofNat 0))

def of (i : Index) : Poly :=
  i.rec constant (fun n => atom (.var n)) (fun n => atom (.bound n)) (fun _ _ => add)
    (fun _ _ a b => (b.scale (.negSucc 0)).add a) (fun _ _ => mul) (fun _ => scale (.negSucc 0))
    (fun a c _ => atom (.floor a c)) (fun r a b yes no _ _ _ _ => atom (.ite r a b yes no))

end Poly

/-- Whether the indices are the same polynomial. -/
def samePolynomial (a b : Index) : Bool := (Poly.of (.sub a b)).isConstant (·.beq' (.ofNat 0))

def value (ρ : Nat → Int) : Monomial → Int
  | [] => 1
  | atom :: rest => atom.eval ρ [] * value ρ rest

def Poly.eval (ρ : Nat → Int) : Poly → Int
  | constant c => c
  | term c m rest => c * value ρ m + rest.eval ρ

theorem value_append (m n : Monomial) : value ρ (m.append n) = value ρ m * value ρ n := by
  induction m <;> simp_all [value, Int.mul_assoc]

theorem without_sound {atom m rest} (h : without atom m rest = true) :
    ∃ n, rest n = true ∧ value ρ m = atom.eval ρ [] * value ρ n := by
  induction m generalizing rest with
  | nil => cases h
  | cons b tail ih =>
    dsimp only [without] at h
    cases same : atom.beq b <;> rw [same] at h
    · obtain ⟨n, hn, e⟩ := ih h
      exact ⟨b :: n, hn, by simp only [value, e, Int.mul_left_comm]⟩
    · exact ⟨tail, h, by rw [Index.eq_of_beq same, value]⟩

theorem alike_sound {m n} (h : alike m n = true) : value ρ m = value ρ n := by
  induction m generalizing n with
  | nil => cases n; rfl; cases h
  | cons atom tail ih =>
    obtain ⟨k, hk, e⟩ := without_sound (ρ := ρ) h
    rw [e, value, ih hk]

namespace Poly

theorem eval_addConstant (k) (p : Poly) : (p.addConstant k).eval ρ = k + p.eval ρ := by
  induction p with
  | constant c => rfl
  | term c m rest ih => show _ + (rest.addConstant k).eval ρ = _; rw [ih, eval]; omega

theorem eval_addTerm (k n) (p : Poly) : (p.addTerm k n).eval ρ = k * value ρ n + p.eval ρ := by
  induction p with
  | constant c => rfl
  | term c m rest ih =>
    show eval ρ ((alike n m).rec (term c m (rest.addTerm k n)) (term (k + c) m rest)) = _
    cases h : alike n m <;> simp only [eval]
    · omega
    · rw [alike_sound h, Int.add_mul, Int.add_assoc]

theorem eval_add (p q : Poly) : (p.add q).eval ρ = p.eval ρ + q.eval ρ := by
  induction p with
  | constant c => exact eval_addConstant c q
  | term c m rest ih =>
    exact (eval_addTerm c m (rest.add q)).trans (by rw [ih, eval, Int.add_assoc])

theorem eval_scale (k) (p : Poly) : (p.scale k).eval ρ = k * p.eval ρ := by
  induction p with
  | constant c => rfl
  | term c m rest ih =>
    show k * c * _ + (rest.scale k).eval ρ = _
    rw [ih, eval, Int.mul_add, Int.mul_assoc]

theorem eval_mulTerm (k n) (p : Poly) : (p.mulTerm k n).eval ρ = k * value ρ n * p.eval ρ := by
  induction p with
  | constant c => show k * c * _ + 0 = _ * c; grind
  | term c m rest ih =>
    show k * c * value ρ (n.append m) + (rest.mulTerm k n).eval ρ = _
    rw [ih, eval, value_append]; grind

theorem eval_mul (p q : Poly) : (p.mul q).eval ρ = p.eval ρ * q.eval ρ := by
  induction p with
  | constant c => exact eval_scale c q
  | term c m rest ih =>
    exact (eval_add _ (rest.mul q)).trans (by rw [ih, eval_mulTerm, eval, Int.add_mul])

theorem eval_divide {g} {p : Poly} (h : p.divisible g = true) :
    (p.divide g).eval ρ = p.eval ρ / g := by
  induction p with
  | constant c => rfl
  | term c m rest ih =>
    obtain ⟨hc, hrest⟩ := and_iff.1 h
    have hc : g ∣ c := Int.dvd_of_emod_eq_zero (Int.beq'_eq .. ▸ hc)
    show c / g * _ + (rest.divide g).eval ρ = _
    rw [ih hrest, eval, Int.add_ediv_of_dvd_left (Int.dvd_mul_of_dvd_left hc),
      Int.mul_ediv_assoc' _ hc]

theorem isConstant_sound {test} {p : Poly} (h : p.isConstant test = true) :
    test (p.eval ρ) = true := by
  induction p with
  | constant c => exact h
  | term c m rest ih =>
    obtain ⟨hc, hrest⟩ := and_iff.1 h
    have hc : c = 0 := Int.beq'_eq .. ▸ hc
    simpa only [eval, hc, Int.zero_mul, Int.zero_add] using ih hrest

theorem eval_atom (i : Index) : (atom i).eval ρ = i.eval ρ [] := by simp [atom, eval, value]

theorem eval_of (i : Index) : (of i).eval ρ = i.eval ρ [] := by
  induction i with
  | int c => rfl
  | add a b ha hb => exact (eval_add (of a) (of b)).trans (by rw [ha, hb]; rfl)
  | sub a b ha hb =>
    show (((of b).scale (-1)).add (of a)).eval ρ = a.eval ρ [] - b.eval ρ []
    rw [eval_add, eval_scale, ha, hb]; omega
  | mul a b ha hb => exact (eval_mul (of a) (of b)).trans (by rw [ha, hb]; rfl)
  | neg a ha => show ((of a).scale (-1)).eval ρ = -a.eval ρ []; rw [eval_scale, ha]; omega
  | _ => exact eval_atom _

end Poly

theorem samePolynomial_sound {a b} (h : samePolynomial a b = true) : a.eval ρ [] = b.eval ρ [] := by
  have := Poly.isConstant_sound (ρ := ρ) h
  rw [Int.beq'_eq, Poly.eval_of] at this
  exact Int.eq_of_sub_eq_zero this

end Certgen.Integers
