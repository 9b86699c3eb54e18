(* Derivatives of explicit functions, and what their signs imply. *)

From Coq Require Import Reals Lra.
Local Open Scope R_scope.

Notation slope := derivable_pt_lim.

Lemma slope_same f g t a b : slope f t a -> (forall t, f t = g t) -> a = b -> slope g t b.
Proof. intros F H <-. exact (derivable_pt_lim_ext f g t a H F). Qed.

(* Fills in the derivative. It leaves that divisors are not 0, and that logarithms have values. *)
Ltac slopes :=
  lazymatch goal with
  | |- slope (fun _ => ?c) _ _ => apply (derivable_pt_lim_const c)
  | |- slope (fun t => t) _ _ => apply derivable_pt_lim_id
  | |- slope (fun t => @?f t + @?g t) _ _ => eapply (derivable_pt_lim_plus f g); slopes
  | |- slope (fun t => @?f t - @?g t) _ _ => eapply (derivable_pt_lim_minus f g); slopes
  | |- slope (fun t => @?f t * @?g t) _ _ => eapply (derivable_pt_lim_mult f g); slopes
  | |- slope (fun t => @?f t / @?g t) _ _ =>
    lazymatch g with
    | fun _ => ?c => eapply (derivable_pt_lim_mult f (fun _ => / c)); slopes
    | _ => eapply (derivable_pt_lim_div f g); [slopes..|]
    end
  | |- slope (fun t => - @?f t) _ _ => eapply (derivable_pt_lim_opp f); slopes
  | |- slope (fun t => @?f t ^ ?n) _ _ =>
    eapply (derivable_pt_lim_comp f (fun y => y ^ n)); [slopes|apply derivable_pt_lim_pow]
  | |- slope (fun t => sin (@?f t)) _ _ => chain f sin derivable_pt_lim_sin
  | |- slope (fun t => cos (@?f t)) _ _ => chain f cos derivable_pt_lim_cos
  | |- slope (fun t => exp (@?f t)) _ _ => chain f exp derivable_pt_lim_exp
  | |- slope (fun t => ln (@?f t)) _ _ => chain f ln derivable_pt_lim_ln
  | |- slope (fun t => atan (@?f t)) _ _ => chain f atan derivable_pt_lim_atan
  | |- _ => eassumption
  end
with chain f g rule := eapply (derivable_pt_lim_comp f g); [slopes|apply rule].

(* Leaves last that the derivative is the one claimed. *)
Ltac derive :=
  lazymatch goal with |- slope ?f _ _ => eapply (slope_same f); [slopes|reflexivity|] end; cbv beta.

Lemma rises F f a b : a < b -> (forall t, a <= t <= b -> slope F t (f t)) ->
  (forall t, a <= t <= b -> 0 <= f t) -> F a <= F b.
Proof.
  intros L D P. destruct (MVT_cor2 F f a b L D) as (t & H & T). specialize (P t ltac:(lra)). nra.
Qed.
