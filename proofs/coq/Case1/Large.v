(** What the hypotheses of Case 1 give at a large n, under the right guess. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Sums Library.Numbers Library.Bounds Library.Growth.
From Unateness Require Import Library.Flips Library.Monomials Generated.Counts Definitions.Edges.
From Unateness Require Import Definitions.StrongEdges Definitions.Cases Preliminaries.ScoreFacts.
From Unateness Require Import Definitions.Case1Setting Case1.Parameters Case1.Informative.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma log_le_cbrt n : 75 <= log2 (INR n) -> log2 (INR n) ^ 4 <= cbrt (INR n).
Proof.
move=> large; rewrite -[_ ^ 4]Rmult_1_l.
apply: (@polylog_le_power _ _ 75); rewrite ?S_INR ?INR_0; try lra.
by rewrite (_ : 1 / 3 * 75 = INR 25) ?Rpower_pow ?INR_IZR_INZ /=; lra.
Qed.

Lemma n_gt1 n : 75 <= log2 (INR n) -> (1 < n)%N.
Proof.
case: n => [|[|n]] //; last by rewrite INR_1 log2_1; lra.
by rewrite INR_0 /log2 {1}/ln; case: Rlt_dec => [zero|_]; [exfalso|]; lra.
Qed.

(** A variable of I has influence at least 2^(s-h+1). So if that is low, the guess passes the
    tester's filter. *)
Lemma low_passes_filter n f eps repairs c g hidden i : bucket n f eps repairs c g hidden ->
  i \in hidden -> low_influence n f eps g i ->
  2 * 2 ^ guess_s g / 2 ^ guess_h g <= influence_bound n eps g.
Proof.
case=> _ _ _ _ inside _ _ scores there /at_leastP.
have /score_ge /= := scores i MONOTONE there.
by have := score_le_influence f eps repairs MONOTONE (guess_s g) (inside i there); lra.
Qed.

Lemma case_1_passes_filter n f eps repairs c g hidden : bucket n f eps repairs c g hidden ->
  in_case_1 n f eps g hidden -> 2 * 2 ^ guess_s g / 2 ^ guess_h g <= influence_bound n eps g.
Proof.
move=> right [_ half]; have /hasP [i] : has (low_influence n f eps g) hidden.
  by move: half (expn_gt0 2 (guess_ell g)); case: right => _ _ _ _ _ -> _ _; rewrite has_count; lia.
exact: low_passes_filter right.
Qed.

(** In Case 1 there is a set I*. *)
Lemma choose_half n f eps repairs c g hidden :
  75 <= log2 (INR n) -> 0 < eps <= 1 -> c <= 1 -> 1 <= 16 * c * log2 (INR n) ^ 2 ->
  (guess_t g <= guess_s g)%N -> bucket n f eps repairs c g hidden -> in_case_1 n f eps g hidden ->
  exists chosen, case_1_setting n f eps repairs c g hidden chosen.
Proof.
move=> ? ? ? ? ? right [? half].
exists (take (uphalf (size hidden)) (filter (low_influence n f eps g) hidden)); do 2!split=> //.
- by apply/take_uniq/filter_uniq; case: right.
- by move=> i /mem_take; rewrite mem_filter => /andP [].
- by rewrite size_takel // size_filter; move: (size _) (count _ _) half; clear; lia.
- by apply/allP => i /mem_take; rewrite mem_filter => /andP [].
Qed.

Section Large.
Variables (n : nat) (f : oracle) (eps : R) (switches : repairs) (c : R) (g : guess).
Variables hidden chosen : seq nat.
Hypothesis setting : case_1_setting n f eps switches c g hidden chosen.
Local Notation L := (log2 (INR n)).
Local Notation Lambda := (INR (capital_lambda n eps)).
Local Notation m := (start_size n g).
Local Notation p := (pool_size n g switches).

Lemma setting_n2 : (1 < n)%N. Proof. exact: n_gt1 (setting_n setting). Qed.

Let n2 := setting_n2.
Let share := setting_eps setting.
Let L75 := setting_n setting.

Lemma setting_n256 : (256 <= n)%N.
Proof.
apply: leq_INR; rewrite -[256%N]/(2 ^ 8)%N INR_exp2.
by move: (log_le_cbrt L75) L75; by_logs.
Qed.

Lemma nearly_sure : 49 / 50 <= 1 - 1 / INR n.
Proof.
suff : 1 / INR n <= 1 / 50 by clear; lra.
by move: (log_le_cbrt L75) L75; by_logs.
Qed.

Lemma setting_c0 : 0 < c.
Proof. by move: (setting_room setting) L75; clear; nra. Qed.

Let c0 := setting_c0.

Lemma setting_heavy : c * eps ^ 2 / Lambda ^ 11 <= 2 ^ guess_ell g / 2 ^ guess_h g.
Proof. by case: (setting_bucket setting). Qed.

Lemma chosen_variables : {subset chosen <= variables n}.
Proof. by case: (setting_bucket setting) => _ _ _ _ + _ _ _ i /(chosen_hidden setting); apply. Qed.

Lemma chosen_scores i d : i \in chosen ->
  1 / 2 ^ guess_h g <= score_at n f eps switches i d (level_for g d) / 2 ^ level_for g d.
Proof.
by move/(chosen_hidden setting); case: (setting_bucket setting) => _ _ _ _ _ _ _; apply.
Qed.

Lemma chosen_le_n : (size chosen <= n)%N.
Proof.
by rewrite -(size_variables n); apply: uniq_leq_size (chosen_uniq setting) chosen_variables.
Qed.

Lemma chosen_many : 2 ^ guess_ell g <= 2 * INR (size chosen).
Proof.
rewrite -INR_exp2 -INR_2 -INR_mul (chosen_size setting); apply: INR_leq.
by case: (setting_bucket setting) => _ _ _ _ _ -> _ _; move: (2 ^ _)%N; clear; lia.
Qed.

Lemma chosen_gt0 : 0 < INR (size chosen).
Proof. by move: chosen_many (pow2_gt0 (guess_ell g)); clear; lra. Qed.

Lemma setting_valid : is_guess n g.
Proof.
case: (setting_bucket setting) => /andP [s0 _] /andP [t0 _] /andP [h0 _] once inside size_I _ _.
by rewrite /is_guess s0 t0 h0 -size_I -(size_variables n) uniq_leq_size.
Qed.

Lemma some_chosen : exists i, i \in chosen.
Proof.
by case: (chosen) chosen_gt0 => [|i rest]; [rewrite INR_0; lra|exists i; apply: mem_head].
Qed.

Lemma setting_m : 1 <= m_bound n g.
Proof.
have [i there] := some_chosen.
apply: (@m_exists _ eps (1 / c)) n2 share setting_valid (setting_large setting) _ _ _.
- by move: (setting_room setting) (lambda_ge_log n2 share); by_logs.
- by move: setting_heavy; by_logs.
- apply: low_passes_filter (setting_bucket setting) (chosen_hidden setting there) _.
  exact: (allP (chosen_low setting)).
Qed.

Lemma m_range : (0 < m <= n)%N.
Proof. by rewrite start_size_gt0 (start_size_le_n n2 setting_valid setting_m). Qed.

Lemma p_range : (0 < p <= n)%N.
Proof. by rewrite pool_size_gt0 // (pool_size_le_n n2 setting_valid (setting_large setting)). Qed.

Lemma p_le_twice : INR p <= 2 * (sqrt (INR n) / 2 ^ guess_t g).
Proof.
suff : 2 <= sqrt (INR n) / 2 ^ guess_t g by move: (pool_size_bounds n g switches); clear; lra.
move: (sixth_root_le n2 setting_valid (setting_large setting)) (log_le_cbrt L75) L75.
by rewrite /sixth_root; by_logs.
Qed.

Lemma m_le_p : ~~ first_subcase n g -> (m <= p)%N.
Proof.
move/(second_subcase_scale n2) => small; apply: leq_INR.
by move: small (proj1 (pool_size_bounds n g switches)) (log_le_cbrt L75); rewrite /scale; by_logs.
Qed.

Lemma constant_large C : 64 <= C * c -> 64 <= C.
Proof. by move: c0 (setting_c setting); clear; nra. Qed.
End Large.
