(** The numbers of the generated code. An int is a [nat]; a Fraction or a SymPy number is a real.
    This file is trusted. The replayed runs put floating-point numbers in its place. *)
From Coq Require Export Reals.
Local Open Scope R_scope.

Definition log2 (x : R) : R := ln x / ln 2.
Definition cbrt (x : R) : R := Rpower x (1 / 3).
Definition ceil (x : R) : nat := Z.to_nat (1 - up (- x)).
Definition floor (x : R) : nat := Z.to_nat (up x - 1).
Definition at_least (a b : R) : bool := if Rle_dec b a then true else false.
