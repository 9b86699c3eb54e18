-- cassini: fibonacci(n - 1)*fibonacci(n + 1) - fibonacci(n)^2 = (-1)^n where fibonacci(0) = 0; fibonacci(1) = 1; fibonacci(n + 2) = fibonacci(n + 1) + fibonacci(n); fibonacci(n) = fibonacci(n + 2) - fibonacci(n + 1) for n < 0
-- Written by certgen. The theorem is at the end, and the certificate before it is only data.
import Certgen.Theorems

set_option autoImplicit false
set_option linter.unusedVariables false
set_option maxHeartbeats 4000000
set_option maxRecDepth 100000
universe u
attribute [local instance] Lean.Grind.Semiring.natCast Lean.Grind.Ring.intCast
open Certgen (sum fac binom poch qpoch qbinom)

noncomputable def Certified.cassini.data : Certgen.Theorem := table% "
[[\"Index.var\", \"Index.int\", \"Index.sub\", \"Term.call\", \"Index.add\", \"Term.mul\",
\"Term.npow\", \"Term.sub\", \"Term.cast\", \"Term.neg\", \"Term.pow\", \"Statement.mk\",
\"Proof.done\", \"Reason.identity\", \"Law.same_call\", \"Use.mk\", \"Law.shown\",
\"Law.pow_literal\", \"Algebra.Trace.number\", \"Algebra.Trace.rewrite\", \"Algebra.Trace.sub\",
\"Algebra.Trace.mul\", \"Algebra.Trace.npow\", \"Algebra.Trace.neg\", \"Algebra.Poly.num\",
\"Algebra.Fraction.whole\", \"Algebra.Test.mk\", \"Algebra.Trace.restate\", \"Algebra.Hint.mk\",
\"Rule.algebra\", \"Clause.first\", \"Relation.ge\", \"Condition.mk\", \"Integers.Bound.fact\",
\"Reason.contradiction\", \"Rule.unfold\", \"Proof.step\", \"Clause.back\", \"Aim.equal\",
\"Goal.mk\", \"Lemma.mk\", \"Algebra.Trace.add\", \"Term.add\", \"Rule.split\", \"Relation.gt\",
\"Relation.lt\", \"Integers.Bound.combine\", \"Reason.between\", \"Rule.substitute\",
\"Rule.lemma\", \"Rule.combine\", \"Law.pow_add\", \"Law.pow_neg\", \"Algebra.Definition.atom\",
\"Algebra.Poly.var\", \"Algebra.Trace.atom\", \"Algebra.Definition.sign\", \"Algebra.Poly.add\",
\"Algebra.Poly.mul\", \"Algebra.Poly.pow\", \"Algebra.Definition.factor\", \"Algebra.Trace.div\",
\"Clause.step\", \"Reason.known\", \"Relation.eq\", \"Integers.Equality.fact\",
\"Integers.Bound.equality\", \"Rule.form\", \"Rule.induction\", \"Integers.Equality.trivial\",
\"Integers.Equality.combine\", \"Law.congruence\", \"Recursion.mk\", \"Certificate.mk\",
\"Theorem.mk\"], [[0,0], [1,1], [2,0,1], [3,0,2,[],[]], [4,0,1], [3,0,4,[],[]], [5,3,5],
[3,0,0,[],[]], [6,7,2], [7,6,8], [8,1], [9,10], [10,11,0], [11,1,[],[],[],9,12,[]], [12], [1,0],
[2,15,1], [1,-1], [13], [14,0,16,17,[],[]], [15,19,[18]], [3,0,17,[],[]], [1,2], [4,17,22],
[3,0,23,[],[]], [4,17,1], [3,0,25,[],[]], [7,24,26], [16,21,27], [15,28,[]], [14,0,23,1,[],[]],
[15,30,[18]], [3,0,1,[],[]], [16,32,10], [15,33,[]], [14,0,25,15,[],[]], [15,35,[18]],
[3,0,15,[],[]], [8,15], [16,37,38], [15,39,[]], [4,15,1], [14,0,41,1,[],[]], [15,42,[18]],
[17,11,15,15], [15,44,[18]], [18], [19,3,46], [19,2,47], [19,5,46], [19,4,49], [20,48,50],
[19,1,51], [19,0,52], [19,6,47], [21,53,54], [22,49], [20,55,56], [23,46], [22,58], [19,7,59],
[20,57,60], [20,61,46], [24,0], [25,63], [26,true,[],[]], [27,62,64,65], [28,[],[],66],
[29,[20,29,31,34,36,40,43,45],38,[],67], [30,0], [31], [32,70,15,22], [33,71], [34,72],
[35,69,[18,73]], [36,74,14,14], [30,1], [32,70,1,22], [33,77], [34,78], [35,76,[18,79]],
[36,80,14,75], [37], [32,70,17,15], [33,83], [34,84], [35,82,[85]], [36,86,14,81], [36,68,87,14],
[38,38], [3,0,16,[],[]], [3,0,41,[],[]], [5,90,91], [6,37,2], [7,92,93], [10,11,15], [7,94,95],
[39,[],96,89], [40,97,15,88,false], [2,1,1], [14,0,99,15,[],[]], [15,100,[18]], [8,17],
[17,102,1,1], [15,103,[18]], [19,0,46], [19,2,46], [19,1,106], [21,105,107], [22,105], [21,46,109],
[41,108,110], [22,46], [19,3,112], [21,46,113], [41,111,114], [22,107], [41,115,116], [20,117,46],
[27,118,64,65], [28,[],[],119], [29,[34,101,40,104],38,[],120], [36,121,81,14], [3,0,99,[],[]],
[5,32,123], [6,32,2], [5,102,125], [42,124,126], [10,102,1], [5,102,128], [42,127,129], [6,123,2],
[42,130,131], [39,[],132,89], [40,133,15,122,false], [2,0,22], [32,70,135,15], [43,136], [44],
[32,138,0,1], [33,139], [45], [32,141,135,15], [33,142], [46,1,140,1,143], [34,144], [32,70,2,15],
[33,146], [32,141,0,1], [33,148], [46,1,147,1,149], [34,150], [47,145,151], [48,0,1,152],
[49,0,[],[],[]], [36,154,14,14], [36,153,155,14], [2,2,1], [3,0,157,[],[]], [5,3,158], [6,3,2],
[5,102,160], [42,159,161], [10,102,2], [5,102,163], [42,162,164], [6,158,2], [42,165,166],
[50,10,[[10,167]]], [14,0,157,135,[],[]], [15,169,[18]], [51,102,2,0,17], [15,171,[18]],
[52,102,17,1], [15,173,[18]], [4,135,1], [3,0,175,[],[]], [3,0,135,[],[]], [42,176,177], [16,7,178],
[15,179,[]], [14,0,175,2,[],[]], [15,181,[18]], [53,3], [54,0], [55,0], [19,5,185], [53,177],
[54,2], [55,2], [41,186,189], [19,4,190], [21,191,185], [22,191], [21,46,193], [41,192,194], [56,0],
[54,4], [55,4], [21,46,198], [41,195,199], [22,185], [41,200,201], [57,188,184], [58,203,188],
[24,-1], [59,184,2], [58,205,206], [57,204,207], [57,197,208], [60,209], [54,6], [58,205,211],
[25,212], [27,202,213,65], [21,46,214], [19,0,189], [21,185,216], [21,46,201], [41,217,218],
[61,46,113], [19,2,220], [21,198,221], [19,1,222], [21,46,223], [41,219,224], [22,216],
[41,225,226], [25,211], [27,227,228,65], [21,46,229], [41,215,230], [20,231,46], [26,false,[],[]],
[27,232,64,233], [28,[183,187,196,210],[],234], [29,[170,172,174,104,180,182],38,[],235], [62,135],
[63], [35,237,[18,238]], [36,239,14,14], [64], [32,241,17,15], [65,242], [66,243], [34,244],
[67,0,245], [36,246,14,240], [36,236,247,14], [33,136], [32,141,157,15], [33,250], [46,1,249,1,251],
[34,252], [32,70,157,2], [33,254], [34,255], [68,[[0,2]],[253],253,256,[]], [36,257,14,248],
[32,241,1,15], [65,259], [69], [70,17,260,15,261], [66,262], [34,263], [67,0,264], [36,265,14,258],
[36,168,266,156], [36,137,267,14], [5,7,3], [5,102,8], [42,269,270], [10,102,0], [5,102,272],
[42,271,273], [42,274,160], [39,[146],275,89], [40,276,2,268,false], [43,146], [32,138,0,15],
[33,279], [32,141,2,15], [33,281], [46,1,280,1,282], [34,283], [47,284,238], [48,0,15,285],
[49,2,[],[],[]], [36,287,14,14], [36,286,288,14], [71,12,272], [15,290,[]], [4,2,1],
[3,0,292,[],[]], [42,293,3], [16,5,294], [15,295,[]], [14,0,292,0,[],[]], [15,297,[18]], [53,7],
[19,2,189], [41,300,185], [19,1,301], [21,185,302], [22,189], [20,303,304], [19,0,198],
[20,305,306], [21,189,185], [21,46,304], [41,308,309], [41,310,199], [41,311,201], [20,307,312],
[27,313,64,65], [28,[183,299,196],[],314], [29,[291,296,298],275,[],315], [49,0,[[0,0]],[238],[]],
[36,317,14,14], [62,2], [35,319,[18,238]], [36,320,14,318], [20,58,46], [27,322,64,65],
[28,[],[],323], [29,[],102,[],324], [36,325,14,321], [36,316,326,289], [36,278,327,14], [42,5,7],
[4,0,22], [3,0,330,[],[]], [7,331,5], [72,[38,10],329,332,1,[]], [73,[98,134,277],[328],[333]],
[74,13,[],334,[[]]]], 335]"

