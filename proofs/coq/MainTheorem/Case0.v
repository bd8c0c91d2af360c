(** Case 0, for a total influence of 6√n or more. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Generated.Counts Generated.Case0.
From Unateness.Library Require Import Sums Numbers Bounds Chance Costs Flips Monomials.
From Unateness Require Import Definitions.Edges.
From Unateness.MainTheorem Require Import FirstFound OneVariable Scales Fourier.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Section Case0.
Variables (n : nat) (f : oracle) (C : R).
Hypothesis n2 : (1 < n)%N.

Let J := maxn 1 (ceil_div (up_log 2 n) 2).

Lemma case_0E : case_0 n (paper C) = scales n J (4 * sqrt (INR n)).
Proof.
rewrite /case_0 n2 (ltnW n2) addnK; apply: first_foundE => j _ /=.
by rewrite -[2 * 2 ^ j]/(2 ^ j.+1) -(INR_exp2 j.+1) ceil_INR expnS.
Qed.

Lemma case_0_last_scale : sqrt (INR n) <= 2 ^ J /\ 2 ^ J <= 2 * sqrt (INR n).
Proof.
have /INR_leq := @up_logP 2 n isT; rewrite INR_exp2 => /(log2_le (INR_n_gt0 n2)).
have := up_log_le n2; rewrite log2_pow2 => ? ?.
have /andP [/INR_leq + /INR_leq] : (up_log 2 n <= J + J <= (up_log 2 n).+1)%N.
  by have := up_log_gt0 2 n; rewrite n2 /J /ceil_div; lia.
rewrite S_INR INR_add => ? ?; have n0 := INR_n_gt0 n2; have ? := sqrt_lt_R0 _ n0.
by split; [apply: le_pow2|apply: pow2_le]; rewrite ?log2_mul ?log2_2 ?log2_sqrt; lra.
Qed.

Lemma costs_case_0 :
  costs n f (case_0 n (paper C)) (72 * sqrt (INR n) * log2 (INR n)) (sound n f).
Proof.
have ? := sqrt_pos (INR n); rewrite case_0E.
apply: costs_le (costs_scales f J (ltnW n2) _) _; first lra.
have [_ below] := case_0_last_scale; have := log2_le (pow2_gt0 J) below.
have n0 := INR_n_gt0 n2; have ? := sqrt_lt_R0 _ n0.
rewrite log2_pow2 log2_mul ?log2_2 ?log2_sqrt; try lra.
by have := log2_ge1 n2; have := pos_INR J; nra.
Qed.

Lemma case_0_finds : 6 * sqrt (INR n) <= total_influence n f ->
  2 / 3 <= chance f (case_0 n (paper C)) isSome.
Proof.
have n0 := INR_n_gt0 n2; have r0 := sqrt_lt_R0 _ n0; have square := sqrt_sqrt _ (pos_INR n).
have := influence_le_lesser f (ltnW n2); rewrite sum_average size_variables => weight high.
rewrite case_0E; apply: (scales_find (ltnW n2)); first lra.
have : sqrt (INR n) / 2 ^ J <= 1 by move: (proj1 case_0_last_scale); by_logs.
suff : 2 <= sqrt (INR n) * average (variables n) (lesser_share n f) by lra.
by apply: (Rmult_le_reg_l _ _ _ r0); rewrite -Rmult_assoc square; lra.
Qed.
End Case0.
