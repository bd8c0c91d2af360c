(** Generated from reference/figures/get_revealing_edges.py by `make proofs`. Do not edit. *)
From Unateness Require Import Prelude.
From Unateness Require Export Generated.Types.
From Unateness Require Export Generated.BinarySearch.

Definition get_revealing_edges (n : nat) (x' : point) (parts' : (seq (seq nat))) (delta' : R) (profile' : profile)
    : program revealed :=
  assert are_parts n parts' in
  assert is_share delta' in
  let q' := [::] : (seq nat) in
  let b' := [::] : (seq edge) in
  for_each parts' (q', b') (fun part' '(q', b') =>
    assert 1 < n in
    assert is_positive delta' in
    for_each (iota 0 (ceil (get_revealing_edges_ROUNDS profile' n delta'))) (q', b') (fun _' '(q', b') =>
      let* t1 := coin_any_subset part' in
      let order' := t1 in
      let* t2 := binary_search n x' order' in
      let edge' := t2 in
      if edge' is Some edge' then
        let b' := rcons b' edge' in
        let q' := rcons q' (edge_variable edge') in
        Return (Next (q', b'))
      else
        Return (Next (q', b')))
    (fun '(q', b') =>
      Return (Next (q', b'))))
  (fun '(q', b') =>
    Return (Revealed (set_of q') (edge_set_of b'))).
