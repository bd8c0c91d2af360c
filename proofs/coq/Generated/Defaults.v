(** Generated from reference/ by `make proofs`. Do not edit. *)
From Unateness Require Import Prelude.
From Unateness Require Export Generated.Counts.
From Unateness Require Export Generated.Profiles.

Definition ae_search_default_profile : profile := paper 1.

Definition case_0_default_profile : profile := paper 1.

Definition case_1_1_default_profile : profile := paper 1.

Definition case_1_2_default_profile : profile := paper 1.

Definition case_1_2_default_repairs : repairs := Repairs false false false false false.

Definition case_2_default_profile : profile := paper 1.

Definition case_2_default_repairs : repairs := Repairs false false false false false.

Definition case_3_default_profile : profile := paper 1.

Definition case_3_default_repairs : repairs := Repairs false false false false false.

Definition check_persistence_default_profile : profile := paper 1.

Definition check_revealing_default_profile : profile := paper 1.

Definition find_hi_inf_default_profile : profile := paper 1.

Definition find_hi_inf_default_repairs : repairs := Repairs false false false false false.

Definition find_revealing_default_profile : profile := paper 1.

Definition find_revealing_default_repairs : repairs := Repairs false false false false false.

Definition find_violation_default_repairs : repairs := Repairs true true true true true.

Definition get_revealing_edges_default_profile : profile := paper 1.

Definition preprocess_default_profile : profile := paper 1.

(** [None] is also the answer for a profile of which no theorem speaks. *)
Definition profile_named (name : String.string) : option profile :=
  if String.eqb name "paper"%string then Some (paper 1) else
  if String.eqb name "proved"%string then Some (PROVED) else
  None.
