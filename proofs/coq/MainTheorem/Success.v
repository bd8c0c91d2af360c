(** Every far function falls into a case that the tester runs, under the right guess. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Generated.Counts Generated.Tester.
From Unateness.Library Require Import Sums Mean Numbers Bounds Averages Chance Flips Growth.
From Unateness Require Import Library.Monomials Definitions.Edges Definitions.StrongEdges.
From Unateness Require Import Definitions.Cases Preliminaries.BucketFacts Definitions.Case1Setting.
From Unateness Require Import Case1.Large.
From Unateness Require Import Scores Case1 Case2 Case3.
From Unateness.MainTheorem Require Import FirstFound Case0 Mirror Plan Budget.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma bucket_admitted n f eps repairs c C g hidden : (1 < n)%N -> 0 < eps <= 1 -> 0 < C ->
  1 <= C * c -> (guess_t g <= guess_s g)%N -> bucket n f eps repairs c g hidden ->
  admitted n eps C g.
Proof.
move=> n2 range C0 enough ordered right; have below := bucket_level_lt_weight right.
have /and4P [_ _ _ fits] := bucket_is_guess right; have weight := bucket_weight right n2 range C0.
by case: right => s_range t_range h_range *; split=> //; [lia|lia|lia|exact: weight].
Qed.

Lemma fails_attempt n f eps case g mirrored profile repairs :
  fails f (run_attempt n eps (Attempt case g mirrored) profile repairs)
    = fails (if mirrored then negation f else f) (run_case n eps case g profile repairs).
Proof.
rewrite /run_attempt bind_return; case: mirrored => //; congr (1 - _).
by rewrite chance_bind mean_negated chance_mean; apply: mean_ext => -[].
Qed.

Section Success.
Variables (n : nat) (eps C : R).
Hypotheses (large : 600 <= log2 (INR n)) (range : 0 < eps <= 1).
Hypotheses (enough : 1572864 <= C) (C_small : C <= 4 * INR (capital_lambda n eps) ^ 2).
Let n2 := large_gt1 large.
Let C1 : 1 <= C. Proof. lra. Qed.

Lemma some_case_wins f g hidden : (guess_t g <= guess_s g)%N ->
  bucket n f eps ALL_REPAIRS (1 / 24576) g hidden ->
  exists2 case, case \in case_list n eps g &
    2 / 3 <= chance f (run_case n eps case g (paper C) ALL_REPAIRS) isSome.
Proof.
move=> ordered heavy; rewrite /case_list.
case: (at_leastP (2 ^ guess_ell g / _)) => [many|/Rnot_le_lt/Rlt_le few]; last first.
  exists "3"%string; first by case: at_leastP.
  rewrite /run_case [String.eqb _ _]/= !bind_return.
  by apply: lemma_5_3_repaired heavy => //; lra.
case: (leqP (size hidden) (2 * count (low_influence n f eps g) hidden)) => half.
  have case_1 : in_case_1 n f eps g hidden by [].
  have -> : may_be_low n eps g by apply/at_leastP/(case_1_passes_filter heavy case_1).
  exists (if first_subcase n g then "1.1" else "1.2")%string; first exact: mem_head.
  rewrite (_ : run_case _ _ _ _ _ _ = if first_subcase n g
    then case_1_1 n eps g (paper C) else case_1_2 n eps g (paper C) ALL_REPAIRS).
    by apply: lemma_5_1_explicit heavy case_1 => //; clear C_small; nra.
  by case: first_subcase; apply: bind_return.
have case_2 : in_case_2 n f eps g hidden.
  by split=> //; move: half; rewrite -(count_predC (low_influence n f eps g)); lia.
exists "2"%string; first by rewrite !mem_cat mem_head orbT.
rewrite /run_case [String.eqb _ _]/= !bind_return.
by apply: lemma_5_2_repaired heavy case_2 => //; lra.
Qed.

Lemma some_attempt_wins f : far n eps f -> total_influence n f <= 6 * sqrt (INR n) ->
  exists2 a, a \in attempt_list n eps C ALL_REPAIRS &
    fails f (run_attempt n eps a (paper C) ALL_REPAIRS) <= 1 / 3.
Proof.
move=> is_far low; have [||g [hidden heavy]] := lemma_4_9_repaired n eps f ALL_REPAIRS _ _ range
  is_far low.
- by [].
- lra.
have [mirrored [h [ordered differ {}heavy]]] : exists (mirrored : bool) h,
    [/\ (guess_t h <= guess_s h)%N, mirrored ==> (guess_s h != guess_t h)
      & bucket n (if mirrored then negation f else f) eps ALL_REPAIRS (1 / 24576) h hidden].
  case: (leqP (guess_t g) (guess_s g)) => ?; first by exists false, g.
  by exists true, (swapped g); split; [exact: ltnW|rewrite /= gtn_eqF|exact: bucket_negation].
have [case there wins] := some_case_wins ordered heavy.
exists (Attempt case h mirrored); last by rewrite fails_attempt /fails; lra.
rewrite mem_attempt_list there differ !andbT; apply/mem_guess_list => //; split=> //.
by apply: bucket_admitted heavy => //; lra.
Qed.

Lemma tester_finds f : far n eps f ->
  2 / 3 <= chance f (find_violation n eps (paper C) ALL_REPAIRS) isSome.
Proof.
move=> is_far; rewrite testerE //; set run := fun a => _; set rest := first_found _ _.
have [] := fails_or_else_le f (case_0 n (paper C)) rest.
case: (Rle_lt_dec (6 * sqrt (INR n)) (total_influence n f)) => [/(case_0_finds C n2)|/Rlt_le low].
  by rewrite /fails; lra.
have [a /(fails_member f run)] := some_attempt_wins is_far low.
by rewrite -/rest /run /fails; lra.
Qed.
End Success.
