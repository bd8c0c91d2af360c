(** The address variables stay hidden. Whatever the answers, and whichever earlier queries are
    taken, a fair share of the variables that a query newly varies block it. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude.
From Unateness.Library Require Import Sums Averages Numbers Bounds.
From Unateness.LowerBound Require Import Products Vectors Runs Cells Frames.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Definition blockers (n : nat) (rho : nat -> role) (xs : seq point) (x : point) : seq nat :=
  [seq j <- upto n | is_new xs x j && blocks (rho j) (nth false x j)].

(** A union bound over t answers and a subset of the t queries. *)
Lemma over_positions T (s : seq T) ask t (g : transcript bool -> seq point -> T -> R) c :
  (forall h xs a, 0 <= g h xs a) -> (forall h xs, average s (g h xs) <= c) ->
  exists2 top, average s top <= 4 ^ t * c &
    forall f P a, g (run ask f t) (filter P (unzip1 (run ask f t))) a <= top a.
Proof.
elim: t g c => [|t IH] g c g0 small.
  by exists (g [::] [::]) => [|f P a]; [rewrite Rmult_1_l|apply: Rle_refl].
pose both v h xs a := g ((ask h, v) :: h) xs a + g ((ask h, v) :: h) (ask h :: xs) a.
have both0 v h xs a : 0 <= both v h xs a by apply: Rplus_le_le_0_compat.
have both_le v h xs : average s (both v h xs) <= c + c.
  by rewrite average_add; apply: Rplus_le_compat.
have [top0 mean0 above0] := IH _ _ (both0 false) (both_le false).
have [top1 mean1 above1] := IH _ _ (both0 true) (both_le true).
exists (fun a => top0 a + top1 a) => [|f P a /=]; first by rewrite average_add /=; lra.
apply: Rle_trans (Rplus_le_compat _ _ _ _ (above0 f P a) (above1 f P a)).
move: (run ask f t) => h; move: (filter _ _) => xs; rewrite /both.
move: (g0 ((ask h, false) :: h)) (g0 ((ask h, true) :: h)) => zero one.
move: (zero xs a) (zero (ask h :: xs) a) (one xs a) (one (ask h :: xs) a).
by case: (f _); case: (P _); lra.
Qed.

Section Balance.
Variable n : nat.

Let factor xs x j (r : role) :=
  if is_new xs x j then if blocks r (nth false x j) then 8 / 7 / 2 else 8 / 7 else 1.
Let surprise xs x (rho : nat -> role) := product (upto n) (fun j => factor xs x j (rho j)).

Let mean_surprise xs x : average (vectors roles n) (surprise xs x) = 1.
Proof.
rewrite /surprise vectors_product // (@product_ext _ _ _ (fun=> 1)) ?product_const ?pow1 // => j.
by rewrite average_roles /factor; case: (is_new _ _ _) (nth _ _ _) => -[] /=; lra.
Qed.

Let log_surprise xs x rho : 0 < surprise xs x rho
  /\ fresh n xs x / 6 - INR (size (blockers n rho xs x)) <= log2 (surprise xs x rho).
Proof.
have : 1 <= 6 * log2 (8 / 7).
  have -> : 6 = INR 6 by rewrite /INR; lra.
  by rewrite -log2_pow -?[X in X <= _]log2_2; [apply: log2_le|]; lra.
rewrite /surprise /fresh size_filter -sum_count => sixth.
elim: (upto n) => /= [|j s [pos IH]]; first by rewrite log2_1; lra.
rewrite {1 3}/factor; case: (is_new _ _ _) => /=; last by rewrite Rmult_1_l; lra.
by case: (blocks _ _); rewrite /= log2_mul 1?[log2 (_ / 2)]log2_div ?log2_2; lra.
Qed.

Lemma balance (ask : transcript bool -> point) t :
  exists2 excess, average (vectors roles n) excess <= 1 & forall rho, 0 <= excess rho /\ forall f P,
    let xs := filter P (unzip1 (run ask f t)) in let x := ask (run ask f t) in
    fresh n xs x <= 6 * (INR (size (blockers n rho xs x)) + 2 * INR t + 2 * excess rho).
Proof.
have [h xs rho|h xs|top mean above] :=
  @over_positions _ (vectors roles n) ask t (fun h xs => surprise xs (ask h)) 1.
- by case: (log_surprise xs (ask h) rho) => /Rlt_le.
- exact/Req_le/mean_surprise.
have power : 0 < 4 ^ t by apply: pow_lt; lra.
exists (fun rho => top rho / 4 ^ t) => [|rho]; first by rewrite average_scale_r; apply: div_le; lra.
have top0 : 0 < top rho.
  exact: Rlt_le_trans (proj1 (log_surprise _ _ rho)) (above (fun=> false) (fun=> false) rho).
have ratio := div_gt0 top0 power; split=> [|f P xs x]; first lra.
have [/log2_le /(_ (above f P rho)) ? ?] := log_surprise xs x rho.
have : log2 (top rho / 4 ^ t) <= 2 * (top rho / 4 ^ t).
  move: (_ / _) ratio; clear=> y y0; have := exp_ineq1_le (ln y); rewrite exp_ln // => ?.
  by apply: div_le; have := ln2_bounds; nra.
by rewrite log2_div // log2_pow 1?(_ : 4 = 2 * 2) ?log2_mul ?log2_2; lra.
Qed.
End Balance.
