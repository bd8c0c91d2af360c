(** x_1 ⊕ x_2, with I = {1, 2}, meets the hypotheses of the theorems of Case3.v. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Hypotheses Library.Growth Generated.Types Definitions.Cases.
From Unateness Require Import Definitions.Multiplexers Case3.Xor Case3.
Local Open Scope R_scope.

Local Notation g := (Guess 1 1 3 1).
Local Notation hidden := [:: 1; 2]%N.

(** Chooses n, and leaves what is known at that n as assumptions. *)
Local Ltac at_xor :=
  let n := fresh "n" in let right := fresh "right" in let small := fresh "small" in
  let least := fresh "least" in
  move=> least; have [n [? right small]] := xor_in_case_3 true least; exists n => //;
  have ? := right_case_3_guess right small (Rle_refl 1);
  have ? := right_bucket _ _ _ _ _ right ALL_REPAIRS 1 (Rle_refl 1);
  have ? := right_n _ _ _ _ _ right; have ? := large_gt1 (right_n _ _ _ _ _ right).

Local Ltac all_met := do !(apply: conj); try lra; done.

Lemma lemma_9_1_repaired_example : can_be_met lemma_9_1_repaired.
Proof. by at_xor; exists (multiplexer 0), (1 / 4), 1, g, NO_REPAIRS. Qed.

Lemma lemma_9_1_repaired_product_example : can_be_met lemma_9_1_repaired_product.
Proof. by at_xor; exists (multiplexer 0), (1 / 4), 1, g, NO_REPAIRS. Qed.

Lemma claim_9_2_repaired_example : can_be_met claim_9_2_repaired.
Proof. by at_xor; exists (multiplexer 0), (1 / 4), 1, ALL_REPAIRS, g, hidden, 1%N. Qed.

Lemma claim_9_3_repaired_example : can_be_met claim_9_3_repaired.
Proof.
move=> least; exists least.+2; first exact: leqW.
by exists (multiplexer 0), g, hidden; do !split; apply/allP.
Qed.

Lemma lemma_5_3_repaired_example : can_be_met lemma_5_3_repaired.
Proof. by at_xor; exists (multiplexer 0), (1 / 4), 1, 12, ALL_REPAIRS, g, hidden; all_met. Qed.

Lemma lemma_5_3_repaired_sound_example : can_be_met lemma_5_3_repaired_sound.
Proof. by at_xor; exists (multiplexer 0), (1 / 4), 1, 12, ALL_REPAIRS, g, hidden; all_met. Qed.

Lemma lemma_5_3_repaired_queries_example : can_be_met lemma_5_3_repaired_queries.
Proof. by at_xor; exists (multiplexer 0), (1 / 4), 1, 12, ALL_REPAIRS, g, hidden; all_met. Qed.
