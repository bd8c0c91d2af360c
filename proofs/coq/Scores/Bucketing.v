(** Lemma 4.9: of the 3Λ^3 choices of levels and weight, one carries its share of the scores. *)
From Coq Require Import Lra Psatz Classical.
From Unateness Require Import Prelude Generated.Types.
From Unateness.Library Require Import Sums Averages Flips Numbers Bounds.
From Unateness.Definitions Require Import Edges StrongEdges Cases.
From Unateness.Scores Require Import Levels Totals.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Section Bucketing.
Variables (n : nat) (f : oracle) (eps : R) (switches : repairs).
Let Lam := INR (capital_lambda n eps).
Let weights := iota 1 (3 * capital_lambda n eps).
Let scored i d level := score_at n f eps switches i d level / 2 ^ level.
Let least i := Rmin (score n f eps switches i MONOTONE) (score n f eps switches i ANTI_MONOTONE).

Definition in_bucket (s t h i : nat) : bool :=
  at_least (scored i MONOTONE s) (1 / 2 ^ h) && at_least (scored i ANTI_MONOTONE t) (1 / 2 ^ h).

Lemma score_attained i d : 0 < score n f eps switches i d ->
  exists2 level, level \in levels n eps & score n f eps switches i d = scored i d level.
Proof.
rewrite /score; elim: (levels n eps) => /= [|l ls IH]; first lra.
rewrite {1 3}/Rmax; case: Rle_dec => _; last first.
  by exists l; rewrite ?mem_head.
case/IH=> level there ->.
by exists level; rewrite // inE there orbT.
Qed.

Lemma scored_le1 i d level : scored i d level <= 1.
Proof.
by apply: div_le (pow2_gt0 _) (Rle_trans _ _ _ (share_le1 _ _) _); have := pow2_ge1 level; lra.
Qed.

Lemma least_le_buckets i : least i <= 1 / 2 ^ (3 * capital_lambda n eps) +
  sum (levels n eps) (fun s => sum (levels n eps) (fun t => sum weights (fun h =>
    ind (in_bucket s t h i) * (2 / 2 ^ h)))).
Proof.
have term0 s t h : 0 <= ind (in_bucket s t h i) * (2 / 2 ^ h).
  by apply: Rmult_le_pos (ind_bounds _).1 (div_ge0 _ (pow2_gt0 _)); lra.
set light := 1 / _; have light0 : 0 < light by apply: div_gt0 (pow2_gt0 _); lra.
set total := sum _ _; have: 0 <= total by do 3 apply: sum_ge0 => ?.
case: (Rlt_le_dec light (least i)) => heavy; last lra.
suff: least i <= total by lra.
have [rising falling] : least i <= score n f eps switches i MONOTONE /\
    least i <= score n f eps switches i ANTI_MONOTONE by split; [apply: Rmin_l|apply: Rmin_r].
have [|s ls Es] := @score_attained i MONOTONE; first lra.
have [|t lt Et] := @score_attained i ANTI_MONOTONE; first lra.
have [|h wh [above below]] := dyadic (conj heavy _); first by have := scored_le1 i MONOTONE s; lra.
apply: Rle_trans (sum_ge_term ls _); last by move=> ?; do 2 apply: sum_ge0 => ?.
apply: Rle_trans (sum_ge_term lt _); last by move=> ?; apply: sum_ge0.
apply: Rle_trans (sum_ge_term wh _) => //.
suff -> : in_bucket s t h i by rewrite /=; lra.
by apply/andP; split; apply/at_leastP; lra.
Qed.

(** A power of 2 of the bucket's variables is at least half of them. *)
Lemma large_bucket_exists c s t h : s \in levels n eps -> t \in levels n eps -> h \in weights ->
  0 < c * eps ^ 2 / Lam ^ 11 ->
  4 * (c * eps ^ 2 / Lam ^ 11) < INR (count (in_bucket s t h) (variables n)) * (2 / 2 ^ h) ->
  exists g hidden, bucket n f eps switches c g hidden.
Proof.
rewrite !mem_iota !add1n !ltnS -size_filter; set all := filter _ _ => ls lt wh positive heavy.
have some : (0 < size all)%N by case: (size all) heavy => //; rewrite INR_0; lra.
pose ell := trunc_log 2 (size all); exists (Guess s t h ell), (take (2 ^ ell) all); split=> //=.
- by rewrite take_uniq // filter_uniq // variables_uniq.
- by move=> i /mem_take; rewrite mem_filter => /andP [].
- by rewrite size_takel // trunc_logP.
- have /ltnW/INR_leq := @trunc_log_ltn 2 (size all) isT; rewrite INR_exp2 -/ell -/Lam.
  have /Rmult_le_compat_r mono : 0 <= 2 / 2 ^ h by apply: div_ge0 (pow2_gt0 _); lra.
  by move/mono; move: heavy; rewrite /Rdiv /=; lra.
- move=> i d /mem_take; rewrite mem_filter => /andP [/andP [/at_leastP ? /at_leastP ?] _].
  by case: d.
Qed.

Lemma lemma_4_9_proof : SET_SIZE switches -> 38 <= log2 (INR n) -> 0 < eps <= 1 ->
  far n eps f -> total_influence n f <= 6 * sqrt (INR n) ->
  exists g hidden, bucket n f eps switches (1 / 24576) g hidden.
Proof.
move=> repaired large range away low; apply: NNPP => none.
have [Lam76 _ _ _] := lambda_facts large range; rewrite -/Lam in Lam76.
pose u := 1 / 24576 * eps ^ 2 / Lam ^ 11.
have u0 : 0 < u by apply: div_gt0; [have := pow_lt eps 2|apply: pow_lt]; lra.
have := Rle_trans _ _ _ (lemma_4_3_proof repaired large range low away)
  (sum_le (fun i _ => least_le_buckets i)).
rewrite sum_add sum_const size_variables; have := light_negligible large range; rewrite -/Lam.
set total := sum _ _; suff: total <= Lam * (Lam * (3 * Lam * (4 * u))).
  have: 0 < Lam ^ 3 * u by apply: Rmult_lt_0_compat => //; apply: pow_lt; lra.
  rewrite (_ : 1 / 4096 * _ / _ = 6 * (Lam ^ 3 * u)); last by rewrite /u; field; lra.
  by rewrite (_ : 1 / 1024 * _ / _ = 24 * (Lam ^ 3 * u)); [|rewrite /u; field]; lra.
have -> : 3 * Lam = INR (size weights) by rewrite size_iota INR_mul -/Lam [INR 3]INR_IZR_INZ.
have -> : Lam = INR (size (levels n eps)) by rewrite size_iota.
rewrite /total sum_exchange; apply: sum_le_const => s ls.
rewrite sum_exchange; apply: sum_le_const => t lt.
rewrite sum_exchange; apply: sum_le_const => h wh; rewrite sum_scale_r sum_count.
by apply: Rnot_lt_le => /(large_bucket_exists ls lt wh u0).
Qed.
End Bucketing.
