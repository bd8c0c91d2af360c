(** Generated from reference/figures/case_1_1.py by `make proofs`. Do not edit. *)
From Unateness Require Import Prelude.
From Unateness Require Export Generated.Types.
From Unateness Require Export Generated.Steps.

Definition M_BOUND := fun (n' : nat) (hidden' : R) (two_s' : R) =>
    (hidden' / (cbrt (INR n') * two_s'))%R.

Definition preprocessed_size (n' : nat) (guess' : guess)
    : program nat :=
  assert 1 < n' in
  assert at_least (M_BOUND n' (2 ^ (guess_ell guess'))%R (2 ^ (guess_s guess'))%R) 0 in
  let most' := (floor (M_BOUND n' (2 ^ (guess_ell guess'))%R (2 ^ (guess_s guess'))%R)) in
  assert (most' >= 1) in
  assert 1 <= (bit_length most') in
  Return (1 * 2 ^ ((bit_length most') - 1)).

Definition case_1_1 (n : nat) (eps' : R) (guess' : guess) (profile' : profile)
    : program (option violation) :=
  assert is_share eps' in
  assert [&& 1 < n, is_share eps' & is_guess n guess'] in
  let n' := n in
  let* t1 := preprocessed_size n' guess' in
  let: (m', xi') := (t1, (1%R / (2 ^ (guess_s guess'))%R)%R) in
  let q' := (ceil (case_1_1_SEARCHES profile' n eps' guess')) in
  for_each (iota 0 (ceil (case_1_1_REPEATS profile' n eps' guess'))) tt (fun _' _ =>
    let* t2 := draw_preprocessed n (variables n') m' xi' profile' in
    let kept' := t2 in
    let* t3 := search n (set_of (kept' ++ [:: (n' + 1)])) q' profile' in
    let found' := t3 in
    let* t4 := by_variable found' ANTI_MONOTONE in
    let a' := t4 in
    let* t5 := search n (set_of (kept' ++ [:: (n' + 1)])) q' profile' in
    let found' := t5 in
    let* t6 := by_variable found' MONOTONE in
    let b' := t6 in
    if (violation_in b' a') is Some violation' then
      Return (Done (Some violation'))
    else
      Return (Next tt))
  (fun _ =>
    Return None).
