(** Definitions 4.1 and 6.3, and P of Section 4.1. A distribution is a program that draws from it.
    It follows reference/definitions/distributions.py. *)
From Unateness Require Import Prelude Generated.Counts Generated.Preprocess.

(** A uniform subset of the pool of size m, among those that hold i. *)
Definition subset_with (pool : seq nat) (m i : nat) : program (seq nat) :=
  let* others := coin_subset (rem i pool) m.-1 in Return (i :: others).

(** Draw a starting set, order it uniformly, and return what Preprocess leaves of it. *)
Definition preprocessed (n : nat) (start : program (seq nat)) (xi : R) profile :=
  let* given := start in
  let* order := coin_ordering given in
  preprocess n order xi profile.

(** The distribution D_{ξ,m} of Definition 4.1: what Preprocess leaves of a uniform subset of [n] of
    size m. *)
Definition distribution_d (n : nat) (xi : R) (m : nat) profile : program (seq nat) :=
  preprocessed n (coin_subset (variables n) m) xi profile.

(** The distribution H_{ξ,m} of Definition 4.1: what Preprocess leaves of a uniform subset of [n+1]
    of size m that holds the placeholder. *)
Definition distribution_h (n : nat) (xi : R) (m : nat) profile : program (seq nat) :=
  preprocessed n (subset_with (variables n.+1) m n.+1) xi profile.

(** The distribution D_{ξ,m,i} of Definition 6.3: what Preprocess leaves of a uniform subset of [n]
    of size m that holds i. *)
Definition distribution_d_at (n : nat) (xi : R) (m i : nat) profile : program (seq nat) :=
  preprocessed n (subset_with (variables n) m i) xi profile.

(** The distribution H_{ξ,m,i} of Definition 6.3: what Preprocess leaves of a uniform subset of
    [n+1] of size m that holds the placeholder but not i. *)
Definition distribution_h_at (n : nat) (xi : R) (m i : nat) profile : program (seq nat) :=
  preprocessed n (subset_with (rem i (variables n.+1)) m n.+1) xi profile.

(** The distribution P_{i,m} of Section 4.1: a uniform set of m variables other than i. *)
Definition distribution_p (n i m : nat) : program (seq nat) :=
  coin_subset (rem i (variables n)) m.
