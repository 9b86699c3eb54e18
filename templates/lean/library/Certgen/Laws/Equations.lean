module
public import Certgen.Goals
public import Certgen.Laws.Factorials
/-!
# The table of laws: every equation about an atom or a sum that a proof may use

The names, arguments, conditions and premises are those of certgen's kernel. A function `f` or `g`
is the body of a sum, and `j` is a variable that the goal does not mention.
-/
@[expose] public noncomputable section
namespace Certgen

inductive Law
  /-- Its premise is the equation itself. The laws of calls are this, with the rule `unfold`. -/
  | shown (x y : Term)
  | congruence (x y : Term)
  /-- Congruence for calls, whose arguments are given in pairs. -/
  | same_call (f : Nat) (m n : Index) (indices : List (Index × Index)) (values : List (Term × Term))
  | if_true (c : Condition) (x y : Term)
  | if_false (c : Condition) (x y : Term)
  | fac_negative (a : Index)
  | fac_literal (a c : Index)
  | fac_step (a b : Index)
  | binom_negative (x : Term) (m : Index)
  | binom_fac (x : Term) (m a b c : Index)
  | binom_poch (x : Term) (m : Index)
  | poch_zero (x : Term) (m : Index)
  | poch_succ (x : Term) (m b : Index)
  | poch_step (x : Term) (a b : Index)
  | poch_fac (x : Term) (m a : Index)
  | poch_split (x : Term) (m : Index) (y : Term) (a : Index) (j : Nat)
  | poch_reflect (x : Term) (m : Index)
  | pow_literal (z : Term) (e c : Index)
  | pow_succ (z : Term) (e b : Index)
  | pow_add (z : Term) (e a b : Index)
  | pow_neg (z : Term) (e a : Index)
  | pow_times (z : Term) (e a c : Index)
  | pow_mul (z : Term) (e : Index) (x y : Term)
  | pow_pow (z : Term) (e : Index) (x : Term) (a : Index)
  | one_pow (z : Term) (e : Index)
  | zero_pow (z : Term) (e : Index)
  | qfac_negative (q : Term) (a : Index)
  | qfac_step (q : Term) (a b : Index) (j : Nat)
  | qbinom_fac (n m : Index) (q : Term) (j : Nat)
  | qbinom_poch (n m : Index) (q : Term)
  | qpoch_zero (x q : Term) (m : Index)
  | qpoch_succ (x q : Term) (m b : Index)
  | qpoch_step (x q : Term) (a b : Index)
  | qpoch_fac (x q : Term) (m a : Index) (j : Nat)
  | qpoch_split (x q : Term) (m : Index) (y : Term) (a : Index) (j : Nat)
  | qpoch_reflect (x q : Term) (m : Index)
  | sum_empty (f : Term) (lo hi : Index)
  | sum_first (f : Term) (lo hi after : Index)
  | sum_last (f : Term) (lo hi before : Index)
  | sum_split (f : Term) (lo hi stop start : Index)
  | sum_ext (f : Term) (lo hi : Index) (g : Term) (low high : Index) (j : Nat)
  | sum_zero (lo hi : Index)
  | sum_add (f g : Term) (lo hi : Index)
  | sum_scale (c f : Term) (lo hi : Index)
  | sum_telescope (f : Term) (lo hi : Index) (g : Term)
  | sum_blocks (f : Term) (lo hi c a b : Index)

namespace Law

def provided (test : Bool) (e : Equation) : Option Equation := test.rec none (some e)

def withLiteral (c : Index) (make : Nat → Equation) : Option Equation :=
  match c with
  | .int (.ofNat n) => some (make n)
  | _ => none

