(** A lower bound on AE-Search's chance that is sharp enough for n = 56, as a formula.

    Call a subset useful if it has i and changes f, and fatal if it lacks i and changes f.
    AE-Search succeeds if it draws no fatal subset, and its h useful ones share nothing but i.
    Inclusion and exclusion count the ways to share r others. Each term is a sum of h-th powers
    whose mean and range are known, so convexity bounds it from both sides.

    The set has [k] variables, there are [L] draws, and [delta] is the tolerance or more. *)
From Unateness Require Import Prelude Library.Sums Preliminaries.Layer.
From Unateness Require Import Preliminaries.Threshold.Moments.
Local Open Scope R_scope.

Section Bound.
Variables (k : nat) (delta : R).

Definition least_term (r h : nat) : R := INR 'C(k.-1, r) * ((1 - delta) * inclusion k r) ^ h.

Definition greatest_term (r h : nat) : R :=
  let p := Rmax (inclusion k r) delta in
  INR 'C(k.-1, r) * p * (p - delta) ^ h + INR 'C(k.-1, r) * (1 - p) * inclusion k r ^ h.

Definition cut_off (depth h : nat) : R :=
  sum (iota 0 depth) (fun e => least_term e.*2 h)
    - sum (iota 0 depth) (fun e => greatest_term e.*2.+1 h).

Fixpoint best_cut_off (depth h : nat) : R :=
  if depth is less.+1 then Rmax (best_cut_off less h) (Rmax 0 (cut_off depth h)) else 0.

(** The chance of a subset that is neither useful nor fatal, for the worst function. *)
Definition idle : R := (1 - weight k) * (1 - delta) + weight k * delta.

Definition success_bound (L depth : nat) : R := binomial_sum L idle (weight k) (best_cut_off depth).
End Bound.
