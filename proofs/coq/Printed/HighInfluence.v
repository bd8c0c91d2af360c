(** The statements of Section 7, as printed. The section has no ε, so Õ hides a power of log n. *)
From Unateness Require Import Prelude Generated.Counts Generated.FindHiInf.
From Unateness Require Import Definitions.Programs Definitions.Edges Definitions.Graphs.
From Unateness Require Import Definitions.Revealing Definitions.FindingEdges.
From Unateness Require Import Definitions.DenseSubgraphs.
Local Open Scope R_scope.

(** On r disjoint parts, Get-Revealing-Edges makes Õ(r/δ) queries. It always returns a set Q of
    variables of the parts, and a set B of bichromatic edges that has one along each member of Q.
    With probability 1 − 1/poly(n), Q contains Reveal(x, T, δ). *)
Definition lemma_7_2 : Prop :=
  exists (K : R) (j : nat), 0 < K /\ forall k : nat, exists N : nat,
  forall (n : nat) (f : oracle) (x : point) (parts : seq (seq nat)) (delta : R),
  (N <= n)%N -> size x = n -> are_parts n parts -> 0 < delta <= 1 ->
  within n f (get_revealing_edges n x parts delta (paper 1))
    (K * log2 (INR n) ^ j * (INR (size parts) / delta)) /\
  always n f (get_revealing_edges n x parts delta (paper 1))
    (fun (found : revealed) (queries : nat) =>
      {subset revealed_variables found <= flatten parts} /\
      all (fun e : edge => edge_along n f (variables n) e) (revealed_edges found) /\
      all (fun i : nat => has (fun e : edge => edge_along n f [:: i] e) (revealed_edges found))
        (revealed_variables found)) 0 /\
  1 - 1 / INR n ^ k <= chance f (get_revealing_edges n x parts delta (paper 1))
    (fun found : revealed =>
      all (fun i : nat => i \in revealed_variables found) (reveal f x parts delta)).

(** For all γ and δ in (0, 1], Check-Revealing makes Õ(1/(γδ)) queries. With probability
    1 − 1/poly(n), it (1) accepts a (γ, δ)-revealing point, and (2) rejects a point that is not
    (γ/2, δ/2)-revealing. *)
Definition lemma_7_3 : Prop :=
  exists (K : R) (j : nat), 0 < K /\ forall k : nat, exists N : nat,
  forall (n : nat) (f : oracle) (x : point) (parts : seq (seq nat)) (gamma delta : R),
  (N <= n)%N -> size x = n -> are_parts n parts -> 0 < gamma <= 1 -> 0 < delta <= 1 ->
  within n f (check_revealing n x parts gamma delta (paper 1))
    (K * log2 (INR n) ^ j / (gamma * delta)) /\
  (is_revealing f x parts gamma delta ->
   1 - 1 / INR n ^ k <= chance f (check_revealing n x parts gamma delta (paper 1))
     (fun accepts : bool => accepts)) /\
  (~~ is_revealing f x parts (gamma / 2) (delta / 2) ->
   1 - 1 / INR n ^ k <= chance f (check_revealing n x parts gamma delta (paper 1))
     (fun accepts : bool => ~~ accepts)).

(** Let H ⊆ S have at least m variables, each of influence at least α. For some power of 2,
    d ≤ |H|, the bichromatic edges along H have an induced subgraph that is left- or right-d-good,
    with σd ≥ αm/(6 log n). *)
Definition lemma_7_4 : Prop :=
  exists N : nat, forall (n : nat) (f : oracle) (given hidden : seq nat) (m : nat) (alpha : R),
  (N <= n)%N -> search_input n given m alpha -> hidden_set n f given hidden m alpha ->
  exists (b : bool) (d : nat) (X Y : pred point), dense_subgraph n f hidden m alpha b d X Y.

(** Take a left-d-good subgraph as in Lemma 7.4, and let r = 100d and γ₀ = δ₀ = η₀ = 1/10. Each
    point of Good(S) is (γ₀/2, δ₀/2)-revealing for a uniform r-partition of S with probability at
    least η₀/2. *)
Definition lemma_7_6 : Prop :=
  exists N : nat, forall (n : nat) (f : oracle) (given hidden : seq nat) (m : nat) (alpha : R)
    (d : nat) (X Y : pred point) (y : point),
  (N <= n)%N -> search_input n given m alpha -> hidden_set n f given hidden m alpha ->
  dense_subgraph n f hidden m alpha false d X Y ->
  size y = n -> good_point n f (influence_graph f hidden) d X Y given y ->
  1 / 20 <= revealing_chance f y given (100 * d) (1 / 20) (1 / 20).

