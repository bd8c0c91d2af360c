(** Vectors of independent entries. A vector is a function on the numbers, of which the first m
    values are drawn uniformly from a list. *)
From Coq Require Import Lra FunctionalExtensionality.
From Unateness Require Import Prelude.
From Unateness.Library Require Import Sums Averages Numbers Bounds.
From Unateness.LowerBound Require Import Products.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Definition put {T} (v : nat -> T) (i : nat) (a : T) : nat -> T :=
  fun j => if j == i then a else v j.

Lemma put_same T (v : nat -> T) i a : put v i a i = a. Proof. by rewrite /put eqxx. Qed.

Lemma put_other T (v : nat -> T) i a j : j != i -> put v i a j = v j.
Proof. by rewrite /put => /negbTE ->. Qed.

Lemma put_put T (v : nat -> T) i a b : put (put v i a) i b = put v i b.
Proof. by apply: functional_extensionality => j; rewrite /put; case: eqP. Qed.

Lemma putC T (v : nat -> T) i j a b : i != j -> put (put v i a) j b = put (put v j b) i a.
Proof.
move=> /negbTE ij; apply: functional_extensionality => k; rewrite /put.
by case: (k =P i) => // ->; rewrite ij.
Qed.

Fixpoint vectors {T} (s : seq T) (m : nat) : seq (nat -> T) :=
  if m is k.+1 then [seq put v k a | v <- vectors s k, a <- s]
  else [seq fun=> a | a <- take 1 s].
Arguments vectors : simpl never.

Section Vectors.
Variables (T : Type) (s : seq T).
Hypothesis some : (0 < size s)%N.

Lemma vectors_gt0 m : (0 < size (vectors s m))%N.
Proof.
by elim: m => [|m IH]; [case: (s) some|rewrite /vectors size_allpairs muln_gt0 some andbT].
Qed.

Lemma vectors_const m c : average (vectors s m) (fun=> c) = c.
Proof. exact/average_const/vectors_gt0. Qed.

Lemma vectorsS m g :
  average (vectors s m.+1) g = average (vectors s m) (fun v => average s (fun a => g (put v m a))).
Proof. exact: average_allpairs. Qed.

(** Drawing one entry afresh does not change a mean. *)
Lemma redraw m i g : (i < m)%N ->
  average (vectors s m) g = average (vectors s m) (fun v => average s (fun a => g (put v i a))).
Proof.
elim: m g => // m IH g; rewrite ltnS leq_eqVlt !vectorsS => /predU1P [->|less].
  apply: average_ext => v; rewrite -[LHS](average_const _ some).
  by apply: average_ext => a; apply: average_ext => b; rewrite put_put.
rewrite IH //; apply: average_ext => v; rewrite average_exchange.
by apply: average_ext => a; apply: average_ext => b; rewrite putC // ltn_eqF.
Qed.

Lemma redraw_le m i g h : (i < m)%N ->
  (forall v, average s (fun a => g (put v i a)) <= average s (fun a => h (put v i a))) ->
  average (vectors s m) g <= average (vectors s m) h.
Proof. by move=> less gh; rewrite (redraw g less) (redraw h less); apply: average_mono. Qed.

Lemma average_entry m i g : (i < m)%N -> average (vectors s m) (fun v => g (v i)) = average s g.
Proof.
move=> /redraw ->; rewrite -[RHS](vectors_const m).
by apply: average_ext => v; apply: average_ext => a; rewrite put_same.
Qed.

Lemma vectors_product m (g : nat -> T -> R) :
  average (vectors s m) (fun v => product (upto m) (fun i => g i (v i)))
    = product (upto m) (fun i => average s (g i)).
Proof.
elim: m => [|m IH]; first exact: vectors_const.
rewrite vectorsS uptoS product_cat -IH -average_scale_r; apply: average_ext => v.
rewrite /= Rmult_1_r -average_scale; apply: average_ext => a.
rewrite product_cat /= put_same Rmult_1_r; congr (_ * _); apply: product_ext_in => i.
by rewrite mem_upto => less; rewrite put_other // ltn_eqF.
Qed.

Lemma vectors_sum m (g : nat -> T -> R) :
  average (vectors s m) (fun v => sum (upto m) (fun i => g i (v i)))
    = sum (upto m) (fun i => average s (g i)).
Proof.
by rewrite average_sum; apply: sum_ext_in => i; rewrite mem_upto; apply: average_entry.
Qed.

(** The variance of a sum is at most the sum of the second moments. *)
Lemma vectors_square m (g : nat -> T -> R) :
  average (vectors s m) (fun v => sum (upto m) (fun i => g i (v i)) ^ 2)
    <= sum (upto m) (fun i => average s (g i)) ^ 2
       + sum (upto m) (fun i => average s (fun a => g i a ^ 2)).
Proof.
elim: m => [|m]; first by rewrite /= vectors_const; lra.
pose S v := sum (upto m) (fun i => g i (v i)); rewrite vectorsS !sum_uptoS => IH.
rewrite (@average_ext _ _ _
  (fun v => S v ^ 2 + 2 * average s (g m) * S v + average s (fun a => g m a ^ 2))) => [|v].
  rewrite !average_add vectors_const average_scale vectors_sum /S.
  by have := pow2_ge_0 (average s (g m)); lra.
rewrite (@average_ext _ _ _ (fun a => S v ^ 2 + 2 * S v * g m a + g m a ^ 2)) => [|a].
  by rewrite !average_add average_const // average_scale; ring.
rewrite sum_uptoS put_same (@sum_ext_in _ _ _ (fun i => g i (v i))) -/(S v) => [|i]; first ring.
by rewrite mem_upto => less; rewrite put_other // ltn_eqF.
Qed.
End Vectors.

Definition bits := [:: false; true].

Lemma average_bits g : average bits g = (g false + g true) / 2.
Proof. by rewrite /average /= INR_2; lra. Qed.
