(** The parameters and the hypotheses of Section 6. [hidden] is I, and [chosen] is I*. *)
From Unateness Require Import Prelude Generated.Counts Definitions.Edges Definitions.Distributions.
From Unateness Require Import Definitions.StrongEdges Definitions.Cases Definitions.Informative.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

(** ξ = 1/2^s. *)
Definition xi_of (g : guess) : R := 1 / 2 ^ guess_s g.

(** m is the greatest power of 2 up to ξ|I|/n^(1/3). *)
Definition m_bound (n : nat) (g : guess) : R := 2 ^ guess_ell g / (2 ^ guess_s g * cbrt (INR n)).

Definition start_size (n : nat) (g : guess) : nat := (2 ^ (bit_length (floor (m_bound n g))).-1)%N.

(** Case 1.1, where m ≥ n^(1/3) log²n/2^t. The rest is Case 1.2. *)
Definition first_subcase (n : nat) (g : guess) : bool :=
  at_least (INR (start_size n g)) (cbrt (INR n) * log2 (INR n) ^ 2 / 2 ^ guess_t g).

(** p, the size of Figure 7's set T. *)
Definition pool_size (n : nat) (g : guess) repairs : nat :=
  (root_over n (guess_t g) + (if SET_SIZE repairs then 0 else 1))%N.

(** What the query bounds ask of a guess, right or wrong: |I|/2^t ≥ n^(2/3), 2^h is within
    Lemma 4.9's bound, a score of 2^(s-h) leaves room for a low influence, and m exists. *)
Record case_1_guess (n : nat) (eps C : R) (g : guess) : Prop := Case1Guess {
  guess_n : (1 < n)%N;
  guess_eps : 0 < eps <= 1;
  guess_constant : 1 <= C;
  guess_valid : is_guess n g;
  guess_large : large_bucket n g;
  guess_weight : 2 ^ guess_h g <= C * 2 ^ guess_ell g * INR (capital_lambda n eps) ^ 11 / eps ^ 2;
  guess_low : 2 ^ guess_s g / 2 ^ guess_h g <= influence_bound n eps g;
  guess_m : 1 <= m_bound n g }.

(** Case 1 under the right guess, at a large n. I* is half of I, all of low influence. *)
Record case_1_setting (n : nat) (f : oracle) (eps : R) repairs (c : R) (g : guess)
    (hidden chosen : seq nat) : Prop := Case1Setting {
  setting_n : 75 <= log2 (INR n);
  setting_eps : 0 < eps <= 1;
  setting_c : c <= 1;
  setting_room : 1 <= 16 * c * log2 (INR n) ^ 2;
  setting_levels : (guess_t g <= guess_s g)%N;
  setting_bucket : bucket n f eps repairs c g hidden;
  setting_large : large_bucket n g;
  chosen_uniq : uniq chosen;
  chosen_hidden : {subset chosen <= hidden};
  chosen_size : size chosen = uphalf (size hidden);
  chosen_low : all (low_influence n f eps g) chosen }.

(** The expected number of members of I* in a uniform set of [k] variables. It is r for k = m. *)
Definition expected_overlap (n k : nat) (chosen : seq nat) : R :=
  INR k * INR (size chosen) / INR n.

(** m2^t/n^(1/3), and n^(1/6). *)
Definition scale (n : nat) (g : guess) : R := INR (start_size n g) * 2 ^ guess_t g / cbrt (INR n).

Definition sixth_root (n : nat) : R := sqrt (cbrt (INR n)).

(** S ∪ {n+1}. *)
Definition with_placeholder (n : nat) (kept : seq nat) : seq nat := set_of (kept ++ [:: n + 1]%N).

(** [i] lies in the set T of Figure 7, here [pool], and meets conditions (i) and (ii). The paper's
    set C is the usable members of I*. *)
Definition usable (n : nat) (f : oracle) (eps : R) repairs (g : guess) profile (pool : seq nat)
    (i : nat) : bool :=
  let law := preprocessed n (subset_with pool (start_size n g) i) (xi_of g) profile in
  [&& i \in pool, informative_for n f eps repairs g (rem i pool) i ANTI_MONOTONE
    & at_least (chance f law (fun kept => catches n f eps repairs g kept i)) (1 / 2)].
