(** From n = 2^38, the level that the graph of Lemma 4.6 calls for is at most Λ. *)
From Coq Require Import Lra Psatz.
From Unateness Require Import Prelude.
From Unateness.Library Require Import Sums Numbers Bounds.
From Unateness.Definitions Require Import StrongEdges.
From Unateness Require Import Preliminaries.Asymptotic.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma gt1_of_log n : 0 < log2 (INR n) -> (1 < n)%N.
Proof.
case: n => [|[|//]]; rewrite ?INR_1 ?log2_1 ?INR_0; try lra.
by rewrite /log2 {1}/ln; case: Rlt_dec => [zero|_]; [case: (Rlt_irrefl _ zero)|lra].
Qed.

Lemma over_lambda_vanishes delta : 0 < delta -> exists N, forall n eps, (N <= n)%N ->
  0 < eps <= 1 -> 4 <= log2 (INR n) /\ 1 / INR (capital_lambda n eps) <= delta.
Proof.
case/(over_log_vanishes (2 ^ 4) 1)=> N small; exists N => n eps /small [/log2_ge].
rewrite (INR_IZR_INZ 4) /= => large tiny range; split=> //; apply: Rle_trans tiny.
by apply: div_le_div; have := lambda_ge_log (@gt1_of_log n _) range; lra.
Qed.

(** Some power of 2 is within a factor 2 of [x]. *)
Lemma dyadic k x : 1 / 2 ^ k < x <= 1 -> exists2 h, h \in iota 1 k & 1 / 2 ^ h < x <= 2 / 2 ^ h.
Proof.
elim: k => [|k IH] [above below]; first lra.
case: (Rlt_le_dec (1 / 2 ^ k) x) => [larger|smaller].
  have [h] := IH (conj larger below); rewrite mem_iota => /andP [h0 /leqW hk].
  by exists h; rewrite // mem_iota h0.
exists k.+1; first by rewrite mem_iota /=.
by split=> //; apply: Rle_trans smaller (Req_le _ _ _); have := pow2_gt0 k => /= ?; field; lra.
Qed.

Lemma pow12_le k : 76 <= INR k -> INR k ^ 12 <= 2 ^ k.
Proof.
have start : INR 76 = 76 by rewrite INR_IZR_INZ.
rewrite -start => /leq_INR/subnK <-; elim: (k - 76)%N => [|j IH].
  by rewrite add0n start; lra.
have: 76 <= INR (j + 76) by rewrite INR_add start; have := pos_INR j; lra.
rewrite addSn S_INR -[2 ^ _.+1]tech_pow_Rmult; move: (INR _) IH => t IH t76.
apply: (@Rle_trans _ ((77 / 76 * t) ^ 12)); first by apply: pow_incr; lra.
by rewrite Rpow_mult_distr; apply: Rmult_le_compat => //; try apply: pow_le; lra.
Qed.

Section Levels.
Variables (n : nat) (eps : R).
Let Lam := INR (capital_lambda n eps).
Let T := 2 ^ capital_lambda n eps.
Hypotheses (large : 38 <= log2 (INR n)) (range : 0 < eps <= 1).

Lemma lambda_facts : [/\ 76 <= Lam, Lam ^ 12 <= T, INR n ^ 2 <= T * eps ^ 2 & 4096 <= INR n].
Proof.
have n2 : (1 < n)%N by apply: gt1_of_log; lra.
have Lam76 : 76 <= Lam by have := lambda_ge_log n2 range; rewrite -/Lam; lra.
split=> //; first exact: pow12_le.
  apply: Rle_trans (Rmult_le_compat_r _ _ _ (pow2_ge_0 eps) (pow2_lambda n2 range)).
  by apply: Req_le; field; lra.
by apply: Rle_trans (@pow2_le _ 12 (INR_pos (ltnW n2)) _); rewrite 1?(INR_IZR_INZ 12) /=; lra.
Qed.

Lemma level_exists sigma : 0 < sigma <= 1 -> eps ^ 2 / (256 * Lam ^ 4) <= sigma ^ 2 * INR n ->
  exists2 level, level \in levels n eps & 1 / 2 ^ level < sigma / Lam ^ 4 <= 2 / 2 ^ level.
Proof.
move=> share dense; have [Lam76 power ratio n_large] := lambda_facts.
have Lam4 : 1 <= Lam ^ 4 by apply: pow_R1_Rle; lra.
have T0 : 0 < T by apply: pow2_gt0.
apply: dyadic; rewrite -/T; split; last by apply: div_le; lra.
move: power dense; rewrite (pow_mult Lam 4 3); move: (Lam ^ 4) Lam4 => A A1 power dense.
suff: 2 * A <= sigma * T.
  move=> twice; apply: (Rmult_lt_reg_r (T * A)); first by apply: Rmult_lt_0_compat; lra.
  by rewrite (_ : 1 / T * _ = A) 1?(_ : _ / A * _ = sigma * T); try field; lra.
apply: (@le_of_pow _ _ 1); first by apply: Rmult_le_pos; lra.
apply: (Rmult_le_reg_r (256 * A * INR n)); first by apply: Rmult_lt_0_compat; lra.
apply: (@Rle_trans _ (T * (T * eps ^ 2))).
  have: A ^ 3 * (1024 * INR n) <= T * (T * eps ^ 2); last lra.
  by apply: Rmult_le_compat => //; [apply: pow_le; lra|lra|clear -ratio n_large; nra].
have /(Rmult_le_compat_l (256 * A * T ^ 2)) := dense.
rewrite (_ : _ * (_ / _) = T * (T * eps ^ 2)); last by field; lra.
by have: 0 <= 256 * A * T ^ 2; [apply: Rmult_le_pos (pow2_ge_0 _)|]; lra.
Qed.

(** The variables that score below 1/2^(3Λ) hardly count. *)
Lemma light_negligible :
  INR n * (1 / 2 ^ (3 * capital_lambda n eps)) <= 1 / 4096 * eps ^ 2 / Lam ^ 8.
Proof.
have [Lam76 power ratio n_large] := lambda_facts; rewrite mulnC pow_mult -/T.
have T1 : 1 <= T by apply: pow2_ge1.
have Lam8 : 0 < Lam ^ 8 <= T.
  by split; [apply: pow_lt|apply: Rle_trans (pow_leq _ _) power => //]; lra.
rewrite (_ : _ / Lam ^ 8 = T * eps ^ 2 / 4096 / (T * Lam ^ 8)); last by field; lra.
rewrite /Rdiv Rmult_1_l; move: (Lam ^ 8) Lam8 => A A0; apply: div_le_div.
  by clear -ratio n_large; nra.
have: T * A <= T * T * T; last by have := Rmult_lt_0_compat T A; lra.
by clear -T1 A0; apply: Rmult_le_compat; nra.
Qed.
End Levels.
