(** A product of small biases has a mean close to 1 or above, even if some of the bits are fixed. *)
From Coq Require Import Lra FunctionalExtensionality.
From Unateness Require Import Prelude.
From Unateness.Library Require Import Sums Averages Numbers Bounds.
From Unateness.LowerBound Require Import Products Vectors.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Definition sign (b : bool) : R := if b then 1 else -1.

(** The density of the uniform law given that each bit [e.1] is [e.2]. *)
Definition pinned (fixed : seq (nat * bool)) (o : nat -> bool) : R :=
  product fixed (fun e => 2 * ind (o e.1 == e.2)).

Lemma average_pinned n fixed : uniq (unzip1 fixed) -> all (fun k => k < n)%N (unzip1 fixed) ->
  exists v, forall g, average (vectors bits n) (fun o => pinned fixed o * g o)
    = average (vectors bits n) (fun o => g (fun k => if k \in unzip1 fixed then v k else o k)).
Proof.
elim: fixed => /= [_ _|[k b] fixed IH /= /andP [new once] /andP [inside rest]].
  by exists (fun=> false) => g; apply: average_ext => o; apply: Rmult_1_l.
have [v mean] := IH once rest; exists (put v k b) => g.
under average_ext => o do rewrite (Rmult_comm _ (pinned _ _)) Rmult_assoc.
rewrite mean (@redraw _ bits isT _ _ _ inside) (negbTE new); apply: average_ext => o.
rewrite [X in _ = g X](_ : _ = fun j => if j \in unzip1 fixed then v j else put o k b j).
  by rewrite average_bits !put_same; case: (b) => /=; lra.
apply: functional_extensionality => j; rewrite inE /put.
by case: eqP => // ->; rewrite (negbTE new).
Qed.

Lemma product_biases T (s : seq T) d : (forall i, - (1 / 2) <= d i) ->
  1 + sum s (fun i => d i - 2 * d i ^ 2) <= product s (fun i => 1 + d i).
Proof.
move=> small; apply: Rle_trans (exp_ineq1_le _) _.
elim: s => [|i s IH]; first by rewrite /= exp_0; lra.
rewrite [sum _ _]/= exp_plus; apply: Rmult_le_compat IH; try exact/Rlt_le/exp_pos.
move: (d i) (small i) => x half; rewrite (_ : x - _ = - (2 * x ^ 2 - x)); last ring.
rewrite exp_Ropp -[/ _]Rmult_1_l; apply: div_le; first exact: exp_pos.
apply: Rle_trans (Rmult_le_compat_l _ _ _ _ (exp_ineq1_le _)); last lra.
by have := Rmult_le_pos (x ^ 2) (1 + 2 * x) (pow2_ge_0 _); lra.
Qed.

Lemma abs_sum_le T (s : seq T) g h : (forall a, Rabs (g a) <= h a) ->
  - sum s h <= sum s g <= sum s h.
Proof. by move=> gh; elim: s => /= [|a s]; [|move: (gh a); split_Rabs]; lra. Qed.

Section Biases.
Variable n : nat.
Notation orientations := (vectors bits n).

Definition bias (c : nat -> R) (o : nat -> bool) : R := sum (upto n) (fun k => c k * sign (o k)).

Definition slight (c : nat -> R) (most : R) : Prop :=
  (forall k, Rabs (c k) <= most) /\ sum (upto n) (fun k => Rabs (c k)) <= 1 / 2.

Lemma bias_ge c most o : slight c most -> - (1 / 2) <= bias c o.
Proof.
case=> _ total; suff : - sum (upto n) (fun k => Rabs (c k)) <= bias c o <= sum (upto n) (Rabs \o c).
  by lra.
by apply: abs_sum_le => k; case: (o k) => /=; split_Rabs; lra.
Qed.

Lemma bias_moments c most (keys : seq nat) v : slight c most ->
  let d o := bias c (fun k => if k \in keys then v k else o k) in
  - (2 * INR (size keys) + 1) * most <= average orientations (fun o => d o - 2 * d o ^ 2).
Proof.
move=> [each total] d; pose g k b := c k * sign (if k \in keys then v k else b).
have most0 : 0 <= most by apply: Rle_trans (each 0%N); apply: Rabs_pos.
have := @vectors_square _ bits isT n g; rewrite average_sub average_scale.
rewrite [average _ d](@vectors_sum _ bits isT n g) /d /bias -/g.
set m := sum _ (fun k => average bits (g k)); set spread := sum _ (fun k => average _ _).
have : spread <= most * sum (upto n) (fun k => Rabs (c k)).
  rewrite -sum_scale; apply: sum_mono => k; rewrite average_bits /g.
  have square b : (c k * sign b) ^ 2 = c k ^ 2 by case: b => /=; ring.
  by rewrite !square -pow2_abs; move: (Rabs _) (each k) (Rabs_pos (c k)); clear=> x; nra.
have mean k : Rabs (average bits (g k)) = ind (k \in keys) * Rabs (c k).
  by rewrite average_bits /g; case: (k \in keys) (v k) => -[] /=; split_Rabs; lra.
have /(abs_sum_le (upto n)) : forall k, Rabs (average bits (g k)) <= Rabs (c k).
  by move=> k; rewrite mean; have := Rabs_pos (c k); case: (k \in keys) => /=; lra.
have /(abs_sum_le (upto n)) : forall k, Rabs (average bits (g k)) <= most * ind (k \in keys).
  by move=> k; rewrite mean; have := each k; case: (k \in keys) => /=; lra.
have few := Rmult_le_compat_l _ _ _ most0 (sum_mem_le n keys).
rewrite sum_scale -/m /g => near half.
have : m ^ 2 <= most * INR (size keys) / 2.
  have : - (1 / 2) <= m <= 1 / 2 by lra.
  have : - (most * INR (size keys)) <= m <= most * INR (size keys) by lra.
  by move: (m) (most * _); clear=> m b; case: (Rle_lt_dec 0 m); nra.
by have := Rmult_le_compat_l _ _ _ most0 total; lra.
Qed.

Lemma biased_product (cells : seq nat) c most fixed : (forall i, slight (c i) (most i)) ->
  uniq (unzip1 fixed) -> all (fun k => k < n)%N (unzip1 fixed) ->
  1 - (2 * INR (size fixed) + 1) * sum cells most
    <= average orientations (fun o => pinned fixed o * product cells (fun i => 1 + bias (c i) o)).
Proof.
move=> small once /(average_pinned once) [v ->].
apply: Rle_trans (average_mono _ (fun o => product_biases _ (fun i => bias_ge _ (small i)))).
rewrite average_add vectors_const // average_sum /Rminus Ropp_mult_distr_l -sum_scale.
by apply/Rplus_le_compat_l/sum_mono => i; rewrite -(size_map fst); apply: bias_moments.
Qed.
End Biases.
