(** Floating-point numbers under the names of the reals, so that the generated code and the
    definitions can be run. Only these tests use it. Numbers that nearly agree count as equal. *)
From Coq Require Import ZArith Floats.
From Coq Require Uint63.

Inductive R := Whole (z : Z) | Near (x : float).
Definition shown (r : R) : option Z := match r with Whole z => Some z | Near _ => None end.

Declare Scope R_scope. Delimit Scope R_scope with R. Bind Scope R_scope with R.
Number Notation R Whole shown : R_scope.

Local Open Scope float_scope.

Definition value (r : R) : float :=
  match r with Whole z => of_uint63 (Uint63.of_Z z) | Near x => x end.
Definition lift (op : float -> float -> float) (a b : R) := Near (op (value a) (value b)).

Definition INR (n : nat) : R := Near (Nat.iter n (add 1) 0).
Definition pow (x : R) (k : nat) : R := Near (Nat.iter k (mul (value x)) 1).
Definition Rmax := lift (fun x y => if x <? y then y else x).
Definition sqrt (x : R) : R := Near (sqrt (value x)).

Definition cbrt (x : R) : R :=
  let a := value x in Near (Nat.iter 30 (fun y => PrimFloat.sqrt (PrimFloat.sqrt (a * y))) 1).

(** One binary digit for each squaring. *)
Fixpoint digits (k : nat) (y : float) : float :=
  match k with
  | O => 0
  | S less => if 2 <=? y * y then (1 + digits less (y * y / 2)) / 2 else digits less (y * y) / 2
  end.
Definition log2 (x : R) : R :=
  let (half, e) := Z.frexp (value x) in
  Near (of_uint63 (Uint63.of_Z (e + 4096)) - 4097 + digits 52 (2 * half)).
Definition ln (x : R) : R := Near (value (log2 x) * 0x1.62e42fefa39efp-1).

Definition slack (x : float) := abs x * 0x1p-36 + 0x1p-90.
Definition at_least (a b : R) : bool := value b <=? value a + slack (value a).
Definition close (a b : R) : bool := at_least a b && at_least b a.

Definition whole_part (x : float) : nat :=
  match Prim2SF x with S754_finite false m e => Z.to_nat (Z.shiftl (Zpos m) e) | _ => O end.
Definition floor (x : R) : nat := whole_part (value x + slack (value x)).
Definition ceil (x : R) : nat :=
  let less := value x - slack (value x) in if less <=? 0 then O else S (whole_part less).

Infix "+" := (lift add) : R_scope.
Infix "-" := (lift sub) : R_scope.
Infix "*" := (lift mul) : R_scope.
Definition quotient (x y : float) := if y =? 0 then 0 else x / y.  (* as for Coq's reals *)
Infix "/" := (lift quotient) : R_scope.
Infix "^" := pow : R_scope.

Fixpoint sum_f_R0 (g : nat -> R) (m : nat) : R :=
  match m with O => g O | S less => (sum_f_R0 g less + g m)%R end.

(** These appear in propositions only, which are never run. *)
Definition Rle (a b : R) : Prop := at_least b a = true.
Infix "<=" := Rle : R_scope.
Notation "a < b" := (~ Rle b a) : R_scope.
Notation "a < b <= c" := (~ Rle b a /\ Rle b c) : R_scope.
Definition Rpower (x y : R) := x.
