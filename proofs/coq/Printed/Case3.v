(** Lemma 5.3 and Section 9, as printed. [hidden] is I, and in a pair of [sets] the first is T and
    the second is S. *)
From Unateness Require Import Prelude Generated.Counts Generated.Case3 Definitions.Edges.
From Unateness Require Import Definitions.Cases Definitions.Informative Definitions.Case3Setting.
Local Open Scope R_scope.

(** For s ≥ t, h and ℓ with 2^ℓ/2^t ≤ n^(2/3), some algorithm makes Õ(n^(2/3) + √n/ε²) queries. If f
    meets the conclusion of Lemma 4.9 with those parameters, it finds a violation with probability
    at least 2/3. *)
Definition lemma_5_3 : Prop :=
  forall c : R, 0 < c -> exists (K : R) (k N : nat), 0 < K /\
  forall (n : nat) (eps : R) (g : guess), (N <= n)%N -> 0 < eps <= 1 ->
    (0 < guess_t g <= guess_s g)%N -> (guess_s g <= capital_lambda n eps)%N ->
    (0 < guess_h g <= 3 * capital_lambda n eps)%N ->
    (0 < guess_ell g)%N -> (2 ^ guess_ell g <= n)%N -> in_case_3 n g ->
    exists p : program (option violation),
      (forall f : oracle, within n f p
         (K * (cbrt (INR n) ^ 2 + sqrt (INR n) / eps ^ 2) * INR (capital_lambda n eps) ^ k)) /\
      (forall (f : oracle) (hidden : seq nat), bucket n f eps NO_REPAIRS c g hidden ->
         2 / 3 <= chance f p (fun result : option violation => isSome result && sound n f result)).

(** In Case 3, Figure 13 makes O(⌈2^t √n log²n/|I|⌉)·(Õ(2^h/2^t) + O(2^s/2^t)·Õ(2^h/2^s)) queries,
    and that is Õ(√n/ε²) + Õ(n^(2/3)). *)
Definition lemma_9_1 : Prop :=
  forall c : R, 0 < c -> forall C : R, 1 <= C -> exists (K : R) (k N : nat), 0 < K /\
  forall (n : nat) (f : oracle) (eps : R) (g : guess) (hidden : seq nat),
    (N <= n)%N -> case_3_setting n f eps c g hidden ->
    within n f (case_3 n eps g (paper C) NO_REPAIRS)
      (K * INR (ceil (2 ^ guess_t g * sqrt (INR n) * log2 (INR n) ^ 2 / INR (size hidden)))
         * (2 ^ guess_h g / 2 ^ guess_t g
            + 2 ^ guess_s g / 2 ^ guess_t g * (2 ^ guess_h g / 2 ^ guess_s g))
         * INR (capital_lambda n eps) ^ k) /\
    within n f (case_3 n eps g (paper C) NO_REPAIRS)
      (K * (sqrt (INR n) / eps ^ 2 + cbrt (INR n) ^ 2) * INR (capital_lambda n eps) ^ k).

(** In Case 3, let i be in I, and draw T and S as Figure 13 does. Given i ∈ S, with probability
    1 − o(1), S ∖ {i} is i-informative for monotone edges and T ∖ {i} for anti-monotone edges. *)
Definition claim_9_2 : Prop :=
  forall c : R, 0 < c -> forall delta : R, 0 < delta -> exists N : nat,
  forall (n : nat) (f : oracle) (eps : R) (g : guess) (hidden : seq nat) (i : nat),
    (N <= n)%N -> case_3_setting n f eps c g hidden -> i \in hidden ->
    (1 - delta) * chance f (both_sets n g) (fun sets : seq nat * seq nat => i \in sets.2)
      <= chance f (both_sets n g) (fun sets : seq nat * seq nat =>
           [&& i \in sets.2, informative_for n f eps NO_REPAIRS g (rem i sets.2) i MONOTONE
             & informative_for n f eps NO_REPAIRS g (rem i sets.1) i ANTI_MONOTONE]).

(** In Case 3, the set S of Figure 13 meets I with probability Ω(max{1, |I|/(2^s √n log²n)}). *)
Definition claim_9_3 : Prop :=
  forall c : R, 0 < c -> exists (K : R) (N : nat), 0 < K /\
  forall (n : nat) (f : oracle) (eps : R) (g : guess) (hidden : seq nat),
    (N <= n)%N -> case_3_setting n f eps c g hidden ->
    K * Rmax 1 (INR (size hidden) / (2 ^ guess_s g * sqrt (INR n) * log2 (INR n) ^ 2))
      <= chance f (both_sets n g) (fun sets : seq nat * seq nat =>
           has (fun i : nat => i \in sets.2) hidden).
