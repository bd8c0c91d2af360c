(** At every large n, Section 6's printed assumptions give the explicit ones, and the explicit
    errors are as small as one likes. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Sums Library.Numbers Library.Bounds.
From Unateness Require Import Library.Growth Library.Monomials Generated.Counts Definitions.Cases.
From Unateness Require Import Definitions.StrongEdges Definitions.Case1Setting Case1.Large.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

(** Each error term of Section 6 is at most [delta]. *)
Record small_errors (delta : R) (n : nat) : Prop := SmallErrors {
  errors_n : (1 < n)%N;
  error_h : 1 - delta <= 1 - 8 / (3 * log2 (INR n));
  error_h_at : 1 - delta <= 1 - 8 / (3 * log2 (INR n)) - 1 / cbrt (INR n);
  error_p : 1 - delta <= 1 - 4 / (3 * log2 (INR n));
  error_catching : 1 / (1000 * log2 (INR n) ^ 8) <= delta;
  error_usable : 1 - delta <= 1 - 8 / log2 (INR n);
  error_search : 1 - delta <= 1 - 1 / INR n }.

Lemma errors_vanish delta : 0 < delta -> exists N, forall n, (N <= n)%N -> small_errors delta n.
Proof.
move=> delta0; have [N large] := log_unbounded (Rmax 75 (8 / delta)); exists N => n /large big.
have L75 := Rle_trans _ _ _ (Rmax_l _ _) big; have n2 := n_gt1 L75.
have less x : x <= delta -> 1 - delta <= 1 - x by clear; lra.
have facts := (Rle_trans _ _ _ (Rmax_r _ _) big, L75, log_le_cbrt L75).
split=> //; try by try apply: less; case: facts => -[]; by_logs.
suff : 8 / (3 * log2 (INR n)) <= delta / 2 /\ 1 / cbrt (INR n) <= delta / 2 by clear; lra.
by split; case: facts => -[]; by_logs.
Qed.

Lemma sixth_root_unbounded b : 0 < b -> exists N, forall n, (N <= n)%N -> 1 <= b * sixth_root n.
Proof.
move=> b0; have [N large] := log_unbounded (Rmax 75 (1 / b)); exists N => n /large big.
have L75 := Rle_trans _ _ _ (Rmax_l _ _) big; have n2 := n_gt1 L75.
by move: (Rle_trans _ _ _ (Rmax_r _ _) big) L75 (log_le_cbrt L75); rewrite /sixth_root; by_logs.
Qed.

Lemma bucket_lighter n f eps repairs c c' g hidden : (1 < n)%N -> 0 < eps <= 1 -> 0 < c' <= c ->
  bucket n f eps repairs c g hidden -> bucket n f eps repairs c' g hidden.
Proof.
move=> n2 share [c'0 less] [? ? ? ? ? ? heavy ?]; have c0 := Rlt_le_trans _ _ _ c'0 less.
by split=> //; move: less heavy; by_logs.
Qed.

(** The explicit theorems take a constant of Lemma 4.9 that is at most 1, and a constant of the
    figures that is at least 64 over it. *)
Definition capped (c : R) : R := Rmin c 1.

Lemma capped_le1 c : capped c <= 1. Proof. exact: Rmin_r. Qed.

Section Constant.
Variable c : R.
Hypothesis c0 : 0 < c.

Lemma capped_gt0 : 0 < capped c. Proof. exact: Rmin_pos c0 Rlt_0_1. Qed.

Lemma capped_enough C : 64 / capped c <= C -> 64 <= C * capped c.
Proof.
by move/(Rmult_le_compat_r _ _ _ (Rlt_le _ _ capped_gt0)); rewrite (div_mulK _ capped_gt0).
Qed.

Lemma room_eventually : exists N, forall n, (N <= n)%N ->
  [/\ 75 <= log2 (INR n), 1 <= 16 * capped c * log2 (INR n) ^ 2
    & forall f eps g hidden, 0 < eps <= 1 -> bucket n f eps NO_REPAIRS c g hidden ->
        bucket n f eps NO_REPAIRS (capped c) g hidden].
Proof.
have [N large] := log_unbounded (Rmax 75 (1 / capped c)); exists N => n /large big.
have L75 := Rle_trans _ _ _ (Rmax_l _ _) big; have n2 := n_gt1 L75; have c'0 := capped_gt0.
split=> //; first by move: (Rle_trans _ _ _ (Rmax_r _ _) big) L75; by_logs.
by move=> f eps g hidden share; apply: bucket_lighter n2 share (conj c'0 (Rmin_l _ _)).
Qed.

Lemma setting_eventually delta : 0 < delta -> exists N, forall n f eps g hidden chosen,
  (N <= n)%N -> case_1_assumptions n f eps c g hidden -> low_half n f eps g hidden chosen ->
  case_1_setting n f eps NO_REPAIRS (capped c) g hidden chosen /\ small_errors delta n.
Proof.
case/errors_vanish=> M small; have [N large] := room_eventually; exists (maxn M N).
move=> n f eps g hidden chosen; rewrite geq_max => /andP [/small errors /large [L75 room light]].
case=> share _ _ [/andP [_ levels] _ _ _ many] /(light _ _ _ _ share) right _ half.
by split=> //; apply: Case1Setting L75 share (capped_le1 c) room levels right many half.
Qed.
End Constant.

(** What Section 6.1's explicit theorems ask of a variable of I. *)
Section Scores.
Variables (n : nat) (f : oracle) (eps c : R) (g : guess) (hidden : seq nat) (i : nat).
Hypothesis assumed : case_1_assumptions n f eps c g hidden.

Lemma assumed_s : (0 < guess_s g <= capital_lambda n eps)%N.
Proof. by case: (case_1_bucket assumed). Qed.

Lemma assumed_levels : (guess_t g <= guess_s g)%N.
Proof. by case/andP: (parameters_t (case_1_ranges assumed)). Qed.

Hypothesis there : i \in hidden.

Lemma assumed_variable : i \in variables n.
Proof. by case: (case_1_bucket assumed) => _ _ _ _ /(_ i there). Qed.

Lemma assumed_scores d : 1 / 2 ^ guess_h g
  <= score_at n f eps NO_REPAIRS i d (level_for g d) / 2 ^ level_for g d.
Proof. by case: (case_1_bucket assumed) => _ _ _ _ _ _ _; apply. Qed.
End Scores.
