(** Definitions 6.1, 6.7 and 8.2: informative sets, and catching a variable.
    It follows reference/definitions/informative.py. *)
From Unateness Require Import Prelude Definitions.Shares Generated.Counts.
From Unateness Require Import Definitions.Edges.
From Unateness Require Import Definitions.Persistence Definitions.StrongEdges Definitions.Cases.
Local Open Scope R_scope.

Section Informative.
Variables (n : nat) (f : oracle) (eps : R) (switches : repairs) (g : guess).

(** The number of s-strong monotone edges along i that are S-persistent, over 2^n, is
    |PE⁺_i(S)|/2^n. With t-strong anti-monotone edges, it is |PE⁻_i(S)|/2^n. *)
Definition persistent_strong_share (given : seq nat) (i : nat) (d : direction) : R :=
  edge_share n i (fun x =>
    [&& directed f d x i, strong n f eps switches (level_for g d) x i
      & persistent_edge n f given x i]).

(** By Definition 6.1, S is i-informative for monotone edges if
    |PE⁺_i(S)|/2^n ≥ Score⁺_{i,s}/4 ≥ 2^(s−h)/4. For anti-monotone edges, PE⁻, Score⁻ and t take
    the places of PE⁺, Score⁺ and s. *)
Definition informative_for (given : seq nat) (i : nat) (d : direction) : bool :=
  let quarter := score_at n f eps switches i d (level_for g d) / 4 in
  at_least (persistent_strong_share given i d) quarter &&
  at_least quarter (2 ^ level_for g d / 2 ^ guess_h g / 4).

(** By Definition 6.1, S is i-informative if it is so both for monotone edges and for anti-monotone
    edges. *)
Definition informative (given : seq nat) (i : nat) : bool :=
  informative_for given i MONOTONE && informative_for given i ANTI_MONOTONE.

(** By Definition 6.7, S catches i if it holds i, and is i-informative once the placeholder has
    taken the place of i. *)
Definition catches (given : seq nat) (i : nat) : bool :=
  (i \in given) && informative (sub_set n given i) i.

(** By Definition 6.7, Caught(S) is the set of the members of I* that S catches. *)
Definition caught (given chosen : seq nat) : seq nat := [seq i <- chosen | catches given i].

(** Definition 8.2 asks of a subset T that |PE⁺_i(T)|/2^n ≥ 2^(s−h)/10 for monotone edges, and that
    |PE⁻_i(T)|/2^n ≥ 2^(t−h)/10 for anti-monotone edges. *)
Definition keeps_a_tenth (part : seq nat) (i : nat) (d : direction) : bool :=
  at_least (persistent_strong_share part i d) (2 ^ level_for g d / 2 ^ guess_h g / 10).

(** By Definition 8.2, S is i-informative for monotone edges in Case 2 if at least a tenth of its
    subsets T of size ⌈√n/2^s⌉ have |PE⁺_i(T)|/2^n ≥ 2^(s−h)/10. For anti-monotone edges, PE⁻ and t
    take the places of PE⁺ and s. The repair of Definition 4.2 makes T one variable smaller. *)
Definition informative_in_case_2_for (given : seq nat) (i : nat) (d : direction) : bool :=
  let parts := subsets given (companions n (level_for g d) switches) in
  at_least (share parts (fun part => keeps_a_tenth part i d)) (1 / 10).

(** By Definition 8.2, S is i-informative in Case 2 if it is so both for monotone edges and for
    anti-monotone edges. *)
Definition informative_in_case_2 (given : seq nat) (i : nat) : bool :=
  informative_in_case_2_for given i MONOTONE && informative_in_case_2_for given i ANTI_MONOTONE.
End Informative.
