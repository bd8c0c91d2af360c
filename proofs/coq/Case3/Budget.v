(** Lemma 9.1, repaired: the counts of Figure 13 multiply to O(n^(2/3) Λ^14/ε²). *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Always Library.Sums Library.Numbers Library.Bounds.
From Unateness Require Import Library.Growth Generated.Counts Generated.Case3 Definitions.Cases.
From Unateness Require Import Definitions.Searches Definitions.Case3Setting Case3.Runs.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma log_sqr_root x : 1 <= x -> log2 x ^ 2 * sqrt x <= 576 * cbrt x ^ 2.
Proof.
move=> x1; have x0 : 0 < x by lra.
have L0 : 0 <= log2 x by rewrite -log2_1; apply: log2_le; lra.
have [_ -> ->] := roots x0; have r0 : 0 < root_24 x := exp_pos _.
have : log2 x <= 24 * root_24 x ^ 2.
  have := exp_ineq1_le (ln (root_24 x ^ 2)); rewrite exp_ln; last exact: pow_lt.
  by rewrite ln_log2 {1}root_24_pow log2_Rpower INR_2; have := ln2_bounds; nra.
move: (root_24 x) r0 => r r0 small.
rewrite (_ : 576 * _ = (24 * r ^ 2) ^ 2 * r ^ 12); last ring.
by apply: Rmult_le_compat_r; [apply: pow_le|apply: pow_incr]; lra.
Qed.

Lemma ceil_ratio_le a C j k : 1 <= a -> 1 <= C -> (j <= k)%N ->
  INR (ceil (a * 2 ^ k * C / 2 ^ j)) <= 2 * (a * 2 ^ k * C / 2 ^ j).
Proof.
move=> ? ? /pow2_leq ?; have ? := pow2_gt0 j; apply/ceil_le_twice/le_div => //.
have : 2 ^ j <= a * 2 ^ k by nra.
nra.
Qed.

Section Budget.
Variables (n : nat) (eps C : R) (g : guess).
Hypothesis allowed : case_3_guess n eps C g.
Notation L := (log2 (INR n)).
Notation Lambda := (INR (capital_lambda n eps)).

Lemma round_cost_le :
  INR (round_cost n eps C g) <= 6 * C * (L ^ 2 * 2 ^ guess_h g * C / 2 ^ guess_t g) * (8 * L).
Proof.
case: allowed => n2 _ C1 _ /andP [ts sh] _ _; have L1 := log2_ge1 n2; have L2 := pow_R1_Rle _ 2 L1.
rewrite INR_mul; apply: Rmult_le_compat; try exact: pos_INR; last first.
  by rewrite INR_add !S_INR INR_0; have := @ceil_bounds (4 * L); rewrite /draws; lra.
rewrite INR_add INR_mul; cbn [paper case_3_WIDE_SEARCHES case_3_NARROW_SEARCHES case_3_SETS].
have wide := ceil_ratio_le L2 C1 (leq_trans ts sh).
have := ceil_ratio_le (Rle_refl 1) C1 ts; rewrite Rmult_1_l => sets.
have := Rmult_le_compat _ _ _ _ (pos_INR _) (pos_INR _) sets (ceil_ratio_le L2 C1 sh).
set W := _ / 2 ^ guess_t g in wide *; rewrite (_ : 2 * _ * (2 * _) = 4 * C * W).
  by have := pos_INR (ceil W); move: (W) wide => w; clear -C1; nra.
rewrite /W; move: (2 ^ guess_t g) (2 ^ guess_s g) (pow2_gt0 (guess_t g)) (pow2_gt0 (guess_s g)).
by move=> T S ? ?; field; lra.
Qed.

Lemma repeats_le : INR (ceil (case_3_REPEATS (paper C) n eps g))
  <= 1154 * C * cbrt (INR n) ^ 2 * (2 ^ guess_t g / 2 ^ guess_ell g).
Proof.
case: allowed => n2 _ C1 _ _ + _; rewrite /in_case_3; cbn [paper case_3_REPEATS].
have n1 := INR_ge1 (ltnW n2); have growth := log_sqr_root n1; have root := sqrt_ge1 n1.
have L2 := pow_R1_Rle _ 2 (log2_ge1 n2).
move: (2 ^ guess_t g) (2 ^ guess_ell g) (pow2_gt0 (guess_t g)) (pow2_gt0 (guess_ell g)).
move=> T I T0 I0 small; have ratio := div_gt0 T0 I0.
have inverse : I / T * (T / I) = 1 by field; lra.
rewrite (_ : _ * sqrt _ / I = L ^ 2 * sqrt (INR n) * (T / I)); last by field; lra.
set x := L ^ 2 * _ * _; have x0 : 0 < x by apply: Rmult_lt_0_compat => //; clear -L2 root; nra.
have some := INR_ge1 (ceil_gt0 x0); have [_ rounded] := ceil_bounds (Rlt_le _ _ x0).
apply: Rle_trans (ceil_le_twice _) _; first by clear -some C1; nra.
have : x + 1 <= 577 * cbrt (INR n) ^ 2 * (T / I).
  by rewrite /x; move: (L ^ 2 * _) (cbrt _ ^ 2) growth small => u y; clear -ratio inverse; nra.
by move: (cbrt _ ^ 2) (x) rounded => y u; clear -C1; nra.
Qed.

Lemma lemma_9_1_repaired_proof f repairs :
  within n f (case_3 n eps g (paper C) repairs)
    (2 ^ 13 * C ^ 4 * (cbrt (INR n) ^ 2 * Lambda ^ 14 / eps ^ 2)).
Proof.
case: (allowed) => n2 share C1 valid /andP [ts _] _ weight.
apply/always_within/(always_weaken (case_3_runs f C repairs n2 ts share valid)).
move=> _ d [_ _ /INR_leq /Rle_trans]; apply; rewrite INR_mul.
apply: Rle_trans (Rmult_le_compat _ _ _ _ (pos_INR _) (pos_INR _) repeats_le round_cost_le) _.
have L1 := log2_ge1 n2; have twice := lambda_ge_log n2 share; have y0 := cbrt_gt0 (INR n).
move: (2 ^ guess_t g) (2 ^ guess_ell g) (2 ^ guess_h g) (pow2_gt0 (guess_t g))
  (pow2_gt0 (guess_ell g)) (pow2_gt0 (guess_h g)) weight => T I H T0 I0 H0 weight.
pose K := C ^ 3 * cbrt (INR n) ^ 2 / I.
have K0 : 0 < K by apply: div_gt0 => //; apply: Rmult_lt_0_compat; apply: pow_lt; lra.
apply: (Rle_trans _ (K * (6924 * ((2 * L) ^ 3 * H)))).
  by apply: Req_le; rewrite /K; field; lra.
apply: (Rle_trans _ (K * (2 ^ 13 * (Lambda ^ 3 * (C * I * Lambda ^ 11 / eps ^ 2))))); last first.
  by apply: Req_le; rewrite /K; field; lra.
have cube0 : 0 <= (2 * L) ^ 3 by apply: pow_le; lra.
apply: Rmult_le_compat_l; first lra.
apply: Rmult_le_compat; [lra|apply: Rmult_le_pos; lra|lra|].
by apply: Rmult_le_compat => //; [lra|apply: pow_incr; lra].
Qed.
End Budget.
