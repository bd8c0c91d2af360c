(** Flips as symmetries of the cube, and lists of variables. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Sums Library.Cube.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.

Lemma nth_flip x s k : k < size x -> nth false (flip x s) k = nth false x k (+) (k.+1 \in s).
Proof. exact: nth_mkseq. Qed.

Lemma flip_eq x (s t : seq nat) : s =i t -> flip x s = flip x t.
Proof. by move=> st; apply: flip_ext => i _. Qed.

Lemma flipK x s : flip (flip x s) s = x.
Proof.
apply: (@eq_from_nth _ false) => [|k]; rewrite !size_flip // => small.
by rewrite !nth_flip ?size_flip // addbK.
Qed.

Lemma flipC x s t : flip (flip x s) t = flip (flip x t) s.
Proof.
apply: (@eq_from_nth _ false) => [|k]; rewrite !size_flip // => small.
by rewrite !nth_flip ?size_flip // addbAC.
Qed.

Lemma flip_head b x s :
  flip (b :: x) s = (b (+) (1 \in s)) :: flip x [seq i.-1 | i <- s].
Proof.
apply: (@eq_from_nth _ false) => [|[|k]] //; rewrite size_flip.
  by rewrite [RHS]/= size_flip.
move=> small; rewrite nth_flip // [RHS]/= nth_flip //; congr addb.
by elim: s => // -[|i] s; rewrite /= !inE => ->.
Qed.

Lemma sum_flip n s (g : point -> R) : sum (cube n) (fun x => g (flip x s)) = sum (cube n) g.
Proof.
elim: n s g => // n IH s g; rewrite [cube _]/= !sum_cat !sum_map.
have half b : sum (cube n) (fun x => g (flip (b :: x) s))
    = sum (cube n) (fun x => g (b (+) (1 \in s) :: x)).
  by rewrite -[RHS](IH [seq i.-1 | i <- s]); apply: sum_ext => x; rewrite flip_head.
by rewrite !half; case: (1 \in s) => //; apply: Rplus_comm.
Qed.

Lemma average_flip n s (g : point -> R) :
  average (cube n) (fun x => g (flip x s)) = average (cube n) g.
Proof. by rewrite /average sum_flip. Qed.

Lemma mem_variables n i : (i \in variables n) = (0 < i <= n).
Proof. by rewrite mem_iota; lia. Qed.

Lemma size_variables n : size (variables n) = n. Proof. exact: size_iota. Qed.

Lemma variables_uniq n : uniq (variables n). Proof. exact: iota_uniq. Qed.

Lemma are_variables_uniq n s : are_variables n s -> uniq s. Proof. by case/andP. Qed.

Lemma are_variables_size n s : are_variables n s -> size s <= n.+1.
Proof.
case/andP=> /allP range once; rewrite -(size_variables n.+1).
by apply: uniq_leq_size => // i /range; rewrite mem_variables.
Qed.

Lemma are_variables_subset n (s t : seq nat) :
  uniq s -> {subset s <= t} -> are_variables n t -> are_variables n s.
Proof.
move=> once sub /andP [/allP range _]; rewrite /are_variables once andbT.
by apply/allP => i /sub /range.
Qed.

Lemma are_variables_subseq n (s t : seq nat) :
  subseq s t -> are_variables n t -> are_variables n s.
Proof.
move=> sub valid; apply: are_variables_subset (mem_subseq sub) (valid).
exact: subseq_uniq sub (are_variables_uniq valid).
Qed.

Lemma are_variables_sub n s : uniq s -> {subset s <= variables n} -> are_variables n s.
Proof.
move=> once sub; rewrite /are_variables once andbT.
by apply/allP => i /sub; rewrite mem_variables; lia.
Qed.

Lemma mem_set_of s : set_of s =i s.
Proof. by move=> i; rewrite mem_sort mem_undup. Qed.

Lemma set_of_uniq s : uniq (set_of s).
Proof. by rewrite sort_uniq undup_uniq. Qed.
