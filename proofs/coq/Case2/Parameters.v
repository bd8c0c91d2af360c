(** The sizes and counts of Figure 12, and its lines. *)
From Coq Require Import Lra FunctionalExtensionality.
From Unateness Require Import Prelude Library.Sums Library.Numbers Library.Bounds Library.Monomials.
From Unateness Require Import Generated.Counts Generated.Case2 Definitions.Cases.
From Unateness Require Import Definitions.Case2Setting.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma bindA A B V (p : program A) (k : A -> program B) (h : B -> program V) :
  bind (bind p k) h = bind p (fun a => bind (k a) h).
Proof. by elim: p => //= ? next IH; f_equal; apply: functional_extensionality. Qed.

Lemma figure_12_lines_proof n eps g profile repairs : (1 < n)%N -> 0 < eps <= 1 -> is_guess n g ->
  case_2 n eps g profile repairs =
  for_each (iota 0 (ceil (case_2_REPEATS profile n eps g))) tt (fun _ _ =>
    let* pool := draw_pool n in
    let* result := case_2_round n eps g profile repairs pool in
    Return (if result is Some v then Done (Some v) else Next tt))
  (fun _ => Return None).
Proof.
move=> n2 /is_shareP proper valid; rewrite /case_2 proper n2 valid.
have -> : at_least (POOL_SIZE n) 0 by apply/at_leastP/pow2_ge_0.
have -> : (0 < ceil_div (2 ^ guess_ell g) 2)%N by rewrite divn_gt0 // addn1 ltnS expn_gt0.
cbv zeta; cbn [check andb]; congr for_each; do 2!apply: functional_extensionality => _.
congr bind; apply: functional_extensionality => pool; rewrite /case_2_round.
do 7!(rewrite [RHS]bindA; congr bind; apply: functional_extensionality => ?).
by cbn [bind]; case: (violation_in _ _).
Qed.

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
- by apply/allP => i /mem_take; rewrite mem_filter => /andP [].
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
