(** Section 4: the Scores Lemma.

    As printed, condition 2 of Definition 4.2 draws at least one variable, and then Lemmas 4.3, 4.4
    and 4.9 and Claim 4.8 are false. The repair [SET_SIZE] draws one variable fewer. The upper bound
    in Lemma 4.6 fails too, but only for exponentially small ε, and nothing uses it. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Generated.Types Library.Sums.
From Unateness.Definitions Require Import Edges Graphs StrongEdges Cases ScoreFamilies.
From Unateness Require Import Printed.Scores.
From Unateness.Scores Require Import Peeling Levels Preprocessed Uniform Totals Bucketing Thinning.
From Unateness.Scores Require Import OddFlips Majority TwoMajorities Parities Origin Examples.
Local Open Scope R_scope.

(** * What holds *)

(** Put Ω for Θ, which is all that the paper uses. If f is ε-far from monotone, its anti-monotone
    edges have a left- or right-d-good induced subgraph with σ²d ≥ ε²/(4096 log⁴n). *)
Theorem lemma_4_6_repaired (n : nat) (eps : R) (f : oracle) :
  (1 < n)%N -> 0 < eps -> far_from_monotone n eps f ->
  exists (b : bool) (d : nat) (X Y : pred point), good_graph n f (anti_monotone_graph f) b d X Y /\
    1 / 4096 * eps ^ 2 / log2 (INR n) ^ 4 <= density n X ^ 2 * INR d.
Proof. exact: lemma_4_6_proof. Qed.

(** The printed Θ holds unless ε is exponentially small. If f is ε-far from monotone and
    ε ≥ 64√n log²n/2^n, its anti-monotone edges have a left- or right-d-good induced subgraph with
    ε²/(4096 log⁴n) ≤ σ²d ≤ ε²/(1024 log⁴n). *)
Theorem lemma_4_6_both_bounds (n : nat) (eps : R) (f : oracle) :
  (1 < n)%N -> 64 * sqrt (INR n) * log2 (INR n) ^ 2 / 2 ^ n <= eps -> far_from_monotone n eps f ->
  exists (b : bool) (d : nat) (X Y : pred point), good_graph n f (anti_monotone_graph f) b d X Y /\
    1 / 4096 * eps ^ 2 / log2 (INR n) ^ 4 <= density n X ^ 2 * INR d
      <= 1 / 1024 * eps ^ 2 / log2 (INR n) ^ 4.
Proof. exact: lemma_4_6_both_bounds_proof. Qed.

(** Let G be any d-good graph of anti-monotone edges, and let 1/2^ℓ < σ/Λ⁴ ≤ 2/2^ℓ. From n = 16, at
    most a 1/Λ share of the edges of G fails condition 1 of being ℓ-strong. *)
Theorem claim_4_7_explicit (n : nat) (eps : R) (f : oracle) (b : bool) (d : nat) (X Y : pred point)
    (level : nat) :
  4 <= log2 (INR n) -> 0 < eps <= 1 ->
  good_graph n f (anti_monotone_graph f) b d X Y -> is_level_of n eps X level ->
  failing_share n f X Y (survives_preprocessed n f eps level) <= 1 / INR (capital_lambda n eps).
Proof.
move=> large range good [chosen _]; apply: (claim_4_7_proof good) => //.
by apply: gt1_of_log; lra.
Qed.

(** Claim 4.7 holds as printed. *)
Theorem claim_4_7_holds : claim_4_7.
Proof.
move=> c1 c2 _ _ delta /over_lambda_vanishes [N small]; exists N => n eps f b d X Y level Nn range.
case=> _ [_ [good [_ chosen]]]; have [large] := small n eps Nn range.
exact/Rle_trans/(claim_4_7_explicit n eps f b d).
Qed.

(** In condition 2 of Definition 4.2, draw ⌈√n/2^ℓ⌉ − 1 variables, so that the set can be empty.
    Then, if I_f ≤ 6√n, G is any d-good graph of anti-monotone edges and 1/2^ℓ < σ/Λ⁴ ≤ 2/2^ℓ, at
    most a 6/Λ share of the edges of G fails that condition. *)
Theorem claim_4_8_repaired (n : nat) (eps : R) (f : oracle) (repairs : repairs) (b : bool) (d : nat)
    (X Y : pred point) (level : nat) :
  SET_SIZE repairs -> (1 < n)%N -> 0 < eps <= 1 -> total_influence n f <= 6 * sqrt (INR n) ->
  good_graph n f (anti_monotone_graph f) b d X Y -> is_level_of n eps X level ->
  failing_share n f X Y (survives_uniform n f repairs level) <= 6 / INR (capital_lambda n eps).
Proof. by move=> ? ? ? ? good [chosen _]; apply: (claim_4_8_proof good). Qed.

(** In condition 2 of Definition 4.2, draw ⌈√n/2^ℓ⌉ − 1 variables, so that the set can be empty.
    Then, from n = 2^38, if f is ε-far from monotone and I_f ≤ 6√n, its anti-monotone scores add up
    to at least ε²/(1024Λ⁸). *)
Theorem lemma_4_4_repaired (n : nat) (eps : R) (f : oracle) (repairs : repairs) :
  SET_SIZE repairs -> 38 <= log2 (INR n) -> 0 < eps <= 1 ->
  far_from_monotone n eps f -> total_influence n f <= 6 * sqrt (INR n) ->
  1 / 1024 * eps ^ 2 / INR (capital_lambda n eps) ^ 8
    <= sum (variables n) (fun i : nat => score n f eps repairs i ANTI_MONOTONE).
Proof. by move=> ? ? ? /far_unshifted away ?; apply: (lemma_4_4_proof _ _ _ _ away). Qed.

(** In condition 2 of Definition 4.2, draw ⌈√n/2^ℓ⌉ − 1 variables, so that the set can be empty.
    Then, from n = 2^38, if f is ε-far from unate and I_f ≤ 6√n, the lesser scores of its variables
    add up to at least ε²/(1024Λ⁸). *)
Theorem lemma_4_3_repaired (n : nat) (eps : R) (f : oracle) (repairs : repairs) :
  SET_SIZE repairs -> 38 <= log2 (INR n) -> 0 < eps <= 1 ->
  far n eps f -> total_influence n f <= 6 * sqrt (INR n) ->
  1 / 1024 * eps ^ 2 / INR (capital_lambda n eps) ^ 8 <= sum (variables n) (fun i : nat =>
    Rmin (score n f eps repairs i MONOTONE) (score n f eps repairs i ANTI_MONOTONE)).
Proof. by move=> *; apply: lemma_4_3_proof. Qed.

(** In condition 2 of Definition 4.2, draw ⌈√n/2^ℓ⌉ − 1 variables, so that the set can be empty.
    Then, from n = 2^38, if f is ε-far from unate and I_f ≤ 6√n, there are s, t, h and a set I of
    variables that score at least 1/2^h in both directions, with |I|/2^h ≥ ε²/(24576Λ¹¹). *)
Theorem lemma_4_9_repaired (n : nat) (eps : R) (f : oracle) (repairs : repairs) :
  SET_SIZE repairs -> 38 <= log2 (INR n) -> 0 < eps <= 1 ->
  far n eps f -> total_influence n f <= 6 * sqrt (INR n) ->
  exists (g : guess) (hidden : seq nat), bucket n f eps repairs (1 / 24576) g hidden.
Proof. exact: lemma_4_9_proof. Qed.

(** * What fails as printed *)

(** The function that is 1 at the point 0…0 alone is at distance exactly ε = 1/2^n from monotone.
    Whatever the graph, σ²d is 0 or at least ε², so it is not Θ(ε²/log⁴n). *)
Theorem lemma_4_6_refuted (n : nat) : (0 < n)%N -> let f := origin_only n in let eps := 1 / 2 ^ n in
  far_from_monotone n eps f /\ (exists g : oracle, monotone n g /\ distance n f g = eps) /\
  forall (d : nat) (X : pred point),
    density n X ^ 2 * INR d = 0 \/ eps ^ 2 <= density n X ^ 2 * INR d.
Proof. by split; [apply: origin_far|split; [apply: origin_near|apply: density_gap]]. Qed.

(** Lemma 4.6 is false as printed, though only in the upper bound of its Θ, and only for
    exponentially small ε. *)
Theorem lemma_4_6_fails : ~ lemma_4_6.
Proof.
case=> K1 [K1_0 [K2 [_ [N claim]]]]; have [n [Nn n0 range apart]] := gap_beats N K2 K1_0.
have [away [_ gap]] := lemma_4_6_refuted n n0.
by have [b [d [X [Y [_]]]]] := claim n _ _ Nn range away; apply/apart/gap.
Qed.

(** For infinitely many n, anti-majority is 1/2-far from monotone and has I_f < 6√n, yet none of
    its bichromatic edges meets the printed condition 2, at any level. *)
Theorem claim_4_8_refuted (N : nat) : exists n : nat, (N <= n)%N /\ let f := anti_majority n in
  [/\ far_from_monotone n (1 / 2) f, total_influence n f < 6 * sqrt (INR n)
    & forall (level : nat) (x : point) (i : nat), size x = n -> bichromatic f x i ->
        ~~ survives_uniform n f NO_REPAIRS level x i].
Proof. by have [n [? _ ? ? ?]] := anti_majority_large N; exists n. Qed.

(** For infinitely many n, anti-majority and ε = 1/2 have a graph as in Lemma 4.6, with both bounds
    of its Θ and with ℓ ∈ [Λ], all of whose edges fail the printed condition 2. *)
Theorem claim_4_8_refuted_by_graph (N : nat) :
  exists (n : nat) (b : bool) (d : nat) (X Y : pred point) (level : nat),
    (N <= n)%N /\ let f := anti_majority n in
    graph_setting n f (1 / 2) (1 / 4096) (1 / 1024) b d X Y level /\ level \in levels n (1 / 2) /\
    failing_share n f X Y (survives_uniform n f NO_REPAIRS level) = 1.
Proof.
have [n [Nn _ none [b [d [X [Y [level [setting there]]]]]]]] := anti_majority_graph N.
by exists n, b, d, X, Y, level; have := all_edges_fail none setting.
Qed.

(** Claim 4.8 is false as printed: it fails for anti-majority, at ε = 1/2. *)
Theorem claim_4_8_fails : ~ claim_4_8.
Proof.
case/(_ (1 / 4096) (1 / 1024) _ _ (1 / 2)); try lra; move=> N claim.
have [n [b [d [X [Y [level [Nn [setting [_ all_fail]]]]]]]]] := claim_4_8_refuted_by_graph N.
by have := claim _ _ _ _ _ _ _ _ Nn _ setting; lra.
Qed.

(** For infinitely many n, anti-majority is 1/2-far from monotone and has I_f < 6√n, yet as
    printed its anti-monotone scores add up to 0. *)
Theorem lemma_4_4_refuted (N : nat) : exists n : nat, (N <= n)%N /\ let f := anti_majority n in
  [/\ far_from_monotone n (1 / 2) f, total_influence n f < 6 * sqrt (INR n)
    & sum (variables n) (fun i : nat => score n f (1 / 2) NO_REPAIRS i ANTI_MONOTONE) = 0].
Proof.
by have [n [? _ ? ? /(zero_sum (1 / 2) ANTI_MONOTONE)]] := anti_majority_large N; exists n.
Qed.

(** Lemma 4.4 is false as printed: it fails for anti-majority, at ε = 1/2. *)
Theorem lemma_4_4_fails : ~ lemma_4_4.
Proof.
case=> K [K0 [N claim]]; have [n [/[!geq_max] /andP [Nn n2] [away low zero]]] :=
  lemma_4_4_refuted (maxn N 2).
by have := claim _ _ _ Nn _ away low; have := @score_bound_gt0 n (1 / 2) K n2 K0; lra.
Qed.

(** For infinitely many n, the XOR of two majorities is 1/5-far from unate and has I_f < 6√n,
    yet as printed its lesser scores add up to 0. *)
Theorem lemma_4_3_refuted (N : nat) :
  exists m : nat, let n := (2 * m)%N in let f := two_majorities m in
  [/\ (N <= n)%N, far n (1 / 5) f, total_influence n f < 6 * sqrt (INR n)
    & sum (variables n) (fun i : nat => Rmin (score n f (1 / 5) NO_REPAIRS i MONOTONE)
                                             (score n f (1 / 5) NO_REPAIRS i ANTI_MONOTONE)) = 0].
Proof. by have [m [? _ ? ? /(zero_sum_min (1 / 5))]] := two_majorities_large N; exists m. Qed.

(** Lemma 4.3 is false as printed: it fails for the XOR of two majorities, at ε = 1/5. *)
Theorem lemma_4_3_fails : ~ lemma_4_3.
Proof.
case=> K [K0 [N claim]]; have [m [/[!geq_max] /andP [Nn n2] away low zero]] :=
  lemma_4_3_refuted (maxn N 2).
by have := claim _ _ _ Nn _ away low; have := @score_bound_gt0 _ (1 / 5) K n2 K0; lra.
Qed.

(** For infinitely many n, the XOR of two majorities is 1/5-far from unate and has I_f < 6√n,
    yet as printed no s, t, h and I meet Lemma 4.9, whatever the constant. *)
Theorem lemma_4_9_refuted (N : nat) :
  exists m : nat, let n := (2 * m)%N in let f := two_majorities m in
  [/\ (N <= n)%N, far n (1 / 5) f, total_influence n f < 6 * sqrt (INR n)
    & forall (c : R) (g : guess) (hidden : seq nat), ~ bucket n f (1 / 5) NO_REPAIRS c g hidden].
Proof.
by have [m [? _ ? ? ?]] := two_majorities_large N; exists m; split=> // *; apply: no_bucket.
Qed.

(** Lemma 4.9 is false as printed: it fails for the XOR of two majorities, at ε = 1/5. *)
Theorem lemma_4_9_fails : ~ lemma_4_9.
Proof.
case=> K [_ [N claim]]; have [m [Nn away low none]] := lemma_4_9_refuted N.
by have [|g [hidden /none]] := claim _ _ _ Nn _ away low; first lra.
Qed.

(** * The families, at each n *)

(** At every odd n from 3, anti-majority is 1/2-far from monotone, has I_f ≤ √n, and has no edge
    that meets the printed condition 2. *)
Theorem claim_4_8_refuted_by_majority (n : nat) : odd n -> (3 <= n)%N ->
  let f := anti_majority n in
  [/\ far_from_monotone n (1 / 2) f, total_influence n f <= sqrt (INR n) & no_edge_survives n f].
Proof. exact: anti_majority_facts. Qed.

(** At every odd n from 3, anti-majority is 1/2-far from monotone and has I_f ≤ √n, and as printed
    all its scores are 0. *)
Theorem lemma_4_4_refuted_by_majority (n : nat) : odd n -> (3 <= n)%N ->
  let f := anti_majority n in
  [/\ far_from_monotone n (1 / 2) f, total_influence n f <= sqrt (INR n)
    & forall (i : nat) (d : direction), score n f (1 / 2) NO_REPAIRS i d = 0].
Proof. by move=> odd_n /(anti_majority_facts odd_n) [? ? ?]; split=> // *; apply: no_score. Qed.

(** At every n = 2 mod 4 from 10, the XOR of two majorities is 1/5-far from unate and has
    I_f ≤ √(2n), and as printed all its scores are 0. *)
Theorem lemma_4_3_refuted_by_majorities (m : nat) : odd m -> (5 <= m)%N ->
  let n := (2 * m)%N in let f := two_majorities m in
  [/\ far n (1 / 5) f, total_influence n f <= sqrt (2 * INR n)
    & forall (i : nat) (d : direction), score n f (1 / 5) NO_REPAIRS i d = 0].
Proof.
split=> *; [exact: two_majorities_far|exact: two_majorities_influence|].
exact/no_score/two_majorities_fails.
Qed.

(** At every n = 2 mod 4 from 10, the XOR of two majorities is 1/5-far from unate and has
    I_f ≤ √(2n), and as printed no s, t, h and I meet Lemma 4.9. *)
Theorem lemma_4_9_refuted_by_majorities (m : nat) : odd m -> (5 <= m)%N ->
  let n := (2 * m)%N in let f := two_majorities m in
  [/\ far n (1 / 5) f, total_influence n f <= sqrt (2 * INR n)
    & forall (c : R) (g : guess) (hidden : seq nat), ~ bucket n f (1 / 5) NO_REPAIRS c g hidden].
Proof.
split=> *; [exact: two_majorities_far|exact: two_majorities_influence|].
exact/no_bucket/two_majorities_fails.
Qed.

(** At every n from 3, block parity is min(1/4, 3/(4√n))-far from unate and has I_f < 6√n, and
    as printed all its scores are 0. *)
Theorem lemma_4_3_refuted_by_parities (n : nat) : (3 <= n)%N ->
  let f := even_blocks n in let eps := Rmin (1 / 4) (3 / (4 * sqrt (INR n))) in
  [/\ far n eps f, total_influence n f < 6 * sqrt (INR n)
    & forall (i : nat) (d : direction), score n f eps NO_REPAIRS i d = 0].
Proof. by case/even_blocks_facts=> ? ? ?; split=> // *; apply: no_score. Qed.

(** At every n from 3, block parity is min(1/4, 3/(4√n))-far from unate and has I_f < 6√n, and
    as printed no s, t, h and I meet Lemma 4.9. *)
Theorem lemma_4_9_refuted_by_parities (n : nat) : (3 <= n)%N ->
  let f := even_blocks n in let eps := Rmin (1 / 4) (3 / (4 * sqrt (INR n))) in
  [/\ far n eps f, total_influence n f < 6 * sqrt (INR n)
    & forall (c : R) (g : guess) (hidden : seq nat), ~ bucket n f eps NO_REPAIRS c g hidden].
Proof. by case/even_blocks_facts=> ? ? ?; split=> // *; apply: no_bucket. Qed.
