(** Lemmas 8.3 and 8.4: the set S of line 2 suits many variables of I*. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Sums Library.Averages Library.Mean Library.Chance.
From Unateness Require Import Library.Subsets Library.Sampling Library.Nesting Library.Flips.
From Unateness Require Import Library.Numbers Library.Bounds Library.Monomials Generated.Counts.
From Unateness Require Import Definitions.StrongEdges Definitions.Cases Definitions.Informative.
From Unateness Require Import Library.Hitting Preliminaries.ScoreFacts.
From Unateness Require Import Definitions.Case2Setting Case2.Parameters.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Section Pool.
Variables (n : nat) (f : oracle) (eps c : R) (switches : repairs) (g : guess) (hidden : seq nat).
Hypothesis heavy : bucket n f eps switches c g hidden.
Notation l := (log2 (INR n)).
Notation suits := (suits n f eps switches g).
Notation pools := (subsets (variables n) (case_2_pool_size n)).

Lemma level_gt0 d : (0 < level_for g d)%N.
Proof. by case: heavy d => /andP [? _] /andP [? _] _ _ _ _ _ _ []. Qed.

Lemma mean_pool h : (1 < n)%N -> mean f (draw_pool n) h = average pools h.
Proof. by move=> n2; rewrite mean_subset // size_variables pool_fits. Qed.

(** Markov's inequality twice: over the strong edges, and then over the subsets of S. *)
Lemma rarely_uninformative (i : nat) d : (4 <= n)%N -> i \in hidden ->
  share (subsets (rem i (variables n)) (case_2_pool_size n).-1)
    (fun S => ~~ informative_in_case_2_for n f eps switches g S i d) <= 100 / 81 / l.
Proof.
move=> n4 member; have n2 : (1 < n)%N by apply: leq_trans n4.
have := @log2_ge 2 n n4; rewrite INR_2 => l2.
set others := rem i _; pose r := companions n (level_for g d) switches.
have once : uniq others by rewrite rem_uniq ?variables_uniq.
have r_fits : (r <= (case_2_pool_size n).-1)%N.
  by rewrite -ltnS prednK ?pool_size_gt0 // companions_fit ?level_gt0.
have fits : ((case_2_pool_size n).-1 <= size others)%N.
  rewrite size_rem ?size_variables -?subn1 ?leq_sub2r ?pool_fits //.
  exact: (bucket_variables _ _ _ _ _ _ _ heavy).
pose loses T := ~~ keeps_a_tenth n f eps switches g T i d.
have rare : share (subsets others r) loses <= 1 / ((1 - 1 / 10) * l).
  rewrite /share -(mean_subset f) ?(leq_trans r_fits) // -chance_mean.
  apply: Rle_trans (@strong_edges_kept n f eps switches g (coin_subset others r) i d n2 _ _ _);
    [|by move=> x _ /and3P []|lra].
  apply: chance_le => T; apply: contra => /at_leastP kept; apply/at_leastP.
  apply: Rle_trans kept; have := bucket_scores _ _ _ _ _ _ _ heavy i d member.
  have level := pow2_gt0 (level_for g d); move/(Rmult_le_compat_r _ _ _ (Rlt_le _ _ level)).
  by rewrite div_mulK //; lra.
set bad := share _ _; suff : 9 / 10 * bad <= share (subsets others r) loses.
  have E : 1 / ((1 - 1 / 10) * l) = 10 / 9 / l by field; lra.
  by lra.
rewrite [X in _ <= X]/share -(@subset_of_subset _ _ (case_2_pool_size n).-1) ?r_fits //.
rewrite -average_scale.
apply: average_le => S /(subsetsP _ _ once) [_ _ size_S]; rewrite -/(share _ loses).
rewrite /informative_in_case_2_for -/r; case: at_leastP => [_|few]; rewrite [ind _]/=.
  by have := share_ge0 (subsets S r) loses; lra.
by rewrite share_not ?subsets_gt0 ?size_S //; lra.
Qed.

Lemma lemma_8_3_proof (i : nat) : (32 <= n)%N -> i \in hidden ->
  1 / (2 * cbrt (INR n)) <= chance f (draw_pool n) (fun pool => suits pool i).
Proof.
move=> n32 member; have n4 : (4 <= n)%N by apply: leq_trans n32.
have n2 : (1 < n)%N by apply: leq_trans n32.
have := @log2_ge 5 n n32; rewrite [INR 5]INR_IZR_INZ /= => l5.
have inside := bucket_variables _ _ _ _ _ _ _ heavy _ member.
rewrite chance_mean mean_pool // -/(share _ _).
rewrite (share_member_and _ _ (fun S => informative_in_case_2 n f eps switches g S i))
  ?variables_uniq ?size_variables ?pool_size_gt0 ?pool_fits //.
set rests := subsets _ _; set often := share _ _; have half : 1 / 2 <= often.
  have : 100 / 81 / l <= 100 / 81 / 5 by apply: div_le_div; lra.
  pose fails d S := ~~ informative_in_case_2_for n f eps switches g S i d.
  have rare d : share rests (fails d) <= 100 / 81 / l := rarely_uninformative d n4 member.
  move: (rare MONOTONE) (rare ANTI_MONOTONE).
  have := share_or rests (fails MONOTONE) (fails ANTI_MONOTONE).
  set either := share _ (fun S => _ || _); suff : 1 - often = either by lra.
  rewrite -share_not; first by apply: average_ext => S; rewrite negb_and.
  by rewrite subsets_gt0 // size_rem // size_variables -!subn1 leq_sub2r ?pool_fits.
have ? : 0 < often by lra.
by have ? := pool_size_gt0 n2; move: half (pool_size_ge n); by_logs.
Qed.

(** A bound on |J| that holds for every S: by cases on whether E occurs, and if not, why. *)
Lemma suited_le u mu X Y : 0 < u -> mu <= 65 / 64 * u -> Y <= X ->
  Y <= u / 10 + 4 * u * ind (at_least (4 * u) X && at_least Y (u / 10)) + / (2 * u) * (X - mu) ^ 2.
Proof.
move=> u0 near YX; have := pow2_ge_0 (X - mu); have inverse : 0 < / (2 * u).
  by apply: Rinv_0_lt_compat; lra.
case: at_leastP => [few|many]; first by case: at_leastP; rewrite [ind _]/=; nra.
have : X <= (X - mu) ^ 2 / (2 * u) by apply: le_div; nra.
by rewrite [ind _]/=; lra.
Qed.

Lemma lemma_8_4_proof chosen : (512 <= n)%N -> large_bucket n g ->
  subseq chosen hidden -> (half_hidden g <= size chosen)%N ->
  1 / 12 <= chance f (draw_pool n) (good_pool n f eps switches g chosen).
Proof.
move=> n512 large sub half; have n2 : (1 < n)%N by apply: leq_trans n512.
have root8 : 8 <= cbrt (INR n).
  by have := @INR_leq (2 ^ 9) n n512; rewrite INR_exp2; by_logs.
pose u := INR (size chosen) / cbrt (INR n); have many : cbrt (INR n) <= u.
  apply: Rle_trans (many_expected n2 large (level_gt0 ANTI_MONOTONE)) _.
  by apply: div_le_div; have := INR_leq half; have := half_hidden_gt0 g; lra.
have inside : {subset chosen <= variables n}.
  by move=> i /(mem_subseq sub) /(bucket_variables _ _ _ _ _ _ _ heavy).
have fits : (case_2_pool_size n <= size (variables n))%N by rewrite size_variables pool_fits.
pose X (pool : seq nat) := INR (count (fun i => i \in pool) chosen).
pose Y pool := INR (count (suits pool) chosen); pose mu := mean f (draw_pool n) X.
have muE := overlap_mean (variables_uniq n) inside fits; rewrite -mean_pool // -/mu in muE.
have near : mu <= 65 / 64 * u.
  have : INR (case_2_pool_size n) <= 65 / 64 * cbrt (INR n) ^ 2.
    by have := ceil_bounds (pow2_ge_0 (cbrt (INR n))); rewrite -/(case_2_pool_size n);
      clear -root8; nra.
  have -> : 65 / 64 * u = INR (size chosen) * (65 / 64 * cbrt (INR n) ^ 2 / INR n).
    by rewrite -{2}(cbrt_cube (INR_n_gt0 n2)) /u; field; lra.
  rewrite muE size_variables => ?; apply: Rmult_le_compat_l; first exact: pos_INR.
  by apply: div_le_div; have := INR_n_gt0 n2; have := pos_INR (case_2_pool_size n); lra.
have spread : mean f (draw_pool n) (fun pool => (X pool - mu) ^ 2) <= mu.
  rewrite (mean_ext _ _ (h := fun pool => X pool ^ 2 + (mu ^ 2 + - 2 * mu * X pool))) => [|pool];
    last ring.
  rewrite mean_add mean_affine -/mu mean_pool //.
  have := overlap_square (variables_uniq n) inside fits
    (subseq_uniq sub (bucket_uniq _ _ _ _ _ _ _ heavy)).
  by rewrite -muE /X; set square := average _ _; lra.
have suited : u / 2 <= mean f (draw_pool n) Y.
  rewrite /Y; under mean_ext => pool do rewrite -sum_count.
  rewrite mean_sum (_ : u / 2 = INR (size chosen) * (1 / (2 * cbrt (INR n)))); last first.
    by rewrite /u; field; lra.
  apply: sum_ge_const => i /(mem_subseq sub) member; rewrite -chance_mean.
  by apply: lemma_8_3_proof member; apply: leq_trans n512.
have u0 : 0 < u by lra.
have YX pool : Y pool <= X pool by apply/INR_leq/sub_count => i /andP [].
have := mean_le f (draw_pool n) (fun pool => suited_le u0 near (YX pool)).
rewrite mean_add mean_affine mean_scale -chance_mean -/(good_pool n f eps switches g chosen).
move: spread suited; set variance := mean _ _ _; set expected := mean _ _ _; set p := chance _ _ _.
move=> spread suited; have : variance / (2 * u) <= 65 / 128 by apply: div_le; lra.
by have : 8 <= u; [lra|clear -suited; nra].
Qed.

Lemma good_pool_exists chosen : (512 <= n)%N -> large_bucket n g ->
  subseq chosen hidden -> (half_hidden g <= size chosen)%N ->
  exists2 pool, is_pool n pool & good_pool n f eps switches g chosen pool.
Proof.
move=> n512 large sub half; have n2 : (1 < n)%N by apply: leq_trans n512.
have := lemma_8_4_proof n512 large sub half; rewrite chance_mean mean_pool // -/(share _ _).
case: (boolP (has (good_pool n f eps switches g chosen) pools)) => [|/hasPn none]; last first.
  by rewrite share_never //; lra.
case/hasP=> pool /(subsetsP _ _ (variables_uniq n)) [/increasing_uniq ? ? ?] good _.
by exists pool.
Qed.
End Pool.
