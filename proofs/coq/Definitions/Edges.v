(** Section 2's notation: edges and their directions, influence, distance to monotone, and Sub.
    It follows reference/edges.py. An edge is given by one of its ends, [x], and its variable. *)
From Unateness Require Import Prelude Definitions.Shares.
Local Open Scope R_scope.

(** x_i. Variables start at 1. *)
Definition bit (x : point) (i : nat) : bool := nth false x i.-1.

Definition bichromatic (f : oracle) (x : point) (i : nat) : bool := f x != f (flip x [:: i]).

(** The direction of an edge that is known to be bichromatic. *)
Definition has_sign (f : oracle) (d : direction) (x : point) (i : nat) : bool :=
  if d is MONOTONE then f x == bit x i else f x != bit x i.

(** A monotone edge, or an anti-monotone edge. *)
Definition directed (f : oracle) (d : direction) (x : point) (i : nat) : bool :=
  bichromatic f x i && has_sign f d x i.

(** The number of edges along [i] that satisfy [P], over 2^n. An edge counts once, by its end
    with x_i = 0. *)
Definition edge_share (n i : nat) (P : point -> bool) : R :=
  share (cube n) (fun x => ~~ bit x i && P x).

(** Inf_f[i] and I_f. *)
Definition influence (n : nat) (f : oracle) (i : nat) : R :=
  share (cube n) (fun x => bichromatic f x i).

Definition total_influence (n : nat) (f : oracle) : R := sum (variables n) (influence n f).

(** No edge is anti-monotone. *)
Definition monotone (n : nat) (f : oracle) : Prop :=
  forall x i, size x = n -> i \in variables n -> ~~ directed f ANTI_MONOTONE x i.

Definition far_from_monotone (n : nat) (eps : R) (f : oracle) : Prop :=
  forall g, monotone n g -> eps <= distance n f g.

(** The two edges lie in the n-cube, and are what they claim to be. *)
Definition is_violation (n : nat) (f : oracle) (v : violation) : bool :=
  let: Violation i rising falling := v in
  [&& i \in variables n, size rising == n, size falling == n,
      directed f MONOTONE rising i & directed f ANTI_MONOTONE falling i].

(** A figure's result is "unate", or a true violation. *)
Definition sound (n : nat) (f : oracle) (result : option violation) : bool :=
  if result is Some v then is_violation n f v else true.

(** [e] is a bichromatic edge of the n-cube, along a member of [given]. *)
Definition edge_along (n : nat) (f : oracle) (given : seq nat) (e : edge) : bool :=
  [&& size (edge_point e) == n, edge_variable e \in given, edge_variable e \in variables n
    & bichromatic f (edge_point e) (edge_variable e)].

(** Some edge of [found] has the sign [d], and lies along [i]. *)
Definition has_edge (f : oracle) (d : direction) (found : seq edge) (i : nat) : bool :=
  has (fun e => (edge_variable e == i) && has_sign f d (edge_point e) i) found.

(** Sub(S, i), and its ordering: [i] and the placeholder trade places. *)
Definition sub_ordering (n : nat) (order : seq nat) (i : nat) : seq nat :=
  [seq if j == i then n.+1 else if j == n.+1 then i else j | j <- order].

Definition sub_set (n : nat) (given : seq nat) (i : nat) : seq nat :=
  set_of (sub_ordering n given i).
