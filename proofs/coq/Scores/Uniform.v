(** Claim 4.8, repaired. Flipping t uniform variables crosses t uniform edges, so it seldom changes
    the value of a function of low influence, at a uniform point or at the ends of a good graph. *)
From Coq Require Import Lra Psatz.
From Unateness Require Import Prelude Generated.Types.
From Unateness.Library Require Import Sums Averages Mean Chance Cube Flips Numbers Bounds.
From Unateness.Library Require Import Subsets Sampling Nesting.
From Unateness.Definitions Require Import Edges Graphs Persistence Distributions StrongEdges.
From Unateness.Scores Require Import Points Distance Counting.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma flip_le_influences n (f : oracle) s : uniq s ->
  share (cube n) (fun x => f x != f (flip x s)) <= sum s (influence n f).
Proof.
elim: s => [_|i s IH /andP [new /IH rest]] /=.
  by rewrite share_never => [|x _]; rewrite ?flip_nil ?eqxx //; lra.
apply: Rle_trans (Rplus_le_compat_l _ _ _ rest).
rewrite [Z in _ + Z]/share -(average_flip n [:: i]); apply: Rle_trans (share_or _ _ _).
apply: share_le => x _; rewrite (flip_cons x new) /bichromatic.
by case: (f x) (f (flip x _)) (f (flip _ s)) => -[] [].
Qed.

Lemma average_changes n f t : (t <= n)%N ->
  average (cube n) (fun x => changes f (variables n) x t) <= INR t / INR n * total_influence n f.
Proof.
move=> small; rewrite average_exchange -sum_scale.
under sum_ext_in => i vi.
  rewrite -{1}(size_variables n) -(share_member (variables_uniq n) vi) ?size_variables //.
  rewrite Rmult_comm -average_scale; over.
rewrite -average_sum; apply: average_le => s /(subsetsP _ _ (variables_uniq n)) [+ inside _].
move/increasing_uniq=> once; apply: Rle_trans (flip_le_influences n f once) _.
under [Z in _ <= Z]sum_ext do rewrite Rmult_comm.
rewrite -sum_filter; apply: sum_subset => // [i si|i]; last exact: share_ge0.
by rewrite mem_filter si inside.
Qed.

Lemma share_without given i k (P : pred (seq nat)) : i \in given -> (k <= size given)%N ->
  (forall t u : seq nat, t =i u -> P t = P u) ->
  (1 - INR k / INR (size given)) * share (subsets (rem i given) k) P <= share (subsets given k) P.
Proof.
move=> there; case: k => [_ _|k fits sets]; first by rewrite !subsets_0 INR_0; lra.
rewrite [Z in _ <= Z]/share (average_subsets_split there) // => [|t u /sets -> //].
rewrite -[Z in Z <= _]Rplus_0_l; apply/Rplus_le_compat_r/Rmult_le_pos; last exact: share_ge0.
exact: div_ge0 (pos_INR _) (INR_pos (leq_ltn_trans (leq0n k) fits)).
Qed.

(** A set of at most half the variables avoids [i] at least half the time. *)
Lemma changes_avoiding n f x i t : i \in variables n -> (2 * t <= n)%N ->
  changes f (rem i (variables n)) x t <= 2 * changes f (variables n) x t.
Proof.
move=> vi small; have n0 : 0 < INR n by apply: INR_pos; case: (n) vi.
have: (1 - INR t / INR (size (variables n))) * changes f (rem i (variables n)) x t
    <= changes f (variables n) x t.
  apply: share_without => // [|s u /(flip_eq x) -> //].
  by rewrite size_variables; clear -small; lia.
have: INR t / INR n <= 1 / 2 by apply: div_le; have := INR_leq small; rewrite ?INR_mul ?INR_2; lra.
have: 0 <= changes f (rem i (variables n)) x t by apply: share_ge0.
by rewrite size_variables; move: (_ / INR n); clear => *; nra.
Qed.

Section Uniform.
Variables (n : nat) (f : oracle) (k : nat).
Hypotheses (n2 : (1 < n)%N) (small : (2 * k <= n)%N).
Let L := log2 (INR n).

