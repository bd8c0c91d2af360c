(** Section 6.1 as printed. [hidden] is I, and [c] is the constant that Lemma 4.9 hides. *)
From Unateness Require Import Prelude Generated.Counts Definitions.Distributions.
From Unateness Require Import Definitions.Informative Definitions.Case1Setting.
Local Open Scope R_scope.

(** In Case 1, let i ∈ I, and let m = 2^j be at most n^(2/3). A set from H_{ξ,m} is i-informative
    with probability 1 − o(1). *)
Definition lemma_6_2 : Prop :=
  forall c : R, 0 < c -> forall delta : R, 0 < delta -> exists N : nat,
  forall (n : nat) (f : oracle) (eps : R) (g : guess) (hidden : seq nat) (i j : nat),
  (N <= n)%N -> case_1_assumptions n f eps c g hidden ->
  i \in hidden -> INR (2 ^ j) <= cbrt (INR n) ^ 2 ->
  1 - delta <= chance f (distribution_h n (xi_of g) (2 ^ j) (paper 1))
    (fun given : seq nat => informative n f eps NO_REPAIRS g given i).

(** In Case 1, let i ∈ I, and let m = 2^j be at most n^(2/3). A set from H_{ξ,m,i} is i-informative
    with probability 1 − o(1). *)
Definition corollary_6_4 : Prop :=
  forall c : R, 0 < c -> forall delta : R, 0 < delta -> exists N : nat,
  forall (n : nat) (f : oracle) (eps : R) (g : guess) (hidden : seq nat) (i j : nat),
  (N <= n)%N -> case_1_assumptions n f eps c g hidden ->
  i \in hidden -> INR (2 ^ j) <= cbrt (INR n) ^ 2 ->
  1 - delta <= chance f (distribution_h_at n (xi_of g) (2 ^ j) i (paper 1))
    (fun given : seq nat => informative n f eps NO_REPAIRS g given i).

(** In Case 1, let i ∈ I. A uniform set of ⌈√n/2^t⌉ other variables is i-informative for
    anti-monotone edges with probability 1 − o(1). *)
Definition lemma_6_5 : Prop :=
  forall c : R, 0 < c -> forall delta : R, 0 < delta -> exists N : nat,
  forall (n : nat) (f : oracle) (eps : R) (g : guess) (hidden : seq nat) (i : nat),
  (N <= n)%N -> case_1_assumptions n f eps c g hidden -> i \in hidden ->
  1 - delta <= chance f (distribution_p n i (root_over n (guess_t g)))
    (fun given : seq nat => informative_for n f eps NO_REPAIRS g given i ANTI_MONOTONE).

(** In Case 1, let i ∈ I. A uniform set of ⌈√n/2^s⌉ other variables is i-informative for monotone
    edges with probability 1 − o(1). *)
Definition lemma_6_6 : Prop :=
  forall c : R, 0 < c -> forall delta : R, 0 < delta -> exists N : nat,
  forall (n : nat) (f : oracle) (eps : R) (g : guess) (hidden : seq nat) (i : nat),
  (N <= n)%N -> case_1_assumptions n f eps c g hidden -> i \in hidden ->
  1 - delta <= chance f (distribution_p n i (root_over n (guess_s g)))
    (fun given : seq nat => informative_for n f eps NO_REPAIRS g given i MONOTONE).
