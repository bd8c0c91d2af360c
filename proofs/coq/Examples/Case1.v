(** The hypotheses of each theorem of Lemma 5.1 and Sections 6.2 to 6.4 can be met, by multiplexers
    in Cases 1.1 and 1.2. *)
From Unateness Require Import Prelude Hypotheses Generated.Counts Definitions.Informative.
From Unateness Require Import Case1.Large Case1.Examples Case1.Meeting Case1.
Local Open Scope R_scope.

Lemma claim_6_8_any_influence_example : can_be_met claim_6_8_any_influence.
Proof.
instance true; pose xi := 1 / 2; pose m := start_size n g.
by meet; apply: (m_range setting).
Qed.

Lemma claim_6_8_explicit_example : can_be_met claim_6_8_explicit.
Proof.
instance true; meet; [exact: setting_valid setting|exact: setting_m setting|].
exact: (allP (chosen_low setting)).
Qed.

Lemma claim_6_8_holds_example : can_be_met claim_6_8_holds.
Proof. by instance true; meet. Qed.

(** * Case 1.1 *)

Lemma claim_6_9_explicit_example : can_be_met claim_6_9_explicit.
Proof. by instance true; meet. Qed.

Lemma claim_6_9_holds_example : can_be_met claim_6_9_holds.
Proof. by instance true; meet. Qed.

Lemma lemma_6_10_explicit_example : can_be_met lemma_6_10_explicit.
Proof. by instance true; meet. Qed.

Lemma lemma_6_10_holds_example : can_be_met lemma_6_10_holds.
Proof. by instance true; meet. Qed.

Lemma lemma_6_11_explicit_example : can_be_met lemma_6_11_explicit.
Proof. by instance true; have [kept [? ?] _] := many_caught setting subcase; meet. Qed.

Lemma lemma_6_11_holds_example : can_be_met lemma_6_11_holds.
Proof. by instance true; have [kept ? _] := many_caught setting subcase; meet. Qed.

Lemma lemma_6_12_explicit_example : can_be_met lemma_6_12_explicit.
Proof.
instance true; have [kept [? _] ?] := many_caught setting subcase.
pose seen := caught n f eps repairs g kept chosen.
by meet; first exact/filter_uniq/(chosen_uniq setting).
Qed.

Lemma lemma_6_12_holds_example : can_be_met lemma_6_12_holds.
Proof.
instance true; have [kept ? many] := many_caught setting subcase.
pose seen := caught n f eps repairs g kept chosen.
meet; [exact/filter_uniq/(chosen_uniq setting)|by []|].
by apply: Rle_trans many; numbers.
Qed.

(** * Case 1.2 *)

Lemma lemma_6_13_explicit_example : can_be_met lemma_6_13_explicit.
Proof. by instance false; meet. Qed.

Lemma lemma_6_13_holds_example : can_be_met lemma_6_13_holds.
Proof. by instance false; meet. Qed.

Lemma claim_6_15_sizes_example : can_be_met claim_6_15_sizes.
Proof. by instance false; meet. Qed.

Lemma claim_6_15_explicit_example : can_be_met claim_6_15_explicit.
Proof. by instance false; meet. Qed.

Lemma claim_6_15_holds_example : can_be_met claim_6_15_holds.
Proof. by instance false; meet. Qed.

Lemma lemma_6_14_explicit_example : can_be_met lemma_6_14_explicit.
Proof. by instance false; meet. Qed.

Lemma lemma_6_14_holds_example : can_be_met lemma_6_14_holds.
Proof. by instance false; meet. Qed.

Lemma lemma_6_16_explicit_example : can_be_met lemma_6_16_explicit.
Proof.
instance false; have [pool rich] := some_rich_pool setting subcase.
case: rich => ? ? _ many; meet.
by apply: Rle_trans many; numbers.
Qed.

Lemma lemma_6_16_holds_example : can_be_met lemma_6_16_holds.
Proof. by instance false; have [pool rich] := some_rich_pool setting subcase; meet. Qed.

Lemma lemma_6_17_explicit_example : can_be_met lemma_6_17_explicit.
Proof.
instance false; have [pool rich] := some_rich_pool setting subcase.
have [J [kept [j [part ? ? ? [sub ?]]]]] := all_sets setting subcase rich.
by case: rich part => ? ? ? _ [? _ _]; meet.
Qed.

Lemma lemma_6_17_holds_example : can_be_met lemma_6_17_holds.
Proof.
instance false; have [pool rich] := some_rich_pool setting subcase.
by have [J [kept [j [part ? ? ? [sub ?]]]]] := all_sets setting subcase rich; meet.
Qed.

Lemma lemma_6_18_explicit_example : can_be_met lemma_6_18_explicit.
Proof.
instance false; have [pool rich] := some_rich_pool setting subcase.
have [J [kept [j [part ? ? ? [sub ?]]]]] := all_sets setting subcase rich.
by meet=> k /sub /(rich_variables rich).
Qed.

Lemma lemma_6_18_holds_example : can_be_met lemma_6_18_holds.
Proof.
instance false; have [pool rich] := some_rich_pool setting subcase.
by have [J [kept [j [part ? ? ? [sub ?]]]]] := all_sets setting subcase rich; meet.
Qed.

(** * Lemma 5.1 *)

Lemma lemma_5_1_guess_example : can_be_met lemma_5_1_guess.
Proof. by instance true; case: assumed setting => _ _ _ ? ? ? [? _ _ ? _ _ _ _]; meet. Qed.

Lemma lemma_5_1_queries_example : can_be_met lemma_5_1_queries.
Proof. by instance true; case: assumed setting => _ _ _ ? ? ? [? _ _ ? _ _ _ _]; meet. Qed.

Lemma lemma_5_1_explicit_example : can_be_met lemma_5_1_explicit.
Proof. by instance true; case: assumed setting => _ _ _ ? ? ? [? _ _ ? _ _ _ _]; meet. Qed.

Lemma lemma_5_1_holds_example : can_be_met lemma_5_1_holds.
Proof. by instance true; case: assumed setting => _ _ _ ? ? ? [? _ _ ? _ _ _ _]; meet. Qed.
