(** Lemma 5.1 and Sections 6.2 to 6.4 as printed. [hidden] is I, [chosen] is I*, [kept] is S and
    [pool] is T. [c] is the constant that Lemma 4.9 hides, and [C] is that of the figures. *)
From Unateness Require Import Prelude Generated.Counts Generated.Case1_1 Generated.Case1_2.
From Unateness Require Import Definitions.Programs Definitions.Edges Definitions.Distributions.
From Unateness Require Import Definitions.Cases Definitions.Informative Definitions.Case1Setting.
Local Open Scope R_scope.

(** For any s ≥ t, h and ℓ in range with 2^ℓ/2^t ≥ n^(2/3), some algorithm makes Õ(n^(2/3)/ε²)
    queries on every function. It finds a violation with probability at least 2/3 whenever the
    conclusion of Lemma 4.9 holds with these parameters and a set I, at least half of which has
    low influence. *)
Definition lemma_5_1 : Prop :=
  forall c : R, 0 < c -> exists (K : R) (k N : nat), 0 < K /\
  forall (n : nat) (eps : R) (g : guess),
  (N <= n)%N -> 0 < eps <= 1 -> case_1_parameters n eps g ->
  exists p : program (option violation),
    (forall f : oracle,
       within n f p (K * (cbrt (INR n) ^ 2 * INR (capital_lambda n eps) ^ k / eps ^ 2))) /\
    (forall (f : oracle) (hidden : seq nat),
       bucket n f eps NO_REPAIRS c g hidden -> in_case_1 n f eps g hidden ->
       2 / 3 <= chance f p (fun result : option violation => isSome result && sound n f result)).

(** In Case 1, let i ∈ I*. The probability that a set from D_{ξ,m,i} catches i is at least the
    probability that a set from H_{ξ,m,i} is i-informative, less o(1). *)
Definition claim_6_8 : Prop :=
  forall c : R, 0 < c -> forall delta : R, 0 < delta -> exists N : nat,
  forall (n : nat) (f : oracle) (eps : R) (g : guess) (hidden chosen : seq nat) (i : nat),
  (N <= n)%N -> case_1_assumptions n f eps c g hidden -> low_half n f eps g hidden chosen ->
  i \in chosen ->
  chance f (distribution_h_at n (xi_of g) (start_size n g) i (paper 1))
    (fun given : seq nat => informative n f eps NO_REPAIRS g given i) - delta
  <= chance f (distribution_d_at n (xi_of g) (start_size n g) i (paper 1))
       (fun given : seq nat => catches n f eps NO_REPAIRS g given i).

(** * Case 1.1 *)

(** In Case 1.1, Figure 6 makes Õ(n^(2/3)/ε²) queries. *)
Definition claim_6_9 : Prop :=
  forall c : R, 0 < c -> forall C : R, 1 <= C -> exists (K : R) (k N : nat), 0 < K /\
  forall (n : nat) (f : oracle) (eps : R) (g : guess) (hidden : seq nat),
  (N <= n)%N -> case_1_assumptions n f eps c g hidden -> first_subcase n g ->
  within n f (case_1_1 n eps g (paper C))
    (K * (cbrt (INR n) ^ 2 * INR (capital_lambda n eps) ^ k / eps ^ 2)).

(** In Case 1.1, a set from D_{ξ,m} catches at least r/6 members of I* with probability Ω(1),
    where r = m|I*|/n. *)
Definition lemma_6_10 : Prop :=
  forall c : R, 0 < c -> exists (K : R) (N : nat), 0 < K /\
  forall (n : nat) (f : oracle) (eps : R) (g : guess) (hidden chosen : seq nat),
  (N <= n)%N -> case_1_assumptions n f eps c g hidden -> low_half n f eps g hidden chosen ->
  first_subcase n g ->
  K <= chance f (distribution_d n (xi_of g) (start_size n g) (paper 1))
    (fun kept : seq nat => at_least (INR (size (caught n f eps NO_REPAIRS g kept chosen)))
                             (expected_overlap n (start_size n g) chosen / 6)).

(** In Case 1.1, let S catch at least r/6 members of I*. With probability 1 − o(1), lines 3 and 4
    of Figure 6 find anti-monotone edges along Ω(m2^t/n^(1/3)) of the caught variables. *)
