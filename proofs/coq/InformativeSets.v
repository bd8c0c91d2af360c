(** Section 6.1: random sets are nearly always informative. Sections 6 and 9 both use this.

    Of a variable i ∈ I, the theorems with explicit constants need only the scores that Lemma 4.9
    gives it. They hold with Definition 4.2 as printed and as repaired. *)
From Unateness Require Import Prelude Generated.Counts Definitions.Distributions.
From Unateness Require Import Definitions.StrongEdges Definitions.Cases Definitions.Informative.
From Unateness Require Import Printed.InformativeSets Case1.Informative Case1.Standing.
Local Open Scope R_scope.

(** Let i have the scores of a member of I, with t ≤ s. For ξ = 1/2^s and m = 2^j ≤ n^(2/3), a set
    from H_{ξ,m} is i-informative with probability at least 1 − 8/(3 log n). *)
Theorem lemma_6_2_explicit n f eps repairs g i C j :
  (1 < n)%N -> (0 < guess_s g <= capital_lambda n eps)%N -> (guess_t g <= guess_s g)%N ->
  (forall d,
     1 / 2 ^ guess_h g <= score_at n f eps repairs i d (level_for g d) / 2 ^ level_for g d) ->
  INR (2 ^ j) <= cbrt (INR n) ^ 2 ->
  1 - 8 / (3 * log2 (INR n))
    <= chance f (distribution_h n (1 / 2 ^ guess_s g) (2 ^ j) (paper C))
         (fun given => informative n f eps repairs g given i).
Proof. by move=> n2; apply: lemma_6_2_proof. Qed.

(** In Case 1, for i ∈ I and m = 2^j ≤ n^(2/3), a set from H_{ξ,m} is i-informative with
    probability 1 − o(1). *)
Theorem lemma_6_2_holds : lemma_6_2.
Proof.
move=> c _ delta /errors_vanish [N large]; exists N => n f eps g hidden i j /large errors assumed.
move/(assumed_scores assumed) => scores small; apply: Rle_trans (error_h errors) _.
exact: lemma_6_2_explicit (errors_n errors) (assumed_s assumed) (assumed_levels assumed) _ _.
Qed.

(** Let i have the scores of a member of I, with t ≤ s. For ξ = 1/2^s and m = 2^j ≤ n^(2/3), a set
    from H_{ξ,m,i} is i-informative with probability at least 1 − 8/(3 log n) − 1/n^(1/3). *)
Theorem corollary_6_4_explicit n f eps repairs g i C j :
  (1 < n)%N -> (0 < guess_s g <= capital_lambda n eps)%N -> (guess_t g <= guess_s g)%N ->
  (forall d,
     1 / 2 ^ guess_h g <= score_at n f eps repairs i d (level_for g d) / 2 ^ level_for g d) ->
  INR (2 ^ j) <= cbrt (INR n) ^ 2 -> i \in variables n ->
  1 - 8 / (3 * log2 (INR n)) - 1 / cbrt (INR n)
    <= chance f (distribution_h_at n (1 / 2 ^ guess_s g) (2 ^ j) i (paper C))
         (fun given => informative n f eps repairs g given i).
Proof. by move=> n2; apply: corollary_6_4_proof. Qed.

(** In Case 1, for i ∈ I and m = 2^j ≤ n^(2/3), a set from H_{ξ,m,i} is i-informative with
    probability 1 − o(1). *)
Theorem corollary_6_4_holds : corollary_6_4.
Proof.
move=> c _ delta /errors_vanish [N large]; exists N => n f eps g hidden i j /large errors assumed.
move=> there small; apply: Rle_trans (error_h_at errors) _.
exact: corollary_6_4_explicit (errors_n errors) (assumed_s assumed) (assumed_levels assumed)
  (assumed_scores assumed there) small (assumed_variable assumed there).
Qed.

(** Let i have the anti-monotone score of a member of I. A uniform set of ⌈√n/2^t⌉ other variables,
    or one fewer under the repair of Definition 4.2, is i-informative for anti-monotone edges with
    probability at least 1 − 4/(3 log n). *)
Theorem lemma_6_5_explicit n f eps repairs g i : (1 < n)%N ->
  1 / 2 ^ guess_h g <= score_at n f eps repairs i ANTI_MONOTONE (guess_t g) / 2 ^ guess_t g ->
  1 - 4 / (3 * log2 (INR n))
    <= chance f (distribution_p n i (companions n (guess_t g) repairs))
         (fun given => informative_for n f eps repairs g given i ANTI_MONOTONE).
Proof. exact: lemma_6_5_proof. Qed.

(** In Case 1, for i ∈ I, a uniform set of ⌈√n/2^t⌉ other variables is i-informative for
    anti-monotone edges with probability 1 − o(1). *)
Theorem lemma_6_5_holds : lemma_6_5.
Proof.
move=> c _ delta /errors_vanish [N large]; exists N => n f eps g hidden i /large errors assumed.
move=> there; apply: Rle_trans (error_p errors) _.
exact: lemma_6_5_explicit (errors_n errors) (assumed_scores assumed there ANTI_MONOTONE).
Qed.

(** Let i have the monotone score of a member of I. A uniform set of ⌈√n/2^s⌉ other variables, or
    one fewer under the repair of Definition 4.2, is i-informative for monotone edges with
    probability at least 1 − 4/(3 log n). *)
Theorem lemma_6_6_explicit n f eps repairs g i : (1 < n)%N ->
  1 / 2 ^ guess_h g <= score_at n f eps repairs i MONOTONE (guess_s g) / 2 ^ guess_s g ->
  1 - 4 / (3 * log2 (INR n))
    <= chance f (distribution_p n i (companions n (guess_s g) repairs))
         (fun given => informative_for n f eps repairs g given i MONOTONE).
Proof. exact: lemma_6_6_proof. Qed.

(** In Case 1, for i ∈ I, a uniform set of ⌈√n/2^s⌉ other variables is i-informative for
    monotone edges with probability 1 − o(1). *)
Theorem lemma_6_6_holds : lemma_6_6.
Proof.
move=> c _ delta /errors_vanish [N large]; exists N => n f eps g hidden i /large errors assumed.
move=> there; apply: Rle_trans (error_p errors) _.
exact: lemma_6_6_explicit (errors_n errors) (assumed_scores assumed there MONOTONE).
Qed.
