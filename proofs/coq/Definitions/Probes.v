(** The notions in the proof of Claim 3.3. *)
From Unateness Require Import Prelude.

(** The midpoints by which halving the interval from l to r closes in on its k-th edge, for at most
    a given number of steps. *)
Fixpoint middles (k fuel l r : nat) : seq nat :=
  if fuel is less.+1 then
    if 1 < r - l then
      let m := ceil_div (l + r) 2 in
      m :: (if k <= m then middles k less l m else middles k less m r)
    else [::]
  else [::].

(** The set J in the proof of Claim 3.3: the indices that a search along m edges asks on its way to
    the k-th. *)
Definition probed (m k : nat) : seq nat := [:: 0, m & middles k m.+1 0 m].

(** The condition C(x) in the proof of Claim 3.3: on the path from x, flipping i changes f at none
    of the points that a search asks on its way to the edge along i. *)
Definition unnoticed (f : oracle) (order : seq nat) (i : nat) (x : point) : bool :=
  all (fun j => f (flip x (take j order)) == f (flip (flip x (take j order)) [:: i]))
    (probed (size order) (index i order).+1).