Definition lemma_6_11 : Prop :=
  forall c : R, 0 < c -> exists K C0 : R, 0 < K /\
  forall C : R, C0 <= C -> forall delta : R, 0 < delta -> exists N : nat,
  forall (n : nat) (f : oracle) (eps : R) (g : guess) (hidden chosen kept : seq nat),
  (N <= n)%N -> case_1_assumptions n f eps c g hidden -> low_half n f eps g hidden chosen ->
  first_subcase n g -> catches_many n f eps g kept chosen ->
  1 - delta <= chance f
    (search n (with_placeholder n kept) (ceil (case_1_1_SEARCHES (paper C) n eps g)) (paper C))
    (fun found : seq edge => at_least
       (INR (count (fun j : nat => has_edge f ANTI_MONOTONE found j)
               (caught n f eps NO_REPAIRS g kept chosen)))
       (K * scale n g)).

(** In Case 1.1, let S catch at least r/6 members of I*, and fix Ω(m2^t/n^(1/3)) of the caught
    variables. With probability 1 − o(1), lines 6 and 7 of Figure 6 find a monotone edge along one
    of these. *)
Definition lemma_6_12 : Prop :=
  forall c : R, 0 < c -> forall a : R, 0 < a -> exists C0 : R,
  forall C : R, C0 <= C -> forall delta : R, 0 < delta -> exists N : nat,
  forall (n : nat) (f : oracle) (eps : R) (g : guess) (hidden chosen kept seen : seq nat),
  (N <= n)%N -> case_1_assumptions n f eps c g hidden -> low_half n f eps g hidden chosen ->
  first_subcase n g -> catches_many n f eps g kept chosen ->
  uniq seen -> {subset seen <= caught n f eps NO_REPAIRS g kept chosen} ->
  a * scale n g <= INR (size seen) ->
  1 - delta <= chance f
    (search n (with_placeholder n kept) (ceil (case_1_1_SEARCHES (paper C) n eps g)) (paper C))
    (fun found : seq edge => has (fun j : nat => has_edge f MONOTONE found j) seen).

(** * Case 1.2 *)

(** In Case 1.2, the number of queries of Figure 7 is
    Õ(n^(2/3)/ε² + n^(1/3)/(m2^t) · (m/ξ + 2^h/2^s)). That sum is Õ(n^(2/3)/ε²), and so is the
    number of queries. *)
Definition lemma_6_13 : Prop :=
  forall c : R, 0 < c -> forall C : R, 1 <= C -> exists (K : R) (k N : nat), 0 < K /\
  forall (n : nat) (f : oracle) (eps : R) (g : guess) (hidden : seq nat),
  (N <= n)%N -> case_1_assumptions n f eps c g hidden -> ~~ first_subcase n g ->
  let total : R := cbrt (INR n) ^ 2 / eps ^ 2
    + cbrt (INR n) / (INR (start_size n g) * 2 ^ guess_t g)
      * (INR (start_size n g) / xi_of g + 2 ^ guess_h g / 2 ^ guess_s g) in
  within n f (case_1_2 n eps g (paper C) NO_REPAIRS)
    (K * (total * INR (capital_lambda n eps) ^ k)) /\
  total <= K * (cbrt (INR n) ^ 2 * INR (capital_lambda n eps) ^ k / eps ^ 2) /\
  within n f (case_1_2 n eps g (paper C) NO_REPAIRS)
    (K * (cbrt (INR n) ^ 2 * INR (capital_lambda n eps) ^ k / eps ^ 2)).

(** In Case 1.2, a uniform set T of p variables has, with probability Ω(1), Ω(p|I*|/n) members of
    I* that meet conditions (i) and (ii). *)
Definition lemma_6_14 : Prop :=
  forall c : R, 0 < c -> exists (K : R) (N : nat), 0 < K /\
  forall (n : nat) (f : oracle) (eps : R) (g : guess) (hidden chosen : seq nat),
  (N <= n)%N -> case_1_assumptions n f eps c g hidden -> low_half n f eps g hidden chosen ->
  ~~ first_subcase n g ->
  K <= chance f (coin_subset (variables n) (pool_size n g NO_REPAIRS))
    (fun pool : seq nat => at_least (INR (size (usable_members n f eps g pool chosen)))
                             (K * expected_overlap n (pool_size n g NO_REPAIRS) chosen)).

(** In Case 1.2, let i ∈ I*, and let T be a uniform set of p variables that holds i. Conditions (i)
    and (ii) hold with probability 1 − o(1). *)
