(** What the statements of Section 2 and Appendix A mention. *)
From Unateness Require Import Prelude Definitions.Edges.

(** What BinarySearch promises: nil if f agrees at the two ends of the path, and otherwise a
    bichromatic edge of the path that is not the placeholder's. *)
Definition search_result (n : nat) (f : oracle) (x : point) (order : seq nat) (r : option edge) :=
  if r is Some (Edge y i) then
    [/\ f x != f (flip x order), bichromatic f y i, i != n.+1 &
        exists2 k, k < size order & y = flip x (take k order) /\ i = nth 0 order k]
  else f x = f (flip x order).

(** L = ⌈4 log n⌉, the number of subsets that AE-Search draws. *)
Definition draws (n : nat) : nat := ceil (4 * log2 (INR n)).
