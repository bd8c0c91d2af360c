(** The edge tester, started afresh until it has a given confidence. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Generated.Confidence Definitions.Edges.
From Unateness.Library Require Import Always Sums Numbers Bounds Chance Costs.
From Unateness.MainTheorem Require Import FirstFound EdgeTester OneSided.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Definition runs_for (confidence : R) : nat := ceil (log2 (1 / (1 - confidence)) / log2 3).

Lemma runs_for_leq confidence k : confidence < 1 ->
  (runs_for confidence <= k)%N <-> 1 / (1 - confidence) <= 3 ^ k.
Proof.
move=> ?; have odds : 0 < 1 / (1 - confidence) by apply: div_gt0; lra.
have log3 : 0 < log2 3 by have := @log2_le 2 3; rewrite log2_2; lra.
split=> [/INR_leq /(Rle_trans _ _ _ (ceil_ge _)) few|/(log2_le odds)].
  apply: le_of_log2; first by apply: pow_lt; lra.
  by rewrite log2_pow; [have := div_mulK (log2 (1 / (1 - confidence))) log3; nra|lra].
by rewrite log2_pow => [?|]; [apply/ceil_leq/div_le|lra].
Qed.

(** The loop of [runs_needed] adds the least k with odds ≤ 3^k. *)
Lemma dividing_by_3 fuel odds runs k :
  (odds < fuel)%N -> (forall j, (k <= j)%N <-> (odds <= 3 ^ j)%N) ->
  while fuel (odds, runs) (fun '(odds, _) => Return (1 < odds)%N)
    (fun '(odds, runs) => Return (Next (ceil_div odds 3, runs + 1)%N))
    (fun '(_, runs) => Return runs) = Return (runs + k)%N.
Proof.
elim: fuel odds runs k => // fuel IH odds runs k enough least.
rewrite /while -/@while /=; have := least 0%N; rewrite expn0.
case: (ltnP 1 odds) => more first; last by congr Return; lia.
rewrite (IH _ _ k.-1) /ceil_div => [||j]; [congr Return| |have := least j.+1; rewrite expnS]; lia.
Qed.

Lemma runs_neededE confidence : 0 < confidence < 1 ->
  runs_needed confidence = Return (runs_for confidence).
Proof.
move=> range; rewrite /runs_needed; have /is_proper_shareP -> := range.
have /at_leastP -> : confidence <= 1 by lra.
have /is_positiveP -> : 0 < 1 - confidence by lra.
have /at_leastP -> : 0 <= 1 / (1 - confidence) by apply: div_ge0; lra.
apply: (@dividing_by_3 _ _ 0%N) => [|j]; first by rewrite addn0.
apply: iff_trans (runs_for_leq j (proj2 range)) _.
have -> : 3 ^ j = INR (3 ^ j) by rewrite INR_exp; congr (_ ^ _); rewrite /INR; lra.
by split=> [/ceil_leq|/INR_leq /(Rle_trans _ _ _ (ceil_ge _))].
Qed.

Section Restarts.
Variables (n : nat) (eps confidence : R).
Hypotheses (n2 : (1 < n)%N) (range : 0 < eps <= 1) (proper : 0 < confidence < 1).

Lemma with_confidenceE : find_violation_with_confidence n eps confidence
  = first_found (iota 0 (runs_for confidence)) (fun=> edge_tester n eps).
Proof.
rewrite /find_violation_with_confidence runs_neededE // ltnNge n2.
by have /is_shareP -> := range; apply: first_foundE.
Qed.

Lemma queries_with_confidenceE : queries_with_confidence n eps confidence
  = Return (2 * runs_for confidence * ceil (2 * INR n / eps))%N.
Proof.
rewrite /queries_with_confidence runs_neededE // ltnNge n2; have /is_shareP -> := range.
by rewrite /= turns_neededE.
Qed.

Lemma costs_with_confidence f : costs n f (find_violation_with_confidence n eps confidence)
  (INR (2 * runs_for confidence * ceil (2 * INR n / eps))) (sound n f).
Proof.
rewrite with_confidenceE.
apply: costs_le (costs_first_found _ _ (fun _ _ => costs_edge_tester f (ltnW n2) range)) _ => //.
  by have := pos_INR (ceil (2 * INR n / eps)); lra.
by rewrite size_iota !INR_mul INR_2; lra.
Qed.

Lemma with_confidence_finds f : far n eps f ->
  confidence <= chance f (find_violation_with_confidence n eps confidence) isSome.
Proof.
move=> /(edge_tester_finds (ltnW n2) range) once; rewrite with_confidenceE.
have rarely (runs : seq nat) :
    fails f (first_found runs (fun=> edge_tester n eps)) * 3 ^ size runs <= 1.
  elim: runs => [|run runs IH]; first by rewrite /fails /=; lra.
  rewrite [first_found _ _]/= fails_or_else [size _]/= -tech_pow_Rmult.
  have : 0 <= fails f (edge_tester n eps) <= 1 / 3.
    by have := fails_bounds f (edge_tester n eps); rewrite /fails; lra.
  by nra.
have := rarely (iota 0 (runs_for confidence)); rewrite size_iota.
have /(runs_for_leq _ (proj2 proper)) := leqnn (runs_for confidence).
have left : 0 < 1 - confidence by lra.
move/(Rmult_le_compat_r _ _ _ (Rlt_le _ _ left)); rewrite div_mulK // /fails => enough few.
by apply: (Rmult_le_reg_r (3 ^ runs_for confidence)); [apply: pow_lt|]; lra.
Qed.

Lemma with_confidence_tests f (search := find_violation_with_confidence n eps confidence) :
  within n f search (INR (2 * runs_for confidence * ceil (2 * INR n / eps)))
  /\ always n f search (fun result _ => sound n f result) 0
  /\ (unate n f -> chance f search isSome = 0)
  /\ (far n eps f -> confidence <= chance f search isSome).
Proof.
have runs := costs_with_confidence f; split; first exact: costs_within runs.
split; first by apply: always_weaken (runs 0%N) _ => ? ? [].
by split; [apply: never_rejects runs|apply: with_confidence_finds].
Qed.
End Restarts.
