(** Section 2's notation: edges and their directions, influence, distance to monotone, and Sub.
    It follows reference/edges.py. An edge is given by one of its ends, [x], and its variable. *)
From Unateness Require Import Prelude Definitions.Shares.
Local Open Scope R_scope.

(** The bit x_i of a point x. Variables start at 1. *)
Definition bit (x : point) (i : nat) : bool := nth false x i.-1.

(** The edge at x along i is bichromatic: f differs at its two ends. *)
Definition bichromatic (f : oracle) (x : point) (i : nat) : bool := f x != f (flip x [:: i]).

(** The direction of the edge at x along i, if it is bichromatic: it is monotone if f(x) = x_i, and
    anti-monotone otherwise. *)
Definition has_sign (f : oracle) (d : direction) (x : point) (i : nat) : bool :=
  if d is MONOTONE then f x == bit x i else f x != bit x i.

(** The edge at x along i is bichromatic and has the given direction, monotone or anti-monotone. *)
Definition directed (f : oracle) (d : direction) (x : point) (i : nat) : bool :=
  bichromatic f x i && has_sign f d x i.

(** The number of edges along i that have a property, over 2^n. An edge counts once, by its end with
    x_i = 0. *)
Definition edge_share (n i : nat) (P : point -> bool) : R :=
  share (cube n) (fun x => ~~ bit x i && P x).

(** The influence Inf_f[i]: the share of the points at which flipping i changes f. *)
Definition influence (n : nat) (f : oracle) (i : nat) : R :=
  share (cube n) (fun x => bichromatic f x i).

(** The total influence I_f: the sum of the influences of all n variables. *)
Definition total_influence (n : nat) (f : oracle) : R := sum (variables n) (influence n f).

(** A function is monotone if none of its edges is anti-monotone. *)
Definition monotone (n : nat) (f : oracle) : Prop :=
  forall x i, size x = n -> i \in variables n -> ~~ directed f ANTI_MONOTONE x i.

(** A function is ε-far from monotone if it differs from every monotone function on at least an ε
    share of the points. *)
Definition far_from_monotone (n : nat) (eps : R) (f : oracle) : Prop :=
  forall g, monotone n g -> eps <= distance n f g.

(** A true violation of unateness: a monotone edge and an anti-monotone edge of the n-cube, along
    the same variable. *)
Definition is_violation (n : nat) (f : oracle) (v : violation) : bool :=
  let: Violation i rising falling := v in
  [&& i \in variables n, size rising == n, size falling == n,
      directed f MONOTONE rising i & directed f ANTI_MONOTONE falling i].

(** A result is sound if it is "unate", or a true violation. *)
Definition sound (n : nat) (f : oracle) (result : option violation) : bool :=
  if result is Some v then is_violation n f v else true.

(** The edge is a bichromatic edge of the n-cube, along a variable of S. *)
Definition edge_along (n : nat) (f : oracle) (given : seq nat) (e : edge) : bool :=
  [&& size (edge_point e) == n, edge_variable e \in given, edge_variable e \in variables n
    & bichromatic f (edge_point e) (edge_variable e)].

(** Among the edges found, one lies along i and has the given direction. *)
Definition has_edge (f : oracle) (d : direction) (found : seq edge) (i : nat) : bool :=
  has (fun e => (edge_variable e == i) && has_sign f d (edge_point e) i) found.

(** The ordering of Sub(S, i) that comes from an ordering of S: i and the placeholder n+1 trade
    places. *)
Definition sub_ordering (n : nat) (order : seq nat) (i : nat) : seq nat :=
  [seq if j == i then n.+1 else if j == n.+1 then i else j | j <- order].

(** The set Sub(S, i): S with the placeholder n+1 put for i, and i for the placeholder. *)
Definition sub_set (n : nat) (given : seq nat) (i : nat) : seq nat :=
  set_of (sub_ordering n given i).
