(** Definition 4.2: strong edges, and the scores. It follows reference/definitions/scores.py. *)
From Unateness Require Import Prelude Definitions.Shares Generated.Counts.
From Unateness Require Import Definitions.Edges Definitions.Persistence Definitions.Distributions.
Local Open Scope R_scope.

(** [Λ]. *)
Definition levels (n : nat) (eps : R) : seq nat := iota 1 (capital_lambda n eps).

(** The powers of 2 up to n^(2/3). *)
Definition set_sizes (n : nat) : seq nat :=
  [seq m <- [seq (2 ^ j)%N | j <- iota 0 n] | at_least (cbrt (INR n) ^ 2) (INR m)].

(** The number of other variables under which a strong edge must persist. *)
Definition companions (n level : nat) repairs : nat :=
  if SET_SIZE repairs then (root_over n level).-1 else root_over n level.

(** With probability 1 - 1/log n, the edge is persistent for a set that [law] draws. *)
Definition likely_persistent (n : nat) (f : oracle) (law : program (seq nat)) (x : point)
    (i : nat) : bool :=
  at_least (chance f law (fun given => persistent_edge n f given x i)) (1 - 1 / log2 (INR n)).

(** Definition 4.2, condition 1. Preprocess has no hidden constant, so any would do for the 1. *)
Definition survives_preprocessed (n : nat) (f : oracle) (eps : R) (level : nat) (x : point)
    (i : nat) : bool :=
  all (fun m =>
    all (fun k => likely_persistent n f (distribution_h n (1 / 2 ^ k) m (paper 1)) x i)
      [seq k <- levels n eps | (level <= k)%N])
    (set_sizes n).

(** Definition 4.2, condition 2. *)
Definition survives_uniform (n : nat) (f : oracle) repairs (level : nat) (x : point)
    (i : nat) : bool :=
  likely_persistent n f (distribution_p n i (companions n level repairs)) x i.

(** Definition 4.2. *)
Definition strong (n : nat) (f : oracle) (eps : R) repairs (level : nat) (x : point)
    (i : nat) : bool :=
  [&& bichromatic f x i, survives_uniform n f repairs level x i
    & survives_preprocessed n f eps level x i].

(** Score^+_{i,ℓ} for [MONOTONE], and Score^-_{i,ℓ} for [ANTI_MONOTONE]. *)
Definition score_at (n : nat) (f : oracle) (eps : R) repairs (i : nat) (d : direction)
    (level : nat) : R :=
  edge_share n i (fun x => directed f d x i && strong n f eps repairs level x i).

(** Score^+_i and Score^-_i. *)
Definition score (n : nat) (f : oracle) (eps : R) repairs (i : nat) (d : direction) : R :=
  foldr Rmax 0 [seq score_at n f eps repairs i d level / 2 ^ level | level <- levels n eps].
