-- late_root: sum((k^2 - 9*k + 4)*binomial(n, k), k, 0, n) = 2^(n - 2)*(n - 1)*(n - 16)
-- Written by certgen from the identity's certificate. The theorem is at the end of the file.
import Certgen

set_option autoImplicit false
set_option maxHeartbeats 4000000
set_option maxRecDepth 20000
set_option linter.all false

namespace Certgen.Proofs.late_root

noncomputable def term_1 (n : ℤ) (j_1 : ℤ) : ℝ :=
  (real j_1 ^ (2 : ℕ) - real 9 * real j_1 + real 4) * binom (real n) j_1

noncomputable def term_2 (n : ℤ) (j_1 : ℤ) : ℝ :=
  ((real j_1 + real (-9)) * real j_1 + real 4) / (fac j_1 * fac (n - j_1))

noncomputable def term_3 (j_1 : ℤ) : ℝ :=
  fac j_1 * sum (fun (j_2 : ℤ) => ((real j_2 + real (-9)) * real j_2 + real 4) / (fac j_2 * fac (j_1 - j_2))) 0 j_1 + real (-1) * real (j_1 - 1) * real (j_1 - 16) * power (real 2) j_1 / real 4

noncomputable def term_4 (j_1 : ℤ) : ℝ :=
  ((real j_1 + real (-9)) * real j_1 + real 4) / (fac j_1 * fac (17 - j_1))

noncomputable def term_5 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * real (n - 17) * real (n - 2) * fac n * (((real j_1 + real (-9)) * real j_1 + real 4) / (fac j_1 * fac (n - j_1))) + real 2 * real (n - 1) * real (n - 16) * fac n / real n * (((real j_1 + real (-9)) * real j_1 + real 4) / (fac j_1 * fac (n - j_1 - 1)))

noncomputable def term_6 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real j_1 * ((((real j_1 + real (-11)) * real j_1 + real 14) * real n + ((real (-17) * real j_1 + real 179) * real j_1 + real (-222))) * real n + ((real 16 * real j_1 + real (-160)) * real j_1 + real 136)) * fac (n - 1) / (fac j_1 * fac (n - j_1))

noncomputable def term_7 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * real (n - 17) * real (n - 2) * fac n * (((real j_1 + real (-9)) * real j_1 + real 4) / (fac j_1 * fac (n - j_1))) + real 2 * real (n - 1) * real (n - 16) * fac n / real n * (((real j_1 + real (-9)) * real j_1 + real 4) / (fac j_1 * fac (n - j_1 - 1))) - (real (j_1 + 1) * ((((real (j_1 + 1) + real (-11)) * real (j_1 + 1) + real 14) * real n + ((real (-17) * real (j_1 + 1) + real 179) * real (j_1 + 1) + real (-222))) * real n + ((real 16 * real (j_1 + 1) + real (-160)) * real (j_1 + 1) + real 136)) * fac (n - 1) / (fac (j_1 + 1) * fac (n - (j_1 + 1))) - real j_1 * ((((real j_1 + real (-11)) * real j_1 + real 14) * real n + ((real (-17) * real j_1 + real 179) * real j_1 + real (-222))) * real n + ((real 16 * real j_1 + real (-160)) * real j_1 + real 136)) * fac (n - 1) / (fac j_1 * fac (n - j_1)))

noncomputable def term_8 (n : ℤ) (j_1 : ℤ) : ℝ :=
  ((real j_1 + real (-9)) * real j_1 + real 4) / (fac j_1 * fac (n - j_1 - 1))

noncomputable def term_9 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * real (n - 17) * real (n - 2) * fac n * (((real j_1 + real (-9)) * real j_1 + real 4) / (fac j_1 * fac (n - j_1)))

noncomputable def term_10 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real 2 * real (n - 1) * real (n - 16) * fac n / real n * (((real j_1 + real (-9)) * real j_1 + real 4) / (fac j_1 * fac (n - j_1 - 1)))

noncomputable def term_11 (n : ℤ) (j_1 : ℤ) : ℝ :=
  ((real j_1 + real (-9)) * real j_1 + real 4) / (fac j_1 * fac (n - 1 - j_1))

noncomputable def term_12 (j_1 : ℤ) : ℝ :=
  ((real j_1 + real (-9)) * real j_1 + real 4) / (fac j_1 * fac (2 - j_1))

noncomputable def term_13 (j_1 : ℤ) : ℝ :=
  ((real j_1 + real (-9)) * real j_1 + real 4) / (fac j_1 * fac (1 - j_1))

noncomputable def term_14 (j_1 : ℤ) : ℝ :=
  ((real j_1 + real (-9)) * real j_1 + real 4) / (fac j_1 * fac (0 - j_1))

noncomputable def term_15 (n : ℤ) (j_1 : ℤ) : ℝ :=
  fac n * (((real j_1 + real (-9)) * real j_1 + real 4) / (fac j_1 * fac (n - j_1)))

