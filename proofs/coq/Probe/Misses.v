(** A probe rarely misses a common direction: each point is a fresh chance to see it. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Generated.Probe Definitions.Edges Definitions.Reports.
From Unateness.Library Require Import Sums Numbers Bounds Cube Flips Averages Mean Chance.
From Unateness Require Import Library.Repetition Probe.Runs.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Section Misses.
Variables (n : nat) (f : oracle) (p c : R).
Hypotheses (n0 : (0 < n)%N) (p01 : 0 < p <= 1) (c01 : 0 < c < 1).
Let k := ceil (ln (2 * INR n / (1 - c)) / p).

Lemma mean_edges_around x g : size x = n -> mean f (edges_around n x) g = g (changes_at n f x).
Proof.
move=> sx; rewrite -[RHS](mean_const f (edges_around n x)).
by apply: mean_ext_always (edges_around_runs f 0 sx) _ => _ d [->].
Qed.

Lemma chance_unseen d i : i \in variables n ->
  chance f (probe n p c) (fun found => ~~ shows_direction found d i)
    <= (1 - direction_share n f d i) ^ k.
Proof.
move=> there; rewrite chance_mean /probe points_neededE // -/k; cbn [bind]; cbv zeta.
pose W turns found := (1 - direction_share n f d i) ^ turns * ind (~~ shows_direction found d i).
apply: Rle_trans (mean_for_le (W := W) _ _ _) _ => [turns _ found _|found|]; last 2 first.
- by rewrite /W /=; lra.
- by rewrite /W size_iota /=; lra.
rewrite mean_bind mean_point.
rewrite (@average_ext_in (eq_of (seq bool)) _ _
    (fun x => W turns found * ind (~~ directed f d x i))).
  rewrite average_scale -/(share _ _) share_not ?size_cube ?expn_gt0 //.
  by rewrite -/(direction_share n f d i) /W /=; lra.
move=> x /mem_cube sx; rewrite mean_bind mean_edges_around //= /W -(shows_changes f d sx there).
by rewrite /shows_direction has_cat negb_or ind_and Rmult_assoc.
Qed.

Lemma enough_points r : p <= r <= 1 -> (1 - r) ^ k <= (1 - c) / (2 * INR n).
Proof.
case=> pr r1; apply: Rle_trans (pow_le_exp k r1) _; have n1 := INR_ge1 n0.
have odds := odds_ge1 n0 c01; have -> : (1 - c) / (2 * INR n) = exp (- ln (2 * INR n / (1 - c))).
  by rewrite exp_Ropp exp_ln; [field|]; lra.
apply: exp_le; have := ceil_ge (ln (2 * INR n / (1 - c)) / p); rewrite -/k.
have := @div_mulK (ln (2 * INR n / (1 - c))) p (proj1 p01); have := pos_INR k.
by move: (ln _ / p) => t; nra.
Qed.

Let missed found d i := ~~ (shows_direction found d i || ~~ at_least (direction_share n f d i) p).

Lemma chance_missed d i : i \in variables n ->
  chance f (probe n p c) (fun found => missed found d i) <= (1 - c) / (2 * INR n).
Proof.
move=> there; rewrite /missed; case: at_leastP => [common|_].
  apply: Rle_trans (enough_points (conj common (share_le1 _ _))).
  by apply: Rle_trans (chance_unseen d there); apply: chance_le => found; rewrite orbF.
rewrite (chance_never (probe_runs f n0 p01 c01)) => [|? ? _]; last by rewrite orbT.
by have := INR_ge1 n0 => ?; apply: div_ge0; lra.
Qed.

Lemma probe_shows_all : c <= chance f (probe n p c) (shows_all_common n f p).
Proof.
suff : chance f (probe n p c) (fun found => ~~ shows_all_common n f p found) <= 1 - c.
  by rewrite chance_not; lra.
pose either found i := missed found MONOTONE i || missed found ANTI_MONOTONE i.
rewrite (@chance_ext _ _ _ _ (fun found => has (either found) (variables n))); last first.
  by move=> found; rewrite -has_predC; apply: eq_has => i; rewrite /= andbT negb_and.
apply: Rle_trans (union_bound _ _ _ _) _; have n1 := INR_ge1 n0.
apply: Rle_trans (sum_le_const (c := 2 * ((1 - c) / (2 * INR n))) _) _ => [i there|].
  apply: Rle_trans (chance_or _ _ _ _) _.
  by have := chance_missed MONOTONE there; have := chance_missed ANTI_MONOTONE there; lra.
by rewrite size_variables; apply: Req_le; field; lra.
Qed.
End Misses.
