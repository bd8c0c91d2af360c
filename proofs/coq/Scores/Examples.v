(** The families exist at arbitrarily large n, and there they meet the section's hypotheses. *)
From Coq Require Import Lra Psatz.
From Unateness Require Import Prelude Generated.Types.
From Unateness.Library Require Import Sums Averages Numbers Bounds.
From Unateness.Definitions Require Import Edges Graphs StrongEdges Cases.
From Unateness Require Import Definitions.ScoreFamilies.
From Unateness.Scores Require Import Totals OddFlips Majority TwoMajorities Parities.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma large_odd N : exists m, [/\ (N <= m)%N, odd m, (5 <= m)%N & 38 <= log2 (INR m)].
Proof.
have [k k38] : exists k, 38 <= INR k by exists 38%N; rewrite INR_IZR_INZ /=; lra.
exists (2 * (N + 2 ^ k) + 5)%N; split; try lia.
by apply: Rle_trans k38 (log2_ge _); lia.
Qed.

Lemma anti_majority_low n : odd n -> (3 <= n)%N ->
  total_influence n (anti_majority n) < 6 * sqrt (INR n).
Proof.
move=> odd_n /(anti_majority_facts odd_n) [_ low _].
by have := sqrt_ge1 (INR_ge1 (odd_gt0 odd_n)); lra.
Qed.

Lemma two_majorities_low m : odd m ->
  total_influence (2 * m) (two_majorities m) < 6 * sqrt (INR (2 * m)).
Proof.
move=> odd_m; apply: Rle_lt_trans (two_majorities_influence odd_m) _.
have n0 : 0 < INR (2 * m) by apply: INR_pos; lia.
rewrite -(sqrt_square 6) -?sqrt_mult_alt; try lra.
by apply: sqrt_lt_1_alt; lra.
Qed.

Lemma zero_sum n f eps d : no_edge_survives n f ->
  sum (variables n) (fun i => score n f eps NO_REPAIRS i d) = 0.
Proof. by move=> none; under sum_ext do rewrite no_score //; rewrite sum_const Rmult_0_r. Qed.

Lemma zero_sum_min n f eps : no_edge_survives n f ->
  sum (variables n) (fun i =>
    Rmin (score n f eps NO_REPAIRS i MONOTONE) (score n f eps NO_REPAIRS i ANTI_MONOTONE)) = 0.
Proof.
move=> none; rewrite -(zero_sum eps MONOTONE none); apply: sum_ext => i.
by rewrite !no_score // Rmin_left //; apply: Rle_refl.
Qed.

Lemma two_majorities_large N : exists m, [/\ (N <= 2 * m)%N, 38 <= log2 (INR (2 * m)),
  far (2 * m) (1 / 5) (two_majorities m),
  total_influence (2 * m) (two_majorities m) < 6 * sqrt (INR (2 * m))
  & no_edge_survives (2 * m) (two_majorities m)].
Proof.
have [m [Nm odd_m m5 large]] := large_odd N; exists m; split.
- lia.
- by apply: Rle_trans large (log2_le (INR_pos _) (INR_leq _)); lia.
- exact: two_majorities_far.
- exact: two_majorities_low.
- exact: two_majorities_fails.
Qed.

Lemma anti_majority_large N : exists n, [/\ (N <= n)%N, 38 <= log2 (INR n),
  far_from_monotone n (1 / 2) (anti_majority n),
  total_influence n (anti_majority n) < 6 * sqrt (INR n) & no_edge_survives n (anti_majority n)].
Proof.
have [n [Nn odd_n /ltnW/ltnW n3 large]] := large_odd N; exists n.
by have [? _ ?] := anti_majority_facts odd_n n3; split=> //; apply: anti_majority_low.
Qed.

Lemma graph_example N : exists n f b d X Y level,
  [/\ (N <= n)%N /\ 38 <= log2 (INR n), total_influence n f < 6 * sqrt (INR n),
      good_graph n f (anti_monotone_graph f) b d X Y, level \in levels n (1 / 2)
    & is_level_of n (1 / 2) X level].
Proof.
have [n [Nn large /far_unshifted away low _]] := anti_majority_large N.
have [|b [d [X [Y [level [good there chosen _]]]]]] := graph_and_level large _ away; first lra.
by exists n, (anti_majority n), b, d, X, Y, level.
Qed.