theorem algebra_1
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 a_15 a_16 a_17 a_18 a_19 a_20 a_21 a_22 a_23 a_24 a_25 a_26 a_27 a_28 a_29 a_30 a_31 a_32 a_33 a_34 a_35 a_36 a_37 a_38 a_39 a_40 a_41 a_42 a_43 a_44 a_45 a_46 a_47 a_48 a_49 a_50 a_51 a_52 a_53 a_54 a_55 a_56 : ℝ)
    (e_1 : a_1 = real 355687428096000)
    (e_2 : a_2 = ((real 0 + real (-9)) * real 0 + real 4) / (a_4 * a_5) + a_6)
    (e_3 : a_4 = real 1) (e_4 : a_5 = real 355687428096000)
    (e_5 : a_6 = ((real 1 + real (-9)) * real 1 + real 4) / (a_7 * a_8) + a_9)
    (e_6 : a_7 = real 1) (e_7 : a_8 = real 20922789888000)
    (e_8 : a_9 = ((real 2 + real (-9)) * real 2 + real 4) / (a_10 * a_11) + a_12)
    (e_9 : a_10 = real 2) (e_10 : a_11 = real 1307674368000)
    (e_11 : a_12 = ((real 3 + real (-9)) * real 3 + real 4) / (a_13 * a_14) + a_15)
    (e_12 : a_13 = real 6) (e_13 : a_14 = real 87178291200)
    (e_14 : a_15 = ((real 4 + real (-9)) * real 4 + real 4) / (a_16 * a_17) + a_18)
    (e_15 : a_16 = real 24) (e_16 : a_17 = real 6227020800)
    (e_17 : a_18 = ((real 5 + real (-9)) * real 5 + real 4) / (a_19 * a_20) + a_21)
    (e_18 : a_19 = real 120) (e_19 : a_20 = real 479001600)
    (e_20 : a_21 = ((real 6 + real (-9)) * real 6 + real 4) / (a_22 * a_23) + a_24)
    (e_21 : a_22 = real 720) (e_22 : a_23 = real 39916800)
    (e_23 : a_24 = ((real 7 + real (-9)) * real 7 + real 4) / (a_25 * a_26) + a_27)
    (e_24 : a_25 = real 5040) (e_25 : a_26 = real 3628800)
    (e_26 : a_27 = ((real 8 + real (-9)) * real 8 + real 4) / (a_28 * a_29) + a_30)
    (e_27 : a_28 = real 40320) (e_28 : a_29 = real 362880)
    (e_29 : a_30 = ((real 9 + real (-9)) * real 9 + real 4) / (a_31 * a_32) + a_33)
    (e_30 : a_31 = real 362880) (e_31 : a_32 = real 40320)
    (e_32 : a_33 = ((real 10 + real (-9)) * real 10 + real 4) / (a_34 * a_35) + a_36)
    (e_33 : a_34 = real 3628800) (e_34 : a_35 = real 5040)
    (e_35 : a_36 = ((real 11 + real (-9)) * real 11 + real 4) / (a_37 * a_38) + a_39)
    (e_36 : a_37 = real 39916800) (e_37 : a_38 = real 720)
    (e_38 : a_39 = ((real 12 + real (-9)) * real 12 + real 4) / (a_40 * a_41) + a_42)
    (e_39 : a_40 = real 479001600) (e_40 : a_41 = real 120)
    (e_41 : a_42 = ((real 13 + real (-9)) * real 13 + real 4) / (a_43 * a_44) + a_45)
    (e_42 : a_43 = real 6227020800) (e_43 : a_44 = real 24)
    (e_44 : a_45 = ((real 14 + real (-9)) * real 14 + real 4) / (a_46 * a_47) + a_48)
    (e_45 : a_46 = real 87178291200) (e_46 : a_47 = real 6)
    (e_47 : a_48 = ((real 15 + real (-9)) * real 15 + real 4) / (a_49 * a_50) + a_51)
    (e_48 : a_49 = real 1307674368000) (e_49 : a_50 = real 2)
    (e_50 : a_51 = ((real 16 + real (-9)) * real 16 + real 4) / (a_52 * a_53) + a_54)
    (e_51 : a_52 = real 20922789888000) (e_52 : a_53 = real 1)
    (e_53 : a_54 = ((real 17 + real (-9)) * real 17 + real 4) / (a_1 * a_55) + a_56)
    (e_54 : a_55 = real 1) (e_55 : a_56 = real 0) (e_56 : a_3 = real 2 ^ (17 : ℕ)) :
    a_1 * a_2 + real (-1) * real (17 - 1) * real (17 - 16) * a_3 / real 4 = real 0 := by
  have h_1 : (real 0 + real (-9)) * real 0 + real 4 = (4 : ℝ) := by push_cast [real_eq] <;> ring
  have h_2 : (real 1 + real (-9)) * real 1 + real 4 = (-4 : ℝ) := by push_cast [real_eq] <;> ring
  have h_3 : (real 2 + real (-9)) * real 2 + real 4 = (-10 : ℝ) := by push_cast [real_eq] <;> ring
  have h_4 : (real 3 + real (-9)) * real 3 + real 4 = (-14 : ℝ) := by push_cast [real_eq] <;> ring
  have h_5 : (real 4 + real (-9)) * real 4 + real 4 = (-16 : ℝ) := by push_cast [real_eq] <;> ring
  have h_6 : (real 5 + real (-9)) * real 5 + real 4 = (-16 : ℝ) := by push_cast [real_eq] <;> ring
  have h_7 : (real 6 + real (-9)) * real 6 + real 4 = (-14 : ℝ) := by push_cast [real_eq] <;> ring
  have h_8 : (real 7 + real (-9)) * real 7 + real 4 = (-10 : ℝ) := by push_cast [real_eq] <;> ring
  have h_9 : (real 8 + real (-9)) * real 8 + real 4 = (-4 : ℝ) := by push_cast [real_eq] <;> ring
  have h_10 : (real 9 + real (-9)) * real 9 + real 4 = (4 : ℝ) := by push_cast [real_eq] <;> ring
  have h_11 : (real 10 + real (-9)) * real 10 + real 4 = (14 : ℝ) := by push_cast [real_eq] <;> ring
  have h_12 : (real 11 + real (-9)) * real 11 + real 4 = (26 : ℝ) := by push_cast [real_eq] <;> ring
  have h_13 : (real 12 + real (-9)) * real 12 + real 4 = (40 : ℝ) := by push_cast [real_eq] <;> ring
  have h_14 : (real 13 + real (-9)) * real 13 + real 4 = (56 : ℝ) := by push_cast [real_eq] <;> ring
  have h_15 : (real 14 + real (-9)) * real 14 + real 4 = (74 : ℝ) := by push_cast [real_eq] <;> ring
  have h_16 : (real 15 + real (-9)) * real 15 + real 4 = (94 : ℝ) := by push_cast [real_eq] <;> ring
  have h_17 : (real 16 + real (-9)) * real 16 + real 4 = (116 : ℝ) := by push_cast [real_eq] <;> ring
  have h_18 : (real 17 + real (-9)) * real 17 + real 4 = (140 : ℝ) := by push_cast [real_eq] <;> ring
  have h_19 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div h_1
          (Rewrite.invert_mul
            (Rewrite.invert_step e_3 (Rewrite.invert (real_eq 1)))
            (Rewrite.invert_step e_4 (Rewrite.invert (real_eq 355687428096000)))))
        (Rewrite.step e_5
          (Rewrite.add
            (Rewrite.div h_2
              (Rewrite.invert_mul
                (Rewrite.invert_step e_6 (Rewrite.invert (real_eq 1)))
                (Rewrite.invert_step e_7 (Rewrite.invert (real_eq 20922789888000)))))
            (Rewrite.step e_8
              (Rewrite.add
                (Rewrite.div h_3
                  (Rewrite.invert_mul
                    (Rewrite.invert_step e_9 (Rewrite.invert (real_eq 2)))
                    (Rewrite.invert_step e_10 (Rewrite.invert (real_eq 1307674368000)))))
                (Rewrite.step e_11
                  (Rewrite.add
                    (Rewrite.div h_4
                      (Rewrite.invert_mul
                        (Rewrite.invert_step e_12 (Rewrite.invert (real_eq 6)))
                        (Rewrite.invert_step e_13 (Rewrite.invert (real_eq 87178291200)))))
                    (Rewrite.step e_14
                      (Rewrite.add
                        (Rewrite.div h_5
                          (Rewrite.invert_mul
                            (Rewrite.invert_step e_15 (Rewrite.invert (real_eq 24)))
                            (Rewrite.invert_step e_16 (Rewrite.invert (real_eq 6227020800)))))
                        (Rewrite.step e_17
                          (Rewrite.add
                            (Rewrite.div h_6
                              (Rewrite.invert_mul
                                (Rewrite.invert_step e_18 (Rewrite.invert (real_eq 120)))
                                (Rewrite.invert_step e_19 (Rewrite.invert (real_eq 479001600)))))
                            (Rewrite.step e_20
                              (Rewrite.add
                                (Rewrite.div h_7
                                  (Rewrite.invert_mul
                                    (Rewrite.invert_step e_21 (Rewrite.invert (real_eq 720)))
                                    (Rewrite.invert_step e_22 (Rewrite.invert (real_eq 39916800)))))
                                (Rewrite.step e_23
                                  (Rewrite.add
                                    (Rewrite.div h_8
                                      (Rewrite.invert_mul
                                        (Rewrite.invert_step e_24 (Rewrite.invert (real_eq 5040)))
                                        (Rewrite.invert_step e_25 (Rewrite.invert (real_eq 3628800)))))
                                    (Rewrite.step e_26
                                      (Rewrite.add
                                        (Rewrite.div h_9
                                          (Rewrite.invert_mul
                                            (Rewrite.invert_step e_27 (Rewrite.invert (real_eq 40320)))
                                            (Rewrite.invert_step e_28 (Rewrite.invert (real_eq 362880)))))
                                        (Rewrite.step e_29
                                          (Rewrite.add
                                            (Rewrite.div h_10
                                              (Rewrite.invert_mul
                                                (Rewrite.invert_step e_30 (Rewrite.invert (real_eq 362880)))
                                                (Rewrite.invert_step e_31 (Rewrite.invert (real_eq 40320)))))
                                            (Rewrite.step e_32
                                              (Rewrite.add
                                                (Rewrite.div h_11
                                                  (Rewrite.invert_mul
                                                    (Rewrite.invert_step e_33 (Rewrite.invert (real_eq 3628800)))
                                                    (Rewrite.invert_step e_34 (Rewrite.invert (real_eq 5040)))))
                                                (Rewrite.step e_35
                                                  (Rewrite.add
                                                    (Rewrite.div h_12
                                                      (Rewrite.invert_mul
                                                        (Rewrite.invert_step e_36 (Rewrite.invert (real_eq 39916800)))
                                                        (Rewrite.invert_step e_37 (Rewrite.invert (real_eq 720)))))
                                                    (Rewrite.step e_38
                                                      (Rewrite.add
                                                        (Rewrite.div h_13
                                                          (Rewrite.invert_mul
                                                            (Rewrite.invert_step e_39 (Rewrite.invert (real_eq 479001600)))
                                                            (Rewrite.invert_step e_40 (Rewrite.invert (real_eq 120)))))
                                                        (Rewrite.step e_41
                                                          (Rewrite.add
                                                            (Rewrite.div h_14
                                                              (Rewrite.invert_mul
                                                                (Rewrite.invert_step e_42 (Rewrite.invert (real_eq 6227020800)))
                                                                (Rewrite.invert_step e_43 (Rewrite.invert (real_eq 24)))))
                                                            (Rewrite.step e_44
                                                              (Rewrite.add
                                                                (Rewrite.div h_15
                                                                  (Rewrite.invert_mul
                                                                    (Rewrite.invert_step e_45 (Rewrite.invert (real_eq 87178291200)))
                                                                    (Rewrite.invert_step e_46 (Rewrite.invert (real_eq 6)))))
                                                                (Rewrite.step e_47
                                                                  (Rewrite.add
                                                                    (Rewrite.div h_16
                                                                      (Rewrite.invert_mul
                                                                        (Rewrite.invert_step e_48 (Rewrite.invert (real_eq 1307674368000)))
                                                                        (Rewrite.invert_step e_49 (Rewrite.invert (real_eq 2)))))
                                                                    (Rewrite.step e_50
                                                                      (Rewrite.add
                                                                        (Rewrite.div h_17
                                                                          (Rewrite.invert_mul
                                                                            (Rewrite.invert_step e_51 (Rewrite.invert (real_eq 20922789888000)))
                                                                            (Rewrite.invert_step e_52 (Rewrite.invert (real_eq 1)))))
                                                                        (Rewrite.step e_53
                                                                          (Rewrite.add
                                                                            (Rewrite.div h_18
                                                                              (Rewrite.invert_mul
                                                                                (Rewrite.invert_step e_1 (Rewrite.invert (real_eq 355687428096000)))
                                                                                (Rewrite.invert_step e_54 (Rewrite.invert (real_eq 1)))))
                                                                            (Rewrite.step e_55 (real_eq 0)))))))))))))))))))))))))))))))))))))
      (16 / 10854718875 : ℝ)
      (by ring)
  have h_20 : real (17 - 1) = (16 : ℝ) := by push_cast [real_eq] <;> ring
  have h_21 : real (17 - 16) = (1 : ℝ) := by push_cast [real_eq] <;> ring
  have h_22 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul (Rewrite.step e_1 (real_eq 355687428096000)) (Rewrite.step e_2 h_19))
          (Rewrite.div
            (Rewrite.mul
              (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_20) h_21)
              (Rewrite.step e_56 (Rewrite.npow 17 (real_eq 2))))
            (Rewrite.invert (real_eq 4))))
        (real_eq 0))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_22

