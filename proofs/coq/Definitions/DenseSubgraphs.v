(** The subgraph that Lemma 7.4 gives, and that Section 7.2 keeps from there on. *)
From Unateness Require Import Prelude Definitions.Graphs.
Local Open Scope R_scope.

(** The bichromatic edges along H induce a d-good graph on the sides X and Y, where d ≤ |H| is a
    power of 2 and σd ≥ αm/(6 log n). Here X is the side with degrees at least d, f has the value b
    on it, and σ is its share of the cube. *)
Definition dense_subgraph (n : nat) (f : oracle) (hidden : seq nat) (m : nat) (alpha : R)
    (b : bool) (d : nat) (X Y : pred point) : Prop :=
  (exists k : nat, d = (2 ^ k)%N) /\ (d <= size hidden)%N /\
  good_graph n f (influence_graph f hidden) b d X Y /\
  alpha * INR m / (6 * log2 (INR n)) <= density n X * INR d.
