(** The bounds of Claims A.2 and A.3 are small, and give Lemma 2.3 from n = 256. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Sums Library.Numbers Library.Bounds Library.Flips.
From Unateness Require Import Generated.Counts Generated.AESearch Definitions.Persistence.
From Unateness Require Import Definitions.Searches Preliminaries.EdgeFacts Preliminaries.Layer.
From Unateness Require Import Preliminaries.Runs Preliminaries.Candidates.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma tolerance_half n : (2 < n)%N -> tolerance n <= 1 / 2.
Proof.
move=> /INR_leq; rewrite [INR 3]INR_IZR_INZ /= => n3.
suff /tolerance_le : 0 < 3 / 2 <= log2 (INR n) by lra.
have : log2 (2 ^ 3) <= log2 (INR n ^ 2) by apply: log2_le; nra.
by rewrite log2_pow2 log2_pow ?INR_2 ?[INR 3]INR_IZR_INZ /=; lra.
Qed.

Section Estimates.
Variable n : nat.
Hypothesis n2 : (1 < n)%N.
Notation l := (log2 (INR n)).
Notation delta := (tolerance n).
Notation L := (draws n).

Let l1 := log2_ge1 n2.
Let L_range := draws_bounds n2.
Let small := tolerance_bounds n2.

Lemma fatal_estimate : 1 - (1 - delta / 2) ^ L <= (2 + 1 / (2 * l)) / l.
Proof.
have -> : (2 + 1 / (2 * l)) / l = (4 * l + 1) * (delta / 2) by rewrite /tolerance; field; lra.
by have := @bernoulli (delta / 2) L; nra.
Qed.

Lemma lost_estimate : (4 <= n)%N -> ((1 + delta) / 2) ^ L + 1 - (1 - delta / 2) ^ L <= 3 / l.
Proof.
move=> /(@log2_ge 2); rewrite INR_2 => l2.
have quarter : delta <= 1 / 2 ^ 2 by apply: tolerance_le; lra.
have : ((1 + delta) / 2) ^ L <= (1 - 3 / 8) ^ L by apply: pow_incr; lra.
have : (1 - 3 / 8) ^ L <= 1 / (1 + 3 / 8 * INR L) by apply: miss_le; lra.
have : 1 / (1 + 3 / 8 * INR L) <= 1 / (4 / 3 * l) by apply: div_le_div; lra.
have -> : 1 / (4 / 3 * l) = 3 / l - 9 / 4 / l by field; lra.
have half : 0 <= 1 / (2 * l) <= 1 / 4 by split; [apply: div_ge0|apply: div_le]; lra.
have : (2 + 1 / (2 * l)) / l <= 9 / 4 / l by apply: div_le_div; lra.
by have := fatal_estimate; lra.
Qed.

(** n = 2^l, and there are 4l draws or more. *)
Lemma times_n_le q r : 0 < q <= 1 -> 2 * q ^ 4 <= r -> INR n * q ^ L <= Rpower r l.
Proof.
move=> range qr; have n0 := INR_ge2 n2; have q4 : 0 < q ^ 4 by apply: pow_lt; lra.
have qL : 0 < q ^ L by apply: pow_lt; lra.
apply: le_of_log2; first exact: exp_pos.
have : log2 q <= 0 by rewrite -log2_1; apply: log2_le; lra.
have : log2 (2 * q ^ 4) <= log2 r by apply: log2_le; lra.
rewrite log2_Rpower (log2_mul _ q4) ?(log2_mul _ qL) ?log2_2 ?log2_pow; try lra.
by rewrite [INR 4]INR_IZR_INZ /=; clear -l1 L_range; nra.
Qed.

Lemma other_estimate k a r : (k <= n.+1)%N -> 1 < a / 2 -> a <= l ->
  2 * (3 / 4 + 1 / a ^ 2 / 2) ^ 4 <= r -> (INR k - 1) * (3 / 4 + delta / 2) ^ L <= Rpower r l.
Proof.
move=> /INR_leq; rewrite S_INR => kn a2 al enough.
have ? : delta <= 1 / a ^ 2 by apply: tolerance_le; lra.
have ? : delta <= 1 / 2 ^ 2 by apply: tolerance_le; lra.
apply: Rle_trans (times_n_le (q := 3 / 4 + delta / 2) _ _); [|lra|].
  by apply: Rmult_le_compat_r; [apply: pow_le|]; lra.
by apply: Rle_trans enough; apply: Rmult_le_compat_l; [|apply: pow_incr]; lra.
Qed.
End Estimates.

Lemma others_estimate n k : (16 <= n)%N -> (k <= n.+1)%N ->
  (INR k - 1) * (3 / 4 + tolerance n / 2) ^ draws n <= Rpower (3 / 4) (log2 (INR n)).
Proof.
move=> n16 kn; have := @log2_ge 4 n n16; rewrite [INR 4]INR_IZR_INZ /= => l4.
by apply: (other_estimate (leq_trans _ n16) kn _ l4) => //; lra.
Qed.

Lemma success_large n f x given i C : (256 <= n)%N -> size x = n -> are_variables n given ->
  i \in given -> findable n f given x i ->
  2 / 3 <= chance f (ae_search n x given (paper C)) (fun r => r == Some i).
Proof.
move=> large inside valid there edge; have n2 : (1 < n)%N by apply: leq_trans large.
have := @log2_ge 8 n large; rewrite [INR 8]INR_IZR_INZ /= => l8.
have small := tolerance_bounds n2; have L_range := draws_bounds n2.
have tiny : tolerance n <= 1 / 8 ^ 2 by apply: tolerance_le; lra.
apply: Rle_trans (success_by_union C n2 inside valid there edge _); last lra.
set l := log2 (INR n) in l8 L_range.
have half : 0 <= 1 / (2 * l) <= 1 / 16 by split; [apply: div_ge0|apply: div_le]; lra.
have : (2 + 1 / (2 * l)) / l <= 33 / 16 / 8 by apply: div_le_div; lra.
have : ((1 + tolerance n) / 2) ^ draws n <= (2 / 3) ^ 9.
  apply: Rle_trans (pow_geq (k := draws n) _ _); [apply: pow_incr| |]; try lra.
  by apply: leq_INR; rewrite [INR 9]INR_IZR_INZ /=; lra.
have : Rpower (2 / 3) l <= (2 / 3) ^ 8.
  rewrite -Rpower_pow; last lra.
  apply: exp_le; have : ln (2 / 3) <= 0 by rewrite -ln_1; apply: ln_le; lra.
  by rewrite [INR 8]INR_IZR_INZ /=; clear -l8; nra.
have := fatal_estimate n2.
have := @other_estimate n n2 _ 8 (2 / 3) (are_variables_size valid).
by rewrite -/l; lra.
Qed.
