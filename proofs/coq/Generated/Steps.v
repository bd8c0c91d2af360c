(** Generated from reference/figures/steps.py by `make proofs`. Do not edit. *)
From Unateness Require Import Prelude.
From Unateness Require Export Generated.Types.
From Unateness Require Export Generated.AESearch.
From Unateness Require Export Generated.Preprocess.

Definition draw_preprocessed (n : nat) (pool' : (seq nat)) (m' : nat) (xi' : R) (profile' : profile)
    : program (seq nat) :=
  let* t1 := coin_subset pool' m' in
  let* t2 := coin_ordering t1 in
  let* t3 := preprocess n t2 xi' profile' in
  Return t3.

Definition search (n : nat) (given' : (seq nat)) (rounds' : nat) (profile' : profile)
    : program (seq edge) :=
  let found' := [::] : (seq edge) in
  for_each (iota 0 rounds') (found') (fun _' found' =>
    let* t1 := coin_point n in
    let x' := t1 in
    let* t2 := ae_search n x' given' profile' in
    let i' := t2 in
    if i' is Some i' then
      let found' := rcons found' (Edge x' i') in
      Return (Next (found'))
    else
      Return (Next (found')))
  (fun found' =>
    Return found').
