(** The upper bound of Lemma 4.6. A d-good graph stays d-good when points leave its side X, so σ
    can be brought down to any multiple of 1/2^n. *)
From Coq Require Import Lra Psatz.
From Unateness Require Import Prelude Definitions.Edges Definitions.Graphs.
From Unateness.Library Require Import Sums Numbers Bounds.
From Unateness.Scores Require Import Peeling Counting Levels.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma cube_once n : uniq (cube n : seq (seq bool)).
Proof.
elim: n => //= n once; rewrite -[app _ _]/(map (cons false) (cube n) ++ map (cons true) (cube n)).
rewrite cat_uniq !map_inj_uniq ?once ?andbT /=; try by move=> ? ? [].
by apply/hasPn => _ /mapP [x _ ->]; apply/mapP => -[].
Qed.

Lemma thinner n (X : pred point) k : (k <= count X (cube n))%N ->
  exists2 Z : pred point, subpred Z X & count Z (cube n) = k.
Proof.
rewrite -size_filter => few; pose kept : seq (seq bool) := take k (filter X (cube n)).
exists (fun x : seq bool => x \in kept) => [x /mem_take|]; first by rewrite mem_filter => /andP [].
have /(subseq_uniqP (cube_once n)) same : subseq kept (cube n).
  exact: subseq_trans (take_subseq _ _) (filter_subseq _ _).
by rewrite -size_filter -[filter _ _]same size_takel.
Qed.

Lemma good_graph_thinner n f E b d (X Y Z : pred point) :
  subpred Z X -> good_graph n f E b d X Y -> good_graph n f E b d Z Y.
Proof.
move=> sub [d0 left right]; split=> // [x sized /sub|y sized /(right _ sized) [value few]].
  exact: left.
by split=> //; apply: leq_trans few; apply: degree_mono => i _ /sub.
Qed.

Lemma density_near n X sigma : 1 <= sigma * 2 ^ n -> sigma <= density n X ->
  exists2 Z : pred point, subpred Z X & sigma <= density n Z <= 2 * sigma.
Proof.
move=> some below; have T0 := pow2_gt0 n.
have [|Z sub sized] := @thinner n X (ceil (sigma * 2 ^ n)).
  by apply: ceil_leq; rewrite -[INR _](div_mulK _ T0); apply: Rmult_le_compat_r below; lra.
exists Z; rewrite // /density sized; split; first exact/le_div/ceil_ge.
by apply: div_le => //; have := ceil_le_twice some; lra.
Qed.

Lemma lemma_4_6_both_bounds_proof n eps f :
  (1 < n)%N -> 64 * sqrt (INR n) * log2 (INR n) ^ 2 / 2 ^ n <= eps -> far_from_monotone n eps f ->
  exists b d X Y, good_graph n f (anti_monotone_graph f) b d X Y /\
    1 / 4096 * eps ^ 2 / log2 (INR n) ^ 4 <= density n X ^ 2 * INR d
      <= 1 / 1024 * eps ^ 2 / log2 (INR n) ^ 4.
Proof.
move=> n2 not_tiny away; have L1 := log2_ge1 n2; have T0 := pow2_gt0 n.
have root1 := sqrt_ge1 (INR_ge1 (ltnW n2)); have L2 := pow_R1_Rle _ 2 L1.
have eps0 : 0 < eps by apply: Rlt_le_trans not_tiny; apply: div_gt0 => //; nra.
have [b [d [X [Y [good]]]]] := lemma_4_6_proof n2 eps0 away; have [/INR_pos d0 _ _] := good.
have r0 := sqrt_lt_R0 _ d0; pose sigma := eps / (64 * sqrt (INR d) * log2 (INR n) ^ 2).
have sigma0 : 0 < sigma by apply: div_gt0 => //; nra.
have sigmaE : 1 / 4096 * eps ^ 2 / log2 (INR n) ^ 4 = sigma ^ 2 * INR d.
  by rewrite -(pow2_sqrt (INR d)) /sigma; [field|]; lra.
rewrite sigmaE => /(Rmult_le_reg_r _ _ _ d0) /(le_of_pow (density_bounds n X).1) below.
have [|Z sub [low high]] := density_near _ below.
  have /INR_leq/sqrt_le_1_alt small := good_degree_le good (Rlt_le_trans _ _ _ sigma0 below).
  rewrite (_ : sigma * _ = eps * 2 ^ n / (64 * sqrt (INR d) * log2 (INR n) ^ 2)); last first.
    by rewrite /sigma; lra.
  have := Rmult_le_compat_r _ _ _ (Rlt_le _ _ T0) not_tiny; rewrite div_mulK // => enough.
  by apply: le_div; clear -r0 L2 small enough; nra.
exists b, d, Z, Y; split; first exact: good_graph_thinner good.
rewrite (_ : 1 / 1024 * _ / _ = (2 * sigma) ^ 2 * INR d); last lra.
by split; apply: Rmult_le_compat_r; try apply: pow_incr; lra.
Qed.

Lemma half_not_tiny n : 38 <= log2 (INR n) -> 64 * sqrt (INR n) * log2 (INR n) ^ 2 / 2 ^ n <= 1 / 2.
Proof.
move=> large; have [_ _ _ many] := lambda_facts large (conj Rlt_0_1 (Rle_refl 1)).
have power : INR n ^ 4 <= 2 ^ n by apply: Rle_trans (pow12_le _); [apply: pow_leq => //|]; lra.
have L : log2 (INR n) ^ 2 <= INR n ^ 2.
  apply: pow_incr; split; [lra|rewrite -{2}(log2_pow2 n) -INR_exp2].
  by apply: log2_le; [lra|apply/INR_leq/ltnW/ltn_expl].
have root : sqrt (INR n) <= INR n / 64.
  by rewrite -[_ / 64]sqrt_square; [apply: sqrt_le_1_alt; nra|lra].
have := Rmult_le_compat _ _ _ _ (sqrt_pos _) (pow2_ge_0 _) root L.
have: INR n ^ 3 * 2 <= INR n ^ 3 * INR n by apply: Rmult_le_compat_l; [apply: pow_le|]; lra.
by move=> ? ?; apply: div_le (pow2_gt0 _) _; lra.
Qed.
