(** The function x_1 meets the hypotheses of Section 3. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Sums Library.Averages Library.Numbers Library.Bounds.
From Unateness Require Import Library.Cube Library.Flips Definitions.Edges Definitions.Persistence.
From Unateness Require Import Definitions.Probes.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma dictator_unsettled n : (4 <= n)%N -> unsettled n (fun x => bit x 1) [:: 1%N] = 1.
Proof.
move=> large; rewrite -[RHS](@average_const _ (cube n)) ?size_cube ?expn_gt0 //.
apply: (@average_ext_in (eq_of (seq bool))) => x /mem_cube xn.
have : tolerance n <= 1 / 4.
  by have := @log2_ge 2 n large; rewrite INR_2 => ?; apply: div_le; nra.
have : changes (fun x => bit x 1) [:: 1%N] x 1 = 1.
  rewrite /changes /share /average /= /bit nth_flip ?INR_1; last lia.
  by case: nth => /=; lra.
by rewrite /persistent andbC => ->; case: at_leastP => //; lra.
Qed.

Lemma dictator_unnoticed order x : (0 < size x)%N -> unnoticed (fun x => bit x 1) order 2 x.
Proof.
by move=> ?; apply/allP => j _; rewrite /bit [X in _ == X]nth_flip ?size_flip // addbF.
Qed.
