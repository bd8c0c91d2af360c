(** The sizes and counts of Figure 12. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Sums Library.Numbers Library.Bounds Library.Monomials.
From Unateness Require Import Library.Flips Library.Growth Generated.Counts Definitions.Cases.
From Unateness Require Import Definitions.StrongEdges Definitions.Case2Setting.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma constant_exists c : 0 < c -> exists C, 26 <= C /\ 1 <= C * c.
Proof.
move=> c0; exists (26 + 1 / c); rewrite Rmult_plus_distr_r div_mulK //.
by have := div_gt0 Rlt_0_1 c0; lra.
Qed.

Lemma right_guess_is_valid n f eps repairs c g hidden :
  bucket n f eps repairs c g hidden -> is_guess n g.
Proof.
case=> /andP [s0 _] /andP [t0 _] /andP [h0 _] once sub sized _ _.
by rewrite /is_guess s0 t0 h0 -sized -[X in (_ <= X)%N](size_variables n) uniq_leq_size.
Qed.

Lemma parameters_valid n eps g : case_2_parameters n eps g -> is_guess n g /\ large_bucket n g.
Proof. by case=> ? [_ [? [_ [fits ?]]]]; split=> //; rewrite /is_guess fits; lia. Qed.

Lemma half_hidden_ge g : 2 ^ guess_ell g / 2 <= INR (half_hidden g).
Proof. by rewrite /half_hidden ceil_divE // INR_exp2 INR_2; apply: ceil_ge. Qed.

Lemma half_hidden_gt0 g : 0 < INR (half_hidden g).
Proof. by have := half_hidden_ge g; have := pow2_gt0 (guess_ell g); lra. Qed.

Lemma high_half_exists n f eps repairs c g hidden : bucket n f eps repairs c g hidden ->
  in_case_2 n f eps g hidden -> exists chosen, high_half n f eps g hidden chosen.
Proof.
move=> heavy [_]; rewrite (bucket_size _ _ _ _ _ _ _ heavy) -size_filter.
set high := filter _ _ => many; exists (take (half_hidden g) high); split.
- exact: subseq_trans (take_subseq _ _) (filter_subseq _ _).
- by rewrite size_takel // /half_hidden /ceil_div; move: (size high) (2 ^ _)%N many; clear; lia.
- by move=> i /mem_take; rewrite mem_filter => /andP [/at_leastP ? _]; lra.
Qed.

Section Parameters.
Variable n : nat.
Hypothesis n2 : (1 < n)%N.

Let n1 : 1 <= INR n. Proof. by have := INR_ge2 n2; lra. Qed.

Lemma pool_size_ge : cbrt (INR n) ^ 2 <= INR (case_2_pool_size n). Proof. exact: ceil_ge. Qed.

Lemma pool_size_le : INR (case_2_pool_size n) <= 2 * cbrt (INR n) ^ 2.
Proof. by apply: ceil_le_twice; move: n1; by_logs. Qed.

Lemma pool_size_gt0 : (0 < case_2_pool_size n)%N. Proof. by apply: ceil_gt0; by_factors. Qed.

Lemma pool_fits : (case_2_pool_size n <= n)%N. Proof. by apply: ceil_leq; move: n1; by_logs. Qed.

Lemma part_fits level : (root_over n level <= case_2_pool_size n)%N.
Proof. by apply: ceil_mono; move: n1 (pow2_ge1 level); by_logs. Qed.

Lemma part_is_smaller level : 2 <= log2 (INR n) -> (0 < level)%N ->
  (root_over n level < case_2_pool_size n)%N.
Proof.
move=> l2 /pow2_leq level1; have n4 : 2 ^ 2 <= INR n by apply: pow2_le; rewrite ?INR_2; lra.
apply: ltn_INR; have := root_over_bounds n level; have := pool_size_ge.
have : sqrt (INR n) / 2 ^ level <= cbrt (INR n) ^ 2 / 2 by move: n1 level1; by_logs.
have : 2 <= cbrt (INR n) ^ 2 by move: n4; by_logs.
lra.
Qed.

Lemma printed_size_fits level : (0 < root_over n level <= case_2_pool_size n)%N.
Proof. by rewrite part_fits root_over_gt0 // ltnW. Qed.

Lemma companions_fit level repairs : 2 <= log2 (INR n) -> (0 < level)%N ->
  (companions n level repairs < case_2_pool_size n)%N.
Proof.
move=> l2 /(part_is_smaller l2); apply: leq_ltn_trans.
by rewrite /companions; case: ifP; rewrite ?leq_pred.
Qed.

Variables (eps C : R) (g : guess).
Hypotheses (proper : 0 < eps <= 1) (large : large_bucket n g).

Lemma alphaE : case_2_INFLUENCE (paper C) n eps g = influence_bound n eps g.
Proof. by rewrite /influence_bound (Rmult_comm (eps ^ 2)) (Rmult_comm (2 ^ _)). Qed.

Lemma alpha_bounds : 0 < influence_bound n eps g <= 1.
Proof.
rewrite /influence_bound; split; first by_factors.
by move: large n1 proper.2 (lambda_ge2 n2 proper) (pow2_ge1 (guess_t g)); rewrite /large_bucket;
  by_logs.
Qed.

(** k of line 2. *)
Lemma missed_bounds : let k := ceil (case_2_MISSED (paper C) n (half_hidden g)) in
  let exact := INR (half_hidden g) / cbrt (INR n) / log2 (INR n) in
  (0 < k)%N /\ exact <= INR k < exact + 1.
Proof.
move=> k exact; have ? := half_hidden_gt0 g.
have positive : 0 < exact by rewrite /exact; by_factors.
have -> : k = ceil exact.
  by congr ceil; rewrite /exact /=; field; have := cbrt_gt0 (INR n); have := log2_ge1 n2; lra.
by split; [apply: ceil_gt0|apply: ceil_bounds; lra].
Qed.

(** u = |I*|/n^(1/3) is at least n^(1/3). *)
Lemma many_expected : (0 < guess_t g)%N -> cbrt (INR n) <= INR (half_hidden g) / cbrt (INR n).
Proof.
move/pow2_leq=> t1; have ? := half_hidden_gt0 g.
by move: large t1 (half_hidden_ge g); rewrite /large_bucket; by_logs.
Qed.
End Parameters.
