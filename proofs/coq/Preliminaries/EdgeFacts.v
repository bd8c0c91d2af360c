(** An edge is the same from both its ends, and a set is the same in any order. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Sums Library.Averages Library.Subsets Library.Cube.
From Unateness Require Import Library.Numbers Library.Flips.
From Unateness Require Import Definitions.Edges Definitions.Persistence.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma bit_flip x i : (0 < i <= size x)%N -> bit (flip x [:: i]) i = ~~ bit x i.
Proof. by case: i => // k small; rewrite /bit nth_flip // mem_head addbT. Qed.

Lemma bichromatic_flip f x i : bichromatic f (flip x [:: i]) i = bichromatic f x i.
Proof. by rewrite /bichromatic flipK eq_sym. Qed.

Lemma directed_flip f d x i : (0 < i <= size x)%N ->
  directed f d (flip x [:: i]) i = directed f d x i.
Proof.
move=> inside; rewrite /directed bichromatic_flip /has_sign bit_flip // /bichromatic.
by case: d (f x) (f (flip _ _)) (bit x i) => -[] [] [].
Qed.

Lemma persistent_edge_flip n f given x i :
  persistent_edge n f given (flip x [:: i]) i = persistent_edge n f given x i.
Proof. by rewrite /persistent_edge flipK andbC. Qed.

Lemma findable_flip n f given x i : findable n f given (flip x [:: i]) i = findable n f given x i.
Proof. by rewrite /findable bichromatic_flip persistent_edge_flip. Qed.

Lemma bichromatic_variable n f x i : size x = n -> bichromatic f x i -> i \in variables n.
Proof.
move=> <-; apply: contraTT; rewrite mem_variables /bichromatic => outside.
by rewrite (@flip_ext _ _ [::]) ?flip_nil ?eqxx // => j; rewrite inE in_nil; lia.
Qed.

Lemma edge_share_ge0 n i P : 0 <= edge_share n i P.
Proof. exact: share_ge0. Qed.

Lemma edge_share_le n i (P Q : point -> bool) :
  (forall x, size x = n -> P x -> Q x) -> edge_share n i P <= edge_share n i Q.
Proof.
by move=> PQ; apply: (@share_le (eq_of (seq bool))) => x /mem_cube /PQ + /andP [->].
Qed.

Lemma share_both_ends n i (P : point -> bool) : i \in variables n ->
  (forall x, size x = n -> P (flip x [:: i]) = P x) -> share (cube n) P = 2 * edge_share n i P.
Proof.
rewrite mem_variables => inside same; set lower := edge_share _ _ _.
have -> : 2 * lower = lower + lower by lra.
rewrite {1}/lower /edge_share [X in X + _]/share -(average_flip n [:: i]) -average_add.
apply: (@average_ext_in (eq_of (seq bool))) => x /mem_cube sx.
by rewrite same // bit_flip ?sx //; case: (bit x i) (P x) => -[] /=; lra.
Qed.

Lemma tolerance_bounds n : (1 < n)%N -> 0 < tolerance n <= 1.
Proof.
move/log2_ge1; rewrite /tolerance; move: (log2 _) => L L1.
have : 1 / L ^ 2 * L ^ 2 = 1 by field; lra.
by have := pow_R1_Rle _ 2 L1; move: (L ^ 2) => a; nra.
Qed.

Lemma persistent_perm n f s t x : perm_eq s t -> persistent n f s x = persistent n f t x.
Proof.
move=> same; rewrite /persistent /changes /subsets (perm_size same).
by rewrite (perm_sortP leq_total leq_trans anti_leq _ _ same).
Qed.

Lemma persistent_edge_perm n f s t x i :
  perm_eq s t -> persistent_edge n f s x i = persistent_edge n f t x i.
Proof. by move=> same; rewrite /persistent_edge !(persistent_perm _ _ _ same). Qed.
