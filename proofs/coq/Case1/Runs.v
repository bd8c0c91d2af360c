(** Every run of Figures 6 and 7: no exception, few queries, and only true violations. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Always Library.Sums Library.Numbers Library.Bounds.
From Unateness Require Import Library.Flips Library.Costs Library.Monomials Generated.Counts.
From Unateness Require Import Generated.Case1_1 Generated.Case1_2 Definitions.Edges.
From Unateness Require Import Preliminaries.Violations Preliminaries.Search Preprocessing.Runs.
From Unateness Require Import Definitions.Case1Setting Case1.Parameters Case1.Budget.
From Unateness Require Import Case1.Searching.
From Unateness Require Import Case1.Passes.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Section Runs.
Variables (n : nat) (f : oracle) (g : guess) (C : R).
Hypotheses (n2 : (1 < n)%N) (s0 : (0 < guess_s g)%N).
Local Notation true_edges := (all (edge_along n f (variables n))).

Lemma search_cost_ge0 rounds : 0 <= search_cost n rounds.
Proof. by apply: Rmult_le_pos (pos_INR _) _; by_factors. Qed.

Lemma draw_cost_ge0 m : 0 <= draw_cost n m g.
Proof. by apply: Rmult_le_pos (pos_INR _) _; rewrite /xi_of; by_factors. Qed.

Lemma draw_runs pool m c : uniq pool -> {subset pool <= variables n} -> (m <= size pool)%N ->
  always n f (draw_preprocessed n pool m (xi_of g) (paper C))
    (fun kept d => {subset kept <= variables n} /\ INR d <= INR c + draw_cost n m g) c.
Proof.
move=> once inside small.
apply: always_weaken (draw_preprocessed_runs f n2 (xi_proper s0) C c
  (are_variables_sub once inside) small) _.
by move=> kept d [sub _ _ ?]; split=> // j /sub /inside.
Qed.

(** Each edge found is charged at once for the query that will give its direction. *)
Lemma searches_run given rounds c : are_variables n given -> (0 < size given)%N ->
  always n f (search n given rounds (paper C))
    (fun found d => true_edges found /\ INR (d + size found) <= INR c + search_cost n rounds) c.
Proof.
move=> valid some; apply: always_weaken (search_costs f rounds C n2 valid some c) _.
move=> found d [[real /INR_leq few] cost]; split.
  by apply: sub_all real => e /and4P [? _ ? ?]; apply/and4P.
move: (draws_le n2) (pos_INR rounds) few cost; rewrite INR_add /search_cost; clear; nra.
Qed.

Lemma kept_searches_run kept rounds c : {subset kept <= variables n} ->
  always n f (search n (with_placeholder n kept) rounds (paper C))
    (fun found d => true_edges found /\ INR (d + size found) <= INR c + search_cost n rounds) c.
Proof. by move/with_placeholder_valid/searches_run; apply; apply: with_placeholder_gt0. Qed.

Lemma compare_runs first found c bound : true_edges first -> true_edges found ->
  INR (c + size found) <= bound ->
  always n f (compare (signed f ANTI_MONOTONE first) found)
    (fun t d => honest n f t /\ INR d <= bound) c.
Proof.
move=> real real' cost; apply: always_bind (by_variable_runs _ _ real') _ => _ _ [-> ->].
by case: (violation_in _ _) (violation_in_sound real' real).
Qed.

Lemma pass_6_costs m q : (m <= n)%N ->
  costs n f (pass_6 n m (xi_of g) q (paper C)) (draw_cost n m g + 2 * search_cost n q) (honest n f).
Proof.
rewrite -{1}(size_variables n) => small c.
apply: always_bind (draw_runs c (variables_uniq n) (fun j there => there) small) _
  => kept d [inside ?].
apply: always_bind (kept_searches_run q d inside) _ => first e [real ?].
apply: always_bind (by_variable_runs _ _ real) _ => _ _ [-> ->].
apply: always_bind (kept_searches_run q _ inside) _ => second k [real' ?].
by apply: compare_runs => //; lra.
Qed.

Lemma pass_7_costs p m wide sets narrow : (0 < m <= p)%N -> (p <= n)%N ->
  costs n f (pass_7 n p m (xi_of g) wide sets narrow (paper C))
    (search_cost n wide + INR sets * (draw_cost n m g + search_cost n narrow)) (honest n f).
Proof.
rewrite -{1}(size_variables n) => /andP [m0 mp] small c; set turn := draw_cost _ _ _ + _.
apply: always_bind (always_subset n f c (variables_uniq n) small) _
  => pool _ [inside once size_p ->].
rewrite -size_p in mp.
apply: always_bind (searches_run wide c (are_variables_sub once inside) (leq_trans m0 mp)) _.
move=> first d [real spent]; apply: always_bind (by_variable_runs _ _ real) _ => _ _ [-> ->].
apply: always_check m0 _; set bound := INR c + _.
apply: (always_for (I := fun k found e => true_edges found /\ INR (e + size found) + INR k * turn
  <= bound)).
- by rewrite size_iota addn0 /bound; split=> //; lra.
- move=> k _ found e [real' before].
  apply: always_bind (draw_runs e once inside mp) _ => kept e' [sub drawn].
  apply: always_bind (kept_searches_run narrow e' sub) _ => more e'' [real'' searched].
  split; first by rewrite all_cat real'.
  by move: before drawn searched; rewrite size_cat S_INR !INR_add /turn; clear; lra.
- by move=> found e [real']; rewrite INR_0 => ?; apply: compare_runs => //; lra.
Qed.
End Runs.

Section Figures.
(** [D] is the constant in the figures' counts. *)
Variables (n : nat) (f : oracle) (eps C D : R) (g : guess).
Hypotheses (fits : case_1_guess n eps C g) (counts : 1 <= D <= C).
Local Notation budget k := (cbrt (INR n) ^ 2 * INR (capital_lambda n eps) ^ k / eps ^ 2).

Let n2 := guess_n fits.
Let valid := guess_valid fits.
Let s0 : (0 < guess_s g)%N. Proof. by case/andP: valid. Qed.

Lemma figure_6_costs :
  costs n f (case_1_1 n eps g (paper D)) (2 ^ 7 * C ^ 2 * budget 14) (sound n f).
Proof.
rewrite (figure_6_lines_proof _ n2 (guess_eps fits) valid (guess_m fits)).
apply: costs_le (figure_6_budget fits counts); apply: repeated_costs.
  by move: (ceil _) => q; move: (draw_cost_ge0 g n2 (start_size n g)) (search_cost_ge0 n2 q); lra.
exact/(pass_6_costs f D n2 s0)/(start_size_le_n n2 valid (guess_m fits)).
Qed.

Lemma figure_7_costs repairs : exists2 q,
  costs n f (case_1_2 n eps g (paper D) repairs) q (sound n f)
  & ~~ first_subcase n g -> q <= 2 ^ 17 * C ^ 4 * budget 16.
Proof.
eexists; last exact: (figure_7_budget fits counts repairs).
rewrite (figure_7_lines_proof _ n2 (guess_eps fits) valid (guess_m fits)); apply: repeated_costs.
  apply: Rplus_le_le_0_compat (search_cost_ge0 n2 _) (Rmult_le_pos _ _ (pos_INR _) _).
  exact: Rplus_le_le_0_compat (draw_cost_ge0 g n2 _) (search_cost_ge0 n2 _).
apply: (pass_7_costs f D n2 s0); last exact: pool_size_le_n (guess_large fits) _.
by rewrite geq_minr leq_min start_size_gt0 pool_size_gt0.
Qed.

Lemma claim_6_9_proof : within n f (case_1_1 n eps g (paper D)) (2 ^ 7 * C ^ 2 * budget 14).
Proof. exact: costs_within figure_6_costs. Qed.

Lemma lemma_6_13_proof repairs : ~~ first_subcase n g ->
  within n f (case_1_2 n eps g (paper D) repairs) (2 ^ 17 * C ^ 4 * budget 16).
Proof.
by have [q runs small /small] := figure_7_costs repairs; move/(costs_le runs)/costs_within.
Qed.

Lemma figure_6_sound_proof :
  always n f (case_1_1 n eps g (paper D)) (fun result _ => sound n f result) 0.
Proof. by apply: always_weaken (figure_6_costs 0%N) _ => ? ? []. Qed.

Lemma figure_7_sound_proof repairs :
  always n f (case_1_2 n eps g (paper D) repairs) (fun result _ => sound n f result) 0.
Proof.
by have [q /(_ 0%N) runs _] := figure_7_costs repairs; apply: always_weaken runs _ => ? ? [].
Qed.
End Figures.

Lemma same_constant n eps C g : case_1_guess n eps C g -> 1 <= C <= C.
Proof. by move/guess_constant; lra. Qed.
