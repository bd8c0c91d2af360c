(** One point of Figure 10: how often it ends the figure, and how rarely it does so by "fail". *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Always Library.Sums Library.Averages Library.Mean.
From Unateness Require Import Library.Chance Library.Cube Library.Flips Library.Numbers.
From Unateness Require Import Library.Bounds Library.Growth Generated.Counts.
From Unateness Require Import Generated.FindRevealing.
From Unateness Require Import Definitions.Edges Definitions.Revealing.
From Unateness Require Import Definitions.FindingEdges HighInfluence.FirstOf HighInfluence.Rounds.
From Unateness Require Import HighInfluence.RoundCosts HighInfluence.ChangeChance.
From Unateness Require Import HighInfluence.CheckRevealing HighInfluence.GetRevealingEdges.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

(** The points of Corollary 7.8. *)
Definition useful f given d := often_revealing f given (100 * d) (1 / 20) (1 / 4000) (1 / 20).

Lemma polylog_small n k : 600 <= log2 (INR n) -> (k <= 6)%N -> 2 ^ 21 * log2 (INR n) ^ k <= INR n.
Proof.
move=> large k6; have n2 := large_gt1 large; have := pow_leq (log2_ge1 n2) k6.
have := @polylog_le_root (INR n) (2 ^ 21) 6 600 large.
rewrite (INR_IZR_INZ 600) [Z.of_nat _]/= (_ : 600 / 600 = 1) ?Rpower_1; [|exact/INR_pos/ltnW|lra].
by have := @pow2_leq 100 600 isT; move: (2 ^ 600) => big ? /(_ _ isT); lra.
Qed.

Section OnePoint.
Variables (n : nat) (f : oracle) (given : seq nat) (m : nat) (alpha C : R).
Notation L := (log2 (INR n)).
Hypotheses (large : 600 <= L) (input : search_input n given m alpha).
Let n2 := large_gt1 large.
Let n_large : 2 ^ 21 <= INR n. Proof. by have := polylog_small large (leq0n 6); lra. Qed.
Notation check x parts := (check_revealing n x parts (1 / 4000) (1 / 20) (paper C)).

Lemma partition_stops d x : (0 < d)%N -> useful f given d x ->
  goes_on f (try_partition n given C d x) <= 1 - 1 / 40.
Proof.
move=> d0 /at_leastP; rewrite /revealing_chance chance_mean => often; rewrite /goes_on chance_bind.
pose revealing parts := ind (is_revealing f x parts (1 / 4000) (1 / 20)).
apply: Rle_trans (mean_le_always (h := fun parts => 1 + - (1 / 2) * revealing parts)
  (always_parts f input 0 d0) _) _; last by rewrite mean_affine /revealing; lra.
move=> parts _ [valid _ _ _]; rewrite /revealing; case yes: is_revealing; rewrite [ind _]/=;
  last first.
  by apply: Rle_trans (proj2 (chance_bounds _ _ _)) _; lra.
have -> : chance f (try_parts n C d x parts) (fun answer => ~~ answer)
    = 1 - chance f (check x parts) id.
  rewrite -chance_not chance_bind chance_mean; apply: mean_ext => -[] //.
  by rewrite chance_bind mean_const.
apply: Rle_trans (lemma_7_3_accepts_proof C valid _ _ _ yes) _; try lra.
by apply: Rle_trans (@exp_neg_pow2 _ 1 _) _; rewrite ?INR_1; clear -large; nra.
Qed.

Lemma point_stops d : (0 < d)%N ->
  9 / 10 * share (cube n) (useful f given d) <= 1 - goes_on f (try_point n given C d).
Proof.
move=> d0; suff: goes_on f (try_point n given C d)
  <= 1 + - (9 / 10) * share (cube n) (useful f given d).
  by lra.
rewrite /goes_on chance_bind mean_point -average_affine ?size_cube ?expn_gt0 //.
apply: average_mono => x; case yes: useful; rewrite [ind _]/=; last first.
  by apply: Rle_trans (proj2 (chance_bounds _ _ _)) _; lra.
rewrite -/(goes_on _ _) goes_on_repeated size_iota.
apply: Rle_trans (pow_incr _ _ _ (conj (proj1 (goes_on_bounds _ _)) (partition_stops d0 yes))) _.
apply: Rle_trans (miss_le _ _) _; first lra.
have : 360 <= INR (partitions n) by apply: Rle_trans (ceil_ge _); apply: le_div; clear -large; nra.
by move=> many; apply: div_le; lra.
Qed.

(** With 100 parts one that reveals is enough, and the part of [i] reveals at an end of each
    bichromatic edge along [i]. *)
Lemma ends_useful i : i \in given -> influence n f i <= 2 * share (cube n) (useful f given 1).
Proof.
move=> there; set u := share _ (useful _ _ _); suff: influence n f i <= u + u by lra.
rewrite {2}/u /share -(average_flip n [:: i]); apply: Rle_trans (share_or _ _ _).
apply: share_le => x _ edge; set y := flip x _.
suff: 1 <= revealing_chance f x given 100 (1 / 4000) (1 / 20)
         + revealing_chance f y given 100 (1 / 4000) (1 / 20).
  by rewrite /useful /often_revealing muln1; do 2!case: at_leastP => // ?; lra.
apply: Rle_trans (chance_or _ _ _ _);
  rewrite chance_mean -{1}(mean_const f (coin_partition given 100) 1).
apply: (mean_le_always (always_parts f input 0 (ltn0Sn 0))) => parts _ [valid r same _].
move: there; rewrite -(perm_mem same) => /flattenP [part chosen inside].
have one z : 1 / 20 <= change_chance f z part -> is_revealing f z parts (1 / 4000) (1 / 20).
  move=> /at_leastP high; apply/at_leastP; rewrite size_reveal r (INR_IZR_INZ 100) [Z.of_nat _]/=.
  by apply: Rle_trans (INR_ge1 _); [lra|rewrite -has_count; apply/hasP; exists part].
have := change_chance_ends (part_uniq valid chosen) inside edge; rewrite -/y => total.
case: (Rle_lt_dec (1 / 20) (change_chance f x part)) => [/one -> /=|?]; first lra.
by rewrite (one y) ?orbT /=; lra.
Qed.

(** The figure is to fail with probability at most 1/W, where W = n^k. *)
Variable k : nat.
Hypothesis power : INR k <= L / 300.
Notation W := (INR n ^ k).
Let W1 : 1 <= W. Proof. by apply: pow_R1_Rle; lra. Qed.
Let scale_gt0 j : 0 < INR n ^ j * W. Proof. by apply: Rmult_lt_0_compat; [apply: pow_lt|]; lra. Qed.

Lemma tiny : exp (- (L ^ 2 / 38)) <= 1 / (INR n ^ 9 * W * W).
Proof.
rewrite -!pow_add; apply: exp_neg_pow; first lra.
by rewrite !plus_INR !S_INR INR_0; clear -large power; nra.
Qed.

Lemma wrongly_accepted x parts : are_parts n parts ->
  ~~ is_revealing f x parts (1 / 4000 / 2) (1 / 20 / 2) ->
  chance f (check x parts) id <= sum parts (change_chance f x) / (INR n ^ 4 * W).
Proof.
move=> valid no; set p := sum _ _; have scale := scale_gt0 4.
have p0 : 0 <= p by apply: sum_ge0 => part; apply: (proj1 (change_chance_bounds _ _ _)).
apply: le_div => //; case: (Rle_lt_dec (p * (INR n ^ 5 * W)) 1) => [small|big].
- have L1 := log2_ge1 n2; have := @tries_le L (1 / 20) 20 L1;
    have := @tries_le L (1 / 4000) 4000 L1.
  have := @check_revealing_quiet n f x parts (1 / 4000) (1 / 20) C valid.
  move: (ceil _) (ceil _) => N I; rewrite -/p => quiet fewI fewN.
  have : INR (I * (N * N)) <= INR n.
    apply: Rle_trans (product_le (fewI _ _) (product_le (fewN _ _) (fewN _ _))) _; try lra.
    by have := polylog_small large (leqnn 6); have := pow_R1_Rle _ 6 L1; lra.
  move/(Rmult_le_compat_r _ _ _ (pow2_ge_0 p)); rewrite !INR_mul => few.
  apply: (@Rle_trans _ (INR n * p ^ 2 * (INR n ^ 4 * W))); first by apply: Rmult_le_compat_r; lra.
  by have := Rmult_le_compat_l _ _ _ p0 small; lra.
- have : chance f (check x parts) id <= 1 / (INR n ^ 9 * W * W).
    apply: Rle_trans (lemma_7_3_rejects_proof (k := 1) C n2 valid _ _ large _ _ no) tiny;
      rewrite ?INR_1; try lra.
    by apply: div_le_div; lra.
  move/(Rmult_le_compat_r _ _ _ (Rlt_le _ _ scale)) /Rle_trans; apply.
  rewrite (_ : _ * _ = 1 / (INR n ^ 5 * W)); last by field; lra.
  by apply: div_le => //; lra.
Qed.

Lemma poor_harvest d x parts : size x = n -> are_parts n parts -> size parts = (100 * d)%N ->
  is_revealing f x parts (1 / 4000 / 2) (1 / 20 / 2) ->
  chance f (harvest n C d x parts) (fun result => ~~ result)
    <= sum parts (change_chance f x) / (INR n ^ 4 * W).
Proof.
move=> xn valid r /at_leastP; rewrite size_reveal => many.
have /(lemma_7_2_proof f C xn valid) rare : 0 < 1 / 20 / 2 <= 1 by lra.
apply: (Rle_trans _ _ _ _ (Rle_trans _ _ _ rare _)); last first.
  have : has (reveals f x (1 / 20 / 2)) parts.
    by rewrite has_count; apply: ltn_INR; case/andP: valid => /INR_pos ? _; rewrite INR_0; lra.
  case/hasP=> part /(sum_ge_term (g := change_chance f x)) term /at_leastP high.
  have /(Rle_trans _ _ _ high) total := term (fun s => proj1 (change_chance_bounds f x s)).
  apply: (@Rle_trans _ (INR n * (1 / (INR n ^ 9 * W * W)))).
    by apply: Rmult_le_compat_l; [|apply: Rle_trans (exp_le _) tiny; have := pow2_ge_0 L]; lra.
  apply: le_div => //; apply: Rle_trans total.
  rewrite (_ : _ * _ = 1 / (INR n ^ 4 * W)); last by field; lra.
  apply: div_le => //; have := @pow_leq (INR n) 1 (4 + k) _ isT; rewrite pow_add; lra.
rewrite chance_bind [X in _ <= X]chance_mean; apply: mean_le => found; apply: ind_le.
case: at_leastP => // few _; apply: contra_notT few => /hasPn met; rewrite -r.
apply: Rle_trans (INR_leq (parts_met (revealed_variables found) (parts_uniq valid))).
apply: Rle_trans (Rle_trans _ _ _ many (INR_leq _)); first lra.
rewrite -!size_filter; apply: size_subseq; rewrite subseq_filter filter_subseq andbT.
by apply/allP => part /met /negPn.
Qed.

Lemma parts_mislead d x parts : size x = n -> are_parts n parts -> size parts = (100 * d)%N ->
  gives_up f (try_parts n C d x parts) <= sum parts (change_chance f x) / (INR n ^ 4 * W).
Proof.
move=> xn valid r; have -> : gives_up f (try_parts n C d x parts)
    = chance f (check x parts) id * chance f (harvest n C d x parts) (fun result => ~~ result).
  rewrite /gives_up chance_bind (chance_mean _ _ id) -mean_scale_r; apply: mean_ext => -[];
    last first.
    by rewrite Rmult_0_l.
  by rewrite Rmult_1_l chance_bind chance_mean; apply: mean_ext => -[].
have := chance_bounds f (check x parts) id.
have := chance_bounds f (harvest n C d x parts) (fun result => ~~ result).
case: (boolP (is_revealing f x parts (1 / 4000 / 2) (1 / 20 / 2))).
  by move/(poor_harvest xn valid r); clear; nra.
by move/(wrongly_accepted valid); clear; nra.
Qed.

Lemma point_misleads d beta : (0 < d)%N -> (forall i, i \in given -> influence n f i <= beta) ->
  0 <= beta -> gives_up f (try_point n given C d) <= beta / (INR n ^ 2 * W).
Proof.
move=> d0 top beta0; have /Rinv_0_lt_compat scale := scale_gt0 3.
have each x : size x = n ->
    gives_up f (first_of (iota 0 (partitions n)) (fun=> try_partition n given C d x))
    <= / (INR n ^ 3 * W) * mean f (coin_partition given (100 * d))
      (fun parts => sum parts (change_chance f x)).
  move=> xn; apply: Rle_trans (gives_up_repeated _ _ _) _; rewrite size_iota.
  apply: Rle_trans (Rmult_le_compat_r _ _ (INR n) (proj1 (gives_up_bounds _ _)) _) _.
    by have := partitions_le n2; have := polylog_small large (k := 2) isT; have := pow2_ge_0 L; lra.
  rewrite /gives_up chance_bind -!mean_scale.
  apply: (mean_le_always (always_parts f input 0 d0)) => parts _ [valid r _ _].
  apply: Rle_trans (Rmult_le_compat_l _ _ _ (pos_INR n) (parts_mislead xn valid r)) _.
  by apply: Req_le; field; lra.
rewrite /gives_up chance_bind.
apply: Rle_trans (mean_le_always (always_point n f n 0) (fun x _ ok => each x (proj1 ok))) _.
rewrite mean_scale mean_exchange (_ : beta / _ = / (INR n ^ 3 * W) * (INR n * beta));
  last by field; lra.
apply: Rmult_le_compat_l; first lra.
rewrite -[_ * beta](mean_const f (coin_partition given (100 * d))).
apply: (mean_le_always (always_parts f input 0 d0)) => parts _ [valid _ same _].
rewrite mean_point average_sum.
apply: Rle_trans (sum_le (fun part there => average_change_chance f n (part_uniq valid there))) _.
rewrite -sum_flatten (sum_perm _ same); apply: Rle_trans (sum_le_const top) _.
apply: Rmult_le_compat_r => //; apply: INR_leq; case: input => once sub _ _.
by rewrite -[n]size_variables uniq_leq_size.
Qed.
End OnePoint.
