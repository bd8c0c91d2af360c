(** Section 6.1: random sets are nearly always informative. Sections 6 and 9 both use this.

    Of a variable i ∈ I, these theorems need only the scores that Lemma 4.9 gives it. They hold
    with Definition 4.2 as printed and as repaired. The examples are in Case1.v. *)
From Unateness Require Import Prelude Generated.Counts Definitions.Distributions.
From Unateness Require Import Definitions.StrongEdges Definitions.Cases Definitions.Informative.
From Unateness Require Import Case1.Informative.
Local Open Scope R_scope.

(** For ξ = 1/2^s and m = 2^j ≤ n^(2/3), a set from H_{ξ,m} is nearly always i-informative. *)
Theorem lemma_6_2 n f eps repairs g i C j :
  (1 < n)%N -> (0 < guess_s g <= capital_lambda n eps)%N -> (guess_t g <= guess_s g)%N ->
  (forall d,
     1 / 2 ^ guess_h g <= score_at n f eps repairs i d (level_for g d) / 2 ^ level_for g d) ->
  INR (2 ^ j) <= cbrt (INR n) ^ 2 ->
  1 - 8 / (3 * log2 (INR n))
    <= chance f (distribution_h n (1 / 2 ^ guess_s g) (2 ^ j) (paper C))
         (fun given => informative n f eps repairs g given i).
Proof. by move=> n2; apply: lemma_6_2_proof. Qed.

(** So is a set from H_{ξ,m,i}, which keeps i out. *)
Theorem corollary_6_4 n f eps repairs g i C j :
  (1 < n)%N -> (0 < guess_s g <= capital_lambda n eps)%N -> (guess_t g <= guess_s g)%N ->
  (forall d,
     1 / 2 ^ guess_h g <= score_at n f eps repairs i d (level_for g d) / 2 ^ level_for g d) ->
  INR (2 ^ j) <= cbrt (INR n) ^ 2 -> i \in variables n ->
  1 - 8 / (3 * log2 (INR n)) - 1 / cbrt (INR n)
    <= chance f (distribution_h_at n (1 / 2 ^ guess_s g) (2 ^ j) i (paper C))
         (fun given => informative n f eps repairs g given i).
Proof. by move=> n2; apply: corollary_6_4_proof. Qed.

(** A uniform set of ⌈√n/2^t⌉ other variables, or one fewer under the repair, is nearly always
    i-informative for anti-monotone edges. *)
Theorem lemma_6_5 n f eps repairs g i : (1 < n)%N ->
  1 / 2 ^ guess_h g <= score_at n f eps repairs i ANTI_MONOTONE (guess_t g) / 2 ^ guess_t g ->
  1 - 4 / (3 * log2 (INR n))
    <= chance f (distribution_p n i (companions n (guess_t g) repairs))
         (fun given => informative_for n f eps repairs g given i ANTI_MONOTONE).
Proof. exact: lemma_6_5_proof. Qed.

(** The same holds of ⌈√n/2^s⌉ and monotone edges. *)
Theorem lemma_6_6 n f eps repairs g i : (1 < n)%N ->
  1 / 2 ^ guess_h g <= score_at n f eps repairs i MONOTONE (guess_s g) / 2 ^ guess_s g ->
  1 - 4 / (3 * log2 (INR n))
    <= chance f (distribution_p n i (companions n (guess_s g) repairs))
         (fun given => informative_for n f eps repairs g given i MONOTONE).
Proof. exact: lemma_6_6_proof. Qed.
