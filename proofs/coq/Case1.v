(** Section 6 and Lemma 5.1: Case 1, with Figures 6 and 7. Section 6.1 is in InformativeSets.v.

    Definitions/Case1Setting.v defines m, p, ξ and the hypotheses of the theorems with explicit
    constants: [case_1_guess] for any guess that the tester tries, and [case_1_setting] for the
    right one. [hidden] is I, [chosen] is I*, and [c] is Lemma 4.9's constant. Those theorems hold
    with the printed set sizes and the repaired ones. *)
From Unateness Require Import Prelude Library.Always Library.Repetition Generated.Counts.
From Unateness Require Import Generated.Case1_1 Generated.Case1_2 Definitions.Edges.
From Unateness Require Import Definitions.Distributions Definitions.StrongEdges Definitions.Cases.
From Unateness Require Import Definitions.Informative Printed.Case1.
From Unateness Require Export Definitions.Case1Setting.
From Unateness Require Import Case1.Large Case1.Catching Case1.Runs Case1.Figure6 Case1.Usable.
From Unateness Require Import Case1.Figure7 Case1.Passes Case1.Success Case1.AsPrinted.
Local Open Scope R_scope.

(** For a variable i of any influence, a set from D_{ξ,m,i} catches i as often as one from
    H_{ξ,m,i} is i-informative, less 6m log⁵n/ξ · Inf_f[i]. *)
Theorem claim_6_8_any_influence n f eps repairs g (i : nat) C xi m :
  (1 < n)%N -> i \in variables n -> 0 < xi < 1 -> (0 < m <= n)%N ->
  chance f (distribution_h_at n xi m i (paper C))
    (fun given => informative n f eps repairs g given i)
    - 6 * INR m * log2 (INR n) ^ 5 / xi * influence n f i
  <= chance f (distribution_d_at n xi m i (paper C))
    (fun given => catches n f eps repairs g given i).
Proof. by move=> n2 there; apply: claim_6_8_any_influence_proof. Qed.

(** With the m and ξ of Case 1 and a variable i of low influence, a set from D_{ξ,m,i} catches i as
    often as one from H_{ξ,m,i} is i-informative, less 1/(1000 log⁸n). *)
Theorem claim_6_8_explicit n f eps repairs g (i : nat) C :
  (1 < n)%N -> i \in variables n -> 0 < eps <= 1 -> is_guess n g -> 1 <= m_bound n g ->
  low_influence n f eps g i ->
  chance f (distribution_h_at n (xi_of g) (start_size n g) i (paper C))
    (fun given => informative n f eps repairs g given i) - 1 / (1000 * log2 (INR n) ^ 8)
  <= chance f (distribution_d_at n (xi_of g) (start_size n g) i (paper C))
       (fun given => catches n f eps repairs g given i).
Proof. exact: claim_6_8_proof. Qed.

(** For i ∈ I*, a set from D_{ξ,m,i} catches i as often as one from H_{ξ,m,i} is i-informative,
    less o(1). *)
Theorem claim_6_8_holds : claim_6_8.
Proof. exact: claim_6_8_as_printed. Qed.

(** * Case 1.1 *)

(** Figure 6 is made of the draws and searches that Lemmas 6.10 to 6.12 speak of, with their m
    and ξ. *)
Theorem figure_6_lines n eps g profile :
  (1 < n)%N -> 0 < eps <= 1 -> is_guess n g -> 1 <= m_bound n g ->
  let q := ceil (case_1_1_SEARCHES profile n eps g) in
  case_1_1 n eps g profile =
  for_each (iota 0 (ceil (case_1_1_REPEATS profile n eps g))) tt (fun _ _ =>
    let* kept := draw_preprocessed n (variables n) (start_size n g) (xi_of g) profile in
    let* first := search n (with_placeholder n kept) q profile in
    let* a := by_variable first ANTI_MONOTONE in
    let* second := search n (with_placeholder n kept) q profile in
    let* b := by_variable second MONOTONE in
    if violation_in b a is Some v then Return (Done (Some v)) else Return (Next tt))
  (fun _ => Return None).
