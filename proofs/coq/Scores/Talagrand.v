(** A form of Talagrand's inequality that is robust to which end of an edge pays for it.

    A repair of [u] gives, for each variable [i], a Boolean function [m i] that rises along [i].
    Its [cost] is the mean square root of the number of [i] for which [m i] differs from [u].
    That bounds the variance of [u] when it is sorted along a random half of the variables. *)
From Coq Require Import Lra Psatz.
From Unateness Require Import Prelude.
From Unateness.Library Require Import Sums Averages Cube Flips.
From Unateness.Scores Require Import Points Sorting.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Implicit Types (u : point -> R) (m : nat -> point -> R) (L J : seq nat).

(** * Inequalities between numbers *)

Lemma sum_squares_ge0 J (g : nat -> R) : 0 <= sum J (fun i => g i ^ 2).
Proof. by apply: sum_ge0 => i; apply: pow2_ge_0. Qed.

Lemma sqrt_triangle a b P Q T : 0 <= P -> 0 <= Q -> 0 <= T -> sqrt T <= sqrt P + sqrt Q ->
  sqrt ((a + b) ^ 2 + T) <= sqrt (a ^ 2 + P) + sqrt (b ^ 2 + Q).
Proof.
move=> P0 Q0 T0 le; have := triangle a (sqrt P) (- b) (- sqrt Q) 0 0.
rewrite /dist_euc /Rminus !Ropp_involutive Ropp_0 !Rplus_0_r !Rplus_0_l !Rsqr_sqrt //.
rewrite !Rsqr_pow2; apply: Rle_trans; apply/sqrt_le_1_alt/Rplus_le_compat_l.
by rewrite -(pow2_sqrt T) //; apply: pow_incr; split=> //; apply: sqrt_pos.
Qed.

Lemma minkowski J (y z : nat -> R) :
  sqrt (sum J (fun i => (y i + z i) ^ 2))
    <= sqrt (sum J (fun i => y i ^ 2)) + sqrt (sum J (fun i => z i ^ 2)).
Proof.
elim: J => [|j J]; first by rewrite /= sqrt_0; lra.
by apply: sqrt_triangle; apply: sum_squares_ge0.
Qed.

Lemma sqrt_sum_le p q r s : 0 <= p -> 0 <= q -> 0 <= r -> 0 <= s ->
  r + s <= p + q -> r * s <= p * q -> sqrt r + sqrt s <= sqrt p + sqrt q.
Proof.
move=> p0 q0 r0 s0 sums /sqrt_le_1_alt; rewrite !sqrt_mult // => products.
apply: Rsqr_incr_0_var; last by have := sqrt_pos p; have := sqrt_pos q; lra.
by rewrite !Rsqr_plus !Rsqr_sqrt //; lra.
Qed.

Definition spread (t : R) : R := t * (1 - t).

Definition length_of J (a : R) (c : nat -> R) : R :=
  sqrt (spread a ^ 2 + sum J (fun i => (a - c i) ^ 2)).

Lemma spread_le_length J a c : spread a <= length_of J a c.
Proof.
apply: Rle_trans (Rle_abs _) _; rewrite -sqrt_Rsqr_abs Rsqr_pow2; apply: sqrt_le_1_alt.
by have := sum_squares_ge0 J (fun i => a - c i); lra.
Qed.

Lemma spread_midpoint a b :
  4 * spread ((a + b) / 2) ^ 2 <= (spread a + spread b) ^ 2 + (a - b) ^ 2.
Proof.
have small t : spread t <= 1 / 4 by have := pow2_ge_0 (t - 1 / 2); rewrite /spread; lra.
have: 0 <= (a - b) ^ 2 * (2 - 2 * spread ((a + b) / 2) - spread a - spread b).
  apply: Rmult_le_pos (pow2_ge_0 _) _.
  by have := small a; have := small b; have := small ((a + b) / 2); lra.
by have := pow2_ge_0 (a - b); rewrite /spread; lra.
Qed.

