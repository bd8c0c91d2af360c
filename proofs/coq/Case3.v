(** Section 9 and Lemma 5.3: Figure 13, for a small I. [hidden] is I, and in a pair of [sets] the
    first is T and the second is S. [multiplexer 0] is x_1 ⊕ x_2. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Always Library.Sums Library.Bounds Library.Growth.
From Unateness Require Import Generated.Counts Generated.Case3 Definitions.Edges Definitions.Cases.
From Unateness Require Import Definitions.Informative Definitions.Multiplexers.
From Unateness Require Import Definitions.Case3Setting Case3.Sets.
From Unateness Require Import Case3.Informative Case3.Runs Case3.Budget Case3.Success.
From Unateness Require Import Case3.Overrun Case3.Xor Preliminaries.BucketFacts Printed.Case3.
From Unateness Require Import Definitions.Gapped Case3.GappedClaim.
Set Implicit Arguments. Unset Strict Implicit.

(** Figure 13 repeats a round that draws a set T, and then draws each of its sets S from T. *)
Theorem figure_13_lines n eps g profile repairs :
  case_3 n eps g profile repairs =
  assert is_share eps in assert [&& 1 < n, is_share eps & is_guess n g] in
  assert guess_t g <= guess_s g in
  for_each (iota 0 (ceil (case_3_REPEATS profile n eps g))) tt
    (fun _ _ => assert 0 < n in let* pool := outer_set n g in round_on n eps g profile repairs pool)
    (fun=> Return None).
Proof. exact: figure_13_lines_proof. Qed.

Local Open Scope R_scope.

(** Under any guess with t ≤ s, a violation that Figure 13 returns is a true one. *)
Theorem figure_13_sound n f eps C g repairs :
  (1 < n)%N -> 0 < eps <= 1 -> is_guess n g -> (guess_t g <= guess_s g)%N ->
  always n f (case_3 n eps g (paper C) repairs) (fun result _ => sound n f result) 0.
Proof.
move=> n2 share valid levels.
by apply: always_weaken (case_3_runs f C repairs n2 levels share valid) _ => r d [].
Qed.

(** Put Õ(n^(2/3)/ε²) for the bound. Let C ≥ 1 be the figure's hidden constant. On any function, and
    under any guess of Case 3 with t ≤ s ≤ h and 2^h ≤ C|I|Λ¹¹/ε², Figure 13 makes O(n^(2/3) Λ¹⁴/ε²)
    queries. *)
Theorem lemma_9_1_repaired n f eps C g repairs : case_3_guess n eps C g ->
  within n f (case_3 n eps g (paper C) repairs)
    (2 ^ 13 * C ^ 4 * (cbrt (INR n) ^ 2 * INR (capital_lambda n eps) ^ 14 / eps ^ 2)).
Proof. by move=> allowed; apply: lemma_9_1_repaired_proof. Qed.

(** The first form of the bound stands. Under any guess of Case 3 with t ≤ s ≤ h and
    2^h ≤ C|I|Λ¹¹/ε², Figure 13 makes O(⌈2^t √n log²n/|I|⌉ · (2^h/2^t) · log³n) queries. *)
Theorem lemma_9_1_repaired_product n f eps C g repairs : case_3_guess n eps C g ->
  within n f (case_3 n eps g (paper C) repairs)
    (96 * C ^ 3 * INR (ceil (log2 (INR n) ^ 2 * 2 ^ guess_t g * sqrt (INR n) / 2 ^ guess_ell g))
       * (2 ^ guess_h g / 2 ^ guess_t g) * log2 (INR n) ^ 3).
Proof. by move=> allowed; apply: lemma_9_1_repaired_product_proof. Qed.

(** For no c and k does Figure 13 keep to c (√n/ε² + n^(2/3)) Λ^k queries, even when the guess is
    right, ε = n^(-1/12) and |I|/2^h = ε². *)
Theorem lemma_9_1_refuted C c k N : 0 < C -> exists n f eps g hidden,
  [/\ (N <= n)%N, right_guess n f eps g hidden, (0 < guess_ell g)%N /\ in_case_3 n g,
      eps ^ 12 = 1 / INR n /\ eps ^ 2 = 2 ^ guess_ell g / 2 ^ guess_h g
    & forall repairs, ~ within n f (case_3 n eps g (paper C) repairs)
          (c * (sqrt (INR n) / eps ^ 2 + cbrt (INR n) ^ 2) * INR (capital_lambda n eps) ^ k)].
Proof. exact: lemma_9_1_refuted_proof. Qed.

(** Lemma 9.1 is false as printed: Figure 13 can make more than Õ(√n/ε²) + Õ(n^(2/3)) queries. *)
Theorem lemma_9_1_fails : ~ lemma_9_1.
Proof.
case/(_ 1 Rlt_0_1 1 (Rle_refl 1)) => K [k [N [_ claimed]]].
have [n [f [eps [g [hidden [far right [two small] _ over]]]]]] := lemma_9_1_refuted K k N Rlt_0_1.
by case: (claimed _ _ _ _ _ far (right_case_3_setting right two small)) => _ /over.
Qed.

(** Let Definition 4.2 ask for ⌈√n/2^ℓ⌉ − 1 other variables, and let i be in I. The set S has i with
    positive probability. Given that, with probability at least 1 − 8/(3 log n), S ∖ {i} is
    i-informative for monotone edges and T ∖ {i} for anti-monotone edges. *)
Theorem claim_9_2_repaired n f eps c repairs g (hidden : seq nat) (i : nat) :
  (1 < n)%N -> (guess_t g <= guess_s g)%N -> SET_SIZE repairs ->
  bucket n f eps repairs c g hidden -> i \in hidden ->
  0 < chance f (both_sets n g) (fun sets : seq nat * seq nat => i \in sets.2) /\
  (1 - 8 / (3 * log2 (INR n)))
      * chance f (both_sets n g) (fun sets : seq nat * seq nat => i \in sets.2)
    <= chance f (both_sets n g) (fun sets : seq nat * seq nat =>
         [&& i \in sets.2, informative_for n f eps repairs g (rem i sets.2) i MONOTONE
           & informative_for n f eps repairs g (rem i sets.1) i ANTI_MONOTONE]).
Proof.
move=> n2 levels sizes scores member; split; last exact: claim_9_2_repaired_proof scores _ member.
by apply: member_possible (ltnW n2) levels _ _; case: scores => _ _ _ _ /(_ i member).
Qed.

(** Let s ≥ 298 and n = 4^(s+2). With ε = 1/2^n, t = s, h = n + s and I = {1, 2}, the gapped
    function meets all that Section 9 assumes. For each i in I, the set S can hold i, but S ∖ {i} is
    then never i-informative for monotone edges: the strong edges along i persist under four other
    variables, and S ∖ {i} has three. *)
Theorem claim_9_2_refuted (s : nat) : (298 <= s)%N ->
  let n := (4 ^ (s + 2))%N in let f := gapped n s in let eps := 1 / 2 ^ n in
  let g := Guess s s (n + s) 1 in let hidden := [:: 1; 2]%N in
  (forall c : R, c <= 1 -> case_3_setting n f eps c g hidden) /\
  forall i : nat, i \in hidden ->
    0 < chance f (both_sets n g) (fun sets : seq nat * seq nat => i \in sets.2) /\
    chance f (both_sets n g) (fun sets : seq nat * seq nat =>
      (i \in sets.2) && informative_for n f eps NO_REPAIRS g (rem i sets.2) i MONOTONE) = 0.
Proof. by move=> large; split; [apply: gapped_setting|apply: claim_9_2_refuted_proof]. Qed.

(** Claim 9.2 is false as printed: given i ∈ S, the probability that S ∖ {i} is i-informative for
    monotone edges can be 0. The counterexample has ε = 1/2^n. *)
Theorem claim_9_2_fails : ~ claim_9_2.
Proof. exact: claim_9_2_fails_proof. Qed.

(** Put min for max. The factor log²n can then go: the set S meets I with probability at least
    min{1, |I|/(2^s √n)}/2. *)
Theorem claim_9_3_repaired n f g (hidden : seq nat) :
  (0 < n)%N -> (guess_t g <= guess_s g)%N -> uniq hidden -> {subset hidden <= variables n} ->
  Rmin 1 (INR (size hidden) / (2 ^ guess_s g * sqrt (INR n))) / 2
    <= chance f (both_sets n g) (fun sets : seq nat * seq nat =>
         has (fun i : nat => i \in sets.2) hidden).
Proof. by move=> *; apply: claim_9_3_repaired_proof. Qed.

(** The function x_1 ⊕ x_2 is in Case 3 with I = {1, 2}. For any b > 0, at infinitely many n, the
    set S meets I with probability below b·max{1, |I|/(2^s √n log²n)}. *)
Theorem claim_9_3_refuted b N : 0 < b -> let g := Guess 1 1 3 1 in let hidden := [:: 1; 2]%N in
  exists n, [/\ (N <= n)%N, right_guess n (multiplexer 0) (1 / 4) g hidden, in_case_3 n g &
    chance (multiplexer 0) (both_sets n g)
        (fun sets : seq nat * seq nat => has (fun i : nat => i \in sets.2) hidden)
      < b * Rmax 1 (INR (size hidden) / (2 ^ guess_s g * sqrt (INR n) * log2 (INR n) ^ 2))].
Proof. exact: claim_9_3_refuted_proof. Qed.

(** Claim 9.3 is false as printed: the probability that S meets I can tend to 0. *)
Theorem claim_9_3_fails : ~ claim_9_3.
Proof.
case/(_ 1 Rlt_0_1) => K [N [/(claim_9_3_refuted N) [n [far right small /Rlt_not_le rare]] claimed]].
exact/rare/claimed/(right_case_3_setting right).
Qed.

(** Let line 11 of Figure 13 look for a violation in A ∩ B, let Definition 4.2 ask for ⌈√n/2^ℓ⌉ − 1
    other variables, and allow Õ(n^(2/3)/ε²) queries. When the guess is right, and its hidden
    constant is at least 12, the figure then returns a violation with probability at least 2/3, also
    if I has a single variable. *)
Theorem lemma_5_3_repaired n f eps c C repairs g hidden :
  11 <= log2 (INR n) -> 0 < eps <= 1 -> 12 <= C -> (guess_t g <= guess_s g)%N ->
  SET_SIZE repairs -> CASE_3_MEETS repairs -> bucket n f eps repairs c g hidden ->
  2 / 3 <= chance f (case_3 n eps g (paper C) repairs) isSome.
Proof. by move=> large _; apply: lemma_5_3_repaired_proof. Qed.

(** When the guess is right, a violation that Figure 13 returns is a true one. *)
Theorem lemma_5_3_repaired_sound n f eps c C repairs g hidden :
  (1 < n)%N -> 0 < eps <= 1 -> (guess_t g <= guess_s g)%N -> bucket n f eps repairs c g hidden ->
  always n f (case_3 n eps g (paper C) repairs) (fun result _ => sound n f result) 0.
Proof. by move=> n2 share levels /bucket_is_guess valid; apply: figure_13_sound. Qed.

(** In Case 3 under the right guess, with a hidden constant C ≥ 1/c, Figure 13 makes
    O(n^(2/3) Λ¹⁴/ε²) queries. *)
Theorem lemma_5_3_repaired_queries n f eps c C repairs g hidden :
  (1 < n)%N -> 0 < eps <= 1 -> 1 <= C -> 1 <= C * c -> (guess_t g <= guess_s g)%N ->
  bucket n f eps repairs c g hidden -> in_case_3 n g ->
  within n f (case_3 n eps g (paper C) repairs)
    (2 ^ 13 * C ^ 4 * (cbrt (INR n) ^ 2 * INR (capital_lambda n eps) ^ 14 / eps ^ 2)).
Proof.
move=> n2 share C1 enough levels right small; apply: lemma_9_1_repaired.
apply: Case3Guess (bucket_is_guess right) _ small (bucket_weight right n2 share _ enough) => //.
  by rewrite levels ltnW // (bucket_level_lt_weight right).
lra.
Qed.

(** With line 11 as printed, Figure 13 rejects no function. *)
Theorem figure_13_never_rejects n f eps C g repairs :
  (1 < n)%N -> 0 < eps <= 1 -> is_guess n g -> (guess_t g <= guess_s g)%N ->
  ~~ CASE_3_MEETS repairs -> chance f (case_3 n eps g (paper C) repairs) isSome = 0.
Proof. exact: never_rejects_as_printed. Qed.

(** As printed, Figure 13 accepts x_1 ⊕ x_2, which is 1/4-far from unate and in Case 3, under a
    right guess. This refutes the algorithm that the paper offers for Lemma 5.3, but not the lemma,
    which says only that some algorithm exists. *)
Theorem lemma_5_3_refuted_figure N : let g := Guess 1 1 3 1 in
  exists n, [/\ (N <= n)%N, right_guess n (multiplexer 0) (1 / 4) g [:: 1; 2]%N, in_case_3 n g &
    forall C, chance (multiplexer 0) (case_3 n (1 / 4) g (paper C) NO_REPAIRS) isSome = 0].
Proof.
have [n [far right small]] := xor_in_case_3 true N; exists n; split=> // C.
by case: right => /large_gt1 *; apply: never_rejects_as_printed.
Qed.
