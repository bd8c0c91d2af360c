(** Generated from reference/figures/case_2.py by `make proofs`. Do not edit. *)
From Unateness Require Import Prelude.
From Unateness Require Export Generated.Types.
From Unateness Require Export Generated.FindHiInf.
From Unateness Require Export Generated.Steps.

Definition POOL_SIZE := fun (n' : nat) =>
    (cbrt (INR n') ^ 2)%R.

Definition search_subsets (n : nat) (pool' : (seq nat)) (level' : nat) (rounds' : nat) (profile' : profile)
    : program (seq edge) :=
  let found' := [::] : (seq edge) in
  for_each (iota 0 rounds') (found') (fun _' found' =>
    assert 0 < n in
    let* t1 := coin_subset pool' (root_over n level') in
    let* t2 := search n t1 1 profile' in
    let found' := (found' ++ t2) in
    Return (Next (found')))
  (fun found' =>
    Return found').

Definition case_2 (n : nat) (eps' : R) (guess' : guess) (profile' : profile) (repairs' : repairs)
    : program (option violation) :=
  assert is_share eps' in
  assert [&& 1 < n, is_share eps' & is_guess n guess'] in
  let n' := n in
  let alpha' := (case_2_INFLUENCE profile' n eps' guess') in
  let rounds' := (ceil (case_2_SEARCHES profile' n eps' guess')) in
  for_each (iota 0 (ceil (case_2_REPEATS profile' n eps' guess'))) tt (fun _' _ =>
    assert 1 < n' in
    assert at_least (POOL_SIZE n') 0 in
    let* t1 := coin_subset (variables n') (ceil (POOL_SIZE n')) in
    let pool' := t1 in
    assert 1 < n' in
    assert 0 < (ceil_div (2 ^ (guess_ell guess')) 2) in
    let k' := (ceil (case_2_MISSED profile' n' (ceil_div (2 ^ (guess_ell guess')) 2))) in
    let* t2 := find_hi_inf n pool' k' alpha' profile' repairs' in
    let b' := (revealed_edges t2) in
    let* t3 := search_subsets n pool' (guess_s guess') rounds' profile' in
    let found' := t3 in
    let* t4 := by_variable found' MONOTONE in
    let a_plus' := t4 in
    let* t5 := search_subsets n pool' (guess_t guess') rounds' profile' in
    let found' := t5 in
    let* t6 := by_variable found' ANTI_MONOTONE in
    let a_minus' := t6 in
    let* t7 := by_variable b' MONOTONE in
    let rising' := (a_plus' ++ t7) in
    let* t8 := by_variable b' ANTI_MONOTONE in
    let falling' := (a_minus' ++ t8) in
    if (violation_in rising' falling') is Some violation' then
      Return (Done (Some violation'))
    else
      Return (Next tt))
  (fun _ =>
    Return None).