theorem lemma_2 :
    fac 17 * sum term_4 0 17 + real (-1) * real (17 - 1) * real (17 - 16) * power (real 2) 17 / real 4 = real 0 :=
  algebra_1 (fac 17) (sum term_4 0 17) (power (real 2) 17) (fac 0) (fac (17 - 0)) (sum term_4 1 17) (fac 1) (fac (17 - 1)) (sum term_4 2 17) (fac 2) (fac (17 - 2)) (sum term_4 3 17) (fac 3) (fac (17 - 3)) (sum term_4 4 17) (fac 4) (fac (17 - 4)) (sum term_4 5 17) (fac 5) (fac (17 - 5)) (sum term_4 6 17) (fac 6) (fac (17 - 6)) (sum term_4 7 17) (fac 7) (fac (17 - 7)) (sum term_4 8 17) (fac 8) (fac (17 - 8)) (sum term_4 9 17) (fac 9) (fac (17 - 9)) (sum term_4 10 17) (fac 10) (fac (17 - 10)) (sum term_4 11 17) (fac 11) (fac (17 - 11)) (sum term_4 12 17) (fac 12) (fac (17 - 12)) (sum term_4 13 17) (fac 13) (fac (17 - 13)) (sum term_4 14 17) (fac 14) (fac (17 - 14)) (sum term_4 15 17) (fac 15) (fac (17 - 15)) (sum term_4 16 17) (fac 16) (fac (17 - 16)) (sum term_4 17 17) (fac (17 - 17)) (sum term_4 18 17)
    (Law.fac_literal 17 17 355687428096000 (by omega) (by decide))
    (Law.sum_first term_4 0 17 1 (by omega) (by omega))
    (Law.fac_literal 0 0 1 (by omega) (by decide))
    (Law.fac_literal (17 - 0) 17 355687428096000 (by omega) (by decide))
    (Law.sum_first term_4 1 17 2 (by omega) (by omega))
    (Law.fac_literal 1 1 1 (by omega) (by decide))
    (Law.fac_literal (17 - 1) 16 20922789888000 (by omega) (by decide))
    (Law.sum_first term_4 2 17 3 (by omega) (by omega))
    (Law.fac_literal 2 2 2 (by omega) (by decide))
    (Law.fac_literal (17 - 2) 15 1307674368000 (by omega) (by decide))
    (Law.sum_first term_4 3 17 4 (by omega) (by omega))
    (Law.fac_literal 3 3 6 (by omega) (by decide))
    (Law.fac_literal (17 - 3) 14 87178291200 (by omega) (by decide))
    (Law.sum_first term_4 4 17 5 (by omega) (by omega))
    (Law.fac_literal 4 4 24 (by omega) (by decide))
    (Law.fac_literal (17 - 4) 13 6227020800 (by omega) (by decide))
    (Law.sum_first term_4 5 17 6 (by omega) (by omega))
    (Law.fac_literal 5 5 120 (by omega) (by decide))
    (Law.fac_literal (17 - 5) 12 479001600 (by omega) (by decide))
    (Law.sum_first term_4 6 17 7 (by omega) (by omega))
    (Law.fac_literal 6 6 720 (by omega) (by decide))
    (Law.fac_literal (17 - 6) 11 39916800 (by omega) (by decide))
    (Law.sum_first term_4 7 17 8 (by omega) (by omega))
    (Law.fac_literal 7 7 5040 (by omega) (by decide))
    (Law.fac_literal (17 - 7) 10 3628800 (by omega) (by decide))
    (Law.sum_first term_4 8 17 9 (by omega) (by omega))
    (Law.fac_literal 8 8 40320 (by omega) (by decide))
    (Law.fac_literal (17 - 8) 9 362880 (by omega) (by decide))
    (Law.sum_first term_4 9 17 10 (by omega) (by omega))
    (Law.fac_literal 9 9 362880 (by omega) (by decide))
    (Law.fac_literal (17 - 9) 8 40320 (by omega) (by decide))
    (Law.sum_first term_4 10 17 11 (by omega) (by omega))
    (Law.fac_literal 10 10 3628800 (by omega) (by decide))
    (Law.fac_literal (17 - 10) 7 5040 (by omega) (by decide))
    (Law.sum_first term_4 11 17 12 (by omega) (by omega))
    (Law.fac_literal 11 11 39916800 (by omega) (by decide))
    (Law.fac_literal (17 - 11) 6 720 (by omega) (by decide))
    (Law.sum_first term_4 12 17 13 (by omega) (by omega))
    (Law.fac_literal 12 12 479001600 (by omega) (by decide))
    (Law.fac_literal (17 - 12) 5 120 (by omega) (by decide))
    (Law.sum_first term_4 13 17 14 (by omega) (by omega))
    (Law.fac_literal 13 13 6227020800 (by omega) (by decide))
    (Law.fac_literal (17 - 13) 4 24 (by omega) (by decide))
    (Law.sum_first term_4 14 17 15 (by omega) (by omega))
    (Law.fac_literal 14 14 87178291200 (by omega) (by decide))
    (Law.fac_literal (17 - 14) 3 6 (by omega) (by decide))
    (Law.sum_first term_4 15 17 16 (by omega) (by omega))
    (Law.fac_literal 15 15 1307674368000 (by omega) (by decide))
    (Law.fac_literal (17 - 15) 2 2 (by omega) (by decide))
    (Law.sum_first term_4 16 17 17 (by omega) (by omega))
    (Law.fac_literal 16 16 20922789888000 (by omega) (by decide))
    (Law.fac_literal (17 - 16) 1 1 (by omega) (by decide))
    (Law.sum_first term_4 17 17 18 (by omega) (by omega))
    (Law.fac_literal (17 - 17) 0 1 (by omega) (by decide))
    (Law.sum_empty term_4 18 17 (by omega))
    (Law.pow_literal (real 2) 17 17 (by omega))