Definition exposure_at (t : nat) (x : point) : R := ind (t <= k)%N * changes f (variables n) x t.
Definition exposure (x : point) : R := exposure_at (k %/ 2) x + exposure_at (k %/ 2 + 1) x.

Lemma exposure_at_ge0 t x : 0 <= exposure_at t x.
Proof. exact: Rmult_le_pos (ind_bounds _).1 (share_ge0 _ _). Qed.

Lemma average_exposure : average (cube n) exposure <= 2 * (INR k / INR n * total_influence n f).
Proof.
have n0 := INR_pos (ltnW n2).
have I0 : 0 <= total_influence n f by apply: sum_ge0 => i; apply: share_ge0.
suff each t : average (cube n) (exposure_at t) <= INR k / INR n * total_influence n f.
  by rewrite average_add; have := each (k %/ 2)%N; have := each (k %/ 2 + 1)%N; lra.
rewrite average_scale; case: leqP => tk /=; last first.
  by rewrite Rmult_0_l; apply: Rmult_le_pos (div_ge0 (pos_INR k) n0) I0.
rewrite Rmult_1_l; apply: Rle_trans (average_changes _ _) _; first by clear -tk small; lia.
by apply: Rmult_le_compat_r I0 (div_le_div (conj (pos_INR t) (INR_leq tk)) _); lra.
Qed.

Lemma unsettled_le_exposure x i : i \in variables n ->
  chance f (distribution_p n i k) (fun given => ~~ persistent n f given x)
    <= 2 * L ^ 2 * exposure x.
Proof.
move=> vi; set pool := rem i (variables n); have once : uniq pool by apply/rem_uniq/variables_uniq.
have fits : (k <= size pool)%N by rewrite size_rem // size_variables; clear -n2 small; lia.
have each t : average (subsets pool k) (fun given => changes f given x t) <= 2 * exposure_at t x.
  rewrite /exposure_at; case: leqP => tk /=.
    rewrite subset_of_subset ?tk // Rmult_1_l; apply: changes_avoiding vi _.
    by clear -tk small; lia.
  apply: average_le_const (subsets_gt0 fits) _ => s /(subsetsP _ _ once) [_ _ sized].
  rewrite /changes (@size0nil _ (subsets s t)); last by rewrite size_subsets bin_small ?sized.
  by rewrite /share average_nil; lra.
have L0 : 0 < L ^ 2 by apply: pow_lt; have := log2_ge1 n2; rewrite -/L; lra.
rewrite chance_mean mean_subset // -/pool.
apply: (@Rle_trans _ (L ^ 2 * average (subsets pool k)
    (fun given => changes f given x (k %/ 2) + changes f given x (k %/ 2 + 1)))); last first.
  rewrite (Rmult_comm 2) Rmult_assoc average_add /exposure; apply: Rmult_le_compat_l; first lra.
  by have := each (k %/ 2)%N; have := each (k %/ 2 + 1)%N; lra.
rewrite -average_scale; apply: average_le => s /(subsetsP _ _ once) [_ _ sized].
rewrite /persistent sized; set A := changes _ _ _ _; set B := changes _ _ _ _.
have [] : 0 <= A /\ 0 <= B by split; apply: share_ge0.
have: tolerance n * L ^ 2 = 1 by apply: div_mulK.
move: (L ^ 2) (tolerance n) A B L0; clear => c t A B *.
by case: (at_leastP t A); case: (at_leastP t B) => ? ? /=; nra.
Qed.

Lemma few_fail_uniform way b d X Y : good_graph n f (sloped f way) b d X Y ->
  density n X * share (graph_edges n (sloped f way) X Y) (fun e =>
      ~~ likely_persistent n f (distribution_p n (edge_variable e) k)
        (edge_point e) (edge_variable e))
    <= 8 * L ^ 3 * (INR k / INR n * total_influence n f).
Proof.
move=> good; have L1 := log2_ge1 n2; rewrite -/L in L1.
have w0 x : 0 <= exposure x by apply: Rplus_le_le_0_compat; apply: exposure_at_ge0.
have L3 : 0 < L ^ 3 by apply: pow_lt; lra.
have := average_ends good w0; have := average_exposure.
set A := average (graph_edges _ _ _ _) _; set P := share _ _; set W := average _ _.
suff: P <= 2 * L ^ 3 * A.
  move/(Rmult_le_compat_l _ _ _ (density_bounds n X).1).
  by move: (density n X) (L ^ 3) (_ * total_influence n f) P A W L3; clear => *; nra.
