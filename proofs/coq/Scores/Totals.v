(** Lemmas 4.4 and 4.3: most edges of the graph of Lemma 4.6 are strong, and so they score. *)
From Coq Require Import Lra Psatz.
From Unateness Require Import Prelude Generated.Types.
From Unateness.Library Require Import Sums Averages Chance Cube Flips Numbers Bounds.
From Unateness.Definitions Require Import Edges Graphs Persistence StrongEdges.
From Unateness.Scores Require Import Points Distance Peeling Counting Levels Preprocessed Uniform.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma strong_across n f eps repairs level x i :
  strong n f eps repairs level (across i x) i = strong n f eps repairs level x i.
Proof.
have same law : likely_persistent n f law (across i x) i = likely_persistent n f law x i.
  by congr at_least; apply: chance_ext => given; rewrite /persistent_edge flipK andbC.
rewrite /strong /bichromatic flipK eq_sym /survives_uniform same; congr [&& _, _ & _].
by apply: eq_all => m; apply: eq_all => k; apply: same.
Qed.

Lemma score_at_le_score n f eps repairs i d level : level \in levels n eps ->
  score_at n f eps repairs i d level / 2 ^ level <= score n f eps repairs i d.
Proof.
rewrite /score; elim: (levels n eps) => //= l ls IH /predU1P [->|/IH le]; first exact: Rmax_l.
exact: Rle_trans le (Rmax_r _ _).
Qed.

Lemma far_unshifted n eps f : far_from_monotone n eps f -> far_from_monotone n eps (shift f [::]).
Proof.
move=> away g /away; rewrite !distance_share /share /shift.
by under [Z in _ -> _ <= Z]average_ext do rewrite flip_nil.
Qed.

Section Sums.
Variables (n : nat) (f : oracle) (eps : R) (switches : repairs).
Let Lam := INR (capital_lambda n eps).
Hypotheses (repaired : SET_SIZE switches) (large : 38 <= log2 (INR n)) (range : 0 < eps <= 1).
Hypothesis low : total_influence n f <= 6 * sqrt (INR n).
Let n2 : (1 < n)%N. Proof. by apply: gt1_of_log; lra. Qed.

Lemma half_strong way b d X Y level : good_graph n f (sloped f way) b d X Y ->
  1 / 2 ^ level < density n X / Lam ^ 4 ->
  density n X * INR d / 2 <= sum (variables n) (fun i => score_at n f eps switches i (way i) level).
Proof.
move=> good chosen; have := lambda_ge_log n2 range; rewrite -/Lam => LamL.
have := count_by_variable good (strong_across n f eps switches level).
have := many_edges good; set edges := graph_edges _ _ _ _; set P := fun e : edge => _ => many few.
suff: INR (size edges) * 1 <= INR (size edges) * (1 / 2) + INR (count P edges).
  by move=> half; apply: (Rmult_le_reg_l _ _ _ (pow2_gt0 n)); apply: Rle_trans few; lra.
have := claim_4_8_proof good repaired n2 range low chosen.
have := claim_4_7_proof good n2 _ range chosen; rewrite -/edges -/Lam => /(_ ltac:(lra)).
set A := share _ _; set B := share _ _ => first second.
have: 7 / Lam <= 1 / 2 by apply: div_le; lra.
suff: INR (size edges) * 1 <= INR (size edges) * A + INR (size edges) * B + INR (count P edges).
  move=> + small; have: INR (size edges) * (A + B) <= INR (size edges) * (1 / 2); last lra.
  by apply: Rmult_le_compat_l (pos_INR _) _; lra.
rewrite -!sum_average -sum_count -!sum_add; apply: sum_ge_const => e.
case/mem_graph_edges=> _ _ /andP [differ _]; rewrite /P /strong differ.
by case: survives_uniform; case: survives_preprocessed => /=; lra.
Qed.

Lemma lambda_for_log : eps ^ 2 / (256 * Lam ^ 4) <= 1 / 4096 * eps ^ 2 / log2 (INR n) ^ 4.
Proof.
have := lambda_ge_log n2 range; rewrite -/Lam => LamL.
rewrite (_ : _ / (256 * _) = 1 / 4096 * eps ^ 2 / (Lam / 2) ^ 4); last by field; lra.
apply: div_le_div; first by have := pow2_ge_0 eps; lra.
by split; [apply: pow_lt|apply: pow_incr]; lra.
Qed.

