(** The parity of all the variables: every edge is bichromatic. *)
From Unateness Require Import Prelude Definitions.Edges.
From Unateness.Library Require Import Sums Averages Cube Flips.
Set Implicit Arguments. Unset Strict Implicit.

Definition parity : oracle := foldr addb false.

Lemma parity_flip x i : 0 < i <= size x -> parity (flip x [:: i]) = ~~ parity x.
Proof.
elim: x i => [|b x IH] [|[|i]] // small; rewrite flip_head /=.
  by rewrite (@flip_ext x _ [::]) ?flip_nil ?addbT ?addNb // => -[].
by rewrite IH // addbF addbN.
Qed.

Lemma parity_edge n x i : size x = n -> i \in variables n -> bichromatic parity x i.
Proof. by move=> <-; rewrite mem_variables /bichromatic => /parity_flip ->; case: parity. Qed.

Local Open Scope R_scope.

Lemma parity_influence n i : i \in variables n -> influence n parity i = 1.
Proof.
move=> there; rewrite -(@average_const _ (cube n) 1) ?size_cube ?expn_gt0 //.
by apply: average_ext_in => x /mem_cube /parity_edge ->.
Qed.
