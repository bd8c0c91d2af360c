(** Deterministic adaptive runs. A transcript lists the queries with their answers, the last one
    first, and a strategy maps a transcript to the next query. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude.
From Unateness.Library Require Import Sums Averages Numbers Bounds.
From Unateness.LowerBound Require Import Products.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Notation transcript A := (seq (point * A)).

Fixpoint run {A} (ask : transcript A -> point) (f : point -> A) (t : nat) : transcript A :=
  if t is u.+1 then (ask (run ask f u), f (ask (run ask f u))) :: run ask f u else [::].

Lemma size_run A ask (f : point -> A) t : size (run ask f t) = t.
Proof. by elim: t => //= t ->. Qed.

Section Paths.
Variables (A : eqType) (answers : seq A) (ask : transcript A -> point).

Definition agrees (f : point -> A) (h : transcript A) := all (fun e => f e.1 == e.2) h.

Lemma agrees_run f t : agrees f (run ask f t).
Proof. by elim: t => //= t ->; rewrite eqxx. Qed.

Fixpoint paths (t : nat) : seq (transcript A) :=
  if t is u.+1 then [seq (ask h, a) :: h | h <- paths u, a <- undup answers] else [:: [::]].

(** The run is the one path that agrees with the function. *)
Lemma sum_paths f t g : (forall x, f x \in answers) ->
  g (run ask f t) = sum (paths t) (fun h => ind (agrees f h) * g h).
Proof.
move=> listed; elim: t g => [|t IH] g /=; first lra.
rewrite (IH (fun h => g ((ask h, f (ask h)) :: h))) sum_flatten sum_map; apply: sum_ext => h.
rewrite sum_map /=; under sum_ext => a do rewrite ind_and eq_sym Rmult_assoc.
by rewrite sum_pick ?undup_uniq // mem_undup listed /=; ring.
Qed.

Variables (T : Type) (s : seq T) (f : T -> point -> A).
Hypothesis listed : forall a x, f a x \in answers.

Lemma average_paths t (g : T -> transcript A -> R) :
  average s (fun a => g a (run ask (f a) t))
    = sum (paths t) (fun h => average s (fun a => ind (agrees (f a) h) * g a h)).
Proof. by rewrite -average_sum; apply: average_ext => a; apply: sum_paths. Qed.

(** Conditioning on the transcript. *)
Lemma average_run_le t (g g' : T -> transcript A -> R) :
  (forall h, average s (fun a => ind (agrees (f a) h) * g a h)
    <= average s (fun a => ind (agrees (f a) h) * g' a h)) ->
  average s (fun a => g a (run ask (f a) t)) <= average s (fun a => g' a (run ask (f a) t)).
Proof. by move=> each; rewrite !average_paths; apply: sum_mono. Qed.
End Paths.

Lemma mem_bools (b : bool) : b \in [:: false; true]. Proof. by case: b. Qed.
