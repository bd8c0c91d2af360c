(** Interval arithmetic on nonnegative reals, in multiples of 2^-24. *)
From Coq Require Import Lra Lia NArith.
From Unateness Require Import Prelude Library.Sums Library.Bounds.
Set Implicit Arguments. Unset Strict Implicit.

Record interval := Interval { lower : N; upper : N }.

Local Open Scope N_scope.

Definition scale : N := 16777216.
Definition ratio (a b : N) := let q := a * scale / b in Interval q (q + 1).
Definition nought := Interval 0 0.
Definition plus I J := Interval (lower I + lower J) (upper I + upper J).
Definition minus I J := Interval (lower I - upper J) (upper I - lower J).
Definition greater I J := Interval (N.max (lower I) (lower J)) (N.max (upper I) (upper J)).
Definition times I J :=
  Interval (N.shiftr (lower I * lower J) 24) (N.shiftr (upper I * upper J) 24 + 1).
Definition surely_le I J := upper I <=? lower J.
Definition total (s : seq nat) (g : nat -> interval) := foldr (fun a => plus (g a)) nought s.

(** start * factor^h for h up to [L]. The list is computed once, for all h. *)
Definition geometric (start factor : interval) (L : nat) : nat -> interval :=
  let terms := traject (times factor) start L.+1 in nth start terms.

Local Open Scope R_scope.

Definition real (a : N) : R := IZR (Z.of_N a).

Lemma real_add a b : real (N.add a b) = real a + real b.
Proof. by rewrite /real N2Z.inj_add plus_IZR. Qed.

Lemma real_mul a b : real (N.mul a b) = real a * real b.
Proof. by rewrite /real N2Z.inj_mul mult_IZR. Qed.

Lemma real_le a b : N.le a b -> real a <= real b. Proof. by move=> ?; apply: IZR_le; lia. Qed.

Lemma real_ge0 a : 0 <= real a. Proof. by apply: IZR_le; lia. Qed.

Lemma real_nat k : real (N.of_nat k) = INR k. Proof. by rewrite /real nat_N_Z INR_IZR_INZ. Qed.

Lemma real_pow a k : real (N.pow a (N.of_nat k)) = real a ^ k.
Proof. by rewrite /real N2Z.inj_pow nat_N_Z pow_IZR. Qed.

Lemma real_max a b : real (N.max a b) = Rmax (real a) (real b).
Proof.
case: (N.max_spec a b) => [[/N.lt_le_incl /real_le ? ->]|[/real_le ? ->]].
  by rewrite Rmax_right.
by rewrite Rmax_left.
Qed.

Lemma real_sub a b : real (N.sub a b) = Rmax 0 (real a - real b).
Proof.
have -> : N.sub a b = N.sub (N.max a b) b by lia.
rewrite {1}/real N2Z.inj_sub ?minus_IZR -?/(real _) ?real_max; last lia.
by rewrite /Rmax; do !case: Rle_dec; lra.
Qed.

Lemma real_div a b : real (N.div a b) <= real a / real b <= real (N.div a b) + 1.
Proof.
case: (N.eq_dec b 0) => [->|b0].
  by rewrite (_ : N.div a 0 = N0) /real /Rdiv /= ?Rinv_0; [lra|case: a].
have ? : 0 < real b by apply: IZR_lt; lia.
have /real_le := N.mul_div_le a b b0; have /N.lt_le_incl/real_le := N.mul_succ_div_gt a b b0.
rewrite -N.add_1_r !real_mul real_add -[real 1]/1 => ? ?.
by split; [apply: le_div|apply: div_le]; lra.
Qed.

Definition encloses (I : interval) (x : R) : Prop :=
  real (lower I) <= x * 16777216 <= real (upper I).

Lemma encloses_eq I x y : encloses I x -> x = y -> encloses I y. Proof. by move=> ? <-. Qed.

Lemma encloses_nought : encloses nought 0. Proof. by rewrite /encloses /real /=; lra. Qed.

Lemma encloses_ratio a b : encloses (ratio a b) (real a / real b).
Proof.
have := real_div (N.mul a scale) b; rewrite /encloses /ratio; cbn [lower upper].
by rewrite real_add real_mul -[real scale]/16777216 -[real 1]/1; lra.
Qed.

Lemma surely_leP I J x y : encloses I x -> encloses J y -> surely_le I J -> x <= y.
Proof. by rewrite /encloses => ? ? /N.leb_le /real_le; lra. Qed.

Section Operations.
Variables (I J : interval) (x y : R).
Hypotheses (in_I : encloses I x) (in_J : encloses J y).

Lemma encloses_plus : encloses (plus I J) (x + y).
Proof. by move: in_I in_J; rewrite /encloses /= !real_add; lra. Qed.

Lemma encloses_greater : encloses (greater I J) (Rmax x y).
Proof. by move: in_I in_J; rewrite /encloses /= !real_max /Rmax; do !case: Rle_dec; lra. Qed.

Lemma encloses_excess : encloses (minus I J) (Rmax 0 (x - y)).
Proof. by move: in_I in_J; rewrite /encloses /= !real_sub /Rmax; do !case: Rle_dec; lra. Qed.

Lemma encloses_minus : y <= x -> encloses (minus I J) (x - y).
Proof. by move=> ?; apply: encloses_eq encloses_excess _; rewrite Rmax_right; lra. Qed.

Lemma encloses_times : encloses (times I J) (x * y).
Proof.
move: in_I in_J; rewrite /encloses /times; cbn [lower upper].
rewrite real_add !N.shiftr_div_pow2 -[N.pow 2 24]/scale -[real 1]/1.
move: (real_div (N.mul (lower I) (lower J)) scale) (real_div (N.mul (upper I) (upper J)) scale).
rewrite !real_mul -[real scale]/16777216 => low high [a b] [c d].
have [I0 J0] := (real_ge0 (lower I), real_ge0 (lower J)).
have := Rmult_le_compat _ _ _ _ I0 J0 a c.
by have := Rmult_le_compat _ _ _ _ (Rle_trans _ _ _ I0 a) (Rle_trans _ _ _ J0 c) b d; lra.
Qed.
End Operations.

Lemma encloses_total s G g : (forall a, a \in s -> encloses (G a) (g a)) ->
  encloses (total s G) (sum s g).
Proof.
elim: s => [_|a s IH each]; first exact: encloses_nought.
apply: encloses_plus; first exact/each/mem_head.
by apply: IH => b member; apply: each; rewrite inE member orbT.
Qed.

Lemma encloses_geometric I J x y L h : (h <= L)%nat -> encloses I x -> encloses J y ->
  encloses (geometric I J L h) (x * y ^ h).
Proof.
move=> small in_I in_J; rewrite /geometric nth_traject //.
elim: (h) => [|j IH]; first by rewrite /= Rmult_1_r.
by apply: encloses_eq (encloses_times in_J IH) _; rewrite /=; ring.
Qed.
