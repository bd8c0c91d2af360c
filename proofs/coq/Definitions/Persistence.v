(** Definition 2.2: persistent points and edges. It follows reference/definitions/persistence.py. *)
From Unateness Require Import Prelude Definitions.Shares Definitions.Edges.
Local Open Scope R_scope.

(** The share of the subsets of size [k] whose flip changes the value at [x]. It is 0 if there
    are none, so every point is persistent for the empty set. *)
Definition changes (f : oracle) (given : seq nat) (x : point) (k : nat) : R :=
  share (subsets given k) (fun t => f x != f (flip x t)).

Definition tolerance (n : nat) : R := 1 / log2 (INR n) ^ 2.

(** Definition 2.2, for a point. *)
Definition persistent (n : nat) (f : oracle) (given : seq nat) (x : point) : bool :=
  at_least (tolerance n) (changes f given x (size given %/ 2)) &&
  at_least (tolerance n) (changes f given x (size given %/ 2 + 1)).

(** Definition 2.2, for the edge at [x] along [i]. *)
Definition persistent_edge (n : nat) (f : oracle) (given : seq nat) (x : point) (i : nat) : bool :=
  persistent n f given x && persistent n f given (flip x [:: i]).

(** The hypothesis of Lemma 2.3: the edge is bichromatic and (S ∖ {i})-persistent. *)
Definition findable (n : nat) (f : oracle) (given : seq nat) (x : point) (i : nat) : bool :=
  bichromatic f x i && persistent_edge n f (rem i given) x i.

(** The number of edges of direction [d] along [i] that meet it, over 2^n. *)
Definition findable_share (n : nat) (f : oracle) (given : seq nat) (d : direction) (i : nat) : R :=
  edge_share n i (fun x => directed f d x i && findable n f given x i).

(** The share of points that are not persistent. *)
Definition unsettled (n : nat) (f : oracle) (given : seq nat) : R :=
  share (cube n) (fun x => ~~ persistent n f given x).
