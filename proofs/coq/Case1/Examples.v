(** The multiplexers meet the hypotheses of Section 6, with c = 1 and C = 64. The sets that the
    later lemmas take as given exist because the earlier ones draw them with positive chance. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Always Library.Sums Library.Numbers Library.Bounds.
From Unateness Require Import Library.Flips Library.Monomials Generated.Counts Definitions.Cases.
From Unateness Require Import Definitions.Informative Definitions.Multiplexers Multiplexer.Cases.
From Unateness Require Import Preprocessing.Runs Definitions.Case1Setting Case1.Parameters.
From Unateness Require Import Case1.Large Case1.Averaging Case1.Draws Case1.Runs Case1.Figure6.
From Unateness Require Import Case1.Usable Case1.Figure7 Case1.Success.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Section Given.
Variables (n : nat) (f : oracle) (eps c : R) (g : guess) (hidden chosen : seq nat).
Hypothesis setting : case_1_setting n f eps NO_REPAIRS c g hidden chosen.

Let n2 := setting_n2 setting.
Let s0 : (0 < guess_s g)%N. Proof. by case/andP: (setting_valid setting). Qed.

Lemma many_caught : first_subcase n g -> exists2 kept, catches_many n f eps g kept chosen
  & scale n g / 24 <= INR (size (caught n f eps NO_REPAIRS g kept chosen)).
Proof.
have /andP [_] := m_range setting; rewrite -[X in (_ <= X)%N](size_variables n) => small.
have runs := draw_runs f 1 n2 s0 0%N (variables_uniq n) (fun j there => there) small.
move/(lemma_6_10_proof 1 setting).
case/(Rlt_le_trans 0)/(chance_positive runs) => [|kept [_ [[inside _] /at_leastP many]]].
  by clear; lra.
exists kept => //; have : 0 <= scale n g by rewrite /scale; by_factors.
by move: many (scale_le_overlap setting); clear; lra.
Qed.

Hypothesis second : ~~ first_subcase n g.

Lemma some_rich_pool : exists pool, rich_pool n f eps (1 / 10) g pool chosen.
Proof.
have /andP [_] := p_range setting; rewrite -[X in (_ <= X)%N](size_variables n) => small.
have := lemma_6_14_proof 1 setting second.
case/(Rlt_le_trans 0)/(chance_positive (always_subset n f 0%N (variables_uniq n) small)).
  by clear; lra.
move=> pool [d [[inside once size_pool _] /at_leastP many]]; exists pool; split=> //.
by rewrite size_filter; apply: Rle_trans many; clear; lra.
Qed.

Variable pool : seq nat.
Hypothesis rich : rich_pool n f eps (1 / 10) g pool chosen.

Lemma some_usable_part : exists2 J, usable_part n f eps (1 / 40) (1 / 20) g pool chosen J
  & size J = ceil (sixth_root n / 40).
Proof.
have goal1 := goal_ge1 setting.
have : sixth_root n / 40 <= INR (size (usable_members n f eps g pool chosen)).
  by move: goal1 (rich_usable rich) (sixth_root_le_overlap setting); clear; lra.
move/ceil_leq/size_takel; set J := take _ _ => size_J; exists J => //; split.
- exact/take_uniq/filter_uniq/(chosen_uniq setting).
- by move=> j /mem_take.
by move: (ceil_le_twice goal1) (ceil_ge (sixth_root n / 40)); rewrite size_J; clear; lra.
Qed.

Lemma usable_caught j : usable n f eps NO_REPAIRS g (paper 1) pool j ->
  exists2 kept : seq nat, {subset kept <= pool} & catches n f eps NO_REPAIRS g kept j.
Proof.
case: rich => once inside size_pool _ /and3P [there _ /at_leastP likely].
have small : (start_size n g <= size pool)%N by rewrite size_pool (m_le_p setting).
have runs := draw_preprocessed_runs f n2 (xi_proper s0) 1 0%N (are_variables_sub once inside) small.
have := draw_catches once (introT andP (conj (start_size_gt0 n g) small)) there likely.
case/(Rlt_le_trans 0)/(chance_positive runs) => [|kept [d [[sub _ _ _] ?]]]; last by exists kept.
by rewrite size_pool; by_factors.
Qed.

Lemma all_sets : exists J kept j,
  [/\ usable_part n f eps (1 / 40) (1 / 20) g pool chosen J, size J = ceil (sixth_root n / 40),
      all (usable n f eps NO_REPAIRS g (paper 1) pool) J, j \in J
    & {subset kept <= pool} /\ catches n f eps NO_REPAIRS g kept j].
Proof.
have [J part size_J] := some_usable_part.
have good : all (usable n f eps NO_REPAIRS g (paper 1) pool) J.
  by apply/allP => j /(part_usable part); rewrite mem_filter => /andP [].
have /(mem_nth 0%N) there : (0 < size J)%N by rewrite size_J ceil_gt0 // /sixth_root; by_factors.
by have [kept ? ?] := usable_caught (allP good _ there); exists J, kept, (nth 0%N J 0).
Qed.
End Given.

Lemma met_guess n f eps g hidden chosen : case_1_assumptions n f eps 1 g hidden ->
  case_1_setting n f eps NO_REPAIRS 1 g hidden chosen -> case_1_guess n eps 64 g.
Proof.
move=> /case_1_half case_1 [L75 share c1 room levels right _ _].
by apply: right_guess_fits L75 share c1 room _ levels right case_1; clear; lra.
Qed.

Lemma case_1_met first least : exists n f eps g hidden chosen,
  [/\ (least <= n)%N, case_1_assumptions n f eps 1 g hidden,
      case_1_setting n f eps NO_REPAIRS 1 g hidden chosen & first_subcase n g = first].
Proof.
have [f [eps [g [hidden []]]]] := case_1_instance (leq_addr least 200) first.
have : (least <= 2 ^ (3 * (200 + least)))%N by apply: leq_trans (ltnW (ltn_expl _ _)); lia.
move: (2 ^ _)%N => n past [big share far low valid /andP [levels _] + _] case_1 subcase.
move/(_ NO_REPAIRS 1 (Rle_refl 1)) => right.
have [L75 room] : 75 <= log2 (INR n) /\ 1 <= 16 * 1 * log2 (INR n) ^ 2.
  by move: (log2 _) big; clear => L; nra.
have [chosen setting] := choose_half L75 share (Rle_refl 1) room levels right case_1.
exists n, f, eps, g, hidden, chosen; split=> //; split=> //; first exact: Rlt_le.
case: (right) (valid) => /andP [_ ?] _ ? _ _ _ _ _ /and4P [_ t0 _ ?].
split; rewrite ?t0 //; last by case: case_1.
split=> //; have n2 := n_gt1 L75.
rewrite -(@leq_exp2l 2) //; apply: leq_INR; rewrite !INR_exp2 pow_1.
by move: (proj1 case_1) (two_t_ge2 valid) (INR_ge2 n2); rewrite /large_bucket; by_logs.
Qed.
