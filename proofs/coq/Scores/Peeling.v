(** Lemma 4.6. Peel off the points of high degree, one power of 2 at a time. Each layer gives two
    d-good graphs. If all of them were small, their points would pay for a cheap repair. *)
From Coq Require Import Lra Psatz Classical.
From Unateness Require Import Prelude Definitions.Edges Definitions.Graphs Preliminaries.EdgeFacts.
From Unateness.Library Require Import Sums Averages Cube Flips Numbers Bounds.
From Unateness.Scores Require Import Points Sorting Talagrand Telescoping.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma density_share n X : density n X = share (cube n) X.
Proof. by rewrite share_count cube_size. Qed.

Lemma degree_mono n (E : graph) (X Y : pred point) x :
  (forall i, E x i -> X (across i x) -> Y (across i x)) -> (degree n E X x <= degree n E Y x)%N.
Proof.
by move=> XY; rewrite /degree !size_filter; apply: sub_count => i /andP [e /XY ->]; rewrite ?e.
Qed.

Lemma degree_le n E X x : (degree n E X x <= n)%N.
Proof. by rewrite /degree size_filter -[X in (_ <= X)%N](size_iota 1) count_size. Qed.

Section Peeling.
Variables (n : nat) (f : oracle) (M : R).
Let E := anti_monotone_graph f.
Hypothesis all_small :
  forall b d X Y, good_graph n f E b d X Y -> density n X * sqrt (INR d) <= M.

Lemma layer_small d (W : pred point) : (0 < d)%N -> (forall x, W x -> degree n E W x <= 2 * d)%N ->
  share (cube n) (fun x => W x && (d <= degree n E W x)%N) * sqrt (INR d) <= 2 * M.
Proof.
move=> d0 bounded; pose X b x := [&& W x, (d <= degree n E W x)%N & f x == b].
have side b : share (cube n) (X b) * sqrt (INR d) <= M.
  rewrite -density_share; apply: (@all_small b _ _ (fun y => W y && (f y == ~~ b))); split=> //.
    move=> x _ /and3P [Wx large /eqP value]; split=> //; apply/andP; split.
      apply: leq_trans large (degree_mono _ _) => i /andP [+ _] ->.
      by rewrite /bichromatic /across value; case: (b) (f _) => -[].
    by apply: leq_trans (bounded _ Wx); apply: degree_mono => i _ /andP [].
  move=> y _ /andP [Wy /eqP value]; split=> //.
  by apply: leq_trans (bounded _ Wy); apply: degree_mono => i _ /andP [].
apply: (@Rle_trans _ ((share (cube n) (X true) + share (cube n) (X false)) * sqrt (INR d))).
  apply: Rmult_le_compat_r (sqrt_pos _) (Rle_trans _ _ _ _ (share_or _ _ _)).
  by apply: share_le => x _ /andP [Wx large]; rewrite /X Wx large; case: (f x).
by have := side true; have := side false; lra.
Qed.

(** [pays x i]: the end [x] pays for its edge along [i]. *)
Lemma peel k (W : pred point) : (forall x, W x -> degree n E W x < 2 ^ k)%N ->
  exists pays : graph,
  [/\ forall x i, pays x i -> E x i,
      forall x i, size x = n -> i \in variables n -> W x -> W (across i x) -> E x i ->
        pays x i || pays (across i x) i
    & average (cube n) (fun x => sqrt (INR (count (pays x) (variables n)))) <= 3 * INR k * M].
Proof.
elim: k W => [|k IH] W bounded.
  exists (fun _ _ => false); split=> // [x i _ vi /bounded + Wy e|].
    by rewrite /degree size_filter ltnNge -has_count => /hasP []; exists i; rewrite ?e.
  by rewrite count_pred0 cube_const INR_0 sqrt_0; lra.
pose B x := W x && (2 ^ k <= degree n E W x)%N.
have [|pays [edges covers cheap]] := IH (fun x => W x && ~~ B x).
  move=> x /andP [Wx]; rewrite {1}/B Wx -ltnNge; apply: leq_ltn_trans.
  by apply: degree_mono => i _ /andP [].
have twice x : W x -> (degree n E W x <= 2 * 2 ^ k)%N by rewrite -expnS => /bounded/ltnW.
exists (fun x => if B x then fun i => E x i && W (across i x) else pays x); split.
- by move=> x i; case: (B x) => [/andP []|/edges].
- move=> x i sized vi Wx Wy e; have := covers x i sized vi; rewrite Wx Wy.
  have back : E (across i x) i.
    by rewrite /E /anti_monotone_graph directed_flip // sized -mem_variables.
  by case: (B x); case: (B _); rewrite /= ?acrossK ?e ?back ?Wx ?Wy ?orbT //; apply.
