(** The shares of the two directions differ by a Fourier coefficient, and those add up to at most
    √n. So a high total influence makes Σ μ_i large. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude.
From Unateness.Library Require Import Sums Cube Numbers Bounds Averages Flips.
From Unateness Require Import Definitions.Edges MainTheorem.OneVariable.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Definition signum (b : bool) : R := if b then 1 else -1.

Section Fourier.
Variables (n : nat) (f : oracle).

Lemma bit_across x i j : x \in cube n -> i \in variables n -> j \in variables n ->
  bit (flip x [:: i]) j = bit x j (+) (j == i).
Proof.
move=> /mem_cube size_x _; rewrite mem_variables -size_x; case: j => // j ?.
by rewrite /bit nth_flip ?inE.
Qed.

Lemma average_odd i g : (forall x, x \in cube n -> g (flip x [:: i]) = - g x) ->
  average (cube n) g = 0.
Proof.
move=> odd; suff : average (cube n) g = -1 * average (cube n) g by lra.
rewrite -{1}(average_flip n [:: i]) -average_scale.
by apply: (@average_ext_in (eq_of (seq bool))) => x /odd; lra.
Qed.

Let edges d i := share (cube n) (fun x => directed f d x i).

Lemma coefficient i : i \in variables n ->
  edges MONOTONE i - edges ANTI_MONOTONE i
    = average (cube n) (fun x => signum (f x) * signum (bit x i)).
Proof.
move=> there; pose g x := ind (directed f ANTI_MONOTONE x i) + -1 * ind (directed f MONOTONE x i)
  + signum (f x) * signum (bit x i).
suff : average (cube n) g = 0 by rewrite !average_add average_scale /edges /share; lra.
apply: (@average_odd i) => x inside; rewrite /g /directed /bichromatic /= flipK bit_across // eqxx.
by case: (f x); case: (f _); case: (bit x i) => /=; lra.
Qed.

(** Signed bits are orthonormal. *)
Lemma average_square (sign : nat -> bool) (s : seq nat) : uniq s -> {subset s <= variables n} ->
  average (cube n) (fun x => sum s (fun i => signum (sign i) * signum (bit x i)) ^ 2) = INR (size
    s).
Proof.
have some : (0 < size (cube n))%N by rewrite size_cube expn_gt0.
elim: s => [_ _|i s IH /andP [new once] sub]; first by rewrite /= average_const // INR_0; lra.
have later : {subset s <= variables n} by move=> j js; apply: sub; rewrite inE js orbT.
have there := sub _ (mem_head _ _); pose Y x := sum s (fun i => signum (sign i) * signum (bit x i)).
rewrite (@average_ext _ _ _ (fun x => Y x ^ 2 + (1 + 2 * signum (sign i) * (signum (bit x i) * Y
  x)))).
  rewrite average_add average_affine // IH // (@average_odd i) => [|x inside].
    by rewrite /= S_INR; lra.
  rewrite bit_across // eqxx (_ : Y _ = Y x); first by case: (bit x i) => /=; lra.
  apply: sum_ext_in => j js; rewrite bit_across ?(later _ js) //.
  by case: eqP js new => [-> ->|]; rewrite ?addbF.
by move=> x; rewrite /= -/(Y x); case: (sign i); case: (bit x i) => /=; ring.
Qed.

Lemma influence_split i : influence n f i = edges MONOTONE i + edges ANTI_MONOTONE i.
Proof.
rewrite -average_add; apply: average_ext => x; rewrite /directed /=.
by case: bichromatic; case: (_ == _) => /=; lra.
Qed.

Lemma influence_le_lesser : (0 < n)%N ->
  total_influence n f <= 2 * sum (variables n) (lesser_share n f) + sqrt (INR n).
Proof.
move=> /INR_pos n0; pose sign i := at_least (edges MONOTONE i) (edges ANTI_MONOTONE i).
pose term x i := signum (sign i) * signum (bit x i).
rewrite /total_influence (@sum_ext_in _ _ _ (fun i =>
  2 * lesser_share n f i + average (cube n) (fun x => signum (f x) * term x i))) => [|i there];
    last first.
  rewrite (@average_ext _ _ _ (fun x => signum (sign i) * (signum (f x) * signum (bit x i)))).
    rewrite average_scale -coefficient // influence_split /lesser_share -!/(edges _ _) /sign /Rmin.
    by case: at_leastP; case: Rle_dec => /=; lra.
  by move=> x; rewrite /term; ring.
rewrite sum_add sum_scale -(average_sum _ _ (fun x i => signum (f x) * term x i)).
apply: Rplus_le_compat_l; have r0 := sqrt_lt_R0 _ n0; have := sqrt_sqrt _ (Rlt_le _ _ n0).
move: (sqrt _) r0 => r r0 square; apply: (Rmult_le_reg_l (2 * r)); first lra.
rewrite -average_scale (_ : 2 * r * r = r * r + 1 * INR (size (variables n))); last first.
  by rewrite size_variables; lra.
rewrite -(average_square sign (variables_uniq n)) // -average_affine ?size_cube ?expn_gt0 //.
apply: average_mono => x; rewrite sum_scale -/(term x); set Y := sum _ _.
by have := pow2_ge_0 (Y - r); have := pow2_ge_0 (Y + r); case: (f x) => /=; lra.
Qed.
End Fourier.