theorem algebra_3 (i_1 i_2 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 : ℝ) (e_1 : a_7 = a_4)
    (e_2 : a_5 = a_1 / real i_1) (e_3 : a_2 = a_6 / real (i_2 + 1))
    (e_4 : a_4 = a_3 / real (i_1 - i_2)) (d_1 : real i_1 ≠ 0) :
    real (-1) * real (i_1 - 17) * real (i_1 - 2) * a_1 * (((real i_2 + real (-9)) * real i_2 + real 4) / (a_2 * a_3)) + real 2 * real (i_1 - 1) * real (i_1 - 16) * a_1 / real i_1 * (((real i_2 + real (-9)) * real i_2 + real 4) / (a_2 * a_4)) - (real (i_2 + 1) * ((((real (i_2 + 1) + real (-11)) * real (i_2 + 1) + real 14) * real i_1 + ((real (-17) * real (i_2 + 1) + real 179) * real (i_2 + 1) + real (-222))) * real i_1 + ((real 16 * real (i_2 + 1) + real (-160)) * real (i_2 + 1) + real 136)) * a_5 / (a_6 * a_7) - real i_2 * ((((real i_2 + real (-11)) * real i_2 + real 14) * real i_1 + ((real (-17) * real i_2 + real 179) * real i_2 + real (-222))) * real i_1 + ((real 16 * real i_2 + real (-160)) * real i_2 + real 136)) * a_5 / (a_2 * a_3)) = real 0 := by
  obtain ⟨p_1, hp_1⟩ := Rewrite.abbreviate (real i_1 - (17 : ℝ))
  have h_2 : real (i_1 - 17) = p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate (real i_1 - (2 : ℝ))
  have h_4 : real (i_1 - 2) = p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  obtain ⟨p_6, hp_6⟩ := Rewrite.abbreviate (real i_2 ^ (2 : ℕ) - (9 : ℝ) * real i_2 + (4 : ℝ))
  have h_6 : (real i_2 + real (-9)) * real i_2 + real 4 = p_6 := by rewrite [hp_6]; push_cast [real_eq] <;> ring
  obtain ⟨p_8, hp_8⟩ := Rewrite.abbreviate (real i_2 + (1 : ℝ))
  have h_8 : real (i_2 + 1) = p_8 := by rewrite [hp_8]; push_cast [real_eq] <;> ring
  obtain ⟨p_13, hp_13⟩ := Rewrite.abbreviate (real i_1 - (1 : ℝ))
  have h_10 : real (i_1 - 1) = p_13 := by rewrite [hp_13]; push_cast [real_eq] <;> ring
  obtain ⟨p_14, hp_14⟩ := Rewrite.abbreviate (real i_1 - (16 : ℝ))
  have h_12 : real (i_1 - 16) = p_14 := by rewrite [hp_14]; push_cast [real_eq] <;> ring
  obtain ⟨p_15, hp_15⟩ := Rewrite.abbreviate (real i_2 - real i_1)
  have h_14 : real (i_1 - i_2) = (-1 : ℝ) * p_15 := by rewrite [hp_15]; push_cast [real_eq] <;> ring
  obtain ⟨p_20, hp_20⟩ := Rewrite.abbreviate (real i_1 ^ (2 : ℕ) * real i_2 ^ (2 : ℕ) - (17 : ℝ) * real i_1 * real i_2 ^ (2 : ℕ) + (16 : ℝ) * real i_2 ^ (2 : ℕ) - (9 : ℝ) * real i_1 ^ (2 : ℕ) * real i_2 + (145 : ℝ) * real i_1 * real i_2 - (128 : ℝ) * real i_2 + (4 : ℝ) * real i_1 ^ (2 : ℕ) - (60 : ℝ) * real i_1 - (8 : ℝ))
  have h_16 : (((real (i_2 + 1) + real (-11)) * real (i_2 + 1) + real 14) * real i_1 + ((real (-17) * real (i_2 + 1) + real 179) * real (i_2 + 1) + real (-222))) * real i_1 + ((real 16 * real (i_2 + 1) + real (-160)) * real (i_2 + 1) + real 136) = p_20 := by rewrite [hp_20]; push_cast [real_eq] <;> ring
  obtain ⟨p_25, hp_25⟩ := Rewrite.abbreviate (real i_1 ^ (2 : ℕ) * real i_2 ^ (2 : ℕ) - (17 : ℝ) * real i_1 * real i_2 ^ (2 : ℕ) + (16 : ℝ) * real i_2 ^ (2 : ℕ) - (11 : ℝ) * real i_1 ^ (2 : ℕ) * real i_2 + (179 : ℝ) * real i_1 * real i_2 - (160 : ℝ) * real i_2 + (14 : ℝ) * real i_1 ^ (2 : ℕ) - (222 : ℝ) * real i_1 + (136 : ℝ))
  have h_18 : (((real i_2 + real (-11)) * real i_2 + real 14) * real i_1 + ((real (-17) * real i_2 + real 179) * real i_2 + real (-222))) * real i_1 + ((real 16 * real i_2 + real (-160)) * real i_2 + real 136) = p_25 := by rewrite [hp_25]; push_cast [real_eq] <;> ring
  have h_19 : (-1 : ℝ) * real i_1 * p_1 * p_2 * p_6 - (2 : ℝ) * p_6 * p_13 * p_14 * p_15 + p_15 * p_20 + real i_2 * p_25 = (0 : ℝ) := by rewrite [hp_25, hp_20, hp_15, hp_14, hp_13, hp_6, hp_2, hp_1]; ring
  have h_20 := mul_inv_cancel₀ d_1
  have h_21 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.add
            (Rewrite.mul
              (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_2) h_4) (Rewrite.keep a_1))
              (Rewrite.div h_6
                (Rewrite.invert_mul
                  (Rewrite.invert_step e_3 (Rewrite.invert_div (Rewrite.keep a_6⁻¹) h_8))
                  (Rewrite.keep a_3⁻¹))))
            (Rewrite.mul
              (Rewrite.div
                (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 2) h_10) h_12) (Rewrite.keep a_1))
                (Rewrite.keep (real i_1)⁻¹))
              (Rewrite.div h_6
                (Rewrite.invert_mul
                  (Rewrite.invert_step e_3 (Rewrite.invert_div (Rewrite.keep a_6⁻¹) h_8))
                  (Rewrite.invert_step e_4 (Rewrite.invert_div (Rewrite.keep a_3⁻¹) h_14))))))
          (Rewrite.sub
            (Rewrite.div
              (Rewrite.mul (Rewrite.mul h_8 h_16) e_2)
              (Rewrite.invert_mul
                (Rewrite.keep a_6⁻¹)
                (Rewrite.invert_step e_1
                  (Rewrite.invert_step e_4 (Rewrite.invert_div (Rewrite.keep a_3⁻¹) h_14)))))
            (Rewrite.div
              (Rewrite.mul (Rewrite.mul (Rewrite.keep (real i_2)) h_18) e_2)
              (Rewrite.invert_mul
                (Rewrite.invert_step e_3 (Rewrite.invert_div (Rewrite.keep a_6⁻¹) h_8))
                (Rewrite.keep a_3⁻¹)))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination ((real i_1)⁻¹ * a_1 * a_6⁻¹ * p_8 * a_3⁻¹ : ℝ) * h_19 + (p_1 * p_2 * a_1 * p_6 * a_6⁻¹ * p_8 * a_3⁻¹ : ℝ) * h_20)
  exact Rewrite.sides h_21

theorem algebra_4 (i_1 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 : ℝ)
    (e_1 : a_2 = real 1)
    (e_2 : a_3 = real (i_1 - 1 + 1) * ((((real (i_1 - 1 + 1) + real (-11)) * real (i_1 - 1 + 1) + real 14) * real i_1 + ((real (-17) * real (i_1 - 1 + 1) + real 179) * real (i_1 - 1 + 1) + real (-222))) * real i_1 + ((real 16 * real (i_1 - 1 + 1) + real (-160)) * real (i_1 - 1 + 1) + real 136)) * a_4 / (a_5 * a_6) - real 0 * ((((real 0 + real (-11)) * real 0 + real 14) * real i_1 + ((real (-17) * real 0 + real 179) * real 0 + real (-222))) * real i_1 + ((real 16 * real 0 + real (-160)) * real 0 + real 136)) * a_4 / (a_7 * a_8) + a_9)
    (e_3 : a_5 = a_1) (e_4 : a_6 = real 1) (e_5 : a_7 = real 1) (e_6 : a_8 = a_1)
    (e_7 : a_9 = a_10) (e_8 : a_10 = real 0) (e_9 : a_4 = a_1 / real i_1) (d_1 : a_1 ≠ 0)
    (d_2 : real i_1 ≠ 0) :
    real (-1) * real (i_1 - 17) * real (i_1 - 2) * a_1 * (((real i_1 + real (-9)) * real i_1 + real 4) / (a_1 * a_2)) + a_3 = real 0 := by
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate (real i_1 - (17 : ℝ))
  have h_2 : real (i_1 - 17) = p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  obtain ⟨p_3, hp_3⟩ := Rewrite.abbreviate (real i_1 - (2 : ℝ))
  have h_4 : real (i_1 - 2) = p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  obtain ⟨p_5, hp_5⟩ := Rewrite.abbreviate (real i_1 ^ (2 : ℕ) - (9 : ℝ) * real i_1 + (4 : ℝ))
  have h_6 : (real i_1 + real (-9)) * real i_1 + real 4 = p_5 := by rewrite [hp_5]; push_cast [real_eq] <;> ring
  have h_7 : real (i_1 - 1 + 1) = real i_1 := by push_cast [real_eq] <;> ring
  obtain ⟨p_12, hp_12⟩ := Rewrite.abbreviate (real i_1 ^ (4 : ℕ) - (28 : ℝ) * real i_1 ^ (3 : ℕ) + (209 : ℝ) * real i_1 ^ (2 : ℕ) - (382 : ℝ) * real i_1 + (136 : ℝ))
  have h_9 : (((real (i_1 - 1 + 1) + real (-11)) * real (i_1 - 1 + 1) + real 14) * real i_1 + ((real (-17) * real (i_1 - 1 + 1) + real 179) * real (i_1 - 1 + 1) + real (-222))) * real i_1 + ((real 16 * real (i_1 - 1 + 1) + real (-160)) * real (i_1 - 1 + 1) + real 136) = p_12 := by rewrite [hp_12]; push_cast [real_eq] <;> ring
  obtain ⟨p_14, hp_14⟩ := Rewrite.abbreviate ((7 : ℝ) * real i_1 ^ (2 : ℕ) - (111 : ℝ) * real i_1 + (68 : ℝ))
  have h_11 : (((real 0 + real (-11)) * real 0 + real 14) * real i_1 + ((real (-17) * real 0 + real 179) * real 0 + real (-222))) * real i_1 + ((real 16 * real 0 + real (-160)) * real 0 + real 136) = (2 : ℝ) * p_14 := by rewrite [hp_14]; push_cast [real_eq] <;> ring
  have h_12 : (-1 : ℝ) * p_2 * p_3 * p_5 + p_12 = (0 : ℝ) := by rewrite [hp_12, hp_5, hp_3, hp_2]; ring
  have h_13 := mul_inv_cancel₀ d_1
  have h_14 := mul_inv_cancel₀ d_2
  have h_15 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_2) h_4) (Rewrite.keep a_1))
            (Rewrite.div h_6
              (Rewrite.invert_mul
                (Rewrite.keep a_1⁻¹)
                (Rewrite.invert_step e_1 (Rewrite.invert (real_eq 1))))))
          (Rewrite.step e_2
            (Rewrite.add
              (Rewrite.sub
                (Rewrite.div
                  (Rewrite.mul (Rewrite.mul h_7 h_9) e_9)
                  (Rewrite.invert_mul
                    (Rewrite.invert e_3)
                    (Rewrite.invert_step e_4 (Rewrite.invert (real_eq 1)))))
                (Rewrite.div
                  (Rewrite.mul (Rewrite.mul (real_eq 0) h_11) e_9)
                  (Rewrite.invert_mul
                    (Rewrite.invert_step e_5 (Rewrite.invert (real_eq 1)))
                    (Rewrite.invert e_6))))
              (Rewrite.step e_7 (Rewrite.step e_8 (real_eq 0))))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination h_12 + ((-1 : ℝ) * p_2 * p_3 * p_5 + real i_1 * (real i_1)⁻¹ * p_12 : ℝ) * h_13 + (p_12 : ℝ) * h_14)
  exact Rewrite.sides h_15

