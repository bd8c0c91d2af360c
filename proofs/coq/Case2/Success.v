(** Lemmas 8.5 and 5.2: Find-Hi-Inf gives edges of one direction along many variables of J, and
    the searches add one of the other. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Sums Library.Averages Library.Mean Library.Chance.
From Unateness Require Import Library.Always Library.Flips Library.Numbers Library.Bounds.
From Unateness Require Import Library.Growth Library.Monomials Generated.Counts Generated.Case2.
From Unateness Require Import Definitions.Edges Definitions.Cases Preliminaries.Violations.
From Unateness Require Import Definitions.StrongEdges HighInfluence.
From Unateness Require Import Definitions.Case2Setting Case2.Figure.
From Unateness Require Import Case2.Parameters Case2.Pool Case2.Searches.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma count_by_sign f (edges : seq edge) (s : seq nat) :
  (count (mem (map edge_variable edges)) s
    <= count (has_edge f MONOTONE edges) s + count (has_edge f ANTI_MONOTONE edges) s)%N.
Proof.
rewrite -count_predUI; apply: leq_trans (leq_addr _ _); apply: sub_count => _ /mapP [e member ->].
by rewrite /= /has_edge -has_predU; apply/hasP; exists e; rewrite //= eqxx orbN.
Qed.

Section Success.
Variables (n : nat) (f : oracle) (eps c C : R) (switches : repairs) (g : guess).
Variables hidden chosen : seq nat.
Hypotheses (huge : 600 <= log2 (INR n)) (proper : 0 < eps <= 1) (C0 : 0 < C) (enough : 1 <= C * c).
Hypothesis heavy : bucket n f eps switches c g hidden.
Hypotheses (large : large_bucket n g) (half : high_half n f eps g hidden chosen).
Notation u := (INR (half_hidden g) / cbrt (INR n)).
Notation k := (ceil (case_2_MISSED (paper C) n (half_hidden g))).
Notation rounds := (ceil (case_2_SEARCHES (paper C) n eps g)).

Let n2 := large_gt1 huge.
Let n512 : (512 <= n)%N.
Proof.
apply: (@leq_INR (2 ^ 9)); rewrite INR_exp2; apply: pow2_le; first exact: INR_n_gt0.
by rewrite INR_IZR_INZ /=; lra.
Qed.

Let cube_root : 8 <= cbrt (INR n).
Proof. by have := @INR_leq (2 ^ 9) n n512; rewrite INR_exp2; by_logs. Qed.

Lemma few_missed : INR k <= u / 20.
Proof.
have [_ [_ rounded]] := missed_bounds n2 C g; have ? := half_hidden_gt0 g.
have : u / log2 (INR n) <= u / 600 by move: huge; by_logs.
have : 32 <= u.
  by move: (many_expected n2 large (level_gt0 heavy ANTI_MONOTONE)) (large_ge huge); by_logs.
lra.
Qed.

Section Round.
Variable pool : seq nat.
Hypotheses (once : uniq pool) (inside : {subset pool <= variables n}).
Hypothesis full : size pool = case_2_pool_size n.
Hypothesis good : good_pool n f eps switches g chosen pool.
Let J := filter (suits n f eps switches g pool) chosen.

Let J_uniq : uniq J.
Proof. by case: half heavy => sub _ _ /bucket_uniq /(subseq_uniq sub); apply: filter_uniq. Qed.

(** B has edges of one direction along u/40 variables of J. *)
Let rich (edges : seq edge) (d : direction) :=
  at_least (INR (count (has_edge f d edges) J)) (u / 40).

Let rich_either found :=
  rich (revealed_edges found) MONOTONE || rich (revealed_edges found) ANTI_MONOTONE.

Lemma line_3_is_rich :
  1 - 1 / INR n <= chance f (find_hi_inf n pool k (influence_bound n eps g) (paper C) switches)
    rich_either.
Proof.
have k0 := (missed_bounds n2 C g).1; have alpha := alpha_bounds n2 proper large.
apply: Rle_trans (lemma_7_10_explicit C switches huge once inside k0 alpha J_uniq _ _) _.
- by move=> i; rewrite mem_filter => /andP [/andP []].
- by move=> i; rewrite mem_filter => /andP [_]; case: half => _ _; apply.
apply: chance_le_always (lemma_7_10_queries f C switches n2 once inside k0 alpha) _.
move=> found _ [_ same _ _ _]; rewrite (eq_count same) leq_subLR => /INR_leq.
have /INR_leq := count_by_sign f (revealed_edges found) J; rewrite !INR_add.
case/andP: good => _ /at_leastP; rewrite -size_filter -/J.
have : u <= INR (size chosen) / cbrt (INR n).
  by case: half => _ /INR_leq ? _; apply: div_le_div; have := half_hidden_gt0 g; lra.
rewrite /rich_either /rich; do 2!case: at_leastP => //; have := few_missed.
by set covered := count (mem _) J; set whole := size J; lra.
Qed.

Section Sized.
Variable sizes : direction -> nat.
Hypothesis matching : forall d, sizes d = (companions n (level_for g d) switches).+1.
Notation searches d := (sized_searches n pool (sizes d) rounds (paper C)).

Lemma searches_meet edges d other : rich edges other ->
  1 - 1 / INR n <= chance f (searches d)
    (fun found => has (fun i => has_edge f d found i && has_edge f other edges i) J).
Proof.
move=> /at_leastP; rewrite -size_filter; set K := filter _ J => many.
have suited : all (suits n f eps switches g pool) K.
  by apply/allP => i; rewrite !mem_filter => /and3P [].
have l40 : 40 <= log2 (INR n) by lra.
have room : (0 < sizes d <= case_2_pool_size n)%N.
  by rewrite matching companions_fit ?(level_gt0 heavy) //; lra.
have := searches_miss n2 once inside full room (leq_trans (isT : 256 <= 512)%N n512) (matching d)
  (filter_uniq _ J_uniq) suited heavy proper l40 C0 enough many.
rewrite chance_not => often.
apply: (@Rle_trans _ (chance f (searches d) (finds f d K))).
  by rewrite -/K in often; lra.
by apply: chance_le => found; rewrite /finds !has_count count_filter.
Qed.

Lemma round_finds :
  1 - 2 / INR n <= chance f (sized_round n eps g (paper C) switches sizes pool) isSome.
Proof.
have small : 0 <= 1 / INR n <= 1 by split; [by_factors|move: (INR_ge2 n2); by_logs].
rewrite /sized_round alphaE.
apply: Rle_trans (chance_bind_ge _ (c := 1 - 1 / INR n) (G := rich_either) _).
  by move: small line_3_is_rich; move: (chance _ _ _) => p; clear; nra.
move=> [q edges]; rewrite /rich_either [revealed_edges _]/= chance_mean mean_bind.
under mean_ext => a.
  rewrite mean_bind mean_by_variable mean_bind.
  under mean_ext => b do rewrite !(mean_by_variable, mean_bind) [mean _ _ _]/= -!signed_cat.
  over.
case/orP=> [/(searches_meet ANTI_MONOTONE)|/(searches_meet MONOTONE)]; rewrite chance_mean => often.
- apply: mean_ge_const => a; apply: Rle_trans often _; apply: mean_le => b.
  apply: ind_le => /hasP [i _ /andP [falls rises]].
  by apply: (@violation_in_found _ _ _ i); rewrite has_edge_cat ?rises ?falls ?orbT.
- apply: Rle_trans often _; apply: mean_le => a; apply: mean_ge_const => b.
  apply: ind_le => /hasP [i _ /andP [rises falls]].
  by apply: (@violation_in_found _ _ _ i); rewrite has_edge_cat ?rises ?falls ?orbT.
Qed.
End Sized.

Lemma lemma_8_5_proof : SET_SIZE switches ->
  1 - 2 / INR n <= chance f (case_2_round n eps g (paper C) switches pool) isSome.
Proof.
move=> repaired; rewrite case_2_roundE; apply: round_finds => d.
by rewrite /companions repaired prednK // root_over_gt0 // ltnW.
Qed.
End Round.

Section Repeats.
Variable round : seq nat -> program (option violation).
Hypothesis likely : forall pool, is_pool n pool -> good_pool n f eps switches g chosen pool ->
  1 - 2 / INR n <= chance f (round pool) isSome.

Lemma one_round : 1 / 13 <= mean f (draw_pool n) (fun pool => chance f (round pool) isSome).
Proof.
have [sub sized _] := half; have often := lemma_8_4_proof heavy n512 large sub sized.
have small : 2 / INR n <= 1 / 16 by move: cube_root; by_logs.
apply: (@Rle_trans _ (15 / 16 * chance f (draw_pool n) (good_pool n f eps switches g chosen))).
  lra.
have fits : (case_2_pool_size n <= size (variables n))%N by rewrite size_variables pool_fits.
rewrite chance_mean -mean_scale.
apply: mean_le_always (always_subset n f 0 (variables_uniq n) fits) _.
move=> pool _ [inside once full _]; case good: (good_pool _ _ _ _ _ _ _); rewrite [ind _]/=.
  by have := likely (And3 once inside full) good; lra.
by rewrite Rmult_0_r; apply: (chance_bounds _ _ _).1.
Qed.

Lemma rounds_find : 26 <= C -> 2 / 3 <= chance f (repeat_round n (ceil C) round) isSome.
Proof.
move=> C26; suff : chance f (repeat_round n (ceil C) round) (fun r => ~~ isSome r) <= 1 / 3.
  by rewrite chance_not; lra.
rewrite chance_mean.
apply: Rle_trans (mean_for _ _ (r := 1 - 1 / 13) _ _ _) _; [lra| |by move=> _ /=; lra|].
  move=> _ _ w w0; rewrite mean_bind.
  rewrite (mean_ext _ _ (h := fun pool => w + - w * chance f (round pool) isSome)) => [|pool].
    by rewrite mean_affine; move: (mean _ _ _) one_round => p; clear -w0; nra.
  by rewrite mean_bind chance_mean -mean_affine; apply: mean_ext => -[v|] /=; lra.
rewrite size_iota; apply: Rle_trans (miss_le _ _) _; first lra.
by apply: div_le_div; have := ceil_ge C; lra.
Qed.
End Repeats.

Lemma lemma_5_2_proof : SET_SIZE switches -> 26 <= C ->
  2 / 3 <= chance f (case_2 n eps g (paper C) switches) isSome.
Proof.
move=> repaired; rewrite figure_12_lines_proof ?(right_guess_is_valid heavy) //.
by apply: rounds_find => pool [*]; apply: lemma_8_5_proof.
Qed.
End Success.
