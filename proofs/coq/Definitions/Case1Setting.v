(** The parameters and the hypotheses of Section 6. [hidden] is I, [chosen] is I*, [pool] is
    Figure 7's set T, and [kept] is a set S that Preprocess has left. *)
From Unateness Require Import Prelude Generated.Counts Definitions.Edges Definitions.Distributions.
From Unateness Require Import Definitions.StrongEdges Definitions.Cases Definitions.Informative.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

(** * The parameters *)

(** Throughout Section 6, ξ is 1/2^s. *)
Definition xi_of (g : guess) : R := 1 / 2 ^ guess_s g.

(** The number ξ|I|/n^(1/3), which Case 1 rounds down to a power of 2 to get m. *)
Definition m_bound (n : nat) (g : guess) : R := 2 ^ guess_ell g / (2 ^ guess_s g * cbrt (INR n)).

(** The size m of the sets that Case 1 gives to Preprocess is the greatest power of 2 up to
    ξ|I|/n^(1/3), or 1 if there is none. *)
Definition start_size (n : nat) (g : guess) : nat := (2 ^ (bit_length (floor (m_bound n g))).-1)%N.

(** Case 1.1 is the part of Case 1 where m ≥ n^(1/3) log²n/2^t. The rest is Case 1.2. *)
Definition first_subcase (n : nat) (g : guess) : bool :=
  at_least (INR (start_size n g)) (cbrt (INR n) * log2 (INR n) ^ 2 / 2 ^ guess_t g).

(** The size p of Figure 7's set T is ⌈√n/2^t⌉ + 1 as printed, and one less where Definition 4.2
    is repaired. *)
Definition pool_size (n : nat) (g : guess) repairs : nat :=
  (root_over n (guess_t g) + (if SET_SIZE repairs then 0 else 1))%N.

(** A uniform set of k variables is expected to have k|I*|/n members of I*. For k = m, this
    number is called r. *)
Definition expected_overlap (n k : nat) (chosen : seq nat) : R :=
  INR k * INR (size chosen) / INR n.

(** Figure 6 needs anti-monotone edges along about m2^t/n^(1/3) variables. *)
Definition scale (n : nat) (g : guess) : R := INR (start_size n g) * 2 ^ guess_t g / cbrt (INR n).

(** Figure 7 needs anti-monotone edges along about n^(1/6) variables. *)
Definition sixth_root (n : nat) : R := sqrt (cbrt (INR n)).

(** * The sets *)

(** The searches on a set S are run with the placeholder added, on S ∪ {n+1}. *)
Definition with_placeholder (n : nat) (kept : seq nat) : seq nat := set_of (kept ++ [:: n + 1]%N).

(** I* is a set of ⌈|I|/2⌉ members of I, all of low influence. *)
Record low_half (n : nat) (f : oracle) (eps : R) (g : guess) (hidden chosen : seq nat)
    : Prop := LowHalf {
  chosen_uniq : uniq chosen;
  chosen_hidden : {subset chosen <= hidden};
  chosen_size : size chosen = uphalf (size hidden);
  chosen_low : all (low_influence n f eps g) chosen }.

(** A variable i of Figure 7's set T is usable if it meets two conditions. (i) T ∖ {i} is
    i-informative for anti-monotone edges. (ii) Preprocess, started on a uniform set of m members
    of T that holds i, leaves a set that catches i with probability at least 1/2. *)
Definition usable (n : nat) (f : oracle) (eps : R) repairs (g : guess) profile (pool : seq nat)
    (i : nat) : bool :=
  let law := preprocessed n (subset_with pool (start_size n g) i) (xi_of g) profile in
  [&& i \in pool, informative_for n f eps repairs g (rem i pool) i ANTI_MONOTONE
    & at_least (chance f law (fun kept : seq nat => catches n f eps repairs g kept i)) (1 / 2)].

(** In Case 1.2, the set C holds the members of I* that lie in T and meet conditions (i) and (ii),
    as printed. *)
Definition usable_members (n : nat) (f : oracle) (eps : R) (g : guess) (pool chosen : seq nat)
    : seq nat :=
  filter (fun i : nat => usable n f eps NO_REPAIRS g (paper 1) pool i) chosen.

(** * The hypotheses as printed *)

(** Lemma 5.1 and Section 6 take 1 ≤ t ≤ s ≤ Λ, 1 ≤ h ≤ 3Λ and 1 ≤ ℓ ≤ log n, with
    2^ℓ/2^t ≥ n^(2/3). *)
Record case_1_parameters (n : nat) (eps : R) (g : guess) : Prop := Case1Parameters {
  parameters_t : (0 < guess_t g <= guess_s g)%N;
  parameters_s : (guess_s g <= capital_lambda n eps)%N;
  parameters_h : (0 < guess_h g <= 3 * capital_lambda n eps)%N;
  parameters_ell : (0 < guess_ell g)%N /\ (2 ^ guess_ell g <= n)%N;
  parameters_large : large_bucket n g }.

(** Section 6 assumes throughout that f is ε-far from unate with I_f ≤ 6√n, that the conclusion of
    Lemma 4.9 holds with s ≥ t, h, a set I of size 2^ℓ and the constant c, and that this is
    Case 1. *)
Record case_1_assumptions (n : nat) (f : oracle) (eps c : R) (g : guess) (hidden : seq nat)
    : Prop := Case1Assumptions {
  case_1_eps : 0 < eps <= 1;
  case_1_far : far n eps f;
  case_1_influence : total_influence n f <= 6 * sqrt (INR n);
  case_1_ranges : case_1_parameters n eps g;
  case_1_bucket : bucket n f eps NO_REPAIRS c g hidden;
  case_1_half : in_case_1 n f eps g hidden }.

(** Lemmas 6.11 and 6.12 fix a set S of variables that catches at least r/6 members of I*. *)
Definition catches_many (n : nat) (f : oracle) (eps : R) (g : guess) (kept chosen : seq nat)
    : Prop :=
  {subset kept <= variables n} /\
  expected_overlap n (start_size n g) chosen / 6
    <= INR (size (caught n f eps NO_REPAIRS g kept chosen)).

(** Lemmas 6.16 to 6.18 fix a set T of p variables for which |C| ≥ a·p|I*|/n. Here a is the
    constant that Lemma 6.14 hides. *)
Record rich_pool (n : nat) (f : oracle) (eps a : R) (g : guess) (pool chosen : seq nat)
    : Prop := RichPool {
  rich_uniq : uniq pool;
  rich_variables : {subset pool <= variables n};
  rich_size : size pool = pool_size n g NO_REPAIRS;
  rich_usable : a * expected_overlap n (pool_size n g NO_REPAIRS) chosen
    <= INR (size (usable_members n f eps g pool chosen)) }.

(** Lemmas 6.17 and 6.18 fix a subset J of C with Θ(n^(1/6)) members: at least b·n^(1/6), and at
    most B·n^(1/6). *)
Record usable_part (n : nat) (f : oracle) (eps b B : R) (g : guess) (pool chosen J : seq nat)
    : Prop := UsablePart {
  part_uniq : uniq J;
  part_usable : {subset J <= usable_members n f eps g pool chosen};
  part_size : b * sixth_root n <= INR (size J) <= B * sixth_root n }.

(** * The hypotheses of the theorems with explicit constants *)

(** The query bounds of Case 1 ask this of a guess, right or wrong: |I|/2^t ≥ n^(2/3),
    2^h ≤ C|I|Λ¹¹/ε², a score of 2^(s−h) leaves room for a low influence, and m exists. *)
Record case_1_guess (n : nat) (eps C : R) (g : guess) : Prop := Case1Guess {
  guess_n : (1 < n)%N;
  guess_eps : 0 < eps <= 1;
  guess_constant : 1 <= C;
  guess_valid : is_guess n g;
  guess_large : large_bucket n g;
  guess_weight : 2 ^ guess_h g <= C * 2 ^ guess_ell g * INR (capital_lambda n eps) ^ 11 / eps ^ 2;
  guess_low : 2 ^ guess_s g / 2 ^ guess_h g <= influence_bound n eps g;
  guess_m : 1 <= m_bound n g }.

(** This is Case 1 under the right guess, with a set I* and with n large: log n ≥ 75, and
    16c log²n ≥ 1 for the constant c ≤ 1 of Lemma 4.9. *)
Record case_1_setting (n : nat) (f : oracle) (eps : R) repairs (c : R) (g : guess)
    (hidden chosen : seq nat) : Prop := Case1Setting {
  setting_n : 75 <= log2 (INR n);
  setting_eps : 0 < eps <= 1;
  setting_c : c <= 1;
  setting_room : 1 <= 16 * c * log2 (INR n) ^ 2;
  setting_levels : (guess_t g <= guess_s g)%N;
  setting_bucket : bucket n f eps repairs c g hidden;
  setting_large : large_bucket n g;
  setting_half :> low_half n f eps g hidden chosen }.
