(** The sizes m and p, at every n and under every guess of Case 1. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Sums Library.Numbers Library.Bounds Library.Monomials.
From Unateness Require Import Generated.Case1_1 Definitions.StrongEdges Definitions.Cases.
From Unateness Require Import Definitions.Case1Setting.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma start_size_gt0 n g : (0 < start_size n g)%N. Proof. exact: expn_gt0. Qed.

Lemma pool_sizeE n g repairs : (0 < n)%N ->
  pool_size n g repairs = (companions n (guess_t g) repairs).+1.
Proof. by move/(root_over_gt0 (guess_t g)); rewrite /pool_size /companions; case: ifP; lia. Qed.

Lemma pool_size_gt0 n g repairs : (1 < n)%N -> (0 < pool_size n g repairs)%N.
Proof. by move/ltnW/pool_sizeE->. Qed.

Lemma m_gt0 n g : 0 < INR (start_size n g). Proof. exact/INR_pos/start_size_gt0. Qed.

Lemma p_gt0 n g repairs : (1 < n)%N -> 0 < INR (pool_size n g repairs).
Proof. by move=> ?; apply/INR_pos/pool_size_gt0. Qed.

#[export] Hint Resolve m_gt0 p_gt0 : positive.

Lemma xi_proper g : (0 < guess_s g)%N -> 0 < xi_of g < 1.
Proof.
move/pow2_leq=> ?; suff : 0 < xi_of g <= 1 / 2 by lra.
by split; [apply: div_gt0|apply: div_le]; lra.
Qed.

Lemma start_size_bounds n g : 1 <= m_bound n g ->
  INR (start_size n g) <= m_bound n g <= 2 * INR (start_size n g).
Proof.
move=> one; have [] := @floor_bounds (m_bound n g); first lra.
have := @leq_floor _ 1 one; rewrite /start_size; case: (floor _) => // k _ /=.
have /andP [/INR_leq + /INR_ltn] := @trunc_log_bounds 2 k.+1 isT isT.
by rewrite expnS INR_mul INR_2; lra.
Qed.

(** The code's m is [start_size]. *)
Lemma preprocessed_sizeE n g : (1 < n)%N -> 1 <= m_bound n g ->
  preprocessed_size n g = Return (start_size n g).
Proof.
move=> n2 one; rewrite /preprocessed_size /M_BOUND Rmult_comm -/(m_bound n g) /start_size n2.
case: at_leastP => [_|]; last lra.
by have := @leq_floor _ 1 one; case: (floor _) => // k _; rewrite mul1n subn1.
Qed.

Lemma pool_size_bounds n g repairs :
  sqrt (INR n) / 2 ^ guess_t g <= INR (pool_size n g repairs) <= sqrt (INR n) / 2 ^ guess_t g + 2.
Proof.
have := root_over_bounds n (guess_t g).
by rewrite INR_add; case: ifP => _; rewrite ?INR_0 ?INR_1; lra.
Qed.

Section Guess.
Variables (n : nat) (g : guess).
Hypotheses (n2 : (1 < n)%N) (valid : is_guess n g).

Lemma hidden_le_n : 2 ^ guess_ell g <= INR n.
Proof. by case/and4P: valid => _ _ _ /INR_leq; rewrite INR_exp2. Qed.

Lemma two_t_ge2 : 2 <= 2 ^ guess_t g.
Proof. by case/and4P: valid => _ /pow2_leq; lra. Qed.

Lemma start_size_small : 1 <= m_bound n g -> INR (start_size n g) <= cbrt (INR n) ^ 2.
Proof.
case/start_size_bounds=> + _; move: hidden_le_n (pow2_ge1 (guess_s g)).
by rewrite /m_bound; by_logs.
Qed.

Lemma start_size_le_n : 1 <= m_bound n g -> (start_size n g <= n)%N.
Proof. by move/start_size_small=> small; apply: leq_INR; move: small (INR_ge2 n2); by_logs. Qed.

Hypothesis large : large_bucket n g.

Lemma sixth_root_le : sixth_root n <= sqrt (INR n) / 2 ^ guess_t g.
Proof. by move: large hidden_le_n; rewrite /large_bucket /sixth_root; by_logs. Qed.

Lemma pool_size_le_n repairs : (pool_size n g repairs <= n)%N.
Proof.
apply: leq_INR; have := pool_size_bounds n g repairs.
have : sqrt (INR n) / 2 ^ guess_t g <= INR n / 2 by move: two_t_ge2 (INR_ge2 n2); by_logs.
suff : 8 <= INR n by lra.
by move: large hidden_le_n two_t_ge2; rewrite /large_bucket; by_logs.
Qed.
End Guess.

(** The tester's filters make m exist, unless its constant is very large. *)
Lemma m_exists n eps C g : (1 < n)%N -> 0 < eps <= 1 -> is_guess n g -> large_bucket n g ->
  C <= 4 * INR (capital_lambda n eps) ^ 2 ->
  2 ^ guess_h g <= C * 2 ^ guess_ell g * INR (capital_lambda n eps) ^ 11 / eps ^ 2 ->
  2 * 2 ^ guess_s g / 2 ^ guess_h g <= influence_bound n eps g -> 1 <= m_bound n g.
Proof.
move=> n2 share /two_t_ge2 two + small; set L := INR (capital_lambda n eps) in small * => + weight.
have : 2 ^ guess_h g <= 4 * L ^ 2 * (2 ^ guess_ell g * L ^ 11 / eps ^ 2).
  apply: Rle_trans weight _; rewrite /Rdiv 2!Rmult_assoc -(Rmult_assoc (2 ^ _)).
  by apply: Rmult_le_compat_r small; rewrite -/(Rdiv _ _) /L; by_factors.
by move: two; rewrite /large_bucket /influence_bound /m_bound /L; by_logs.
Qed.

Lemma second_subcase_scale n g : (1 < n)%N -> ~~ first_subcase n g ->
  scale n g <= log2 (INR n) ^ 2.
Proof. by move=> n2 /at_leastP /Rnot_le_lt /Rlt_le; rewrite /scale; by_logs. Qed.

Lemma first_subcase_scale n g : (1 < n)%N -> first_subcase n g -> log2 (INR n) ^ 2 <= scale n g.
Proof. by move=> n2 /at_leastP; rewrite /scale; by_logs. Qed.

Lemma log_le_sixth_root n : (1 < n)%N -> log2 (INR n) ^ 2 <= 576 * sixth_root n.
Proof.
move=> n2; set r := sqrt (sixth_root n).
suff : log2 (INR n) <= 24 * r by rewrite /r /sixth_root; by_logs.
have [r0 log_r] : has_log r (log2 (INR n) / 3 / 2 / 2).
  exact/has_log_sqrt/has_log_sqrt/has_log_cbrt/has_log_atom/INR_n_gt0.
have := exp_ineq1_le (ln r); rewrite exp_ln // ln_log2 log_r.
by have := ln2_bounds; have := log2_ge1 n2; nra.
Qed.

(** At a small n, Figure 7 cuts m down to p. That costs a constant factor at most. *)
Lemma start_size_le_capped n g repairs : (1 < n)%N -> ~~ first_subcase n g ->
  INR (start_size n g) <= 576 * INR (minn (start_size n g) (pool_size n g repairs)).
Proof.
move=> n2 /(second_subcase_scale n2) small; case: leqP => _; first by have := m_gt0 n g; lra.
move: small (log_le_sixth_root n2) (proj1 (pool_size_bounds n g repairs)).
by rewrite /scale /sixth_root; by_logs.
Qed.
