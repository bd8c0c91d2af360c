(** Case 1.1: Lemmas 6.10 to 6.12, and the chance that Figure 6 finds a violation. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Always Library.Sums Library.Numbers Library.Bounds.
From Unateness Require Import Library.Chance Library.Flips Library.Monomials Generated.Counts.
From Unateness Require Import Generated.Case1_1 Definitions.Edges Definitions.Cases.
From Unateness Require Import Definitions.Informative Preliminaries.Violations.
From Unateness Require Import Definitions.Case1Setting.
From Unateness Require Import Case1.Parameters Case1.Large Case1.Catching Case1.Averaging.
From Unateness Require Import Case1.Draws Case1.Searching Case1.Passes Case1.Runs.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Section Figure6.
Variables (n : nat) (f : oracle) (eps : R) (switches : repairs) (c C : R) (g : guess).
Variables hidden chosen : seq nat.
Hypothesis setting : case_1_setting n f eps switches c g hidden chosen.
Hypothesis first : first_subcase n g.
Local Notation L := (log2 (INR n)).
Local Notation m := (start_size n g).
Local Notation r := (expected_overlap n m chosen).
Local Notation caught kept := (caught n f eps switches g kept chosen).
Local Notation q := (ceil (case_1_1_SEARCHES (paper C) n eps g)).
Local Notation searches kept := (search n (with_placeholder n kept) q (paper C)).

Let n2 := setting_n2 setting.
Let share := setting_eps setting.
Let L75 := setting_n setting.
Let c0 := setting_c0 setting.
Let chosen0 := chosen_gt0 setting.
Let s0 : (0 < guess_s g)%N. Proof. by case/andP: (setting_valid setting). Qed.

Lemma scale_le_overlap : scale n g <= 2 * r.
Proof.
move: (setting_large setting) (chosen_many setting).
by rewrite /large_bucket /scale /expected_overlap; by_logs.
Qed.

Lemma lemma_6_10_proof :
  1 / 5 <= chance f (draw_preprocessed n (variables n) m (xi_of g) (paper C))
             (fun kept => at_least (INR (size (caught kept))) (r / 6)).
Proof.
have range : (0 < m <= size (variables n))%N by rewrite size_variables (m_range setting).
pose w := INR m / INR (size (variables n)).
have r_w : r = INR (size chosen) * w by rewrite /w size_variables /expected_overlap; lra.
rewrite (_ : r / 6 = 1 / 6 * (INR (size chosen) * w)); last by rewrite r_w; clear; lra.
under chance_ext => kept do rewrite size_filter.
apply: (often_many (e := 1 - 3 / L) n2 (chosen_le_n setting)).
- split=> //; rewrite -r_w; move: scale_le_overlap (first_subcase_scale n2 first) L75.
  by rewrite /scale /expected_overlap; by_logs.
- by clear; lra.
- suff : 3 / L <= 3 / 75 by clear; lra.
  by move: L75; by_logs.
- move=> j there; apply: (draw_catches (variables_uniq n) range (chosen_variables setting there)).
  exact: nearly_always_caught setting there.
exact: (draw_rarely_many f eps switches g C n2 (xi_proper s0) (variables_uniq n)
  (fun j there => there)
  range (chosen_uniq setting) (chosen_variables setting) (Rle_refl _)).
Qed.

Hypothesis enough : 64 <= C * c.
Let C0 : 0 < C. Proof. by have := constant_large setting enough; clear; lra. Qed.

Lemma lemma_6_11_proof kept : {subset kept <= variables n} -> r / 6 <= INR (size (caught kept)) ->
  1 - 1 / INR n <= chance f (searches kept) (fun found =>
    at_least (INR (count (has_edge f ANTI_MONOTONE found) (caught kept))) (scale n g / 24)).
Proof.
move=> inside many; have some : 0 < INR (size (caught kept)).
  by apply: Rlt_le_trans many; rewrite /expected_overlap; by_factors.
apply: (finds_many (rate := rate_for g ANTI_MONOTONE) C (setting_n256 setting)).
- exact: with_placeholder_valid.
- exact/filter_uniq/(chosen_uniq setting).
- by move=> j; rewrite mem_filter => /andP [/(caught_rate _ inside)].
- by rewrite /rate_for; by_factors.
- by move: many scale_le_overlap; clear; lra.
- by move: (first_subcase_scale n2 first) L75; rewrite /scale; by_logs.
move: many (chosen_many setting) (setting_heavy setting) enough (lambda_ge_log n2 share) L75.
by cbn [case_1_1_SEARCHES paper]; rewrite /scale /expected_overlap /rate_for /level_for; by_logs.
Qed.

Lemma lemma_6_12_any_constant a (kept seen : seq nat) : 0 < a -> 1 <= C * c * a ->
  {subset kept <= variables n} ->
  uniq seen -> {subset seen <= caught kept} -> a * scale n g <= INR (size seen) ->
  1 - 1 / INR n <= chance f (searches kept) (fun found => has (has_edge f MONOTONE found) seen).
Proof.
move=> a0 ample inside once sub many; have some : 0 < INR (size seen).
  by apply: Rlt_le_trans many; rewrite /scale; by_factors.
apply: (finds_some (rate := rate_for g MONOTONE) C (setting_n256 setting) _ once).
- exact: with_placeholder_valid.
- by move=> j /sub; rewrite mem_filter => /andP [/(caught_rate _ inside)].
- by rewrite /rate_for; by_factors.
move: many (proj2 (start_size_bounds (setting_m setting))) (pow2_ge1 (guess_t g)).
move: (setting_heavy setting) ample (lambda_ge_log n2 share) L75.
by cbn [case_1_1_SEARCHES paper]; rewrite /scale /m_bound /rate_for /level_for; by_logs.
Qed.

Lemma lemma_6_12_proof (kept seen : seq nat) : {subset kept <= variables n} ->
  uniq seen -> {subset seen <= caught kept} -> scale n g / 24 <= INR (size seen) ->
  1 - 1 / INR n <= chance f (searches kept) (fun found => has (has_edge f MONOTONE found) seen).
Proof.
move=> inside once sub many.
by apply: (@lemma_6_12_any_constant (1 / 24)) inside once sub _; move: enough many; clear; lra.
Qed.

Lemma pass_6_wins : 1 / 6 <= chance f (pass_6 n m (xi_of g) q (paper C)) rejects.
Proof.
have sure := nearly_sure setting; have /andP [_] := m_range setting.
rewrite -{2}(size_variables n) => small.
apply: Rle_trans (chance_stages (y := 49 / 50 * (49 / 50 * 1))
  (draw_runs f C n2 s0 0%N (variables_uniq n) (fun j there => there) small) lemma_6_10_proof _ _);
  try (clear; lra).
move=> kept _ [inside _] /at_leastP /(lemma_6_11_proof inside) /(Rle_trans _ _ _ sure) many.
have runs := kept_searches_run f C n2 q 0%N inside.
apply: (chance_stages runs many) => [|found _ _ /at_leastP]; first by clear; lra.
rewrite chance_bind mean_by_variable -size_filter => /(lemma_6_12_proof inside) meets.
apply: (chance_stages runs (Rle_trans _ _ _ sure (meets _ _))); last 1 first.
- move=> second _ _ /hasP [j]; rewrite mem_filter => /andP [falls _] rises.
  by rewrite (compare_wins falls rises); apply: Rle_refl.
- exact/filter_uniq/filter_uniq/(chosen_uniq setting).
- by move=> j; rewrite mem_filter => /andP [].
- by clear; lra.
Qed.

Lemma figure_6_wins : 2 / 3 <= chance f (case_1_1 n eps g (paper C)) isSome.
Proof.
rewrite (figure_6_lines_proof _ n2 share (setting_valid setting) (setting_m setting)).
apply: repeated_wins (constant_large setting enough) (pass_6_costs f C n2 s0 _ _) pass_6_wins.
by case/andP: (m_range setting).
Qed.
End Figure6.
