(** The directed isoperimetric inequality: a function that is far from monotone has no cheap
    repair. Halving the list of variables log n times leaves little to sort, and each halving
    loses at most four times the cost. *)
From Coq Require Import Lra Psatz.
From Unateness Require Import Prelude Definitions.Edges.
From Unateness.Library Require Import Sums Averages Cube Flips Numbers.
From Unateness.Scores Require Import Points Sorting Distance Talagrand.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Implicit Type L : seq nat.

Section Telescoping.
Variables (n : nat) (f : oracle) (m : nat -> point -> R).
Hypothesis rm : repair m.
Let u x := ind (f x).
Let tau := cost n u m.
Let bu : boolean u := boolean_ind f.

(** The half of [L] that [S] picks, and then the other half. *)
Definition riffle (S : point) (L : seq nat) := filter (high S) L ++ filter (predC (high S)) L.

Lemma perm_riffle S L : perm_eq (riffle S L) L. Proof. by rewrite perm_filterC. Qed.

Lemma filter_riffle S T L : filter (high T) (riffle S L) = riffle S (filter (high T) L).
Proof.
by rewrite filter_cat /riffle -!filter_predI; congr (_ ++ _); apply: eq_filter => i; apply: andbC.
Qed.

(** How far [u] moves when it is sorted along what [k] random halvings leave of [L]. *)
Fixpoint moved (k : nat) (L : seq nat) : R :=
  if k is less.+1 then average (cube n) (fun S => moved less (filter (high S) L))
  else gap n u (sort_all L u).

Lemma gap_to_smooth L :
  average (cube n) (fun S => gap n (sort_all (filter (high S) L) u) (smooth n L u))
    = 2 * average (cube n) (fun x => spread (smooth n L u x)).
Proof.
rewrite average_exchange -average_scale; apply: average_ext => x; set F := smooth n L u x.
have values S := sort_all_boolean (filter (high S) L) bu x.
have: 0 <= F <= 1.
  rewrite -(cube_const n 0) -(cube_const n 1).
  by split; apply: average_le => S _; case: (values S); lra.
move=> range.
rewrite (@average_ext _ _ _ (fun S => F + (1 - 2 * F) * sort_all (filter (high S) L) u x)).
  by rewrite average_add average_scale cube_const -/(smooth n L u x) -/F /spread; ring.
by move=> S; case: (values S) => ->; split_Rabs; lra.
Qed.

Lemma moved_riffle k L : uniq L -> {subset L <= variables n} ->
  average (cube n) (fun S => moved k (riffle S L)) <= moved k.+1 L + 4 * tau.
Proof.
elim: k L => [|k IH] L once vL.
  suff: average (cube n) (fun S => moved 0 (riffle S L)) <= moved 1 L
      + 2 * average (cube n) (fun S => gap n (sort_all (filter (high S) L) u) (smooth n L u)).
    by rewrite gap_to_smooth /tau; have := spread_le_cost once vL bu rm; lra.
  rewrite -average_scale -average_add; apply: average_le => S _; rewrite /= sort_all_cat.
  set v := sort_all _ u; apply: Rle_trans (gap_triangle n u v _) _.
  apply/Rplus_le_compat_l/gap_to_sorted => i; rewrite mem_filter => /andP [_].
  exact: smooth_rises.
rewrite average_exchange -(cube_const n (4 * tau)) -average_add; apply: average_le => T _.
under average_ext do rewrite filter_riffle.
by apply: IH => [|i]; rewrite ?filter_uniq // mem_filter => /andP [_ /vL].
Qed.

Lemma average_high i : i \in variables n -> average (cube n) (fun S => ind (high S i)) = 1 / 2.
Proof.
rewrite mem_variables => inside; set A := average _ _; suff: A + A = 1 by lra.
rewrite {1}/A -(average_across n i) -average_add -[RHS](cube_const n).
by apply: average_ext_in => S /mem_cube sized; rewrite high_across ?sized //; case: high => /=; lra.
Qed.

