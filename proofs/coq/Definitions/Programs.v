(** What holds on every run of a program, and two ways to build programs from others. *)
From Unateness Require Import Prelude.

Section Runs.
Variables (n : nat) (f : oracle).

(** Started after [c] queries, [p] raises no exception and stays in the n-cube, and its result
    and the new number of queries satisfy [post]. *)
Fixpoint always {A} (p : program A) (post : A -> nat -> Prop) (c : nat) : Prop :=
  match p with
  | Return a => post a c
  | Ask x next => size x = n /\ always (next (f x)) post c.+1
  | Draw m next => forall j, j <= m -> always (next j) post c
  end.

(** [p] raises no exception, makes at most [q] queries, and its result satisfies [post]. *)
Definition costs {A} (p : program A) (q : R) (post : A -> Prop) : Prop :=
  forall c, always p (fun a d => post a /\ (INR d <= INR c + q)%R) c.
End Runs.

(** One result of [trial] for each item, with fresh coins each time. *)
Definition trials {A B} (items : seq A) (trial : A -> program B) : program (seq B) :=
  gather items (fun a => let* b := trial a in Return (Some b)).

(** A search for a violation as a tester: it rejects when it has found one. *)
Definition rejecting (search : program (option violation)) : program bool :=
  let* found := search in Return (isSome found).
