(** The notions that Scores.v mentions, besides those of Definitions/. The three families follow
    checks/witnesses/scores.py. *)
From Unateness Require Import Prelude Generated.Types Definitions.Shares.
From Unateness.Definitions Require Import Edges Graphs StrongEdges.

(** * The graph of Lemma 4.6, and its level *)

(** 1/2^ℓ < σ/Λ^4 ≤ 2/2^ℓ, where σ is the density of [X]. *)
Definition is_level_of (n : nat) (eps : R) (X : pred point) (level : nat) : Prop :=
  (1 / 2 ^ level < density n X / INR (capital_lambda n eps) ^ 4 <= 2 / 2 ^ level)%R.

(** The share of the anti-monotone edges between [X] and [Y] that fail a condition. *)
Definition failing_share (n : nat) (f : oracle) (X Y : pred point) (condition : graph) : R :=
  share (graph_edges n (anti_monotone_graph f) X Y)
    (fun e => ~~ condition (edge_point e) (edge_variable e)).

(** * Functions with no strong edge *)

(** No bichromatic edge meets condition 2 of Definition 4.2 as it is printed, at any level. *)
Definition no_edge_survives (n : nat) (f : oracle) : Prop :=
  forall level x i, size x = n -> bichromatic f x i ->
    ~~ survives_uniform n f NO_REPAIRS level x i.

Definition ones (block : seq nat) (x : point) : nat := count (bit x) block.
Definition minority (block : seq nat) : oracle := fun x => 2 * ones block x < size block.

Definition anti_majority (n : nat) : oracle := minority (variables n).

(** On 2m variables, the XOR of the majorities of the two halves. *)
Definition two_majorities (m : nat) : oracle :=
  fun x => minority (iota 1 m) x (+) minority (iota m.+1 m) x.

(** The least c ≥ 1 with 2^c > √n/3. *)
Definition block_count (n : nat) : nat := (trunc_log 4 (n %/ 9)).+1.

(** Variables share one of [c] blocks if they agree modulo [c]. *)
Definition block (n c j : nat) : seq nat := [seq i <- variables n | i.-1 %% c == j].

(** The first [m] of those blocks have even parity. *)
Definition even_up_to (n c m : nat) : oracle :=
  fun x => all (fun j => ~~ odd (ones (block n c j) x)) (iota 0 m).

Definition even_blocks (n : nat) : oracle := even_up_to n (block_count n) (block_count n).
