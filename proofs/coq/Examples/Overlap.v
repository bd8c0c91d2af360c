(** The hypotheses of Appendix C can be met: by sets of one variable, and t = 1. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Hypotheses Library.Numbers Library.Bounds Overlap.
From mathcomp Require Import zify.
Local Open Scope R_scope.

Local Lemma single_overlap n : 4 * (INR 1 * INR 1 / INR n.+4) <= 1.
Proof.
have := @INR_leq 4 n.+4 isT; rewrite (INR_IZR_INZ 4) INR_1 [Z.of_nat _]/= => large.
by have := @div_le (1 * 1) (INR n.+4) (1 / 4); lra.
Qed.

Lemma lemma_C_1_fixed_example : can_be_met lemma_C_1_fixed.
Proof.
move=> least; exists least.+4; [lia|exists (fun=> true), [:: 1%N], 1%N, 1].
by do !split; [move=> i /[!inE] /eqP ->|apply: single_overlap].
Qed.

Lemma lemma_C_1_explicit_example : can_be_met lemma_C_1_explicit.
Proof.
move=> least; exists least.+4; [lia|exists (fun=> true), 1%N, 1%N, 1].
by do !split; apply: single_overlap.
Qed.

Lemma lemma_C_1_holds_example : can_be_met lemma_C_1_holds.
Proof.
move=> K _ N _ least; exists (least + N).+4; [lia|exists (fun=> true), 1%N, 1%N, 1].
by do !split; [lia|apply: single_overlap].
Qed.
