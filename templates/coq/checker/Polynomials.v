(* Polynomials with integer coefficients, in Horner form. *)

Import Syntax Semantics Order.
Local Open Scope checker_scope.

(* Node x lo hi is lo + x * hi. The operations keep one form for each polynomial: hi is not 0,
   its atoms are x or later ones, and those of lo are later. Soundness does not rest on that. *)
Inductive poly := Const (c : Z) | Node (x : atom) (lo hi : poly)
with atom := Opaque (t : term) | Inverse (p : poly) | Floored (p : poly) (d c : positive).

Fixpoint compare_poly (p q : poly) : comparison :=
  match p, q with
  | Const a, Const b => Z.compare a b
  | Node x a b, Node y c d => compare_atom x y ;; compare_poly a c ;; compare_poly b d
  | Const _, _ => Lt
  | _, _ => Gt
  end
with compare_atom (x y : atom) : comparison :=
  match x, y with
  | Opaque s, Opaque t => compare_term s t
  | Inverse p, Inverse q => compare_poly p q
  | Floored p a b, Floored q c d => Pos.compare a c ;; Pos.compare b d ;; compare_poly p q
  | Opaque _, _ | _, Floored _ _ _ => Lt
  | _, _ => Gt
  end.

Lemma compare_poly_eq p q : compare_poly p q = Eq -> p = q
with compare_atom_eq x y : compare_atom x y = Eq -> x = y.
Proof. all: [> destruct p, q|destruct x, y]; same_parts. Qed.

Definition same_poly p q := is_eq (compare_poly p q).
Definition same_atom x y := is_eq (compare_atom x y).

Lemma same_poly_sound p q : same_poly p q = true -> p = q.
Proof. intros. now apply compare_poly_eq, is_eq_sound. Qed.

Lemma same_atom_sound x y : same_atom x y = true -> x = y.
Proof. intros. now apply compare_atom_eq, is_eq_sound. Qed.

Definition is_zero (p : poly) : bool := match p with Const Z0 => true | _ => false end.
Definition node x lo hi := if is_zero hi then lo else Node x lo hi.
Definition of_atom x := Node x (Const 0) (Const 1).

Fixpoint map_coefficients (f : Z -> Z) (p : poly) : poly :=
  match p with
  | Const c => Const (f c)
  | Node x lo hi => Node x (map_coefficients f lo) (map_coefficients f hi)
  end.

Definition scale (c : Z) (p : poly) : poly :=
  match c with Z0 => Const 0 | Zpos xH => p | _ => map_coefficients (Z.mul c) p end.

Fixpoint add (p : poly) : poly -> poly :=
  fix add_p q :=
    match p, q with
    | Const a, Const b => Const (a + b)
    | Const _, Node y c d => Node y (add_p c) d
    | Node x a b, Const _ => Node x (add a q) b
    | Node x a b, Node y c d =>
        match compare_atom x y with
        | Eq => node x (add a c) (add b d)
        | Lt => Node x (add a q) b
        | Gt => Node y (add_p c) d
        end
    end.

Fixpoint mul (p : poly) : poly -> poly :=
  fix mul_p q :=
    match p, q with
    | Const a, _ => scale a q
    | _, Const b => scale b p
    | Node x a b, Node y c d =>
        match compare_atom x y with
        | Eq => Node x (mul a c) (add (mul a d) (mul b q))
        | Lt => Node x (mul a q) (mul b q)
        | Gt => Node y (mul_p c) (mul_p d)
        end
    end.

Definition sub p q := add p (scale (-1) q).

Fixpoint constant (p : poly) : Z := match p with Const c => c | Node _ lo _ => constant lo end.
Fixpoint leading (p : poly) : Z := match p with Const c => c | Node _ _ hi => leading hi end.

(* The greatest common divisor of g and the coefficients. *)
Fixpoint content (p : poly) (g : Z) : Z :=
  if (g =? 1)%Z then g
  else match p with Const c => Z.gcd c g | Node _ lo hi => content lo (content hi g) end.

