(** Running a program on recorded draws. *)
From Coq Require Import NArith ZArith.
From Coq Require PArray Uint63.
From Unateness Require Import Prelude.

Definition bits (n : nat) (x : N) : point := mkseq (fun k => N.testbit x (N.of_nat k)) n.

(** A truth table, applied to the parities of some sets of variables. *)
Definition function (masks : seq (seq nat)) (table : N) : oracle := fun x =>
  N.testbit table (foldr (fun s r => N.b2n (odd (count (fun i => nth false x i.-1) s)) + 2 * r)%num
    0%num masks).

Definition small (k : nat) := Uint63.of_Z (Z.of_nat k).
Definition zero := Eval compute in small 0.
Definition one := Eval compute in small 1.
Definition factor := Eval vm_compute in Uint63.of_Z 6364136223846793005.

(** The points that were asked, in order, as one number modulo 2^63. *)
Definition mix (h : Uint63.int) (x : point) :=
  foldl (fun h (b : bool) => let h := Uint63.add (Uint63.mul h factor) one in
    Uint63.lxor (if b then Uint63.add h one else h) (Uint63.lsr h (Uint63.of_Z 29))) h x.

Inductive outcome A := Gives of A & Uint63.int | Raises | BadTape.
Arguments Gives {A}. Arguments Raises {A}. Arguments BadTape {A}.

(** The run must use up the tape, and each draw must be one that it could have made. *)
Fixpoint run {A} n (f : oracle) (p : program A) (tape : PArray.array Uint63.int) at_ h :=
  match p with
  | Return a => if Uint63.eqb at_ (PArray.length tape) then Gives a h else BadTape
  | Ask x next => if size x == n then run n f (next (f x)) tape at_ (mix h x) else Raises
  | Draw m next =>
      let j := Z.to_nat (Uint63.to_Z_rec 12 (PArray.get tape at_)) in
      if Uint63.ltb at_ (PArray.length tape) && (j <= m)
      then run n f (next j) tape (Uint63.add at_ one) h else BadTape
  end.
