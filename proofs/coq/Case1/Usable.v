(** Case 1.2: Claim 6.15 and Lemma 6.14. Figure 7's set T often has many usable variables. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Always Library.Sums Library.Averages Library.Mean.
From Unateness Require Import Library.Numbers Library.Bounds Library.Chance Library.Flips.
From Unateness Require Import Library.Monomials Generated.Counts Definitions.Distributions.
From Unateness Require Import Definitions.Cases Definitions.Informative Definitions.Case1Setting.
From Unateness Require Import Case1.Parameters Case1.Starts Case1.Informative Case1.Large.
From Unateness Require Import Case1.Catching Case1.Averaging.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Section Usable.
Variables (n : nat) (f : oracle) (eps : R) (switches : repairs) (c C : R) (g : guess).
Variables hidden chosen : seq nat.
Hypothesis setting : case_1_setting n f eps switches c g hidden chosen.
Hypothesis second : ~~ first_subcase n g.
Local Notation L := (log2 (INR n)).
Local Notation m := (start_size n g).
Local Notation p := (pool_size n g switches).
Local Notation usable := (usable n f eps switches g (paper C)).

Let n2 := setting_n2 setting.
Let L75 := setting_n setting.
Let chosen0 := chosen_gt0 setting.

Lemma usable_perm i : ignores_order (usable^~ i).
Proof.
move=> s t st; rewrite /Case1Setting.usable (perm_mem st) (subset_with_perm m i st).
by rewrite (informative_for_perm _ _ _ _ _ _ _ (rem_perm i st)).
Qed.

Lemma condition_i i : i \in chosen ->
  1 - 4 / (3 * L) <= chance f (subset_with (variables n) p i)
    (fun pool => (i \in pool) && informative_for n f eps switches g (rem i pool) i ANTI_MONOTONE).
Proof.
move/(chosen_scores setting ANTI_MONOTONE)/(lemma_6_5_proof n2)/Rle_trans; apply.
rewrite !chance_mean mean_subset_with (pool_sizeE _ _ (ltnW n2)); apply: mean_le => t.
by rewrite mem_head [rem _ _]/= eqxx; apply: Rle_refl.
Qed.

Lemma condition_ii i : i \in chosen ->
  1 - 6 / L <= chance f (subset_with (variables n) p i) (fun pool =>
    at_least (chance f (preprocessed n (subset_with pool m i) (xi_of g) (paper C))
                (fun kept => catches n f eps switches g kept i)) (1 / 2)).
Proof.
move=> there; have := nearly_always_caught C setting there; rewrite chance_preprocessed.
rewrite -(subset_with_nested f (p := p)) ?variables_uniq ?(chosen_variables setting) //; last first.
  by rewrite (m_le_p setting second) size_variables; case/andP: (p_range setting).
set caught := (X in mean f _ X); set holds := (X in _ -> _ <= chance f _ X).
suff : mean f (subset_with (variables n) p i) caught
    <= 1 / 2 + (1 - 1 / 2) * chance f (subset_with (variables n) p i) holds by clear; lra.
apply: reverse_markov => pool; rewrite /caught -chance_preprocessed.
  exact: (proj2 (chance_bounds _ _ _)).
by move/at_leastP/Rnot_le_lt/Rlt_le.
Qed.

Lemma claim_6_15_proof i : i \in chosen ->
  1 - 8 / L <= chance f (subset_with (variables n) p i) (usable^~ i).
Proof.
move=> there; under chance_ext => pool do rewrite /Case1Setting.usable andbA.
apply: Rle_trans (chance_and _ _ _ _); have : 0 < 1 / L by by_factors.
move=> positive; apply: Rle_trans (Rplus_le_compat_r (Ropp 1) _ _
  (Rplus_le_compat _ _ _ _ (condition_i there) (condition_ii there))).
by move: positive; rewrite /Rdiv (Rinv_mult 3); clear; lra.
Qed.

Lemma sixth_root_le_overlap : sixth_root n <= 2 * expected_overlap n p chosen.
Proof.
move: (setting_large setting) (chosen_many setting) (proj1 (pool_size_bounds n g switches)).
by rewrite /large_bucket /sixth_root /expected_overlap; by_logs.
Qed.

Lemma lemma_6_14_proof :
  1 / 5 <= chance f (coin_subset (variables n) p) (fun pool =>
    at_least (INR (count (usable pool) chosen)) (expected_overlap n p chosen / 10)).
Proof.
have range : (0 < p <= size (variables n))%N by rewrite size_variables (p_range setting).
pose w := INR p / INR (size (variables n)).
have mu : expected_overlap n p chosen = INR (size chosen) * w.
  by rewrite /w size_variables /expected_overlap; clear; lra.
rewrite (_ : _ / 10 = 1 / 10 * (INR (size chosen) * w)); last by rewrite mu; clear; lra.
apply: (often_many (e := 1 - 8 / L) n2 (chosen_le_n setting)).
- split=> //; rewrite -mu; move: sixth_root_le_overlap (log_le_cbrt L75) L75.
  by rewrite /sixth_root /expected_overlap; by_logs.
- by clear; lra.
- suff : 8 / L <= 8 / 75 by clear; lra.
  by move: L75; by_logs.
- move=> j there; rewrite chance_mean.
  apply: Rle_trans (mean_subset_ge_with f (variables_uniq n)
    (chosen_variables setting there) range _ _).
  + rewrite -chance_mean; apply: Rmult_le_compat_l (claim_6_15_proof there).
    by rewrite /w size_variables; by_factors.
  + by move=> s t /(usable_perm j) ->.
  + by move=> t; apply: (proj1 (ind_bounds _)).
apply: Rle_trans (rarely_many f (variables_uniq n) range (chosen_uniq setting)
  (chosen_variables setting) (Rle_refl _)).
apply: chance_le => pool /at_leastP many; apply/at_leastP/(Rle_trans _ _ _ many)/INR_leq.
by apply: sub_count => j /andP [].
Qed.
End Usable.
