(** Generated from reference/edge_tester.py by `make proofs`. Do not edit. *)
From Unateness Require Import Prelude.
From Unateness Require Export Generated.Types.

Definition turns_needed (n' : nat) (eps' : R)
    : program nat :=
  assert is_positive eps' in
  assert at_least ((INR (2 * n')) / eps')%R 0 in
  Return (ceil ((INR (2 * n')) / eps')%R).

Definition draw_bichromatic (n : nat) (i' : nat)
    : program (option edge) :=
  let* t1 := coin_point n in
  let x' := t1 in
  assert (size x' == n) && in_range n [:: i'] in
  let y' := (flip x' [:: i']) in
  let* t2 := query x' in
  let* t3 := query y' in
  let: (at_x', at_y') := (t2, t3) in
  if (at_x' == at_y') then
    Return None
  else
    Return (Some (Edge (if (at_x' == 1) then x' else y') i')).

Definition next_variable (n : nat) (held' : (option edge))
    : program nat :=
  if held' is Some held' then
    Return (edge_variable held')
  else
    let* t1 := coin_index n in
    Return t1.

Definition opposed (held' : (option edge)) (found' : edge)
    : program (option violation) :=
  if held' is Some held' then
    let: (y', i') := ((edge_point found'), (edge_variable found')) in
    assert 0 < i' in
    assert 0 < i' in
    if ((nat_of_bool (nth false (edge_point held') i'.-1)) == (nat_of_bool (nth false y' i'.-1))) then
      Return None
    else
      assert 0 < i' in
      Return (Some (if ((nat_of_bool (nth false y' i'.-1)) == 1) then (Violation i' y' (edge_point held')) else (Violation i' (edge_point held') y')))
  else
    Return None.

Definition edge_tester (n : nat) (eps' : R)
    : program (option violation) :=
  let held' := None : (option edge) in
  let* t1 := turns_needed n eps' in
  for_each (iota 0 t1) (held') (fun _' held' =>
    let* t2 := next_variable n held' in
    let* t3 := draw_bichromatic n t2 in
    if t3 is Some found' then
      let* t4 := opposed held' found' in
      if t4 is Some violation' then
        Return (Done (Some violation'))
      else
        let held' := (if (~~ isSome held') then (Some found') else None) in
        Return (Next (held'))
    else
      Return (Next (held')))
  (fun held' =>
    Return None).
