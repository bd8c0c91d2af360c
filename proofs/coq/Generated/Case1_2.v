(** Generated from reference/figures/case_1_2.py by `make proofs`. Do not edit. *)
From Unateness Require Import Prelude.
From Unateness Require Export Generated.Types.
From Unateness Require Export Generated.Case1_1.
From Unateness Require Export Generated.Steps.

Definition case_1_2 (n : nat) (eps' : R) (guess' : guess) (profile' : profile) (repairs' : repairs)
    : program (option violation) :=
  assert is_share eps' in
  assert [&& 1 < n, is_share eps' & is_guess n guess'] in
  let n' := n in
  assert 0 < n' in
  let p' := ((root_over n' (guess_t guess')) + (if (SET_SIZE repairs') then 0 else 1)) in
  let* t1 := preprocessed_size n' guess' in
  let m' := (minn t1 p') in
  let xi' := (1%R / (2 ^ (guess_s guess'))%R)%R in
  for_each (iota 0 (ceil (case_1_2_REPEATS profile' n eps' guess'))) tt (fun _' _ =>
    let* t2 := coin_subset (variables n') p' in
    let pool' := t2 in
    let* t3 := search n pool' (ceil (case_1_2_WIDE_SEARCHES profile' n eps' guess')) profile' in
    let found' := t3 in
    let* t4 := by_variable found' ANTI_MONOTONE in
    let a' := t4 in
    let found' := [::] in
    assert 0 < m' in
    for_each (iota 0 (ceil (case_1_2_SETS profile' n eps' guess' m'))) (found') (fun _' found' =>
      let* t5 := draw_preprocessed n pool' m' xi' profile' in
      let kept' := t5 in
      let rounds' := (ceil (case_1_2_NARROW_SEARCHES profile' n eps' guess')) in
      let* t6 := search n (set_of (kept' ++ [:: (n' + 1)])) rounds' profile' in
      let found' := (found' ++ t6) in
      Return (Next (found')))
    (fun found' =>
      let* t7 := by_variable found' MONOTONE in
      let b' := t7 in
      if (violation_in b' a') is Some violation' then
        Return (Done (Some violation'))
      else
        Return (Next tt)))
  (fun _ =>
    Return None).
