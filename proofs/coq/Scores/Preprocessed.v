(** Claim 4.7. Lemma 3.1 leaves few points that are not persistent, and each is on few edges. *)
From Coq Require Import Lra Psatz.
From Unateness Require Import Prelude Generated.Types Generated.Counts Generated.Preprocess.
From Unateness.Library Require Import Always Sums Averages Mean Chance Cube Flips Numbers Bounds.
From Unateness.Library Require Import Orderings.
From Unateness.Definitions Require Import Edges Graphs Persistence Distributions StrongEdges.
From Unateness.Scores Require Import Points Distance Counting.
From Unateness Require Import Preprocessing.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma share_not_all (T : Type) (U : eqType) (s : seq T) (t : seq U) (P : T -> U -> bool) k c :
  INR (size t) <= k -> 0 <= c -> (forall u, u \in t -> share s (fun a => ~~ P a u) <= c) ->
  share s (fun a => ~~ all (P a) t) <= k * c.
Proof.
move=> few c0 /sum_le_const each; apply: Rle_trans (Rmult_le_compat_r _ _ _ c0 few).
apply: Rle_trans (Rle_trans _ _ _ (share_has s t (fun a u => ~~ P a u)) each).
by apply: average_mono => a; rewrite -has_predC; apply: Rle_refl.
Qed.

Lemma mem_set_sizes n m : (0 < n)%N -> m \in set_sizes n ->
  exists2 j, m = (2 ^ j)%N & INR j <= 2 / 3 * log2 (INR n).
Proof.
move=> n0; rewrite mem_filter => /andP [/at_leastP + /mapP [j _ Em]]; rewrite Em INR_exp2.
move/(log2_le (pow2_gt0 j)); rewrite log2_pow2 cbrt_sqr log2_Rpower.
by exists j.
Qed.

Lemma few_set_sizes n : (0 < n)%N -> 3 <= log2 (INR n) -> INR (size (set_sizes n)) <= log2 (INR n).
Proof.
move=> n0 large; have [|_] := @floor_bounds (log2 (INR n)); first lra.
apply/Rle_trans/INR_leq; rewrite -[floor _](size_iota 0) -(size_map (expn 2) (iota _ _)).
apply: uniq_leq_size => [|m /(mem_set_sizes n0) [j -> small]].
  by rewrite filter_uniq // map_inj_uniq ?iota_uniq //; apply: expnI.
by rewrite map_f // mem_iota /=; apply: leq_floor; rewrite S_INR; lra.
Qed.

Lemma twice_log_le n : (0 < n)%N -> 4 <= log2 (INR n) -> 2 * log2 (INR n) <= INR n.
Proof.
move=> /INR_pos n0 large; have [|above below] := @floor_bounds (log2 (INR n)); first lra.
have: (4 <= floor (log2 (INR n)))%N by apply: leq_floor; rewrite /INR /= -/(INR n); lra.
move: (floor _) above (pow2_le n0 below) => k above power k4.
suff /INR_leq : (2 * k.+1 <= 2 ^ k)%N by rewrite INR_mul INR_2 S_INR INR_exp2; lra.
by rewrite -(subnK k4) expnD; have := @ltn_expl 2 (k - 4) isT; clear; lia.
Qed.

Lemma rarely_unsettled n f xi m : (1 < n)%N -> 4 <= log2 (INR n) -> 0 < xi < 1 ->
  (0 < m <= n)%N ->
  chance f (distribution_h n xi m (paper 1)) (fun kept => at_least (unsettled n f kept) xi)
    <= 1 / (2 * log2 (INR n)).
Proof.
move=> n2 large proper /andP [m0 mn]; have n1 := INR_ge1 (ltnW n2).
have last : n.+1 \in variables n.+1 by rewrite mem_variables /=.
have fits : (m.-1 <= size (rem n.+1 (variables n.+1)))%N.
  by rewrite size_rem // size_variables; clear -mn; lia.
rewrite chance_bind mean_bind.
rewrite -[X in _ <= X](mean_const f (coin_subset (rem n.+1 (variables n.+1)) m.-1)).
apply: (mean_le_always (always_subset n f 0 (rem_uniq _ (variables_uniq _)) fits)).
move=> others _ [inside once sized _]; rewrite [mean _ _ _]/= chance_bind.
rewrite -[X in _ <= X](mean_const f (coin_ordering (n.+1 :: others))).
apply: (mean_le_always (always_ordering n f _ 0)) => order _ [same _].
have valid : are_variables n order.
  rewrite /are_variables /in_range (perm_all _ same) (perm_uniq same) /= once ltnSn andbT /=.
  apply/andP; split; first by apply/allP => i /inside/mem_rem; rewrite mem_variables.
  by apply/negP => /inside; rewrite mem_rem_uniqF ?variables_uniq.
apply: Rle_trans (@lemma_3_1_explicit n f order xi 1 n2 proper valid) _.
rewrite (perm_size same) [size _]/= sized prednK //.
have tiny : exp (- log2 (INR n) ^ 2 / 2) <= 1 / INR n ^ 2.
  by rewrite Ropp_div; apply: exp_neg_pow => //; rewrite INR_2; clear -large; nra.
apply: Rle_trans (Rmult_le_compat _ _ _ _ (pos_INR _) (Rlt_le _ _ (exp_pos _)) (INR_leq mn) tiny) _.
rewrite (_ : _ * _ = 1 / INR n); last by field; lra.
by apply: div_le_div; have := twice_log_le (ltnW n2) large; lra.
Qed.

