(** Definitions 6.1, 6.7 and 8.2: informative sets, and catching a variable.
    It follows reference/definitions/informative.py. *)
From Unateness Require Import Prelude Definitions.Shares Generated.Counts.
From Unateness Require Import Definitions.Edges.
From Unateness Require Import Definitions.Persistence Definitions.StrongEdges Definitions.Cases.
Local Open Scope R_scope.

Section Informative.
Variables (n : nat) (f : oracle) (eps : R) (switches : repairs) (g : guess).

(** |PE^+_i(S)|/2^n for [MONOTONE], and |PE^-_i(S)|/2^n for [ANTI_MONOTONE]. *)
Definition persistent_strong_share (given : seq nat) (i : nat) (d : direction) : R :=
  edge_share n i (fun x =>
    [&& directed f d x i, strong n f eps switches (level_for g d) x i
      & persistent_edge n f given x i]).

(** Definition 6.1, for one direction. *)
Definition informative_for (given : seq nat) (i : nat) (d : direction) : bool :=
  let quarter := score_at n f eps switches i d (level_for g d) / 4 in
  at_least (persistent_strong_share given i d) quarter &&
  at_least quarter (2 ^ level_for g d / 2 ^ guess_h g / 4).

(** Definition 6.1. *)
Definition informative (given : seq nat) (i : nat) : bool :=
  informative_for given i MONOTONE && informative_for given i ANTI_MONOTONE.

(** Definition 6.7, and Caught(S), where [chosen] is I*. *)
Definition catches (given : seq nat) (i : nat) : bool :=
  (i \in given) && informative (sub_set n given i) i.

Definition caught (given chosen : seq nat) : seq nat := [seq i <- chosen | catches given i].

(** Definition 8.2: what is asked of a subset T, then of S for one direction, then of S. *)
Definition keeps_a_tenth (part : seq nat) (i : nat) (d : direction) : bool :=
  at_least (persistent_strong_share part i d) (2 ^ level_for g d / 2 ^ guess_h g / 10).

Definition informative_in_case_2_for (given : seq nat) (i : nat) (d : direction) : bool :=
  let parts := subsets given (companions n (level_for g d) switches) in
  at_least (share parts (fun part => keeps_a_tenth part i d)) (1 / 10).

Definition informative_in_case_2 (given : seq nat) (i : nat) : bool :=
  informative_in_case_2_for given i MONOTONE && informative_in_case_2_for given i ANTI_MONOTONE.
End Informative.