rewrite -average_scale; apply: average_le => -[x i] /mem_graph_edges [_ vi _].
rewrite /likely_persistent; cbn [edge_point edge_variable] in *; rewrite -/L.
case: at_leastP => [_|fails]; rewrite [ind _]/=.
  by apply: Rmult_le_pos; have := w0 x; have := w0 (across i x); lra.
have := unsettled_le_exposure x vi; have := unsettled_le_exposure (across i x) vi.
have := chance_and f (distribution_p n i k) (persistent n f ^~ x) (persistent n f ^~ (across i x)).
rewrite !chance_not /persistent_edge -/(across i x) in fails * => both at_y at_x.
have: 1 / L * L <= 2 * L ^ 2 * (exposure x + exposure (across i x)) * L.
  by apply: Rmult_le_compat_r; lra.
by rewrite div_mulK; lra.
Qed.
End Uniform.

Lemma companions_lt n level repairs : (0 < n)%N -> SET_SIZE repairs ->
  INR (companions n level repairs) < sqrt (INR n) * (1 / 2 ^ level).
Proof.
rewrite /companions => n0 ->; rewrite INR_pred ?root_over_gt0 //.
by have := root_over_bounds n level; lra.
Qed.

Lemma claim_4_8_proof n f way b d X Y eps repairs level : good_graph n f (sloped f way) b d X Y ->
  SET_SIZE repairs -> (1 < n)%N -> 0 < eps <= 1 -> total_influence n f <= 6 * sqrt (INR n) ->
  1 / 2 ^ level < density n X / INR (capital_lambda n eps) ^ 4 ->
  share (graph_edges n (sloped f way) X Y)
      (fun e => ~~ survives_uniform n f repairs level (edge_point e) (edge_variable e))
    <= 6 / INR (capital_lambda n eps).
Proof.
move=> good repaired n2 range low; have := lambda_ge_log n2 range; have := log2_ge1 n2.
set Lam := INR (capital_lambda _ _); set L := log2 _ => L1 LamL chosen.
have Lam4 : 2 ^ 4 <= Lam ^ 4 by apply: pow_incr; lra.
have sigma0 : 0 < density n X by apply: density_gt0 chosen; lra.
have n1 := INR_ge1 (ltnW n2); have root1 := sqrt_ge1 n1.
have square := @sqrt_sqrt (INR n) (pos_INR n).
have := companions_lt level (ltnW n2) repaired; set k := companions _ _ _ => below.
pose q := density n X / Lam ^ 4; have {}below : INR k <= sqrt (INR n) * q.
  by apply/Rlt_le/(Rlt_trans _ _ _ below)/Rmult_lt_compat_l => //; lra.
have q0 : 0 < q by apply: div_gt0; lra.
have q_small : q <= 1 / 2 by apply: div_le; have := density_bounds n X; lra.
have small : (2 * k <= n)%N.
  apply: leq_INR; rewrite INR_mul INR_2 -square.
  by move: (sqrt _) (INR k) (q) root1 below q_small; clear => *; nra.
have: INR k / INR n * total_influence n f <= 6 * q.
  apply: Rle_trans (Rmult_le_compat_l _ _ _ (div_ge0 (pos_INR k) _) low) _; first lra.
  rewrite -{1}square (_ : _ * _ = 6 * (INR k / sqrt (INR n))); last by field; lra.
  by apply: Rmult_le_compat_l (div_le _ _); lra.
move=> light; apply: (Rmult_le_reg_l _ _ _ sigma0).
apply: Rle_trans (few_fail_uniform n2 small good) _; rewrite -/L.
apply: (@Rle_trans _ (8 * (Lam / 2) ^ 3 * (6 * q))); last by apply: Req_le; rewrite /q; field; lra.
have: 0 <= L ^ 3 <= (Lam / 2) ^ 3 by split; [apply: pow_le|apply: pow_incr]; lra.
by move: (L ^ 3) (_ ^ 3) (_ * total_influence n f) (q) q0 light; clear => *; nra.
Qed.
