(** Generated from reference/ by `make proofs`. Do not edit. *)
From Unateness Require Import Prelude.
From Unateness Require Export Generated.Types.

Definition PROVED : profile := {|
  ae_search_DRAWS := fun (n' : nat) (size' : nat) =>
    (4 * log2 (INR n'))%R;
  case_0_EDGES := fun (n' : nat) (scale' : R) =>
    (2 * scale')%R;
  case_0_VARIABLES := fun (n' : nat) (scale' : R) =>
    (4 * sqrt (INR n') / (scale'))%R;
  case_1_1_REPEATS := fun (n' : nat) (eps' : R) (guess' : guess) =>
    (2097152)%R;
  case_1_1_SEARCHES := fun (n' : nat) (eps' : R) (guess' : guess) =>
    ((INR (capital_lambda n' eps')) ^ 13 * 2097152 * cbrt (INR n') ^ 2 / (eps' ^ 2))%R;
  case_1_2_NARROW_SEARCHES := fun (n' : nat) (eps' : R) (guess' : guess) =>
    (2 ^ guess_h guess' * 2097152 * log2 (INR n') / (2 ^ guess_s guess'))%R;
  case_1_2_REPEATS := fun (n' : nat) (eps' : R) (guess' : guess) =>
    (2097152)%R;
  case_1_2_SETS := fun (n' : nat) (eps' : R) (guess' : guess) (m' : nat) =>
    ((log2 (INR n')) ^ 3 * 2097152 * cbrt (INR n') / (2 ^ guess_t guess' * INR m'))%R;
  case_1_2_WIDE_SEARCHES := fun (n' : nat) (eps' : R) (guess' : guess) =>
    ((INR (capital_lambda n' eps')) ^ 11 * (log2 (INR n')) ^ 2 * 2097152 * cbrt (INR n') ^ 2 / (eps' ^ 2))%R;
  case_2_INFLUENCE := fun (n' : nat) (eps' : R) (guess' : guess) =>
    (cbrt (INR n') * eps' ^ 2 / ((INR (capital_lambda n' eps')) ^ 13 * 2 ^ guess_ell guess'))%R;
  case_2_MISSED := fun (n' : nat) (half_hidden' : nat) =>
    (INR half_hidden' / (cbrt (INR n') * log2 (INR n')))%R;
  case_2_REPEATS := fun (n' : nat) (eps' : R) (guess' : guess) =>
    (2097152)%R;
  case_2_SEARCHES := fun (n' : nat) (eps' : R) (guess' : guess) =>
    ((INR (capital_lambda n' eps')) ^ 14 * 2097152 * sqrt (INR n') / (eps' ^ 2))%R;
  case_3_NARROW_SEARCHES := fun (n' : nat) (eps' : R) (guess' : guess) =>
    ((log2 (INR n')) ^ 2 * 2 ^ guess_h guess' * 2097152 / (2 ^ guess_s guess'))%R;
  case_3_REPEATS := fun (n' : nat) (eps' : R) (guess' : guess) =>
    (2097152 * INR (ceil ((log2 (INR n')) ^ 2 * 2 ^ guess_t guess' * sqrt (INR n') / (2 ^ guess_ell guess'))))%R;
  case_3_SETS := fun (n' : nat) (eps' : R) (guess' : guess) =>
    (2 ^ guess_s guess' * 2097152 / (2 ^ guess_t guess'))%R;
  case_3_WIDE_SEARCHES := fun (n' : nat) (eps' : R) (guess' : guess) =>
    ((log2 (INR n')) ^ 2 * 2 ^ guess_h guess' * 2097152 / (2 ^ guess_t guess'))%R;
  check_persistence_ROUNDS := fun (n' : nat) (xi' : R) =>
    ((log2 (INR n')) ^ 4 / (xi'))%R;
  check_revealing_INDICES := fun (n' : nat) (gamma' : R) =>
    ((log2 (INR n')) ^ 2 / (gamma'))%R;
  check_revealing_SUBSETS := fun (n' : nat) (delta' : R) =>
    ((log2 (INR n')) ^ 2 / (delta'))%R;
  check_revealing_THRESHOLD := fun (n' : nat) =>
    ((log2 (INR n')) ^ 2 * 3 / (4))%R;
  find_revealing_DELTA_1 := fun (n' : nat) =>
    (1 / (20))%R;
  find_revealing_DENSITY := fun (n' : nat) (alpha' : R) (m' : nat) (d' : nat) =>
    (INR m' * alpha' / (6 * INR d' * log2 (INR n')))%R;
  find_revealing_ETA_1 := fun (n' : nat) =>
    (1 / (20))%R;
  find_revealing_GAMMA_1 := fun (n' : nat) =>
    (1 / (4000))%R;
  find_revealing_PARTITIONS := fun (n' : nat) (eta' : R) =>
    ((log2 (INR n')) ^ 2 / (eta'))%R;
  find_revealing_PARTS := fun (n' : nat) (d' : nat) =>
    (100 * INR d')%R;
  find_revealing_POINTS := fun (n' : nat) (sigma' : R) =>
    ((log2 (INR n')) ^ 2 / (sigma'))%R;
  find_revealing_REPAIRED_DENSITY := fun (n' : nat) (alpha' : R) (m' : nat) (d' : nat) =>
    (INR m' * alpha' / (16 * INR d' * log2 (INR n')))%R;
  get_revealing_edges_ROUNDS := fun (n' : nat) (delta' : R) =>
    ((log2 (INR n')) ^ 2 / (delta'))%R;
  tester_GREATEST_TWO_H := fun (n' : nat) (eps' : R) (hidden' : R) =>
    ((INR (capital_lambda n' eps')) ^ 11 * 2097152 * hidden' / (eps' ^ 2))%R;
  tester_LEAST_M := fun (n' : nat) (eps' : R) (guess' : guess) =>
    ((log2 (INR n')) ^ 2 * cbrt (INR n') / (2 ^ guess_t guess'))%R;
  profile_spread := None;
  profile_fallback := true |}.