Proof. exact: figure_6_lines_proof. Qed.

(** On any function, and under a guess of Case 1 that passes our filter, which asks 2^h ≤ C|I|Λ¹¹/ε²
    and room for a low influence, Figure 6 makes O(n^(2/3) Λ¹⁴/ε²) queries. *)
Theorem claim_6_9_explicit n f eps C g : case_1_guess n eps C g ->
  within n f (case_1_1 n eps g (paper C))
    (2 ^ 7 * C ^ 2 * (cbrt (INR n) ^ 2 * INR (capital_lambda n eps) ^ 14 / eps ^ 2)).
Proof. by move=> fits; apply: claim_6_9_proof (same_constant fits). Qed.

(** In Case 1.1, Figure 6 makes Õ(n^(2/3)/ε²) queries. *)
Theorem claim_6_9_holds : claim_6_9.
Proof. exact: claim_6_9_as_printed. Qed.

(** In Case 1.1, line 2 of Figure 6 draws a set that catches r/6 variables with probability at
    least 1/5. *)
Theorem lemma_6_10_explicit n f eps repairs c C g hidden chosen :
  case_1_setting n f eps repairs c g hidden chosen -> first_subcase n g ->
  1 / 5 <= chance f (draw_preprocessed n (variables n) (start_size n g) (xi_of g) (paper C))
    (fun kept => at_least (INR (size (caught n f eps repairs g kept chosen)))
                   (expected_overlap n (start_size n g) chosen / 6)).
Proof. exact: lemma_6_10_proof. Qed.

(** In Case 1.1, a set from D_{ξ,m} catches r/6 variables with probability Ω(1). *)
Theorem lemma_6_10_holds : lemma_6_10.
Proof. exact: lemma_6_10_as_printed. Qed.

(** If S catches r/6 variables, lines 3 and 4 of Figure 6 find anti-monotone edges along
    m2^t/(24n^(1/3)) of them with probability at least 1 − 1/n. The figure's hidden constant C must
    be at least 64/c, for the c of Lemma 4.9. *)
Theorem lemma_6_11_explicit n f eps repairs c C g hidden chosen (kept : seq nat) :
  case_1_setting n f eps repairs c g hidden chosen -> first_subcase n g -> 64 <= C * c ->
  {subset kept <= variables n} ->
  let J := caught n f eps repairs g kept chosen in
  expected_overlap n (start_size n g) chosen / 6 <= INR (size J) ->
  1 - 1 / INR n <= chance f
    (search n (with_placeholder n kept) (ceil (case_1_1_SEARCHES (paper C) n eps g)) (paper C))
    (fun found => at_least (INR (count (has_edge f ANTI_MONOTONE found) J)) (scale n g / 24)).
Proof. by move=> setting subcase enough; apply: (lemma_6_11_proof setting). Qed.

(** If S catches r/6 variables, Figure 6 finds anti-monotone edges along Ω(m2^t/n^(1/3)) of them
    with probability 1 − o(1). *)
Theorem lemma_6_11_holds : lemma_6_11.
Proof. exact: lemma_6_11_as_printed. Qed.

(** Given m2^t/(24n^(1/3)) variables that S catches, lines 6 and 7 of Figure 6 find a monotone edge
    along one of them with probability at least 1 − 1/n. The figure's hidden constant C must be at
    least 64/c, for the c of Lemma 4.9. *)
Theorem lemma_6_12_explicit n f eps repairs c C g hidden chosen (kept seen : seq nat) :
  case_1_setting n f eps repairs c g hidden chosen -> 64 <= C * c ->
  {subset kept <= variables n} -> uniq seen ->
  {subset seen <= caught n f eps repairs g kept chosen} -> scale n g / 24 <= INR (size seen) ->
  1 - 1 / INR n <= chance f
    (search n (with_placeholder n kept) (ceil (case_1_1_SEARCHES (paper C) n eps g)) (paper C))
    (fun found => has (has_edge f MONOTONE found) seen).
Proof. by move=> setting enough; apply: (lemma_6_12_proof setting). Qed.