theorem Certified.cassini.accepted : Certified.cassini.data.check = true := by_kernel%

namespace Certified.cassini

def fibonacci {K : Type u} [Lean.Grind.Field K] : Int → K
  | 0 => 0
  | 1 => 1
  | (n + 2 : Nat) => fibonacci (n + 1) + fibonacci n
  | n@h₀:(.negSucc _) => fibonacci (n + 2) - fibonacci (n + 1)
termination_by m₀ => Certgen.distance 2 m₀
decreasing_by
  all_goals exact Certgen.distance_lt (by dsimp only [namedPattern, Int.ofNat_eq_natCast]; omega)

/-- The checker knows the sequences only by their equations. -/
noncomputable def solutions : Certgen.Solutions.{u} Certified.cassini.data.certificate.recursions where
  functions _ _ := [
    fun m₀ is₀ vs₀ => fibonacci m₀]
  equations _ _ := ⟨
    fun _ _ => ⟨⟨fun _ => fibonacci.eq_def .., fun _ => fibonacci.eq_def ..⟩, fibonacci.eq_def .., fibonacci.eq_def ..⟩,
    trivial⟩

end Certified.cassini

namespace Certified.cassini
theorem _root_.Certified.cassini
    {K : Type u} [Lean.Grind.Field K] [Lean.Grind.IsCharP K 0] (n : Nat) :
    fibonacci (n - 1) * fibonacci (n + 1) - fibonacci n ^ (2 : Nat)
    = (-1 : K) ^ (n : Int) :=
  Certgen.certified (K := K) _ Certified.cassini.accepted solutions
    [n] []
end Certified.cassini
