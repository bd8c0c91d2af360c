(** What Lemma 5.2 and Section 8 mention: their setting, the parts of Figure 12, and the event E. *)
From Unateness Require Import Prelude Generated.Counts Generated.Case2 Definitions.Edges.
From Unateness Require Import Definitions.Cases Definitions.Informative.
Local Open Scope R_scope.

(** The parameters of Case 2: s ≥ t in [Λ], h in [3Λ] and ℓ in [⌊log n⌋], with 2^ℓ/2^t ≥ n^(2/3). *)
Definition case_2_parameters (n : nat) (eps : R) (g : guess) : Prop :=
  (0 < guess_t g <= guess_s g)%N /\ (guess_s g <= capital_lambda n eps)%N /\
  (0 < guess_h g <= 3 * capital_lambda n eps)%N /\
  (0 < guess_ell g)%N /\ (2 ^ guess_ell g <= n)%N /\ large_bucket n g.

(** ⌈|I|/2⌉, the least size of I*. Figure 12 cannot know I*, and uses this for its size. *)
Definition half_hidden (g : guess) : nat := ceil_div (2 ^ guess_ell g) 2.

(** I* is a subset of I with at least ⌈|I|/2⌉ variables, each of influence at least α. *)
Record high_half (n : nat) (f : oracle) (eps : R) (g : guess) (hidden chosen : seq nat) : Prop :=
  HighHalf {
    high_half_sub : subseq chosen hidden;
    high_half_size : (half_hidden g <= size chosen)%N;
    high_half_high : forall i : nat, i \in chosen -> influence_bound n eps g <= influence n f i }.

(** What Section 8 assumes throughout. The parameters are those of Case 2. With them and the set I,
    f meets the conclusion of Lemma 4.9, with c for its hidden constant and Definition 4.2 as
    printed. I* is at least half of I, and has high influence. *)
Definition case_2_setting (n : nat) (f : oracle) (eps c : R) (g : guess) (hidden chosen : seq nat)
    : Prop :=
  case_2_parameters n eps g /\ bucket n f eps NO_REPAIRS c g hidden /\
  high_half n f eps g hidden chosen.

(** The size of the set S of Figure 12: n^(2/3), rounded up. *)
Definition case_2_pool_size (n : nat) : nat := ceil (cbrt (INR n) ^ 2).

(** Line 2 of Figure 12 draws a uniform set S of ⌈n^(2/3)⌉ variables. *)
Definition draw_pool (n : nat) : program (seq nat) :=
  coin_subset (variables n) (case_2_pool_size n).

(** S is a set that line 2 of Figure 12 can draw. *)
Definition is_pool (n : nat) (pool : seq nat) : Prop :=
  [/\ uniq pool, {subset pool <= variables n} & size pool = case_2_pool_size n].

(** One round of Figure 12 once S is drawn: lines 3 to 12. *)
Definition case_2_round (n : nat) (eps : R) (g : guess) (profile : profile) (repairs : repairs)
    (pool : seq nat) : program (option violation) :=
  let k := ceil (case_2_MISSED profile n (half_hidden g)) in
  let rounds := ceil (case_2_SEARCHES profile n eps g) in
  let* found := find_hi_inf n pool k (case_2_INFLUENCE profile n eps g) profile repairs in
  let* for_s := search_subsets n pool (guess_s g) rounds profile in
  let* a_plus := by_variable for_s MONOTONE in
  let* for_t := search_subsets n pool (guess_t g) rounds profile in
  let* a_minus := by_variable for_t ANTI_MONOTONE in
  let* b_plus := by_variable (revealed_edges found) MONOTONE in
  let* b_minus := by_variable (revealed_edges found) ANTI_MONOTONE in
  Return (violation_in (a_plus ++ b_plus) (a_minus ++ b_minus)).

(** S suits i if i ∈ S, and S ∖ {i} is i-informative in the sense of Definition 8.2. The set J holds
    the variables of I* that S suits. *)
Definition suits (n : nat) (f : oracle) (eps : R) (repairs : repairs) (g : guess) (pool : seq nat)
    (i : nat) : bool :=
  (i \in pool) && informative_in_case_2 n f eps repairs g (rem i pool) i.

(** The event E of Section 8: |S ∩ I*| ≤ 4u and |J| ≥ u/10, where u = |I*|/n^(1/3), and J holds the
    variables of I* that S suits. *)
Definition good_pool (n : nat) (f : oracle) (eps : R) (repairs : repairs) (g : guess)
    (chosen pool : seq nat) : bool :=
  let u := INR (size chosen) / cbrt (INR n) in
  at_least (4 * u) (INR (count (fun i : nat => i \in pool) chosen)) &&
  at_least (INR (count (suits n f eps repairs g pool) chosen)) (u / 10).