(** Bobkov's two-point inequality. *)
Lemma two_point J j a b c e mid : c j = e j -> (forall i, mid i = (c i + e i) / 2) ->
  2 * length_of J ((a + b) / 2) mid <= length_of (j :: J) a c + length_of (j :: J) b e.
Proof.
move=> same Emid; have := minkowski J (fun i => a - c i) (fun i => b - e i).
have grows x S : 0 <= S -> 0 <= x ^ 2 + S by have := pow2_ge_0 x; lra.
move/(sqrt_triangle (a - c j) (e j - b)) => step.
have := sqrt_triangle (spread a) (spread b) _ _ _ (step _ _ _).
rewrite (_ : (e j - b) ^ 2 = (b - e j) ^ 2); last ring.
move=> both; apply: Rle_trans (both _ _ _ _ _ _); try by auto using sum_squares_ge0.
rewrite -{1}(sqrt_square 2) -?sqrt_mult_alt; try lra; apply: sqrt_le_1_alt.
rewrite [X in _ <= _ + (_ + X)](@sum_ext _ _ _ (fun i => 4 * ((a + b) / 2 - mid i) ^ 2)).
  by rewrite sum_scale same; have := spread_midpoint a b; lra.
by move=> i; rewrite Emid; field.
Qed.

(** * Sorting does not raise the cost of a repair *)

Section Talagrand.
Variable n : nat.

Definition repair m : Prop := forall i, boolean (m i) /\ rises i (m i).
Definition mismatch u m x : R := sum (variables n) (fun i => Rabs (u x - m i x)).
Definition cost u m : R := average (cube n) (fun x => sqrt (mismatch u m x)).

Lemma mismatch_ge0 u m x : 0 <= mismatch u m x.
Proof. by apply: sum_ge0 => i; apply: Rabs_pos. Qed.

Lemma repair_sort j m : repair m -> repair (fun i => sort_along j (m i)).
Proof.
move=> rm i; have [bm up] := rm i; split; first exact: sort_along_boolean.
by apply: (@sort_all_rises [:: j]); right.
Qed.

Lemma cost_sort j u m : boolean u -> repair m ->
  cost (sort_along j u) (fun i => sort_along j (m i)) <= cost u m.
Proof.
move=> bu rm; apply: (@average_le_edges n j) => x; last first.
  move=> same; apply/sqrt_le_1_alt/sum_le => i _; rewrite !sort_along_loop //; lra.
move=> up; set y := across j x; set D := mismatch u m; set D' := mismatch _ _.
have sums : D' x + D' y <= D x + D y.
  rewrite -!sum_add; apply: sum_le => i _.
  by rewrite !sort_along_lower // !sort_along_upper //; apply: sorted_pairs_closer.
have least z : z = x \/ z = y -> (u z = 0 -> D' y <= D z) /\ (u z = 1 -> D' x <= D z).
  move=> ends; split=> value; apply: sum_le => i _; have [bm _] := rm i.
  - rewrite !sort_along_lower // -/y; move: (bu x) (bu y) (bm x) (bm y).
    by case: ends value => -> ->; min_max; split_Rabs; lra.
  - rewrite !sort_along_upper // -/y; move: (bu x) (bu y) (bm x) (bm y).
    by case: ends value => -> ->; min_max; split_Rabs; lra.
have [[+ +] [+ +]] := (least x (or_introl erefl), least y (or_intror erefl)).
have [D0 D'0] : (forall z, 0 <= D z) /\ forall z, 0 <= D' z by split; apply: mismatch_ge0.
move=> x0 x1 y0 y1; apply: sqrt_sum_le => //; move: sums (D'0 x) (D'0 y).
by case: (bu x) => [/x0|/x1]; case: (bu y) => [/y0|/y1]; move: (D x) (D y) (D' x) (D' y); clear;
  move=> *; nra.
Qed.

(** * Sorting along a random half of a list. A uniform point [S] tells which half. *)

Definition smooth L u (x : point) : R :=
  average (cube n) (fun S => sort_all (filter (high S) L) u x).

Lemma smooth_nil u x : smooth [::] u x = u x. Proof. exact: cube_const. Qed.

Lemma smooth_cons j L u x : j \in variables n -> j \notin L ->
  smooth (j :: L) u x = (smooth L u x + smooth L (sort_along j u) x) / 2.
Proof.
rewrite mem_variables => inside new.
suff: smooth (j :: L) u x + smooth (j :: L) u x = smooth L u x + smooth L (sort_along j u) x by lra.
rewrite {1}/smooth -(average_across n j) -!average_add; apply: average_ext_in => S /mem_cube sized.
rewrite /= high_across ?sized // (@eq_in_filter _ _ (high S)); first by case: (high S j) => /=; lra.
by move=> i iL; apply: high_across_other; apply: contraNneq new => <-.
Qed.

Lemma smooth_rises L u : uniq L -> {subset L <= variables n} ->
  {in L, forall i, rises i (smooth L u)}.
Proof.
elim: L u => //= j L IH u /andP [new once] /allP/andP [vj /allP vL] i there x up.
rewrite !smooth_cons //; case/predU1P: there up => [->|iL] up; last first.
  by have := IH u once vL i iL x up; have := IH (sort_along j u) once vL i iL x up; lra.
have lift v w : under j v w -> smooth L v (across j x) <= smooth L w x.
  move=> vw; apply: average_le => S _; apply: sort_all_under up => //.
  by rewrite mem_filter (negbTE new) andbF.
have /lift : under j (sort_along j u) u by move=> y ?; rewrite sort_along_lower //; apply: Rmin_l.
have /lift : under j u (sort_along j u) by move=> y ?; rewrite sort_along_upper //; apply: Rmax_r.
lra.
Qed.

Lemma length_le_cost L J u m : perm_eq (L ++ J) (variables n) -> boolean u -> repair m ->
  average (cube n) (fun x => length_of J (smooth L u x) (fun i => smooth L (m i) x)) <= cost u m.
Proof.
elim: L J u m => [|j L IH] J u m all bu rm.
  apply: average_le => x _; apply: sqrt_le_1_alt; rewrite smooth_nil (sum_perm _ all).
  rewrite (_ : spread _ ^ 2 = 0) ?Rplus_0_l; last by rewrite /spread; case: (bu x) => ->; ring.
  apply: sum_le => i _; rewrite smooth_nil.
  by case: (bu x) => ->; case: ((rm i).1 x) => ->; split_Rabs; lra.
have vj : j \in variables n by rewrite -(perm_mem all) mem_head.
have new : j \notin L.
  by move: (perm_uniq all); rewrite iota_uniq /= mem_cat => /andP [/norP []].
have moved : perm_eq (L ++ j :: J) (variables n) by rewrite -cat1s perm_catCA.
have := IH _ _ _ moved (sort_along_boolean j bu) (repair_sort j rm).
have := IH _ _ _ moved bu rm; have := cost_sort j bu rm.
set A := average _ _; set B := average _ _; set C := average _ _.
suff: 2 * C <= A + B by lra.
rewrite -average_scale -average_add; apply: average_le => x _; rewrite smooth_cons //.
apply: two_point => [|i]; last exact: smooth_cons.
by rewrite sort_along_id //; case: (rm j).
Qed.

Lemma spread_le_cost L u m : uniq L -> {subset L <= variables n} -> boolean u -> repair m ->
  average (cube n) (fun x => spread (smooth L u x)) <= cost u m.
Proof.
move=> once vL bu rm; pose J := [seq i <- variables n | i \notin L].
apply: Rle_trans (@length_le_cost L J u m _ bu rm).
  by apply: average_le => x _; apply: spread_le_length.
rewrite perm_sym -(perm_filterC (mem L)) perm_cat2r uniq_perm ?filter_uniq ?iota_uniq // => i.
by rewrite mem_filter; apply/andb_idr/vL.
Qed.
End Talagrand.
