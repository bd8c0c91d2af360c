(** `unateness probe`, which is not the paper's: an answer for each variable, from every edge at k
    uniform points. p is the least share that must not be missed, and c is the confidence. *)
From Unateness Require Import Prelude Generated.Probe.
From Unateness.Definitions Require Import Programs Edges Reports.
From Unateness.Probe Require Import Runs Misses Mending.
Local Open Scope R_scope.

(** For n variables, a share p and a confidence c, a probe takes k = ⌈ln(2n/(1 − c))/p⌉ points. *)
Theorem probe_points (n : nat) (p c : R) : (0 < n)%N -> 0 < p <= 1 -> 0 < c < 1 ->
  points_needed n p c = Return (ceil (ln (2 * INR n / (1 - c)) / p)).
Proof. exact: points_neededE. Qed.

(** On any function, every run of a probe for a share p and a confidence c makes exactly k(n + 1)
    queries, all in the n-cube, where k = ⌈ln(2n/(1 − c))/p⌉. *)
Theorem probe_queries (n : nat) (f : oracle) (p c : R) : (0 < n)%N -> 0 < p <= 1 -> 0 < c < 1 ->
  always n f (probe n p c) (fun (_ : seq edge) (q : nat) =>
    q = muln (ceil (ln (2 * INR n / (1 - c)) / p)) (addn n 1)) 0.
Proof. exact: probe_counted. Qed.

(** On any function, with probability at least c, a probe for a share p and a confidence c shows
    every direction that a share p or more of a variable's edges have, for all variables at once. *)
Theorem probe_guarantee (n : nat) (f : oracle) (p c : R) : (0 < n)%N -> 0 < p <= 1 -> 0 < c < 1 ->
  c <= chance f (probe n p c) (fun found : seq edge => shows_all_common n f p found).
Proof. exact: probe_shows_all. Qed.

(** Every edge that a probe returns is an edge of the n-cube, and has the direction that the probe
    claims for it. *)
Theorem probe_sound (n : nat) (f : oracle) (p c : R) : (0 < n)%N -> 0 < p <= 1 -> 0 < c < 1 ->
  always n f (probe n p c) (fun (found : seq edge) (_ : nat) =>
    forall e : edge, e \in found ->
      size (edge_point e) = n /\ edge_variable e \in variables n /\
      forall d : direction, claimed_sign d e -> directed f d (edge_point e) (edge_variable e)) 0.
Proof. exact: probe_true_edges. Qed.

(** If a probe shows both directions along a variable, then two of the edges that it returns are a
    true violation of unateness along that variable. *)
Theorem probe_binate (n : nat) (f : oracle) (p c : R) : (0 < n)%N -> 0 < p <= 1 -> 0 < c < 1 ->
  always n f (probe n p c) (fun (found : seq edge) (_ : nat) => forall i : nat,
    shows_direction found MONOTONE i -> shows_direction found ANTI_MONOTONE i ->
    exists x y : point,
      Edge x i \in found /\ Edge y i \in found /\ is_violation n f (Violation i x y)) 0.
Proof. exact: probe_violations. Qed.

(** If a share r of the edges along a variable have one direction, then changing the function on a
    share r/2 of the cube leaves no edge of that direction along that variable. *)
Theorem probe_distance (n : nat) (f : oracle) (d : direction) (i : nat) : (0 < i <= n)%N ->
  exists g : oracle, (forall x : point, size x = n -> ~~ directed g d x i)
    /\ distance n f g = direction_share n f d i / 2.
Proof. exact: mend_direction. Qed.
