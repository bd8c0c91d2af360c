(** How to read the list of edges that a probe returns. *)
From Unateness Require Import Prelude Definitions.Shares Definitions.Edges.
Local Open Scope R_scope.

(** A probe gives each edge by the end x at which f is 1. So it claims that the edge along i is
    monotone if x_i = 1, and anti-monotone if x_i = 0. *)
Definition claimed_sign (d : direction) (e : edge) : bool :=
  if d is MONOTONE then bit (edge_point e) (edge_variable e)
  else ~~ bit (edge_point e) (edge_variable e).

(** A list of edges shows a direction along i if it has an edge along i that is claimed to have that
    direction. *)
Definition shows_direction (found : seq edge) (d : direction) (i : nat) : bool :=
  has (fun e : edge => (edge_variable e == i) && claimed_sign d e) found.

(** The share of the edges along i that have the given direction, monotone or anti-monotone. *)
Definition direction_share (n : nat) (f : oracle) (d : direction) (i : nat) : R :=
  share (cube n) (fun x : point => directed f d x i).

(** Along every variable, each direction that a share p or more of its edges have is shown by the
    list. *)
Definition shows_all_common (n : nat) (f : oracle) (p : R) (found : seq edge) : bool :=
  all (fun i : nat =>
    all (fun d : direction => shows_direction found d i || ~~ at_least (direction_share n f d i) p)
      [:: MONOTONE; ANTI_MONOTONE]) (variables n).
