(** Generated from reference/probe.py by `make proofs`. Do not edit. *)
From Unateness Require Import Prelude.
From Unateness Require Export Generated.Types.

Definition points_needed (n' : nat) (p' : R) (confidence' : R)
    : program nat :=
  assert (n' >= 1) in
  assert is_proper_share confidence' in
  assert at_least 1%R confidence' in
  let delta' := (1%R - confidence')%R in
  assert is_positive delta' in
  assert at_least ((INR (2 * n')) / delta')%R 1 in
  assert is_share p' in
  assert is_positive p' in
  assert at_least ((ln ((INR (2 * n')) / delta')%R)%R / p')%R 0 in
  Return (ceil ((ln ((INR (2 * n')) / delta')%R)%R / p')%R).

Definition edges_around (n : nat) (x' : point)
    : program (seq edge) :=
  let* t1 := query x' in
  let at_x' := t1 in
  let* t4 := gather (variables n) (fun i' =>
    assert (size x' == n) && in_range n [:: i'] in
    let* t2 := query (flip x' [:: i']) in
    if (t2 != at_x') then let* t3 := (if (at_x' == 1) then Return x' else assert (size x' == n) && in_range n [:: i'] in Return (flip x' [:: i'])) in Return (Some (Edge t3 i')) else Return None) in
  Return t4.

Definition probe (n : nat) (p' : R) (confidence' : R)
    : program (seq edge) :=
  let found' := [::] : (seq edge) in
  let* t1 := points_needed n p' confidence' in
  for_each (iota 0 t1) (found') (fun _' found' =>
    let* t2 := coin_point n in
    let* t3 := edges_around n t2 in
    let found' := (found' ++ t3) in
    Return (Next (found')))
  (fun found' =>
    Return found').
