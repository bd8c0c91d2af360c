(** The hypotheses of Section 4 can be met: by anti-majority at ε = 1/2, and by the XOR of two
    majorities at ε = 1/5. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Hypotheses Generated.Types Definitions.ScoreFamilies.
From Unateness Require Import Scores.Levels Scores.Thinning Scores.Examples Scores.
Local Open Scope R_scope.

Local Ltac hypotheses := by do !(split; first by [|lra|apply: gt1_of_log; lra]).

Lemma lemma_4_6_repaired_example : can_be_met lemma_4_6_repaired.
Proof.
move=> N; have [n [? ? ? _ _]] := anti_majority_large N; exists n => //.
by exists (1 / 2), (anti_majority n); hypotheses.
Qed.

Lemma lemma_4_6_both_bounds_example : can_be_met lemma_4_6_both_bounds.
Proof.
move=> N; have [n [? /[dup] ? /half_not_tiny ? ? _ _]] := anti_majority_large N; exists n => //.
by exists (1 / 2), (anti_majority n); hypotheses.
Qed.

Lemma claim_4_7_explicit_example : can_be_met claim_4_7_explicit.
Proof.
move=> N; have [n [? ? _ [b [d [X [Y [level [[_ [_ [? [_ ?]]]] _]]]]]]]] := anti_majority_graph N.
by exists n => //; exists (1 / 2), (anti_majority n), b, d, X, Y, level; hypotheses.
Qed.

Lemma claim_4_7_holds_example : can_be_met claim_4_7_holds.
Proof.
exists (1 / 4096), (1 / 1024); do 2!(split; first lra); exists (1 / 2); split=> [|N _ least].
  lra.
have [n [+ _ _ [b [d [X [Y [level [? _]]]]]]]] := anti_majority_graph (maxn least N).
rewrite geq_max => /andP [? ?]; exists n => //.
by exists (1 / 2), (anti_majority n), b, d, X, Y, level; hypotheses.
Qed.

Lemma claim_4_8_repaired_example : can_be_met claim_4_8_repaired.
Proof.
move=> N; have [n [? ? _ [b [d [X [Y [level [[_ [? [? [_ ?]]]] _]]]]]]]] := anti_majority_graph N.
by exists n => //; exists (1 / 2), (anti_majority n), ALL_REPAIRS, b, d, X, Y, level; hypotheses.
Qed.

Lemma lemma_4_4_repaired_example : can_be_met lemma_4_4_repaired.
Proof.
move=> N; have [n [? ? ? ? _]] := anti_majority_large N; exists n => //.
by exists (1 / 2), (anti_majority n), ALL_REPAIRS; hypotheses.
Qed.

Lemma lemma_4_3_repaired_example : can_be_met lemma_4_3_repaired.
Proof.
move=> N; have [m [? ? ? ? _]] := two_majorities_large N; exists (2 * m)%N => //.
by exists (1 / 5), (two_majorities m), ALL_REPAIRS; hypotheses.
Qed.

Lemma lemma_4_9_repaired_example : can_be_met lemma_4_9_repaired.
Proof. exact: lemma_4_3_repaired_example. Qed.
