(** The profile PROVED: which tester it runs, and that the one it runs is within the budget. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Generated.Counts.
From Unateness.Library Require Import Sums Numbers Bounds Chance Costs Monomials.
From Unateness Require Import Generated.Profiles Generated.Tester Definitions.Edges.
From Unateness.MainTheorem Require Import FirstFound EdgeTester OneSided Budget Success.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma tests_rejecting n eps search q : (forall f, costs n f search q (sound n f)) ->
  (forall f, far n eps f -> 2 / 3 <= chance f search isSome) -> tests n eps (rejecting search) q.
Proof.
move=> runs finds f; rewrite chance_bind -(Mean.chance_mean f search isSome).
split; last by split; [apply: never_rejects (runs f)|apply: finds].
apply: (costs_within (P := fun=> True)); apply: costs_bind (runs f) _ => found _.
by apply: costs_return => //; lra.
Qed.

Lemma tests_le n eps p q r : tests n eps p q -> q <= r -> tests n eps p r.
Proof. by move=> + qr f => /(_ f) [/within_le /(_ qr)]. Qed.

Section Fallback.
Variables (n : nat) (eps : R).
Hypotheses (n2 : (1 < n)%N) (range : 0 < eps <= 1).
Local Notation Lambda := (INR (capital_lambda n eps)).

Lemma edge_tester_tests :
  tests n eps (rejecting (edge_tester n eps)) (2 * INR (ceil (2 * INR n / eps))).
Proof.
have n0 := ltnW n2.
by apply: tests_rejecting => f; [apply: costs_edge_tester|apply: edge_tester_finds].
Qed.

Lemma section_5_queriesE :
  SECTION_5_QUERIES n eps = 2 ^ 76 * (cbrt (INR n) ^ 2 * Lambda ^ 27 / eps ^ 2).
Proof. by rewrite /SECTION_5_QUERIES; apply: Rle_antisym; by_logs. Qed.

Lemma edge_tester_queries_le : EDGE_TESTER_QUERIES n eps <= 6 * INR n / eps.
Proof.
have : 1 <= INR n / eps by apply: le_div; have := INR_ge2 n2; lra.
by have := edge_tester_cheap n range; rewrite /EDGE_TESTER_QUERIES; lra.
Qed.

(** Below 2^600 the edge tester is within the paper's budget too. *)
Lemma small_n_cheap : INR n <= 2 ^ 600 -> EDGE_TESTER_QUERIES n eps <= SECTION_5_QUERIES n eps.
Proof.
move=> small; rewrite section_5_queriesE; apply: Rle_trans edge_tester_queries_le _.
case: (Rle_lt_dec (INR n) (2 ^ 16)) => [tiny|/Rlt_le /(log2_le (pow2_gt0 _))].
  by move: tiny (lambda_ge2 n2 range) range.2; by_logs.
rewrite log2_pow2 (INR_IZR_INZ 16) [Z.of_nat _]/= => log_n.
have wide : 32 <= Lambda by have := lambda_ge_log n2 range; clear small; lra.
by move: small wide range.2; by_logs.
Qed.

Lemma bit_length_600 : if (bit_length n <= 600)%N then INR n <= 2 ^ 600 else 600 <= log2 (INR n).
Proof.
rewrite -INR_exp2 (_ : 600 = INR 600); last by rewrite INR_IZR_INZ.
move: 600%N => k; rewrite leqNgt bit_length_gt.
by case: leqP => [/log2_ge|/ltnW/INR_leq].
Qed.

Lemma choiceP : exists2 edge : bool, runs_edge_tester n eps PROVED = Return edge &
  if edge then EDGE_TESTER_QUERIES n eps <= SECTION_5_QUERIES n eps
  else 600 <= log2 (INR n) /\ SECTION_5_QUERIES n eps < EDGE_TESTER_QUERIES n eps + 1.
Proof.
rewrite /runs_edge_tester n2; have := bit_length_600.
case: (bit_length n <= 600)%N => [/small_n_cheap|large]; first by exists true.
have some : 0 <= SECTION_5_QUERIES n eps by rewrite section_5_queriesE; by_factors.
case: is_shareP => // _; case: (at_leastP _ 0) => // _; eexists; first by [].
by have := floor_bounds some; case: at_leastP; lra.
Qed.

Lemma provedE edge repairs : runs_edge_tester n eps PROVED = Return edge ->
  find_violation n eps PROVED repairs
    = if edge then edge_tester n eps else find_violation n eps (paper 2097152) repairs.
Proof.
rewrite /find_violation ltnNge n2 => ->; case: is_shareP => // _.
by case: edge; [apply: bind_return|].
Qed.

Lemma proved_tests : exists2 edge : bool, runs_edge_tester n eps PROVED = Return edge &
  tests n eps (rejecting (find_violation n eps PROVED ALL_REPAIRS))
    (if edge then EDGE_TESTER_QUERIES n eps else SECTION_5_QUERIES n eps).
Proof.
have [edge choice why] := choiceP; exists edge => //; rewrite (provedE _ choice).
case: edge why {choice} => [_|[large _]].
  exact: edge_tester_tests.
have room : 2097152 <= 4 * Lambda ^ 2 by have := lambda_ge_log n2 range; nra.
apply: tests_rejecting => f; last by apply: tester_finds => //; lra.
apply: costs_le (costs_tester _ n2 range _ room f) _; first lra.
by rewrite section_5_queriesE; by_logs.
Qed.

(** Λ is at most 3 log(n/ε), and 3^27 is at most 2^43. *)
Lemma section_5_le_bound : SECTION_5_QUERIES n eps <= Statement.bound (2 ^ 119) 27 n eps.
Proof.
have := log2_ratio_ge (ltnW n2) range; have := log2_ge1 n2; have := lambda_bounds n2 range.
rewrite section_5_queriesE /Statement.bound -cbrt_sqr -/(log2 _);
  move: (log2 (INR n / eps)) => L ? ? ?.
have L0 : 0 < L by lra.
have near : Lambda <= 3 * L by lra.
have power : 3 ^ 27 <= 2 ^ 43 by lra.
by move: near power; by_logs.
Qed.

Lemma proved_within_bound :
  tests n eps (rejecting (find_violation n eps PROVED ALL_REPAIRS))
    (Statement.bound (2 ^ 119) 27 n eps).
Proof.
apply: tests_le section_5_le_bound; have [edge choice why] := choiceP.
case: proved_tests => other; rewrite choice => -[<-] good.
by case: edge why good {choice} => // cheap /tests_le; apply.
Qed.
End Fallback.
