(** Generated from reference/figures/case_0.py by `make proofs`. Do not edit. *)
From Unateness Require Import Prelude.
From Unateness Require Export Generated.Types.
From Unateness Require Export Generated.EdgeTester.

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
