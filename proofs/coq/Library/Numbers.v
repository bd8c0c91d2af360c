(** Logarithms, roundings and exponentials. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Sums.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma INR_leq a b : (a <= b)%N -> INR a <= INR b. Proof. by move/leP/le_INR. Qed.

Lemma ceil_bounds x : 0 <= x -> x <= INR (ceil x) < x + 1.
Proof.
move=> x0; have [? ?] := archimed (- x).
rewrite /ceil INR_IZR_INZ Z2Nat.id ?minus_IZR; first lra.
by apply: le_IZR; rewrite minus_IZR; lra.
Qed.

Lemma log2_ge d n : (2 ^ d <= n)%N -> INR d <= log2 (INR n).
Proof.
have ? := ln_lt_2; move/INR_leq; rewrite (_ : INR (2 ^ d) = 2 ^ d); last first.
  by elim: d => // d IH; rewrite expnS mult_INR IH.
move=> le; apply: (Rmult_le_reg_r (ln 2)); first lra.
rewrite /log2 /Rdiv Rmult_assoc Rinv_l ?Rmult_1_r -?ln_pow; try lra.
by case: le => [lt|->]; [apply/Rlt_le/ln_increasing => //; apply: pow_lt|]; lra.
Qed.

Lemma log2_ge1 n : (1 < n)%N -> 1 <= log2 (INR n). Proof. exact: (@log2_ge 1). Qed.

Lemma up_log_le n : (1 < n)%N -> INR (up_log 2 n) <= 1 + log2 (INR n).
Proof.
move=> n2; have /ltnW/log2_ge := @up_log_gtn 2 n isT n2.
by case: (up_log 2 n) => [|d] /=; rewrite ?S_INR; lra.
Qed.

Lemma exp_le x y : x <= y -> exp x <= exp y.
Proof. by case=> [/exp_increasing|->]; lra. Qed.

Lemma pow_le_exp p k : p <= 1 -> (1 - p) ^ k <= exp (- p * INR k).
Proof.
move=> p1; elim: k => [|k IH] /=; first by rewrite INR_0 Rmult_0_r exp_0; lra.
rewrite S_INR Rmult_plus_distr_l Rmult_1_r exp_plus Rmult_comm.
by apply: Rmult_le_compat => //; [apply: pow_le| |have := exp_ineq1_le (- p)]; lra.
Qed.

Lemma at_leastP a b : reflect (b <= a) (at_least a b).
Proof. by rewrite /at_least; case: Rle_dec => ?; constructor. Qed.

Lemma is_positiveP x : reflect (0 < x) (is_positive x).
Proof. by rewrite /is_positive; case: at_leastP => ?; constructor; lra. Qed.

Lemma is_shareP x : reflect (0 < x <= 1) (is_share x).
Proof. by rewrite /is_share; case: is_positiveP; case: at_leastP => ? ?; constructor; lra. Qed.

Lemma is_proper_shareP x : reflect (0 < x < 1) (is_proper_share x).
Proof.
by rewrite /is_proper_share; case: is_positiveP; case: at_leastP => ? ?; constructor; lra.
Qed.
