(** Generated from reference/figures/preprocess.py by `make proofs`. Do not edit. *)
From Unateness Require Import Prelude.
From Unateness Require Export Generated.Types.
From Unateness Require Export Generated.CheckPersistence.

Definition preprocess (n : nat) (order' : (seq nat)) (xi' : R) (profile' : profile)
    : program (seq nat) :=
  let left' := order' in
  while (size left').+1 (left') (fun left' =>
    Return (0 < size left'))
  (fun left' =>
    let* t1 := check_persistence n left' xi' profile' in
    let i' := t1 in
    if i' is Some i' then
      assert i' \in left' in
      let left' := rem i' left' in
      Return (Next (left'))
    else
      Return (Done (set_of left')))
  (fun left' =>
    Return (set_of left')).
