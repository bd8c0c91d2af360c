(** Lemma 7.4: peel off the points of high degree, halving the degree each round. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Sums Library.Cube Library.Flips Library.Numbers.
From Unateness Require Import Library.Bounds Definitions.Edges Definitions.Graphs.
From Unateness Require Import HighInfluence.Degrees.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.

Section Peeling.
Variables (n : nat) (f : oracle) (hidden : seq nat).
Notation E := (influence_graph f hidden).
Notation crossing := (crossing n f hidden).

Definition heavy (alive : pred point) d x := alive x && (d <= degree n E alive x).
Definition light (alive : pred point) d x := alive x && ~~ (d <= degree n E alive x).

Lemma light_degree alive d x : light alive d x -> degree n E (light alive d) x < d.
Proof.
case/andP=> _; rewrite -ltnNge; apply: leq_ltn_trans.
by apply: degree_sub => y _ /andP [].
Qed.

Lemma heavy_side_good (alive : pred point) d b : 0 < d ->
  (forall x, alive x -> degree n E alive x <= 2 * d) ->
  good_graph n f E b d (fun x => heavy alive d x && (f x == b)) (fun y => alive y && (f y != b)).
Proof.
move=> d0 most; split=> // [x _ /andP [/andP [ax least] /eqP fx]|y _ /andP [ay fy]]; split=> //.
- apply/andP; split.
    by apply: leq_trans least _; apply: degree_sub => y; rewrite fx eq_sym => -> ->.
  by apply: leq_trans (most x ax); apply: degree_sub => y _ /andP [].
- by case: (f y) b fy => [] [].
- by apply: leq_trans (most y ay); apply: degree_sub => x _ /andP [/andP []].
Qed.

(** A round deletes heavy points of both sides, each with up to 2d edges of two ends. *)
Lemma peel_once (alive : pred point) d : 0 < d ->
  (forall x, alive x -> degree n E alive x <= 2 * d) ->
  exists b X Y, good_graph n f E b d X Y /\
    crossing alive alive <= crossing (light alive d) (light alive d) + 8 * (d * count X (cube n)).
Proof.
move=> d0 most; pose side b x := heavy alive d x && (f x == b).
have [b larger] : exists b, count (heavy alive d) (cube n) <= 2 * count (side b) (cube n).
  have -> : count (heavy alive d) (cube n)
      = count (side true) (cube n) + count (side false) (cube n).
    rewrite !count_big -big_split; apply: eq_bigr => x _; rewrite /side.
    by case: (heavy _ _ x) (f x) => [] [].
  by case: (leqP (count (side true) (cube n)) (count (side false) (cube n)));
    [exists false|exists true]; lia.
exists b, (side b), (fun y => alive y && (f y != b)); split; first exact: heavy_side_good.
have cut Y : crossing alive Y = crossing (heavy alive d) Y + crossing (light alive d) Y.
  exact: crossing_split.
have few (Y : pred point) : subpred Y alive ->
    crossing (heavy alive d) Y <= 2 * d * (2 * count (side b) (cube n)).
  move=> sub; apply: leq_trans (leq_mul (leqnn _) larger); apply: crossing_le => x _ /andP [ax _].
  by apply: leq_trans (most x ax); apply: degree_sub => y _ /sub.
rewrite cut [crossing (light _ _) alive]crossingC cut.
have := few alive (fun _ => id); have := few (light alive d) (fun _ l => proj1 (andP l)).
by clear; lia.
Qed.

Lemma peel k (alive : pred point) : (forall x, alive x -> degree n E alive x <= 2 * 2 ^ k) ->
  exists j b X Y, [/\ j <= k, good_graph n f E b (2 ^ j) X Y
    & crossing alive alive <= 8 * k.+1 * (2 ^ j * count X (cube n))].
Proof.
elim: k alive => [|k IH] alive /peel_once [|b [X [Y [good now]]]]; rewrite ?expn_gt0 //.
  exists 0, b, X, Y; split=> //; apply: leq_trans now _.
  have := @crossing_le n f hidden (light alive 1) (light alive 1) 0
      (fun x _ => @light_degree _ _ x).
  by rewrite expn0; lia.
have [|j [c [U [V [jk better later]]]]] := IH (light alive (2 ^ k.+1)).
  by move=> x /light_degree /ltnW; rewrite -expnS.
case: (leqP (2 ^ j * count U (cube n)) (2 ^ k.+1 * count X (cube n))) => [best|/ltnW best].
- exists k.+1, b, X, Y; split=> //; have := leq_mul (leqnn k) best.
  by move: now later best; clear; lia.
- exists j, c, U, V; split=> //; first exact: leqW.
  by move: now later best; clear; lia.
Qed.

Local Open Scope R_scope.

Lemma density_ge0 X : 0 <= density n X.
Proof. by apply: Rmult_le_pos (pos_INR _) _; apply/Rlt_le/Rinv_0_lt_compat/pow_lt; lra. Qed.

Lemma good_density_small b d X Y : good_graph n f E b d X Y -> density n X <= 2 / 3.
Proof.
move/good_side_small/INR_leq; rewrite !mult_INR INR_exp2 /density !S_INR INR_0 => small.
have ? : 0 < 2 ^ n by apply: pow_lt; lra.
by apply: (Rmult_le_reg_r (2 ^ n)) => //; field_simplify; lra.
Qed.

(** The first round may start at the least d with |H| <= 2d, so d < |H| unless |H| = 1. *)
Lemma lemma_7_4_proof m alpha : uniq hidden -> {subset hidden <= variables n} ->
  (0 < m <= size hidden)%N -> 0 <= alpha -> (forall i, i \in hidden -> alpha <= influence n f i) ->
  exists k b X Y, [/\ (2 ^ k <= maxn 1 (size hidden).-1)%N, good_graph n f E b (2 ^ k) X Y
    & alpha * INR m <= 8 * (log2 (INR (size hidden)) + 1) * (density n X * INR (2 ^ k))].
Proof.
move=> once sub /andP [m0 mH] alpha0 /(crossing_all once sub) many.
have [k [top below]] : exists k, (size hidden <= 2 * 2 ^ k /\ 2 ^ k <= maxn 1 (size hidden).-1)%N.
  case: (leqP (size hidden) 1) => [|two]; first by exists 0%N; lia.
  exists (up_log 2 (size hidden)).-1; have := @up_log_gtn 2 _ isT two.
  by rewrite -expnS prednK ?up_logP ?up_log_gt0 //; lia.
have [|j [b [X [Y [jk good /INR_leq few]]]]] := @peel k xpredT.
  by move=> x _; apply: leq_trans top; apply: degree_le_hidden.
exists j, b, X, Y; split=> //; first by apply: leq_trans below; rewrite leq_exp2l.
have /log2_ge rounds : (2 ^ k <= size hidden)%N by lia.
have cube0 : 0 < 2 ^ n by apply: pow_lt; lra.
apply: (@Rle_trans _ (8 * (INR k + 1) * (density n X * INR (2 ^ j)))); last first.
  by apply: Rmult_le_compat_r; [apply: Rmult_le_pos (density_ge0 _) (pos_INR _)|lra].
apply: Rle_trans (Rmult_le_compat_l _ _ _ alpha0 (INR_leq mH)) _.
apply: (Rmult_le_reg_r (2 ^ n)) => //; rewrite -{1}INR_exp2.
apply: Rle_trans many (Rle_trans _ _ _ few _); apply: Req_le.
by rewrite !mult_INR !S_INR INR_0 /density; field; lra.
Qed.

Lemma lemma_7_4_within m alpha rounds : uniq hidden -> {subset hidden <= variables n} ->
  (0 < m <= size hidden)%N -> 0 <= alpha -> (forall i, i \in hidden -> alpha <= influence n f i) ->
  8 * (log2 (INR (size hidden)) + 1) <= rounds ->
  exists k b X Y, [/\ (2 ^ k <= size hidden)%N, good_graph n f E b (2 ^ k) X Y
    & alpha * INR m / rounds <= density n X * 2 ^ k].
Proof.
move=> once sub range alpha0 high few; have some : (0 < size hidden)%N by clear -range; lia.
have [k [b [X [Y [small good dense]]]]] := lemma_7_4_proof once sub range alpha0 high.
exists k, b, X, Y; split=> //; first by move: small some; clear; lia.
have := @log2_ge 0 _ some; rewrite INR_0 => log0; apply: div_le; first lra.
have := Rmult_le_pos _ _ (density_ge0 X) (pos_INR (2 ^ k)).
by move: dense few; rewrite INR_exp2; clear; nra.
Qed.

Lemma good_degree_kept m alpha b d X Y : 8 <= log2 (INR n) -> good_graph n f E b d X Y ->
  alpha * INR m / (8 * (log2 (INR n) + 1)) <= density n X * INR d ->
  INR m * alpha / (6 * INR d * log2 (INR n)) <= 1.
Proof.
move: (log2 _) => L L8 /[dup] -[/INR_pos d0 _ _] /good_density_small small.
have L0 : 0 < 8 * (L + 1) by lra.
move/(Rmult_le_compat_r _ _ _ (Rlt_le _ _ L0)); rewrite div_mulK // => dense.
have most : density n X * INR d <= 2 / 3 * INR d by nra.
by apply: div_le; nra.
Qed.

Lemma log2_hidden : uniq hidden -> {subset hidden <= variables n} -> (0 < size hidden)%N ->
  log2 (INR (size hidden)) <= log2 (INR n).
Proof.
move=> once sub /INR_pos some; apply: log2_le some (INR_leq _).
by rewrite -[n]size_variables uniq_leq_size.
Qed.
End Peeling.
