(** Scores against influence, and how many strong edges persist under a random set. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Sums Library.Averages Library.Mean Library.Chance.
From Unateness Require Import Library.Cube Library.Numbers Library.Bounds.
From Unateness Require Import Definitions.Edges Definitions.Persistence Definitions.StrongEdges.
From Unateness Require Import Definitions.Cases Definitions.Informative Preliminaries.EdgeFacts.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma score_le_influence n f eps repairs i d level : i \in variables n ->
  2 * score_at n f eps repairs i d level <= influence n f i.
Proof.
move=> inside; rewrite /influence (share_both_ends inside) => [|x _]; last exact: bichromatic_flip.
by apply: Rmult_le_compat_l; [lra|apply: edge_share_le => x _ /andP [/andP []]].
Qed.

Lemma persistent_strong_findable n f eps repairs g given others i d :
  perm_eq others (rem i given) ->
  persistent_strong_share n f eps repairs g others i d <= findable_share n f given d i.
Proof.
move=> same; apply: edge_share_le => x _ /and3P [edge _].
by rewrite edge (persistent_edge_perm _ _ _ _ same) /findable => ->; case/andP: edge => ->.
Qed.

Lemma persistent_strong_share_perm n f eps repairs g s t i d : perm_eq s t ->
  persistent_strong_share n f eps repairs g s i d = persistent_strong_share n f eps repairs g t i d.
Proof. by move=> same; apply: average_ext => x; rewrite (persistent_edge_perm _ _ _ _ same). Qed.

Section Kept.
Variables (n : nat) (f : oracle) (eps : R) (switches : Types.repairs) (g : guess).
Variables (law : program (seq nat)) (i : nat) (d : direction).
Notation L := (log2 (INR n)).
Notation all_strong := (score_at n f eps switches i d (level_for g d)).
Notation kept s := (persistent_strong_share n f eps switches g s i d).

Lemma kept_le_score s : kept s <= all_strong.
Proof. by apply: edge_share_le => x _ /and3P [-> ->]. Qed.

Hypothesis n2 : (1 < n)%N.
Hypothesis likely : forall x, size x = n ->
  strong n f eps switches (level_for g d) x i -> likely_persistent n f law x i.

Lemma mean_kept : (1 - 1 / L) * all_strong <= mean f law (fun s => kept s).
Proof.
rewrite mean_average -average_scale.
apply: (@average_le (eq_of (seq bool))) => x /mem_cube /likely.
case: (bit x i) (directed f d x i) (strong _ _ _ _ _ _ _) => -[] [] /=;
  rewrite ?mean_const; try lra.
by move/(_ isT)/at_leastP; rewrite chance_mean; lra.
Qed.

(** The averaging step of Lemmas 6.2, 6.5, 6.6 and 8.3: Markov's inequality for the lost edges. *)
Lemma strong_edges_kept a : 0 <= a < 1 ->
  chance f law (fun s => ~~ at_least (kept s) (a * all_strong)) <= 1 / ((1 - a) * L).
Proof.
move=> range; have L1 := log2_ge1 n2; have room : 0 < (1 - a) * L by nra.
have [some|none] : 0 <= all_strong by apply: edge_share_ge0.
  have : (1 - a) * all_strong * chance f law (fun s => ~~ at_least (kept s) (a * all_strong))
      <= mean f law (fun s => all_strong - kept s).
    by apply: markov => s; [have := kept_le_score s|move/at_leastP]; lra.
  rewrite mean_sub mean_const; move: (chance _ _ _) mean_kept => p often lost.
  have : (1 - a) * p <= 1 / L by apply: (Rmult_le_reg_r all_strong); lra.
  have -> : 1 / ((1 - a) * L) = 1 / L / (1 - a) by field; lra.
  by move=> ?; apply: le_div; lra.
apply: Rle_trans (div_ge0 Rle_0_1 room); rewrite chance_mean; apply: mean_le_const => s.
by rewrite -none Rmult_0_r; case: at_leastP => [_ /=|[]]; [lra|apply: edge_share_ge0].
Qed.
End Kept.
