(** 1 - f has the scores of f, with the two directions swapped. So s ≥ t loses no generality. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Generated.Counts Generated.Preprocess.
From Unateness.Library Require Import Sums Mean Averages Chance.
From Unateness.Definitions Require Import Edges Persistence Distributions StrongEdges Cases.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Definition opposite (d : direction) := if d is MONOTONE then ANTI_MONOTONE else MONOTONE.

Definition swapped (g : guess) := Guess (guess_t g) (guess_s g) (guess_h g) (guess_ell g).

Section Mirror.
Variables (n : nat) (f : oracle).

(** * Preprocess only compares values, so it cannot tell f from 1 - f *)

(** [p] has on 1 - f the law that [q] has on f. *)
Definition alike {A} (p q : program A) := forall g, mean (negation f) p g = mean f q g.

Lemma alike_bind A B (p q : program A) (k l : A -> program B) :
  alike p q -> (forall a, alike (k a) (l a)) -> alike (bind p k) (bind q l).
Proof. by move=> pq kl g; rewrite !mean_bind pq; apply: mean_ext => a; apply: kl. Qed.

Lemma alike_check A ok (p q : program A) : alike p q -> alike (check ok p) (check ok q).
Proof. by move=> pq g; rewrite !mean_check. Qed.

Lemma alike_draw A m (k : nat -> program A) : (forall j, alike (k j) (k j)) ->
  alike (Draw m k) (Draw m k).
Proof. by move=> same g; rewrite !mean_draw; apply: average_ext => j; apply: same. Qed.

Lemma alike_query A x (k l : nat -> program A) : alike (k (~~ f x)) (l (f x)) ->
  alike (bind (query x) k) (bind (query x) l).
Proof. by []. Qed.

Lemma alike_for A S V (items : seq A) (s : S) body (after : S -> program V) :
  (forall a s, alike (body a s) (body a s)) -> (forall s, alike (after s) (after s)) ->
  alike (for_each items s body after) (for_each items s body after).
Proof. by move=> turn last; elim: items s => //= a rest IH s; apply: alike_bind => // -[]. Qed.

Lemma alike_while S V fuel (s : S) test body body' (after : S -> program V) :
  (forall s, alike (test s) (test s)) -> (forall s, alike (body s) (body' s)) ->
  (forall s, alike (after s) (after s)) ->
  alike (while fuel s test body after) (while fuel s test body' after).
Proof.
move=> same turn last; elim: fuel s => [|k IH] s; first exact/(alike_check false)/last.
by apply: alike_bind => // -[] //; apply: alike_bind => // -[].
Qed.

Lemma alike_point k : alike (coin_point k) (coin_point k).
Proof. by move=> g; rewrite !mean_point. Qed.

Lemma alike_subset given k : alike (coin_subset given k) (coin_subset given k).
Proof.
apply: alike_check; elim: (sort _ _) k => // a s IH k; apply: alike_draw => j.
by case: ifP => // _; apply: alike_bind.
Qed.

Lemma alike_ordering given : alike (coin_ordering given) (coin_ordering given).
Proof. by rewrite /coin_ordering; elim: (sort _ _) => // a s IH; apply: alike_bind. Qed.

Lemma alike_binary_search x order : alike (binary_search n x order) (binary_search n x order).
Proof.
have same (a b : bool) : (~~ a == ~~ b :> nat) = (a == b :> nat) by case: a b => -[].
apply/alike_check/alike_check/alike_query/alike_check/alike_query; rewrite same; case: ifP => // _.
apply: alike_while => -[l r]; [exact: alike_check| |by do 3!apply: alike_check].
by apply/alike_check/alike_query; rewrite same; case: ifP.
Qed.

Lemma alike_check_persistence order xi profile :
  alike (check_persistence n order xi profile) (check_persistence n order xi profile).
Proof.
do 4!apply: alike_check; apply: alike_for => // _ _.
apply: alike_bind (alike_point _) _ => x; apply: alike_bind => // j.
by apply: alike_bind (alike_subset _ _) _ => t;
  apply: alike_bind (alike_binary_search _ _) _ => -[].
Qed.

Lemma alike_distribution_h xi m profile :
  alike (distribution_h n xi m profile) (distribution_h n xi m profile).
Proof.
apply: alike_bind => [|given]; first exact: alike_bind (alike_subset _ _) _.
apply: alike_bind (alike_ordering _) _ => order; apply: alike_while => // left.
by apply: alike_bind (alike_check_persistence _ _ _) _ => -[i|] //; apply: alike_check.
Qed.

(** * The definitions *)

Lemma negation_differs x y : (negation f x != negation f y) = (f x != f y).
Proof. by rewrite /negation; case: (f x); case: (f y). Qed.

Lemma directed_negation d x i : directed (negation f) d x i = directed f (opposite d) x i.
Proof.
rewrite /directed /bichromatic negation_differs; congr andb.
by case: d; rewrite /= /negation; case: (f x); case: (bit x i).
Qed.

Lemma persistent_negation given x : persistent n (negation f) given x = persistent n f given x.
Proof.
by congr (at_least _ _ && at_least _ _); apply: average_ext => t; rewrite negation_differs.
Qed.

Lemma likely_negation law x i : alike law law ->
  likely_persistent n (negation f) law x i = likely_persistent n f law x i.
Proof.
move=> same; rewrite /likely_persistent !chance_mean same; congr at_least.
by apply: mean_ext => given; rewrite /persistent_edge !persistent_negation.
Qed.

Lemma score_negation eps repairs i d level :
  score_at n (negation f) eps repairs i d level = score_at n f eps repairs i (opposite d) level.
Proof.
apply: average_ext => x; rewrite directed_negation; congr (ind [&& _, _, _, _ & _]).
- exact: negation_differs.
- exact/likely_negation/alike_subset.
by apply: eq_all => m; apply: eq_all => k; apply/likely_negation/alike_distribution_h.
Qed.

Lemma bucket_negation eps repairs c g hidden :
  bucket n f eps repairs c g hidden -> bucket n (negation f) eps repairs c (swapped g) hidden.
Proof.
case=> ? ? ? ? ? ? ? scores; split=> // i d /(scores _ (opposite d)).
by rewrite score_negation; case: d.
Qed.

Lemma violation_negation i x y :
  is_violation n (negation f) (Violation i x y) -> is_violation n f (Violation i y x).
Proof. by rewrite /is_violation !directed_negation => /and5P [-> -> -> -> ->]. Qed.
End Mirror.
