(** Section 6 and Lemma 5.1: Case 1, with Figures 6 and 7. Section 6.1 is in InformativeSets.v.

    Definitions/Case1Setting.v defines m, p, ξ and the two lists of hypotheses: [case_1_guess] for any guess
    that the tester tries, and [case_1_setting] for the right one. [hidden] is I, [chosen] is I*,
    and [c] is Lemma 4.9's constant. All holds with the printed set sizes and the repaired ones. *)
From Unateness Require Import Prelude Library.Always Library.Repetition Generated.Counts.
From Unateness Require Import Generated.Case1_1 Generated.Case1_2 Definitions.Edges.
From Unateness Require Import Definitions.Distributions Definitions.StrongEdges Definitions.Cases.
From Unateness Require Import Definitions.Informative.
From Unateness Require Export Definitions.Case1Setting.
From Unateness Require Import Case1.Large Case1.Catching Case1.Runs Case1.Figure6 Case1.Usable.
From Unateness Require Import Case1.Figure7 Case1.Passes Case1.Success Case1.Examples.
Local Open Scope R_scope.

(** For a variable i of any influence, a set from D_{ξ,m,i} catches i as often as one from
    H_{ξ,m,i} is i-informative, less 6m log⁵n/ξ · Inf_f[i]. *)
Theorem claim_6_8_any_influence n f eps repairs g i C xi m :
  (1 < n)%N -> i \in variables n -> 0 < xi < 1 -> (0 < m <= n)%N ->
  chance f (distribution_h_at n xi m i (paper C))
    (fun given => informative n f eps repairs g given i)
    - 6 * INR m * log2 (INR n) ^ 5 / xi * influence n f i
  <= chance f (distribution_d_at n xi m i (paper C))
    (fun given => catches n f eps repairs g given i).
Proof. by move=> n2 there; apply: claim_6_8_any_influence_proof. Qed.

(** With the m and ξ of Case 1 and a variable of low influence, the loss is 1/(1000 log⁸n). *)
Theorem claim_6_8 n f eps repairs g i C :
  (1 < n)%N -> i \in variables n -> 0 < eps <= 1 -> is_guess n g -> 1 <= m_bound n g ->
  low_influence n f eps g i ->
  chance f (distribution_h_at n (xi_of g) (start_size n g) i (paper C))
    (fun given => informative n f eps repairs g given i) - 1 / (1000 * log2 (INR n) ^ 8)
  <= chance f (distribution_d_at n (xi_of g) (start_size n g) i (paper C))
       (fun given => catches n f eps repairs g given i).
Proof. exact: claim_6_8_proof. Qed.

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

(** On any function, Figure 6 makes O(n^(2/3) Λ¹⁴/ε²) queries. *)
Theorem claim_6_9 n f eps C g : case_1_guess n eps C g ->
  within n f (case_1_1 n eps g (paper C))
    (2 ^ 7 * C ^ 2 * (cbrt (INR n) ^ 2 * INR (capital_lambda n eps) ^ 14 / eps ^ 2)).
Proof. exact: claim_6_9_proof. Qed.

(** Line 2 of Figure 6 draws a set that catches r/6 variables with probability at least 1/5. *)
Theorem lemma_6_10 n f eps repairs c C g hidden chosen :
  case_1_setting n f eps repairs c g hidden chosen -> first_subcase n g ->
  1 / 5 <= chance f (draw_preprocessed n (variables n) (start_size n g) (xi_of g) (paper C))
    (fun kept => at_least (INR (size (caught n f eps repairs g kept chosen)))
                   (expected_overlap n (start_size n g) chosen / 6)).
Proof. exact: lemma_6_10_proof. Qed.

(** If S catches r/6 variables, lines 3 and 4 of Figure 6 nearly surely find anti-monotone edges
    along m2^t/(24n^(1/3)) of them. *)
Theorem lemma_6_11 n f eps repairs c C g hidden chosen kept :
  case_1_setting n f eps repairs c g hidden chosen -> first_subcase n g -> 64 <= C * c ->
  {subset kept <= variables n} ->
  let J := caught n f eps repairs g kept chosen in
  expected_overlap n (start_size n g) chosen / 6 <= INR (size J) ->
  1 - 1 / INR n <= chance f
    (search n (with_placeholder n kept) (ceil (case_1_1_SEARCHES (paper C) n eps g)) (paper C))
    (fun found => at_least (INR (count (has_edge f ANTI_MONOTONE found) J)) (scale n g / 24)).
Proof. by move=> setting subcase enough; apply: (lemma_6_11_proof setting). Qed.

(** Given m2^t/(24n^(1/3)) variables that S catches, lines 6 and 7 of Figure 6 nearly surely find
    a monotone edge along one of them. *)
Theorem lemma_6_12 n f eps repairs c C g hidden chosen kept seen :
  case_1_setting n f eps repairs c g hidden chosen -> 64 <= C * c ->
  {subset kept <= variables n} -> uniq seen ->
  {subset seen <= caught n f eps repairs g kept chosen} -> scale n g / 24 <= INR (size seen) ->
  1 - 1 / INR n <= chance f
    (search n (with_placeholder n kept) (ceil (case_1_1_SEARCHES (paper C) n eps g)) (paper C))
    (fun found => has (has_edge f MONOTONE found) seen).
Proof. by move=> setting enough; apply: (lemma_6_12_proof setting). Qed.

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

(** On any function, Figure 7 makes O(n^(2/3) Λ¹⁶/ε²) queries under a guess of Case 1.2. *)
Theorem lemma_6_13 n f eps C g repairs : case_1_guess n eps C g -> ~~ first_subcase n g ->
  within n f (case_1_2 n eps g (paper C) repairs)
    (2 ^ 17 * C ^ 4 * (cbrt (INR n) ^ 2 * INR (capital_lambda n eps) ^ 16 / eps ^ 2)).
Proof. by move=> fits; apply: lemma_6_13_proof. Qed.

(** In Case 1.2 at a large n, m ≤ p. So the min(m, p) in the code of Figure 7 is the printed m. *)
Theorem claim_6_15_sizes n f eps repairs c g hidden chosen :
  case_1_setting n f eps repairs c g hidden chosen -> ~~ first_subcase n g ->
  (start_size n g <= pool_size n g repairs <= n)%N.
Proof. by move=> setting /(m_le_p setting) ->; case/andP: (p_range setting). Qed.

(** Given that Figure 7's set T holds i ∈ I*, conditions (i) and (ii) nearly always hold. *)
Theorem claim_6_15 n f eps repairs c C g hidden chosen i :
  case_1_setting n f eps repairs c g hidden chosen -> ~~ first_subcase n g -> i \in chosen ->
  1 - 8 / log2 (INR n) <= chance f (subset_with (variables n) (pool_size n g repairs) i)
    (fun pool => usable n f eps repairs g (paper C) pool i).
Proof. by move=> setting subcase; apply: (claim_6_15_proof C setting). Qed.

(** With probability at least 1/5, line 2 of Figure 7 draws p|I*|/(10n) usable members of I*. *)
Theorem lemma_6_14 n f eps repairs c C g hidden chosen :
  case_1_setting n f eps repairs c g hidden chosen -> ~~ first_subcase n g ->
  1 / 5 <= chance f (coin_subset (variables n) (pool_size n g repairs))
    (fun pool => at_least (INR (count (usable n f eps repairs g (paper C) pool) chosen))
                   (expected_overlap n (pool_size n g repairs) chosen / 10)).
Proof. exact: lemma_6_14_proof. Qed.

(** If T has p|I*|/(10n) usable members of I*, lines 3 and 4 of Figure 7 nearly surely find
    anti-monotone edges along n^(1/6)/40 of them. *)
Theorem lemma_6_16 n f eps repairs c C g hidden chosen pool :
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

(** Given ⌈n^(1/6)/40⌉ usable variables, one of the independent sets that lines 6 and 7 of
    Figure 7 draw nearly surely catches one of them. *)
Theorem lemma_6_17 n f eps repairs c C g hidden chosen pool J :
  case_1_setting n f eps repairs c g hidden chosen -> 64 <= C * c -> ~~ first_subcase n g ->
  uniq pool -> {subset pool <= variables n} -> size pool = pool_size n g repairs ->
  uniq J -> all (usable n f eps repairs g (paper C) pool) J -> size J = ceil (sixth_root n / 40) ->
  let m := start_size n g in
  1 - 1 / INR n <= chance f
    (trials (iota 0 (ceil (case_1_2_SETS (paper C) n eps g m)))
       (fun=> draw_preprocessed n pool m (xi_of g) (paper C)))
    (has (fun kept => has (catches n f eps repairs g kept) J)).
Proof. by move=> setting enough subcase; apply: (lemma_6_17_proof setting). Qed.

(** If S catches j, lines 8 and 9 of Figure 7 nearly surely find a monotone edge along j. *)
Theorem lemma_6_18 n f eps repairs c C g hidden chosen kept j :
  case_1_setting n f eps repairs c g hidden chosen -> 64 <= C * c ->
  {subset kept <= variables n} -> catches n f eps repairs g kept j ->
  1 - 1 / INR n <= chance f
    (search n (with_placeholder n kept) (ceil (case_1_2_NARROW_SEARCHES (paper C) n eps g))
      (paper C))
    (fun found => has_edge f MONOTONE found j).
Proof. by move=> setting enough; apply: (lemma_6_18_proof setting). Qed.

(** * Lemma 5.1 *)

(** Under any guess of Case 1, a violation that Figure 6 returns is a true one. *)
Theorem figure_6_sound n f eps C g : case_1_guess n eps C g ->
  always n f (case_1_1 n eps g (paper C)) (fun result _ => sound n f result) 0.
Proof. exact: figure_6_sound_proof. Qed.

(** Under any guess of Case 1, a violation that Figure 7 returns is a true one. *)
Theorem figure_7_sound n f eps C g repairs : case_1_guess n eps C g ->
  always n f (case_1_2 n eps g (paper C) repairs) (fun result _ => sound n f result) 0.
Proof. by move=> fits; apply: figure_7_sound_proof. Qed.

(** In Case 1, the right guess is one of those that the query bounds and the soundness of
    Figures 6 and 7 cover. *)
Theorem lemma_5_1_guess n f eps repairs c C g hidden :
  75 <= log2 (INR n) -> 0 < eps <= 1 -> c <= 1 -> 1 <= 16 * c * log2 (INR n) ^ 2 -> 64 <= C * c ->
  (guess_t g <= guess_s g)%N -> bucket n f eps repairs c g hidden -> in_case_1 n f eps g hidden ->
  case_1_guess n eps C g.
Proof. exact: lemma_5_1_guess_proof. Qed.

(** In Case 1 under the right guess, Figure 6 or 7, as the size of m selects, makes
    O(n^(2/3) Λ¹⁶/ε²) queries. *)
Theorem lemma_5_1_queries n f eps repairs c C g hidden :
  75 <= log2 (INR n) -> 0 < eps <= 1 -> c <= 1 -> 1 <= 16 * c * log2 (INR n) ^ 2 -> 64 <= C * c ->
  (guess_t g <= guess_s g)%N -> bucket n f eps repairs c g hidden -> in_case_1 n f eps g hidden ->
  within n f (if first_subcase n g then case_1_1 n eps g (paper C)
              else case_1_2 n eps g (paper C) repairs)
    (2 ^ 17 * C ^ 4 * (cbrt (INR n) ^ 2 * INR (capital_lambda n eps) ^ 16 / eps ^ 2)).
Proof. exact: lemma_5_1_queries_proof. Qed.

(** In Case 1 under the right guess, Figure 6 or 7, as the size of m selects, returns a violation
    with probability at least 2/3. *)
Theorem lemma_5_1 n f eps repairs c C g hidden :
  75 <= log2 (INR n) -> 0 < eps <= 1 -> c <= 1 -> 1 <= 16 * c * log2 (INR n) ^ 2 -> 64 <= C * c ->
  (guess_t g <= guess_s g)%N -> bucket n f eps repairs c g hidden -> in_case_1 n f eps g hidden ->
  2 / 3 <= chance f (if first_subcase n g then case_1_1 n eps g (paper C)
                     else case_1_2 n eps g (paper C) repairs) isSome.
Proof. exact: lemma_5_1_proof. Qed.

(** * Examples. Each is a multiplexer on n = 8^k variables, with c = 1 and C = 64. *)

(** Some variable has the scores that Lemmas 6.2, 6.5 and 6.6 and Corollary 6.4 ask for. *)
Theorem lemma_6_2_example k repairs : (200 <= k)%N -> let n := (2 ^ (3 * k))%N in
  exists f eps g i j,
  [/\ (1 < n)%N /\ i \in variables n, (0 < guess_s g <= capital_lambda n eps)%N,
      (guess_t g <= guess_s g)%N, INR (2 ^ j) <= cbrt (INR n) ^ 2
    & forall d,
        1 / 2 ^ guess_h g <= score_at n f eps repairs i d (level_for g d) / 2 ^ level_for g d].
Proof. exact: scores_met. Qed.

(** Some variable has low influence under a guess for which m exists. *)
Theorem claim_6_8_example k : (200 <= k)%N -> let n := (2 ^ (3 * k))%N in
  exists f eps g i,
  [/\ (1 < n)%N /\ i \in variables n, 0 < eps <= 1, is_guess n g, 1 <= m_bound n g
    & low_influence n f eps g i].
Proof. exact: low_influence_met NO_REPAIRS. Qed.

(** Some function is in Case 1.1, with a set that catches as many variables as Lemmas 6.11 and
    6.12 ask for. *)
Theorem lemma_6_10_example k repairs : (200 <= k)%N -> let n := (2 ^ (3 * k))%N in
  exists f eps g hidden chosen,
  [/\ case_1_setting n f eps repairs 1 g hidden chosen, first_subcase n g
    & exists kept, let J := caught n f eps repairs g kept chosen in
      [/\ {subset kept <= variables n}, uniq J,
          expected_overlap n (start_size n g) chosen / 6 <= INR (size J)
        & scale n g / 24 <= INR (size J)]].
Proof.
move=> large n.
have [f [eps [g [hidden [chosen [setting subcase]]]]]] := setting_met repairs large true.
by exists f, eps, g, hidden, chosen; apply: And3 (many_caught setting subcase).
Qed.

(** Some function is in Case 1.2, with the sets T, J and S that Lemmas 6.16 to 6.18 ask for. *)
Theorem lemma_6_14_example k repairs : (200 <= k)%N -> let n := (2 ^ (3 * k))%N in
  exists f eps g hidden chosen,
  [/\ case_1_setting n f eps repairs 1 g hidden chosen, ~~ first_subcase n g,
      exists pool J, let usable := usable n f eps repairs g (paper 64) pool in
      [/\ uniq pool, {subset pool <= variables n}, size pool = pool_size n g repairs,
          expected_overlap n (pool_size n g repairs) chosen / 10
            <= INR (size (filter usable chosen))
        & [/\ uniq J, all usable J & size J = ceil (sixth_root n / 40)]]
    & exists kept i,
      [/\ {subset kept <= variables n}, i \in chosen & catches n f eps repairs g kept i]].
Proof.
move=> large n.
have [f [eps [g [hidden [chosen [setting /negbT subcase]]]]]] := setting_met repairs large false.
exists f, eps, g, hidden, chosen.
exact: And4 setting subcase (many_usable setting subcase) (some_caught setting).
Qed.

(** In each subcase, some function and guess meet the hypotheses of Lemma 5.1 and of the query
    bounds. *)
Theorem lemma_5_1_example k repairs first : (200 <= k)%N -> let n := (2 ^ (3 * k))%N in
  exists f eps g hidden,
  [/\ [/\ 75 <= log2 (INR n), 0 < eps <= 1, 1 <= 16 * 1 * log2 (INR n) ^ 2
        & (guess_t g <= guess_s g)%N],
      bucket n f eps repairs 1 g hidden, in_case_1 n f eps g hidden, case_1_guess n eps 64 g
    & first_subcase n g = first].
Proof. by move=> large; apply: case_1_met. Qed.
