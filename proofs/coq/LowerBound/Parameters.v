(** The width and the number of the terms, and the arithmetic of the last step. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude.
From Unateness.Library Require Import Sums Averages Numbers Bounds.
From Unateness.LowerBound Require Import Frames.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma exp_beats_square w : 256 <= w -> 2 ^ 26 * w ^ 2 <= exp ((w - 2) / 8).
Proof.
move=> large; have power x k : 0 <= x -> (1 + x) ^ k <= exp (x * INR k).
  by move=> ?; rewrite exp_mul_INR; apply: pow_incr; have := exp_ineq1_le x; lra.
have start : 2 ^ 42 <= exp (3 / 4 * INR 42).
  rewrite exp_mul_INR; apply: pow_incr; have := power (1 / 8) 6%N.
  by rewrite (_ : _ * INR 6 = 3 / 4) /INR; lra.
have rest : (w / 256) ^ 2 <= exp ((w - 256) / 256 * INR 2).
  by apply: Rle_trans (power _ _ _); lra.
have := Rmult_le_compat _ _ _ _ (Rlt_le _ _ (pow2_gt0 42)) (pow2_ge_0 _) start rest.
rewrite -exp_plus => both; apply: Rle_trans (Rle_trans _ _ _ both (exp_le _)); first lra.
by rewrite !INR_IZR_INZ /=; lra.
Qed.

Section Parameters.
Variable n : nat.
Hypothesis large : 2 ^ 16 <= INR n.

Lemma large_n : (1 < n)%N. Proof. by apply: ltn_INR; rewrite INR_1; lra. Qed.

Definition width : nat := ceil (sqrt (INR n)).
Notation p := (/ INR width).
Notation alpha := ((1 - p / 4) ^ n.-1).
Definition term_count : nat := ceil (2 / 5 / alpha).
Notation N := (INR term_count).

Let root_large : 256 <= sqrt (INR n).
Proof. by rewrite -(sqrt_square 256); [apply: sqrt_le_1_alt|]; lra. Qed.

Let width_bounds : sqrt (INR n) <= INR width < sqrt (INR n) + 1.
Proof. exact/ceil_bounds/sqrt_pos. Qed.

Lemma width_gt0 : (0 < width)%N. Proof. by apply: ceil_gt0; lra. Qed.

Let width_square : (INR width - 1) ^ 2 <= INR n <= INR width ^ 2.
Proof. by rewrite -(pow2_sqrt _ (pos_INR n)); split; apply: pow_incr; lra. Qed.

Let rate : 0 < p <= / 256.
Proof. by split; [apply: Rinv_0_lt_compat|apply: Rinv_le_contravar]; lra. Qed.

Let rare : INR n * (1 - p / 8) ^ n.-1 <= / 2 ^ 26.
Proof.
have small : (1 - p / 8) ^ n.-1 <= / exp ((INR width - 2) / 8).
  apply: Rle_trans (pow_le_exp _ _) _; first lra.
  rewrite -exp_Ropp INR_pred ?(ltnW large_n) //; apply: exp_le.
  by have := @le_div (INR n - 1) (INR width) (INR width - 2); lra.
apply: Rle_trans (Rmult_le_compat_l _ _ _ (pos_INR n) small) _.
by apply: div_le; [apply: exp_pos|have := @exp_beats_square (INR width); lra].
Qed.

Let fitted : 2 / 5 <= N * alpha <= 41 / 100.
Proof.
have pos : 0 < alpha by apply: pow_lt; lra.
have : alpha <= (1 - p / 8) ^ n.-1 by apply: pow_incr; lra.
have [|] := @ceil_bounds (2 / 5 / alpha); first by apply: div_ge0; lra.
move=> /(Rmult_le_compat_r _ _ _ (Rlt_le _ _ pos)) + /(Rmult_lt_compat_r _ _ _ pos).
rewrite Rmult_plus_distr_r div_mulK // -/term_count => ? ? below.
have := Rmult_le_compat _ _ _ _ (Rlt_le _ _ (pow2_gt0 16)) (Rlt_le _ _ pos) large below.
lra.
Qed.

Lemma cells_small : INR n * (N * (1 - 3 * p / 8) ^ n) <= / 2 ^ 27.
Proof.
have eighth : 0 <= (1 - p / 8) ^ n.-1 by apply: pow_le; lra.
have : (1 - 3 * p / 8) ^ n <= alpha * (1 - p / 8) ^ n.-1.
  apply: Rle_trans (pow_geq _ (leq_pred n)) _; first lra.
  by rewrite -Rpow_mult_distr; apply: pow_incr; have := pow2_ge_0 p; lra.
move=> /(Rmult_le_compat_l _ _ _ (Rmult_le_pos _ _ (pos_INR n) (pos_INR term_count))).
have := Rmult_le_compat_r _ _ _ (Rmult_le_pos _ _ (pos_INR n) eighth) (proj2 fitted).
lra.
Qed.

Lemma cells_cover : 99 / 1000 <= (N * alpha - N ^ 2 * (1 - p / 2 + p ^ 2 / 4) ^ n.-1) / 2.
Proof.
have growth : (1 + p ^ 2 / 5) ^ n.-1 <= 5 / 4.
  apply: Rle_trans (_ : exp (p ^ 2 / 5) ^ n.-1 <= _).
    by apply: pow_incr; have := exp_ineq1_le (p ^ 2 / 5); have := pow2_ge_0 p; lra.
  rewrite -exp_mul_INR; apply: Rle_trans (_ : exp (1 / 5) <= _).
    have := @div_le (INR n.-1) (INR width ^ 2) 1; rewrite /Rdiv -pow_inv => ratio.
    by apply: exp_le; have := INR_leq (leq_pred n); have := @pow_lt (INR width) 2; lra.
  rewrite -[1 / 5]Ropp_involutive exp_Ropp -[/ _]Rmult_1_l.
  by apply: div_le; have := exp_ineq1_le (- (1 / 5)); lra.
have : (1 - p / 2 + p ^ 2 / 4) ^ n.-1 <= alpha ^ 2 * (5 / 4).
  apply: Rle_trans (Rmult_le_compat_l _ _ _ (pow2_ge_0 _) growth).
  rewrite -pow_mult Nat.mul_comm pow_mult -Rpow_mult_distr; apply: pow_incr.
  move: (p) rate; clear=> p rate; have square := pow2_ge_0 p.
  by have := pow2_ge_0 (p ^ 2); have := Rmult_le_compat_l _ _ _ square (proj2 rate); lra.
move=> /(Rmult_le_compat_l _ _ _ (pow2_ge_0 N)).
have : (N * alpha - 2 / 5) ^ 2 <= (1 / 100) ^ 2 by apply: pow_incr; lra.
lra.
Qed.

Lemma few_queries q : 0 <= q <= Rpower (INR n) (2 / 3) / 100 ->
  q / INR n + 3 * q / INR n ^ 2 * (q * (12 * (INR width * ln (INR n)) + 26 * q + 24)) <= 12 / 1000.
Proof.
have pos : 0 < INR n by lra.
pose z := Rpower (INR n) (1 / 6); have z0 : 0 < z by apply: exp_pos.
have power k : z ^ k = Rpower (INR n) (INR k / 6).
  by rewrite -Rpower_pow // Rpower_mult; congr Rpower; lra.
have whole : INR n = z ^ 6 by rewrite power -[LHS]Rpower_1 //; congr Rpower; rewrite /INR; lra.
have half : sqrt (INR n) = z ^ 3 by rewrite power -Rpower_sqrt //; congr Rpower; rewrite /INR; lra.
have -> : Rpower (INR n) (2 / 3) = z ^ 4 by rewrite power; congr Rpower; rewrite /INR; lra.
have third : 40 <= z ^ 2 by apply: (@le_of_pow _ _ 2); [apply: pow2_ge_0|lra].
have : 40 ^ 2 <= (z ^ 2) ^ 2 by apply: pow_incr; lra.
have logs : 0 <= ln (INR n) <= 3 * z.
  split; first by rewrite -ln_1; apply: ln_le; lra.
  have := exp_ineq1_le (ln (z / 2)); rewrite exp_ln; last lra.
  rewrite ln_mult ?ln_Rinv ?ln_Rpower //; have := ln2_bounds; lra.
have narrow : INR width <= 257 / 256 * z ^ 3 by lra.
have := Rmult_le_compat _ _ _ _ (pos_INR _) (proj1 logs) narrow (proj2 logs).
have := Rmult_le_pos _ _ (pos_INR width) (proj1 logs).
move: (INR width * _) => limit limit0 limit_le big few.
have bracket : 0 <= 12 * limit + 26 * q + 24 <= 37 * z ^ 4 by lra.
have := Rmult_le_compat _ _ _ _ (pow2_ge_0 q) (proj1 bracket) (pow_incr _ _ 2 few) (proj2 bracket).
move: (_ + 24) => b total; have : q / INR n <= 1 / 4000.
  by apply: div_le => //; have := Rmult_le_compat_l _ _ _ (pow2_ge_0 (z ^ 2)) third; lra.
suff : 3 * q ^ 2 * b / INR n ^ 2 <= 111 / 10000 by lra.
by apply: div_le; [apply: pow_lt|rewrite whole; lra].
Qed.
End Parameters.
