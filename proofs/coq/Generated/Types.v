(** Generated from reference/ by `make proofs`. Do not edit. *)
From Unateness Require Import Prelude.

Delimit Scope string_scope with string.

Record profile := Profile {
  ae_search_DRAWS : nat -> nat -> R;
  case_0_EDGES : nat -> R -> R;
  case_0_VARIABLES : nat -> R -> R;
  case_1_1_REPEATS : nat -> R -> guess -> R;
  case_1_1_SEARCHES : nat -> R -> guess -> R;
  case_1_2_NARROW_SEARCHES : nat -> R -> guess -> R;
  case_1_2_REPEATS : nat -> R -> guess -> R;
  case_1_2_SETS : nat -> R -> guess -> nat -> R;
  case_1_2_WIDE_SEARCHES : nat -> R -> guess -> R;
  case_2_INFLUENCE : nat -> R -> guess -> R;
  case_2_MISSED : nat -> nat -> R;
  case_2_REPEATS : nat -> R -> guess -> R;
  case_2_SEARCHES : nat -> R -> guess -> R;
  case_3_NARROW_SEARCHES : nat -> R -> guess -> R;
  case_3_REPEATS : nat -> R -> guess -> R;
  case_3_SETS : nat -> R -> guess -> R;
  case_3_WIDE_SEARCHES : nat -> R -> guess -> R;
  check_persistence_ROUNDS : nat -> R -> R;
  check_revealing_INDICES : nat -> R -> R;
  check_revealing_SUBSETS : nat -> R -> R;
  check_revealing_THRESHOLD : nat -> R;
  find_revealing_DELTA_1 : nat -> R;
  find_revealing_DENSITY : nat -> R -> nat -> nat -> R;
  find_revealing_ETA_1 : nat -> R;
  find_revealing_GAMMA_1 : nat -> R;
  find_revealing_PARTITIONS : nat -> R -> R;
  find_revealing_PARTS : nat -> nat -> R;
  find_revealing_POINTS : nat -> R -> R;
  find_revealing_REPAIRED_DENSITY : nat -> R -> nat -> nat -> R;
  get_revealing_edges_ROUNDS : nat -> R -> R;
  tester_GREATEST_TWO_H : nat -> R -> R -> R;
  tester_LEAST_M : nat -> R -> guess -> R;
  profile_spread : option nat;
  profile_fallback : bool }.

Record repairs := Repairs {
  SET_SIZE : bool;
  DEGREE_RANGE : bool;
  DENSITY : bool;
  CASE_3_MEETS : bool;
  SINGLE_VARIABLE : bool }.

Definition NO_REPAIRS := Repairs false false false false false.

Definition ALL_REPAIRS := Repairs true true true true true.

Record revealed := Revealed {
  revealed_variables : (seq nat);
  revealed_edges : (seq edge) }.

Record attempt := Attempt {
  attempt_case : String.string;
  attempt_guess : guess;
  attempt_mirrored : bool }.
