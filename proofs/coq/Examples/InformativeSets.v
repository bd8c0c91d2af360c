(** The hypotheses of each theorem of Section 6.1 can be met, by a data bit of a multiplexer in
    Case 1. *)
From Unateness Require Import Prelude Hypotheses Definitions.Case1Setting Case1.Parameters.
From Unateness Require Import Case1.Large Case1.Standing Case1.Meeting InformativeSets.

(** The power of 2 is the m of Case 1. *)
Local Ltac met :=
  instance true;
  lazymatch goal with
  | assumed : case_1_assumptions _ _ _ _ _ _, setting : case_1_setting ?n _ _ _ _ ?g _ _ |- _ =>
    pose (j := (bit_length (floor (m_bound n g))).-1); meet;
    first [ exact: (assumed_s assumed) | exact: (chosen_hidden setting)
          | exact: (chosen_scores setting)
          | exact: start_size_small (setting_valid setting) (setting_m setting) ]
  end.

Lemma lemma_6_2_explicit_example : can_be_met lemma_6_2_explicit.
Proof. by met. Qed.

Lemma lemma_6_2_holds_example : can_be_met lemma_6_2_holds.
Proof. by met. Qed.

Lemma corollary_6_4_explicit_example : can_be_met corollary_6_4_explicit.
Proof. by met. Qed.

Lemma corollary_6_4_holds_example : can_be_met corollary_6_4_holds.
Proof. by met. Qed.

Lemma lemma_6_5_explicit_example : can_be_met lemma_6_5_explicit.
Proof. by met. Qed.

Lemma lemma_6_5_holds_example : can_be_met lemma_6_5_holds.
Proof. by met. Qed.

Lemma lemma_6_6_explicit_example : can_be_met lemma_6_6_explicit.
Proof. by met. Qed.

Lemma lemma_6_6_holds_example : can_be_met lemma_6_6_holds.
Proof. by met. Qed.
