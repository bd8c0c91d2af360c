(** Three facts about finite sums, for the count behind Lemma 2.3's threshold: the two bounds
    that convexity gives for a sum of powers, Bonferroni's inequality, and Pascal's rule. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Sums Library.Averages Library.Subsets Library.Bounds.
From Unateness Require Import Library.Sampling.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma sum_line T (s : seq T) g a slope b :
  sum s (fun A => a + slope * (g A - b)) = INR (size s) * a + slope * (sum s g - INR (size s) * b).
Proof. by elim: s => [|A s IH]; rewrite /= ?IH ?S_INR ?INR_0; ring. Qed.

Lemma power_tangent m h : 0 <= m ->
  exists2 slope, 0 <= slope & forall c, 0 <= c -> m ^ h + slope * (c - m) <= c ^ h.
Proof.
move=> m0; elim: h => [|h [slope up below]]; first by exists 0 => /= [|c _]; lra.
exists (m ^ h + slope * m) => [|c c0]; first by have := pow_le m h m0; nra.
have := Rmult_le_compat_l _ _ _ c0 (below c c0).
by have := Rmult_le_pos _ _ up (pow2_ge_0 (c - m)); rewrite /=; lra.
Qed.

Lemma power_chord low high h : 0 <= low <= high -> exists slope,
  [/\ 0 <= slope, high ^ h = low ^ h + slope * (high - low)
    & forall c, low <= c <= high -> c ^ h <= low ^ h + slope * (c - low)].
Proof.
case=> low0 ordered; elim: h => [|h [slope [up ends above]]].
  by exists 0; split=> /= [||c _]; lra.
exists (low ^ h + slope * high); split=> [||c range] /=.
- by have := pow_le low h low0; nra.
- by rewrite ends; ring.
have c0 : 0 <= c by lra.
have := Rmult_le_compat_l _ _ _ c0 (above c range).
have : 0 <= slope * ((high - c) * (c - low)) by apply: Rmult_le_pos => //; nra.
lra.
Qed.

Lemma powers_ge T (s : seq T) g m h : 0 <= m -> (forall A, 0 <= g A) ->
  sum s g = INR (size s) * m -> INR (size s) * m ^ h <= sum s (fun A => g A ^ h).
Proof.
move=> /(power_tangent h) [slope _ below] g0 total.
by apply: Rle_trans (sum_mono s (fun A => below _ (g0 A))); rewrite sum_line total; lra.
Qed.

Lemma powers_le (T : eqType) (s : seq T) g low high p h : 0 <= low <= high ->
  (forall A, A \in s -> low <= g A <= high) ->
  sum s g = INR (size s) * (p * low + (1 - p) * high) ->
  sum s (fun A => g A ^ h) <= INR (size s) * p * low ^ h + INR (size s) * (1 - p) * high ^ h.
Proof.
move=> /(power_chord h) [slope [_ ends above]] range total.
by apply: Rle_trans (sum_le (fun A member => above _ (range A member))) _;
  rewrite sum_line total ends; lra.
Qed.

(** Inclusion and exclusion, cut off after [depth] pairs of terms. *)
Lemma bonferroni m depth :
  sum (iota 0 depth) (fun e => INR 'C(m, e.*2) - INR 'C(m, e.*2.+1)) <= ind (m == 0%N).
Proof.
case: depth => [|j]; first exact: (ind_bounds _).1.
have -> : sum (iota 0 j.+1) (fun e => INR 'C(m, e.*2) - INR 'C(m, e.*2.+1))
    = if m is less.+1 then - INR 'C(less, j.*2.+1) else 1.
  elim: j => [|j IH].
    by case: m => [|m]; rewrite /= bin0 !bin1 ?S_INR ?INR_0; lra.
  rewrite -[j.+2]addn1 iotaD sum_cat IH /= add0n doubleS.
  by case: (m) => [|less]; rewrite ?bin0n ?binS ?INR_add ?INR_0; lra.
by case: m => [|m] /=; [|have := pos_INR 'C(m, j.*2.+1)]; lra.
Qed.

Lemma sum_choose_within (s T : seq nat) r g :
  sum (choose s r) (fun A => ind (holds A T) * g A) = sum (choose [seq j <- s | j \in T] r) g.
Proof.
have none (t : seq nat) : choose t 0 = [:: [::]] by case: t.
elim: s r g => [|a s IH] [|r] g; rewrite ?none /=; try lra.
rewrite sum_cat sum_map IH /holds /=; case: (a \in T) => /=.
  by rewrite sum_cat sum_map -(IH r).
by rewrite sum_scale; lra.
Qed.

(** Σ_h C(L, h) a^(L-h) w^h b_h. *)
Definition binomial_sum (L : nat) (a w : R) (b : nat -> R) : R :=
  sum (iota 0 L.+1) (fun h => INR 'C(L, h) * a ^ (L - h) * w ^ h * b h).

Lemma binomial_sumS L a w b :
  binomial_sum L.+1 a w b = a * binomial_sum L a w b + w * binomial_sum L a w (fun h => b h.+1).
Proof.
have shift m g : sum (iota 0 m.+1) g = g 0%N + sum (iota 0 m) (fun h => g h.+1).
  by rewrite /= (iotaDl 1 0) sum_map.
have -> : a * binomial_sum L a w b
    = sum (iota 0 L.+2) (fun h => INR 'C(L, h) * a ^ (L.+1 - h) * w ^ h * b h).
  rewrite -[L.+2]addn1 iotaD sum_cat [X in _ = _ + X]/= bin_small // INR_0 !Rmult_0_l !Rplus_0_r.
  by rewrite -sum_scale; apply: sum_ext_in => h; rewrite mem_iota => /= ?; rewrite subSn //=; ring.
rewrite /binomial_sum !(shift L.+1) !bin0 Rplus_assoc -sum_scale -sum_add; congr (_ + _).
by apply: sum_ext => h; rewrite binS INR_add subSS /=; ring.
Qed.

Lemma binomial_sum_le L a w b c : 0 <= a -> 0 <= w -> (forall h, b h <= c h) ->
  binomial_sum L a w b <= binomial_sum L a w c.
Proof.
move=> a0 w0 bc; apply: sum_mono => h; apply: Rmult_le_compat_l => //.
by do 2![apply: Rmult_le_pos; last exact: pow_le]; apply: pos_INR.
Qed.
