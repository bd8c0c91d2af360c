(** The multiplexers meet the hypotheses of Section 6, with c = 1 and C = 64. The sets that the
    later lemmas take as given exist because the earlier ones draw them with positive chance. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Always Library.Sums Library.Numbers Library.Bounds.
From Unateness Require Import Library.Flips Library.Monomials Generated.Counts.
From Unateness Require Import Definitions.StrongEdges Definitions.Cases Definitions.Informative.
From Unateness Require Import Definitions.Multiplexers Multiplexer.Cases Definitions.Case1Setting.
From Unateness Require Import Case1.Parameters.
From Unateness Require Import Case1.Large Case1.Catching Case1.Averaging Case1.Draws Case1.Runs.
From Unateness Require Import Case1.Figure6 Case1.Usable Case1.Success.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Section Given.
Variables (n : nat) (f : oracle) (eps : R) (switches : repairs) (c : R) (g : guess).
Variables hidden chosen : seq nat.
Hypothesis setting : case_1_setting n f eps switches c g hidden chosen.

Let n2 := setting_n2 setting.
Let s0 : (0 < guess_s g)%N. Proof. by case/andP: (setting_valid setting). Qed.
Let range : (0 < start_size n g <= size (variables n))%N.
Proof. by rewrite size_variables (m_range setting). Qed.
Let runs := draw_runs f 64 n2 s0 0%N (variables_uniq n) (fun j there => there) (proj2 (andP range)).

Lemma some_caught :
  exists kept i, [/\ {subset kept <= variables n}, i \in chosen & catches n f eps switches g kept i].
Proof.
have [i there] := some_chosen setting; have L75 := setting_n setting.
have := draw_catches (variables_uniq n) range (chosen_variables setting there)
  (nearly_always_caught 64 setting there).
case/(Rlt_le_trans 0)/(chance_positive runs) => [|kept [_ [[? _] ?]]]; last by exists kept, i.
apply: Rmult_lt_0_compat; first by rewrite size_variables; by_factors.
suff : 3 / log2 (INR n) <= 1 / 2 by clear; lra.
by move: (L75); by_logs.
Qed.

Lemma many_caught : first_subcase n g -> exists kept,
  let J := caught n f eps switches g kept chosen in
  [/\ {subset kept <= variables n}, uniq J,
      expected_overlap n (start_size n g) chosen / 6 <= INR (size J)
    & scale n g / 24 <= INR (size J)].
Proof.
move/(lemma_6_10_proof 64 setting).
case/(Rlt_le_trans 0)/(chance_positive runs) => [|kept [_ [[inside _] /at_leastP many]]].
  by clear; lra.
exists kept; split=> //; first exact/filter_uniq/(chosen_uniq setting).
have : 0 <= scale n g by rewrite /scale; by_factors.
by move: many (scale_le_overlap setting); clear; lra.
Qed.

Lemma many_usable : ~~ first_subcase n g -> exists pool J,
  let usable := usable n f eps switches g (paper 64) pool in
  [/\ uniq pool, {subset pool <= variables n}, size pool = pool_size n g switches,
      expected_overlap n (pool_size n g switches) chosen / 10 <= INR (size (filter usable chosen))
    & [/\ uniq J, all usable J & size J = ceil (sixth_root n / 40)]].
Proof.
have /andP [_] := p_range setting; rewrite -[X in (_ <= X)%N](size_variables n) => small.
move/(lemma_6_14_proof 64 setting).
case/(Rlt_le_trans 0)/(chance_positive (always_subset n f 0%N (variables_uniq n) small)).
  by clear; lra.
move=> pool [d [[inside once size_pool _] /at_leastP]]; rewrite -size_filter.
set good := filter _ _ => many; exists pool, (take (ceil (sixth_root n / 40)) good).
split=> //; split; first exact/take_uniq/filter_uniq/(chosen_uniq setting).
  by apply/allP => j /mem_take; rewrite mem_filter => /andP [].
apply/size_takel/ceil_leq/(Rle_trans _ _ _ _ many).
have : 0 <= sixth_root n by rewrite /sixth_root; by_factors.
by move: (sixth_root_le_overlap setting); clear; lra.
Qed.
End Given.

Section Instances.
Variables (k : nat) (switches : repairs).
Hypothesis large : (200 <= k)%N.
Local Notation n := (2 ^ (3 * k))%N.

Lemma case_1_met first : exists f eps g hidden,
  [/\ [/\ 75 <= log2 (INR n), 0 < eps <= 1, 1 <= 16 * 1 * log2 (INR n) ^ 2
        & (guess_t g <= guess_s g)%N],
      bucket n f eps switches 1 g hidden, in_case_1 n f eps g hidden, case_1_guess n eps 64 g
    & first_subcase n g = first].
Proof.
have [f [eps [g [hidden [[big share _ _ _ /andP [levels _] + _] case_1 subcase]]]]] :=
  case_1_instance large first.
move/(_ switches 1 (Rle_refl 1)) => right; exists f, eps, g, hidden.
have [L75 room] : 75 <= log2 (INR n) /\ 1 <= 16 * 1 * log2 (INR n) ^ 2.
  by move: (log2 _) big; clear => L; nra.
split=> //; apply: lemma_5_1_guess_proof L75 share (Rle_refl 1) room _ levels right case_1.
by clear; lra.
Qed.

Lemma setting_met first : exists f eps g hidden chosen,
  case_1_setting n f eps switches 1 g hidden chosen /\ first_subcase n g = first.
Proof.
have [f [eps [g [hidden [[big share room levels] right case_1 _ subcase]]]]] := case_1_met first.
have [chosen setting] := choose_half big share (Rle_refl 1) room levels right case_1.
by exists f, eps, g, hidden, chosen.
Qed.

Lemma scores_met : exists f eps g i j,
  [/\ (1 < n)%N /\ i \in variables n, (0 < guess_s g <= capital_lambda n eps)%N,
      (guess_t g <= guess_s g)%N, INR (2 ^ j) <= cbrt (INR n) ^ 2
    & forall d,
        1 / 2 ^ guess_h g <= score_at n f eps switches i d (level_for g d) / 2 ^ level_for g d].
Proof.
have [f [eps [g [hidden [chosen [setting _]]]]]] := setting_met true.
have [i there] := some_chosen setting; have n2 := setting_n2 setting.
exists f, eps, g, i, (bit_length (floor (m_bound n g))).-1; split.
- exact: conj n2 (chosen_variables setting there).
- by case: (setting_bucket setting).
- exact: setting_levels setting.
- exact: start_size_small n2 (setting_valid setting) (setting_m setting).
- by move=> d; apply: (chosen_scores setting).
Qed.

Lemma low_influence_met : exists f eps g i,
  [/\ (1 < n)%N /\ i \in variables n, 0 < eps <= 1, is_guess n g, 1 <= m_bound n g
    & low_influence n f eps g i].
Proof.
have [f [eps [g [hidden [chosen [setting _]]]]]] := setting_met true.
have [i there] := some_chosen setting; exists f, eps, g, i.
exact: And5 (conj (setting_n2 setting) (chosen_variables setting there)) (setting_eps setting)
  (setting_valid setting) (setting_m setting) (allP (chosen_low setting) i there).
Qed.
End Instances.
