(** The hypotheses of Section 3 and Appendix B can be met, by f = x_1 and ξ = 1/2. No point is
    persistent for S = {1}. With S = {1, 2} and i = 2, every point meets C(x). *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Hypotheses Definitions.Edges.
From Unateness Require Import Preprocessing.Examples Preprocessing.
From mathcomp Require Import zify.

Local Ltac hypothesis :=
  by [lia|lra|apply: size_nseq|apply: dictator_unnoticed|rewrite dictator_unsettled //; lra|].

(** Walks through a claim, and gives each unknown the value for its type. *)
Local Ltac meet_with order n :=
  lazymatch goal with
  | |- _ /\ _ => split; meet_with order n
  | |- exists _ : oracle, _ => exists (fun x => bit x 1); meet_with order n
  | |- exists _ : point, _ => exists (nseq n false); meet_with order n
  | |- exists _ : seq nat, _ => exists order; meet_with order n
  | |- exists _ : nat, _ => exists 2; meet_with order n
  | |- exists _ : R, _ => exists (1 / 2)%R; meet_with order n
  | |- exists _ : _ -> bool, _ => exists (fun=> true); meet_with order n
  | _ => hypothesis
  end.

Local Ltac meet_from order N :=
  let least := fresh in
  intro least; exists (least + N + 12).+4; [lia|meet_with order (least + N + 12).+4].

Lemma claim_B_1_queries_example : can_be_met claim_B_1_queries.
Proof. by meet_from [:: 1] 0. Qed.

Lemma claim_B_1_explicit_example : can_be_met claim_B_1_explicit.
Proof. by meet_from [:: 1] 0. Qed.

Lemma claim_B_1_holds_example : can_be_met claim_B_1_holds.
Proof. by move=> K1 _ K2 _ N _; meet_from [:: 1] N. Qed.

Lemma lemma_3_1_queries_example : can_be_met lemma_3_1_queries.
Proof. by meet_from [:: 1] 0. Qed.

Lemma lemma_3_1_subset_example : can_be_met lemma_3_1_subset.
Proof. by meet_from [:: 1] 0. Qed.

Lemma lemma_3_1_explicit_example : can_be_met lemma_3_1_explicit.
Proof. by meet_from [:: 1] 0. Qed.

Lemma lemma_3_1_large_example : can_be_met lemma_3_1_large.
Proof. by meet_from [:: 1] 0. Qed.

Lemma lemma_3_1_holds_example : can_be_met lemma_3_1_holds.
Proof. by move=> K1 _ K2 _ N _; meet_from [:: 1] N. Qed.

Lemma lemma_B_2_holds_example : can_be_met lemma_B_2_holds.
Proof. by move=> K1 _ K2 _ N _; meet_from [:: 1] N. Qed.

Lemma claim_3_3_multisets_example : can_be_met claim_3_3_multisets.
Proof. by meet_from [:: 1; 2] 0. Qed.

Lemma claim_3_3_explicit_example : can_be_met claim_3_3_explicit.
Proof. by meet_from [:: 1; 2] 0. Qed.

Lemma claim_3_3_holds_example : can_be_met claim_3_3_holds.
Proof. by move=> K _ N _; meet_from [:: 1; 2] N. Qed.

Lemma corollary_3_4_explicit_example : can_be_met corollary_3_4_explicit.
Proof. by meet_from [:: 1; 2] 0. Qed.

Lemma corollary_3_4_holds_example : can_be_met corollary_3_4_holds.
Proof. by move=> K _ N _; meet_from [:: 1; 2] N. Qed.

Lemma lemma_3_2_explicit_example : can_be_met lemma_3_2_explicit.
Proof. by meet_from [:: 1; 2] 0. Qed.

Lemma lemma_3_2_holds_example : can_be_met lemma_3_2_holds.
Proof. by move=> K _ N _; meet_from [:: 1; 2] N. Qed.