theorem algebra_5 (i_1 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 : ℝ)
    (e_1 : a_2 = a_6 + ((real i_1 + real (-9)) * real i_1 + real 4) / (a_1 * a_4))
    (e_2 : a_7 = real (-1) * real (i_1 - 17) * real (i_1 - 2) * a_1 * a_6)
    (e_3 : a_8 = real 2 * real (i_1 - 1) * real (i_1 - 16) * a_1 / real i_1 * a_3)
    (e_4 : a_5 = a_7 + a_8) :
    real (-1) * real (i_1 - 17) * real (i_1 - 2) * a_1 * a_2 + real 2 * real (i_1 - 1) * real (i_1 - 16) * a_1 * a_3 / real i_1 = real (-1) * real (i_1 - 17) * real (i_1 - 2) * a_1 * (((real i_1 + real (-9)) * real i_1 + real 4) / (a_1 * a_4)) + a_5 := by
  obtain ⟨p_1, hp_1⟩ := Rewrite.abbreviate (real i_1 - (17 : ℝ))
  have h_2 : real (i_1 - 17) = p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate (real i_1 - (2 : ℝ))
  have h_4 : real (i_1 - 2) = p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  obtain ⟨p_10, hp_10⟩ := Rewrite.abbreviate (real i_1 ^ (2 : ℕ) * a_1⁻¹ * a_4⁻¹ - (9 : ℝ) * real i_1 * a_1⁻¹ * a_4⁻¹ + (4 : ℝ) * a_1⁻¹ * a_4⁻¹ + a_6)
  obtain ⟨p_6, hp_6⟩ := Rewrite.abbreviate (real i_1 ^ (2 : ℕ) - (9 : ℝ) * real i_1 + (4 : ℝ))
  have h_7 : (real i_1 + real (-9)) * real i_1 + real 4 = p_6 := by rewrite [hp_6]; push_cast [real_eq] <;> ring
  have h_8 : a_6 + a_1⁻¹ * p_6 * a_4⁻¹ = p_10 := by rewrite [hp_10, hp_6]; ring
  have h_9 :=
    Rewrite.conclude
      (Rewrite.add (Rewrite.keep a_6) (Rewrite.div h_7 (Rewrite.keep (a_1 * a_4)⁻¹)))
      p_10
      (by linear_combination h_8)
  obtain ⟨p_11, hp_11⟩ := Rewrite.abbreviate (real i_1 - (1 : ℝ))
  have h_11 : real (i_1 - 1) = p_11 := by rewrite [hp_11]; push_cast [real_eq] <;> ring
  obtain ⟨p_12, hp_12⟩ := Rewrite.abbreviate (real i_1 - (16 : ℝ))
  have h_13 : real (i_1 - 16) = p_12 := by rewrite [hp_12]; push_cast [real_eq] <;> ring
  have h_14 : (-1 : ℝ) * p_10 + a_1⁻¹ * p_6 * a_4⁻¹ + a_6 = (0 : ℝ) := by rewrite [hp_10, hp_6]; ring
  have h_15 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_2) h_4) (Rewrite.keep a_1))
            (Rewrite.step e_1 h_9))
          (Rewrite.div
            (Rewrite.mul
              (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 2) h_11) h_13) (Rewrite.keep a_1))
              (Rewrite.keep a_3))
            (Rewrite.keep (real i_1)⁻¹)))
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_2) h_4) (Rewrite.keep a_1))
            (Rewrite.div h_7 (Rewrite.keep (a_1 * a_4)⁻¹)))
          (Rewrite.step e_4
            (Rewrite.add
              (Rewrite.step e_2
                (Rewrite.mul
                  (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_2) h_4) (Rewrite.keep a_1))
                  (Rewrite.keep a_6)))
              (Rewrite.step e_3
                (Rewrite.mul
                  (Rewrite.div
                    (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 2) h_11) h_13) (Rewrite.keep a_1))
                    (Rewrite.keep (real i_1)⁻¹))
                  (Rewrite.keep a_3)))))))
      (0 : ℝ)
      (by linear_combination (p_1 * p_2 * a_1 : ℝ) * h_14)
  exact Rewrite.sides h_15

theorem algebra_6 (i_1 : ℤ) (a_1 a_2 a_3 : ℝ) (e_1 : a_2 = a_3) :
    ((real i_1 + real (-9)) * real i_1 + real 4) / (a_1 * a_2) = ((real i_1 + real (-9)) * real i_1 + real 4) / (a_1 * a_3) := by
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate (real i_1 ^ (2 : ℕ) - (9 : ℝ) * real i_1 + (4 : ℝ))
  have h_2 : (real i_1 + real (-9)) * real i_1 + real 4 = p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  have h_3 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.div h_2 (Rewrite.invert_mul (Rewrite.keep a_1⁻¹) (Rewrite.invert e_1)))
        (Rewrite.div h_2 (Rewrite.keep (a_1 * a_3)⁻¹)))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_3

theorem algebra_7 (i_1 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 : ℝ) (e_1 : a_5 = a_7)
    (e_2 : a_6 = a_3 * a_8) (e_3 : a_8 = real 1 / a_9) (e_4 : a_9 = real 2 ^ (1 : ℕ))
    (e_5 : a_4 = a_1 / real i_1) (d_1 : real i_1 ≠ 0) :
    real (-1) * real (i_1 - 17) * real (i_1 - 2) * (a_1 * a_2 + real (-1) * real (i_1 - 1) * real (i_1 - 16) * a_3 / real 4) + real 2 * real (i_1 - 1) * real (i_1 - 16) * (a_4 * a_5 + real (-1) * real (i_1 - 1 - 1) * real (i_1 - 1 - 16) * a_6 / real 4) = real (-1) * real (i_1 - 17) * real (i_1 - 2) * a_1 * a_2 + real 2 * real (i_1 - 1) * real (i_1 - 16) * a_1 * a_7 / real i_1 := by
  obtain ⟨p_1, hp_1⟩ := Rewrite.abbreviate (real i_1 - (17 : ℝ))
  have h_2 : real (i_1 - 17) = p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate (real i_1 - (2 : ℝ))
  have h_4 : real (i_1 - 2) = p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  obtain ⟨p_8, hp_8⟩ := Rewrite.abbreviate (real i_1 ^ (2 : ℕ) * a_3 - (17 : ℝ) * real i_1 * a_3 + (16 : ℝ) * a_3 - (4 : ℝ) * a_1 * a_2)
  have h_6 : a_1 * a_2 + real (-1) * real (i_1 - 1) * real (i_1 - 16) * a_3 / real 4 = (-1 / 4 : ℝ) * p_8 := by rewrite [hp_8]; push_cast [real_eq] <;> ring
  obtain ⟨p_5, hp_5⟩ := Rewrite.abbreviate (real i_1 - (1 : ℝ))
  have h_8 : real (i_1 - 1) = p_5 := by rewrite [hp_5]; push_cast [real_eq] <;> ring
  obtain ⟨p_6, hp_6⟩ := Rewrite.abbreviate (real i_1 - (16 : ℝ))
  have h_10 : real (i_1 - 16) = p_6 := by rewrite [hp_6]; push_cast [real_eq] <;> ring
  obtain ⟨p_10, hp_10⟩ := Rewrite.abbreviate ((8 : ℝ) * a_1 * a_7 - real i_1 ^ (3 : ℕ) * a_3 + (19 : ℝ) * real i_1 ^ (2 : ℕ) * a_3 - (34 : ℝ) * real i_1 * a_3)
  have h_12 : real (i_1 - 1 - 1) = p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  have h_13 : real (i_1 - 1 - 16) = p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  have h_14 :=
    Rewrite.step e_2
      (Rewrite.mul
        (Rewrite.keep a_3)
        (Rewrite.step e_3
          (Rewrite.div
            (real_eq 1)
            (Rewrite.invert_step e_4 (Rewrite.invert_npow 1 (Rewrite.invert (real_eq 2)))))))
  have h_15 : a_1 * a_7 - (1 / 8 : ℝ) * real i_1 * p_1 * p_2 * a_3 = (1 / 8 : ℝ) * p_10 := by rewrite [hp_10, hp_2, hp_1]; ring
  have h_16 := mul_inv_cancel₀ d_1
  have h_17 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.mul e_5 e_1)
        (Rewrite.div
          (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_12) h_13) h_14)
          (Rewrite.invert (real_eq 4))))
      ((1 / 8 : ℝ) * (real i_1)⁻¹ * p_10)
      (by linear_combination ((real i_1)⁻¹ : ℝ) * h_15 + ((1 / 8 : ℝ) * p_1 * p_2 * a_3 : ℝ) * h_16)
  have h_18 : (1 / 4 : ℝ) * real i_1 * p_1 * p_2 * p_8 + (1 / 4 : ℝ) * p_5 * p_6 * p_10 + real i_1 * p_1 * p_2 * a_1 * a_2 - (2 : ℝ) * a_1 * p_5 * p_6 * a_7 = (0 : ℝ) := by rewrite [hp_10, hp_8, hp_6, hp_5, hp_2, hp_1]; ring
  have h_19 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_2) h_4) h_6)
          (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 2) h_8) h_10) h_17))
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_2) h_4) (Rewrite.keep a_1))
            (Rewrite.keep a_2))
          (Rewrite.div
            (Rewrite.mul
              (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 2) h_8) h_10) (Rewrite.keep a_1))
              (Rewrite.keep a_7))
            (Rewrite.keep (real i_1)⁻¹))))
      (0 : ℝ)
      (by linear_combination ((real i_1)⁻¹ : ℝ) * h_18 + ((-1 / 4 : ℝ) * p_1 * p_2 * p_8 - p_1 * p_2 * a_1 * a_2 : ℝ) * h_16)
  exact Rewrite.sides h_19

