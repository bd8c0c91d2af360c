(** Definitions 7.1 and 7.5: revealing points and good points.
    It follows reference/definitions/revealing.py. *)
From Unateness Require Import Prelude Definitions.Graphs.
Local Open Scope R_scope.

(** The probability that flipping a uniform subset of [part] changes f(x). *)
Definition change_chance (f : oracle) (x : point) (part : seq nat) : R :=
  chance f (coin_any_subset part) (fun chosen => f (flip x chosen) != f x).

Definition reveals (f : oracle) (x : point) (delta : R) (part : seq nat) : bool :=
  at_least (change_chance f x part) delta.

(** Reveal(x, T, delta): the indices, from 1, of the parts that often change f(x). *)
Definition reveal (f : oracle) (x : point) (parts : seq (seq nat)) (delta : R) : seq nat :=
  [seq j <- iota 1 (size parts) | reveals f x delta (nth [::] parts j.-1)].

Definition is_revealing (f : oracle) (x : point) (parts : seq (seq nat)) (gamma delta : R) : bool :=
  at_least (INR (size (reveal f x parts delta))) (gamma * INR (size parts)).

(** The probability that x is (gamma, delta)-revealing for a uniform r-partition of [given]. *)
Definition revealing_chance (f : oracle) (x : point) (given : seq nat) (r : nat)
    (gamma delta : R) : R :=
  chance f (coin_partition given r) (fun parts => is_revealing f x parts gamma delta).

(** That probability is at least [eta]. *)
Definition often_revealing (f : oracle) (given : seq nat) (r : nat) (eta gamma delta : R)
    (x : point) : bool :=
  at_least (revealing_chance f x given r gamma delta) eta.

(** Good(S), for the d-good subgraph of [E] on the sides [X] and [Y]. The paper's eta_0, gamma_0
    and delta_0 are all 1/10. *)
Definition good_point (n : nat) (f : oracle) (E : graph) (d : nat) (X Y : pred point)
    (given : seq nat) (y : point) : bool :=
  Y y && often_revealing f (difference given (directions n E X y)) (100 * d)
           (1 / 10) (1 / 10) (1 / 10) y.
