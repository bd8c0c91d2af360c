(** Asking whether at least k of N independent tries succeed, as Figure 9 does twice. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Sums Library.Averages Library.Mean Library.Chance.
From Unateness Require Import Library.Numbers Library.Bounds Library.Repetition Library.Chernoff.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Definition vote (N k : nat) (try : program bool) : program bool :=
  let* results := trials (iota 0 N) (fun=> try) in Return (k <= count id results)%N.

Section Votes.
Variables (f : oracle) (try : program bool).
Let p := chance f try id.

Lemma mean_counting V N k body (after : nat -> program V) g h :
  (forall a c G, mean f (body a c) G = mean f try (fun b => G (Next (c + b)%N))) ->
  (forall c, mean f (after c) g = h (k <= c)%N) ->
  mean f (for_each (iota 0 N) 0%N body after) g = mean f (vote N k try) h.
Proof.
move=> turn last;
  rewrite (mean_for_fold (trial := fun=> try) (step := fun c (b : bool) => (c + b)%N)) //.
rewrite mean_bind; apply: mean_ext => s; rewrite last /= -[count _ _]add0n; congr (h (k <= _)%N).
by elim: s 0%N => [|b s IH] c /=; rewrite ?addn0 // IH addnA.
Qed.

Lemma chance_vote N k E : chance f (vote N k try) E
  = chance f (trials (iota 0 N) (fun=> try)) (fun s => E (k <= count id s)%N).
Proof. by rewrite chance_bind chance_mean. Qed.

Lemma vote_le_pow N j k : (j <= k)%N -> chance f (vote N k try) id <= (INR N * p) ^ j.
Proof.
have [p0 _] : 0 <= p <= 1 by apply: chance_bounds.
rewrite chance_vote -{2}(size_iota 0 N) => jk.
apply: Rle_trans (chance_le _ _ (fun s => leq_trans (p := count id s) jk)) _.
elim: (iota 0 N) j {jk} => [|a rest IH] [|j]; try exact: (proj2 (chance_bounds _ _ _)).
  by rewrite /= INR_0; lra.
set x := INR (size rest) * p in IH; have x0 : 0 <= x by apply: Rmult_le_pos (pos_INR _) p0.
rewrite chance_mean mean_trials_cons.
apply: Rle_trans (mean_le _ _ (h := fun b => x ^ j.+1 + x ^ j * ind b) _) _ => [b|].
  rewrite -chance_mean; have := pow_le _ j.+1 x0.
  by case: b => ?; [apply: Rle_trans (IH j) _|apply: Rle_trans (IH j.+1) _]; rewrite [ind _]/=; lra.
rewrite mean_affine -chance_mean -/p [size _]/= S_INR Rmult_plus_distr_r -/x Rmult_1_l /=.
have : x ^ j <= (x + p) ^ j by apply: pow_incr; lra.
by nra.
Qed.

(** With T = log^2 n, the threshold 3T/4 lies well between the means T and T/2. *)
Lemma vote_passes N T : 0 <= T -> 99 / 100 * T <= INR N * p ->
  1 - chance f (vote N (ceil (T * 3 / 4)) try) id <= exp (- (T / 36)).
Proof.
move=> T0 large; rewrite -chance_not chance_vote.
apply: Rle_trans
  (chernoff_lower (m := 99 / 100 * T) (d := 24 / 100) (light_trials f _ _ id) _ _ _) _.
- by rewrite size_iota -/p; lra.
- lra.
- move=> s; rewrite -ltnNge => /INR_ltn; have := @ceil_bounds (T * 3 / 4); lra.
- by apply: exp_le; lra.
Qed.

Lemma vote_refuses N T : 0 <= T -> INR N * p <= 51 / 100 * T ->
  chance f (vote N (ceil (T * 3 / 4)) try) id <= exp (- (T / 24)).
Proof.
move=> T0 small; rewrite chance_vote.
apply: Rle_trans
  (chernoff_upper (m := 51 / 100 * T) (d := 47 / 100) (light_trials f _ _ id) _ _ _ _) _.
- by rewrite size_iota.
- lra.
- lra.
- by move=> s /INR_leq; have := ceil_ge (T * 3 / 4); lra.
- by apply: exp_le; lra.
Qed.
End Votes.
