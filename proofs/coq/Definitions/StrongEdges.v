(** Definition 4.2: strong edges, and the scores. It follows reference/definitions/scores.py. *)
From Unateness Require Import Prelude Definitions.Shares Generated.Counts.
From Unateness Require Import Definitions.Edges Definitions.Persistence Definitions.Distributions.
Local Open Scope R_scope.

(** The levels 1, …, Λ. *)
Definition levels (n : nat) (eps : R) : seq nat := iota 1 (capital_lambda n eps).

(** The powers of 2 up to n^(2/3). *)
Definition set_sizes (n : nat) : seq nat :=
  [seq m <- [seq (2 ^ j)%N | j <- iota 0 n] | at_least (cbrt (INR n) ^ 2) (INR m)].

(** The number of other variables under which an ℓ-strong edge must persist: ⌈√n/2^ℓ⌉ as printed,
    and one fewer with the repair of Definition 4.2. *)
Definition companions (n level : nat) repairs : nat :=
  if SET_SIZE repairs then (root_over n level).-1 else root_over n level.

(** With probability at least 1 − 1/log n, the edge at x along i is S-persistent for a set S from
    the given distribution. *)
Definition likely_persistent (n : nat) (f : oracle) (law : program (seq nat)) (x : point)
    (i : nat) : bool :=
  at_least (chance f law (fun given => persistent_edge n f given x i)) (1 - 1 / log2 (INR n)).

(** Condition 1 of Definition 4.2: for each power of 2, m ≤ n^(2/3), and each ξ = 1/2^k with ℓ ≤ k ≤
    Λ, the edge is persistent for a set from H_{ξ,m} with probability at least 1 − 1/log n. *)
Definition survives_preprocessed (n : nat) (f : oracle) (eps : R) (level : nat) (x : point)
    (i : nat) : bool :=
  all (fun m =>
    all (fun k => likely_persistent n f (distribution_h n (1 / 2 ^ k) m (paper 1)) x i)
      [seq k <- levels n eps | (level <= k)%N])
    (set_sizes n).

(** Condition 2 of Definition 4.2: with probability at least 1 − 1/log n, the edge is persistent for
    a uniform set of other variables, of size ⌈√n/2^ℓ⌉ as printed and one fewer as repaired. *)
Definition survives_uniform (n : nat) (f : oracle) repairs (level : nat) (x : point)
    (i : nat) : bool :=
  likely_persistent n f (distribution_p n i (companions n level repairs)) x i.

(** The edge at x along i is ℓ-strong: it is bichromatic, and meets both conditions of Definition
    4.2. *)
Definition strong (n : nat) (f : oracle) (eps : R) repairs (level : nat) (x : point)
    (i : nat) : bool :=
  [&& bichromatic f x i, survives_uniform n f repairs level x i
    & survives_preprocessed n f eps level x i].

(** Score⁺_{i,ℓ} is the number of ℓ-strong monotone edges along i, over 2^n. Score⁻_{i,ℓ} counts the
    anti-monotone ones. *)
Definition score_at (n : nat) (f : oracle) (eps : R) repairs (i : nat) (d : direction)
    (level : nat) : R :=
  edge_share n i (fun x => directed f d x i && strong n f eps repairs level x i).

(** Score⁺_i is the greatest Score⁺_{i,ℓ}/2^ℓ over the levels ℓ ∈ [Λ], and Score⁻_i the greatest
    Score⁻_{i,ℓ}/2^ℓ. *)
Definition score (n : nat) (f : oracle) (eps : R) repairs (i : nat) (d : direction) : R :=
  foldr Rmax 0 [seq score_at n f eps repairs i d level / 2 ^ level | level <- levels n eps].
