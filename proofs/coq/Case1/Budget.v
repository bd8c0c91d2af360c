(** The arithmetic of Claim 6.9 and Lemma 6.13: what the counts of Figures 6 and 7 add up to. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Sums Library.Numbers Library.Bounds Library.Monomials.
From Unateness Require Import Generated.Counts Definitions.Cases Definitions.Case1Setting.
From Unateness Require Import Case1.Parameters.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

(** The costs of drawing a preprocessed set of size [m], and of [rounds] searches with the
    queries that give the directions of their edges. *)
Definition draw_cost (n m : nat) (g : guess) : R := INR m * (8 * log2 (INR n) ^ 5 / xi_of g).

Definition search_cost (n rounds : nat) : R := INR rounds * (8 * log2 (INR n)).

Lemma rounded_up x : 1 <= x -> 0 < INR (ceil x) /\ INR (ceil x) <= 2 * x.
Proof. by move=> x1; have := ceil_le_twice x1; have := ceil_ge x; lra. Qed.

Section Budget.
(** [D] is the constant in the figures' counts. *)
Variables (n : nat) (eps C D : R) (g : guess).
Hypotheses (fits : case_1_guess n eps C g) (counts : 1 <= D <= C).
Local Notation Lambda := (INR (capital_lambda n eps)).
Local Notation m := (start_size n g).
Local Notation budget k := (cbrt (INR n) ^ 2 * Lambda ^ k / eps ^ 2).

Let n2 := guess_n fits.
Let share := guess_eps fits.
Let C1 := guess_constant fits.
Let C0 : 0 < C. Proof. lra. Qed.
Let D1 := proj1 counts.
Let DC := proj2 counts.
Let D0 : 0 < D. Proof. lra. Qed.
Let L1 := log2_ge1 n2.
Let lambda := lambda_ge_log n2 share.
Let eps1 := proj2 share.
Let big := INR_ge2 n2.

Lemma repeats_cost cost bound : 0 <= bound -> cost <= bound ->
  INR (ceil D) * cost <= 2 * C * bound.
Proof. by move: (ceil_le_twice D1) (pos_INR (ceil D)) DC; clear; nra. Qed.

Lemma figure_6_budget :
  let q := ceil (case_1_1_SEARCHES (paper D) n eps g) in
  INR (ceil D) * (draw_cost n m g + 2 * search_cost n q) <= 2 ^ 7 * C ^ 2 * budget 14.
Proof.
move=> q; have draw : draw_cost n m g <= C * budget 14.
  case/start_size_bounds: (guess_m fits) => + _; move: (hidden_le_n (guess_valid fits)).
  by move: C1 L1 lambda eps1; rewrite /draw_cost /m_bound /xi_of; by_logs.
have searches : search_cost n q <= 8 * (C * budget 14).
  rewrite /search_cost /q; cbn [case_1_1_SEARCHES paper]; set x := (X in ceil X).
  have [|?] := @rounded_up x; first by move: D1 L1 lambda eps1 big; rewrite /x; by_logs.
  by move: DC lambda; rewrite /x; by_logs.
apply: Rle_trans (@repeats_cost _ (32 * (C * budget 14)) _ _) _; [by_factors| |by_logs].
have : 0 <= C * budget 14 by by_factors.
by move: (C * _) draw searches => b; clear; lra.
Qed.

Lemma wide_searches_cost :
  search_cost n (ceil (case_1_2_WIDE_SEARCHES (paper D) n eps g)) <= C ^ 3 * budget 16.
Proof.
rewrite /search_cost; cbn [case_1_2_WIDE_SEARCHES paper]; set x := (X in ceil X).
have [|?] := @rounded_up x; first by move: D1 L1 lambda eps1 big; rewrite /x; by_logs.
by move: DC C1 L1 lambda; rewrite /x; by_logs.
Qed.

Variable switches : repairs.
Hypothesis second : ~~ first_subcase n g.
Local Notation capped := (minn m (pool_size n g switches)).
Local Notation sets := (ceil (case_1_2_SETS (paper D) n eps g capped)).

Let capped0 : 0 < INR capped.
Proof. by apply: INR_pos; rewrite leq_min start_size_gt0 pool_size_gt0. Qed.

Lemma sets_ge1 : 1 <= case_1_2_SETS (paper D) n eps g capped.
Proof.
move: (second_subcase_scale n2 second) (INR_leq (geq_minl m (pool_size n g switches))) D1 L1.
by cbn [case_1_2_SETS paper]; rewrite /scale; by_logs.
Qed.

Let sets0 := proj1 (rounded_up sets_ge1).

Lemma draws_cost : INR sets * draw_cost n capped g <= C ^ 3 * budget 16.
Proof.
move: (INR sets) sets0 (ceil_le_twice sets_ge1) => k k0; cbn [case_1_2_SETS paper].
move: (guess_weight fits) (guess_low fits) (pow2_ge1 (guess_t g)) DC C1 L1 lambda eps1.
by rewrite /draw_cost /xi_of /influence_bound; by_logs.
Qed.

Lemma narrow_searches_cost :
  INR sets * search_cost n (ceil (case_1_2_NARROW_SEARCHES (paper D) n eps g))
    <= 2 ^ 11 * (C ^ 3 * budget 16).
Proof.
move: (INR sets) sets0 (ceil_le_twice sets_ge1) => k k0.
rewrite /search_cost; cbn [case_1_2_SETS case_1_2_NARROW_SEARCHES paper]; set x := (X in ceil X).
have [|?] := @rounded_up x.
  move: (guess_low fits) (guess_large fits) (pow2_ge1 (guess_t g)) D1 L1 lambda eps1 big.
  by rewrite /x /influence_bound /large_bucket; by_logs.
case/start_size_bounds: (guess_m fits) => _; move: (start_size_le_capped switches n2 second).
by move: (guess_weight fits) (pow2_ge1 (guess_t g)) DC lambda; rewrite /x /m_bound; by_logs.
Qed.

Lemma figure_7_budget :
  let wide := ceil (case_1_2_WIDE_SEARCHES (paper D) n eps g) in
  let narrow := ceil (case_1_2_NARROW_SEARCHES (paper D) n eps g) in
  INR (ceil D) * (search_cost n wide + INR sets * (draw_cost n capped g + search_cost n narrow))
    <= 2 ^ 17 * C ^ 4 * budget 16.
Proof.
apply: Rle_trans (@repeats_cost _ (2 ^ 12 * (C ^ 3 * budget 16)) _ _) _; [by_factors| |by_logs].
have : 0 <= C ^ 3 * budget 16 by by_factors.
by move: (C ^ 3 * _) wide_searches_cost draws_cost narrow_searches_cost => b; clear; lra.
Qed.

(** The sum that Lemma 6.13 displays. *)
Lemma displayed_sum :
  let rest := cbrt (INR n) / (INR m * 2 ^ guess_t g)
    * (INR m / xi_of g + 2 ^ guess_h g / 2 ^ guess_s g) in
  0 <= rest <= 2 * (C * budget 16).
Proof.
rewrite /xi_of; cbv zeta; rewrite Rmult_plus_distr_l.
set draws := _ * (INR m / _); set searches := _ * (2 ^ guess_h g / _).
suff : 0 <= draws <= C * budget 16 /\ 0 <= searches <= C * budget 16 by clear; lra.
rewrite /draws /searches; do 2!split; try by_factors.
  move: (guess_weight fits) (guess_low fits) (pow2_ge1 (guess_t g)) L1 lambda eps1.
  by rewrite /influence_bound; by_logs.
case/start_size_bounds: (guess_m fits) => _.
by move: (guess_weight fits) (pow2_ge1 (guess_t g)) L1 lambda; rewrite /m_bound; by_logs.
Qed.
End Budget.
