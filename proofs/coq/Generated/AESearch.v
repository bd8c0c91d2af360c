(** Generated from reference/figures/ae_search.py by `make proofs`. Do not edit. *)
From Unateness Require Import Prelude.
From Unateness Require Export Generated.Types.

Definition subset_size (size' : nat)
    : program nat :=
  assert 1 <= size' in
  Return (((size' - 1) %/ 2) + 1).

Definition candidates (n : nat) (x' : point) (b' : nat) (given' : (seq nat)) (profile' : profile)
    : program (seq nat) :=
  assert 1 < n in
  assert 0 < (size given') in
  let draws' := (ceil (ae_search_DRAWS profile' n (size given'))) in
  let* t3 := gather (iota 0 draws') (fun _' =>
    let* t1 := subset_size (size given') in let* t2 := coin_subset given' t1 in Return (Some t2)) in
  let subsets' := t3 in
  let* t5 := gather subsets' (fun subset' =>
    assert (size x' == n) && in_range n subset' in
    let* t4 := query (flip x' subset') in
    if (t4 != b') then Return (Some subset') else Return None) in
  let changing' := t5 in
  let* t6 := (if (0 < size changing') then assert 0 < size changing' in Return (intersection changing') else Return ([::])) in
  Return t6.

Definition ae_search (n : nat) (x' : point) (given' : (seq nat)) (profile' : profile)
    : program (option nat) :=
  assert ((size given') > 0) in
  assert are_variables n given' in
  let* t1 := query x' in
  let b' := t1 in
  let* t2 := candidates n x' b' given' profile' in
  let common' := t2 in
  if ((size common') == 1) then
    assert size common' == 1 in
    let i' := head 0 common' in
    assert (size x' == n) && in_range n [:: i'] in
    let* t3 := query (flip x' [:: i']) in
    if (t3 != b') then
      Return (Some i')
    else
      Return None
  else
    Return None.