Section Claim.
Variables (n : nat) (f : oracle) (way : nat -> direction) (b : bool) (d : nat) (X Y : pred point).
Let edges := graph_edges n (sloped f way) X Y.
Let L := log2 (INR n).
Hypothesis good : good_graph n f (sloped f way) b d X Y.

(** One law, whose sets seldom leave a [xi] share of the points unsettled. *)
Lemma few_fail_law law xi : 0 < L -> 0 <= xi ->
  chance f law (fun kept => at_least (unsettled n f kept) xi) <= 1 / (2 * L) ->
  density n X * share edges (fun e => ~~ likely_persistent n f law (edge_point e) (edge_variable e))
    <= 4 * L * xi.
Proof.
move=> L0 xi0 rare; pose bad kept := at_least (unsettled n f kept) xi.
pose lost kept x := ind (~~ bad kept) * ind (~~ persistent n f kept x).
have lost0 kept x : 0 <= lost kept x by apply: Rmult_le_pos; apply: (ind_bounds _).1.
pose w x := mean f law (lost^~ x); have w0 x : 0 <= w x by apply: mean_ge_const.
have small : average (cube n) w <= xi.
  rewrite -mean_average; apply: mean_le_const => kept; rewrite average_scale /bad.
  by case: at_leastP => /=; rewrite /unsettled /share; lra.
have := average_ends good w0; set A := average (graph_edges _ _ _ _) _; set P := share _ _.
suff /(Rmult_le_compat_l (2 * L * density n X)) : 1 / (2 * L) * P <= A.
  rewrite (_ : _ * (_ * P) = density n X * P); last by field; lra.
  by move: (density_bounds n X) small L0; clear; move: (density _ _) (average _ w) => *; nra.
apply: share_markov => [e|[x i] /at_leastP /=]; first exact: Rplus_le_le_0_compat.
rewrite -/L (_ : 1 / L = 2 * (1 / (2 * L))); last by field; lra.
suff: 1 <= chance f law (fun kept => persistent_edge n f kept x i) + chance f law bad
    + (w x + w (across i x)) by rewrite /bad; lra.
rewrite !chance_mean -!mean_add; apply: mean_ge_const => kept.
rewrite /lost /persistent_edge /across.
by case: (bad kept) (persistent n f kept x) (persistent n f kept (flip _ _)) => -[] [] /=; lra.
Qed.

Lemma claim_4_7_proof eps level : (1 < n)%N -> 4 <= L -> 0 < eps <= 1 ->
  1 / 2 ^ level < density n X / INR (capital_lambda n eps) ^ 4 ->
  share edges (fun e => ~~ survives_preprocessed n f eps level (edge_point e) (edge_variable e))
    <= 1 / INR (capital_lambda n eps).
Proof.
move=> n2 large range; have := lambda_ge_log n2 range; rewrite -/L.
set Lam := INR (capital_lambda _ _) => LamL chosen.
have Lam4 : 0 < Lam ^ 4 by apply: pow_lt; lra.
have sigma0 := density_gt0 Lam4 chosen.
pose ks := [seq k <- levels n eps | (level <= k)%N].
have each m k : m \in set_sizes n -> k \in ks -> share edges (fun e =>
    ~~ likely_persistent n f (distribution_h n (1 / 2 ^ k) m (paper 1))
      (edge_point e) (edge_variable e)) <= 4 * L / Lam ^ 4.
  case/(mem_set_sizes (ltnW n2))=> j -> small; rewrite mem_filter mem_iota => /and3P [deep k0 _].
  have xi0 : 0 < 1 / 2 ^ k by apply: div_gt0 (pow2_gt0 _); lra.
  have xi1 : 1 / 2 ^ k <= 1 / 2 ^ 1 by apply: div_le_div; have := pow2_leq k0; lra.
  have: 1 / 2 ^ k <= 1 / 2 ^ level.
    by apply: div_le_div; have := pow2_leq deep; have := pow2_gt0 level; lra.
  move=> xi_small; apply: (Rmult_le_reg_l _ _ _ sigma0).
  apply: Rle_trans (few_fail_law _ (Rlt_le _ _ xi0) (rarely_unsettled _ n2 large _ _)) _; try lra.
    rewrite expn_gt0; apply: leq_INR; rewrite INR_exp2; apply: pow2_le (INR_pos (ltnW n2)) _.
    by rewrite -/L in small *; lra.
  have: 4 * L * (1 / 2 ^ k) <= 4 * L * (density n X / Lam ^ 4) by apply: Rmult_le_compat_l; lra.
  by rewrite /Rdiv; lra.
have few_ks : INR (size ks) <= Lam.
  by apply: INR_leq; rewrite size_filter -[Z in (_ <= Z)%N](size_iota 1) count_size.
have p0 : 0 <= 4 * L / Lam ^ 4 by apply: div_ge0; lra.
apply: (@Rle_trans _ (L * (Lam * (4 * L / Lam ^ 4)))); last first.
  rewrite (_ : L * _ = 4 * L ^ 2 / Lam ^ 3); last by field; lra.
  apply: div_le; first by apply: pow_lt; lra.
  by rewrite (_ : _ * Lam ^ 3 = Lam ^ 2); [clear -large LamL; nra|field; lra].
apply: share_not_all => [||m sized]; first by apply: few_set_sizes (ltnW n2) _; rewrite -/L; lra.
  by apply: Rmult_le_pos; lra.
by apply: share_not_all => // k; apply: each.
Qed.
End Claim.
