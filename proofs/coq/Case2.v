(** Section 8 and Lemma 5.2: Figure 12, for a large I of high influence. [hidden] is I, [chosen]
    is I*, [pool] is S, c is the hidden constant of Lemma 4.9, and C is that of the figure. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Always Library.Costs Generated.Counts Generated.Case2.
From Unateness Require Import Definitions.Edges Definitions.Cases Definitions.Case2Setting.
From Unateness Require Import Library.Growth Printed.Case2.
From Unateness.Case2 Require Import Figure Parameters Pool Budget Success Wider.
Local Open Scope R_scope.

(** Figure 12 repeats two steps until a violation is found: it draws S in line 2, and runs lines 3
    to 12 for that S. *)
Theorem figure_12_lines n eps g profile repairs : (1 < n)%N -> 0 < eps <= 1 -> is_guess n g ->
  case_2 n eps g profile repairs =
  for_each (iota 0 (ceil (case_2_REPEATS profile n eps g))) tt (fun _ _ =>
    let* pool := draw_pool n in
    let* result := case_2_round n eps g profile repairs pool in
    Return (if result is Some v then Done (Some v) else Next tt))
  (fun _ => Return None).
Proof. exact: figure_12_lines_proof. Qed.

(** Under any guess with |I|/2^t ≥ n^(2/3), right or wrong, and on any function, Figure 12 makes
    at most 2^29 C² n^(2/3) Λ^23/ε² queries, with any repairs or none. *)
Theorem lemma_8_1_explicit n f eps C g repairs :
  (1 < n)%N -> 0 < eps <= 1 -> 1 <= C -> is_guess n g -> large_bucket n g ->
  within n f (case_2 n eps g (paper C) repairs)
    (2 ^ 29 * C ^ 2 * (cbrt (INR n) ^ 2 * INR (capital_lambda n eps) ^ 23 / eps ^ 2)).
Proof. by move=> *; apply: costs_within; apply: lemma_8_1_proof. Qed.

(** Lemma 8.1 holds as printed. *)
Theorem lemma_8_1_holds : lemma_8_1.
Proof.
move=> c _ C C1; exists (2 ^ 29 * C ^ 2), 23%N, 2%N; split; first nra.
by move=> n f eps g hidden chosen ? ? [/parameters_valid [? ?] _]; apply: lemma_8_1_explicit.
Qed.

(** Under any guess with |I|/2^t ≥ n^(2/3), right or wrong, and on any function, a violation that
    Figure 12 returns is a true one. *)
Theorem figure_12_sound n f eps C g repairs :
  (1 < n)%N -> 0 < eps <= 1 -> 1 <= C -> is_guess n g -> large_bucket n g ->
  always n f (case_2 n eps g (paper C) repairs) (fun result _ => sound n f result) 0.
Proof.
move=> n2 proper C1 valid large.
by apply: always_weaken (lemma_8_1_proof f repairs n2 proper C1 large valid 0%N) _ => ? ? [].
Qed.

(** Let n ≥ 32, and let i be any variable of I. With probability at least 1/(2n^(1/3)), i ∈ S and
    S ∖ {i} is i-informative. This holds with the printed set sizes of Definitions 4.2 and 8.2, and
    with the repaired ones. *)
Theorem lemma_8_3_explicit n f eps repairs c g (hidden : seq nat) (i : nat) :
  (32 <= n)%N -> bucket n f eps repairs c g hidden -> i \in hidden ->
  1 / (2 * cbrt (INR n))
    <= chance f (draw_pool n) (fun pool : seq nat => suits n f eps repairs g pool i).
Proof. by move=> n32 /lemma_8_3_proof; apply. Qed.

(** Lemma 8.3 holds as printed. *)
Theorem lemma_8_3_holds : lemma_8_3.
Proof.
move=> c _; exists 32%N => n f eps g hidden chosen i n32 _ [_ [heavy [sub _ _]]] /(mem_subseq sub).
exact: lemma_8_3_explicit heavy.
Qed.

(** For n ≥ 512, the event E occurs with probability at least 1/12. This holds with the printed set
    sizes of Definitions 4.2 and 8.2, and with the repaired ones. *)
Theorem lemma_8_4_explicit n f eps repairs c g (hidden chosen : seq nat) :
  (512 <= n)%N -> bucket n f eps repairs c g hidden -> large_bucket n g ->
  high_half n f eps g hidden chosen ->
  1 / 12 <= chance f (draw_pool n) (fun pool : seq nat => good_pool n f eps repairs g chosen pool).
Proof. by move=> n512 heavy large [sub sized _]; exact: (lemma_8_4_proof heavy). Qed.

(** Lemma 8.4 holds as printed. *)
Theorem lemma_8_4_holds : lemma_8_4.
Proof.
move=> c _; exists (1 / 12), 512%N; split=> [|n f eps g hidden chosen n512 _]; first lra.
by case=> /parameters_valid [_ large] [heavy]; apply: lemma_8_4_explicit heavy large.
Qed.

(** The first half of the proof of Lemma 8.5 needs no repair. Let log n ≥ 600, and let E occur. With
    probability at least 1 − 1/n, line 3 of Figure 12 finds edges of one direction along at least
    ⌈|I|/2⌉/(40 n^(1/3)) variables of J. *)
Theorem lemma_8_5_line_3 n f eps repairs c C g (hidden chosen pool : seq nat) :
  600 <= log2 (INR n) -> 0 < eps <= 1 -> bucket n f eps repairs c g hidden -> large_bucket n g ->
  high_half n f eps g hidden chosen -> is_pool n pool -> good_pool n f eps repairs g chosen pool ->
  let J := filter (suits n f eps repairs g pool) chosen in
  let rich (found : revealed) (d : direction) :=
    at_least (INR (count (has_edge f d (revealed_edges found)) J))
      (INR (half_hidden g) / cbrt (INR n) / 40) in
  let k := ceil (case_2_MISSED (paper C) n (half_hidden g)) in
  let alpha := case_2_INFLUENCE (paper C) n eps g in
  1 - 1 / INR n <= chance f (find_hi_inf n pool k alpha (paper C) repairs)
    (fun found : revealed => rich found MONOTONE || rich found ANTI_MONOTONE).
Proof.
by rewrite alphaE => ? ? heavy ? half [? ? _] ?; exact: (line_3_is_rich _ _ _ heavy _ half).
Qed.

(** Let the sets of Definitions 4.2 and 8.2 have one variable fewer: ⌈√n/2^ℓ⌉ − 1 besides i, at
    level ℓ. Then for log n ≥ 600 and C ≥ 1/c, a round of Figure 12 in which E occurs finds a
    violation with probability at least 1 − 2/n. *)
Theorem lemma_8_5_repaired n f eps repairs c C g (hidden chosen pool : seq nat) :
  600 <= log2 (INR n) -> 0 < eps <= 1 -> 0 < C -> 1 <= C * c -> SET_SIZE repairs ->
  bucket n f eps repairs c g hidden -> large_bucket n g -> high_half n f eps g hidden chosen ->
  is_pool n pool -> good_pool n f eps repairs g chosen pool ->
  1 - 2 / INR n <= chance f (case_2_round n eps g (paper C) repairs pool) isSome.
Proof.
by move=> ? ? ? enough ? heavy ? half [*]; exact: (lemma_8_5_proof _ _ _ enough heavy _ half).
Qed.

(** A violation that a round of Figure 12 returns is a true one, with any repairs or none. *)
Theorem lemma_8_5_repaired_sound n f eps repairs C g (pool : seq nat) :
  (1 < n)%N -> 0 < eps <= 1 -> 1 <= C -> large_bucket n g -> is_pool n pool ->
  always n f (case_2_round n eps g (paper C) repairs pool) (fun result _ => sound n f result) 0.
Proof. by move=> *; apply: round_sound. Qed.

(** Let log n ≥ 600 and C ≥ max(26, 1/c), and keep Definition 4.2 as printed. For each guess with
    |I|/2^t ≥ n^(2/3), some algorithm makes at most 2^29 C² n^(2/3) Λ^23/ε² queries on any function,
    and in Case 2 finds a violation with probability at least 2/3. The proof takes Figure 12, with
    one more variable in the sets T of lines 5 and 9. *)
Theorem lemma_5_2_explicit n eps c C g :
  600 <= log2 (INR n) -> 0 < eps <= 1 -> 26 <= C -> 1 <= C * c ->
  is_guess n g -> large_bucket n g ->
  exists p : program (option violation),
    (forall f : oracle, within n f p
       (2 ^ 29 * C ^ 2 * (cbrt (INR n) ^ 2 * INR (capital_lambda n eps) ^ 23 / eps ^ 2))) /\
    (forall (f : oracle) (hidden : seq nat),
       bucket n f eps NO_REPAIRS c g hidden -> in_case_2 n f eps g hidden ->
       2 / 3 <= chance f p (fun result : option violation => isSome result && sound n f result)).
Proof.
move=> *; exists (wider_figure n eps g C).
by split=> [f|f hidden]; [apply/costs_within/wider_costs|apply: wider_finds].
Qed.

(** Lemma 5.2 holds as printed. *)
Theorem lemma_5_2_holds : lemma_5_2.
Proof.
move=> c /constant_exists [C [C26 enough]]; have [N huge] := eventually_large.
exists (2 ^ 29 * C ^ 2), 23%N, N; split; first nra.
by move=> n eps g /huge ? ? /parameters_valid [? ?]; apply: lemma_5_2_explicit.
Qed.

(** In Case 2, Figure 12 makes at most 2^29 C² n^(2/3) Λ^23/ε² queries, with any repairs or none. *)
Theorem lemma_5_2_queries n f eps repairs c C g (hidden : seq nat) :
  (1 < n)%N -> 0 < eps <= 1 -> 1 <= C ->
  bucket n f eps repairs c g hidden -> in_case_2 n f eps g hidden ->
  within n f (case_2 n eps g (paper C) repairs)
    (2 ^ 29 * C ^ 2 * (cbrt (INR n) ^ 2 * INR (capital_lambda n eps) ^ 23 / eps ^ 2)).
Proof. by move=> ? ? ? /right_guess_is_valid ? [? _]; apply: lemma_8_1_explicit. Qed.

(** Let the sets of Definition 4.2 have one variable fewer: ⌈√n/2^ℓ⌉ − 1 besides i, at level ℓ. Then
    Figure 12 itself serves, and Theorem 1 uses it. In Case 2, for log n ≥ 600, C ≥ max(26, 1/c) and
    every ε, it finds a violation with probability at least 2/3. *)
Theorem lemma_5_2_repaired n f eps repairs c C g (hidden : seq nat) :
  600 <= log2 (INR n) -> 0 < eps <= 1 -> 26 <= C -> 1 <= C * c -> SET_SIZE repairs ->
  bucket n f eps repairs c g hidden -> in_case_2 n f eps g hidden ->
  2 / 3 <= chance f (case_2 n eps g (paper C) repairs) isSome.
Proof.
move=> ? ? ? enough ? heavy second; have [chosen half] := high_half_exists heavy second.
by apply: (lemma_5_2_proof _ _ _ enough heavy second.1 half) => //; lra.
Qed.
