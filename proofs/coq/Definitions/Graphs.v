(** Definition 4.5: graphs of bichromatic edges, and their d-good induced subgraphs.

    A graph is a test [E x i] that tells whether it has the edge at [x] along [i], and gives the
    same answer at both ends. An induced subgraph is given by its two sides, [X] and [Y]. *)
From Unateness Require Import Prelude Definitions.Edges.

Definition graph := point -> nat -> bool.

(** The anti-monotone edges. *)
Definition anti_monotone_graph (f : oracle) : graph := directed f ANTI_MONOTONE.

(** The bichromatic edges along the variables in [hidden], as in Section 7.2. *)
Definition influence_graph (f : oracle) (hidden : seq nat) : graph :=
  fun x i => (f x != f (flip x [:: i])) && (i \in hidden).

(** The variables of the edges that lead from [x] into [Y]. *)
Definition directions (n : nat) (E : graph) (Y : pred point) (x : point) : seq nat :=
  [seq i <- variables n | E x i && Y (flip x [:: i])].

Definition degree (n : nat) (E : graph) (Y : pred point) (x : point) : nat :=
  size (directions n E Y x).

(** The subgraph induced on [X] and [Y] is d-good, and [X] is the side whose degrees are at least
    [d]. That side has the value [b], which tells left-d-good from right-d-good. *)
Definition good_graph (n : nat) (f : oracle) (E : graph) (b : bool) (d : nat)
    (X Y : pred point) : Prop :=
  [/\ 0 < d,
      forall x, size x = n -> X x -> f x = b /\ d <= degree n E Y x <= 2 * d
    & forall y, size y = n -> Y y -> f y = ~~ b /\ degree n E X y <= 2 * d].

(** The edges of that subgraph, each once, given by its end in [X]. *)
Definition graph_edges (n : nat) (E : graph) (X Y : pred point) : seq edge :=
  [seq Edge x i | x <- filter X (cube n), i <- directions n E Y x].

(** The paper's sigma: the share of the cube that lies in [X]. *)
Definition density (n : nat) (X : pred point) : R := (INR (count X (cube n)) / 2 ^ n)%R.
