(** The tester as Case 0 followed by its attempts, and what they cost in all. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Generated.Counts Generated.Tester.
From Unateness.Library Require Import Always Sums Numbers Bounds Chance Costs Monomials.
From Unateness Require Import Definitions.Edges Definitions.Cases Definitions.Case1Setting.
From Unateness Require Import Definitions.Case3Setting Case1 Case2 Case3.
From Unateness.MainTheorem Require Import FirstFound Case0 Mirror Plan.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Section Budget.
Variables (n : nat) (eps C : R) (switches : repairs).
Hypotheses (n2 : (1 < n)%N) (range : 0 < eps <= 1).
Hypotheses (C1 : 1 <= C) (C_small : C <= 4 * INR (capital_lambda n eps) ^ 2).
Let C0 : 0 < C. Proof. lra. Qed.

Lemma testerE : find_violation n eps (paper C) switches =
  or_else (case_0 n (paper C))
    (first_found (attempt_list n eps C switches) (fun a => run_attempt n eps a (paper C) switches)).
Proof.
rewrite /find_violation ltnNge n2; case: is_shareP => // _.
apply: (@bind_ext _ _ (case_0 n (paper C))) => -[v|] //=.
rewrite attemptsE //=.
rewrite (for_first_found (run := fun a => run_attempt n eps a (paper C) switches)
  (done := fun v => Done (Some v))) //.
by rewrite bindA -[RHS]bind_return; apply: bind_ext => -[].
Qed.

Local Notation Lambda := (INR (capital_lambda n eps)).
Local Notation dearest := (2 ^ 29 * C ^ 2 * (cbrt (INR n) ^ 2 * Lambda ^ 23 / eps ^ 2)).

Lemma costs_case f case g : admitted n eps C g -> case \in case_list n eps g ->
  costs n f (run_case n eps case g (paper C) switches) dearest (sound n f).
Proof.
move=> ok; have valid := admitted_is_guess ok; have two := lambda_ge2 n2 range.
rewrite !mem_cat !mem_nseq !lt0b => /or3P [] /andP [+ /eqP ->].
- case/andP=> /at_leastP large /(admitted_case_1 n2 range C1 C_small ok large) fits.
  case: ifPn => subcase; rewrite /run_case [String.eqb _ _]/= !bind_return; apply: within_costs.
  + by apply: within_le (claim_6_9_explicit _ _ _ _ _ fits) _; move: two; by_logs.
  + exact: figure_6_sound.
  + apply: within_le (lemma_6_13_explicit _ _ _ _ _ _ fits subcase) _.
    by move: two C_small; by_logs.
  + exact: figure_7_sound.
- move/at_leastP=> large; rewrite /run_case [String.eqb _ _]/= !bind_return.
  by apply: within_costs; [apply: lemma_8_1_explicit|apply: figure_12_sound].
move/at_leastP=> small; rewrite /run_case [String.eqb _ _]/= !bind_return.
have fits : case_3_guess n eps C g by case: ok => ? _ ? _ ?; split=> //; lia.
apply: within_costs; last by apply: figure_13_sound => //; case: ok => /andP [].
by apply: within_le (@lemma_9_1_repaired _ _ _ _ _ _ fits) _; move: two C_small; by_logs.
Qed.

Lemma costs_attempt f a : a \in attempt_list n eps C switches ->
  costs n f (run_attempt n eps a (paper C) switches) dearest (sound n f).
Proof.
case: a => case g mirrored; rewrite mem_attempt_list => /and3P [/mem_guess_list [] // ok _ there _].
rewrite /run_attempt bind_return; case: mirrored; last exact: costs_case.
apply: costs_bind (costs_negated (costs_case _ ok there)) _.
by case=> [[i x y] /violation_negation ?|_]; apply: costs_return => //; lra.
Qed.

Lemma costs_tester f : costs n f (find_violation n eps (paper C) switches)
  (2 ^ 34 * C ^ 2 * (cbrt (INR n) ^ 2 * Lambda ^ 27 / eps ^ 2)) (sound n f).
Proof.
have some : 0 <= dearest by by_factors.
have attempts := costs_first_found some (isT : sound n f None) (costs_attempt f).
rewrite testerE; apply: costs_le (costs_or_else _ (costs_case_0 f C n2) attempts) _.
  exact/Rmult_le_pos/some/pos_INR.
have := Rmult_le_compat_r _ _ _ some (size_attempt_list C switches n2 range).
have : 72 * sqrt (INR n) * log2 (INR n) <= Lambda ^ 4 * dearest.
  by move: C1 (INR_ge2 n2) (lambda_ge2 n2 range) (lambda_ge_log n2 range) range.2; by_logs.
have : 32 * (Lambda ^ 4 * dearest) <= 2 ^ 34 * C ^ 2 * (cbrt (INR n) ^ 2 * Lambda ^ 27 / eps ^ 2).
  by by_logs.
have : 0 <= Lambda ^ 4 * dearest by by_factors.
by move: (size _) (dearest) (Lambda ^ 4) (2 ^ 34 * _ * _) => ? ? ? ?; lra.
Qed.
End Budget.
