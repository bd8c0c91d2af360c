(** Section 5: Case 0, and the paper's tester, with [C] for each hidden constant.
    Λ is ⌈2 log(n/ε)⌉. A result of [Some] is a rejection. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Generated.Counts Generated.Tester Definitions.Edges.
From Unateness.Library Require Import Always Bounds Growth Costs.
From Unateness.MainTheorem Require Import Case0 OneSided Budget Success Parity.
Local Open Scope R_scope.

(** Case 0, which the paper cites: if I_f ≥ 6√n, it rejects with probability at least 2/3. *)
Theorem theorem_1_case_0 n f C : (1 < n)%N -> 6 * sqrt (INR n) <= total_influence n f ->
  2 / 3 <= chance f (case_0 n (paper C)) isSome.
Proof. exact: case_0_finds. Qed.

(** Case 0 makes at most 72 √n log n queries. *)
Theorem theorem_1_case_0_queries n f C : (1 < n)%N ->
  within n f (case_0 n (paper C)) (72 * sqrt (INR n) * log2 (INR n)).
Proof. by move/(costs_case_0 f C)/costs_within. Qed.

(** The paper's tester makes at most 2^34 C² n^(2/3) Λ^27/ε² queries, with any repairs or none. *)
Theorem theorem_1_queries n f eps C repairs :
  (1 < n)%N -> 0 < eps <= 1 -> 1 <= C <= 4 * INR (capital_lambda n eps) ^ 2 ->
  within n f (find_violation n eps (paper C) repairs)
    (2 ^ 34 * C ^ 2 * (cbrt (INR n) ^ 2 * INR (capital_lambda n eps) ^ 27 / eps ^ 2)).
Proof. by move=> n2 range [C1 small]; apply/costs_within/costs_tester. Qed.

(** Any violation that the paper's tester returns is a true one. *)
Theorem theorem_1_sound n f eps C repairs :
  (1 < n)%N -> 0 < eps <= 1 -> 1 <= C <= 4 * INR (capital_lambda n eps) ^ 2 ->
  always n f (find_violation n eps (paper C) repairs) (fun result _ => sound n f result) 0.
Proof.
move=> n2 range [C1 small].
by apply: always_weaken (costs_tester repairs n2 range C1 small f 0%N) _ => ? ? [].
Qed.

(** The paper's tester never rejects a unate function. *)
Theorem theorem_1_one_sided n f eps C repairs :
  (1 < n)%N -> 0 < eps <= 1 -> 1 <= C <= 4 * INR (capital_lambda n eps) ^ 2 -> unate n f ->
  chance f (find_violation n eps (paper C) repairs) isSome = 0.
Proof. by move=> n2 range [C1 small]; apply/never_rejects/costs_tester. Qed.

(** For log n ≥ 600, with every repair and with C ≥ 384/κ = 1572864, the paper's tester rejects an
    ε-far function with probability at least 2/3, however small ε is. *)
Theorem theorem_1_rejects n f eps C :
  600 <= log2 (INR n) -> 0 < eps <= 1 -> 1572864 <= C <= 4 * INR (capital_lambda n eps) ^ 2 ->
  far n eps f -> 2 / 3 <= chance f (find_violation n eps (paper C) ALL_REPAIRS) isSome.
Proof. by move=> large range [enough small]; apply: tester_finds. Qed.

(** At n = 2^600, parity is 1/4-far from unate and in Case 0, and C = 2^21 is in range. *)
Theorem theorem_1_example : exists n f,
  [/\ 600 <= log2 (INR n), far n (1 / 4) f, 6 * sqrt (INR n) <= total_influence n f
    & 1572864 <= 2 ^ 21 <= 4 * INR (capital_lambda n (1 / 4)) ^ 2].
Proof.
have [n large] : exists n, 600 <= log2 (INR n) by eexists; apply: (@large_exp2 600).
exists n, parity; have n2 := large_gt1 large; split=> //; first exact: parity_far.
  exact: parity_in_case_0.
by have := @lambda_ge_log n (1 / 4) n2; nra.
Qed.
