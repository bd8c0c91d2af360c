(** Generated from reference/edge_tester.py by `make proofs`. Do not edit. *)
From Unateness Require Import Prelude.
From Unateness Require Export Generated.Types.

Definition SCALE_VARIABLES := fun (n' : nat) (eps' : R) (scale' : R) =>
    (4 * INR n' / (eps' * scale'))%R.

Definition sample_edges (n : nat) (variables' : nat) (each' : nat)
    : program (option violation) :=
  for_each (iota 0 variables') tt (fun _' _ =>
    let* t1 := coin_index n in
    let i' := t1 in
    let* t3 := gather (iota 0 each') (fun _' =>
      let* t2 := coin_point n in Return (Some (Edge t2 i'))) in
    let edges' := t3 in
    let* t5 := gather edges' (fun edge' =>
      assert in_range n [:: edge_variable edge'] in
      let* t4 := Ask (edge_point edge') (fun a => Ask (flip (edge_point edge') [:: edge_variable edge']) (fun b => Return (a != b))) in
      if t4 then Return (Some edge') else Return None) in
    let found' := t5 in
    let* t6 := by_variable found' MONOTONE in
    let rising' := t6 in
    let* t7 := by_variable found' ANTI_MONOTONE in
    if (violation_in rising' t7) is Some violation' then
      Return (Done (Some violation'))
    else
      Return (Next tt))
  (fun _ =>
    Return None).

Definition edge_tester (n : nat) (eps' : R)
    : program (option violation) :=
  assert is_positive eps' in
  assert at_least ((INR (2 * n)) / eps')%R 1 in
  for_each (iota 1 (((ceil (log2 ((INR (2 * n)) / eps')%R)) + 1) - 1)) tt (fun j' _ =>
    assert 1 < n in
    assert is_share eps' in
    assert at_least (SCALE_VARIABLES n eps' (2 ^ j')%R) 0 in
    let variables' := (ceil (SCALE_VARIABLES n eps' (2 ^ j')%R)) in
    let* t1 := sample_edges n variables' (2 * (2 ^ j')) in
    if t1 is Some violation' then
      Return (Done (Some violation'))
    else
      Return (Next tt))
  (fun _ =>
    Return None).
