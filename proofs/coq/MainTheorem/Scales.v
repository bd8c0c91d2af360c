(** Sampling edges at the scales 1, ..., J, with about V/2^j variables at scale j. Case 0 is this,
    for one choice of J and V. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Generated.Case0.
From Unateness.Library Require Import Sums Numbers Bounds Averages Chance Costs Flips Chernoff.
From Unateness Require Import Definitions.Edges MainTheorem.FirstFound MainTheorem.OneVariable.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Definition scales (n J : nat) (V : R) : program (option violation) :=
  first_found (iota 1 J) (fun j => sample_edges n (ceil (V / 2 ^ j)) (2 * 2 ^ j)).

(** The scales that a share reaches add up to it, but for what lies below the last. *)
Lemma sum_scales mu J : mu <= 1 ->
  mu - 1 / 2 ^ J <= sum (iota 1 J) (fun j => 1 / 2 ^ j * ind (at_least mu (1 / 2 ^ j))).
Proof.
move=> mu1; elim: J => [|J IH]; first by rewrite /=; lra.
have half : 1 / 2 ^ J = 2 * (1 / 2 ^ J.+1) by rewrite /=; field; have := pow2_gt0 J; lra.
case: (at_leastP mu (1 / 2 ^ J.+1)) => [/at_leastP reached|?].
  by rewrite -{2}[J.+1]addn1 iotaD sum_cat add1n /= reached; move: half => /=; lra.
apply: Rle_trans (sum_ge0 _ _) => [|j]; first lra.
exact/Rmult_le_pos/(proj1 (ind_bounds _))/div_ge0/pow2_gt0/Rle_0_1.
Qed.

Section Scales.
Variables (n : nat) (f : oracle) (J : nat) (V : R).
Hypotheses (n0 : (0 < n)%N) (V0 : 0 <= V).

Lemma costs_scales : costs n f (scales n J V) (INR J * (8 * (V + 2 ^ J))) (sound n f).
Proof.
rewrite -{2}(size_iota 1 J); apply: costs_first_found => // [|j]; first by have := pow2_gt0 J; lra.
rewrite mem_iota add1n ltnS sample_edgesE => /andP [_ /pow2_leq below].
apply: costs_le (costs_first_found _ _ (fun _ _ => costs_one_variable f n0 _)) _ => //.
  by have := pos_INR (2 * 2 ^ j); lra.
rewrite size_iota INR_mul INR_2 INR_exp2; have p := pow2_gt0 j.
by have := ceil_bounds (div_ge0 V0 p); have := div_mulK V p; nra.
Qed.

Let reaches j i := at_least (lesser_share n f i) (1 / 2 ^ j).

Lemma scale_fails j : fails f (sample_edges n (ceil (V / 2 ^ j)) (2 * 2 ^ j))
  <= exp (- (69 / 100 * V * average (variables n) (fun i => 1 / 2 ^ j * ind (reaches j i)))).
Proof.
rewrite sample_edgesE average_scale -/(share _ _); set p := share _ _.
apply: Rle_trans (fails_first_found (rate := fun=> 69 / 100 * p) _) (exp_le _) => [_ _|].
  have := one_variable_finds f n0 j; have := exp_ineq1_le (- (69 / 100 * p)).
  by rewrite /fails -/(reaches j) -/p; lra.
have : 0 <= p by apply: share_ge0.
by rewrite sum_const size_iota; have := ceil_ge (V / 2 ^ j); nra.
Qed.

Lemma scales_find : 2 <= V * (average (variables n) (lesser_share n f) - 1 / 2 ^ J) ->
  2 / 3 <= chance f (scales n J V) isSome.
Proof.
move=> enough; suff : fails f (scales n J V) <= 1 / 3 by rewrite /fails; lra.
apply: Rle_trans (fails_first_found (fun j _ => scale_fails j)) _.
rewrite sum_scale -(average_sum _ _ (fun i j => 1 / 2 ^ j * ind (reaches j i))).
set weight := average _ _ in enough; set reached := average _ _.
have ? : - (1 / 2 ^ J) + 1 * weight <= reached.
  rewrite -average_affine ?size_variables //; apply: average_mono => i.
  apply: Rle_trans (sum_scales _ _); first lra.
  exact: Rle_trans (Rmin_l _ _) (share_le1 _ _).
apply: (@Rle_trans _ (exp (- (1 / 4) * INR 5))); first by apply: exp_le; rewrite /INR; nra.
rewrite exp_mul_INR; apply: (@Rle_trans _ ((25 / 32) ^ 5)); last lra.
by apply: pow_incr; have := exp_pos (- (1 / 4)); have := @exp_neg_quadratic (1 / 4); lra.
Qed.
End Scales.