Lemma average_half L (w : nat -> R) : {subset L <= variables n} ->
  average (cube n) (fun S => sum (filter (high S) L) w) = sum L w / 2.
Proof.
move/allP; elim: L => [_|i L IH /andP [vi /IH rest]] /=; first by rewrite cube_const; lra.
rewrite (@average_ext _ _ _ (fun S => w i * ind (high S i) + sum (filter (high S) L) w)).
  by rewrite average_add average_scale average_high // rest; lra.
by move=> S; case: high => /=; lra.
Qed.

Lemma moved_le_sum k L : {subset L <= variables n} ->
  2 ^ k * moved k L <= sum L (fun i => gap n u (sort_along i u)).
Proof.
elim: k L => [|k IH] L vL /=; first by rewrite Rmult_1_l; apply: gap_le_sum.
set w := fun i => gap _ _ _; set A := average _ _; suff: 2 ^ k * A <= sum L w / 2 by lra.
rewrite -average_half // -average_scale; apply: average_le => S _.
by apply: IH => i; rewrite mem_filter => /andP [_ /vL].
Qed.

Lemma far_le_moved eps k L : far_from_monotone n eps f -> perm_eq L (variables n) ->
  eps <= moved k L + 4 * INR k * tau.
Proof.
move=> away; elim: k L => [|k IH] L full.
  by rewrite Rmult_0_r Rmult_0_l Rplus_0_r; apply: far_le_gap => // i; rewrite (perm_mem full).
have /(moved_riffle k) step : uniq L by rewrite (perm_uniq full) iota_uniq.
have /step : {subset L <= variables n} by move=> i; rewrite (perm_mem full).
suff: eps - 4 * INR k * tau <= average (cube n) (fun S => moved k (riffle S L)).
  by rewrite S_INR; lra.
rewrite -[X in X <= _](cube_const n); apply: average_le => S _.
by have := IH _ (perm_trans (perm_riffle S L) full); lra.
Qed.

Lemma sum_gaps_le : sum (variables n) (fun i => gap n u (sort_along i u)) <= 2 * INR n * tau.
Proof.
apply: (@Rle_trans _ (sum (variables n) (fun i => 2 * gap n u (m i)))).
  apply: sum_le => i _; apply: (@gap_to_sorted n [:: i]) => j; rewrite inE => /eqP ->.
  by case: (rm i).
rewrite sum_scale Rmult_assoc -average_scale -average_sum; apply: Rmult_le_compat_l; first lra.
apply: average_le => x _; rewrite -/(mismatch n u m x); have := mismatch_ge0 n u m x.
have: mismatch n u m x <= INR n * INR n.
  apply: (@Rle_trans _ (sum (variables n) (fun=> 1))).
    by apply: sum_le => i _; case: (bu x) => ->; case: ((rm i).1 x) => ->; split_Rabs; lra.
  rewrite sum_const size_iota Rmult_1_r -mult_INR; apply: INR_leq.
  by case: (n) => // k; apply: leq_addr.
move/sqrt_le_1_alt; rewrite sqrt_square; last exact: pos_INR.
by move=> small /sqrt_sqrt {1}<-; apply: Rmult_le_compat_r (sqrt_pos _) small.
Qed.

Lemma far_le_cost eps k : far_from_monotone n eps f -> INR n <= 2 ^ k ->
  eps <= (4 * INR k + 2) * tau.
Proof.
move=> away enough; have := far_le_moved k away (perm_refl _).
suff: moved k (variables n) <= 2 * tau by lra.
apply: (Rmult_le_reg_l (2 ^ k)); first by apply: pow_lt; lra.
apply: Rle_trans (moved_le_sum k (fun _ => id)) (Rle_trans _ _ _ sum_gaps_le _).
have: 0 <= tau by rewrite -(cube_const n 0); apply: average_le => x _; apply: sqrt_pos.
by move: enough; clear; nra.
Qed.
End Telescoping.
