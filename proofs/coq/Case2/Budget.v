(** Lemma 8.1: what Figure 12 costs, whatever the sizes of its sets T, and that a violation that it
    returns is a true one. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Sums Library.Always Library.Costs Library.Flips.
From Unateness Require Import Library.Numbers Library.Bounds Library.Monomials.
From Unateness Require Import Generated.Counts Generated.Case2 Definitions.Edges Definitions.Cases.
From Unateness Require Import Preliminaries.Violations Preliminaries.Search HighInfluence.
From Unateness Require Import Definitions.Case2Setting Case2.Figure Case2.Parameters Case2.Searches.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma by_variable_costs n f given edges d : all (edge_along n f given) edges ->
  costs n f (by_variable edges d) (INR (size edges)) (fun r => r = signed f d edges).
Proof.
move=> good c; apply: always_weaken (by_variable_runs d c good) _ => r e [-> ->].
by rewrite INR_add; split=> //; lra.
Qed.

Section Budget.
Variables (n : nat) (f : oracle) (eps C : R) (g : guess) (switches : repairs).
Hypotheses (n2 : (1 < n)%N) (proper : 0 < eps <= 1) (C1 : 1 <= C) (large : large_bucket n g).
Notation Lambda := (INR (capital_lambda n eps)).
Notation budget := (cbrt (INR n) ^ 2 * Lambda ^ 23 / eps ^ 2).
Notation k := (ceil (case_2_MISSED (paper C) n (half_hidden g))).
Notation alpha := (influence_bound n eps g).
Notation rounds := (ceil (case_2_SEARCHES (paper C) n eps g)).

Let C0 : 0 < C. Proof. lra. Qed.

Lemma line_3_budget :
  INR (case_2_pool_size n) * cost_per_variable n k alpha <= (2 ^ 26 + 1) * budget.
Proof.
have [k0 [k_large _]] := missed_bounds n2 C g.
have ? := half_hidden_gt0 g; have ? := pool_size_gt0 n2.
rewrite /cost_per_variable Rmult_plus_distr_l Rmult_plus_distr_r Rplus_comm /influence_bound.
move: (ceil _) k0 k_large => m m0 m_large.
apply: Rplus_le_compat; move: (pool_size_le n2) (lambda_ge_log n2 proper).
  by move: m_large (half_hidden_ge g); by_logs.
by move: proper.2 (lambda_ge2 n2 proper); by_logs.
Qed.

Lemma searches_budget : INR rounds * (INR (draws n) + 3) <= C * budget.
Proof.
have n1 : 1 <= INR n by apply/INR_ge1/ltnW.
have some : 1 <= Lambda ^ 14 * C * sqrt (INR n) / eps ^ 2.
  by move: n1 C1 proper.2 (lambda_ge2 n2 proper); by_logs.
apply: Rle_trans (Rmult_le_compat _ _ _ _ (pos_INR _) _ (ceil_le_twice some) (draws_le n2)) _.
  by have := pos_INR (draws n); lra.
by move: n1 (lambda_ge2 n2 proper) (lambda_ge_log n2 proper); by_logs.
Qed.

Section Sized.
Variable sizes : direction -> nat.
Hypothesis room : forall d, (0 < sizes d <= case_2_pool_size n)%N.
Notation round := (sized_round n eps g (paper C) switches sizes).

Section Round.
Variable pool : seq nat.
Hypotheses (once : uniq pool) (inside : {subset pool <= variables n}).
Hypothesis full : size pool = case_2_pool_size n.

Lemma line_3_costs :
  costs n f (find_hi_inf n pool k alpha (paper C) switches) ((2 ^ 26 + 1) * budget) (fun found =>
    all (edge_along n f pool) (revealed_edges found) /\
    INR (size (revealed_edges found)) <= (2 ^ 26 + 1) * budget).
Proof.
apply: always_costs; apply: always_weaken
  (lemma_7_10_queries f C switches n2 once inside (missed_bounds n2 C g).1
    (alpha_bounds n2 proper large)) _.
rewrite full => found d [sub same true_edges few cheap].
do ![split|exact: Rle_trans line_3_budget]; apply/allP => e member.
have along : edge_variable e \in pool by apply: sub; rewrite same map_f.
by case: (true_edges e member) => sized ?; rewrite /edge_along sized eqxx along inside.
Qed.

Lemma round_costs : costs n f (round pool) (2 ^ 28 * C * budget) (sound n f).
Proof.
rewrite /sized_round alphaE; have searches d := searches_costs f C n2 once inside full (room d).
apply: costs_bind line_3_costs _ => found [good few].
apply: costs_bind (searches _ _) _ => a [good_a /INR_leq few_a].
apply: costs_bind (by_variable_costs _ good_a) _ => _ ->.
apply: costs_bind (searches _ _) _ => b [good_b /INR_leq few_b].
apply: costs_bind (by_variable_costs _ good_b) _ => _ ->.
do 2!apply: costs_bind (by_variable_costs _ good) _ => _ ->.
apply: costs_return; last first.
  by rewrite -!signed_cat; apply: (@violation_in_sound _ _ pool pool); rewrite all_cat good andbT.
have : budget <= C * budget by move: C1; by_logs.
have : 0 <= budget by by_factors.
by move: few few_a few_b searches_budget; move: budget (INR rounds) => q r; clear; lra.
Qed.
End Round.

Lemma rounds_cost : costs n f (repeat_round n (ceil C) round) (2 ^ 29 * C ^ 2 * budget) (sound n f).
Proof.
rewrite /repeat_round; set turns := iota _ _.
have total : INR (size turns) * (2 ^ 28 * C * budget) <= 2 ^ 29 * C ^ 2 * budget.
  have ? := ceil_gt0 C0; rewrite size_iota.
  by move: (ceil_le_twice C1); by_logs.
apply: (costs_for (I := fun=> True)) (total) _ _ => //; first by_factors.
  move=> _ _ _ _; apply: costs_bind (costs_subset _ _ (variables_uniq n) _) _.
    by rewrite size_variables pool_fits.
  move=> pool [inside once full]; apply: costs_bind (round_costs once inside full) _.
  by move=> [v|] ?; apply: costs_return => //; lra.
by move=> _ _; apply: costs_return => //; apply/Rge_le/Rge_minus/Rle_ge.
Qed.
End Sized.

Lemma round_sound pool : is_pool n pool ->
  always n f (case_2_round n eps g (paper C) switches pool) (fun result _ => sound n f result) 0.
Proof.
case=> once inside full; have room d := printed_size_fits n2 (level_for g d).
by apply: always_weaken (round_costs room once inside full 0%N) _ => ? ? [].
Qed.

Lemma lemma_8_1_proof : is_guess n g ->
  costs n f (case_2 n eps g (paper C) switches) (2 ^ 29 * C ^ 2 * budget) (sound n f).
Proof.
move=> valid; rewrite figure_12_lines_proof // case_2_roundE.
by apply: rounds_cost => d; apply: printed_size_fits.
Qed.
End Budget.
