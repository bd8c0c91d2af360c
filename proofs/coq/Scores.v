(** Section 4: the Scores Lemma.

    As printed, condition 2 of Definition 4.2 draws at least one variable, and then Lemmas 4.3, 4.4
    and 4.9 and Claim 4.8 are false. The repair [SET_SIZE] draws one variable fewer. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Generated.Types Library.Sums.
From Unateness.Definitions Require Import Edges Graphs StrongEdges Cases.
From Unateness Require Import Definitions.ScoreFamilies.
From Unateness.Scores Require Import Peeling Levels Preprocessed Uniform Totals Bucketing.
From Unateness.Scores Require Import OddFlips Majority TwoMajorities Parities Examples.
Local Open Scope R_scope.

(** * What holds *)

(** If f is ε-far from monotone, its anti-monotone edges have a d-good induced subgraph with
    σ²d ≥ κε²/log⁴n. *)
Theorem lemma_4_6 n eps f : (1 < n)%N -> 0 < eps -> far_from_monotone n eps f ->
  exists b d X Y, good_graph n f (anti_monotone_graph f) b d X Y /\
    1 / 4096 * eps ^ 2 / log2 (INR n) ^ 4 <= density n X ^ 2 * INR d.
Proof. exact: lemma_4_6_proof. Qed.

(** From n = 16, at most a 1/Λ share of the edges of a d-good graph fails condition 1 at the
    graph's level. *)
Theorem claim_4_7 n eps f b d X Y level : 4 <= log2 (INR n) -> 0 < eps <= 1 ->
  good_graph n f (anti_monotone_graph f) b d X Y -> is_level_of n eps X level ->
  failing_share n f X Y (survives_preprocessed n f eps level) <= 1 / INR (capital_lambda n eps).
Proof.
move=> large range good [chosen _]; apply: (claim_4_7_proof good) => //.
by apply: gt1_of_log; lra.
Qed.

(** With the repair and I_f ≤ 6√n, at most a 6/Λ share of the edges of a d-good graph fails
    condition 2 at the graph's level. *)
Theorem claim_4_8_repaired n eps f repairs b d X Y level :
  SET_SIZE repairs -> (1 < n)%N -> 0 < eps <= 1 -> total_influence n f <= 6 * sqrt (INR n) ->
  good_graph n f (anti_monotone_graph f) b d X Y -> is_level_of n eps X level ->
  failing_share n f X Y (survives_uniform n f repairs level) <= 6 / INR (capital_lambda n eps).
Proof. by move=> ? ? ? ? good [chosen _]; apply: (claim_4_8_proof good). Qed.

(** With the repair, if f is ε-far from monotone and I_f ≤ 6√n, its anti-monotone scores add up to
    at least ε²/(1024Λ⁸). *)
Theorem lemma_4_4_repaired n eps f repairs :
  SET_SIZE repairs -> 38 <= log2 (INR n) -> 0 < eps <= 1 ->
  far_from_monotone n eps f -> total_influence n f <= 6 * sqrt (INR n) ->
  1 / 1024 * eps ^ 2 / INR (capital_lambda n eps) ^ 8
    <= sum (variables n) (fun i => score n f eps repairs i ANTI_MONOTONE).
Proof. by move=> ? ? ? /far_unshifted away ?; apply: (lemma_4_4_proof _ _ _ _ away). Qed.

(** With the repair, if f is ε-far from unate and I_f ≤ 6√n, the lesser scores of its variables add
    up to at least ε²/(1024Λ⁸). *)
Theorem lemma_4_3_repaired n eps f repairs :
  SET_SIZE repairs -> 38 <= log2 (INR n) -> 0 < eps <= 1 ->
  far n eps f -> total_influence n f <= 6 * sqrt (INR n) ->
  1 / 1024 * eps ^ 2 / INR (capital_lambda n eps) ^ 8 <= sum (variables n) (fun i =>
    Rmin (score n f eps repairs i MONOTONE) (score n f eps repairs i ANTI_MONOTONE)).
Proof. by move=> *; apply: lemma_4_3_proof. Qed.

(** With the repair, if f is ε-far from unate and I_f ≤ 6√n, there are s, t, h and a set I of
    variables that score 1/2^h both ways, with |I|/2^h ≥ ε²/(24576Λ¹¹). *)
Theorem lemma_4_9_repaired n eps f repairs :
  SET_SIZE repairs -> 38 <= log2 (INR n) -> 0 < eps <= 1 ->
  far n eps f -> total_influence n f <= 6 * sqrt (INR n) ->
  exists g hidden, bucket n f eps repairs (1 / 24576) g hidden.
Proof. exact: lemma_4_9_proof. Qed.

(** * What fails as printed *)

(** For infinitely many n, anti-majority is 1/2-far from monotone and has low influence, yet none of
    its bichromatic edges meets the printed condition 2, at any level. *)
Theorem claim_4_8_refuted N : exists n, (N <= n)%N /\ let f := anti_majority n in
  [/\ far_from_monotone n (1 / 2) f, total_influence n f < 6 * sqrt (INR n)
    & forall level x i, size x = n -> bichromatic f x i ->
        ~~ survives_uniform n f NO_REPAIRS level x i].
Proof. by have [n [? _ ? ? ?]] := anti_majority_large N; exists n. Qed.

(** For infinitely many n, anti-majority is 1/2-far from monotone and has low influence, yet as
    printed its anti-monotone scores add up to 0. *)
Theorem lemma_4_4_refuted N : exists n, (N <= n)%N /\ let f := anti_majority n in
  [/\ far_from_monotone n (1 / 2) f, total_influence n f < 6 * sqrt (INR n)
    & sum (variables n) (fun i => score n f (1 / 2) NO_REPAIRS i ANTI_MONOTONE) = 0].
Proof.
by have [n [? _ ? ? /(zero_sum (1 / 2) ANTI_MONOTONE)]] := anti_majority_large N; exists n.
Qed.

(** For infinitely many n, the XOR of two majorities is 1/5-far from unate and has low influence,
    yet as printed its lesser scores add up to 0. *)
Theorem lemma_4_3_refuted N : exists m, let n := (2 * m)%N in let f := two_majorities m in
  [/\ (N <= n)%N, far n (1 / 5) f, total_influence n f < 6 * sqrt (INR n)
    & sum (variables n) (fun i => Rmin (score n f (1 / 5) NO_REPAIRS i MONOTONE)
                                       (score n f (1 / 5) NO_REPAIRS i ANTI_MONOTONE)) = 0].
Proof. by have [m [? _ ? ? /(zero_sum_min (1 / 5))]] := two_majorities_large N; exists m. Qed.

(** For infinitely many n, the XOR of two majorities is 1/5-far from unate and has low influence,
    yet as printed it has no bucket, whatever the constant. *)
Theorem lemma_4_9_refuted N : exists m, let n := (2 * m)%N in let f := two_majorities m in
  [/\ (N <= n)%N, far n (1 / 5) f, total_influence n f < 6 * sqrt (INR n)
    & forall c g hidden, ~ bucket n f (1 / 5) NO_REPAIRS c g hidden].
Proof.
by have [m [? _ ? ? ?]] := two_majorities_large N; exists m; split=> // *; apply: no_bucket.
Qed.

(** * The families, at each n *)

(** At every odd n from 3, anti-majority is 1/2-far from monotone, has I_f ≤ √n, and has no edge
    that meets the printed condition 2. *)
Theorem claim_4_8_refuted_by_majority n : odd n -> (3 <= n)%N -> let f := anti_majority n in
  [/\ far_from_monotone n (1 / 2) f, total_influence n f <= sqrt (INR n) & no_edge_survives n f].
Proof. exact: anti_majority_facts. Qed.

(** At every odd n from 3, anti-majority is 1/2-far from monotone and has I_f ≤ √n, and as printed
    all its scores are 0. *)
Theorem lemma_4_4_refuted_by_majority n : odd n -> (3 <= n)%N -> let f := anti_majority n in
  [/\ far_from_monotone n (1 / 2) f, total_influence n f <= sqrt (INR n)
    & forall i d, score n f (1 / 2) NO_REPAIRS i d = 0].
Proof. by move=> odd_n /(anti_majority_facts odd_n) [? ? ?]; split=> // *; apply: no_score. Qed.

(** At every n = 2 mod 4 from 10, the XOR of two majorities is 1/5-far from unate and has
    I_f ≤ √(2n), and as printed all its scores are 0. *)
Theorem lemma_4_3_refuted_by_majorities m : odd m -> (5 <= m)%N ->
  let n := (2 * m)%N in let f := two_majorities m in
  [/\ far n (1 / 5) f, total_influence n f <= sqrt (2 * INR n)
    & forall i d, score n f (1 / 5) NO_REPAIRS i d = 0].
Proof.
split=> *; [exact: two_majorities_far|exact: two_majorities_influence|].
exact/no_score/two_majorities_fails.
Qed.

(** At every n = 2 mod 4 from 10, the XOR of two majorities is 1/5-far from unate and has
    I_f ≤ √(2n), and as printed it has no bucket. *)
Theorem lemma_4_9_refuted_by_majorities m : odd m -> (5 <= m)%N ->
  let n := (2 * m)%N in let f := two_majorities m in
  [/\ far n (1 / 5) f, total_influence n f <= sqrt (2 * INR n)
    & forall c g hidden, ~ bucket n f (1 / 5) NO_REPAIRS c g hidden].
Proof.
split=> *; [exact: two_majorities_far|exact: two_majorities_influence|].
exact/no_bucket/two_majorities_fails.
Qed.

(** At every n from 3, block parity is min(1/4, 3/(4√n))-far from unate and has low influence, and
    as printed all its scores are 0. *)
Theorem lemma_4_3_refuted_by_parities n : (3 <= n)%N ->
  let f := even_blocks n in let eps := Rmin (1 / 4) (3 / (4 * sqrt (INR n))) in
  [/\ far n eps f, total_influence n f < 6 * sqrt (INR n)
    & forall i d, score n f eps NO_REPAIRS i d = 0].
Proof. by case/even_blocks_facts=> ? ? ?; split=> // *; apply: no_score. Qed.

(** At every n from 3, block parity is min(1/4, 3/(4√n))-far from unate and has low influence, and
    as printed it has no bucket. *)
Theorem lemma_4_9_refuted_by_parities n : (3 <= n)%N ->
  let f := even_blocks n in let eps := Rmin (1 / 4) (3 / (4 * sqrt (INR n))) in
  [/\ far n eps f, total_influence n f < 6 * sqrt (INR n)
    & forall c g hidden, ~ bucket n f eps NO_REPAIRS c g hidden].
Proof. by case/even_blocks_facts=> ? ? ?; split=> // *; apply: no_bucket. Qed.

(** * The hypotheses can be met *)

(** At arbitrarily large n, some function of low influence is 1/5-far from unate. *)
Theorem lemma_4_3_example N : exists n f, [/\ (N <= n)%N, 38 <= log2 (INR n), far n (1 / 5) f
  & total_influence n f < 6 * sqrt (INR n)].
Proof. by have [m [? ? ? ? _]] := two_majorities_large N; exists (2 * m)%N, (two_majorities m). Qed.

(** At arbitrarily large n, some function of low influence is 1/2-far from monotone. *)
Theorem lemma_4_4_example N : exists n f, [/\ (N <= n)%N, 38 <= log2 (INR n),
  far_from_monotone n (1 / 2) f & total_influence n f < 6 * sqrt (INR n)].
Proof. by have [n [? ? ? ? _]] := anti_majority_large N; exists n, (anti_majority n). Qed.

(** At arbitrarily large n, some function of low influence has a d-good graph whose level is at
    most Λ, so that condition 1 asks something of its edges. *)
Theorem claim_4_7_example N : exists n f b d X Y level,
  [/\ (N <= n)%N /\ 38 <= log2 (INR n), total_influence n f < 6 * sqrt (INR n),
      good_graph n f (anti_monotone_graph f) b d X Y, level \in levels n (1 / 2)
    & is_level_of n (1 / 2) X level].
Proof. exact: graph_example. Qed.
