(** Generated from reference/figures/check_persistence.py by `make proofs`. Do not edit. *)
From Unateness Require Import Prelude.
From Unateness Require Export Generated.Types.
From Unateness Require Export Generated.BinarySearch.

Definition check_persistence (n : nat) (order' : (seq nat)) (xi' : R) (profile' : profile)
    : program (option nat) :=
  assert are_variables n order' in
  let half' := ((size order') %/ 2) in
  assert 1 < n in
  assert is_proper_share xi' in
  assert is_positive xi' in
  for_each (iota 0 (ceil (check_persistence_ROUNDS profile' n xi'))) tt (fun _' _ =>
    let* t1 := coin_point n in
    let x' := t1 in
    let* t2 := coin_index 2 in
    let size' := (if (t2 == 1) then half' else (half' + 1)) in
    let* t3 := coin_subset order' size' in
    let* t4 := binary_search n x' (restrict order' t3) in
    let edge' := t4 in
    if edge' is Some edge' then
      Return (Done (Some (edge_variable edge')))
    else
      Return (Next tt))
  (fun _ =>
    Return None).
