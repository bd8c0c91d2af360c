(** Generated from reference/figures/check_revealing.py by `make proofs`. Do not edit. *)
From Unateness Require Import Prelude.
From Unateness Require Export Generated.Types.

Definition check_revealing (n : nat) (x' : point) (parts' : (seq (seq nat))) (gamma' : R) (delta' : R) (profile' : profile)
    : program bool :=
  assert are_parts n parts' in
  assert is_share gamma' in
  assert is_share delta' in
  assert 1 < n in
  let* t1 := query x' in
  let: (threshold', value') := ((ceil (check_revealing_THRESHOLD profile' n)), t1) in
  let b' := 0 in
  assert 1 < n in
  assert is_positive gamma' in
  for_each (iota 0 (ceil (check_revealing_INDICES profile' n gamma'))) (b') (fun _' b' =>
    let* t2 := coin_index (size parts') in
    assert 1 <= t2 in
    assert (t2 - 1) < size parts' in
    let: (part', c') := ((nth [::] parts' (t2 - 1)), 0) in
    assert 1 < n in
    assert is_positive delta' in
    for_each (iota 0 (ceil (check_revealing_SUBSETS profile' n delta'))) (c') (fun _' c' =>
      let* t3 := coin_any_subset part' in
      assert (size x' == n) && in_range n t3 in
      let* t4 := query (flip x' t3) in
      if (t4 != value') then
        let c' := (c' + 1) in
        Return (Next (c'))
      else
        Return (Next (c')))
    (fun c' =>
      if (c' >= threshold') then
        let b' := (b' + 1) in
        Return (Next (b'))
      else
        Return (Next (b'))))
  (fun b' =>
    Return (b' >= threshold')).
