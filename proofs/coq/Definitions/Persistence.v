(** Definition 2.2: persistent points and edges. It follows reference/definitions/persistence.py. *)
From Unateness Require Import Prelude Definitions.Shares Definitions.Edges.
Local Open Scope R_scope.

(** Among the subsets of S of size k, the share whose flip changes the value of f at x. It is 0 if
    there are none, so every point is persistent for the empty set. *)
Definition changes (f : oracle) (given : seq nat) (x : point) (k : nat) : R :=
  share (subsets given k) (fun t => f x != f (flip x t)).

(** The share 1/log²n of flips that may change f at a persistent point. *)
Definition tolerance (n : nat) : R := 1 / log2 (INR n) ^ 2.

(** The point x is S-persistent, as in Definition 2.2: for each of the sizes ⌊|S|/2⌋ and ⌊|S|/2⌋ +
    1, at most a 1/log²n share of the subsets of S of that size changes f when flipped at x. *)
Definition persistent (n : nat) (f : oracle) (given : seq nat) (x : point) : bool :=
  at_least (tolerance n) (changes f given x (size given %/ 2)) &&
  at_least (tolerance n) (changes f given x (size given %/ 2 + 1)).

(** The edge at x along i is S-persistent, as in Definition 2.2: both its ends are S-persistent. *)
Definition persistent_edge (n : nat) (f : oracle) (given : seq nat) (x : point) (i : nat) : bool :=
  persistent n f given x && persistent n f given (flip x [:: i]).

(** The hypothesis of Lemma 2.3: the edge at x along i is bichromatic and (S ∖ {i})-persistent. *)
Definition findable (n : nat) (f : oracle) (given : seq nat) (x : point) (i : nat) : bool :=
  bichromatic f x i && persistent_edge n f (rem i given) x i.

(** The number of (S ∖ {i})-persistent bichromatic edges along i that have the given direction, over
    2^n. *)
Definition findable_share (n : nat) (f : oracle) (given : seq nat) (d : direction) (i : nat) : R :=
  edge_share n i (fun x => directed f d x i && findable n f given x i).

(** The share of the points that are not S-persistent. *)
Definition unsettled (n : nat) (f : oracle) (given : seq nat) : R :=
  share (cube n) (fun x => ~~ persistent n f given x).
