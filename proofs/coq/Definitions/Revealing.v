(** Definitions 7.1 and 7.5: revealing points and good points.
    It follows reference/definitions/revealing.py. *)
From Unateness Require Import Prelude Definitions.Graphs.
Local Open Scope R_scope.

(** The probability that flipping a uniform subset of a part changes f(x). *)
Definition change_chance (f : oracle) (x : point) (part : seq nat) : R :=
  chance f (coin_any_subset part) (fun chosen => f (flip x chosen) != f x).

(** A part reveals at x if flipping a uniform subset of it changes f(x) with probability at
    least δ. *)
Definition reveals (f : oracle) (x : point) (delta : R) (part : seq nat) : bool :=
  at_least (change_chance f x part) delta.

(** Reveal(x, T, δ) holds each index j, from 1, such that flipping a uniform subset of the part T_j
    changes f(x) with probability at least δ. *)
Definition reveal (f : oracle) (x : point) (parts : seq (seq nat)) (delta : R) : seq nat :=
  [seq j <- iota 1 (size parts) | reveals f x delta (nth [::] parts j.-1)].

(** A point x is (γ, δ)-revealing for r parts T if |Reveal(x, T, δ)| ≥ γr. *)
Definition is_revealing (f : oracle) (x : point) (parts : seq (seq nat)) (gamma delta : R) : bool :=
  at_least (INR (size (reveal f x parts delta))) (gamma * INR (size parts)).

(** The probability that x is (γ, δ)-revealing for a uniform r-partition of S. *)
Definition revealing_chance (f : oracle) (x : point) (given : seq nat) (r : nat)
    (gamma delta : R) : R :=
  chance f (coin_partition given r) (fun parts => is_revealing f x parts gamma delta).

(** The point x is (γ, δ)-revealing for a uniform r-partition of S with probability at least η. *)
Definition often_revealing (f : oracle) (given : seq nat) (r : nat) (eta gamma delta : R)
    (x : point) : bool :=
  at_least (revealing_chance f x given r gamma delta) eta.

(** In a d-good subgraph on the sides X and Y, a point y of Y is in Good(S) if, with probability at
    least 1/10, it is (1/10, 1/10)-revealing for a uniform partition of S ∖ N(y) into 100d parts.
    Here N(y) holds the variables of the subgraph's edges at y. *)
Definition good_point (n : nat) (f : oracle) (E : graph) (d : nat) (X Y : pred point)
    (given : seq nat) (y : point) : bool :=
  Y y && often_revealing f (difference given (directions n E X y)) (100 * d)
           (1 / 10) (1 / 10) (1 / 10) y.
