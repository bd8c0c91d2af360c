(** The statements of Section 3 and Appendix B, as printed. Two laws are within total variation d
    if the probabilities that they give to each event differ by at most d. *)
From Unateness Require Import Prelude Generated.Counts Generated.BinarySearch.
From Unateness Require Import Generated.CheckPersistence Generated.Preprocess.
From Unateness.Definitions Require Import Edges Persistence.
Local Open Scope R_scope.

(** On a nonempty ordered set S₀ ⊆ [n+1], Preprocess makes O(|S₀| log⁵n/ξ) queries. With
    probability 1 − exp(−Ω(log²n)), it returns a subset S of S₀ such that at most a ξ share of the
    points is not S-persistent. *)
Definition lemma_3_1 : Prop :=
  exists K1 : R, 0 < K1 /\ exists K2 : R, 0 < K2 /\ exists N : nat,
  forall (n : nat) (f : oracle) (order : seq nat) (xi : R),
    (N <= n)%N -> are_variables n order -> (0 < size order)%N -> 0 < xi < 1 ->
    within n f (preprocess n order xi (paper 1)) (K1 * INR (size order) * log2 (INR n) ^ 5 / xi) /\
    1 - exp (- (K2 * log2 (INR n) ^ 2))
      <= chance f (preprocess n order xi (paper 1)) (fun kept : seq nat =>
           all (fun i : nat => i \in order) kept && at_least xi (unsettled n f kept)).

(** Let i ∈ S₀ ⊆ [n]. Run Preprocess on S₀, and also on S₀ with the placeholder in the place of i,
    after which i is put back. The two laws are within total variation
    O(|S₀| log⁵n/ξ) · Inf_f[i]. *)
Definition lemma_3_2 : Prop :=
  exists K : R, 0 < K /\ exists N : nat,
  forall (n : nat) (f : oracle) (order : seq nat) (i : nat) (xi : R) (event : seq nat -> bool),
    (N <= n)%N -> are_variables n order -> n.+1 \notin order -> i \in order -> 0 < xi < 1 ->
    Rabs (chance f (preprocess n order xi (paper 1)) event
          - chance f (preprocess n (sub_ordering n order i) xi (paper 1))
              (fun kept : seq nat => event (sub_set n kept i)))
      <= K * INR (size order) * log2 (INR n) ^ 5 / xi * influence n f i.

(** Let i ∈ S ⊆ [n]. From a uniform point, run BinarySearch on S, and also on S with the
    placeholder in the place of i. The two laws are within total variation O(log n) · Inf_f[i]. *)
Definition claim_3_3 : Prop :=
  exists K : R, 0 < K /\ exists N : nat,
  forall (n : nat) (f : oracle) (order : seq nat) (i : nat) (event : option edge -> bool),
    (N <= n)%N -> are_variables n order -> n.+1 \notin order -> i \in order ->
    Rabs (chance f (let* x := coin_point n in binary_search n x order) event
          - chance f (let* z := coin_point n in binary_search n z (sub_ordering n order i)) event)
      <= K * log2 (INR n) * influence n f i.

(** Let i ∈ S ⊆ [n]. Run CheckPersistence on S, and also on S with the placeholder in the place
    of i. The two laws are within total variation O(log⁵n/ξ) · Inf_f[i]. *)
Definition corollary_3_4 : Prop :=
  exists K : R, 0 < K /\ exists N : nat,
  forall (n : nat) (f : oracle) (order : seq nat) (i : nat) (xi : R) (event : option nat -> bool),
    (N <= n)%N -> are_variables n order -> n.+1 \notin order -> i \in order -> 0 < xi < 1 ->
    Rabs (chance f (check_persistence n order xi (paper 1)) event
          - chance f (check_persistence n (sub_ordering n order i) xi (paper 1)) event)
      <= K * log2 (INR n) ^ 5 / xi * influence n f i.

(** On a nonempty ordered set S ⊆ [n+1], CheckPersistence makes O(log⁵n/ξ) queries. If at least a
    ξ share of the points is not S-persistent, it returns a variable of S with probability
    1 − exp(−Ω(log²n)). *)
Definition claim_B_1 : Prop :=
  exists K1 : R, 0 < K1 /\ exists K2 : R, 0 < K2 /\ exists N : nat,
  forall (n : nat) (f : oracle) (order : seq nat) (xi : R),
    (N <= n)%N -> are_variables n order -> (0 < size order)%N -> 0 < xi < 1 ->
    within n f (check_persistence n order xi (paper 1)) (K1 * log2 (INR n) ^ 5 / xi) /\
    (xi <= unsettled n f order ->
      1 - exp (- (K2 * log2 (INR n) ^ 2))
        <= chance f (check_persistence n order xi (paper 1))
             (fun r : option nat => has (fun i : nat => r == Some i) order)).

(** Appendix B repeats Lemma 3.1. *)
Definition lemma_B_2 : Prop := lemma_3_1.
