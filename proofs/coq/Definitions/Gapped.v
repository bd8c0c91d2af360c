(** The function that refutes Claim 9.2. *)
From Unateness Require Import Prelude Definitions.Edges.

(** The number of ones among x_3, …, x_n. *)
Definition later_ones (n : nat) (x : point) : nat := count (bit x) (iota 3 (n - 2)).

(** Let w be the number of ones among x_3, …, x_n. Where x_3, …, x_(s+2) are all 1, the gapped
    function is the parity of w. Elsewhere it is x_1 ⊕ x_2 if w is 0, 2 or 3, and else 0. *)
Definition gapped (n s : nat) : oracle := fun x : point =>
  if all (bit x) (iota 3 s) then odd (later_ones n x)
  else (bit x 1 (+) bit x 2) && (later_ones n x \in [:: 0; 2; 3]).