(** Given Ω(m2^t/n^(1/3)) variables that S catches, Figure 6 finds a monotone edge along one of
    them with probability 1 − o(1). *)
Theorem lemma_6_12_holds : lemma_6_12.
Proof. exact: lemma_6_12_as_printed. Qed.

(** * Case 1.2 *)

(** Figure 7 is made of the draws and searches that Lemmas 6.14 to 6.18 speak of, with their p
    and ξ, and with the lesser of their m and p. *)
Theorem figure_7_lines n eps g profile repairs :
  (1 < n)%N -> 0 < eps <= 1 -> is_guess n g -> 1 <= m_bound n g ->
  let m := minn (start_size n g) (pool_size n g repairs) in
  case_1_2 n eps g profile repairs =
  for_each (iota 0 (ceil (case_1_2_REPEATS profile n eps g))) tt (fun _ _ =>
    let* pool := coin_subset (variables n) (pool_size n g repairs) in
    let* first := search n pool (ceil (case_1_2_WIDE_SEARCHES profile n eps g)) profile in
    let* a := by_variable first ANTI_MONOTONE in
    assert (0 < m)%N in
    for_each (iota 0 (ceil (case_1_2_SETS profile n eps g m))) [::] (fun _ found =>
      let* kept := draw_preprocessed n pool m (xi_of g) profile in
      let* more := search n (with_placeholder n kept)
        (ceil (case_1_2_NARROW_SEARCHES profile n eps g)) profile in
      Return (Next (found ++ more)))
    (fun found =>
      let* b := by_variable found MONOTONE in
      if violation_in b a is Some v then Return (Done (Some v)) else Return (Next tt)))
  (fun _ => Return None).
Proof. by move=> *; apply: figure_7_lines_proof. Qed.

(** On any function, and under a guess of Case 1.2 that passes our filter, which asks
    2^h ≤ C|I|Λ¹¹/ε² and room for a low influence, Figure 7 makes O(n^(2/3) Λ¹⁶/ε²) queries. *)
Theorem lemma_6_13_explicit n f eps C g repairs : case_1_guess n eps C g -> ~~ first_subcase n g ->
  within n f (case_1_2 n eps g (paper C) repairs)
    (2 ^ 17 * C ^ 4 * (cbrt (INR n) ^ 2 * INR (capital_lambda n eps) ^ 16 / eps ^ 2)).
Proof. by move=> fits; apply: (lemma_6_13_proof f fits (same_constant fits)). Qed.

(** In Case 1.2, the printed sum bounds the queries of Figure 7 up to powers of Λ, and both are
    Õ(n^(2/3)/ε²). *)
Theorem lemma_6_13_holds : lemma_6_13.
Proof. exact: lemma_6_13_as_printed. Qed.

(** In Case 1.2 at a large n, m ≤ p. So the min(m, p) in the code of Figure 7 is the printed m. *)
Theorem claim_6_15_sizes n f eps repairs c g hidden chosen :
  case_1_setting n f eps repairs c g hidden chosen -> ~~ first_subcase n g ->
  (start_size n g <= pool_size n g repairs <= n)%N.
Proof. by move=> setting /(m_le_p setting) ->; case/andP: (p_range setting). Qed.

(** Given that Figure 7's set T holds i ∈ I*, conditions (i) and (ii) hold with probability at
    least 1 − 8/log n. *)
Theorem claim_6_15_explicit n f eps repairs c C g hidden chosen (i : nat) :
  case_1_setting n f eps repairs c g hidden chosen -> ~~ first_subcase n g -> i \in chosen ->
  1 - 8 / log2 (INR n) <= chance f (subset_with (variables n) (pool_size n g repairs) i)
    (fun pool => usable n f eps repairs g (paper C) pool i).
Proof. by move=> setting subcase; apply: (claim_6_15_proof C setting). Qed.

(** Given that Figure 7's set T holds i ∈ I*, conditions (i) and (ii) hold with probability
    1 − o(1). *)
Theorem claim_6_15_holds : claim_6_15.
Proof. exact: claim_6_15_as_printed. Qed.

