(** The conclusion of Lemma 4.9, and the three cases of Section 5. [hidden] is the set I. *)
From Unateness Require Import Prelude Generated.Counts Definitions.Edges Definitions.StrongEdges.
Local Open Scope R_scope.

(** The level that a guess gives to a direction: s for monotone edges, and t for anti-monotone
    ones. *)
Definition level_for (g : guess) (d : direction) : nat :=
  if d is MONOTONE then guess_s g else guess_t g.

(** The conclusion of Lemma 4.9, with c for its hidden constant: s, t ∈ [Λ], h ∈ [3Λ], and I is a
    set of 2^ℓ variables with |I|/2^h ≥ cε²/Λ¹¹. For each i ∈ I, both Score⁺_{i,s}/2^s and
    Score⁻_{i,t}/2^t are at least 1/2^h. *)
Record bucket (n : nat) (f : oracle) (eps : R) repairs (c : R) (g : guess) (hidden : seq nat)
    : Prop := Bucket {
  bucket_s : (0 < guess_s g <= capital_lambda n eps)%N;
  bucket_t : (0 < guess_t g <= capital_lambda n eps)%N;
  bucket_h : (0 < guess_h g <= 3 * capital_lambda n eps)%N;
  bucket_uniq : uniq hidden;
  bucket_variables : {subset hidden <= variables n};
  bucket_size : size hidden = (2 ^ guess_ell g)%N;
  bucket_heavy : c * eps ^ 2 / INR (capital_lambda n eps) ^ 11 <= 2 ^ guess_ell g / 2 ^ guess_h g;
  bucket_scores : forall i d, i \in hidden ->
    1 / 2 ^ guess_h g <= score_at n f eps repairs i d (level_for g d) / 2 ^ level_for g d }.

(** The bound ε²n^(1/3)/(|I|Λ¹³), which divides low influence from high. Section 8 calls it α. *)
Definition influence_bound (n : nat) (eps : R) (g : guess) : R :=
  eps ^ 2 * cbrt (INR n) / (2 ^ guess_ell g * INR (capital_lambda n eps) ^ 13).

(** The variable i has low influence: Inf_f[i] ≤ ε²n^(1/3)/(|I|Λ¹³). *)
Definition low_influence (n : nat) (f : oracle) (eps : R) (g : guess) (i : nat) : bool :=
  at_least (influence_bound n eps g) (influence n f i).

(** The set I is large: |I|/2^t ≥ n^(2/3). *)
Definition large_bucket (n : nat) (g : guess) : Prop :=
  cbrt (INR n) ^ 2 <= 2 ^ guess_ell g / 2 ^ guess_t g.

(** Case 1 of Section 5: I is large, and at least half of its variables have low influence. *)
Definition in_case_1 (n : nat) (f : oracle) (eps : R) (g : guess) (hidden : seq nat) : Prop :=
  large_bucket n g /\ (size hidden <= 2 * count (low_influence n f eps g) hidden)%N.

(** Case 2 of Section 5: I is large, and at least half of its variables do not have low
    influence. *)
Definition in_case_2 (n : nat) (f : oracle) (eps : R) (g : guess) (hidden : seq nat) : Prop :=
  large_bucket n g /\ (size hidden <= 2 * count (predC (low_influence n f eps g)) hidden)%N.

(** Case 3 of Section 5: I is small, that is |I|/2^t ≤ n^(2/3). *)
Definition in_case_3 (n : nat) (g : guess) : Prop :=
  2 ^ guess_ell g / 2 ^ guess_t g <= cbrt (INR n) ^ 2.
