(** What a loop of AE-Search finds, along variables for which its set is informative.

    The paper counts the variables found in phases. Here exp(goal - found) shrinks in expectation
    with each round, which needs no Corollary 2.4. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Sums Library.Averages Library.Mean Library.Numbers.
From Unateness Require Import Library.Bounds Library.Chance Library.Flips Library.Repetition.
From Unateness Require Import Generated.Counts Generated.Steps Definitions.Edges.
From Unateness Require Import Definitions.Persistence Definitions.Cases Definitions.Informative.
From Unateness Require Import Preliminaries.ScoreFacts Preliminaries.Violations.
From Unateness Require Import Preliminaries.Search Preliminaries.Finding Definitions.Case1Setting.
From Unateness Require Import Case1.Catching.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Section Searching.
Variables (n : nat) (f : oracle) (C : R) (given wanted : seq nat) (d : direction) (rate : R).
Hypotheses (large : (256 <= n)%N) (valid : are_variables n given) (once : uniq wanted).
(** A round finds each wanted variable with probability [rate] or more. *)
Hypothesis suited : forall j, j \in wanted ->
  j \in given /\ rate <= 4 / 3 * findable_share n f given d j.
Hypothesis rate0 : 0 <= rate.
Local Notation total found := (INR (count (has_edge f d found) wanted)).

Let n1 : 1 <= INR n. Proof. by apply: INR_ge1; apply: leq_trans large. Qed.

Lemma rates_add (part : seq nat) : {subset part <= wanted} ->
  INR (size part) * rate <= 4 / 3 * sum part (findable_share n f given d).
Proof. by move=> sub; rewrite -sum_scale; apply: sum_ge_const => j /sub /suited []. Qed.

Lemma finds_some x : log2 (INR n) <= x * (INR (size wanted) * rate) ->
  1 - 1 / INR n <= chance f (search n given (ceil x) (paper C)) (finds f d wanted).
Proof.
move=> enough; have sub j (there : j \in wanted) := proj1 (suited there).
have := search_misses f d C large valid once sub (ceil x); rewrite chance_not.
set expected := _ * INR (ceil x); suff : exp (- expected) <= 1 / INR n by clear; lra.
apply: exp_neg_log2 n1 (Rle_trans _ _ _ enough _); rewrite /expected.
move: (rates_add (fun j there => there)) (ceil_ge x) (pos_INR (ceil x)).
by have := Rmult_le_pos _ _ (pos_INR (size wanted)) rate0; clear; nra.
Qed.

Variable goal : R.
Hypothesis room : 2 * goal <= INR (size wanted).

Definition potential (found : seq edge) : R :=
  if at_least (total found) goal then 0 else exp (goal - total found).

Let missing found := [seq j <- wanted | ~~ has_edge f d found j].

Lemma potential_ge0 found : 0 <= potential found.
Proof. by rewrite /potential; case: ifP => _; [lra|exact/Rlt_le/exp_pos]. Qed.

Lemma total_cat found more :
  total found + ind (finds f d (missing found) more) <= total (found ++ more).
Proof.
rewrite ind_INR -INR_add; apply: INR_leq; rewrite /finds has_count count_filter.
elim: (wanted) => //= j rest; rewrite has_edge_cat.
move: (has_edge f d found j) (has_edge f d more j) (count _ _) (count _ _) (count _ _).
by clear => -[] [] /=; lia.
Qed.

Lemma potential_cat found more :
  potential (found ++ more)
    <= potential found * (1 + - (1 / 2) * ind (finds f d (missing found) more)).
Proof.
have := total_cat found more; rewrite /potential.
move: (total found) (total (found ++ more)) (finds _ _ _ _) => a b hit; clear => grows.
have := exp_pos (goal - a); have := ind_bounds hit.
case: (at_leastP a) => ?; case: (at_leastP b) => ? ? ?; [lra|lra|nra|].
apply: Rle_trans (@exp_le _ (goal - a + - ind hit) _) _; first lra.
rewrite exp_plus; apply: Rmult_le_compat_l; first exact/Rlt_le/exp_pos.
by have := exp_neg_le (proj1 (ind_bounds hit)); case: (hit) => /=; clear; lra.
Qed.

Lemma potential_round found :
  mean f (search n given 1 (paper C)) (fun more => potential (found ++ more))
    <= exp (- (INR (size wanted) * rate / 4)) * potential found.
Proof.
apply: Rle_trans (mean_le _ _ (potential_cat found)) _.
rewrite mean_scale mean_affine -chance_mean Rmult_comm.
have [done|short] := boolP (at_least (total found) goal); first by rewrite /potential done; lra.
apply: Rmult_le_compat_r (potential_ge0 _) (Rle_trans _ _ _ _ (exp_ineq1_le _)).
have sub : {subset missing found <= wanted} by move=> j; rewrite mem_filter => /andP [].
have := search_once f d C large valid (filter_uniq _ once : uniq (missing found))
  (fun j there => proj1 (suited (sub j there))).
have : INR (size wanted) <= 2 * INR (size (missing found)).
  move/at_leastP: short room; rewrite size_filter -(count_predC (has_edge f d found)) INR_add.
  by move: (count (predC _) _) => k; clear; lra.
by move: (rates_add sub) rate0; clear; nra.
Qed.

Lemma search_short rounds :
  chance f (search n given rounds (paper C)) (fun found => ~~ at_least (total found) goal)
    <= exp (goal - INR rounds * (INR (size wanted) * rate / 4)).
Proof.
pose shrink := INR (size wanted) * rate / 4; rewrite -/shrink chance_mean.
apply: Rle_trans (mean_for_le (W := fun k found => exp (- shrink) ^ k * potential found) _ _ _) _.
- move=> k _ found _; rewrite -tech_pow_Rmult (Rmult_comm (exp _)) Rmult_assoc.
  apply: Rle_trans (Rmult_le_compat_l _ _ _ (pow_le _ k (Rlt_le _ _ (exp_pos _)))
    (potential_round found)).
  rewrite -mean_scale mean_search_once mean_bind mean_point; apply: average_mono => x.
  by rewrite mean_bind; apply: mean_le => -[i|] /=; rewrite ?cats1 ?cats0; apply: Rle_refl.
- move=> found; rewrite /= /potential; have := exp_ineq1_le (goal - total found).
  by case: at_leastP => /=; clear; lra.
rewrite size_iota -exp_mul_INR /potential count_pred0 INR_0; case: ifP => _.
  by rewrite Rmult_0_r; apply/Rlt_le/exp_pos.
by rewrite -exp_plus; apply: exp_le; clear; lra.
Qed.

Lemma finds_many x : 1 <= goal -> 8 * goal * log2 (INR n) <= x * (INR (size wanted) * rate) ->
  1 - 1 / INR n
    <= chance f (search n given (ceil x) (paper C)) (fun found => at_least (total found) goal).
Proof.
move=> goal1 enough; have := search_short (ceil x); rewrite chance_not -[goal - _]Ropp_minus_distr.
set gap := _ - goal; suff : exp (- gap) <= 1 / INR n by clear; lra.
apply: exp_neg_log2 n1 _; rewrite /gap; have L1 := log2_ge1 (leq_trans (isT : (1 < 256)%N) large).
move: (ceil_ge x) (Rmult_le_pos _ _ (pos_INR (size wanted)) rate0) enough goal1 L1.
by move: (_ * rate) (log2 _) (INR (ceil x)) => y L k; clear; nra.
Qed.
End Searching.

(** * The sets that are searched *)

Lemma mem_with_placeholder n kept j : (j \in with_placeholder n kept) = (j \in kept) || (j == n.+1).
Proof. by rewrite mem_set_of mem_cat inE addn1. Qed.

Lemma with_placeholder_valid n kept : {subset kept <= variables n} ->
  are_variables n (with_placeholder n kept).
Proof.
move=> inside; rewrite /are_variables set_of_uniq andbT; apply/allP => j.
by rewrite mem_with_placeholder => /orP [/inside|]; rewrite ?mem_variables; lia.
Qed.

Lemma with_placeholder_gt0 n kept : (0 < size (with_placeholder n kept))%N.
Proof.
by have := mem_with_placeholder n kept n.+1; rewrite eqxx orbT; case: (with_placeholder _ _).
Qed.

Definition rate_for (g : guess) (d : direction) : R := 2 ^ level_for g d / 2 ^ guess_h g / 3.

Lemma informative_rate n f eps repairs g given others j d : perm_eq others (rem j given) ->
  informative_for n f eps repairs g others j d ->
    rate_for g d <= 4 / 3 * findable_share n f given d j.
Proof.
move/(persistent_strong_findable n f eps repairs g d) => ? /andP [/at_leastP ? /at_leastP ?].
by rewrite /rate_for; lra.
Qed.

Lemma caught_rate n f eps repairs g kept j d : {subset kept <= variables n} ->
  catches n f eps repairs g kept j -> j \in with_placeholder n kept /\
  rate_for g d <= 4 / 3 * findable_share n f (with_placeholder n kept) d j.
Proof.
move=> inside /andP [there /andP [rising falling]]; split;
  first by rewrite mem_with_placeholder there.
apply: (@informative_rate _ _ eps repairs _ _ (sub_set n kept j)); last by case: d.
have free : (n.+1 \in kept) = false by apply/negP => /inside; rewrite mem_variables ltnn.
apply: uniq_perm; rewrite ?rem_uniq ?set_of_uniq // => k.
rewrite mem_sub_set (rem_filter _ (set_of_uniq _)) mem_filter mem_with_placeholder /swap /=.
by case: eqP => // _; case: eqP; rewrite ?there ?orbT ?orbF.
Qed.