(** Take a left-d-good subgraph as in Lemma 7.4, with σ2^n points on the left, and let r = 100d and
    δ₀ = 1/10. If |Good(S)| ≤ σ2^n/100, then σ2^n/2 points on the left are each
    (1/4000, (1 − δ₀)/2)-revealing for a uniform r-partition of S with probability at least 1/3. *)
Definition lemma_7_7 : Prop :=
  exists N : nat, forall (n : nat) (f : oracle) (given hidden : seq nat) (m : nat) (alpha : R)
    (d : nat) (X Y : pred point),
  (N <= n)%N -> search_input n given m alpha -> hidden_set n f given hidden m alpha ->
  dense_subgraph n f hidden m alpha false d X Y ->
  density n (fun y : point => good_point n f (influence_graph f hidden) d X Y given y)
    <= density n X / 100 ->
  density n X / 2 <= density n (fun x : point =>
    X x && often_revealing f given (100 * d) (1 / 3) (1 / 4000) (9 / 20) x).

(** Take a left- or right-d-good subgraph as in Lemma 7.4, and let r = 100d. Then Ω(σ2^n) points are
    each (γ₁, δ₁)-revealing for a uniform r-partition of S with probability at least η₁, where
    Figure 10 sets γ₁ = 1/4000 and δ₁ = η₁ = 1/20. *)
Definition corollary_7_8 : Prop :=
  exists K : R, 0 < K /\ exists N : nat,
  forall (n : nat) (f : oracle) (given hidden : seq nat) (m : nat) (alpha : R)
    (b : bool) (d : nat) (X Y : pred point),
  (N <= n)%N -> search_input n given m alpha -> hidden_set n f given hidden m alpha ->
  dense_subgraph n f hidden m alpha b d X Y ->
  K * density n X <= density n (fun z : point =>
    often_revealing f given (100 * d) (1 / 20) (1 / 4000) (1 / 20) z).

(** Find-Revealing either returns a nonempty Q ⊆ S and a set B with a bichromatic edge along each
    member of Q, after Õ(|Q| + |Q|/(αm)) queries, or fails, after Õ(|S| + |S|/(αm)) queries. If S
    has m variables of influence at least α, it returns a pair with probability 1 − 1/poly(n). *)
Definition lemma_7_9 : Prop :=
  exists (K : R) (j : nat), 0 < K /\ forall k : nat, exists N : nat,
  forall (n : nat) (f : oracle) (given : seq nat) (m : nat) (alpha : R),
  (N <= n)%N -> search_input n given m alpha ->
  always n f (find_revealing n given m alpha (paper 1) NO_REPAIRS)
    (fun (result : option revealed) (queries : nat) =>
      if result is Some found then
        {subset revealed_variables found <= given} /\ (0 < size (revealed_variables found))%N /\
        all (fun i : nat => has (fun e : edge => edge_along n f [:: i] e) (revealed_edges found))
          (revealed_variables found) /\
        INR queries <= K * log2 (INR n) ^ j * (INR (size (revealed_variables found))
          + INR (size (revealed_variables found)) / (alpha * INR m))
      else INR queries
        <= K * log2 (INR n) ^ j * (INR (size given) + INR (size given) / (alpha * INR m))) 0 /\
  forall hidden : seq nat, hidden_set n f given hidden m alpha ->
  1 - 1 / INR n ^ k <= chance f (find_revealing n given m alpha (paper 1) NO_REPAIRS)
    (fun result : option revealed => isSome result).

(** Find-Hi-Inf makes Õ(|S| + |S|/(αm)) queries. Let H ⊆ S have at least m variables, each of
    influence at least α. With probability 1 − 1/poly(n), it returns Q and B such that
    |Q ∩ H| ≥ |H| − m, and B has a bichromatic edge along each member of Q. *)
Definition lemma_7_10 : Prop :=
  exists (K : R) (j : nat), 0 < K /\ forall k : nat, exists N : nat,
  forall (n : nat) (f : oracle) (given : seq nat) (m : nat) (alpha : R),
  (N <= n)%N -> search_input n given m alpha ->
  within n f (find_hi_inf n given m alpha (paper 1) NO_REPAIRS)
    (K * log2 (INR n) ^ j * (INR (size given) + INR (size given) / (alpha * INR m))) /\
  forall hidden : seq nat, hidden_set n f given hidden m alpha ->
  1 - 1 / INR n ^ k <= chance f (find_hi_inf n given m alpha (paper 1) NO_REPAIRS)
    (fun found : revealed =>
      (size hidden - m <= count (fun i : nat => i \in revealed_variables found) hidden)%N &&
      all (fun i : nat => has (fun e : edge => edge_along n f [:: i] e) (revealed_edges found))
        (revealed_variables found)).
