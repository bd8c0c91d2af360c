(** Quotients, casts, roundings, logarithms and roots: one-line facts on real numbers. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Sums Library.Numbers.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

(** * Quotients *)

Lemma div_le a b c : 0 < b -> a <= c * b -> a / b <= c.
Proof. by move=> b0 ?; apply: (Rmult_le_reg_r b) => //; rewrite (_ : _ * b = a) //; field; lra. Qed.

Lemma le_div a b c : 0 < b -> c * b <= a -> c <= a / b.
Proof.
by move=> b0 ?; apply: (Rmult_le_reg_r b) => //; rewrite (_ : a / b * b = a) //; field; lra.
Qed.

Lemma div_mulK a b : 0 < b -> a / b * b = a. Proof. by move=> ?; field; lra. Qed.

Lemma div_gt0 a b : 0 < a -> 0 < b -> 0 < a / b. Proof. exact: Rdiv_lt_0_compat. Qed.

Lemma div_ge0 a b : 0 <= a -> 0 < b -> 0 <= a / b.
Proof. by move=> ? ?; apply: le_div; lra. Qed.

Lemma div_le_div a b c d : 0 <= a <= c -> 0 < d <= b -> a / b <= c / d.
Proof.
move=> ? ?; apply: Rmult_le_compat; try lra; first by apply/Rlt_le/Rinv_0_lt_compat; lra.
by apply: Rinv_le_contravar; lra.
Qed.

(** * Casts *)

Lemma INR_1 : INR 1 = 1. Proof. by []. Qed.
Lemma INR_2 : INR 2 = 2. Proof. by rewrite /INR; lra. Qed.
Lemma INR_add a b : INR (a + b) = INR a + INR b. Proof. exact: plus_INR. Qed.
Lemma INR_mul a b : INR (a * b) = INR a * INR b. Proof. exact: mult_INR. Qed.
Lemma INR_sub a b : (b <= a)%N -> INR (a - b) = INR a - INR b. Proof. by move/leP/minus_INR. Qed.
Lemma INR_pred a : (0 < a)%N -> INR a.-1 = INR a - 1.
Proof. by rewrite -subn1; apply: INR_sub. Qed.
Lemma INR_exp a k : INR (a ^ k) = INR a ^ k.
Proof. by elim: k => // k IH; rewrite expnS INR_mul IH. Qed.
Lemma INR_exp2 k : INR (2 ^ k) = 2 ^ k. Proof. by rewrite INR_exp INR_2. Qed.
Lemma INR_ltn a b : (a < b)%N -> INR a + 1 <= INR b. Proof. by rewrite -S_INR => /INR_leq. Qed.
Lemma INR_ge1 a : (0 < a)%N -> 1 <= INR a. Proof. exact: (@INR_leq 1). Qed.
Lemma INR_ge2 a : (1 < a)%N -> 2 <= INR a. Proof. by rewrite -INR_2 => /INR_leq. Qed.
Lemma leq_INR a b : INR a <= INR b -> (a <= b)%N. Proof. by move/INR_le/leP. Qed.
Lemma ltn_INR a b : INR a < INR b -> (a < b)%N. Proof. by move/INR_lt/ltP. Qed.

Lemma pow2_gt0 k : 0 < 2 ^ k. Proof. by apply: pow_lt; lra. Qed.
Lemma pow2_ge1 k : 1 <= 2 ^ k. Proof. by apply: pow_R1_Rle; lra. Qed.
Lemma pow_leq x j k : 1 <= x -> (j <= k)%N -> x ^ j <= x ^ k.
Proof. by move=> ? /leP; apply: Rle_pow. Qed.
Lemma pow2_leq j k : (j <= k)%N -> 2 ^ j <= 2 ^ k. Proof. by apply: pow_leq; lra. Qed.

Lemma pow_geq x j k : 0 <= x <= 1 -> (j <= k)%N -> x ^ k <= x ^ j.
Proof.
move=> x01 /subnKC <-; rewrite pow_add; have := pow_le x j (proj1 x01).
by have := pow_incr x 1 (k - j) x01; rewrite pow1; nra.
Qed.

Lemma le_of_pow x y k : 0 <= y -> x ^ k.+1 <= y ^ k.+1 -> x <= y.
Proof.
move=> y0 /= le; case: (Rle_lt_dec x y) => // lt.
have : y ^ k <= x ^ k by apply: pow_incr; lra.
have : 0 < x ^ k by apply: pow_lt; lra.
by nra.
Qed.

(** * Roundings *)

Lemma ceil_le0 x : x <= 0 -> ceil x = 0%N.
Proof.
move=> ?; have [? _] := archimed (- x).
have : Z.lt 0 (up (- x)) by apply: lt_IZR; lra.
by rewrite /ceil; lia.
Qed.

Lemma ceil_ge x : x <= INR (ceil x).
Proof. by case: (Rle_lt_dec 0 x) => [/ceil_bounds|]; have := pos_INR (ceil x); lra. Qed.

Lemma ceil_leq x k : x <= INR k -> (ceil x <= k)%N.
Proof.
case: (Rle_lt_dec 0 x) => [/ceil_bounds ? ?|/Rlt_le/ceil_le0 -> //].
by rewrite -ltnS; apply: ltn_INR; rewrite S_INR; lra.
Qed.

Lemma ceil_INR k : ceil (INR k) = k.
Proof. by apply/anti_leq; rewrite ceil_leq ?(leq_INR (ceil_ge _)) //; lra. Qed.

Lemma ceil_mono x y : x <= y -> (ceil x <= ceil y)%N.
Proof. by move=> ?; apply: ceil_leq; have := ceil_ge y; lra. Qed.

Lemma ceil_gt0 x : 0 < x -> (0 < ceil x)%N.
Proof. by move=> ?; apply: ltn_INR; have := ceil_ge x; rewrite INR_0; lra. Qed.

Lemma ceil_le_twice x : 1 <= x -> INR (ceil x) <= 2 * x.
Proof. by move=> ?; have := @ceil_bounds x; lra. Qed.

Lemma floor_bounds x : 0 <= x -> x - 1 < INR (floor x) <= x.
Proof.
move=> x0; have [? ?] := archimed x; have ? : Z.lt 0 (up x) by apply: lt_IZR; lra.
by rewrite /floor INR_IZR_INZ Z2Nat.id ?minus_IZR; [lra|lia].
Qed.

Lemma leq_floor x k : INR k <= x -> (k <= floor x)%N.
Proof.
move=> ?; rewrite -ltnS; apply: ltn_INR; rewrite S_INR.
by have := @floor_bounds x; have := pos_INR k; lra.
Qed.

Lemma floor_INR k : floor (INR k) = k.
Proof.
apply/anti_leq; rewrite leq_floor ?andbT; last lra.
by apply: leq_INR; have := floor_bounds (pos_INR k); lra.
Qed.

Lemma ceil_divE a b : (0 < b)%N -> ceil_div a b = ceil (INR a / INR b).
Proof.
move=> b0; have ? := INR_pos b0; apply/anti_leq/andP; split.
  rewrite -ltnS ltn_divLR //; suff : (a <= ceil (INR a / INR b) * b)%N by lia.
  apply: leq_INR; rewrite INR_mul -{1}(@div_mulK (INR a) (INR b)) //.
  by apply: Rmult_le_compat_r; [lra|apply: ceil_ge].
apply/ceil_leq/div_le => //; rewrite -INR_mul; apply: INR_leq.
by have := ltn_ceil (a + b.-1) b0; rewrite /ceil_div mulSn; lia.
Qed.

Lemma bit_length_gt a k : (k < bit_length a)%N = (2 ^ k <= a)%N.
Proof.
case: a => [|a]; first by rewrite ltn0 leqNgt expn_gt0.
rewrite /= ltnS; apply/idP/idP => [le|]; last exact: trunc_log_max.
by apply: leq_trans (@trunc_logP 2 a.+1 _ _); rewrite ?leq_exp2l.
Qed.

(** * Logarithms and exponentials *)

Lemma ln2_bounds : 1 / 2 < ln 2 < 1.
Proof.
split; first by have := ln_lt_2; lra.
by rewrite -[X in _ < X]ln_exp; apply: ln_increasing; have := exp_ineq1 1; lra.
Qed.

Lemma ln_le x y : 0 < x -> x <= y -> ln x <= ln y.
Proof. by move=> ? [?|->]; [apply/Rlt_le/ln_increasing|lra]. Qed.

Lemma ln_log2 x : ln x = log2 x * ln 2.
Proof. by rewrite div_mulK //; have := ln2_bounds; lra. Qed.

Lemma log2_le x y : 0 < x -> x <= y -> log2 x <= log2 y.
Proof. by move=> x0 /(ln_le x0); rewrite (ln_log2 x) (ln_log2 y); have := ln2_bounds; nra. Qed.

Lemma le_of_log2 x y : 0 < y -> log2 x <= log2 y -> x <= y.
Proof.
move=> y0 ?; case: (Rle_lt_dec x y) => // /(ln_increasing _ _ y0).
by rewrite (ln_log2 x) (ln_log2 y); have := ln2_bounds; nra.
Qed.

Lemma log2_1 : log2 1 = 0. Proof. by rewrite /log2 ln_1; lra. Qed.
Lemma log2_2 : log2 2 = 1. Proof. by rewrite /log2; field; have := ln2_bounds; lra. Qed.

Lemma log2_mul x y : 0 < x -> 0 < y -> log2 (x * y) = log2 x + log2 y.
Proof. by move=> ? ?; rewrite /log2 ln_mult //; lra. Qed.

Lemma log2_div x y : 0 < x -> 0 < y -> log2 (x / y) = log2 x - log2 y.
Proof. by move=> x0 y0; have := log2_mul (div_gt0 x0 y0) y0; rewrite div_mulK //; lra. Qed.

Lemma log2_pow x k : 0 < x -> log2 (x ^ k) = INR k * log2 x.
Proof. by move=> ?; rewrite /log2 ln_pow //; lra. Qed.

Lemma log2_pow2 k : log2 (2 ^ k) = INR k. Proof. by rewrite log2_pow ?log2_2; lra. Qed.

Lemma log2_Rpower x y : log2 (Rpower x y) = y * log2 x.
Proof. by rewrite /log2 ln_Rpower; lra. Qed.

Lemma pow2_le x k : 0 < x -> INR k <= log2 x -> 2 ^ k <= x.
Proof. by rewrite -log2_pow2; apply: le_of_log2. Qed.

Lemma le_pow2 x k : log2 x <= INR k -> x <= 2 ^ k.
Proof. by rewrite -log2_pow2; apply/le_of_log2/pow2_gt0. Qed.

Lemma exp_mul_INR x k : exp (x * INR k) = exp x ^ k.
Proof.
elim: k => [|k IH] /=; first by rewrite INR_0 Rmult_0_r exp_0.
by rewrite -IH -exp_plus S_INR; congr exp; ring.
Qed.

Lemma exp_neg_le x : 0 <= x -> exp (- x) <= 1 / (1 + x).
Proof.
move=> ?; rewrite exp_Ropp /Rdiv Rmult_1_l; apply: Rinv_le_contravar; first lra.
exact: exp_ineq1_le.
Qed.

(** How a tail bound becomes a power of 2, or of n. *)
Lemma exp_neg_log2 x y : 1 <= y -> log2 y <= x -> exp (- x) <= 1 / y.
Proof.
move=> y1 ?; rewrite /Rdiv Rmult_1_l -[y]exp_ln -?exp_Ropp; last lra.
apply: exp_le; have := log2_le Rlt_0_1 y1; rewrite log2_1 ln_log2.
by have := ln2_bounds; nra.
Qed.

Lemma exp_neg_pow2 x k : INR k <= x -> exp (- x) <= 1 / 2 ^ k.
Proof. by rewrite -log2_pow2; apply/exp_neg_log2/pow2_ge1. Qed.

Lemma exp_neg_pow x y k : 1 <= y -> INR k * log2 y <= x -> exp (- x) <= 1 / y ^ k.
Proof. by move=> ?; rewrite -log2_pow; [apply/exp_neg_log2/pow_R1_Rle|lra]. Qed.

(** The chance that k independent tries all miss. *)
Lemma miss_le p k : 0 <= p <= 1 -> (1 - p) ^ k <= 1 / (1 + p * INR k).
Proof.
move=> [p0 p1]; apply: Rle_trans (pow_le_exp k p1) _; rewrite -Ropp_mult_distr_l.
by apply/exp_neg_le/Rmult_le_pos/pos_INR.
Qed.

Lemma bernoulli p k : p <= 1 -> 1 - INR k * p <= (1 - p) ^ k.
Proof.
move=> ?; elim: k => [|k IH] /=; first by rewrite INR_0; lra.
by rewrite S_INR; have := pos_INR k; nra.
Qed.

(** * Roots *)

Lemma cbrt_gt0 x : 0 < cbrt x. Proof. exact: exp_pos. Qed.

Lemma cbrt_pow x k : cbrt x ^ k = Rpower x (INR k / 3).
Proof. by rewrite -Rpower_pow ?Rpower_mult; [congr Rpower; lra|apply: cbrt_gt0]. Qed.

Lemma cbrt_cube x : 0 < x -> cbrt x ^ 3 = x.
Proof. by move=> ?; rewrite cbrt_pow -[RHS]Rpower_1 //; congr Rpower; rewrite /INR; lra. Qed.

Lemma cbrt_sqr x : cbrt x ^ 2 = Rpower x (2 / 3). Proof. by rewrite cbrt_pow INR_2. Qed.

Lemma cbrt_ge1 x : 1 <= x -> 1 <= cbrt x.
Proof.
by move=> ?; apply: (@le_of_pow _ _ 2); [apply/Rlt_le/cbrt_gt0|rewrite cbrt_cube; lra].
Qed.

Lemma sqrt_ge1 x : 1 <= x -> 1 <= sqrt x.
Proof. by rewrite -{2}sqrt_1; apply: sqrt_le_1_alt. Qed.

Lemma log2_cbrt x : log2 (cbrt x) = log2 x / 3. Proof. by rewrite log2_Rpower; lra. Qed.

Lemma log2_sqrt x : 0 < x -> log2 (sqrt x) = log2 x / 2.
Proof. by move=> ?; rewrite -Rpower_sqrt // log2_Rpower; lra. Qed.

(** * The paper's two roundings *)

Lemma root_over_bounds n s :
  sqrt (INR n) / 2 ^ s <= INR (root_over n s) < sqrt (INR n) / 2 ^ s + 1.
Proof. exact/ceil_bounds/div_ge0/pow2_gt0/sqrt_pos. Qed.

Lemma root_over_gt0 n s : (0 < n)%N -> (0 < root_over n s)%N.
Proof. by move=> ?; apply/ceil_gt0/div_gt0/pow2_gt0/sqrt_lt_R0/INR_pos. Qed.

Lemma root_over_anti n s t : (t <= s)%N -> (root_over n s <= root_over n t)%N.
Proof.
move/pow2_leq=> ?; apply/ceil_mono/div_le_div; first by have := sqrt_pos (INR n); lra.
by have := pow2_gt0 t; lra.
Qed.

Lemma log2_ratio_ge n eps : (0 < n)%N -> 0 < eps <= 1 -> log2 (INR n) <= log2 (INR n / eps).
Proof. by move/INR_pos=> ? ?; apply: log2_le => //; apply: le_div; nra. Qed.

Lemma lambda_bounds n eps : (1 < n)%N -> 0 < eps <= 1 ->
  2 * log2 (INR n / eps) <= INR (capital_lambda n eps) < 2 * log2 (INR n / eps) + 1.
Proof.
by move=> n2 /(log2_ratio_ge (ltnW n2)) ?; apply: ceil_bounds; have := log2_ge1 n2; lra.
Qed.

Lemma lambda_ge_log n eps : (1 < n)%N -> 0 < eps <= 1 ->
  2 * log2 (INR n) <= INR (capital_lambda n eps).
Proof. by move=> n2 e; have := lambda_bounds n2 e; have := log2_ratio_ge (ltnW n2) e; lra. Qed.

Lemma lambda_ge2 n eps : (1 < n)%N -> 0 < eps <= 1 -> 2 <= INR (capital_lambda n eps).
Proof. by move=> n2 /(lambda_ge_log n2); have := log2_ge1 n2; lra. Qed.

Lemma pow2_lambda n eps : (1 < n)%N -> 0 < eps <= 1 ->
  (INR n / eps) ^ 2 <= 2 ^ capital_lambda n eps.
Proof.
move=> n2 e; apply: le_pow2; rewrite log2_pow ?INR_2; first by case: (lambda_bounds n2 e).
by apply: div_gt0; have := INR_ge2 n2; lra.
Qed.
