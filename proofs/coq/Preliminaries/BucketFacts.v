(** What Lemma 4.9's conclusion says about the guess alone. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Generated.Counts.
From Unateness.Library Require Import Sums Numbers Bounds Averages Flips Monomials.
From Unateness Require Import Definitions.Edges Definitions.StrongEdges Definitions.Cases.
From Unateness Require Import Preliminaries.ScoreFacts.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Section Bucket.
Variables (n : nat) (f : oracle) (eps : R) (switches : repairs) (c : R) (g : guess).
Variable hidden : seq nat.
Hypothesis right : bucket n f eps switches c g hidden.

Lemma bucket_is_guess : is_guess n g.
Proof.
case: right => /andP [s0 _] /andP [t0 _] /andP [h0 _] once sub sized _ _.
by rewrite /is_guess s0 t0 h0 -sized -[X in (_ <= X)%N](size_variables n) uniq_leq_size.
Qed.

(** A score is at most 1/2. *)
Lemma bucket_level_lt_weight : (guess_s g < guess_h g)%N.
Proof.
case: right => _ _ _ _ sub size_I _ scores.
have there : nth 0%N hidden 0 \in hidden by rewrite mem_nth // size_I expn_gt0.
have := score_le_influence f eps switches MONOTONE (guess_s g) (sub _ there).
have := scores _ MONOTONE there; move: (nth _ _ _) => i /= score influential.
have half : score_at n f eps switches i MONOTONE (guess_s g) / 2 ^ guess_s g
  <= 1 / 2 / 2 ^ guess_s g.
  apply: Rmult_le_compat_r; first exact/Rlt_le/Rinv_0_lt_compat/pow2_gt0.
  by have : influence n f i <= 1 := share_le1 _ _; lra.
rewrite -(@leq_exp2l 2) //; apply: leq_INR; rewrite !INR_exp2 -tech_pow_Rmult.
by move: (Rle_trans _ _ _ score half); by_logs.
Qed.

Lemma bucket_weight C : (1 < n)%N -> 0 < eps <= 1 -> 0 < C -> 1 <= C * c ->
  2 ^ guess_h g <= C * 2 ^ guess_ell g * INR (capital_lambda n eps) ^ 11 / eps ^ 2.
Proof.
move=> n2 range C0 enough; have c0 : 0 < c by move: C0 enough; clear; nra.
by case: right => _ _ _ _ _ _ heavy _; move: heavy enough; by_logs.
Qed.
End Bucket.