Definition divide (g : Z) (p : poly) : poly :=
  if (Z.abs g =? 1)%Z then scale g p else map_coefficients (fun c => (c / g)%Z) p.

(* p / x, if x divides every term. *)
Fixpoint quotient (x : atom) (p : poly) : option poly :=
  match p with
  | Const _ => if is_zero p then Some p else None
  | Node y lo hi =>
      if same_atom x y then (if is_zero lo then Some hi else None)
      else match quotient x lo with
           | Some a => option_map (Node y a) (quotient x hi)
           | None => None
           end
  end.

Definition is_sign (x : atom) : bool :=
  match x with Opaque (Pow z _) => same_term z (number (-1)) | _ => false end.

(* Replaces the square of each (-1)^e by 1. *)
Fixpoint reduce_signs (p : poly) : poly :=
  match p with
  | Const _ => p
  | Node x lo hi =>
      let l := reduce_signs lo in
      match reduce_signs hi with
      | Node y a b as h => if is_sign x &&& same_atom x y then node x (add l b) a else Node x l h
      | h => node x l h
      end
  end.

Local Open Scope field_scope.

Section Meaning.
  Context {A : ring} (aeval : atom -> A).
  Add Ring A : ring_laws (morphism of_Z_morphism, constants [integer_literal]).

  Fixpoint horner (p : poly) : A :=
    match p with Const c => of_Z c | Node x lo hi => horner lo + aeval x * horner hi end.

  Lemma horner_node x lo hi : horner (Node x lo hi) = horner lo + aeval x * horner hi.
  Proof. reflexivity. Qed.

  Lemma is_zero_sound p : is_zero p = true -> p = Const 0.
  Proof. now destruct p as [[]|]. Qed.

  Lemma node_sound x lo hi : horner (node x lo hi) = horner lo + aeval x * horner hi.
  Proof.
    unfold node. destruct (is_zero hi) eqn:E; [|easy]. rewrite (is_zero_sound _ E). simpl. ring.
  Qed.

  Lemma of_atom_sound x : horner (of_atom x) = aeval x.
  Proof. unfold of_atom. rewrite horner_node. simpl. ring. Qed.

  Lemma scale_sound c p : horner (scale c p) = of_Z c * horner p.
  Proof.
    assert (horner (map_coefficients (Z.mul c) p) = of_Z c * horner p).
    { induction p; cbn [map_coefficients]; [apply of_Z_mul|].
      rewrite !horner_node, IHp1, IHp2. ring. }
    destruct c as [|[]|]; try assumption; simpl; ring.
  Qed.

  Lemma add_sound p : forall q, horner (add p q) = horner p + horner q.
  Proof.
    induction p as [a|x a IHa b IHb]; induction q as [c|y c IHc d _]; [apply of_Z_add|..].
    - change (horner (Node y (add (Const a) c) d) = horner (Const a) + horner (Node y c d)).
      rewrite !horner_node, IHc. ring.
    - cbn [add]. rewrite !horner_node, IHa. ring.
    - cbn [add] in *. destruct (compare_atom x y) eqn:E; [apply compare_atom_eq in E as <-|..];
        rewrite ?node_sound, !horner_node, ?IHa, ?IHb, ?IHc, ?horner_node; ring.
  Qed.

  Lemma mul_sound p : forall q, horner (mul p q) = horner p * horner q.
  Proof.
    induction p as [a|x a IHa b IHb]; [intros []; apply scale_sound|].
    induction q as [c|y c IHc d IHd]; cbn [mul] in *; [rewrite scale_sound; apply mult_comm|].
    destruct (compare_atom x y) eqn:E; [apply compare_atom_eq in E as <-|..];
      rewrite !horner_node, ?add_sound, ?IHa, ?IHb, ?IHc, ?IHd, ?horner_node; ring.
  Qed.

  Lemma sub_sound p q : horner (sub p q) = horner p - horner q.
  Proof. unfold sub. rewrite add_sound, scale_sound. ring. Qed.

  Lemma content_sound d p : forall g, (d | content p g)%Z ->
    (d | g)%Z /\ horner p = of_Z d * horner (map_coefficients (fun c => (c / d)%Z) p).
  Proof.
    assert (exact : forall c, (d | c)%Z -> of_Z c = of_Z d * of_Z (c / d)).
    { intros c [m ->]. destruct (Z.eq_dec d 0) as [->|]; [|rewrite Z.div_mul by easy];
        rewrite of_Z_mul; ring. }
    assert (unit : (d | 1)%Z ->
      forall q, horner q = of_Z d * horner (map_coefficients (fun c => (c / d)%Z) q)).
    { intros one. induction q; cbn [map_coefficients].
      - apply exact, (Z.divide_trans _ 1); auto using Z.divide_1_l.
      - rewrite !horner_node, IHq1, IHq2. ring. }
    induction p; intros g; cbn [content]; (destruct (Z.eqb_spec g 1) as [->|]; [auto|]); intros H.
    - apply Z.gcd_divide_iff in H as []. split; [easy|now apply exact].
    - destruct (IHp1 _ H) as [H1 E1], (IHp2 _ H1) as [H2 E2]. split; [easy|].
      cbn [map_coefficients]. rewrite !horner_node, E1, E2. ring.
  Qed.

  Lemma divide_sound d p g : (d | content p g)%Z -> horner p = of_Z d * horner (divide d p).
  Proof.
    intros H. unfold divide. destruct (Z.eqb_spec (Z.abs d) 1); [|apply (content_sound _ _ _ H)].
    rewrite scale_sound, <- mult_assoc, <- of_Z_mul. replace (d * d)%Z with 1%Z by lia. ring.
  Qed.

  Lemma quotient_sound x p : forall q, quotient x p = Some q -> horner p = aeval x * horner q.
  Proof.
    induction p as [c|y lo IHlo hi IHhi]; intros q; cbn [quotient].
    - destruct c; intros [= <-]. simpl. ring.
    - destruct (same_atom x y) eqn:E.
      + apply same_atom_sound in E as <-. destruct (is_zero lo) eqn:Z; intros [= <-].
        rewrite horner_node, (is_zero_sound _ Z). simpl. ring.
      + destruct (quotient x lo), (quotient x hi); intros [= <-].
        rewrite !horner_node, (IHlo _ eq_refl), (IHhi _ eq_refl). ring.
  Qed.
