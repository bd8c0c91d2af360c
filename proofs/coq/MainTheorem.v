(** Section 5: Case 0, and the paper's tester, with [C] for each hidden constant.
    Λ is ⌈2 log(n/ε)⌉. A result of [Some] is a rejection.

    Whichever repairs are on, the tester has a filter on guesses, which the paper has not. It skips
    those with h ≤ s or 2^h > C|I|Λ^11/ε², which Lemma 4.9 cannot give, and runs Case 1 only if
    2^(s+1−h) is a low influence. *)
From Unateness Require Import Prelude Generated.Counts Generated.Tester Definitions.Edges.
From Unateness.Library Require Import Always Costs.
From Unateness.MainTheorem Require Import Case0 OneSided Budget Success.
Local Open Scope R_scope.

(** If I_f ≥ 6√n, the algorithm for Case 0, which the paper cites, rejects with probability at
    least 2/3. *)
Theorem theorem_1_case_0 n f C : (1 < n)%N -> 6 * sqrt (INR n) <= total_influence n f ->
  2 / 3 <= chance f (case_0 n (paper C)) isSome.
Proof. exact: case_0_finds. Qed.

(** On any function, the algorithm for Case 0 makes at most 72 √n log n queries. *)
Theorem theorem_1_case_0_queries n f C : (1 < n)%N ->
  within n f (case_0 n (paper C)) (72 * sqrt (INR n) * log2 (INR n)).
Proof. by move/(costs_case_0 f C)/costs_within. Qed.

(** Give the tester of Section 5 a filter that skips impossible guesses, which the paper has not,
    and set each hidden constant to C, with 1 ≤ C ≤ 4Λ². With any of the other repairs or none, it
    makes at most 2^34 C² n^(2/3) Λ^27/ε² queries. *)
Theorem theorem_1_queries n f eps C repairs :
  (1 < n)%N -> 0 < eps <= 1 -> 1 <= C <= 4 * INR (capital_lambda n eps) ^ 2 ->
  within n f (find_violation n eps (paper C) repairs)
    (2 ^ 34 * C ^ 2 * (cbrt (INR n) ^ 2 * INR (capital_lambda n eps) ^ 27 / eps ^ 2)).
Proof. by move=> n2 range [C1 small]; apply/costs_within/costs_tester. Qed.

(** Give the tester of Section 5 a filter that skips impossible guesses, which the paper has not,
    and set each hidden constant to C, with 1 ≤ C ≤ 4Λ². With any of the other repairs or none, a
    violation that it returns is a true one. *)
Theorem theorem_1_sound n f eps C repairs :
  (1 < n)%N -> 0 < eps <= 1 -> 1 <= C <= 4 * INR (capital_lambda n eps) ^ 2 ->
  always n f (find_violation n eps (paper C) repairs) (fun result _ => sound n f result) 0.
Proof.
move=> n2 range [C1 small].
by apply: always_weaken (costs_tester repairs n2 range C1 small f 0%N) _ => ? ? [].
Qed.

(** Give the tester of Section 5 a filter that skips impossible guesses, which the paper has not,
    and set each hidden constant to C, with 1 ≤ C ≤ 4Λ². With any of the other repairs or none, it
    never rejects a unate function. *)
Theorem theorem_1_one_sided n f eps C repairs :
  (1 < n)%N -> 0 < eps <= 1 -> 1 <= C <= 4 * INR (capital_lambda n eps) ^ 2 -> unate n f ->
  chance f (find_violation n eps (paper C) repairs) isSome = 0.
Proof. by move=> n2 range [C1 small]; apply/never_rejects/costs_tester. Qed.

(** Give the tester of Section 5 a filter that skips impossible guesses, which the paper has not,
    and every other repair. Set each hidden constant to C, with 1572864 ≤ C ≤ 4Λ². For log n ≥ 600,
    it rejects an ε-far function with probability at least 2/3, however small ε is. *)
Theorem theorem_1_rejects n f eps C :
  600 <= log2 (INR n) -> 0 < eps <= 1 -> 1572864 <= C <= 4 * INR (capital_lambda n eps) ^ 2 ->
  far n eps f -> 2 / 3 <= chance f (find_violation n eps (paper C) ALL_REPAIRS) isSome.
Proof. by move=> large range [enough small]; apply: tester_finds. Qed.
