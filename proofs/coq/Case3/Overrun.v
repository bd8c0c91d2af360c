(** Lemma 9.1 is false as printed: line 3 of Figure 13 alone can take n^(5/6) queries. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Sums Library.Numbers Library.Bounds Library.Growth.
From Unateness Require Import Library.Monomials Generated.Counts Generated.Case3 Definitions.Cases.
From Unateness Require Import Definitions.Multiplexers Multiplexer.Guess Definitions.Case3Setting.
From Unateness Require Import Case3.Runs.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.

(** * One run bounds the cost from below *)

Section FirstRun.
Variable f : oracle.

(** The result and the number of queries of the run in which every draw is 0. *)
Fixpoint first_result {A} (p : program A) : A :=
  match p with
  | Return a => a
  | Ask x next => first_result (next (f x))
  | Draw _ next => first_result (next 0)
  end.

Fixpoint first_cost {A} (p : program A) : nat :=
  match p with
  | Return _ => 0
  | Ask x next => (first_cost (next (f x))).+1
  | Draw _ next => first_cost (next 0)
  end.

Lemma first_cost_within n A (p : program A) q : within n f p q -> (INR (first_cost p) <= q)%R.
Proof.
elim: p q => [a|x k IH|m k IH] q //=; last by move/(_ 0 (Nat.le_0_l m))/IH.
by case=> _ /IH; rewrite S_INR; lra.
Qed.

Lemma first_result_bind A B (p : program A) (k : A -> program B) :
  first_result (bind p k) = first_result (k (first_result p)).
Proof. by elim: p => /=. Qed.

Lemma first_cost_bind A B (p : program A) (k : A -> program B) :
  first_cost (bind p k) = first_cost p + first_cost (k (first_result p)).
Proof. by elim: p => //= x next ->. Qed.

Lemma first_cost_check A ok (p : program A) m : m <= first_cost p -> m <= first_cost (check ok p).
Proof. by case: ok => //=; lia. Qed.

Lemma first_cost_search n given rounds profile :
  rounds <= first_cost (search n given rounds profile).
Proof.
rewrite /search -{1}(size_iota 0 rounds); elim: (iota 0 rounds) [::] => // a rest IH found.
cbn [for_each]; rewrite !first_cost_bind !first_result_bind; set x := first_result (coin_point n).
have : 1 <= first_cost (ae_search n x given profile) by do !apply: first_cost_check.
move: (first_cost _) (first_cost (coin_point n)) => asked drawn.
by case: (first_result _) => [i|] /=; [have := IH (rcons found (Edge x i))|have := IH found]; lia.
Qed.

Lemma first_cost_case_3 n eps g profile repairs : 0 < ceil (case_3_REPEATS profile n eps g) ->
  ceil (case_3_WIDE_SEARCHES profile n eps g) <= first_cost (case_3 n eps g profile repairs).
Proof.
rewrite figure_13_lines_proof; case: (ceil (case_3_REPEATS _ _ _ _)) => // repeats _.
do 3!apply: first_cost_check; cbn [iota for_each]; rewrite first_cost_bind.
apply: leq_trans (leq_addr _ _); apply: first_cost_check; rewrite 2!first_cost_bind.
by apply: leq_trans (leq_addl _ _); apply: leq_trans (leq_addr _ _); apply: first_cost_search.
Qed.
End FirstRun.

Local Open Scope R_scope.

(** * The family *)

Lemma exponential_wins c k N : exists j, (N <= j)%N /\ c * INR j ^ k < 2 ^ j.
Proof.
pose u := maxn N (ceil (c * INR k.+1 ^ k)).+1; exists (u * k.+1)%N; split; first by rewrite /u; nia.
have u0 : 0 < INR u by apply: INR_pos; rewrite /u; lia.
have : c * INR k.+1 ^ k < INR u.
  by apply: Rle_lt_trans (ceil_ge _) _; apply/lt_INR/ltP/leq_maxr.
have : INR u ^ k.+1 <= 2 ^ (u * k.+1).
  by rewrite pow_mult -INR_exp2; apply: pow_incr; split; [lra|apply/INR_leq/ltnW/ltn_expl].
rewrite INR_mul Rpow_mult_distr -tech_pow_Rmult; have := pow_lt _ k u0.
by move: (INR u ^ k) (INR k.+1 ^ k) (2 ^ _) => a b e; clear; nra.
Qed.

Section Family.
Variable j : nat.
Hypothesis large : (50 <= j)%N.
Notation n := (2 ^ (3 * (4 * j)))%N.
Notation eps := (1 / 2 ^ j).
Notation g := (Guess 1 1 (10 * j) (8 * j)).

Let power m : 2 ^ (m * j) = (2 ^ j) ^ m. Proof. by rewrite mulnC pow_mult. Qed.
Let two : 0 < 2 ^ j := pow2_gt0 j.

Lemma overrun_guess : right_guess n (multiplexer (8 * j)) eps g (data_bits (8 * j)).
Proof. by apply: data_guess; lia. Qed.

Lemma overrun_small : in_case_3 n g.
Proof.
rewrite /in_case_3 dyadic_cbrt; cbn [guess_ell guess_t]; rewrite !power.
by move: (2 ^ j) two => u ?; by_logs.
Qed.

Lemma overrun_eps : eps ^ 12 = 1 / INR n /\ eps ^ 2 = 2 ^ guess_ell g / 2 ^ guess_h g.
Proof.
cbn [guess_ell guess_h]; rewrite INR_exp2 mulnA -[(3 * 4)%N]/12%N !power.
by move: (2 ^ j) two => u ?; split; field; lra.
Qed.

Lemma overrun_budget : sqrt (INR n) / eps ^ 2 + cbrt (INR n) ^ 2 <= 2 * (2 ^ j) ^ 8.
Proof.
rewrite dyadic_cbrt INR_exp2 mulnA !power; move: (2 ^ j) two => u ?.
have : sqrt (u ^ 12) / (1 / u) ^ 2 <= u ^ 8 by by_logs.
by rewrite -pow_mult [(4 * 2)%coq_nat]/= -[(3 * 4)%N]/12%N; lra.
Qed.

Lemma overrun_cost f C repairs q : 0 < C ->
  within n f (case_3 n eps g (paper C) repairs) q -> C * (2 ^ j) ^ 10 / 2 <= q.
Proof.
move=> C0 /first_cost_within; apply: Rle_trans.
have big : 600 <= log2 (INR n) by apply: large_exp2; lia.
have n2 := large_gt1 big; have L1 := log2_ge1 n2.
apply: Rle_trans (INR_leq (first_cost_case_3 _ _ _)).
  apply: Rle_trans (ceil_ge _); cbn [paper case_3_WIDE_SEARCHES guess_h guess_t]; rewrite power.
  by move: (2 ^ j) two L1 => u ?; by_logs.
apply/ceil_gt0/Rmult_lt_0_compat/INR_pos/ceil_gt0 => //.
by cbn [guess_t guess_ell]; move: (8 * j)%N => e; by_factors.
Qed.
End Family.

Lemma lemma_9_1_refuted_proof C c k N : 0 < C -> exists n f eps g hidden,
  [/\ (N <= n)%N, right_guess n f eps g hidden, (0 < guess_ell g)%N /\ in_case_3 n g,
      eps ^ 12 = 1 / INR n /\ eps ^ 2 = 2 ^ guess_ell g / 2 ^ guess_h g
    & forall repairs, ~ within n f (case_3 n eps g (paper C) repairs)
          (c * (sqrt (INR n) / eps ^ 2 + cbrt (INR n) ^ 2) * INR (capital_lambda n eps) ^ k)].
Proof.
move=> C0; have [j [/[!geq_max] /andP [far large] wins]] :=
  exponential_wins (4 * Rabs c * INR 26 ^ k / C) k (maxn N 50).
exists (2 ^ (3 * (4 * j)))%N, (multiplexer (8 * j)), (1 / 2 ^ j).
exists (Guess 1 1 (10 * j) (8 * j)), (data_bits (8 * j)).
split; [|exact: overrun_guess|by split; [cbn [guess_ell]; lia|exact: overrun_small]|
  exact: overrun_eps|move=> repairs /(overrun_cost large C0)].
  by apply: leq_trans (ltnW (ltn_expl _ _)) => //; lia.
rewrite dyadic_lambda (_ : (2 * _)%N = (26 * j)%N); last lia.
have budget := overrun_budget j; set printed := _ + _ in budget *.
have printed0 : 0 <= printed.
  apply: Rplus_le_le_0_compat (pow2_ge_0 _); apply: div_ge0 (sqrt_pos _) _.
  by apply/pow_lt/div_gt0/pow2_gt0; lra.
have : Rabs c * INR (26 * j) ^ k < C * 2 ^ j / 4.
  move: wins; rewrite INR_mul Rpow_mult_distr => /(Rmult_lt_compat_l C _ _ C0).
  move: (INR 26 ^ k) (INR j ^ k) => a b.
  by rewrite (_ : C * _ = 4 * (Rabs c * (a * b))); [|field]; lra.
have := pow_le _ k (pos_INR (26 * j)); have := Rle_abs c; have := Rabs_pos c.
have := pow_lt _ 8 (pow2_gt0 j).
rewrite (_ : (2 ^ j) ^ 10 = (2 ^ j) ^ 8 * 2 ^ j * 2 ^ j); last ring.
move: (printed) (2 ^ j) ((2 ^ j) ^ 8) (INR _ ^ k) (Rabs c) (pow2_ge1 j) budget printed0.
clear -C0 => printed u v logs c' *; have ? : c * logs <= c' * logs by nra.
have ? : c * logs * printed <= c' * logs * printed by nra.
have ? : 0 <= c' * logs by nra.
have ? : c' * logs * printed <= c' * logs * (2 * v) by nra.
have ? : c' * logs * v < C * u / 4 * v by nra.
have ? : 0 < C * u by nra.
have ? : 0 < C * u * v by nra.
have : C * u * v <= C * u * v * u by nra.
lra.
Qed.
