(** Section 8 and Lemma 5.2: Figure 12, for a large I of high influence. [hidden] is I, [chosen]
    is I*, [pool] is S, c is the hidden constant of Lemma 4.9, and C is that of the figure. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Always Library.Costs Generated.Counts Generated.Case2.
From Unateness Require Import Definitions.Edges Definitions.Cases.
From Unateness Require Import Definitions.Case2Setting Case2.Parameters Case2.Pool Case2.Budget.
From Unateness Require Import Case2.Success.
From Unateness Require Import Case2.Example.
Local Open Scope R_scope.

(** Figure 12 repeats [draw_pool] and [case_2_round] until a round returns a violation. *)
Theorem figure_12_lines n eps g profile repairs : (1 < n)%N -> 0 < eps <= 1 -> is_guess n g ->
  case_2 n eps g profile repairs =
  for_each (iota 0 (ceil (case_2_REPEATS profile n eps g))) tt (fun _ _ =>
    let* pool := draw_pool n in
    let* result := case_2_round n eps g profile repairs pool in
    Return (if result is Some v then Done (Some v) else Next tt))
  (fun _ => Return None).
Proof. exact: figure_12_lines_proof. Qed.

(** Under any guess with |I|/2^t ≥ n^(2/3), right or wrong, and on any function, Figure 12 makes
    at most 2^29 C² n^(2/3) Λ^23/ε² queries. *)
Theorem lemma_8_1 n f eps C g repairs :
  (1 < n)%N -> 0 < eps <= 1 -> 1 <= C -> is_guess n g -> large_bucket n g ->
  within n f (case_2 n eps g (paper C) repairs)
    (2 ^ 29 * C ^ 2 * (cbrt (INR n) ^ 2 * INR (capital_lambda n eps) ^ 23 / eps ^ 2)).
Proof. by move=> *; apply: costs_within; apply: lemma_8_1_proof. Qed.

(** Under any such guess, a violation that Figure 12 returns is a true one. *)
Theorem figure_12_sound n f eps C g repairs :
  (1 < n)%N -> 0 < eps <= 1 -> 1 <= C -> is_guess n g -> large_bucket n g ->
  always n f (case_2 n eps g (paper C) repairs) (fun result _ => sound n f result) 0.
Proof.
move=> n2 proper C1 valid large.
by apply: always_weaken (lemma_8_1_proof f repairs n2 proper C1 large valid 0%N) _ => ? ? [].
Qed.

(** With probability 1/(2n^(1/3)) or more, S has a given variable i of I, and the rest of S is
    i-informative. *)
Theorem lemma_8_3 n f eps repairs c g hidden i :
  (32 <= n)%N -> bucket n f eps repairs c g hidden -> i \in hidden ->
  1 / (2 * cbrt (INR n)) <= chance f (draw_pool n) (fun pool => suits n f eps repairs g pool i).
Proof. by move=> n32 /lemma_8_3_proof; apply. Qed.

(** With probability 1/12 or more, S suits many variables of I* and does not hold too many. *)
Theorem lemma_8_4 n f eps repairs c g hidden chosen :
  (512 <= n)%N -> bucket n f eps repairs c g hidden -> large_bucket n g ->
  high_half n f eps g hidden chosen ->
  1 / 12 <= chance f (draw_pool n) (good_pool n f eps repairs g chosen).
Proof. by move=> n512 heavy large [sub sized _]; exact: (lemma_8_4_proof heavy). Qed.

(** The first half of Lemma 8.5, which needs no repair: given E, line 3 very likely finds edges of
    one direction along |I*|/(40 n^(1/3)) variables of J. *)
Theorem lemma_8_5_line_3 n f eps repairs c C g hidden chosen pool :
  600 <= log2 (INR n) -> 0 < eps <= 1 -> bucket n f eps repairs c g hidden -> large_bucket n g ->
  high_half n f eps g hidden chosen -> is_pool n pool -> good_pool n f eps repairs g chosen pool ->
  let J := filter (suits n f eps repairs g pool) chosen in
  let rich found d := at_least (INR (count (has_edge f d (revealed_edges found)) J))
    (INR (half_hidden g) / cbrt (INR n) / 40) in
  let k := ceil (case_2_MISSED (paper C) n (half_hidden g)) in
  let alpha := case_2_INFLUENCE (paper C) n eps g in
  1 - 1 / INR n <= chance f (find_hi_inf n pool k alpha (paper C) repairs)
    (fun found => rich found MONOTONE || rich found ANTI_MONOTONE).
Proof.
by rewrite alphaE => ? ? heavy ? half [? ? _] ?; exact: (line_3_is_rich _ _ _ heavy _ half).
Qed.

(** With the repaired set sizes, a round in which E occurs finds a violation with probability
    1 - 2/n or more. *)
Theorem lemma_8_5_repaired n f eps repairs c C g hidden chosen pool :
  600 <= log2 (INR n) -> 0 < eps <= 1 -> 0 < C -> 1 <= C * c -> SET_SIZE repairs ->
  bucket n f eps repairs c g hidden -> large_bucket n g -> high_half n f eps g hidden chosen ->
  is_pool n pool -> good_pool n f eps repairs g chosen pool ->
  1 - 2 / INR n <= chance f (case_2_round n eps g (paper C) repairs pool) isSome.
Proof.
by move=> ? ? ? enough ? heavy ? half [*]; exact: (lemma_8_5_proof _ _ _ enough _ heavy _ half).
Qed.

(** In Case 2, Figure 12 makes at most 2^29 C² n^(2/3) Λ^23/ε² queries, repaired or not. *)
Theorem lemma_5_2_queries n f eps repairs c C g hidden : (1 < n)%N -> 0 < eps <= 1 -> 1 <= C ->
  bucket n f eps repairs c g hidden -> in_case_2 n f eps g hidden ->
  within n f (case_2 n eps g (paper C) repairs)
    (2 ^ 29 * C ^ 2 * (cbrt (INR n) ^ 2 * INR (capital_lambda n eps) ^ 23 / eps ^ 2)).
Proof. by move=> ? ? ? /right_guess_is_valid ? [? _]; apply: lemma_8_1. Qed.

(** With the repaired set sizes, in Case 2 and for every ε, Figure 12 finds a violation with
    probability 2/3 or more. *)
Theorem lemma_5_2_repaired n f eps repairs c C g hidden :
  600 <= log2 (INR n) -> 0 < eps <= 1 -> 26 <= C -> 1 <= C * c -> SET_SIZE repairs ->
  bucket n f eps repairs c g hidden -> in_case_2 n f eps g hidden ->
  2 / 3 <= chance f (case_2 n eps g (paper C) repairs) isSome.
Proof.
move=> ? ? ? enough ? heavy second; have [chosen half] := high_half_exists heavy second.
by apply: (lemma_5_2_proof _ _ _ enough _ heavy second.1 half) => //; lra.
Qed.

(** For infinitely many n, a multiplexer meets all the hypotheses of Section 8 and of Lemma 5.2,
    with c = 1, under the printed and under the repaired set sizes. *)
Theorem lemma_5_2_example j repairs : (200 <= j)%N -> let n := (2 ^ (3 * j))%N in
  exists f eps g hidden chosen pool,
    [/\ 600 <= log2 (INR n), 0 < eps <= 1, is_guess n g, bucket n f eps repairs 1 g hidden
      & in_case_2 n f eps g hidden] /\
    [/\ high_half n f eps g hidden chosen, is_pool n pool
      & good_pool n f eps repairs g chosen pool].
Proof. exact: lemma_5_2_example_proof. Qed.
