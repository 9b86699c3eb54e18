-- sum_of_cubes: sum(k^3, k, 1, n) = (n*(n + 1)/2)^2
-- Written by certgen. The theorem is at the end, and the certificate before it is only data.
import Certgen.Theorems

set_option autoImplicit false
set_option linter.unusedVariables false
set_option maxHeartbeats 4000000
set_option maxRecDepth 100000
universe u
attribute [local instance] Lean.Grind.Semiring.natCast Lean.Grind.Ring.intCast
open Certgen (sum fac binom poch qpoch qbinom)

noncomputable def Certified.sum_of_cubes.data : Certgen.Theorem := table% "
[[\"Index.bound\", \"Term.cast\", \"Term.npow\", \"Index.int\", \"Index.var\", \"Term.sum\",
\"Term.add\", \"Term.mul\", \"Term.div\", \"Statement.mk\", \"Proof.done\", \"Index.sub\",
\"Relation.ge\", \"Condition.mk\", \"Integers.Bound.fact\", \"Relation.gt\", \"Index.add\",
\"Integers.Bound.combine\", \"Reason.contradiction\", \"Law.sum_telescope\", \"Use.mk\",
\"Term.sub\", \"Reason.identity\", \"Law.sum_ext\", \"Law.sum_zero\", \"Algebra.Definition.atom\",
\"Algebra.Poly.var\", \"Algebra.Trace.atom\", \"Algebra.Trace.number\", \"Algebra.Trace.add\",
\"Algebra.Poly.num\", \"Algebra.Poly.add\", \"Algebra.Definition.factor\",
\"Algebra.Fraction.whole\", \"Algebra.Test.mk\", \"Algebra.Trace.restate\", \"Algebra.Trace.npow\",
\"Algebra.Trace.sub\", \"Algebra.Trace.mul\", \"Algebra.Trace.div\", \"Algebra.Trace.rewrite\",
\"Algebra.Hint.mk\", \"Rule.algebra\", \"Proof.step\", \"Certificate.mk\", \"Theorem.mk\"], [[0,0],
[1,0], [2,1,3], [3,1], [4,0], [5,2,3,4], [1,4], [1,3], [6,6,7], [7,6,8], [3,2], [1,10], [8,9,11],
[2,12,2], [9,1,[],[],[],5,13,[]], [10], [2,1,2], [11,0,3], [1,17], [2,18,2], [7,16,19], [3,4],
[1,21], [8,20,22], [12], [3,0], [13,24,4,25], [14,26], [15], [16,4,3], [13,28,3,29], [14,30],
[17,1,27,1,31], [18,32], [19,2,3,4,23], [20,34,[33]], [16,0,3], [1,36], [2,37,2], [11,36,3], [1,39],
[2,40,2], [7,38,41], [8,42,22], [21,43,23], [21,2,44], [1,25], [22], [23,45,3,4,46,3,4,1],
[20,48,[47,47]], [24,3,4], [20,50,[]], [25,6], [26,0], [27,0], [28], [29,54,55], [30,1], [31,53,57],
[32,58], [26,2], [33,60], [34,true,[],[]], [35,56,61,62], [36,63], [37,56,55], [33,53],
[35,65,66,62], [36,67], [38,64,68], [39,69,55], [36,55], [37,55,55], [30,0], [33,73], [35,72,74,62],
[36,75], [38,71,76], [39,77,55], [37,70,78], [40,2,55], [40,1,80], [29,79,81], [40,0,82],
[38,54,63], [39,84,55], [36,85], [37,83,86], [37,87,55], [34,false,[],[]], [35,88,74,89],
[41,[52,59],[],90], [42,[35,49,51],46,[],91], [4,1], [1,93], [25,94], [36,54], [36,56], [36,65],
[38,97,98], [39,99,55], [37,54,55], [36,101], [38,96,102], [39,103,55], [37,100,104], [37,96,105],
[37,106,55], [35,107,74,62], [41,[95],[],108], [42,[],46,[],109], [43,110,15,15], [43,92,111,15],
[44,[],[112],[]], [45,14,[],113,[]]], 114]"

theorem Certified.sum_of_cubes.accepted : Certified.sum_of_cubes.data.check = true := by_kernel%

theorem Certified.sum_of_cubes
    {K : Type u} [Lean.Grind.Field K] [Lean.Grind.IsCharP K 0] (n : Nat) :
    sum (fun k => (k : K) ^ (3 : Nat)) 1 n
    = ((n : K) * ((n : K) + 1) / 2) ^ (2 : Nat) :=
  Certgen.certified (K := K) _ Certified.sum_of_cubes.accepted .none
    [n] []
