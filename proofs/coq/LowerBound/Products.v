(** Products over a list, and sums over the numbers below m. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude.
From Unateness.Library Require Import Sums Averages Numbers Bounds.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Definition product {T} (s : seq T) (g : T -> R) : R := foldr (fun a r => g a * r) 1 s.

Notation upto m := (iota 0 m).

Lemma mem_upto m i : (i \in upto m) = (i < m)%N. Proof. by rewrite mem_iota. Qed.

Lemma uptoS m : upto m.+1 = upto m ++ [:: m]. Proof. by rewrite -addn1 iotaD. Qed.

Lemma sum_uptoS m g : sum (upto m.+1) g = sum (upto m) g + g m.
Proof. by rewrite uptoS sum_cat /=; lra. Qed.

Lemma sum_upto_const m c : sum (upto m) (fun=> c) = INR m * c.
Proof. by rewrite sum_const size_iota. Qed.

Lemma sum_upto_le m (g h : nat -> R) :
  (forall i, (i < m)%N -> g i <= h i) -> sum (upto m) g <= sum (upto m) h.
Proof. by move=> gh; apply: sum_le => i; rewrite mem_upto; apply: gh. Qed.

Lemma sum_upto_pick m i g : sum (upto m) (fun j => ind (j == i) * g j) = ind (i < m)%N * g i.
Proof. by rewrite sum_pick ?iota_uniq // mem_upto. Qed.

Lemma ind_ge0 b : 0 <= ind b. Proof. by case: (ind_bounds b). Qed.

Lemma sum_ind_ge1 (T : eqType) (s : seq T) (P : T -> bool) a :
  a \in s -> P a -> 1 <= sum s (fun b => ind (P b)).
Proof. by move=> there Pa; have := ind_has s P; rewrite (introT hasP) //; exists a. Qed.

Lemma sum_mem_le m (keys : seq nat) : sum (upto m) (fun k => ind (k \in keys)) <= INR (size keys).
Proof.
rewrite sum_count -size_filter; apply/INR_leq/uniq_leq_size; first exact/filter_uniq/iota_uniq.
by move=> k; rewrite mem_filter => /andP [].
Qed.

Lemma sum_single_le m (s : seq nat) : sum (upto m) (fun i => ind (s == [:: i])) <= 1.
Proof.
apply: Rle_trans (sum_mem_le m [:: head 0%N s]); apply: sum_mono => i.
by apply: ind_le => /eqP ->; apply: mem_head.
Qed.

Lemma ind_mul_ge0 b x : 0 <= x -> 0 <= ind b * x. Proof. by case: b => /=; lra. Qed.

Section AnyType.
Variable T : Type.
Implicit Types (s : seq T) (g h : T -> R).

Lemma sum_sub s g h : sum s (fun a => g a - h a) = sum s g - sum s h.
Proof. by elim: s => /= [|a s ->]; lra. Qed.

Lemma average_sub s g h : average s (fun a => g a - h a) = average s g - average s h.
Proof. by rewrite /average sum_sub; lra. Qed.

Lemma average_scale_r s c g : average s (fun a => g a * c) = average s g * c.
Proof. by rewrite /average sum_scale_r; lra. Qed.

Lemma average_zero s : average s (fun=> 0) = 0.
Proof. by rewrite /average sum_const; lra. Qed.

Lemma average_allpairs U V s (t : seq U) (join : T -> U -> V) (g : V -> R) :
  average [seq join a b | a <- s, b <- t] g
    = average s (fun a => average t (fun b => g (join a b))).
Proof.
rewrite /average size_allpairs INR_mul sum_flatten sum_map sum_scale_r /Rdiv Rinv_mult.
under sum_ext => a do rewrite sum_map.
lra.
Qed.

Lemma product_cat s t g : product (s ++ t) g = product s g * product t g.
Proof. by elim: s => /= [|a s ->]; ring. Qed.

Lemma product_ext s g h : g =1 h -> product s g = product s h.
Proof. by move=> gh; elim: s => //= a s ->; rewrite gh. Qed.

Lemma product_mul s g h : product s (fun a => g a * h a) = product s g * product s h.
Proof. by elim: s => /= [|a s ->]; ring. Qed.

Lemma product_const s c : product s (fun=> c) = c ^ size s.
Proof. by elim: s => //= a s ->. Qed.

Lemma product_ge0 s g : (forall a, 0 <= g a) -> 0 <= product s g.
Proof. by move=> g0; elim: s => /= [|a s]; [lra|apply: Rmult_le_pos]. Qed.

Lemma product_filter s (P : T -> bool) g :
  product (filter P s) g = product s (fun a => if P a then g a else 1).
Proof. by elim: s => //= a s <-; case: (P a) => /=; ring. Qed.

Lemma ind_all s (P : T -> bool) : ind (all P s) = product s (fun a => ind (P a)).
Proof. by elim: s => //= a s <-; rewrite ind_and. Qed.
End AnyType.

(** A bound on the weighted mean of each chosen term bounds that of their sum. *)
Lemma weighted_sum_le T (s : seq T) (w : T -> R) m (P : nat -> bool) g b :
  (forall i, (i < m)%N -> P i ->
    average s (fun a => w a * g i a) <= average s (fun a => w a * b i)) ->
  average s (fun a => w a * sum (upto m) (fun i => ind (P i) * g i a))
    <= average s (fun a => w a * sum (upto m) (fun i => ind (P i) * b i)).
Proof.
move=> each; under average_ext => a do rewrite -sum_scale.
under [X in _ <= X]average_ext => a do rewrite -sum_scale.
rewrite !average_sum; apply: sum_upto_le => i /each.
case: (P i) => /= [/(_ isT)|_]; last by apply: average_mono => a; lra.
by congr (_ <= _); apply: average_ext => a; ring.
Qed.

Lemma product_map T U (h : T -> U) s g : product (map h s) g = product s (fun a => g (h a)).
Proof. by elim: s => //= a s ->. Qed.

Lemma product_ext_in (T : eqType) (s : seq T) g h : {in s, g =1 h} -> product s g = product s h.
Proof.
elim: s => //= a s IH gh; rewrite gh ?mem_head // IH // => b there.
by rewrite gh // inE there orbT.
Qed.

Lemma product_but_one m k g c : (k < m)%N -> (forall j, j != k -> g j = c) ->
  product (upto m) g = g k * c ^ m.-1.
Proof.
move=> + others; elim: m => // m IH; rewrite uptoS product_cat ltnS leq_eqVlt /=.
case/predU1P=> [<-|less]; last first.
  by rewrite IH // (others m) ?(gtn_eqF less) // -[in RHS](ltn_predK less) /=; ring.
rewrite (@product_ext_in _ _ _ (fun=> c)) ?product_const ?size_iota => [|j]; first ring.
by rewrite mem_upto => /ltn_eqF /negbT /others.
Qed.

(** The bits of a uniform point are independent. *)
Lemma cube_product n (g : nat -> bool -> R) :
  average (cube n) (fun x => product (upto n) (fun j => g j (nth false x j)))
    = product (upto n) (fun j => (g j false + g j true) / 2).
Proof.
elim: n g => [|n IH] g; first by rewrite /average /= INR_1; lra.
rewrite /= (iotaDl 1 0) product_map -(IH (fun j => g j.+1)).
rewrite /average size_cat sum_cat !sum_map !size_map /= !sum_scale.
under sum_ext => x do rewrite product_map /=.
under [X in _ + _ * X]sum_ext => x do rewrite product_map /=.
rewrite addnn -mul2n INR_mul INR_2 /Rdiv Rinv_mult.
by set total := sum _ _; set points := INR _; ring.
Qed.
