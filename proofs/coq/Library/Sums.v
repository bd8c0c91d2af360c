(** Sums, averages and shares over a list. *)
From Coq Require Import Lra Fourier_util.
From Unateness Require Import Prelude.
From Unateness Require Export Definitions.Shares.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Arguments INR : simpl never.
Lemma INR_0 : INR 0 = 0. Proof. by []. Qed.
Lemma INR_pos k : (0 < k)%N -> 0 < INR k. Proof. by move/ltP/lt_0_INR. Qed.

Lemma sum_cat T (s t : seq T) g : sum (s ++ t) g = sum s g + sum t g.
Proof. by elim: s => /= [|a s ->]; lra. Qed.

Lemma sum_map T U (h : T -> U) s g : sum (map h s) g = sum s (fun a => g (h a)).
Proof. by elim: s => //= a s ->. Qed.

Lemma sum_ext T (s : seq T) g h : g =1 h -> sum s g = sum s h.
Proof. by move=> gh; elim: s => //= a s ->; rewrite gh. Qed.

Lemma sum_average T (s : seq T) g : sum s g = INR (size s) * average s g.
Proof.
rewrite /average; case: (posnP (size s)) => [/size0nil -> /=|/INR_pos ?]; [lra|field; lra].
Qed.

Lemma average_le (T : eqType) (s : seq T) g h :
  (forall a, a \in s -> g a <= h a) -> average s g <= average s h.
Proof.
move=> gh; rewrite /average; case: (posnP (size s)) => [/size0nil -> /=|/INR_pos ?]; first lra.
apply: Rmult_le_compat_r; first exact/Rlt_le/Rinv_0_lt_compat.
elim: (s) gh => /= [|a t IH] gh; first lra.
apply: Rplus_le_compat; first by apply: gh; rewrite mem_head.
by apply: IH => b bt; apply: gh; rewrite inE bt orbT.
Qed.

Lemma average_affine T (s : seq T) g a b : (0 < size s)%N ->
  average s (fun x => a + b * g x) = a + b * average s g.
Proof.
move/INR_pos=> ?; rewrite /average (_ : sum s _ = a * INR (size s) + b * sum s g).
  by field; lra.
by elim: (s) => [|x t IH]; rewrite /= ?S_INR ?INR_0 ?IH; lra.
Qed.

Lemma share_ge0 T (s : seq T) event : 0 <= share s event.
Proof.
rewrite /share /average; case: (posnP (size s)) => [/size0nil -> /=|/INR_pos ?]; first lra.
by apply: Rle_mult_inv_pos => //; elim: (s) => /= [|a t]; [|case: (event a) => /=]; lra.
Qed.
