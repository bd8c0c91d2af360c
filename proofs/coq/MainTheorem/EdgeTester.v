(** The edge tester, from the bound on the distance by Σ μ_i. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Generated.EdgeTester.
From Unateness.Library Require Import Sums Numbers Bounds Chance Costs Flips Monomials.
From Unateness Require Import Definitions.Edges Scores.Distance.
From Unateness.MainTheorem Require Import FirstFound OneVariable Scales.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Section EdgeTester.
Variables (n : nat) (f : oracle) (eps : R).
Hypotheses (n2 : (1 < n)%N) (range : 0 < eps <= 1).

Let J := ceil (log2 (2 * INR n / eps)).

Lemma edge_testerE : edge_tester n eps = scales n J (4 * INR n / eps).
Proof.
rewrite /edge_tester INR_mul INR_2 addnK n2; case: is_shareP => // _.
case: is_positiveP => [_|]; last lra.
case: at_leastP => [_|[]]; last by move: (INR_ge2 n2) (proj2 range); by_logs.
apply: first_foundE => j _; rewrite /SCALE_VARIABLES; case: at_leastP => [_|[]]; last by_factors.
by rewrite /Rdiv Rinv_mult -Rmult_assoc.
Qed.

Lemma last_scale : [/\ INR J <= INR (capital_lambda n eps), 2 * INR n / eps <= 2 ^ J
  & 2 ^ J <= 4 * INR n / eps].
Proof.
have ratio : 0 < INR n / eps by by_factors.
have logE k : 0 < k -> log2 (k * INR n / eps) = log2 k + log2 (INR n / eps).
  by move=> ?; rewrite -log2_mul // /Rdiv Rmult_assoc.
have := log2_ratio_ge (ltnW n2) range; have := log2_ge1 n2 => ? ?.
split; [apply/INR_leq/ceil_mono|apply/le_pow2/ceil_ge|apply: pow2_le; first by_factors].
  by rewrite logE ?log2_2; lra.
rewrite /J !logE ?log2_2 1?(_ : 4 = 2 ^ 2) ?log2_pow2 ?INR_2; try lra.
by have := @ceil_bounds (1 + log2 (INR n / eps)); lra.
Qed.

Lemma costs_edge_tester :
  costs n f (edge_tester n eps) (64 * INR n * INR (capital_lambda n eps) / eps) (sound n f).
Proof.
have V0 : 0 <= 4 * INR n / eps by by_factors.
rewrite edge_testerE; apply: costs_le (costs_scales f J (ltnW n2) V0) _.
by case: last_scale => ? _ ?; have := pos_INR J; nra.
Qed.

Lemma edge_tester_finds : far n eps f -> 2 / 3 <= chance f (edge_tester n eps) isSome.
Proof.
have V0 : 0 <= 4 * INR n / eps by by_factors.
move/far_le_sum_min; rewrite -/(lesser_share n f) sum_average size_variables => weight.
rewrite edge_testerE; apply: (scales_find (ltnW n2) V0); set mu := average _ _ in weight *.
have : 4 * INR n / eps * (1 / 2 ^ J) <= 2 by case: last_scale => _ + _; by_logs.
suff : 4 <= 4 * INR n * mu / eps by lra.
by apply: le_div; lra.
Qed.
End EdgeTester.
