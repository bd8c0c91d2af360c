(** The statements of Section 4, as printed. *)
From Unateness Require Import Prelude Generated.Types.
From Unateness.Definitions Require Import Shares Edges Graphs StrongEdges Cases ScoreFamilies.
Local Open Scope R_scope.

(** If f is ε-far from unate and I_f < 6√n, then the lesser of each variable's two scores, summed
    over the variables, is Ω(ε²/Λ⁸). *)
Definition lemma_4_3 : Prop :=
  exists K : R, 0 < K /\ exists N : nat, forall (n : nat) (eps : R) (f : oracle),
    (N <= n)%N -> 0 < eps <= 1 -> far n eps f -> total_influence n f < 6 * sqrt (INR n) ->
    K * eps ^ 2 / INR (capital_lambda n eps) ^ 8 <= sum (variables n) (fun i : nat =>
      Rmin (score n f eps NO_REPAIRS i MONOTONE) (score n f eps NO_REPAIRS i ANTI_MONOTONE)).

(** If f is ε-far from monotone and I_f < 6√n, its anti-monotone scores add up to Ω(ε²/Λ⁸). *)
Definition lemma_4_4 : Prop :=
  exists K : R, 0 < K /\ exists N : nat, forall (n : nat) (eps : R) (f : oracle),
    (N <= n)%N -> 0 < eps <= 1 ->
    far_from_monotone n eps f -> total_influence n f < 6 * sqrt (INR n) ->
    K * eps ^ 2 / INR (capital_lambda n eps) ^ 8
      <= sum (variables n) (fun i : nat => score n f eps NO_REPAIRS i ANTI_MONOTONE).

(** If f is ε-far from monotone, its anti-monotone edges have an induced subgraph that is left- or
    right-d-good, with σ²d = Θ(ε²/log⁴n). *)
Definition lemma_4_6 : Prop :=
  exists K1 : R, 0 < K1 /\ exists K2 : R, 0 < K2 /\ exists N : nat,
  forall (n : nat) (eps : R) (f : oracle),
    (N <= n)%N -> 0 < eps <= 1 -> far_from_monotone n eps f ->
    exists (b : bool) (d : nat) (X Y : pred point),
      good_graph n f (anti_monotone_graph f) b d X Y /\
      K1 * eps ^ 2 / log2 (INR n) ^ 4 <= density n X ^ 2 * INR d
        <= K2 * eps ^ 2 / log2 (INR n) ^ 4.

(** Let f be ε-far from monotone with I_f ≤ 6√n, let G be a graph as in Lemma 4.6, and let
    1/2^ℓ < σ/Λ⁴ ≤ 2/2^ℓ. Then only an o(1) share of the edges of G fails condition 1 of being
    ℓ-strong. *)
Definition claim_4_7 : Prop :=
  forall c1 c2 : R, 0 < c1 -> 0 < c2 -> forall delta : R, 0 < delta -> exists N : nat,
  forall (n : nat) (eps : R) (f : oracle) (b : bool) (d : nat) (X Y : pred point) (level : nat),
    (N <= n)%N -> 0 < eps <= 1 -> graph_setting n f eps c1 c2 b d X Y level ->
    failing_share n f X Y (survives_preprocessed n f eps level) <= delta.

(** Let f be ε-far from monotone with I_f ≤ 6√n, let G be a graph as in Lemma 4.6, and let
    1/2^ℓ < σ/Λ⁴ ≤ 2/2^ℓ. Then only an o(1) share of the edges of G fails condition 2 of being
    ℓ-strong. *)
Definition claim_4_8 : Prop :=
  forall c1 c2 : R, 0 < c1 -> 0 < c2 -> forall delta : R, 0 < delta -> exists N : nat,
  forall (n : nat) (eps : R) (f : oracle) (b : bool) (d : nat) (X Y : pred point) (level : nat),
    (N <= n)%N -> 0 < eps <= 1 -> graph_setting n f eps c1 c2 b d X Y level ->
    failing_share n f X Y (survives_uniform n f NO_REPAIRS level) <= delta.

(** If f is ε-far from unate and I_f < 6√n, there are s, t ∈ [Λ], h ∈ [3Λ] and a set I of
    variables, whose size is a power of 2, with |I|/2^h = Ω(ε²/Λ¹¹). For each i ∈ I, both
    Score⁺_{i,s}/2^s and Score⁻_{i,t}/2^t are at least 1/2^h. *)
Definition lemma_4_9 : Prop :=
  exists K : R, 0 < K /\ exists N : nat, forall (n : nat) (eps : R) (f : oracle),
    (N <= n)%N -> 0 < eps <= 1 -> far n eps f -> total_influence n f < 6 * sqrt (INR n) ->
    exists (g : guess) (hidden : seq nat), bucket n f eps NO_REPAIRS K g hidden.
