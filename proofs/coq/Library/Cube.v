(** The points of the cube, and flipping their variables. *)
From Unateness Require Import Prelude.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.

Lemma size_cube n : size (cube n) = 2 ^ n.
Proof. by elim: n => //= n IH; rewrite size_cat !size_map IH expnS; lia. Qed.

Lemma mem_cube n (x : seq bool) : x \in (cube n : seq (seq bool)) -> size x = n.
Proof.
elim: n x => [|n IH] x /=; first by rewrite inE => /eqP ->.
by rewrite mem_cat => /orP [] /mapP [y /IH <- ->].
Qed.

Lemma size_flip x s : size (flip x s) = size x. Proof. exact: size_mkseq. Qed.

Lemma flip_ext x (s t : seq nat) : (forall i, 0 < i <= size x -> (i \in s) = (i \in t)) ->
  flip x s = flip x t.
Proof. by move=> st; apply/eq_in_map => k; rewrite mem_iota => ?; rewrite st. Qed.

Lemma flip_nil x : flip x [::] = x.
Proof. by rewrite -[RHS](mkseq_nth false); apply: eq_mkseq => k; rewrite addbF. Qed.

Lemma flip_placeholder x : flip x [:: (size x).+1] = x.
Proof. by rewrite -[RHS]flip_nil; apply: flip_ext => i; rewrite !inE in_nil; lia. Qed.

Lemma flip_rcons x s i : i \notin s -> flip x (rcons s i) = flip (flip x s) [:: i].
Proof.
move=> new; rewrite [RHS]/flip size_flip; apply/eq_in_map => k; rewrite mem_iota => ?.
rewrite nth_mkseq // mem_rcons !inE -addbA; case: eqP => [->|_]; last by rewrite addbF.
by rewrite (negbTE new).
Qed.

Lemma flip_cons x s i : i \notin s -> flip x (i :: s) = flip (flip x [:: i]) s.
Proof.
move=> new; rewrite [RHS]/flip size_flip; apply/eq_in_map => k; rewrite mem_iota => ?.
by rewrite nth_mkseq // !inE -addbA; case: eqP => // ->; rewrite (negbTE new).
Qed.

Lemma eq_bits (a b : bool) : (a == b :> nat) = (a == b). Proof. by case: a b => -[]. Qed.
