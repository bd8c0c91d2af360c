(** Every edge of a dictator along its variable is findable, for every set. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Numbers Library.Sampling Library.Cube Library.Flips.
From Unateness Require Import Definitions.Edges Definitions.Persistence.
From Unateness Require Import Preliminaries.EdgeFacts Preliminaries.Layer.
Set Implicit Arguments. Unset Strict Implicit.

Lemma are_variables_all n : are_variables n (variables n.+1).
Proof. by rewrite /are_variables variables_uniq andbT; apply/allP => i; rewrite mem_variables. Qed.

Lemma dictator_findable n given x : 1 < n -> size x = n -> uniq given ->
  findable n (fun y => bit y 1) given x 1.
Proof.
move=> n2 inside once; have some : 0 < size x by rewrite inside ltnW.
have stays y k : 0 < size y ->
    at_least (tolerance n) (changes (fun y => bit y 1) (rem 1 given) y k).
  move=> y0; apply/at_leastP; rewrite /changes share_never => [|T /(absent once) /negbTE new].
    by have := tolerance_bounds n2; lra.
  by rewrite /bit nth_flip // new addbF eqxx.
rewrite /findable /persistent_edge /persistent !stays ?size_flip // /bichromatic bit_flip //.
by case: (bit x 1).
Qed.
