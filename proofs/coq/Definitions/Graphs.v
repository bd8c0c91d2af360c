(** Definition 4.5: graphs of bichromatic edges, and their d-good induced subgraphs.

    A graph is a test [E x i] that tells whether it has the edge at [x] along [i], and gives the
    same answer at both ends. An induced subgraph is given by its two sides, [X] and [Y]. *)
From Unateness Require Import Prelude Definitions.Edges.

(** A graph on the cube tells, for each point x and variable i, whether it has the edge at x along
    i. *)
Definition graph := point -> nat -> bool.

(** The graph G_f⁻ of Definition 4.5: the anti-monotone edges of f. *)
Definition anti_monotone_graph (f : oracle) : graph := directed f ANTI_MONOTONE.

(** The graph of Section 7.2: the bichromatic edges along the variables of a set H. *)
Definition influence_graph (f : oracle) (hidden : seq nat) : graph :=
  fun x i => (f x != f (flip x [:: i])) && (i \in hidden).

(** The variables along which an edge of the graph leads from x into Y. *)
Definition directions (n : nat) (E : graph) (Y : pred point) (x : point) : seq nat :=
  [seq i <- variables n | E x i && Y (flip x [:: i])].

(** The degree of x: the number of edges of the graph that lead from x into Y. *)
Definition degree (n : nat) (E : graph) (Y : pred point) (x : point) : nat :=
  size (directions n E Y x).

(** The subgraph induced on X and Y is d-good, as in Definition 4.5: the degrees in X are between d
    and 2d, and those in Y are at most 2d. The value of f is b on X and the opposite on Y, so b
    tells left-d-good from right-d-good. *)
Definition good_graph (n : nat) (f : oracle) (E : graph) (b : bool) (d : nat)
    (X Y : pred point) : Prop :=
  [/\ 0 < d,
      forall x, size x = n -> X x -> f x = b /\ d <= degree n E Y x <= 2 * d
    & forall y, size y = n -> Y y -> f y = ~~ b /\ degree n E X y <= 2 * d].

(** The edges of the subgraph induced on X and Y, each once, given by its end in X. *)
Definition graph_edges (n : nat) (E : graph) (X Y : pred point) : seq edge :=
  [seq Edge x i | x <- filter X (cube n), i <- directions n E Y x].

(** The density σ: the share of the cube that lies in X. *)
Definition density (n : nat) (X : pred point) : R := (INR (count X (cube n)) / 2 ^ n)%R.