Lemma graph_level g b d X Y : good_graph n g (anti_monotone_graph g) b d X Y ->
  1 / 4096 * eps ^ 2 / log2 (INR n) ^ 4 <= density n X ^ 2 * INR d ->
  exists2 level, level \in levels n eps & 1 / 2 ^ level < density n X / Lam ^ 4 <= 2 / 2 ^ level.
Proof.
move=> good /(Rle_trans _ _ _ lambda_for_log) dense.
have Lam0 : 0 < Lam ^ 4 by apply: pow_lt; have := lambda_ge2 n2 range; rewrite -/Lam; lra.
have sigma0 : 0 < density n X.
  have [[//|zero] _] := density_bounds n X; move: dense; rewrite -zero.
  have: 0 < eps ^ 2 / (256 * Lam ^ 4); last lra.
  by apply: div_gt0; [apply: pow_lt|]; lra.
apply: (level_exists large range (conj sigma0 (density_bounds _ _).2)).
apply: Rle_trans dense (Rmult_le_compat_l _ _ _ (pow2_ge_0 _) _).
exact/INR_leq/(good_degree_le good).
Qed.

(** The graph of Lemma 4.6 for [f] shifted by [s], as a graph of [f], and its level. *)
Lemma graph_and_level s : far_from_monotone n eps (shift f s) -> exists b d X Y level,
  [/\ good_graph n f (sloped f (rising_on s)) b d X Y, level \in levels n eps,
      1 / 2 ^ level < density n X / Lam ^ 4 <= 2 / 2 ^ level
    & eps ^ 2 / (256 * Lam ^ 4) <= density n X ^ 2 * INR d].
Proof.
case/(lemma_4_6_proof n2 range.1)=> b [d [X [Y [good dense]]]].
have [level there chosen] := graph_level good dense.
exists b, d, (shift X s), (shift Y s), level; rewrite density_shift.
by split=> //; [apply: good_graph_shift|apply: Rle_trans lambda_for_log dense].
Qed.

(** Lemma 4.4, for [f] shifted by any set of variables. *)
Lemma lemma_4_4_proof s : far_from_monotone n eps (shift f s) ->
  1 / 1024 * eps ^ 2 / Lam ^ 8
    <= sum (variables n) (fun i => score n f eps switches i (rising_on s i)).
Proof.
case/graph_and_level=> b [d [X [Y [level [good there [above below] dense]]]]].
have := lambda_ge2 n2 range; rewrite -/Lam => Lam2.
have Lam0 k : 0 < Lam ^ k by apply: pow_lt; lra.
have sigma0 := density_gt0 (Lam0 4%N) above; set sigma := density n X in above below dense sigma0.
apply: Rle_trans (sum_le (fun i _ => score_at_le_score f switches i (rising_on s i) there)).
rewrite sum_scale_r; apply: (@Rle_trans _ (sigma * INR d / 2 * (sigma / Lam ^ 4 / 2))); last first.
  apply: Rmult_le_compat; [| |exact: half_strong good above|lra].
    by have := Rmult_le_pos _ _ (Rlt_le _ _ sigma0) (pos_INR d); lra.
  by have := div_gt0 sigma0 (Lam0 4%N); lra.
rewrite (_ : _ * (_ / 2) = sigma ^ 2 * INR d / (4 * Lam ^ 4)); last by field; lra.
apply: le_div; first by have := Lam0 4%N; lra.
by apply: Rle_trans dense; apply: Req_le; field; lra.
Qed.

Lemma lemma_4_3_proof : far n eps f ->
  1 / 1024 * eps ^ 2 / Lam ^ 8 <= sum (variables n)
    (fun i => Rmin (score n f eps switches i MONOTONE) (score n f eps switches i ANTI_MONOTONE)).
Proof.
have [s lesser] := lesser_way n (score n f eps switches).
by move/(far_shift s)/lemma_4_4_proof; rewrite (sum_ext_in lesser).
Qed.
End Sums.