theorem algebra_8 (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 : ℝ) (e_1 : a_1 = real 2)
    (e_2 : a_2 = ((real 0 + real (-9)) * real 0 + real 4) / (a_4 * a_5) + a_6)
    (e_3 : a_4 = real 1) (e_4 : a_5 = real 2)
    (e_5 : a_6 = ((real 1 + real (-9)) * real 1 + real 4) / (a_7 * a_8) + a_9)
    (e_6 : a_7 = real 1) (e_7 : a_8 = real 1)
    (e_8 : a_9 = ((real 2 + real (-9)) * real 2 + real 4) / (a_1 * a_10) + a_11)
    (e_9 : a_10 = real 1) (e_10 : a_11 = real 0) (e_11 : a_3 = real 2 ^ (2 : ℕ)) :
    a_1 * a_2 + real (-1) * real (2 - 1) * real (2 - 16) * a_3 / real 4 = real 0 := by
  have h_1 : (real 0 + real (-9)) * real 0 + real 4 = (4 : ℝ) := by push_cast [real_eq] <;> ring
  have h_2 : (real 1 + real (-9)) * real 1 + real 4 = (-4 : ℝ) := by push_cast [real_eq] <;> ring
  have h_3 : (real 2 + real (-9)) * real 2 + real 4 = (-10 : ℝ) := by push_cast [real_eq] <;> ring
  have h_4 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div h_1
          (Rewrite.invert_mul
            (Rewrite.invert_step e_3 (Rewrite.invert (real_eq 1)))
            (Rewrite.invert_step e_4 (Rewrite.invert (real_eq 2)))))
        (Rewrite.step e_5
          (Rewrite.add
            (Rewrite.div h_2
              (Rewrite.invert_mul
                (Rewrite.invert_step e_6 (Rewrite.invert (real_eq 1)))
                (Rewrite.invert_step e_7 (Rewrite.invert (real_eq 1)))))
            (Rewrite.step e_8
              (Rewrite.add
                (Rewrite.div h_3
                  (Rewrite.invert_mul
                    (Rewrite.invert_step e_1 (Rewrite.invert (real_eq 2)))
                    (Rewrite.invert_step e_9 (Rewrite.invert (real_eq 1)))))
                (Rewrite.step e_10 (real_eq 0)))))))
      (-7 : ℝ)
      (by ring)
  have h_5 : real (2 - 1) = (1 : ℝ) := by push_cast [real_eq] <;> ring
  have h_6 : real (2 - 16) = (-14 : ℝ) := by push_cast [real_eq] <;> ring
  have h_7 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul (Rewrite.step e_1 (real_eq 2)) (Rewrite.step e_2 h_4))
          (Rewrite.div
            (Rewrite.mul
              (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_5) h_6)
              (Rewrite.step e_11 (Rewrite.npow 2 (real_eq 2))))
            (Rewrite.invert (real_eq 4))))
        (real_eq 0))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_7

theorem lemma_9 :
    fac 2 * sum term_12 0 2 + real (-1) * real (2 - 1) * real (2 - 16) * power (real 2) 2 / real 4 = real 0 :=
  algebra_8 (fac 2) (sum term_12 0 2) (power (real 2) 2) (fac 0) (fac (2 - 0)) (sum term_12 1 2) (fac 1) (fac (2 - 1)) (sum term_12 2 2) (fac (2 - 2)) (sum term_12 3 2)
    (Law.fac_literal 2 2 2 (by omega) (by decide))
    (Law.sum_first term_12 0 2 1 (by omega) (by omega))
    (Law.fac_literal 0 0 1 (by omega) (by decide))
    (Law.fac_literal (2 - 0) 2 2 (by omega) (by decide))
    (Law.sum_first term_12 1 2 2 (by omega) (by omega))
    (Law.fac_literal 1 1 1 (by omega) (by decide))
    (Law.fac_literal (2 - 1) 1 1 (by omega) (by decide))
    (Law.sum_first term_12 2 2 3 (by omega) (by omega))
    (Law.fac_literal (2 - 2) 0 1 (by omega) (by decide))
    (Law.sum_empty term_12 3 2 (by omega))
    (Law.pow_literal (real 2) 2 2 (by omega))

theorem algebra_10 (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 : ℝ) (e_1 : a_1 = real 1)
    (e_2 : a_2 = ((real 0 + real (-9)) * real 0 + real 4) / (a_4 * a_5) + a_6)
    (e_3 : a_4 = real 1) (e_4 : a_5 = real 1)
    (e_5 : a_6 = ((real 1 + real (-9)) * real 1 + real 4) / (a_1 * a_7) + a_8)
    (e_6 : a_7 = real 1) (e_7 : a_8 = real 0) (e_8 : a_3 = real 2 ^ (1 : ℕ)) :
    a_1 * a_2 + real (-1) * real (1 - 1) * real (1 - 16) * a_3 / real 4 = real 0 := by
  have h_1 : (real 0 + real (-9)) * real 0 + real 4 = (4 : ℝ) := by push_cast [real_eq] <;> ring
  have h_2 : (real 1 + real (-9)) * real 1 + real 4 = (-4 : ℝ) := by push_cast [real_eq] <;> ring
  have h_3 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div h_1
          (Rewrite.invert_mul
            (Rewrite.invert_step e_3 (Rewrite.invert (real_eq 1)))
            (Rewrite.invert_step e_4 (Rewrite.invert (real_eq 1)))))
        (Rewrite.step e_5
          (Rewrite.add
            (Rewrite.div h_2
              (Rewrite.invert_mul
                (Rewrite.invert_step e_1 (Rewrite.invert (real_eq 1)))
                (Rewrite.invert_step e_6 (Rewrite.invert (real_eq 1)))))
            (Rewrite.step e_7 (real_eq 0)))))
      (0 : ℝ)
      (by ring)
  have h_4 : real (1 - 1) = (0 : ℝ) := by push_cast [real_eq] <;> ring
  have h_5 : real (1 - 16) = (-15 : ℝ) := by push_cast [real_eq] <;> ring
  have h_6 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul (Rewrite.step e_1 (real_eq 1)) (Rewrite.step e_2 h_3))
          (Rewrite.div
            (Rewrite.mul
              (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_4) h_5)
              (Rewrite.step e_8 (Rewrite.npow 1 (real_eq 2))))
            (Rewrite.invert (real_eq 4))))
        (real_eq 0))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_6

theorem lemma_11 :
    fac 1 * sum term_13 0 1 + real (-1) * real (1 - 1) * real (1 - 16) * power (real 2) 1 / real 4 = real 0 :=
  algebra_10 (fac 1) (sum term_13 0 1) (power (real 2) 1) (fac 0) (fac (1 - 0)) (sum term_13 1 1) (fac (1 - 1)) (sum term_13 2 1)
    (Law.fac_literal 1 1 1 (by omega) (by decide))
    (Law.sum_first term_13 0 1 1 (by omega) (by omega))
    (Law.fac_literal 0 0 1 (by omega) (by decide))
    (Law.fac_literal (1 - 0) 1 1 (by omega) (by decide))
    (Law.sum_first term_13 1 1 2 (by omega) (by omega))
    (Law.fac_literal (1 - 1) 0 1 (by omega) (by decide))
    (Law.sum_empty term_13 2 1 (by omega))
    (Law.pow_literal (real 2) 1 1 (by omega))

