(** Section 9 and Lemma 5.3: Figure 13, for a small I. [hidden] is I, and in a pair of [sets] the
    first is T and the second is S. [multiplexer 0] is x_1 ⊕ x_2. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Always Library.Sums Library.Bounds Library.Growth.
From Unateness Require Import Generated.Counts Generated.Case3 Definitions.Edges Definitions.Cases.
From Unateness Require Import Definitions.Informative Definitions.Multiplexers.
From Unateness Require Import Definitions.Case3Setting Case3.Sets.
From Unateness Require Import Case3.Informative Case3.Runs Case3.Budget Case3.Success.
From Unateness Require Import Case3.Overrun Case3.Xor Preliminaries.BucketFacts.
Set Implicit Arguments. Unset Strict Implicit.

(** Figure 13 repeats a round that draws T by [outer_set], and each S in it by [inner_set]. *)
Theorem figure_13_lines n eps g profile repairs :
  case_3 n eps g profile repairs =
  assert is_share eps in assert [&& 1 < n, is_share eps & is_guess n g] in
  assert guess_t g <= guess_s g in
  for_each (iota 0 (ceil (case_3_REPEATS profile n eps g))) tt
    (fun _ _ => assert 0 < n in let* pool := outer_set n g in round_on n eps g profile repairs pool)
    (fun=> Return None).
Proof. exact: figure_13_lines_proof. Qed.

Local Open Scope R_scope.

(** Whatever the guess, a violation that Figure 13 returns is a true one. *)
Theorem figure_13_sound n f eps C g repairs :
  (1 < n)%N -> 0 < eps <= 1 -> is_guess n g -> (guess_t g <= guess_s g)%N ->
  always n f (case_3 n eps g (paper C) repairs) (fun result _ => sound n f result) 0.
Proof.
move=> n2 share valid levels.
by apply: always_weaken (case_3_runs f C repairs n2 levels share valid) _ => r d [].
Qed.

(** On any function, Figure 13 makes O(n^(2/3) Λ^14/ε²) queries. *)
Theorem lemma_9_1_repaired n f eps C g repairs : case_3_guess n eps C g ->
  within n f (case_3 n eps g (paper C) repairs)
    (2 ^ 13 * C ^ 4 * (cbrt (INR n) ^ 2 * INR (capital_lambda n eps) ^ 14 / eps ^ 2)).
Proof. by move=> allowed; apply: lemma_9_1_repaired_proof. Qed.

(** For no c and k does Figure 13 keep to c (√n/ε² + n^(2/3)) Λ^k queries, even when the guess is
    right, ε = n^(-1/12) and |I|/2^h = ε². *)
Theorem lemma_9_1_refuted C c k N : 0 < C -> exists n f eps g hidden,
  [/\ (N <= n)%N, right_guess n f eps g hidden, in_case_3 n g,
      eps ^ 12 = 1 / INR n /\ eps ^ 2 = 2 ^ guess_ell g / 2 ^ guess_h g
    & forall repairs, ~ within n f (case_3 n eps g (paper C) repairs)
          (c * (sqrt (INR n) / eps ^ 2 + cbrt (INR n) ^ 2) * INR (capital_lambda n eps) ^ k)].
Proof. exact: lemma_9_1_refuted_proof. Qed.

(** Let Definition 4.2 be repaired, and let i be in I. The set S has i with positive probability,
    and given that, S ∖ {i} and T ∖ {i} are both informative with probability 1 - 8/(3 log n). *)
Theorem claim_9_2_repaired n f eps c repairs g hidden i :
  (1 < n)%N -> (guess_t g <= guess_s g)%N -> SET_SIZE repairs ->
  bucket n f eps repairs c g hidden -> i \in hidden ->
  0 < chance f (both_sets n g) (fun sets => i \in sets.2) /\
  (1 - 8 / (3 * log2 (INR n))) * chance f (both_sets n g) (fun sets => i \in sets.2)
    <= chance f (both_sets n g) (fun sets =>
         [&& i \in sets.2, informative_for n f eps repairs g (rem i sets.2) i MONOTONE
           & informative_for n f eps repairs g (rem i sets.1) i ANTI_MONOTONE]).
Proof.
move=> n2 levels sizes scores member; split; last exact: claim_9_2_repaired_proof scores _ member.
by apply: member_possible (ltnW n2) levels _ _; case: scores => _ _ _ _ /(_ i member).
Qed.

(** The set S meets I with probability at least min{1, |I|/(2^s √n)}/2. *)
Theorem claim_9_3_repaired n f g hidden :
  (0 < n)%N -> (guess_t g <= guess_s g)%N -> uniq hidden -> {subset hidden <= variables n} ->
  Rmin 1 (INR (size hidden) / (2 ^ guess_s g * sqrt (INR n))) / 2
    <= chance f (both_sets n g) (fun sets => has (fun i => i \in sets.2) hidden).
Proof. by move=> *; apply: claim_9_3_repaired_proof. Qed.

(** With max for min, no constant b > 0 will do: x_1 ⊕ x_2 is in Case 3 with I = {1, 2}. *)
Theorem claim_9_3_refuted b N : 0 < b -> let g := Guess 1 1 3 1 in let hidden := [:: 1; 2]%N in
  exists n, [/\ (N <= n)%N, right_guess n (multiplexer 0) (1 / 4) g hidden, in_case_3 n g &
    chance (multiplexer 0) (both_sets n g) (fun sets => has (fun i => i \in sets.2) hidden)
      < b * Rmax 1 (INR (size hidden) / (2 ^ guess_s g * sqrt (INR n) * log2 (INR n) ^ 2))].
Proof. exact: claim_9_3_refuted_proof. Qed.

(** With line 11 and Definition 4.2 repaired, Figure 13 finds a violation 2 times in 3 when the
    guess is right. I may have a single variable. *)
Theorem lemma_5_3_repaired n f eps c C repairs g hidden :
  11 <= log2 (INR n) -> 12 <= C -> (guess_t g <= guess_s g)%N ->
  SET_SIZE repairs -> CASE_3_MEETS repairs -> bucket n f eps repairs c g hidden ->
  2 / 3 <= chance f (case_3 n eps g (paper C) repairs) isSome.
Proof. exact: lemma_5_3_repaired_proof. Qed.

(** In Case 3 under the right guess, with a hidden constant C ≥ 1/c, Figure 13 makes
    O(n^(2/3) Λ^14/ε²) queries. *)
Theorem lemma_5_3_queries n f eps c C repairs g hidden :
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

(** So it accepts x_1 ⊕ x_2, which is 1/4-far from unate and in Case 3, under a right guess. *)
Theorem figure_13_refuted N : let g := Guess 1 1 3 1 in
  exists n, [/\ (N <= n)%N, right_guess n (multiplexer 0) (1 / 4) g [:: 1; 2]%N, in_case_3 n g &
    forall C, chance (multiplexer 0) (case_3 n (1 / 4) g (paper C) NO_REPAIRS) isSome = 0].
Proof.
have [n [far right small]] := xor_in_case_3 true N; exists n; split=> // C.
by case: right => /large_gt1 *; apply: never_rejects_as_printed.
Qed.

(** x_1 ⊕ x_2 meets all the hypotheses of Lemma 5.3 and Section 9, with |I| = 1 and with |I| = 2. *)
Theorem lemma_5_3_example (ell : bool) N : let g := Guess 1 1 3 ell in exists n hidden,
  [/\ (N <= n)%N, right_guess n (multiplexer 0) (1 / 4) g hidden
    & forall C, 1 <= C -> case_3_guess n (1 / 4) C g].
Proof.
have [n [far right small]] := xor_in_case_3 ell N; exists n; eexists.
by split=> [||C]; [|exact: right|exact: right_case_3_guess right small].
Qed.
