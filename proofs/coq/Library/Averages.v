(** Linearity, order and exchange for [sum], [average] and [share]. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Sums Library.Cube Library.Numbers Library.Bounds.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma ind_bounds b : 0 <= ind b <= 1. Proof. by case: b => /=; lra. Qed.
Lemma ind_not b : ind (~~ b) = 1 - ind b. Proof. by case: b => /=; lra. Qed.
Lemma ind_and a b : ind (a && b) = ind a * ind b. Proof. by case: a => /=; lra. Qed.
Lemma ind_or a b : ind (a || b) <= ind a + ind b. Proof. by case: a b => -[] /=; lra. Qed.
Lemma ind_INR (b : bool) : ind b = INR b. Proof. by case: b. Qed.
Lemma ind_le (a b : bool) : (a -> b) -> ind a <= ind b.
Proof. by case: a => [-> //|_]; [|case: b] => /=; lra. Qed.

Section AnyType.
Variable T : Type.
Implicit Types (s : seq T) (g h : T -> R) (P Q : T -> bool).

Lemma sum_add s g h : sum s (fun a => g a + h a) = sum s g + sum s h.
Proof. by elim: s => /= [|a s ->]; lra. Qed.

Lemma sum_scale s c g : sum s (fun a => c * g a) = c * sum s g.
Proof. by elim: s => /= [|a s ->]; lra. Qed.

Lemma sum_scale_r s c g : sum s (fun a => g a * c) = sum s g * c.
Proof. by elim: s => /= [|a s ->]; lra. Qed.

Lemma sum_const s c : sum s (fun=> c) = INR (size s) * c.
Proof. by elim: s => /= [|a s ->]; rewrite ?S_INR ?INR_0; lra. Qed.

Lemma sum_mono s g h : (forall a, g a <= h a) -> sum s g <= sum s h.
Proof. by move=> gh; elim: s => /= [|a s]; [|have := gh a]; lra. Qed.

Lemma sum_ge0 s g : (forall a, 0 <= g a) -> 0 <= sum s g.
Proof. by move/(sum_mono s); rewrite sum_const; lra. Qed.

Lemma sum_count s P : sum s (fun a => ind (P a)) = INR (count P s).
Proof. by elim: s => //= a s ->; rewrite INR_add ind_INR. Qed.

Lemma sum_filter s P g : sum (filter P s) g = sum s (fun a => ind (P a) * g a).
Proof. by elim: s => //= a s <-; case: (P a) => /=; lra. Qed.

Lemma ind_has s P : ind (has P s) <= sum s (fun a => ind (P a)).
Proof. by elim: s => /= [|a s]; [|have := ind_or (P a) (has P s)]; lra. Qed.

Lemma average_ext s g h : g =1 h -> average s g = average s h.
Proof. by move=> gh; rewrite /average (sum_ext s gh). Qed.

Lemma average_add s g h : average s (fun a => g a + h a) = average s g + average s h.
Proof. by rewrite /average sum_add; lra. Qed.

Lemma average_scale s c g : average s (fun a => c * g a) = c * average s g.
Proof. by rewrite /average sum_scale; lra. Qed.

Lemma average_const s c : (0 < size s)%N -> average s (fun=> c) = c.
Proof. by move/INR_pos=> ?; rewrite /average sum_const; field; lra. Qed.

Lemma average_nil g : average [::] g = 0. Proof. by rewrite /average /=; lra. Qed.

Lemma average_mono s g h : (forall a, g a <= h a) -> average s g <= average s h.
Proof.
case: (posnP (size s)) => [/size0nil -> _|/INR_pos ? /(sum_mono s)].
  by rewrite !average_nil; lra.
by rewrite !sum_average; nra.
Qed.

Lemma average_ge0 s g : (forall a, 0 <= g a) -> 0 <= average s g.
Proof. by move/(average_mono s); rewrite {1}/average sum_const; lra. Qed.

Lemma share_count s P : share s P = INR (count P s) / INR (size s).
Proof. by rewrite -sum_count. Qed.

Lemma share_le1 s P : share s P <= 1.
Proof.
case: (posnP (size s)) => [/size0nil ->|some]; first by rewrite /share average_nil; lra.
by rewrite -(average_const 1 some); apply: average_mono => a; case: (ind_bounds (P a)).
Qed.

Lemma share_not s P : (0 < size s)%N -> share s (fun a => ~~ P a) = 1 - share s P.
Proof.
move=> some; rewrite /share (@average_ext _ _ (fun a => 1 + -1 * ind (P a))) => [|a].
  by rewrite average_affine //; lra.
by rewrite ind_not; lra.
Qed.

Lemma share_or s P Q : share s (fun a => P a || Q a) <= share s P + share s Q.
Proof. by rewrite -average_add; apply: average_mono => a; apply: ind_or. Qed.

Lemma share_markov s g P c : (forall a, 0 <= g a) -> (forall a, P a -> c <= g a) ->
  c * share s P <= average s g.
Proof.
move=> g0 large; rewrite -average_scale; apply: average_mono => a.
by case: (P a) (large a) (g0 a) => /= [/(_ isT)|_]; lra.
Qed.
End AnyType.

Lemma sum_exchange T U (s : seq T) (t : seq U) g :
  sum s (fun a => sum t (g a)) = sum t (fun b => sum s (g^~ b)).
Proof. by elim: s => /= [|a s ->]; rewrite ?sum_add // sum_const; lra. Qed.

Lemma average_sum T U (s : seq T) (t : seq U) g :
  average s (fun a => sum t (g a)) = sum t (fun b => average s (g^~ b)).
Proof. by rewrite /average sum_scale_r sum_exchange. Qed.

Lemma average_exchange T U (s : seq T) (t : seq U) g :
  average s (fun a => average t (g a)) = average t (fun b => average s (g^~ b)).
Proof. by rewrite /average !sum_scale_r sum_exchange; lra. Qed.

Lemma average_map T U (h : T -> U) s g : average (map h s) g = average s (fun a => g (h a)).
Proof. by rewrite /average sum_map size_map. Qed.

Lemma sum_flatten T (ss : seq (seq T)) g : sum (flatten ss) g = sum ss (fun s => sum s g).
Proof. by elim: ss => //= s ss <-; rewrite sum_cat. Qed.

Lemma share_has T U (s : seq T) (t : seq U) P :
  share s (fun a => has (P a) t) <= sum t (fun b => share s (P^~ b)).
Proof.
by rewrite -(average_sum s t (fun a b => ind (P a b))); apply: average_mono => a; apply: ind_has.
Qed.

Lemma sum_f_R0E g m : sum_f_R0 g m = sum (iota 0 m.+1) g.
Proof.
elim: m => [|m IH]; first by rewrite /=; lra.
by rewrite tech5 IH -[m.+2]addn1 iotaD sum_cat add0n /=; lra.
Qed.

Section EqType.
Variable T : eqType.
Implicit Types (s t : seq T) (g h : T -> R) (P Q : T -> bool).

Lemma sum_le s g h : (forall a, a \in s -> g a <= h a) -> sum s g <= sum s h.
Proof. by move/average_le; rewrite !sum_average; apply/Rmult_le_compat_l/pos_INR. Qed.

Lemma sum_ext_in s g h : (forall a, a \in s -> g a = h a) -> sum s g = sum s h.
Proof. by move=> gh; apply: Rle_antisym; apply: sum_le => a /gh; lra. Qed.

Lemma average_ext_in s g h : (forall a, a \in s -> g a = h a) -> average s g = average s h.
Proof. by move=> gh; rewrite /average (sum_ext_in gh). Qed.

Lemma sum_le_const s g c : (forall a, a \in s -> g a <= c) -> sum s g <= INR (size s) * c.
Proof. by rewrite -sum_const; apply: sum_le. Qed.

Lemma sum_ge_const s g c : (forall a, a \in s -> c <= g a) -> INR (size s) * c <= sum s g.
Proof. by rewrite -sum_const; apply: sum_le. Qed.

Lemma average_le_const s g c : (0 < size s)%N -> (forall a, a \in s -> g a <= c) ->
  average s g <= c.
Proof. by move=> some /average_le; rewrite average_const. Qed.

Lemma average_ge_const s g c : (0 < size s)%N -> (forall a, a \in s -> c <= g a) ->
  c <= average s g.
Proof. by move=> some /average_le; rewrite average_const. Qed.

Lemma share_le s P Q : (forall a, a \in s -> P a -> Q a) -> share s P <= share s Q.
Proof. by move=> PQ; apply: average_le => a /PQ /ind_le. Qed.

Lemma sum_rem a s g : a \in s -> sum s g = g a + sum (rem a s) g.
Proof.
by elim: s => //= b s IH; rewrite inE eq_sym; case: eqP => [->|_ /IH ->] //=; lra.
Qed.

Lemma sum_perm s t g : perm_eq s t -> sum s g = sum t g.
Proof.
elim: s t => [t|a s IH t st]; first by rewrite perm_sym => /perm_nilP ->.
have at_ : a \in t by rewrite -(perm_mem st) mem_head.
by rewrite (sum_rem g at_) /= (IH (rem a t)) // -(perm_cons a) (permPl st) perm_to_rem.
Qed.

Lemma average_perm s t g : perm_eq s t -> average s g = average t g.
Proof. by move=> st; rewrite /average (sum_perm g st) (perm_size st). Qed.

Lemma sum_ge_term a s g : a \in s -> (forall b, 0 <= g b) -> g a <= sum s g.
Proof. by move=> /(sum_rem g) -> /(sum_ge0 (rem a s)); lra. Qed.

Lemma sum_subset s t g : uniq s -> {subset s <= t} -> (forall b, 0 <= g b) -> sum s g <= sum t g.
Proof.
move=> + + g0; elim: s t => /= [t _ _|a s IH t /andP [new once] st]; first exact: sum_ge0.
rewrite (sum_rem g (st _ (mem_head _ _))); apply/Rplus_le_compat_l/IH => // b bs.
have /st : b \in a :: s by rewrite inE bs orbT.
rewrite (perm_mem (perm_to_rem (st _ (mem_head _ _)))) inE => /predU1P [ba|//].
by rewrite -ba bs in new.
Qed.

Lemma sum_pick a s g : uniq s -> sum s (fun b => ind (b == a) * g b) = ind (a \in s) * g a.
Proof.
elim: s => /= [_|b s IH /andP [new /IH ->]]; first lra.
by rewrite inE eq_sym; case: eqP => [->|_]; rewrite ?(negbTE new) /=; lra.
Qed.

(** Some term is at least the average. *)
Lemma exists_ge_average s g : (0 < size s)%N -> exists2 a, a \in s & average s g <= g a.
Proof.
move=> some; suff [a there most] : exists2 a, a \in s & forall b, b \in s -> g b <= g a.
  by exists a => //; apply: average_le_const.
elim: s some => // a [_ _|b s /(_ isT) [c there most] _].
  by exists a => [|b]; rewrite inE // => /eqP ->; lra.
case: (Rle_lt_dec (g a) (g c)) => ?; [exists c|exists a]; rewrite 1?inE ?there ?eqxx ?orbT //.
  by move=> d /predU1P [->|/most].
by move=> d /predU1P [->|/most]; lra.
Qed.
End EqType.

Lemma distance_share n f g : distance n f g = share (cube n) (fun x => f x != g x).
Proof.
rewrite share_count size_cube INR_exp2 /distance; congr (INR _ / _).
by elim: (cube n) => //= x s <-; case: (f x); case: (g x).
Qed.
