(** Definitions 4.1 and 6.3, and P of Section 4.1. A distribution is a program that draws from it.
    It follows reference/definitions/distributions.py. *)
From Unateness Require Import Prelude Generated.Counts Generated.Preprocess.

(** A uniform subset of [pool] of size [m], among those that hold [i]. *)
Definition subset_with (pool : seq nat) (m i : nat) : program (seq nat) :=
  let* others := coin_subset (rem i pool) m.-1 in Return (i :: others).

(** The output of Preprocess on a set from [start], in a uniform order. *)
Definition preprocessed (n : nat) (start : program (seq nat)) (xi : R) profile :=
  let* given := start in
  let* order := coin_ordering given in
  preprocess n order xi profile.

(** Definition 4.1: D_{ξ,m}, and H_{ξ,m}, whose starting set holds the placeholder. *)
Definition distribution_d (n : nat) (xi : R) (m : nat) profile : program (seq nat) :=
  preprocessed n (coin_subset (variables n) m) xi profile.

Definition distribution_h (n : nat) (xi : R) (m : nat) profile : program (seq nat) :=
  preprocessed n (subset_with (variables n.+1) m n.+1) xi profile.

(** Definition 6.3: D_{ξ,m,i}, whose starting set holds [i], and H_{ξ,m,i}, whose does not. *)
Definition distribution_d_at (n : nat) (xi : R) (m i : nat) profile : program (seq nat) :=
  preprocessed n (subset_with (variables n) m i) xi profile.

Definition distribution_h_at (n : nat) (xi : R) (m i : nat) profile : program (seq nat) :=
  preprocessed n (subset_with (rem i (variables n.+1)) m n.+1) xi profile.

(** P_{i,m}: [m] variables other than [i]. *)
Definition distribution_p (n i m : nat) : program (seq nat) :=
  coin_subset (rem i (variables n)) m.
