(** Generated from reference/figures/case_3.py by `make proofs`. Do not edit. *)
From Unateness Require Import Prelude.
From Unateness Require Export Generated.Types.
From Unateness Require Export Generated.Steps.

Definition case_3 (n : nat) (eps' : R) (guess' : guess) (profile' : profile) (repairs' : repairs)
    : program (option violation) :=
  assert is_share eps' in
  assert [&& 1 < n, is_share eps' & is_guess n guess'] in
  let n' := n in
  assert ((guess_s guess') >= (guess_t guess')) in
  let: (wide', narrow') := ((ceil (case_3_WIDE_SEARCHES profile' n eps' guess')), (ceil (case_3_NARROW_SEARCHES profile' n eps' guess'))) in
  for_each (iota 0 (ceil (case_3_REPEATS profile' n eps' guess'))) tt (fun _' _ =>
    assert 0 < n' in
    let* t1 := coin_subset (variables n') (root_over n' (guess_t guess')) in
    let pool' := t1 in
    let* t2 := search n pool' wide' profile' in
    let found' := t2 in
    let* t3 := by_variable found' ANTI_MONOTONE in
    let a' := t3 in
    let found' := [::] in
    for_each (iota 0 (ceil (case_3_SETS profile' n eps' guess'))) (found') (fun _' found' =>
      assert 0 < n' in
      let* t4 := coin_subset pool' (root_over n' (guess_s guess')) in
      let part' := t4 in
      let* t5 := search n part' narrow' profile' in
      let found' := (found' ++ t5) in
      Return (Next (found')))
    (fun found' =>
      let* t6 := by_variable found' MONOTONE in
      let b' := t6 in
      if (violation_in b' (if (CASE_3_MEETS repairs') then a' else [::])) is Some violation' then
        Return (Done (Some violation'))
      else
        Return (Next tt)))
  (fun _ =>
    Return None).