/-- The same atom with equal arguments. Arguments that are identical need no proof. -/
def sameAtom (facts : List Condition) (x y : Term) : Option Equation :=
  let i (a b : Index) (rest : List Condition) : List Condition :=
    (a.beq b).rec (⟨.eq, a, b⟩ :: rest) rest
  let v (s t : Term) (rest : List Goal) : List Goal :=
    (s.beq t).rec (⟨facts, s, .equal t⟩ :: rest) rest
  match x, y with
  | .cast a, .cast b | .fac a, .fac b => some ⟨x, y, i a b [], []⟩
  | .pow s a, .pow t b | .binom s a, .binom t b | .poch s a, .poch t b =>
    some ⟨x, y, i a b [], v s t []⟩
  | .qpoch s p a, .qpoch t q b => some ⟨x, y, i a b [], v s t (v p q [])⟩
  | .qbinom m a p, .qbinom n b q => some ⟨x, y, i m n (i a b []), v p q []⟩
  | _, _ => none

/-- The body of a sum, made fit to stand under another sum. -/
def isolate (body : Term) : Term :=
  body.map (fun d => .map .var fun n => (n.ble d).rec (.int 0) (.bound n)) 0

section Notation
local infixl:65 " +ᵢ " => Index.add
local infixl:65 " -ᵢ " => Index.sub
local infixl:70 " *ᵢ " => Index.mul
local infixl:65 " +ᵥ " => Term.add
local infixl:65 " -ᵥ " => Term.sub
local infixl:70 " *ᵥ " => Term.mul
local infixl:70 " /ᵥ " => Term.div
local infix:50 " =ᵢ " => Condition.mk Relation.eq
local infix:50 " ≠ᵢ " => Condition.mk Relation.ne
local infix:50 " <ᵢ " => Condition.mk Relation.lt
local infix:50 " ≤ᵢ " => Condition.mk Relation.le
local infix:50 " ≥ᵢ " => Condition.mk Relation.ge
local notation "𝟎ᵢ" => Index.int 0
local notation "𝟏ᵢ" => Index.int 1
local notation "𝟎ᵥ" => Term.cast 𝟎ᵢ
local notation "𝟏ᵥ" => Term.cast 𝟏ᵢ

