(** The hypotheses of Section 2 and Appendix A can be met: by f = x_1 at the point 0…0, with i = 1,
    and with all the variables and the placeholder in S. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Hypotheses Definitions.Edges Library.Cube Library.Flips.
From Unateness Require Import Preliminaries.Dictator Preliminaries.
From mathcomp Require Import zify.

Local Ltac hypothesis :=
  by [lia|lra|apply: size_nseq|apply: are_variables_all|rewrite mem_variables; lia
     |apply: dictator_findable; rewrite ?size_nseq ?variables_uniq //; lia|].

(** Walks through a claim, and gives each unknown the value for its type. *)
Local Ltac meet_with f n :=
  lazymatch goal with
  | |- _ /\ _ => split; meet_with f n
  | |- exists _ : oracle, _ => exists f; meet_with f n
  | |- exists _ : point, _ => exists (nseq n false); meet_with f n
  | |- exists _ : seq nat, _ => exists (variables n.+1); meet_with f n
  | |- exists _ : nat, _ => exists 1; meet_with f n
  | |- exists _ : R, _ => exists 1%R; meet_with f n
  | _ => try hypothesis
  end.

Local Ltac meet_from f N :=
  let least := fresh in
  intro least; exists (least + N + 56).+1; [lia|meet_with f (least + N + 56).+1].

Local Definition dictator : oracle := fun y => bit y 1.

Lemma lemma_2_1_explicit_example : can_be_met lemma_2_1_explicit.
Proof. by meet_from dictator 0. Qed.

(** For the dictator the two ends of the path differ, and for a constant they agree. *)
Lemma lemma_2_1_holds_example : can_be_met lemma_2_1_holds.
Proof.
move=> K _ N _; split; first by meet_from (fun _ : point => true) N.
by meet_from dictator N.
Qed.

Lemma lemma_2_3_repaired_example : can_be_met lemma_2_3_repaired.
Proof. by meet_from dictator 0. Qed.

Lemma lemma_2_3_repaired_queries_example : can_be_met lemma_2_3_repaired_queries.
Proof. by meet_from dictator 0. Qed.

Lemma lemma_2_3_holds_example : can_be_met lemma_2_3_holds.
Proof. by move=> K _ N _; meet_from dictator N. Qed.

Lemma lemma_A_1_holds_example : can_be_met lemma_A_1_holds.
Proof. exact: lemma_2_3_holds_example. Qed.

Lemma corollary_2_4_repaired_example : can_be_met corollary_2_4_repaired.
Proof. by meet_from dictator 0. Qed.

Lemma corollary_2_4_holds_example : can_be_met corollary_2_4_holds.
Proof. by move=> N _; meet_from dictator N. Qed.

Lemma claim_A_2_explicit_example : can_be_met claim_A_2_explicit.
Proof. by meet_from dictator 0. Qed.

Lemma claim_A_2_holds_example : can_be_met claim_A_2_holds.
Proof. by exists (1 / 2)%R; split=> [|N _]; [lra|meet_from dictator N]. Qed.

Lemma claim_A_3_explicit_example : can_be_met claim_A_3_explicit.
Proof. by meet_from dictator 0. Qed.

Lemma claim_A_3_holds_example : can_be_met claim_A_3_holds.
Proof. by exists (1 / 2)%R; split=> [|N _]; [lra|meet_from dictator N]. Qed.
