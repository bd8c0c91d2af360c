(** Generated from reference/proved.py by `make proofs`. Do not edit. *)
From Unateness Require Import Prelude.
From Unateness Require Export Generated.Types.

Definition SECTION_5_QUERIES := fun (n' : nat) (eps' : R) =>
    ((INR (capital_lambda n' eps')) ^ 27 * 75557863725914323419136 * cbrt (INR n') ^ 2 / (eps' ^ 2))%R.

Definition EDGE_TESTER_QUERIES := fun (n' : nat) (eps' : R) =>
    (2 * INR (ceil (2 * INR n' / (eps'))))%R.

Definition runs_edge_tester (n' : nat) (eps' : R) (profile' : profile)
    : program bool :=
  if (~~ (profile_fallback profile')) then
    Return false
  else
    if ((bit_length n') <= 600) then
      Return true
    else
      assert 1 < n' in
      assert is_share eps' in
      assert at_least (SECTION_5_QUERIES n' eps') 0 in
      let most' := (floor (SECTION_5_QUERIES n' eps')) in
      assert 1 < n' in
      assert is_share eps' in
      Return (at_least (INR most') (EDGE_TESTER_QUERIES n' eps')).