End Meaning.

Section InField.
  Context {K : field} {signed : signs K}.
  Add Field K : field_laws (morphism of_Z_morphism, constants [integer_literal]).
  Variables (rho : point K) (env : valuation).

  Fixpoint aeval (x : atom) : K :=
    match x with
    | Opaque t => eval rho env t
    | Inverse p => / horner aeval p
    | Floored _ _ _ => 0 (* only in indices, which Elimination reads as integers *)
    end.
  Notation peval := (horner aeval).

  Lemma is_sign_sound x : is_sign x = true -> aeval x * aeval x = 1.
  Proof.
    destruct x as [[]| |]; try easy. intros H. apply same_term_sound in H as ->. apply sign_squared.
  Qed.

  Lemma reduce_signs_sound p : peval (reduce_signs p) = peval p.
  Proof.
    induction p as [|x lo IHlo hi IHhi]; [easy|]. cbn [reduce_signs].
    rewrite horner_node, <- IHlo, <- IHhi.
    destruct (reduce_signs hi) as [|y a b]; [apply node_sound|].
    destruct (is_sign x &&& same_atom x y) eqn:E; [|easy]. apply both_true in E as [S E].
    apply same_atom_sound in E as <-. apply is_sign_sound in S.
    rewrite node_sound, add_sound, horner_node. ring [S].
  Qed.
End InField.

Notation peval rho env := (horner (aeval rho env)).
