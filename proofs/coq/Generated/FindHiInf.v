(** Generated from reference/figures/find_hi_inf.py by `make proofs`. Do not edit. *)
From Unateness Require Import Prelude.
From Unateness Require Export Generated.Types.
From Unateness Require Export Generated.FindRevealing.

Definition find_hi_inf (n : nat) (given' : (seq nat)) (m' : nat) (alpha' : R) (profile' : profile) (repairs' : repairs)
    : program revealed :=
  let: (q', b') := ((revealed_variables (Revealed ([::]) ([::]))), (revealed_edges (Revealed ([::]) ([::])))) in
  let left' := (set_of given') in
  while (size q' + size b' + size left').+1 (q', b', left') (fun '(q', b', left') =>
    Return true)
  (fun '(q', b', left') =>
    let* t1 := find_revealing n left' m' alpha' profile' repairs' in
    let found' := t1 in
    if found' is Some found' then
      let: (q', b', left') := ((set_of (q' ++ (revealed_variables found'))), (edge_set_of (b' ++ (revealed_edges found'))), (difference left' (revealed_variables found'))) in
      Return (Next (q', b', left'))
    else
      Return (Done (Revealed q' b')))
  (fun '(q', b', left') =>
    assert false in Return (Revealed [::] [::])).
