(** Sums, averages and shares over a list, and the subsets of a set. *)
From Unateness Require Import Prelude.
Local Open Scope R_scope.

(** 1 if [b] holds, and else 0. *)
Definition ind (b : bool) : R := if b then 1 else 0.

(** The sum of [g] over a list. *)
Definition sum {T} (s : seq T) (g : T -> R) : R := foldr (fun a r => g a + r) 0 s.

(** The average of [g] over a list. Coq takes 0/0 to be 0. *)
Definition average {T} (s : seq T) (g : T -> R) : R := sum s g / INR (size s).

(** The probability of [event] for a uniform member of a list. It is 0 if the list is empty. *)
Definition share {T} (s : seq T) (event : T -> bool) : R := average s (fun a => ind (event a)).

(** The sublists of size [k]. *)
Fixpoint choose (items : seq nat) (k : nat) : seq (seq nat) :=
  match items, k with
  | _, O => [:: [::]]
  | [::], _ => [::]
  | a :: rest, less.+1 => map (cons a) (choose rest less) ++ choose rest k
  end.

(** The subsets of size [k]. *)
Definition subsets (given : seq nat) (k : nat) : seq (seq nat) := choose (sort leq given) k.
