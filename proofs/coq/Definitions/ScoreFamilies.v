(** The setting of Claims 4.7 and 4.8, and the functions on which Section 4 fails as printed.
    Anti-majority, the two majorities and block parity follow checks/witnesses/scores.py. *)
From Unateness Require Import Prelude Generated.Types Definitions.Shares.
From Unateness.Definitions Require Import Edges Graphs StrongEdges.

(** * The graph of Lemma 4.6, and its level *)

(** ℓ is the level of a graph whose side X is a share σ of the cube: 1/2^ℓ < σ/Λ⁴ ≤ 2/2^ℓ. *)
Definition is_level_of (n : nat) (eps : R) (X : pred point) (level : nat) : Prop :=
  (1 / 2 ^ level < density n X / INR (capital_lambda n eps) ^ 4 <= 2 / 2 ^ level)%R.

(** The setting of Claims 4.7 and 4.8: f is ε-far from monotone with I_f ≤ 6√n, its anti-monotone
    edges between X and Y form a d-good graph with c₁ε²/log⁴n ≤ σ²d ≤ c₂ε²/log⁴n, and ℓ is the
    level of that graph. *)
Definition graph_setting (n : nat) (f : oracle) (eps c1 c2 : R) (b : bool) (d : nat)
    (X Y : pred point) (level : nat) : Prop :=
  (far_from_monotone n eps f /\ total_influence n f <= 6 * sqrt (INR n) /\
   good_graph n f (anti_monotone_graph f) b d X Y /\
   c1 * eps ^ 2 / log2 (INR n) ^ 4 <= density n X ^ 2 * INR d <= c2 * eps ^ 2 / log2 (INR n) ^ 4 /\
   is_level_of n eps X level)%R.

(** The share of the anti-monotone edges between X and Y that fail a condition. *)
Definition failing_share (n : nat) (f : oracle) (X Y : pred point) (condition : graph) : R :=
  share (graph_edges n (anti_monotone_graph f) X Y)
    (fun e : edge => ~~ condition (edge_point e) (edge_variable e)).

(** The function that is 1 at the point 0…0, and 0 elsewhere. *)
Definition origin_only (n : nat) : oracle := fun x : point => x == nseq n false.

(** * Functions with no strong edge *)

(** No bichromatic edge meets condition 2 of Definition 4.2 as it is printed, at any level. *)
Definition no_edge_survives (n : nat) (f : oracle) : Prop :=
  forall (level : nat) (x : point) (i : nat), size x = n -> bichromatic f x i ->
    ~~ survives_uniform n f NO_REPAIRS level x i.

(** The number of variables of a block that are 1 at x. *)
Definition ones (block : seq nat) (x : point) : nat := count (bit x) block.

(** The function that is 1 where fewer than half of the variables of a block are 1. *)
Definition minority (block : seq nat) : oracle := fun x : point => 2 * ones block x < size block.

(** Anti-majority is 1 where fewer than half of all n variables are 1. *)
Definition anti_majority (n : nat) : oracle := minority (variables n).

(** On 2m variables with m odd, the XOR of the majorities of the two halves. *)
Definition two_majorities (m : nat) : oracle :=
  fun x : point => minority (iota 1 m) x (+) minority (iota m.+1 m) x.

(** The number of blocks of block parity: the least c ≥ 1 with 2^c > √n/3. *)
Definition block_count (n : nat) : nat := (trunc_log 4 (n %/ 9)).+1.

(** Block j of c blocks holds the variables i with i − 1 ≡ j modulo c. *)
Definition block (n c j : nat) : seq nat :=
  filter (fun i : nat => i.-1 %% c == j) (variables n).

(** The function that is 1 where each of the first m of c blocks has an even number of ones. *)
Definition even_up_to (n c m : nat) : oracle :=
  fun x : point => all (fun j : nat => ~~ odd (ones (block n c j) x)) (iota 0 m).

(** Block parity is 1 where every block has an even number of ones. *)
Definition even_blocks (n : nat) : oracle := even_up_to n (block_count n) (block_count n).