theorem algebra_12 (a_1 a_2 a_3 a_4 a_5 : ℝ) (e_1 : a_1 = real 1)
    (e_2 : a_2 = ((real 0 + real (-9)) * real 0 + real 4) / (a_1 * a_4) + a_5)
    (e_3 : a_4 = real 1) (e_4 : a_5 = real 0) (e_5 : a_3 = real 2 ^ (0 : ℕ)) :
    a_1 * a_2 + real (-1) * real (0 - 1) * real (0 - 16) * a_3 / real 4 = real 0 := by
  have h_1 : (real 0 + real (-9)) * real 0 + real 4 = (4 : ℝ) := by push_cast [real_eq] <;> ring
  have h_2 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div h_1
          (Rewrite.invert_mul
            (Rewrite.invert_step e_1 (Rewrite.invert (real_eq 1)))
            (Rewrite.invert_step e_3 (Rewrite.invert (real_eq 1)))))
        (Rewrite.step e_4 (real_eq 0)))
      (4 : ℝ)
      (by ring)
  have h_3 : real (0 - 1) = (-1 : ℝ) := by push_cast [real_eq] <;> ring
  have h_4 : real (0 - 16) = (-16 : ℝ) := by push_cast [real_eq] <;> ring
  have h_5 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul (Rewrite.step e_1 (real_eq 1)) (Rewrite.step e_2 h_2))
          (Rewrite.div
            (Rewrite.mul
              (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_3) h_4)
              (Rewrite.step e_5 (Rewrite.npow 0 (real_eq 2))))
            (Rewrite.invert (real_eq 4))))
        (real_eq 0))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_5

theorem lemma_13 :
    fac 0 * sum term_14 0 0 + real (-1) * real (0 - 1) * real (0 - 16) * power (real 2) 0 / real 4 = real 0 :=
  algebra_12 (fac 0) (sum term_14 0 0) (power (real 2) 0) (fac (0 - 0)) (sum term_14 1 0)
    (Law.fac_literal 0 0 1 (by omega) (by decide))
    (Law.sum_first term_14 0 0 1 (by omega) (by omega))
    (Law.fac_literal (0 - 0) 0 1 (by omega) (by decide))
    (Law.sum_empty term_14 1 0 (by omega))
    (Law.pow_literal (real 2) 0 0 (by omega))

theorem lemma_14 (n : ℤ) :
    0 ≤ n → fac n * sum (term_2 n) 0 n + real (-1) * real (n - 1) * real (n - 16) * power (real 2) n / real 4 = real 0 :=
  Rule.induction_on_measure
    (fun (m_0 : ℤ) =>
      ∀ (n : ℤ), n = m_0 → 0 ≤ n → fac n * sum (term_2 n) 0 n + real (-1) * real (n - 1) * real (n - 16) * power (real 2) n / real 4 = real 0)
    (fun m_0 h_earlier n _ _ =>
      Rule.split_on (0 ≤ n - 1)
        (fun _ =>
          Rule.split_on (0 ≤ n - 17)
            (fun _ =>
              Rule.split_on (0 ≤ 17 - n)
                (fun _ => Rule.eq_via (Rule.substitute term_3 n 17 (by omega)) lemma_2)
                (fun _ =>
                  Rule.scale (real (-1) * real (n - 17) * real (n - 2))
                    (Nonzero.mul
                      (Nonzero.mul (Nonzero.of_real (-1) (by omega)) (Nonzero.of_real (n - 17) (by omega)))
                      (Nonzero.of_real (n - 2) (by omega)))
                    (Rule.combine (real 2 * real (n - 1) * real (n - 16)) (fac (n - 1) * sum (term_11 n) 0 (n - 1) + real (-1) * real (n - 1 - 1) * real (n - 1 - 16) * power (real 2) (n - 1) / real 4)
                      (h_earlier (n - 1) (by omega) (by omega) (n - 1) rfl (by omega))
                      (Rule.eq_via
                        (algebra_7 n (fac n) (sum (term_2 n) 0 n) (power (real 2) n) (fac (n - 1)) (sum (term_11 n) 0 (n - 1)) (power (real 2) (n - 1)) (sum (term_8 n) 0 (n - 1)) (power (real 2) (-1)) (power (real 2) 1)
                          (Law.sum_ext (term_11 n) 0 (n - 1) (term_8 n) 0 (n - 1) rfl rfl
                            (fun k_1 _ _ =>
                              algebra_6 k_1 (fac k_1) (fac (n - 1 - k_1)) (fac (n - k_1 - 1))
                                (Law.congruence_fac (n - 1 - k_1) (n - k_1 - 1) (by omega))))
                          (Law.pow_add (real 2) (n - 1) n (-1) (by omega) (Nonzero.of_real 2 (by omega)))
                          (Law.pow_neg (real 2) (-1) 1 (by omega))
                          (Law.pow_literal (real 2) 1 1 (by omega))
                          (Law.fac_step (n - 1) n (by omega))
                          (Nonzero.of_real n (by omega)))
                        (Rule.eq_via
                          (algebra_5 n (fac n) (sum (term_2 n) 0 n) (sum (term_8 n) 0 (n - 1)) (fac (n - n)) (sum (term_5 n) 0 (n - 1)) (sum (term_2 n) 0 (n - 1)) (sum (term_9 n) 0 (n - 1)) (sum (term_10 n) 0 (n - 1))
                            (Law.sum_last (term_2 n) 0 n (n - 1) (by omega) (by omega))
                            (Law.sum_scale (real (-1) * real (n - 17) * real (n - 2) * fac n) (term_2 n) 0 (n - 1))
                            (Law.sum_scale (real 2 * real (n - 1) * real (n - 16) * fac n / real n) (term_8 n) 0 (n - 1))
                            (Law.sum_add (term_9 n) (term_10 n) 0 (n - 1)))
                          (algebra_4 n (fac n) (fac (n - n)) (sum (term_5 n) 0 (n - 1)) (fac (n - 1)) (fac (n - 1 + 1)) (fac (n - (n - 1 + 1))) (fac 0) (fac (n - 0)) (sum (term_7 n) 0 (n - 1)) (sum (fun (j_1 : ℤ) => real 0) 0 (n - 1))
                            (Law.fac_literal (n - n) 0 1 (by omega) (by decide))
                            (Law.sum_telescope (term_5 n) 0 (n - 1) (term_6 n) (by omega))
                            (Law.congruence_fac (n - 1 + 1) n (by omega))
                            (Law.fac_literal (n - (n - 1 + 1)) 0 1 (by omega) (by decide))
                            (Law.fac_literal 0 0 1 (by omega) (by decide))
                            (Law.congruence_fac (n - 0) n (by omega))
                            (Law.sum_ext (term_7 n) 0 (n - 1) (fun (j_1 : ℤ) => real 0) 0 (n - 1) rfl rfl
                              (fun k_1 _ _ =>
                                algebra_3 n k_1 (fac n) (fac k_1) (fac (n - k_1)) (fac (n - k_1 - 1)) (fac (n - 1)) (fac (k_1 + 1)) (fac (n - (k_1 + 1)))
                                  (Law.congruence_fac (n - (k_1 + 1)) (n - k_1 - 1) (by omega))
                                  (Law.fac_step (n - 1) n (by omega))
                                  (Law.fac_step k_1 (k_1 + 1) rfl)
                                  (Law.fac_step (n - k_1 - 1) (n - k_1) (by omega))
                                  (Nonzero.of_real n (by omega))))
                            (Law.sum_zero 0 (n - 1))
                            (Law.fac_step (n - 1) n (by omega))
                            (Nonzero.of_fac n (by omega))
                            (Nonzero.of_real n (by omega))))))))
            (fun _ =>
              Rule.split_on (0 ≤ n - 2)
                (fun _ =>
                  Rule.split_on (0 ≤ 2 - n)
                    (fun _ => Rule.eq_via (Rule.substitute term_3 n 2 (by omega)) lemma_9)
                    (fun _ =>
                      Rule.scale (real (-1) * real (n - 17) * real (n - 2))
                        (Nonzero.mul
                          (Nonzero.mul (Nonzero.of_real (-1) (by omega)) (Nonzero.of_real (n - 17) (by omega)))
                          (Nonzero.of_real (n - 2) (by omega)))
                        (Rule.combine (real 2 * real (n - 1) * real (n - 16)) (fac (n - 1) * sum (term_11 n) 0 (n - 1) + real (-1) * real (n - 1 - 1) * real (n - 1 - 16) * power (real 2) (n - 1) / real 4)
                          (h_earlier (n - 1) (by omega) (by omega) (n - 1) rfl (by omega))
                          (Rule.eq_via
                            (algebra_7 n (fac n) (sum (term_2 n) 0 n) (power (real 2) n) (fac (n - 1)) (sum (term_11 n) 0 (n - 1)) (power (real 2) (n - 1)) (sum (term_8 n) 0 (n - 1)) (power (real 2) (-1)) (power (real 2) 1)
                              (Law.sum_ext (term_11 n) 0 (n - 1) (term_8 n) 0 (n - 1) rfl rfl
                                (fun k_1 _ _ =>
                                  algebra_6 k_1 (fac k_1) (fac (n - 1 - k_1)) (fac (n - k_1 - 1))
                                    (Law.congruence_fac (n - 1 - k_1) (n - k_1 - 1) (by omega))))
                              (Law.pow_add (real 2) (n - 1) n (-1) (by omega) (Nonzero.of_real 2 (by omega)))
                              (Law.pow_neg (real 2) (-1) 1 (by omega))
                              (Law.pow_literal (real 2) 1 1 (by omega))
                              (Law.fac_step (n - 1) n (by omega))
                              (Nonzero.of_real n (by omega)))
                            (Rule.eq_via
                              (algebra_5 n (fac n) (sum (term_2 n) 0 n) (sum (term_8 n) 0 (n - 1)) (fac (n - n)) (sum (term_5 n) 0 (n - 1)) (sum (term_2 n) 0 (n - 1)) (sum (term_9 n) 0 (n - 1)) (sum (term_10 n) 0 (n - 1))
                                (Law.sum_last (term_2 n) 0 n (n - 1) (by omega) (by omega))
                                (Law.sum_scale (real (-1) * real (n - 17) * real (n - 2) * fac n) (term_2 n) 0 (n - 1))
                                (Law.sum_scale (real 2 * real (n - 1) * real (n - 16) * fac n / real n) (term_8 n) 0 (n - 1))
                                (Law.sum_add (term_9 n) (term_10 n) 0 (n - 1)))
                              (algebra_4 n (fac n) (fac (n - n)) (sum (term_5 n) 0 (n - 1)) (fac (n - 1)) (fac (n - 1 + 1)) (fac (n - (n - 1 + 1))) (fac 0) (fac (n - 0)) (sum (term_7 n) 0 (n - 1)) (sum (fun (j_1 : ℤ) => real 0) 0 (n - 1))
                                (Law.fac_literal (n - n) 0 1 (by omega) (by decide))
                                (Law.sum_telescope (term_5 n) 0 (n - 1) (term_6 n) (by omega))
                                (Law.congruence_fac (n - 1 + 1) n (by omega))
                                (Law.fac_literal (n - (n - 1 + 1)) 0 1 (by omega) (by decide))
                                (Law.fac_literal 0 0 1 (by omega) (by decide))
                                (Law.congruence_fac (n - 0) n (by omega))
                                (Law.sum_ext (term_7 n) 0 (n - 1) (fun (j_1 : ℤ) => real 0) 0 (n - 1) rfl rfl
                                  (fun k_1 _ _ =>
                                    algebra_3 n k_1 (fac n) (fac k_1) (fac (n - k_1)) (fac (n - k_1 - 1)) (fac (n - 1)) (fac (k_1 + 1)) (fac (n - (k_1 + 1)))
                                      (Law.congruence_fac (n - (k_1 + 1)) (n - k_1 - 1) (by omega))
                                      (Law.fac_step (n - 1) n (by omega))
                                      (Law.fac_step k_1 (k_1 + 1) rfl)
                                      (Law.fac_step (n - k_1 - 1) (n - k_1) (by omega))
                                      (Nonzero.of_real n (by omega))))
                                (Law.sum_zero 0 (n - 1))
                                (Law.fac_step (n - 1) n (by omega))
                                (Nonzero.of_fac n (by omega))
                                (Nonzero.of_real n (by omega))))))))
                (fun _ => Rule.eq_via (Rule.substitute term_3 n 1 (by omega)) lemma_11)))
        (fun _ => Rule.eq_via (Rule.substitute term_3 n 0 (by omega)) lemma_13))
    n
    n
    rfl