have := layer_small (expn_gt0 2 k) twice; rewrite -/B S_INR; set r := sqrt _ => layer.
apply: (@Rle_trans _ (average (cube n)
    (fun x => sqrt (INR (count (pays x) (variables n))) + 3 / 2 * r * ind (B x)))); last first.
  by rewrite average_add average_scale -/(share _ B); lra.
apply: average_le => x _; case: (boolP (B x)) => [/andP [/twice/INR_leq + _]|_] /=; last lra.
rewrite /degree size_filter INR_mul INR_2 /across; set a := INR (count _ _) => small.
suff: sqrt a <= 3 / 2 * r by have := sqrt_pos (INR (count (pays x) (variables n))); lra.
rewrite -[3 / 2]sqrt_square -?sqrt_mult_alt; try lra.
by apply: sqrt_le_1_alt; have := pos_INR (2 ^ k); lra.
Qed.

Lemma cheap_repair k : (n < 2 ^ k)%N ->
  exists2 m, repair m & cost n (fun x => ind (f x)) m <= 3 * INR k * M.
Proof.
move=> enough; have [|pays [edges covers cheap]] := @peel k predT.
  by move=> x _; apply: leq_ltn_trans (degree_le _ _ _ _) enough.
exists (fun i x => ind ((size x == n) && (f x (+) pays x i))).
  move=> i; split=> [|x up]; first exact: boolean_ind.
  rewrite size_across; case: eqP => sized; apply: ind_le => //=.
  have inside := high_range up; have /andP [i0 _] := inside.
  have := covers x i sized; rewrite mem_variables -sized => /(_ inside isT isT)/implyP.
  move: (edges x i) (edges (across i x) i) => /implyP + /implyP.
  rewrite /E /anti_monotone_graph directed_flip // /directed /bichromatic /has_sign highE // up.
  by rewrite /across; case: (f x) (f (flip _ _)) (pays x i) (pays (flip _ _) i) => -[] [] [].
apply: Rle_trans cheap; apply: average_le => x /mem_cube sized; apply: sqrt_le_1_alt.
rewrite -sum_count; apply: sum_le => i _; rewrite sized eqxx.
by case: (f x) (pays x i) => -[] /=; split_Rabs; lra.
Qed.
End Peeling.

Lemma lemma_4_6_proof n eps f : (1 < n)%N -> 0 < eps -> far_from_monotone n eps f ->
  exists b d X Y, good_graph n f (anti_monotone_graph f) b d X Y /\
    1 / 4096 * eps ^ 2 / log2 (INR n) ^ 4 <= density n X ^ 2 * INR d.
Proof.
move=> n2 eps0 away; have L1 := log2_ge1 n2; set L := log2 _ in L1 *.
pose M := eps / (64 * L ^ 2); have M0 : 0 < M by apply: div_gt0 => //; nra.
apply: NNPP => none; pose k := (trunc_log 2 n).+1.
have enough : (n < 2 ^ k)%N by apply: trunc_log_ltn.
have [|m rm cheap] := @cheap_repair n f M _ k enough.
  move=> b d X Y good; apply: Rnot_lt_le => large; apply: none; exists b, d, X, Y; split=> //.
  rewrite (_ : _ / L ^ 4 = M ^ 2); last by rewrite /M; field; lra.
  rewrite -(pow2_sqrt (INR d)) -?Rpow_mult_distr; last exact: pos_INR.
  by apply: pow_incr; lra.
have := @far_le_cost n f m rm eps k away; rewrite -INR_exp2 => /(_ (INR_leq (ltnW enough))).
have kL : INR k <= 2 * L.
  by have := log2_ge (@trunc_logP 2 n isT (ltnW n2)); rewrite S_INR -/L; lra.
rewrite (_ : eps = 64 * L ^ 2 * M); last by rewrite /M; field; lra.
move: (cost _ _ _) (INR k) (pos_INR k) cheap kL => c t t0 cheap tL.
have: (4 * t + 2) * c <= (4 * t + 2) * (3 * t * M) by apply: Rmult_le_compat_l; lra.
have: (4 * t + 2) * (3 * t) * M < 64 * L ^ 2 * M.
  by apply: Rmult_lt_compat_r => //; clear -t0 tL L1; nra.
lra.
Qed.
