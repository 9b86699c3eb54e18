(* A field inside another, and the values that some elements of the larger have in the smaller. *)

Local Open Scope field_scope.

Record embedding (K G : field) := Embedding {
  embed :> K -> G;
  retract : G -> K;
  retract_embed : forall x, retract (embed x) = x;
  embed_of_Z : forall z, embed (of_Z z) = of_Z z;
  embed_plus : forall x y, embed (x + y) = embed x + embed y;
  embed_mult : forall x y, embed (x * y) = embed x * embed y }.
Arguments retract {K G}.

(* Like taking rational functions at a point: `tends a v` says that a has the value v there. *)
Record specialization {K G} (e : embedding K G) := Specialization {
  tends :> G -> K -> Prop;
  tends_constant : forall c, tends (e c) c;
  tends_plus : forall a b v w, tends a v -> tends b w -> tends (a + b) (v + w);
  tends_mult : forall a b v w, tends a v -> tends b w -> tends (a * b) (v * w);
  tends_inv : forall a v, tends a v -> v <> 0 -> tends (/ a) (/ v);
  tends_zero : forall v, tends 0 v -> v = 0 }.

Definition identity (K : field) : embedding K K.
Proof. now apply (Embedding K K (fun x => x) (fun x => x)). Defined.

Section Embedding.
  Context {K G : field} (e : embedding K G).
  Add Field K : (@field_laws K) (morphism (@of_Z_morphism K), constants [integer_literal]).

  Lemma embed_nonzero x : x <> 0 -> e x <> 0.
  Proof.
    intros N E. apply N.
    now rewrite <- (retract_embed _ _ e x), E, <- (embed_of_Z _ _ e), retract_embed.
  Qed.

  Lemma embed_opp x : e (- x) = - e x.
  Proof. now rewrite !opp_def, embed_mult, embed_of_Z. Qed.

  Lemma embed_minus x y : e (x - y) = e x - e y.
  Proof. now rewrite !minus_def, embed_plus, embed_opp. Qed.

  Lemma embed_inv x : e (/ x) = / e x.
  Proof.
    destruct (zero_dec x) as [->|N]; [now rewrite inv_0, embed_of_Z, inv_0|].
    apply (mult_cancel (e x)); [now apply embed_nonzero|].
    now rewrite <- embed_mult, (mult_comm x), (mult_comm (e x)), !inv_l, embed_of_Z
      by auto using embed_nonzero.
  Qed.

  Lemma embed_div x y : e (x / y) = e x / e y.
  Proof. now rewrite !div_def, embed_mult, embed_inv. Qed.

  Lemma embed_pow x n : e (x ^ n) = e x ^ n.
  Proof. induction n as [|n IH]; simpl; now rewrite ?embed_of_Z, ?embed_mult, ?IH. Qed.

  Lemma embed_power x m : e (power x m) = power (e x) m.
  Proof. destruct m; simpl; now rewrite ?embed_of_Z, ?embed_inv, ?embed_pow. Qed.

  Lemma embed_sum f g lo hi :
    (forall k, (lo <= k)%Z -> (k <= hi)%Z -> e (f k) = g k) -> e (sum f lo hi) = sum g lo hi.
  Proof.
    induction hi as [|hi ? IH] using (range_induction lo); intros same.
    - now rewrite !sum_empty, embed_of_Z.
    - rewrite !(sum_last _ _ (hi + 1) hi), embed_plus, IH, same;
        intros; try apply same; easy || lia.
  Qed.

  Lemma embed_product f g m : (forall j, e (f j) = g j) -> e (product f m) = product g m.
  Proof.
    intros same. induction m as [|m sign IH|m sign IH] using outward_induction;
      [apply embed_of_Z|..].
    - now rewrite !(product_succ _ m sign), embed_mult, IH, same.
    - now rewrite !(product_pred _ m sign), embed_div, IH, same.
  Qed.

  Lemma embed_pochhammer x m : e (pochhammer x m) = pochhammer (e x) m.
  Proof. apply embed_product. intros. now rewrite embed_plus, embed_of_Z. Qed.

  Lemma embed_factorial m : e (factorial m) = factorial m.
  Proof. unfold factorial. now rewrite embed_pochhammer, embed_of_Z. Qed.

  Lemma embed_binomial x m : e (binomial x m) = binomial (e x) m.
  Proof.
    unfold binomial.
    now rewrite embed_div, embed_factorial, embed_pochhammer, embed_plus, embed_minus, !embed_of_Z.
  Qed.

  Lemma embed_qpochhammer x q m : e (qpochhammer x q m) = qpochhammer (e x) (e q) m.
  Proof.
    apply embed_product. intros. now rewrite embed_minus, embed_mult, embed_power, embed_of_Z.
  Qed.

  Lemma embed_qbinomial n m q : e (qbinomial n m q) = qbinomial n m (e q).
  Proof. unfold qbinomial. now rewrite embed_div, !embed_qpochhammer, embed_power. Qed.

  Variable s : specialization e.

  Lemma tends_embedded a v : e v = a -> s a v.
  Proof. intros <-. apply tends_constant. Qed.

  Lemma tends_of_Z z : s (of_Z z) (of_Z z).
  Proof. apply tends_embedded, embed_of_Z. Qed.

  Lemma tends_nonzero a v : s a v -> v <> 0 -> a <> 0.
  Proof. intros A N ->. now apply N, (tends_zero _ s). Qed.

  Lemma tends_opp a v : s a v -> s (- a) (- v).
  Proof. rewrite !opp_def. apply tends_mult, tends_of_Z. Qed.

  Lemma tends_minus a b v w : s a v -> s b w -> s (a - b) (v - w).
  Proof. intros. rewrite !minus_def. now apply tends_plus, tends_opp. Qed.

  Lemma tends_div a b v w : s a v -> s (/ b) (/ w) -> s (a / b) (v / w).
  Proof. rewrite !div_def. apply tends_mult. Qed.

  Lemma tends_pow a v n : s a v -> s (a ^ n) (v ^ n).
  Proof. intros. induction n; [apply tends_of_Z|now apply tends_mult]. Qed.

  Lemma tends_power a v m : s a v -> ((m < 0)%Z -> s (/ a) (/ v)) -> s (power a m) (power v m).
  Proof.
    intros A I. destruct m; simpl; rewrite <- ?pow_inv;
      [apply tends_of_Z|apply tends_pow, A|now apply tends_pow, I].
  Qed.

  Lemma tends_sum f g lo hi :
    (forall k, (lo <= k)%Z -> (k <= hi)%Z -> s (f k) (g k)) -> s (sum f lo hi) (sum g lo hi).
  Proof.
    induction hi as [|hi ? IH] using (range_induction lo); intros F.
    - rewrite !sum_empty by easy. apply tends_of_Z.
    - rewrite !(sum_last _ _ (hi + 1) hi) by easy.
      apply tends_plus; [apply IH; intros|]; apply F; lia.
  Qed.

  (* A product of negative length that is not 0 has no divisor that is 0. *)
  Lemma tends_product f g m : (forall j, (Z.min m 0 <= j)%Z -> s (f j) (g j)) ->
    ((m < 0)%Z -> product g m <> 0) -> s (product f m) (product g m).
  Proof.
    induction m as [|m sign IH|m sign IH] using outward_induction; intros F N;
      [apply tends_of_Z|..].
    - rewrite !(product_succ _ m sign). apply tends_mult; [apply IH; intros; [|lia]|]; apply F; lia.
    - specialize (N sign). rewrite !(product_pred _ m sign) in *. rewrite div_def in N.
      apply factors_nonzero in N as [N M]. apply tends_div, tends_inv.
      + apply IH; [intros; apply F; lia|easy].
      + apply F. lia.
      + contradict M. now rewrite M, inv_0.
  Qed.

  Lemma tends_pochhammer a v m :
    s a v -> ((m < 0)%Z -> pochhammer v m <> 0) -> s (pochhammer a m) (pochhammer v m).
  Proof. intros A. apply tends_product. intros. now apply tends_plus, tends_of_Z. Qed.

  Lemma tends_binomial a v m : s a v -> s (binomial a m) (binomial v m).
  Proof.
    intros A. destruct (Z_lt_le_dec m 0); [rewrite !binom_negative by easy; apply tends_of_Z|].
    apply tends_div; [apply tends_pochhammer; [|lia]|].
    - apply tends_plus, tends_of_Z. now apply tends_minus, tends_of_Z.
    - apply tends_embedded. now rewrite embed_inv, embed_factorial.
  Qed.

  Lemma tends_qpochhammer a q v w m : s a v -> s q w -> ((m < 0)%Z -> s (/ q) (/ w)) ->
    ((m < 0)%Z -> qpochhammer v w m <> 0) -> s (qpochhammer a q m) (qpochhammer v w m).
  Proof.
    intros A Q I. apply tends_product. intros j J.
    apply tends_minus, tends_mult, tends_power; try easy; [apply tends_of_Z|intros; apply I; lia].
  Qed.

  (* For m < 0, (q;q)_m is 0 in both fields. *)
  Lemma tends_over_qfac a q v w m : s q w -> w <> 0 -> not_root_of_unity w ->
    ((0 <= m)%Z -> s a v) -> s (a / qpochhammer q q m) (v / qpochhammer w w m).
  Proof.
    intros Q N U A. destruct (Z_lt_le_dec m 0).
    - rewrite !qfac_negative, !div_def, !inv_0, !mult_0_r by eauto using tends_nonzero.
      apply tends_of_Z.
    - apply tends_div, tends_inv; [auto| |apply qfac_nonzero; [lia|easy]].
      apply tends_qpochhammer; easy || lia.
  Qed.
End Embedding.

Section Composition.
  Context {K G H : field} (e : embedding K G) (f : embedding G H).

  Definition composed : embedding K H.
  Proof.
    apply (Embedding K H (fun x => f (e x)) (fun x => retract e (retract f x))); intros;
      now rewrite ?retract_embed, ?embed_of_Z, ?embed_plus, ?embed_mult.
  Defined.

  Definition chained (s : specialization e) (t : specialization f) : specialization composed.
  Proof.
    apply (Specialization _ _ _ (fun a v => exists2 b, t a b & s b v)).
    - intros c. exists (e c); [apply (tends_constant _ t)|apply tends_constant].
    - intros a b v w [c ? ?] [d ? ?]. exists (c + d); now apply tends_plus.
    - intros a b v w [c ? ?] [d ? ?]. exists (c * d); now apply tends_mult.
    - intros a v [b A B] N. exists (/ b); apply tends_inv; try easy.
      exact (tends_nonzero e s b v B N).
    - intros v [b ->%tends_zero ?]. now apply (tends_zero _ s).
  Defined.
End Composition.
