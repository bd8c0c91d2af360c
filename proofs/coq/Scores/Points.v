(** A point's bits and neighbours. Variables outside the point read 0 and flip nothing, so that
    most facts here need no hypothesis on sizes. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Definitions.Edges.
From Unateness.Library Require Import Sums Averages Cube Flips.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.

Definition high (x : point) (i : nat) : bool := nth false (false :: x) i.
Definition across (i : nat) (x : point) : point := flip x [:: i].

Lemma highE x i : 0 < i -> bit x i = high x i. Proof. by case: i. Qed.

Lemma high_range x i : high x i -> 0 < i <= size x.
Proof. by case: i => //= i; case: ltnP => // big; rewrite /high /= nth_default. Qed.

Lemma high_flip x s i : high (flip x s) i = high x i (+) (i \in s) && (0 < i <= size x).
Proof.
case: i => [|i]; rewrite /high /= ?andbF //; case: ltnP => ?; first by rewrite nth_mkseq ?andbT.
by rewrite !nth_default ?size_flip ?andbF.
Qed.

Lemma size_across i x : size (across i x) = size x. Proof. exact: size_flip. Qed.
Lemma acrossK i : involutive (across i). Proof. by move=> x; apply: flipK. Qed.
Lemma acrossC i j x : across i (across j x) = across j (across i x). Proof. exact: flipC. Qed.

Lemma high_across x i : 0 < i <= size x -> high (across i x) i = ~~ high x i.
Proof. by move=> inside; rewrite high_flip mem_head inside addbT. Qed.

Lemma high_across_other x i j : j != i -> high (across i x) j = high x j.
Proof. by move=> ji; rewrite high_flip inE (negbTE ji) addbF. Qed.

Lemma high_lower x i : high x i -> ~~ high (across i x) i.
Proof. by move=> up; rewrite high_across ?up ?high_range. Qed.

Lemma high_upper x i : ~~ high x i -> across i x = x \/ high (across i x) i.
Proof.
case: (boolP (0 < i <= size x)) => [/high_across ->|outside _]; [by right|left].
by rewrite -[RHS]flip_nil; apply: flip_ext => j; rewrite inE in_nil; lia.
Qed.

Lemma high_cat before b after : high (before ++ b :: after) (size before).+1 = b.
Proof. by rewrite /high /= nth_cat ltnn subnn. Qed.

Lemma across_cat before b after :
  across (size before).+1 (before ++ b :: after) = before ++ ~~ b :: after.
Proof.
rewrite /across; elim: before => [|a before IH]; rewrite ?cat_cons flip_head inE.
  rewrite addbT; congr (_ :: _); rewrite -[RHS]flip_nil.
  by apply: flip_ext => -[].
by rewrite addbF IH.
Qed.

Local Open Scope R_scope.

Lemma cube_size n : INR (size (cube n)) = 2 ^ n.
Proof. by rewrite size_cube; elim: n => // n IH; rewrite expnS mult_INR IH. Qed.

Lemma cube_const n a : average (cube n) (fun=> a) = a.
Proof. by rewrite average_const // size_cube expn_gt0. Qed.

Lemma average_across n i (g : point -> R) :
  average (cube n) (fun x => g (across i x)) = average (cube n) g.
Proof. exact: average_flip. Qed.
