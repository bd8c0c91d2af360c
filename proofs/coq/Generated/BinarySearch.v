(** Generated from reference/figures/binary_search.py by `make proofs`. Do not edit. *)
From Unateness Require Import Prelude.
From Unateness Require Export Generated.Types.

Definition binary_search (n : nat) (x' : point) (order' : (seq nat))
    : program (option edge) :=
  assert (size x' == n) && are_variables n order' in
  let path' := ((x', order')) in
  let: (left', right') := (0, (size order')) in
  assert left' <= size path'.2 in
  let* t1 := query (flip path'.1 (take left' path'.2)) in
  let start' := t1 in
  assert right' <= size path'.2 in
  let* t2 := query (flip path'.1 (take right' path'.2)) in
  if (start' == t2) then
    Return None
  else
    while (left' + right').+1 (left', right') (fun '(left', right') =>
      assert left' <= right' in
      Return ((right' - left') > 1))
    (fun '(left', right') =>
      let middle' := (ceil_div (left' + right') 2) in
      assert middle' <= size path'.2 in
      let* t3 := query (flip path'.1 (take middle' path'.2)) in
      if (t3 != start') then
        let right' := middle' in
        Return (Next (left', right'))
      else
        let left' := middle' in
        Return (Next (left', right')))
    (fun '(left', right') =>
      assert left' <= size path'.2 in
      assert 1 <= right' in
      assert (right' - 1) < size order' in
      Return (Some (Edge (flip path'.1 (take left' path'.2)) (nth 0 order' (right' - 1))))).
