(** Lemmas 6.2, 6.5 and 6.6 and Corollary 6.4: a set under which each strong edge is likely to
    persist is nearly always informative. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Sums Library.Mean Library.Numbers Library.Bounds.
From Unateness Require Import Library.Chance Library.Flips Library.Monomials Generated.Counts.
From Unateness Require Import Definitions.Distributions Definitions.StrongEdges Definitions.Cases.
From Unateness Require Import Definitions.Informative Preliminaries.ScoreFacts Case1.Starts.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma score_ge h level score : 1 / 2 ^ h <= score / 2 ^ level -> 2 ^ level / 2 ^ h <= score.
Proof.
have positive := pow2_gt0 level; move/(Rmult_le_compat_r _ _ _ (Rlt_le _ _ positive)).
by rewrite (div_mulK score positive); lra.
Qed.

Lemma power_le_n n j : (1 < n)%N -> INR (2 ^ j) <= cbrt (INR n) ^ 2 -> (2 ^ j <= n)%N.
Proof.
by move=> n2 small; apply: leq_INR; move: small (INR_ge2 n2); rewrite INR_exp2; by_logs.
Qed.

Section Informative.
Variables (n : nat) (f : oracle) (eps : R) (switches : repairs) (g : guess) (i : nat).
Hypothesis n2 : (1 < n)%N.
Local Notation L := (log2 (INR n)).
Local Notation scores d :=
  (1 / 2 ^ guess_h g <= score_at n f eps switches i d (level_for g d) / 2 ^ level_for g d).
Local Notation informative_for := (informative_for n f eps switches g).
Local Notation informative := (informative n f eps switches g).

Lemma informative_for_perm d : ignores_order (fun given => informative_for given i d).
Proof.
move=> s t st; rewrite /Informative.informative_for.
by rewrite (persistent_strong_share_perm _ _ _ _ _ _ _ st).
Qed.

Lemma informative_perm : ignores_order (informative^~ i).
Proof. by move=> s t st; rewrite /Informative.informative !(informative_for_perm _ st). Qed.

Lemma often_informative law d : scores d ->
  (forall x, strong n f eps switches (level_for g d) x i -> likely_persistent n f law x i) ->
  1 - 4 / (3 * L) <= chance f law (fun given => informative_for given i d).
Proof.
move=> /score_ge high likely; have L1 := log2_ge1 n2.
have quarter : 0 <= 1 / 4 < 1 by lra.
have := strong_edges_kept n2 (fun x _ => likely x) quarter; rewrite chance_not.
rewrite (_ : 1 / (_ * L) = 4 / (3 * L)); last by field; lra.
set kept := chance _ _ _.
suff : kept <= chance f law (fun given => informative_for given i d) by lra.
by apply: chance_le => given /at_leastP ?; apply/andP; split; apply/at_leastP; lra.
Qed.

Lemma uniform_informative d : scores d ->
  1 - 4 / (3 * L) <= chance f (distribution_p n i (companions n (level_for g d) switches))
                       (fun given => informative_for given i d).
Proof. by move/often_informative; apply=> x /and3P []. Qed.

Lemma lemma_6_5_proof : scores ANTI_MONOTONE ->
  1 - 4 / (3 * L) <= chance f (distribution_p n i (companions n (guess_t g) switches))
                       (fun given => informative_for given i ANTI_MONOTONE).
Proof. exact: uniform_informative. Qed.

Lemma lemma_6_6_proof : scores MONOTONE ->
  1 - 4 / (3 * L) <= chance f (distribution_p n i (companions n (guess_s g) switches))
                       (fun given => informative_for given i MONOTONE).
Proof. exact: uniform_informative. Qed.

Variables (C : R) (j : nat).
Hypothesis s_range : (0 < guess_s g <= capital_lambda n eps)%N.
Hypothesis t_le_s : (guess_t g <= guess_s g)%N.
Hypotheses (both : forall d, scores d) (small : INR (2 ^ j) <= cbrt (INR n) ^ 2).

Lemma lemma_6_2_proof :
  1 - 8 / (3 * L)
    <= chance f (distribution_h n (1 / 2 ^ guess_s g) (2 ^ j) (paper C)) (informative^~ i).
Proof.
have each d : 1 - 4 / (3 * L) <= chance f (distribution_h n (1 / 2 ^ guess_s g) (2 ^ j) (paper C))
    (fun given => informative_for given i d).
  apply: often_informative (both d) _ => x /and3P [_ _ /allP /(_ (2 ^ j)%N) survives].
  apply: (allP (survives _)).
    rewrite mem_filter (introT (at_leastP _ _) small); apply: map_f.
    by rewrite mem_iota /= (leq_trans (ltn_expl j (isT : (1 < 2)%N))) // power_le_n.
  by rewrite mem_filter mem_iota add1n ltnS s_range andbT; case: (d) => /=.
apply: Rle_trans (chance_and _ _ _ _).
by move: (each MONOTONE) (each ANTI_MONOTONE); lra.
Qed.

Lemma corollary_6_4_proof : i \in variables n ->
  1 - 8 / (3 * L) - 1 / cbrt (INR n)
    <= chance f (distribution_h_at n (1 / 2 ^ guess_s g) (2 ^ j) i (paper C)) (informative^~ i).
Proof.
move=> there; have := lemma_6_2_proof.
rewrite !chance_preprocessed !mean_subset_with rem_placeholder rem_placeholder_at => likely.
apply: Rle_trans (mean_subset_avoiding f (variables_uniq n) there _ _ _); rewrite ?size_variables.
- have : INR (2 ^ j).-1 / INR n <= 2 ^ j / INR n.
    apply: div_le_div; last by have := INR_n_gt0 n2; lra.
    by rewrite -INR_exp2; split; [exact: pos_INR|exact/INR_leq/leq_pred].
  have : 2 ^ j / INR n <= 1 / cbrt (INR n) by move: small; rewrite INR_exp2; by_logs.
  by move: likely; clear; lra.
- by rewrite prednK ?expn_gt0 // power_le_n.
- by move=> s t st; apply: in_any_order_perm; rewrite perm_cons.
- by move=> t; apply: chance_bounds.
Qed.
End Informative.
