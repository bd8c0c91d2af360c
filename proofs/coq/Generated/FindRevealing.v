(** Generated from reference/figures/find_revealing.py by `make proofs`. Do not edit. *)
From Unateness Require Import Prelude.
From Unateness Require Export Generated.Types.
From Unateness Require Export Generated.CheckRevealing.
From Unateness Require Export Generated.GetRevealingEdges.

Definition find_revealing (n : nat) (given' : (seq nat)) (m' : nat) (alpha' : R) (profile' : profile) (repairs' : repairs)
    : program (option revealed) :=
  let n' := n in
  assert are_parts n' [:: given'] in
  assert (m' >= 1) in
  assert is_share alpha' in
  assert 1 < n' in
  let eta' := (find_revealing_ETA_1 profile' n') in
  assert 1 < n' in
  assert 1 < n' in
  let: (gamma', delta') := ((find_revealing_GAMMA_1 profile' n'), (find_revealing_DELTA_1 profile' n')) in
  let* t1 := (if (DEGREE_RANGE repairs') then Return (size given') else assert 1 <= (maxn (size given') 1) in Return ((maxn (size given') 1) - 1)) in
  let most' := t1 in
  for_each (iota 0 (bit_length most')) tt (fun k' _ =>
    let d' := (2 ^ k') in
    assert 1 < n' in
    assert 0 < d' in
    let r' := (ceil (find_revealing_PARTS profile' n' d')) in
    assert 1 < n' in
    assert is_positive alpha' in
    assert 0 < m' in
    assert 0 < d' in
    let sigma' := (if (DENSITY repairs') then (find_revealing_REPAIRED_DENSITY profile' n' alpha' m' d') else (find_revealing_DENSITY profile' n' alpha' m' d')) in
    if (~~ (at_least 1%R sigma')) then
      Return (Next tt)
    else
      assert 1 < n' in
      assert is_positive sigma' in
      for_each (iota 0 (ceil (find_revealing_POINTS profile' n' sigma'))) tt (fun _' _ =>
        let* t2 := coin_point n' in
        let x' := t2 in
        assert 1 < n' in
        assert is_positive eta' in
        for_each (iota 0 (ceil (find_revealing_PARTITIONS profile' n' eta'))) tt (fun _' _ =>
          let* t3 := coin_partition given' r' in
          let parts' := t3 in
          let* t4 := check_revealing n x' parts' gamma' delta' profile' in
          if t4 then
            let* t5 := get_revealing_edges n x' parts' (delta' / 2%R)%R profile' in
            let found' := t5 in
            Return (Done (Done (Done (if at_least (INR (size (revealed_variables found'))) ((gamma' * (INR r'))%R / 2%R)%R then (Some found') else None))))
          else
            Return (Next tt))
        (fun _ =>
          Return (Next tt)))
      (fun _ =>
        Return (Next tt)))
  (fun _ =>
    Return None).
