(** Case 1.2: Lemmas 6.16 to 6.18, and the chance that Figure 7 finds a violation. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Always Library.Sums Library.Numbers Library.Bounds.
From Unateness Require Import Library.Chance Library.Flips Library.Repetition Library.Monomials.
From Unateness Require Import Generated.Counts Generated.Case1_2 Definitions.Edges.
From Unateness Require Import Definitions.Cases Definitions.Informative Preliminaries.Violations.
From Unateness Require Import Definitions.Case1Setting Case1.Parameters Case1.Large Case1.Averaging.
From Unateness Require Import Case1.Draws Case1.Searching Case1.Passes Case1.Runs Case1.Usable.
From Unateness Require Import Case1.Narrow.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Section Figure7.
Variables (n : nat) (f : oracle) (eps : R) (switches : repairs) (c C : R) (g : guess).
Variables hidden chosen : seq nat.
Hypothesis setting : case_1_setting n f eps switches c g hidden chosen.
Hypothesis enough : 64 <= C * c.
Local Notation L := (log2 (INR n)).
Local Notation m := (start_size n g).
Local Notation p := (pool_size n g switches).
Local Notation usable := (usable n f eps switches g (paper C)).
Local Notation catches := (catches n f eps switches g).
Local Notation draw pool := (draw_preprocessed n pool m (xi_of g) (paper C)).
Local Notation wide := (ceil (case_1_2_WIDE_SEARCHES (paper C) n eps g)).
Local Notation sets := (ceil (case_1_2_SETS (paper C) n eps g m)).
Local Notation narrow := (ceil (case_1_2_NARROW_SEARCHES (paper C) n eps g)).

Let n2 := setting_n2 setting.
Let share := setting_eps setting.
Let L75 := setting_n setting.
Let c0 := setting_c0 setting.
Let chosen0 := chosen_gt0 setting.
Let C64 := constant_large setting enough.
Let C0 : 0 < C. Proof. by move: C64; clear; lra. Qed.
Let s0 : (0 < guess_s g)%N. Proof. by case/andP: (setting_valid setting). Qed.

Lemma goal_ge1 : 1 <= sixth_root n / 40.
Proof. by move: (log_le_cbrt L75) L75; rewrite /sixth_root; by_logs. Qed.

Lemma lemma_6_16_any_constant a pool : 0 < a -> 1 <= a / 4 * sixth_root n ->
  uniq pool -> {subset pool <= variables n} ->
  a * expected_overlap n p chosen <= INR (count (usable pool) chosen) ->
  1 - 1 / INR n <= chance f (search n pool wide (paper C)) (fun found =>
    at_least (INR (count (has_edge f ANTI_MONOTONE found) (filter (usable pool) chosen)))
      (a / 4 * sixth_root n)).
Proof.
rewrite -size_filter => a0 goal1 once inside many.
have some : 0 < INR (size (filter (usable pool) chosen)).
  by apply: Rlt_le_trans many; rewrite /expected_overlap; by_factors.
apply: (finds_many (rate := rate_for g ANTI_MONOTONE) C (setting_n256 setting)).
- exact: are_variables_sub.
- exact/filter_uniq/(chosen_uniq setting).
- by move=> j; rewrite mem_filter => /andP [/and3P [? /(informative_rate (perm_refl _))]].
- by rewrite /rate_for; by_factors.
- by move: a0 many (sixth_root_le_overlap setting); clear; nra.
- exact: goal1.
move: many (chosen_many setting) (proj1 (pool_size_bounds n g switches)).
move: (setting_heavy setting) enough L75; cbn [case_1_2_WIDE_SEARCHES paper].
by rewrite /sixth_root /expected_overlap /rate_for /level_for; by_logs.
Qed.

Lemma lemma_6_16_proof pool : uniq pool -> {subset pool <= variables n} ->
  expected_overlap n p chosen / 10 <= INR (count (usable pool) chosen) ->
  1 - 1 / INR n <= chance f (search n pool wide (paper C)) (fun found =>
    at_least (INR (count (has_edge f ANTI_MONOTONE found) (filter (usable pool) chosen)))
      (sixth_root n / 40)).
Proof.
move=> once inside many; rewrite (_ : _ / 40 = 1 / 10 / 4 * sixth_root n); last by clear; lra.
by apply: lemma_6_16_any_constant once inside _; move: goal_ge1 many; clear; lra.
Qed.

Lemma lemma_6_18_proof kept j : {subset kept <= variables n} -> catches kept j ->
  1 - 1 / INR n <= chance f (search n (with_placeholder n kept) narrow (paper C))
                     (fun found => has_edge f MONOTONE found j).
Proof.
move=> inside caught; under chance_ext => found do rewrite -(has_seq1 (has_edge f _ found)).
apply: (finds_some (rate := rate_for g MONOTONE) C (setting_n256 setting)) => //.
- exact: with_placeholder_valid.
- by move=> k /[1!inE] /eqP ->; apply: caught_rate inside caught.
- by rewrite /rate_for; by_factors.
by move: C64; cbn [case_1_2_NARROW_SEARCHES paper size]; rewrite INR_1 /rate_for /level_for;
  by_logs.
Qed.

Hypothesis second : ~~ first_subcase n g.

Section Catching.
Variables (b : R) (pool wanted : seq nat).
Hypotheses (b0 : 0 < b) (b_small : b <= 1 / 40) (ample : 8 / 5 <= C * b).
Hypothesis goal1 : 1 <= b * sixth_root n.
Hypotheses (once : uniq pool) (inside : {subset pool <= variables n}) (size_pool : size pool = p).
Hypotheses (once' : uniq wanted) (all_usable : all (usable pool) wanted).
Hypothesis size_wanted : size wanted = ceil (b * sixth_root n).
Local Notation overlap := (INR (size wanted) * (INR m / INR p)).

Let at_least_goal : b * sixth_root n <= INR (size wanted).
Proof. by rewrite size_wanted; apply: ceil_ge. Qed.

Let wanted0 : 0 < INR (size wanted).
Proof. by move: at_least_goal goal1; clear; lra. Qed.

Lemma one_set_catches : overlap / (4 * (L ^ 2 / 5))
  <= chance f (draw pool) (fun kept => has (catches kept) wanted).
Proof.
have range : (0 < m <= size pool)%N by rewrite size_pool start_size_gt0 (m_le_p setting).
have sub : {subset wanted <= pool} by move=> j /(allP all_usable) /andP [].
have top0 : 0 < L ^ 2 / 5 by by_factors.
have rare : chance f (draw pool)
  (fun kept => at_least (INR (count (catches kept) wanted)) (L ^ 2 / 5))
    <= INR m / INR p / 4.
  apply: Rle_trans (draw_rarely_many f eps switches g C n2
    (xi_proper s0) once inside range once' sub _) _.
    move: b_small (ceil_le_twice goal1) (second_subcase_scale n2 second)
      (proj1 (pool_size_bounds n g switches)).
    by rewrite -size_wanted size_pool /scale /sixth_root; by_logs.
  apply: Rle_trans (@exp_neg_pow _ (INR n) 2 (INR_ge1 (ltnW n2)) _) _; first by move: L75;
    rewrite INR_2; by_logs.
  move: (INR_ge1 (start_size_gt0 n g)) (INR_leq (proj2 (andP (p_range setting))))
    (log_le_cbrt L75) L75.
  by_logs.
have likely j : j \in wanted -> INR m / INR p * (1 / 2) <= chance f (draw pool) (catches^~ j).
  by case/(allP all_usable)/and3P=> there _ /at_leastP; rewrite -size_pool; apply: draw_catches.
have none kept : ~~ has (catches kept) wanted -> INR (count (catches kept) wanted) <= 0.
  by rewrite has_count -leqNgt => /INR_leq.
have := count_markov (conj (Rle_refl 0) (Rlt_le _ _ top0)) likely none => bound.
apply: div_le; first by_factors.
by move: bound (Rmult_le_compat_l _ _ _ (pos_INR (size wanted)) rare); clear; lra.
Qed.

Lemma some_set_catches :
  1 - 1 / INR n <= chance f (trials (iota 0 sets) (fun=> draw pool))
                     (has (fun kept => has (catches kept) wanted)).
Proof.
rewrite chance_trials_has size_iota; apply/Rplus_le_compat_l/Ropp_le_contravar.
apply: Rle_trans (pow_le_exp _ (proj2 (chance_bounds _ _ _))) _; rewrite -Ropp_mult_distr_l.
apply: exp_neg_log2 (INR_ge1 (ltnW n2)) _.
apply: Rle_trans (Rmult_le_compat _ _ _ _ _ _ one_set_catches (ceil_ge _));
  cbn [case_1_2_SETS paper];
  try by_factors.
by move: at_least_goal (p_le_twice setting) ample; rewrite /sixth_root; by_logs.
Qed.
End Catching.

Lemma lemma_6_17_any_constant b pool (J : seq nat) :
  0 < b <= 1 / 40 -> 8 / 5 <= C * b -> 1 <= b * sixth_root n ->
  uniq pool -> {subset pool <= variables n} -> size pool = p ->
  uniq J -> all (usable pool) J -> b * sixth_root n <= INR (size J) ->
  1 - 1 / INR n <= chance f (trials (iota 0 sets) (fun=> draw pool))
                     (has (fun kept => has (catches kept) J)).
Proof.
case=> b0 small ample goal1 once inside size_pool once' /allP good /ceil_leq /size_takel part.
apply: Rle_trans
  (some_set_catches b0 small ample goal1 once inside size_pool (take_uniq _ once') _ part) _.
  by apply/allP => j /mem_take /good.
by apply: chance_le; apply: sub_has => kept /hasP [j /mem_take ? ?]; apply/hasP; exists j.
Qed.

Lemma lemma_6_17_proof pool (J : seq nat) :
  uniq pool -> {subset pool <= variables n} -> size pool = p ->
  uniq J -> all (usable pool) J -> size J = ceil (sixth_root n / 40) ->
  1 - 1 / INR n <= chance f (trials (iota 0 sets) (fun=> draw pool))
                     (has (fun kept => has (catches kept) J)).
Proof.
move=> once inside size_pool once' good size_J.
apply: (@lemma_6_17_any_constant (1 / 40)) once inside size_pool once' good _; rewrite ?size_J;
  by move: C64 goal_ge1 (ceil_ge (sixth_root n / 40)); clear; lra.
Qed.

Lemma narrow_lines_win pool found : uniq pool -> {subset pool <= variables n} -> size pool = p ->
  sixth_root n / 40 <= INR (count (has_edge f ANTI_MONOTONE found) (filter (usable pool) chosen)) ->
  49 / 50 * (49 / 50) <= chance f
    (narrow_loop n pool m (xi_of g) sets narrow (paper C) (signed f ANTI_MONOTONE found)) rejects.
Proof.
rewrite -size_filter => once inside size_pool /ceil_leq /size_takel;
  set wanted := take _ _ => size_wanted.
have member j : j \in wanted -> has_edge f ANTI_MONOTONE found j /\ usable pool j.
  by move/mem_take; rewrite !mem_filter => /and3P [].
have small : (m <= size pool)%N by rewrite size_pool (m_le_p setting).
apply: Rle_trans (narrow_loop_wins (wanted := wanted) (sure := 49 / 50)
  (good := fun kept => has (catches kept) wanted) _ _ _
    (draw_runs f C n2 s0 0%N once inside small) _).
- apply: Rmult_le_compat_l; first by clear; lra.
  apply: Rle_trans (nearly_sure setting) (lemma_6_17_proof once inside size_pool _ _ size_wanted).
    exact/take_uniq/filter_uniq/filter_uniq/(chosen_uniq setting).
  by apply/allP => j /member [].
- by apply/allP => j /member [].
- by clear; lra.
move=> kept _ [sub _] /hasP [j there /(lemma_6_18_proof sub) likely].
apply: Rle_trans (nearly_sure setting) (Rle_trans _ _ _ likely _).
by apply: chance_le => more rises; apply/hasP; exists j.
Qed.

Lemma pass_7_wins : 1 / 6 <= chance f (pass_7 n p m (xi_of g) wide sets narrow (paper C)) rejects.
Proof.
have /andP [p0] := p_range setting; rewrite -[X in (_ <= X)%N](size_variables n) => small.
apply: Rle_trans (chance_stages (y := 49 / 50 * (49 / 50 * (49 / 50)))
  (always_subset n f 0%N (variables_uniq n) small) (lemma_6_14_proof C setting second) _ _);
  try (clear; lra).
move=> pool _ [inside once size_pool _] /at_leastP /(lemma_6_16_proof once inside) many.
rewrite -size_pool in p0.
apply: (chance_stages (searches_run f C n2 wide 0%N (are_variables_sub once inside) p0)
  (Rle_trans _ _ _ (nearly_sure setting) many)) => [|found _ _ /at_leastP]; first by clear; lra.
by rewrite chance_bind mean_by_variable chance_check; apply: narrow_lines_win.
Qed.

Lemma figure_7_wins : 2 / 3 <= chance f (case_1_2 n eps g (paper C) switches) isSome.
Proof.
rewrite (figure_7_lines_proof _ n2 share (setting_valid setting) (setting_m setting)).
rewrite (minn_idPl (m_le_p setting second)).
apply: repeated_wins C64 (pass_7_costs f C n2 s0 _ _ _ _ _) pass_7_wins.
  by rewrite start_size_gt0 (m_le_p setting).
by case/andP: (p_range setting).
Qed.
End Figure7.