def equation (facts : List Condition) (law : Law) : Option Equation :=
  let equal (x y : Term) : Goal := ⟨facts, x, .equal y⟩
  let nonzero (x : Term) : Goal := ⟨facts, x, .nonzero⟩
  let fresh (j : Nat) (t : Term) := provided ((factsAvoid j facts).and' (t.avoids j))
  match law with
  | shown x y => some ⟨x, y, [], [equal x y]⟩
  | congruence x y => sameAtom facts x y
  | same_call f m n is vs =>
    some ⟨.call f m (is.map (·.1)) (vs.map (·.1)), .call f n (is.map (·.2)) (vs.map (·.2)),
      (m =ᵢ n) :: is.map fun i => i.1 =ᵢ i.2, vs.map fun v => equal v.1 v.2⟩
  | if_true c x y => some ⟨.ite c x y, x, [c], []⟩
  | if_false c x y => some ⟨.ite c x y, y, [c.not], []⟩
  | fac_negative a => some ⟨.fac a, 𝟎ᵥ, [a <ᵢ 𝟎ᵢ], []⟩
  | fac_literal a c => withLiteral c fun n => ⟨.fac a, .cast (.int (natFactorial n)), [a =ᵢ c], []⟩
  | fac_step a b => some ⟨.fac a, .fac b /ᵥ .cast b, [b =ᵢ a +ᵢ 𝟏ᵢ], []⟩
  | binom_negative x m => some ⟨.binom x m, 𝟎ᵥ, [m <ᵢ 𝟎ᵢ], []⟩
  | binom_fac x m a b c => some ⟨.binom x m, .fac a /ᵥ (.fac b *ᵥ .fac c),
      [a ≥ᵢ 𝟎ᵢ, b =ᵢ m, c =ᵢ a -ᵢ m], [equal x (.cast a)]⟩
  | binom_poch x m => some ⟨.binom x m, .poch (x -ᵥ .cast m +ᵥ 𝟏ᵥ) m /ᵥ .fac m, [], []⟩
  | poch_zero x m => some ⟨.poch x m, 𝟏ᵥ, [m =ᵢ 𝟎ᵢ], []⟩
  | poch_succ x m b =>
    some ⟨.poch x m, .poch x b *ᵥ (x +ᵥ .cast b), [m =ᵢ b +ᵢ 𝟏ᵢ, b ≥ᵢ 𝟎ᵢ], []⟩
  | poch_step x a b =>
    some ⟨.poch x a, .poch x b /ᵥ (x +ᵥ .cast a), [b =ᵢ a +ᵢ 𝟏ᵢ], [nonzero (x +ᵥ .cast a)]⟩
  | poch_fac x m a =>
    some ⟨.poch x m, .fac (a +ᵢ m -ᵢ 𝟏ᵢ) /ᵥ .fac (a -ᵢ 𝟏ᵢ), [a ≥ᵢ 𝟏ᵢ], [equal x (.cast a)]⟩
  | poch_split x m y a j => fresh j y ⟨.poch x m, .poch y (a +ᵢ m) /ᵥ .poch y a, [],
      [equal x (y +ᵥ .cast a), .notInteger facts j y]⟩
  | poch_reflect x m =>
    some ⟨.poch x m, .pow (.cast (.int (-1))) m /ᵥ .poch (𝟏ᵥ -ᵥ x) m.neg, [], []⟩
  | pow_literal z e c => withLiteral c fun n => ⟨.pow z e, .npow z n, [e =ᵢ c], []⟩
  | pow_succ z e b => some ⟨.pow z e, .pow z b *ᵥ z, [e =ᵢ b +ᵢ 𝟏ᵢ, b ≥ᵢ 𝟎ᵢ], []⟩
  | pow_add z e a b => some ⟨.pow z e, .pow z a *ᵥ .pow z b, [e =ᵢ a +ᵢ b], [nonzero z]⟩
  | pow_neg z e a => some ⟨.pow z e, 𝟏ᵥ /ᵥ .pow z a, [e =ᵢ a.neg], []⟩
  | pow_times z e a c => withLiteral c fun n => ⟨.pow z e, .npow (.pow z a) n, [e =ᵢ c *ᵢ a], []⟩
  | pow_mul z e x y => some ⟨.pow z e, .pow x e *ᵥ .pow y e, [], [equal z (x *ᵥ y)]⟩
  | pow_pow z e x a => some ⟨.pow z e, .pow x (a *ᵢ e), [], [equal z (.pow x a)]⟩
  | one_pow z e => some ⟨.pow z e, 𝟏ᵥ, [], [equal z 𝟏ᵥ]⟩
  | zero_pow z e => some ⟨.pow z e, 𝟎ᵥ, [e ≠ᵢ 𝟎ᵢ], [equal z 𝟎ᵥ]⟩
  | qfac_negative q a => some ⟨.qpoch q q a, 𝟎ᵥ, [a <ᵢ 𝟎ᵢ], [nonzero q]⟩
  | qfac_step q a b j => fresh j q ⟨.qpoch q q a, .qpoch q q b /ᵥ (𝟏ᵥ -ᵥ .pow q b),
      [b =ᵢ a +ᵢ 𝟏ᵢ], [nonzero q, .notRootOfUnity facts j q]⟩
  | qbinom_fac n m q j => fresh j q ⟨.qbinom n m q,
      .qpoch q q n /ᵥ (.qpoch q q m *ᵥ .qpoch q q (n -ᵢ m)),
      [n ≥ᵢ 𝟎ᵢ], [nonzero q, .notRootOfUnity facts j q]⟩
  | qbinom_poch n m q =>
    some ⟨.qbinom n m q, .qpoch (.pow q (n -ᵢ m +ᵢ 𝟏ᵢ)) q m /ᵥ .qpoch q q m, [], []⟩
  | qpoch_zero x q m => some ⟨.qpoch x q m, 𝟏ᵥ, [m =ᵢ 𝟎ᵢ], []⟩
  | qpoch_succ x q m b =>
    some ⟨.qpoch x q m, .qpoch x q b *ᵥ (𝟏ᵥ -ᵥ x *ᵥ .pow q b), [m =ᵢ b +ᵢ 𝟏ᵢ, b ≥ᵢ 𝟎ᵢ], []⟩
  | qpoch_step x q a b => some ⟨.qpoch x q a, .qpoch x q b /ᵥ (𝟏ᵥ -ᵥ x *ᵥ .pow q a),
      [b =ᵢ a +ᵢ 𝟏ᵢ], [nonzero (𝟏ᵥ -ᵥ x *ᵥ .pow q a)]⟩
  | qpoch_fac x q m a j => fresh j q ⟨.qpoch x q m,
      .qpoch q q (a +ᵢ m -ᵢ 𝟏ᵢ) /ᵥ .qpoch q q (a -ᵢ 𝟏ᵢ),
      [a ≥ᵢ 𝟏ᵢ], [equal x (.pow q a), nonzero q, .notRootOfUnity facts j q]⟩
  | qpoch_split x q m y a j => fresh j (y *ᵥ q) ⟨.qpoch x q m,
      .qpoch y q (a +ᵢ m) /ᵥ .qpoch y q a, [],
      [equal x (y *ᵥ .pow q a), nonzero q, .notPower facts j y q]⟩
  | qpoch_reflect x q m => some ⟨.qpoch x q m,
      .pow x.neg m *ᵥ .pow q (.floor (m *ᵢ (m -ᵢ 𝟏ᵢ)) 2) /ᵥ .qpoch (q /ᵥ x) q m.neg, [],
      [nonzero x, nonzero q]⟩
  | sum_empty f lo hi => some ⟨.sum f lo hi, 𝟎ᵥ, [hi <ᵢ lo], []⟩
  | sum_first f lo hi after =>
    some ⟨.sum f lo hi, f.apply lo +ᵥ .sum f after hi, [lo ≤ᵢ hi, after =ᵢ lo +ᵢ 𝟏ᵢ], []⟩
  | sum_last f lo hi before =>
    some ⟨.sum f lo hi, .sum f lo before +ᵥ f.apply hi, [lo ≤ᵢ hi, hi =ᵢ before +ᵢ 𝟏ᵢ], []⟩
  | sum_split f lo hi stop start => some ⟨.sum f lo hi, .sum f lo stop +ᵥ .sum f start hi,
      [lo ≤ᵢ start, stop ≤ᵢ hi, start =ᵢ stop +ᵢ 𝟏ᵢ], []⟩
  | sum_ext f lo hi g low high j =>
    provided ((factsAvoid j ((low ≤ᵢ high) :: facts)).and' ((f.avoids j).and' (g.avoids j)))
      ⟨.sum f lo hi, .sum g low high, [lo =ᵢ low, hi =ᵢ high],
        [⟨(.var j ≤ᵢ high) :: (low ≤ᵢ .var j) :: facts, f.apply (.var j), .equal (g.apply (.var j))⟩]⟩
  | sum_zero lo hi => some ⟨.sum 𝟎ᵥ lo hi, 𝟎ᵥ, [], []⟩
  | sum_add f g lo hi => some ⟨.sum (f +ᵥ g) lo hi, .sum f lo hi +ᵥ .sum g lo hi, [], []⟩
  | sum_scale c f lo hi => provided c.closed ⟨.sum (c *ᵥ f) lo hi, c *ᵥ .sum f lo hi, [], []⟩
  | sum_telescope f lo hi g => some ⟨.sum f lo hi,
      g.apply (hi +ᵢ 𝟏ᵢ) -ᵥ g.apply lo +ᵥ .sum (f -ᵥ (g.apply (.bound 0 +ᵢ 𝟏ᵢ) -ᵥ g)) lo hi,
      [lo ≤ᵢ hi +ᵢ 𝟏ᵢ], []⟩
  | sum_blocks f lo hi c a b =>
    let size := c.lift 1
    some ⟨.sum f lo hi,
      .sum (.sum (isolate f) (size *ᵢ .bound 0) (size *ᵢ .bound 0 +ᵢ size -ᵢ 𝟏ᵢ)) a b,
      [c ≥ᵢ 𝟏ᵢ, lo =ᵢ c *ᵢ a, hi =ᵢ c *ᵢ b +ᵢ c -ᵢ 𝟏ᵢ], []⟩

end Notation
end Law
end Certgen
