(** Generated from reference/confidence.py by `make proofs`. Do not edit. *)
From Unateness Require Import Prelude.
From Unateness Require Export Generated.Types.
From Unateness Require Export Generated.EdgeTester.

Definition runs_needed (confidence' : R)
    : program nat :=
  assert is_proper_share confidence' in
  assert at_least 1%R confidence' in
  assert is_positive (1%R - confidence')%R in
  assert at_least (1%R / (1%R - confidence')%R)%R 0 in
  let odds' := (ceil (1%R / (1%R - confidence')%R)%R) in
  let runs' := 0 in
  while (odds' + runs').+1 (odds', runs') (fun '(odds', runs') =>
    Return (odds' > 1))
  (fun '(odds', runs') =>
    let: (odds', runs') := ((ceil_div odds' 3), (runs' + 1)) in
    Return (Next (odds', runs')))
  (fun '(odds', runs') =>
    Return runs').

Definition find_violation_with_confidence (n : nat) (eps' : R) (confidence' : R)
    : program (option violation) :=
  assert is_share eps' in
  let* t1 := runs_needed confidence' in
  let: (exact_eps', runs') := (eps', t1) in
  if (n < 2) then
    Return None
  else
    for_each (iota 0 runs') tt (fun _' _ =>
      let* t2 := edge_tester n exact_eps' in
      if t2 is Some violation' then
        Return (Done (Some violation'))
      else
        Return (Next tt))
    (fun _ =>
      Return None).

Definition queries_with_confidence (n' : nat) (eps' : R) (confidence' : R)
    : program nat :=
  assert is_share eps' in
  let* t1 := runs_needed confidence' in
  let: (exact_eps', runs') := (eps', t1) in
  if (n' < 2) then
    Return 0
  else
    let* t2 := turns_needed n' exact_eps' in
    Return ((2 * runs') * t2).