(** With probability at least 1/5, line 2 of Figure 7 draws p|I*|/(10n) usable members of I*. *)
Theorem lemma_6_14_explicit n f eps repairs c C g hidden chosen :
  case_1_setting n f eps repairs c g hidden chosen -> ~~ first_subcase n g ->
  1 / 5 <= chance f (coin_subset (variables n) (pool_size n g repairs))
    (fun pool => at_least (INR (count (usable n f eps repairs g (paper C) pool) chosen))
                   (expected_overlap n (pool_size n g repairs) chosen / 10)).
Proof. exact: lemma_6_14_proof. Qed.

(** In Case 1.2, Figure 7's set T has Ω(p|I*|/n) usable members of I* with probability Ω(1). *)
Theorem lemma_6_14_holds : lemma_6_14.
Proof. exact: lemma_6_14_as_printed. Qed.

(** If T has p|I*|/(10n) usable members of I*, lines 3 and 4 of Figure 7 find anti-monotone edges
    along n^(1/6)/40 of them with probability at least 1 − 1/n. The figure's hidden constant C must
    be at least 64/c, for the c of Lemma 4.9. *)
Theorem lemma_6_16_explicit n f eps repairs c C g hidden chosen (pool : seq nat) :
  case_1_setting n f eps repairs c g hidden chosen -> 64 <= C * c ->
  uniq pool -> {subset pool <= variables n} ->
  let good := [seq i <- chosen | usable n f eps repairs g (paper C) pool i] in
  expected_overlap n (pool_size n g repairs) chosen / 10 <= INR (size good) ->
  1 - 1 / INR n <= chance f
    (search n pool (ceil (case_1_2_WIDE_SEARCHES (paper C) n eps g)) (paper C))
    (fun found => at_least (INR (count (has_edge f ANTI_MONOTONE found) good)) (sixth_root n / 40)).
Proof.
by move=> setting enough once inside good; rewrite size_filter; apply: (lemma_6_16_proof setting).
Qed.

(** If T has Ω(p|I*|/n) usable members of I*, Figure 7 finds anti-monotone edges along Ω(n^(1/6))
    of them with probability 1 − o(1). *)
Theorem lemma_6_16_holds : lemma_6_16.
Proof. exact: lemma_6_16_as_printed. Qed.

(** Given ⌈n^(1/6)/40⌉ usable variables, one of the independent sets that lines 6 and 7 of Figure 7
    draw catches one of them with probability at least 1 − 1/n. The figure's hidden constant C must
    be at least 64/c, for the c of Lemma 4.9. *)
Theorem lemma_6_17_explicit n f eps repairs c C g hidden chosen (pool J : seq nat) :
  case_1_setting n f eps repairs c g hidden chosen -> 64 <= C * c -> ~~ first_subcase n g ->
  uniq pool -> {subset pool <= variables n} -> size pool = pool_size n g repairs ->
  uniq J -> all (usable n f eps repairs g (paper C) pool) J -> size J = ceil (sixth_root n / 40) ->
  let m := start_size n g in
  1 - 1 / INR n <= chance f
    (trials (iota 0 (ceil (case_1_2_SETS (paper C) n eps g m)))
       (fun=> draw_preprocessed n pool m (xi_of g) (paper C)))
    (has (fun kept => has (catches n f eps repairs g kept) J)).
Proof. by move=> setting enough subcase; apply: (lemma_6_17_proof setting). Qed.

(** Given Θ(n^(1/6)) usable members of I*, some set S of Figure 7 catches one of them with
    probability 1 − o(1). *)
Theorem lemma_6_17_holds : lemma_6_17.
Proof. exact: lemma_6_17_as_printed. Qed.

(** If S catches j, lines 8 and 9 of Figure 7 find a monotone edge along j with probability at least
    1 − 1/n. The figure's hidden constant C must be at least 64/c, for the c of Lemma 4.9. *)
Theorem lemma_6_18_explicit n f eps repairs c C g hidden chosen (kept : seq nat) (j : nat) :
  case_1_setting n f eps repairs c g hidden chosen -> 64 <= C * c ->
  {subset kept <= variables n} -> catches n f eps repairs g kept j ->
  1 - 1 / INR n <= chance f
    (search n (with_placeholder n kept) (ceil (case_1_2_NARROW_SEARCHES (paper C) n eps g))
      (paper C))
    (fun found => has_edge f MONOTONE found j).
Proof. by move=> setting enough; apply: (lemma_6_18_proof setting). Qed.

(** If a set S of Figure 7 catches j, the searches on it find a monotone edge along j with
    probability 1 − o(1). *)
Theorem lemma_6_18_holds : lemma_6_18.
Proof. exact: lemma_6_18_as_printed. Qed.

(** * Lemma 5.1 *)

(** Under any guess of Case 1 that passes our filter, a violation that Figure 6 returns is a true
    one. *)
Theorem figure_6_sound n f eps C g : case_1_guess n eps C g ->
  always n f (case_1_1 n eps g (paper C)) (fun result _ => sound n f result) 0.
Proof. by move=> fits; apply: figure_6_sound_proof (same_constant fits). Qed.

(** Under any guess of Case 1 that passes our filter, a violation that Figure 7 returns is a true
    one. *)
Theorem figure_7_sound n f eps C g repairs : case_1_guess n eps C g ->
  always n f (case_1_2 n eps g (paper C) repairs) (fun result _ => sound n f result) 0.
Proof. by move=> fits; apply: (figure_7_sound_proof f fits (same_constant fits)). Qed.

(** In Case 1, the right guess is one of those that the query bounds and the soundness of
    Figures 6 and 7 cover. *)
Theorem lemma_5_1_guess n f eps repairs c C g hidden :
  75 <= log2 (INR n) -> 0 < eps <= 1 -> c <= 1 -> 1 <= 16 * c * log2 (INR n) ^ 2 -> 64 <= C * c ->
  (guess_t g <= guess_s g)%N -> bucket n f eps repairs c g hidden -> in_case_1 n f eps g hidden ->
  case_1_guess n eps C g.
Proof. exact: right_guess_fits. Qed.

(** In Case 1 under the right guess, Figure 6 or 7, as the size of m selects, makes
    O(n^(2/3) Λ¹⁶/ε²) queries. *)
Theorem lemma_5_1_queries n f eps repairs c C g hidden :
  75 <= log2 (INR n) -> 0 < eps <= 1 -> c <= 1 -> 1 <= 16 * c * log2 (INR n) ^ 2 -> 64 <= C * c ->
  (guess_t g <= guess_s g)%N -> bucket n f eps repairs c g hidden -> in_case_1 n f eps g hidden ->
  within n f (if first_subcase n g then case_1_1 n eps g (paper C)
              else case_1_2 n eps g (paper C) repairs)
    (2 ^ 17 * C ^ 4 * (cbrt (INR n) ^ 2 * INR (capital_lambda n eps) ^ 16 / eps ^ 2)).
Proof.
move=> large share c1 room enough levels right case_1.
exact/figure_within/(right_guess_fits large share c1 room enough levels right case_1).
Qed.

(** In Case 1 under the right guess, Figure 6 or 7, as the size of m selects, returns a violation
    with probability at least 2/3. The figure's hidden constant C must be at least 64/c, for the c
    of Lemma 4.9. *)
Theorem lemma_5_1_explicit n f eps repairs c C g hidden :
  75 <= log2 (INR n) -> 0 < eps <= 1 -> c <= 1 -> 1 <= 16 * c * log2 (INR n) ^ 2 -> 64 <= C * c ->
  (guess_t g <= guess_s g)%N -> bucket n f eps repairs c g hidden -> in_case_1 n f eps g hidden ->
  2 / 3 <= chance f (if first_subcase n g then case_1_1 n eps g (paper C)
                     else case_1_2 n eps g (paper C) repairs) isSome.
Proof. exact: lemma_5_1_proof. Qed.

(** Given the parameters of Case 1, some algorithm makes Õ(n^(2/3)/ε²) queries, and finds a
    violation with probability at least 2/3 in each function that is in Case 1 with them. *)
Theorem lemma_5_1_holds : lemma_5_1.
Proof. exact: lemma_5_1_as_printed. Qed.
