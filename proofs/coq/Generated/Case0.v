(** Generated from reference/figures/case_0.py by `make proofs`. Do not edit. *)
From Unateness Require Import Prelude.
From Unateness Require Export Generated.Types.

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

Definition case_0 (n : nat) (profile' : profile)
    : program (option violation) :=
  let n' := n in
  assert 0 < n' in
  for_each (iota 1 (((maxn 1 (ceil_div (up_log 2 n') 2)) + 1) - 1)) tt (fun j' _ =>
    assert 1 < n' in
    let variables' := (ceil (case_0_VARIABLES profile' n' (2 ^ j')%R)) in
    assert 1 < n' in
    let* t1 := sample_edges n variables' (ceil (case_0_EDGES profile' n' (2 ^ j')%R)) in
    if t1 is Some violation' then
      Return (Done (Some violation'))
    else
      Return (Next tt))
  (fun _ =>
    Return None).
