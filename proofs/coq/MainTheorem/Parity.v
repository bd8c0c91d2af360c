(** Parity is 1/4-far from unate, and has the greatest total influence. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude.
From Unateness.Library Require Import Sums Cube Numbers Bounds Averages Flips Growth Monomials.
From Unateness Require Import Library.Parity Definitions.Edges Scores.Points Scores.Distance.
From Unateness.MainTheorem Require Import Fourier OneSided.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Section Parity.
Variable n : nat.
Hypothesis n2 : (1 < n)%N.

Lemma parity_across x i : x \in cube n -> i \in variables n -> parity (flip x [:: i]) = ~~ parity x.
Proof. by move=> /mem_cube <-; rewrite mem_variables; apply: parity_flip. Qed.

Lemma parity_total_influence : total_influence n parity = INR n.
Proof.
by rewrite /total_influence (sum_ext_in (@parity_influence n)) sum_const size_variables; lra.
Qed.

Let first : 1%N \in variables n. Proof. by rewrite mem_variables (ltnW n2). Qed.
Let second : 2%N \in variables n. Proof. by rewrite mem_variables. Qed.

Lemma parity_directed d : share (cube n) (fun x => directed parity d x 1) = 1 / 2.
Proof.
have := coefficient parity first; rewrite (@average_odd n 2) => [|x inside].
  by have := parity_influence first; rewrite influence_split; case: d; lra.
by rewrite parity_across // (bit_across inside) // addbF; case: parity => /=; lra.
Qed.

(** A unate function lacks one direction, so it differs at an end of each such edge. *)
Lemma parity_far : far n (1 / 4) parity.
Proof.
move=> g /unate_direction /(_ first) [d never]; rewrite distance_share; set differs := fun x => _.
suff : 1 / 2 <= share (cube n) differs + share (cube n) differs by lra.
rewrite -(parity_directed d) {3}/share -(average_flip n [:: 1%N]).
apply: Rle_trans (share_or _ _ _); apply: (@share_le (eq_of (seq bool))) => x /mem_cube /never.
rewrite /differs /directed /bichromatic /has_sign.
by case: (g x); case: (g _); case: (parity x); case: (parity _) => //= /negbTE ->.
Qed.
End Parity.

Lemma parity_in_case_0 n : 600 <= log2 (INR n) -> 6 * sqrt (INR n) <= total_influence n parity.
Proof.
move=> large; have n2 := large_gt1 large; rewrite parity_total_influence.
by move: (large_ge large); by_logs.
Qed.