theorem algebra_15 (i_1 : ℤ) (a_1 a_2 a_3 a_4 : ℝ) (e_1 : a_1 = a_2 / (a_3 * a_4)) :
    (real i_1 ^ (2 : ℕ) - real 9 * real i_1 + real 4) * a_1 = a_2 * (((real i_1 + real (-9)) * real i_1 + real 4) / (a_3 * a_4)) := by
  obtain ⟨p_1, hp_1⟩ := Rewrite.abbreviate (real i_1 ^ (2 : ℕ) - (9 : ℝ) * real i_1 + (4 : ℝ))
  have h_2 : real i_1 ^ (2 : ℕ) - real 9 * real i_1 + real 4 = p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  have h_3 : (real i_1 + real (-9)) * real i_1 + real 4 = p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  have h_4 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.mul h_2 e_1)
        (Rewrite.mul (Rewrite.keep a_2) (Rewrite.div h_3 (Rewrite.keep (a_3 * a_4)⁻¹))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_4

theorem algebra_16 (i_1 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 : ℝ) (e_1 : a_1 = a_6)
    (e_2 : a_6 = a_3 * a_4) (e_3 : a_2 = a_5 * a_7) (e_4 : a_7 = real 1 / a_8)
    (e_5 : a_8 = real 2 ^ (2 : ℕ)) :
    a_1 - a_2 * (real i_1 - real 1) * (real i_1 - real 16) = a_3 * a_4 + real (-1) * real (i_1 - 1) * real (i_1 - 16) * a_5 / real 4 := by
  have h_1 :=
    Rewrite.step e_3
      (Rewrite.mul
        (Rewrite.keep a_5)
        (Rewrite.step e_4
          (Rewrite.div
            (real_eq 1)
            (Rewrite.invert_step e_5 (Rewrite.invert_npow 2 (Rewrite.invert (real_eq 2)))))))
  obtain ⟨p_4, hp_4⟩ := Rewrite.abbreviate (real i_1 - (1 : ℝ))
  have h_3 : real i_1 - real 1 = p_4 := by rewrite [hp_4]; push_cast [real_eq] <;> ring
  obtain ⟨p_5, hp_5⟩ := Rewrite.abbreviate (real i_1 - (16 : ℝ))
  have h_5 : real i_1 - real 16 = p_5 := by rewrite [hp_5]; push_cast [real_eq] <;> ring
  have h_6 : real (i_1 - 1) = p_4 := by rewrite [hp_4]; push_cast [real_eq] <;> ring
  have h_7 : real (i_1 - 16) = p_5 := by rewrite [hp_5]; push_cast [real_eq] <;> ring
  have h_8 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub (Rewrite.step e_1 e_2) (Rewrite.mul (Rewrite.mul h_1 h_3) h_5))
        (Rewrite.add
          (Rewrite.keep (a_3 * a_4))
          (Rewrite.div
            (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_6) h_7) (Rewrite.keep a_5))
            (Rewrite.invert (real_eq 4)))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_8

theorem lemma_17 (n : ℤ) (_ : 0 ≤ n) :
    sum (term_1 n) 0 n - power (real 2) (n - 2) * (real n - real 1) * (real n - real 16) = real 0 :=
  Rule.eq_via
    (algebra_16 n (sum (term_1 n) 0 n) (power (real 2) (n - 2)) (fac n) (sum (term_2 n) 0 n) (power (real 2) n) (sum (term_15 n) 0 n) (power (real 2) (-2)) (power (real 2) 2)
      (Law.sum_ext (term_1 n) 0 n (term_15 n) 0 n rfl rfl
        (fun k_1 _ _ =>
          algebra_15 k_1 (binom (real n) k_1) (fac n) (fac k_1) (fac (n - k_1))
            (Law.binom_fac (real n) k_1 n k_1 (n - k_1) (by omega) rfl rfl rfl)))
      (Law.sum_scale (fac n) (term_2 n) 0 n)
      (Law.pow_add (real 2) (n - 2) n (-2) (by omega) (Nonzero.of_real 2 (by omega)))
      (Law.pow_neg (real 2) (-2) 2 (by omega))
      (Law.pow_literal (real 2) 2 2 (by omega)))
    (lemma_14 n (by omega))

theorem identity_18 (n : ℤ) (_ : 0 ≤ n) :
    sum (fun (j_1 : ℤ) => (real j_1 ^ (2 : ℕ) - real 9 * real j_1 + real 4) * binom (real n) j_1) 0 n = power (real 2) (n - 2) * (real n - real 1) * (real n - real 16) :=
  Rule.sides (lemma_17 n (by omega))

end Certgen.Proofs.late_root

theorem Identities.late_root (n : ℕ) :
    ∑ k ∈ Finset.range (n + 1), ((k : ℝ) ^ 2 - 9 * (k : ℝ) + 4) * (Nat.choose n k : ℝ) = (2 : ℝ) ^ ((n : ℤ) - 2) * ((n : ℝ) - 1) * ((n : ℝ) - 16) := by
  exact Certgen.Bridge.equal
    (Certgen.Proofs.late_root.identity_18 (n : ℤ) (by omega))
    (Certgen.Bridge.over_range rfl (by omega)
      (fun k _ _ =>
        Certgen.Bridge.mul
          (Certgen.Bridge.add
            (Certgen.Bridge.sub (Certgen.Bridge.npow (Certgen.Bridge.of_nat rfl)) (by push_cast [Certgen.real_eq] <;> ring))
            (by push_cast [Certgen.real_eq] <;> ring))
          (Certgen.Bridge.nat_choose (n : ℤ) rfl rfl rfl)))
    (Certgen.Bridge.mul
      (Certgen.Bridge.mul
        (Certgen.Bridge.int_power (by push_cast [Certgen.real_eq] <;> ring))
        (by push_cast [Certgen.real_eq] <;> ring))
      (by push_cast [Certgen.real_eq] <;> ring))
