(** Why the upper bound of Lemma 4.6 fails: ε can be 1/2^n, and σ is a multiple of that. *)
From Coq Require Import Lra Psatz.
From Unateness Require Import Prelude.
From Unateness.Library Require Import Sums Averages Cube Flips Numbers Bounds Growth.
From Unateness.Definitions Require Import Edges Graphs ScoreFamilies.
From Unateness.Scores Require Import Points Distance Thinning.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma cube_holds (x : seq bool) : x \in (cube (size x) : seq (seq bool)).
Proof.
elim: x => //= a x there; rewrite (mem_cat _ (map (cons false) _) (map (cons true) _)).
by case: a; rewrite (map_f _ there) ?orbT.
Qed.

Lemma distance_ge_point f g x : f x != g x -> 1 / 2 ^ size x <= distance (size x) f g.
Proof.
move=> differ; rewrite distance_share share_count cube_size.
apply: div_le_div; last by have := pow2_gt0 (size x); lra.
split; first lra.
apply: INR_ge1; rewrite -has_count.
by apply/(@hasP (eq_of (seq bool))); exists x; rewrite ?cube_holds.
Qed.

Lemma origin_far n : (0 < n)%N -> far_from_monotone n (1 / 2 ^ n) (origin_only n).
Proof.
case: n => // n _ g /(_ (nseq n.+1 false) 1%N (size_nseq _ _) isT).
set x := nseq _ _; set y := flip x [:: 1%N] => rises.
have [at_x|/negPn/eqP] := boolP (origin_only n.+1 x != g x).
  by have := distance_ge_point at_x; rewrite size_nseq.
rewrite {1}/origin_only eqxx => gx; have at_y : origin_only n.+1 y != g y.
  by move: rises; rewrite /directed /bichromatic /has_sign -/y -gx; case: (g y).
by have := distance_ge_point at_y; rewrite size_flip size_nseq.
Qed.

Lemma origin_near n : exists g, monotone n g /\ distance n (origin_only n) g = 1 / 2 ^ n.
Proof.
exists (fun=> false); split=> //; rewrite distance_share share_count cube_size.
rewrite (eq_count (a2 := pred1 (nseq n false))) => [|x]; last first.
  by rewrite /origin_only /=; case: (x == _).
have := cube_holds (nseq n false); rewrite size_nseq => there.
by rewrite (count_uniq_mem _ (cube_once n)) there.
Qed.

Lemma density_gap n d X :
  density n X ^ 2 * INR d = 0 \/ (1 / 2 ^ n) ^ 2 <= density n X ^ 2 * INR d.
Proof.
rewrite /density; case: (posnP d) => [->|/INR_ge1 d1]; first by left; rewrite INR_0; lra.
case: (posnP (count X (cube n))) => [->|/INR_ge1 some]; first by left; rewrite INR_0; lra.
right; have T0 := pow2_gt0 n; rewrite -[_ ^ 2]Rmult_1_r.
apply: Rmult_le_compat (pow2_ge_0 _) Rle_0_1 _ d1; apply: pow_incr.
by split; [apply: div_ge0|apply: div_le_div]; lra.
Qed.

(** Whatever the constants, the range of the printed Θ lies strictly between 0 and ε². *)
Lemma gap_beats N K1 K2 : 0 < K1 -> exists n, let eps := 1 / 2 ^ n in
  [/\ (N <= n)%N, (0 < n)%N, 0 < eps <= 1 & forall v, v = 0 \/ eps ^ 2 <= v ->
    ~ K1 * eps ^ 2 / log2 (INR n) ^ 4 <= v <= K2 * eps ^ 2 / log2 (INR n) ^ 4].
Proof.
move=> K1_0; have [n /(_ n (leqnn n)) []] := log2_unbounded (maxn N 2) (K2 + 1).
rewrite geq_max => /andP [Nn n2] large; exists n => eps; have L1 := log2_ge1 n2.
have eps0 : 0 < eps := div_gt0 Rlt_0_1 (pow2_gt0 n).
split=> //; [exact: ltnW|by split=> //; apply: div_le; have := pow2_ge1 n; lra|].
have := @pow_leq _ 1 4 L1 isT; rewrite pow_1.
move: (_ ^ 4) (eps ^ 2) (pow_lt _ 2 eps0) => A e e0 LA.
have ? : 0 < K1 * e / A by apply: div_gt0; nra.
have ? : K2 * e / A < e by apply: (Rmult_lt_reg_r A); rewrite ?div_mulK; nra.
by move=> v; lra.
Qed.
