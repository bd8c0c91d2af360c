(** At n = 2^k and ε = 1/2^b, the multiplexer meets the conclusion of Lemma 4.9, with s = t = 1. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Sums Library.Averages Library.Numbers Library.Bounds.
From Unateness Require Import Library.Growth Library.Cube Library.Flips Library.Monomials.
From Unateness Require Import Definitions.Edges Definitions.StrongEdges Definitions.Cases.
From Unateness Require Import MainTheorem.OneSided.
From Unateness Require Import Definitions.Multiplexers Multiplexer.Function Multiplexer.Scores.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

(** A unate function lacks one direction along variable a + 1, and the multiplexer has 2^n/4
    edges of each. One end of each of them must change. *)
Lemma multiplexer_far n a eps : (a + 1 + 2 ^ a <= n)%N -> eps <= 1 / 4 -> far n eps (multiplexer a).
Proof.
move=> room small g tame; have there : a.+1 \in variables n by rewrite mem_variables; lia.
have [d never] := unate_direction tame there; pose differs x := multiplexer a x != g x.
have : share (cube n) (fun x => directed (multiplexer a) d x a.+1)
    <= share (cube n) differs + share (cube n) (fun x => differs (flip x [:: a.+1])).
  apply: Rle_trans (share_or _ _ _); apply: (@share_le (eq_of (seq bool))) => x /mem_cube /never.
  move=> absent; apply: contraLR; rewrite negb_or !negbK => /andP [/eqP here /eqP across].
  by rewrite /directed /bichromatic /has_sign here across.
rewrite multiplexer_balanced ?mem_head // influence_sign // distance_share -/differs.
by rewrite /share (average_flip n _ (fun x => ind (differs x))) /differs; lra.
Qed.

Lemma dyadic_lambda k b : capital_lambda (2 ^ k) (1 / 2 ^ b) = (2 * (k + b))%N.
Proof.
rewrite /capital_lambda INR_exp2 (_ : _ / (1 / _) = 2 ^ (k + b)).
  by rewrite log2_pow2 -INR_2 -INR_mul ceil_INR.
by rewrite pow_add; move: (2 ^ b) (pow2_gt0 b) => u ?; field; lra.
Qed.

Lemma dyadic_room a k : (a < k)%N -> (a + 1 + 2 ^ a <= 2 ^ k)%N.
Proof.
by rewrite -(@leq_exp2l 2) // expnS; have := @ltn_expl 2 a isT; lia.
Qed.

Section Guess.
Variables (k b a h ell : nat) (hidden : seq nat).
Hypotheses (large : (600 <= k)%N) (fits : (a < k)%N) (small : (2 <= b)%N).
Hypotheses (once : uniq hidden) (sub : {subset hidden <= a.+1 :: data_bits a}).
Hypotheses (sized : size hidden = (2 ^ ell)%N) (few : (ell <= k)%N).
Hypothesis weight : (a + 3 <= h <= ell + 2 * b)%N.
Notation n := (2 ^ k)%N.
Notation eps := (1 / 2 ^ b).
Let room := dyadic_room fits.

Let eps_bounds : 0 < eps <= 1 / 4.
Proof. by have /= ? := pow2_leq small; split; [apply: div_gt0|apply: div_le]; lra. Qed.

Let lambda_power : 1 <= INR (capital_lambda n eps) ^ 11.
Proof. by apply/pow_R1_Rle/INR_ge1; rewrite dyadic_lambda; lia. Qed.

Let heavy : 2 ^ h <= 2 ^ ell / eps ^ 2.
Proof.
case/andP: weight => _ /pow2_leq; rewrite mul2n -addnn !pow_add => /Rle_trans; apply.
by apply: Req_le; move: (2 ^ b) (pow2_gt0 b) => u ?; field; lra.
Qed.

Lemma dyadic_bucket repairs c : c <= 1 ->
  bucket n (multiplexer a) eps repairs c (Guess 1 1 h ell) hidden.
Proof.
move=> c1; split=> //; cbn [guess_s guess_t guess_h guess_ell]; try by rewrite dyadic_lambda; lia.
- by move=> i /sub; rewrite inE mem_variables mem_iota; move: room; lia.
- have eps0 := proj1 eps_bounds; apply: (Rle_trans _ (eps ^ 2)).
    apply: div_le; first lra.
    by have := pow_lt _ 2 eps0; move: (_ ^ 11) (eps ^ 2) lambda_power; clear -c1 => u v; nra.
  by move: (eps) eps0 heavy => e ?; by_logs.
move=> i d /sub member; rewrite (_ : level_for _ d = 1%N); last by case: d.
rewrite multiplexer_score //; last exact: large_exp2.
have : 1 / 2 ^ a <= influence n (multiplexer a) i.
  case/predU1P: member => [->|data]; last by rewrite influence_data //; lra.
  by rewrite influence_sign //; have := pow2_ge1 a => ?; apply: div_le; lra.
have : 1 / 2 ^ h <= 1 / 2 ^ a / 8.
  by case/andP: weight => /pow2_leq + _; rewrite pow_add; by_logs.
lra.
Qed.

Lemma dyadic_guess : right_guess n (multiplexer a) eps (Guess 1 1 h ell) hidden.
Proof.
have big := large_exp2 large; have [eps0 quarter] := eps_bounds.
split=> //; cbn [guess_s guess_t guess_h guess_ell].
- lra.
- exact: multiplexer_far.
- apply: Rle_lt_trans (total_influence_multiplexer room) _.
  have n1 := INR_ge1 (ltnW (large_gt1 big)); have := few_read big room.
  have : cbrt (INR n) <= sqrt (INR n) by have n0 : 0 < INR n; [lra|move: n1; by_logs].
  by have := sqrt_ge1 n1; have := pos_INR a.+2; clear -big; nra.
- by rewrite /is_guess /= leq_exp2l //; lia.
- lia.
- exact: dyadic_bucket.
move=> C C1; apply: Rle_trans heavy (div_le_div _ _); last by split; [apply: pow_lt|]; lra.
have ? := pow2_gt0 ell; move: (_ ^ 11) lambda_power => u ?; have : 1 <= C * u by nra.
nra.
Qed.
End Guess.

(** I is the set of data bits. *)
Lemma data_guess k b a h : (600 <= k)%N -> (a < k)%N -> (a + 3 <= h <= a + 2 * b)%N ->
  right_guess (2 ^ k) (multiplexer a) (1 / 2 ^ b) (Guess 1 1 h a) (data_bits a).
Proof.
move=> *; apply: dyadic_guess; rewrite ?iota_uniq ?size_iota //; try lia.
by move=> i there; rewrite inE there orbT.
Qed.

Lemma dyadic_cbrt j : cbrt (INR (2 ^ (3 * j))) = 2 ^ j.
Proof.
rewrite INR_exp2 mulnC pow_mult; move: (2 ^ j) (pow2_gt0 j) => u ?.
by apply: Rle_antisym; by_logs.
Qed.
