(** What the statements of Section 8 mention: the pieces of Figure 12, J, and the event E. *)
From Unateness Require Import Prelude Generated.Counts Generated.Case2 Definitions.Edges.
From Unateness Require Import Definitions.Cases Definitions.Informative.
Local Open Scope R_scope.

(** Line 2: the set S. *)
Definition case_2_pool_size (n : nat) : nat := ceil (cbrt (INR n) ^ 2).
Definition draw_pool (n : nat) : program (seq nat) := coin_subset (variables n) (case_2_pool_size n).

(** The sets that it can draw. *)
Definition is_pool (n : nat) (pool : seq nat) : Prop :=
  [/\ uniq pool, {subset pool <= variables n} & size pool = case_2_pool_size n].

(** |I*|. *)
Definition half_hidden (g : guess) : nat := ceil_div (2 ^ guess_ell g) 2.

(** Lines 3 to 12, for the set [pool]. *)
Definition case_2_round (n : nat) (eps : R) (g : guess) profile repairs (pool : seq nat)
    : program (option violation) :=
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

(** [chosen] is I*: half of I, rounded up, with no variable of low influence. *)
Record high_half (n : nat) (f : oracle) (eps : R) (g : guess) (hidden chosen : seq nat) : Prop :=
  HighHalf {
    high_half_sub : subseq chosen hidden;
    high_half_size : size chosen = half_hidden g;
    high_half_high : all (predC (low_influence n f eps g)) chosen }.

(** S has [i], and S ∖ {i} is i-informative. J holds the variables of I* that S suits. *)
Definition suits (n : nat) (f : oracle) (eps : R) repairs (g : guess) (pool : seq nat) (i : nat) :=
  (i \in pool) && informative_in_case_2 n f eps repairs g (rem i pool) i.

(** The event E. *)
Definition good_pool (n : nat) (f : oracle) (eps : R) repairs (g : guess) (chosen pool : seq nat) :=
  let u := INR (size chosen) / cbrt (INR n) in
  at_least (4 * u) (INR (count (fun i => i \in pool) chosen)) &&
  at_least (INR (count (suits n f eps repairs g pool) chosen)) (u / 10).
