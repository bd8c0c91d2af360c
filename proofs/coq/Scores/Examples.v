(** The families exist at arbitrarily large n, and there they meet the section's hypotheses. *)
From Coq Require Import Lra Psatz.
From Unateness Require Import Prelude Generated.Types.
From Unateness.Library Require Import Sums Averages Numbers Bounds.
From Unateness.Definitions Require Import Edges Graphs StrongEdges Cases.
From Unateness Require Import Definitions.ScoreFamilies.
From Unateness.Scores Require Import Counting Levels Totals Thinning.
From Unateness.Scores Require Import OddFlips Majority TwoMajorities.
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

Lemma score_bound_gt0 n eps K : (1 < n)%N -> 0 < K -> 0 < eps <= 1 ->
  0 < K * eps ^ 2 / INR (capital_lambda n eps) ^ 8.
Proof.
move=> n2 K0 range; have := lambda_ge2 n2 range => ?.
by apply: div_gt0; [apply: Rmult_lt_0_compat => //|]; apply: pow_lt; lra.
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

Lemma anti_majority_graph N : exists n, [/\ (N <= n)%N, 38 <= log2 (INR n),
  no_edge_survives n (anti_majority n) & exists b d X Y level,
    graph_setting n (anti_majority n) (1 / 2) (1 / 4096) (1 / 1024) b d X Y level /\
    level \in levels n (1 / 2)].
Proof.
have [n [Nn large away /Rlt_le low none]] := anti_majority_large N; exists n; split=> //.
have n2 : (1 < n)%N by apply: gt1_of_log; lra.
have [b [d [X [Y [good bounds]]]]] := lemma_4_6_both_bounds_proof n2 (half_not_tiny large) away.
have [|level there chosen] := graph_level large _ good bounds.1; first lra.
by exists b, d, X, Y, level.
Qed.

Lemma all_edges_fail n f eps c1 c2 b d X Y level : no_edge_survives n f ->
  graph_setting n f eps c1 c2 b d X Y level ->
  failing_share n f X Y (survives_uniform n f NO_REPAIRS level) = 1.
Proof.
move=> none [_ [_ [good [_ [chosen _]]]]]; apply: Rle_antisym (share_le1 _ _) _.
apply: share_always => [|e /mem_graph_edges [sized _ /andP [differ _]]]; last exact: none.
have sigma0 : 0 < density n X.
  have [[//|zero] _] := density_bounds n X; move: chosen; rewrite -zero.
  by have := div_gt0 Rlt_0_1 (pow2_gt0 level); lra.
have [/INR_pos d0 _ _] := good; apply/ltn_INR/(Rlt_le_trans _ _ _ _ (many_edges good)).
exact: Rmult_lt_0_compat (Rmult_lt_0_compat _ _ sigma0 d0) (pow2_gt0 n).
Qed.
