(** No tester does much better than Theorem 1's. LowerStatement.v defines the lower bound.

    The plan is that of Chen, Waingarten and Xie, "Beyond Talagrand Functions" (STOC 2017): hide
    half of the variables, and let random terms on them choose a literal of the other half. The
    proof, in LowerBound/, has three parts:

    - a tester tells literals whose signs agree from those with independent signs (Far, Moments);
    - a few queries vary few variables inside the cells of the terms (Balance, Survival, Spread);
    - such queries cannot tell the two kinds apart (Clashes, Biases, Likelihood, Advantage). *)
From Coq Require Import Lra.
From Unateness Require Import Prelude LowerStatement Library.Sums Library.Numbers Library.Bounds.
From Unateness Require Import Library.Chance.
From Unateness Require Import LowerBound.Parameters LowerBound.Conclusion LowerBound.Matching.
From Unateness Require Import Theorem1.
Local Open Scope R_scope.

(** For n ≥ 2^16 and ε ≤ 1/200, every adaptive tester of unateness, even one with two-sided error,
    makes more than n^(2/3)/100 queries. *)
Theorem lower_bound_explicit : lower_bound_with (1 / 100) (2 ^ 16) (1 / 200).
Proof. by move=> n eps p q large [_ small]; apply: many_queries. Qed.

(** Testing unateness takes Ω(n^(2/3)) queries. *)
Theorem lower_bound_holds : lower_bound.
Proof.
by exists (1 / 100), (2 ^ 16), (1 / 200); split; [|split; [|apply: lower_bound_explicit]]; lra.
Qed.

(** At each fixed ε ≤ 1/200, the query complexity of unateness lies between a constant times n^(2/3)
    and n^(2/3) times a power of log n. The tester is one-sided, and the lower bound holds for
    two-sided testers too. *)
Theorem nearly_optimal : forall eps : R, 0 < eps <= 1 / 200 ->
  exists (c C : R) (k : nat) (N : R), 0 < c /\ forall n : nat, N <= INR n ->
    (exists p : program bool, tests n eps p (C * Rpower (INR n) (2 / 3) * log2 (INR n) ^ k))
    /\ (forall (p : program bool) (q : R),
          tests_two_sided n eps p q -> c * Rpower (INR n) (2 / 3) < q).
Proof.
move=> eps small; exists (1 / 100), (2 ^ 119 * 2 ^ 27 / eps ^ 2), 27%N, (Rmax (2 ^ 16) (1 / eps)).
split=> [|n enough]; first lra.
have large := Rle_trans _ _ _ (Rmax_l _ _) enough; have range : 0 < eps <= 1 by lra.
split=> [|p q]; last exact: lower_bound_explicit.
have [p tester] := theorem_1_explicit n eps (leP (large_n large)) range.
exists p; apply/(tests_le tester)/bound_fixed_eps/(Rle_trans _ _ _ (Rmax_r _ _) enough) => //.
exact/Rlt_le/pow2_gt0.
Qed.
