(** The inputs, results and costs of the procedures of Section 7. *)
From Unateness Require Import Prelude Generated.Types Definitions.Edges.
Local Open Scope R_scope.

(** The input of Figures 10 and 11: a set S of variables, an integer m ≥ 1, and α ∈ (0, 1]. *)
Definition search_input (n : nat) (given : seq nat) (m : nat) (alpha : R) : Prop :=
  [/\ uniq given, {subset given <= variables n}, (0 < m)%N & 0 < alpha <= 1].

(** H is a subset of S with at least m variables, each of influence at least α. *)
Definition hidden_set (n : nat) (f : oracle) (given hidden : seq nat)
    (m : nat) (alpha : R) : Prop :=
  [/\ uniq hidden, {subset hidden <= given}, (m <= size hidden)%N
    & forall i, i \in hidden -> alpha <= influence n f i].

(** In a result (Q, B), each member of B is a bichromatic edge along a variable of S, and Q is the
    set of the variables of those edges. *)
Definition truly_revealed (n : nat) (f : oracle) (given : seq nat) (found : revealed) : Prop :=
  [/\ all (edge_along n f given) (revealed_edges found), uniq (revealed_variables found)
    & revealed_variables found =i map edge_variable (revealed_edges found)].

(** A bound on the queries that Figures 10 and 11 make for each variable. *)
Definition cost_per_variable (n m : nat) (alpha : R) : R :=
  2 ^ 22 * log2 (INR n) ^ 3 + 2 ^ 34 * log2 (INR n) ^ 9 / (alpha * INR m).