Definition claim_6_15 : Prop :=
  forall c : R, 0 < c -> forall delta : R, 0 < delta -> exists N : nat,
  forall (n : nat) (f : oracle) (eps : R) (g : guess) (hidden chosen : seq nat) (i : nat),
  (N <= n)%N -> case_1_assumptions n f eps c g hidden -> low_half n f eps g hidden chosen ->
  ~~ first_subcase n g -> i \in chosen ->
  1 - delta <= chance f (subset_with (variables n) (pool_size n g NO_REPAIRS) i)
    (fun pool : seq nat => usable n f eps NO_REPAIRS g (paper 1) pool i).

(** In Case 1.2, let T have Ω(p|I*|/n) members of I* that meet conditions (i) and (ii). With
    probability 1 − o(1), lines 3 and 4 of Figure 7 find anti-monotone edges along Ω(n^(1/6)) of
    them. *)
Definition lemma_6_16 : Prop :=
  forall c : R, 0 < c -> forall a : R, 0 < a -> exists K C0 : R, 0 < K /\
  forall C : R, C0 <= C -> forall delta : R, 0 < delta -> exists N : nat,
  forall (n : nat) (f : oracle) (eps : R) (g : guess) (hidden chosen pool : seq nat),
  (N <= n)%N -> case_1_assumptions n f eps c g hidden -> low_half n f eps g hidden chosen ->
  ~~ first_subcase n g -> rich_pool n f eps a g pool chosen ->
  1 - delta <= chance f
    (search n pool (ceil (case_1_2_WIDE_SEARCHES (paper C) n eps g)) (paper C))
    (fun found : seq edge => at_least
       (INR (count (fun j : nat => has_edge f ANTI_MONOTONE found j)
               (usable_members n f eps g pool chosen)))
       (K * sixth_root n)).

(** In Case 1.2, let T have Ω(p|I*|/n) members of I* that meet conditions (i) and (ii), and let J
    be Θ(n^(1/6)) of them. With probability 1 − o(1), one of the sets S that lines 6 and 7 of
    Figure 7 draw catches a member of J. *)
Definition lemma_6_17 : Prop :=
  forall c : R, 0 < c -> forall a b B : R, 0 < a -> 0 < b -> 0 < B -> exists C0 : R,
  forall C : R, C0 <= C -> forall delta : R, 0 < delta -> exists N : nat,
  forall (n : nat) (f : oracle) (eps : R) (g : guess) (hidden chosen pool J : seq nat),
  (N <= n)%N -> case_1_assumptions n f eps c g hidden -> low_half n f eps g hidden chosen ->
  ~~ first_subcase n g -> rich_pool n f eps a g pool chosen ->
  usable_part n f eps b B g pool chosen J ->
  1 - delta <= chance f
    (trials (iota 0 (ceil (case_1_2_SETS (paper C) n eps g (start_size n g))))
       (fun _ : nat => draw_preprocessed n pool (start_size n g) (xi_of g) (paper C)))
    (fun drawn : seq (seq nat) => has (fun kept : seq nat =>
       has (fun j : nat => catches n f eps NO_REPAIRS g kept j) J) drawn).

(** In Case 1.2, let T have Ω(p|I*|/n) members of I* that meet conditions (i) and (ii), and let J
    be Θ(n^(1/6)) of them. If a subset S of T catches j ∈ J, then lines 8 and 9 of Figure 7 find a
    monotone edge along j with probability 1 − o(1). *)
Definition lemma_6_18 : Prop :=
  forall c : R, 0 < c -> forall a b B : R, 0 < a -> 0 < b -> 0 < B -> exists C0 : R,
  forall C : R, C0 <= C -> forall delta : R, 0 < delta -> exists N : nat,
  forall (n : nat) (f : oracle) (eps : R) (g : guess) (hidden chosen pool J kept : seq nat)
    (j : nat),
  (N <= n)%N -> case_1_assumptions n f eps c g hidden -> low_half n f eps g hidden chosen ->
  ~~ first_subcase n g -> rich_pool n f eps a g pool chosen ->
  usable_part n f eps b B g pool chosen J ->
  {subset kept <= pool} -> j \in J -> catches n f eps NO_REPAIRS g kept j ->
  1 - delta <= chance f
    (search n (with_placeholder n kept) (ceil (case_1_2_NARROW_SEARCHES (paper C) n eps g))
       (paper C))
    (fun found : seq edge => has_edge f MONOTONE found j).
