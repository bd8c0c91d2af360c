(** Over random frames, the cells are small and cover a constant share of the cube. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Scores.Points.
From Unateness.Library Require Import Sums Averages Numbers Bounds.
From Unateness.LowerBound Require Import Products Vectors Cells Frames Far.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Section Moments.
Variables (n N w : nat).
Hypotheses (n0 : (0 < n)%N) (w0 : (0 < w)%N).
Notation p := (/ INR w).
Notation over_roles := (average (vectors roles n)).
Notation over_terms := (average (vectors (terms n w) N)).

Let some := terms_gt0 n w.

Lemma mean_coarseness : over_roles (fun rho => over_terms (fun T =>
  coarseness n N (signature n N rho T))) <= INR N * (1 - 3 * p / 8) ^ n.
Proof.
pose factor (r : role) (b : bool) := if b && r.1 then 1 / 4 else 1.
pose square rho (t : nat -> bool) := product (upto n) (fun j => factor (rho j) (t j)).
apply: Rle_trans (_ : over_roles (fun rho => over_terms (fun T =>
  sum (upto N) (fun i => square rho (T i)))) <= _).
  apply: average_mono => rho; apply: average_mono => T; apply: sum_mono => i.
  apply: Rle_trans (_ : share (cube n) (fits n rho (T i)) ^ 2 <= _).
    apply: pow_incr; split; first exact: share_ge0.
    apply: average_mono => x; apply: ind_le => /eqP cell.
    by apply: (@signature_fits n N); rewrite cell mem_head.
  rewrite /share; under average_ext => x do rewrite ind_all.
  rewrite (cube_product n (fun j b => ind (~~ (T i j && blocks (rho j) b)))) /= Rmult_1_r.
  rewrite -product_mul; apply/Req_le/product_ext => j; rewrite /factor.
  by case: (T i j) (rho j) => -[[] []] /=; lra.
under average_ext => rho.
  rewrite (vectors_sum some N (fun=> square rho)) sum_upto_const.
  rewrite (@vectors_product _ (coin w) isT n (fun j => factor (rho j))); over.
rewrite average_scale (@vectors_product _ roles isT n (fun _ r => average (coin w) (factor r))).
rewrite product_const size_iota average_roles !average_coin // /factor /=.
by apply: Req_le; congr (_ * _ ^ _); lra.
Qed.

Let fit_chance (rho : nat -> role) (x : point) :=
  product (upto n) (fun j => 1 - p * ind (blocks (rho j) (nth false x j))).

Let lone_chance rho x : INR N * fit_chance rho x - INR N ^ 2 * fit_chance rho x ^ 2
  <= over_terms (fun T => sum (upto N) (fun i => ind (signature n N rho T x == [:: i]))).
Proof.
pose g (i : nat) t := ind (fits n rho t x).
have first i : average (terms n w) (g i) = fit_chance rho x.
  under average_ext => t do rewrite /g ind_all.
  rewrite (@vectors_product _ (coin w) isT n
    (fun j b => ind (~~ (b && blocks (rho j) (nth false x j))))).
  by apply: product_ext => j; rewrite average_coin //= ind_not; ring.
have second i : average (terms n w) (fun t => g i t ^ 2) = fit_chance rho x.
  by rewrite -(first i); apply: average_ext => t; rewrite /g; case: (fits _ _ _ _) => /=; ring.
apply: Rle_trans (_ : over_terms (fun T =>
  2 * sum (upto N) (fun i => g i (T i)) - sum (upto N) (fun i => g i (T i)) ^ 2) <= _).
  rewrite average_sub average_scale (vectors_sum some); have := vectors_square some N g.
  by rewrite (sum_ext _ first) (sum_ext _ second) sum_upto_const; lra.
apply: average_mono => T; rewrite [sum _ (fun i => g i _)]sum_count -size_filter.
rewrite -/(fitting n N rho T x); have := @signature_lt n N rho T x; rewrite /signature.
case: (fitting _ _ _ _ _) => [_|i [/(_ i (mem_head _ _))|j s _]].
- by apply: Rle_trans (sum_ge0 _ (fun i => ind_ge0 _)); rewrite /= INR_0; lra.
- rewrite -mem_upto => inside; apply: Rle_trans (sum_ind_ge1 inside _) => //.
  by rewrite /= INR_1; lra.
apply: Rle_trans (sum_ge0 _ (fun i => ind_ge0 _)); rewrite /= !S_INR.
by move: (INR _) (pos_INR (size s)); clear=> c; nra.
Qed.

Let data_moment k x (g : bool -> R) : (k < n)%N ->
  over_roles (fun rho =>
    ind (data n rho k) * product (upto n) (fun j => g (blocks (rho j) (nth false x j))))
  = g false / 2 * ((3 * g false + g true) / 4) ^ n.-1.
Proof.
move=> inside; pose factor j (r : role) := ind ((j == k) ==> ~~ r.1) * g (blocks r (nth false x j)).
rewrite (@average_ext _ _ _ (fun rho => product (upto n) (fun j => factor j (rho j)))) => [|rho].
  rewrite vectors_product // (@product_but_one _ k _ ((3 * g false + g true) / 4)) // => [|j].
    by rewrite average_roles /factor eqxx /blocks /=; congr (_ * _); lra.
  by rewrite average_roles /factor /blocks => /negbTE ->; case: (nth _ _ _) => /=; lra.
rewrite product_mul; congr (_ * _); rewrite (@product_but_one _ k _ 1) // => [|j /negbTE -> //].
by rewrite pow1 Rmult_1_r eqxx /data inside.
Qed.

Lemma mean_mass :
  (INR N * (1 - p / 4) ^ n.-1 - INR N ^ 2 * (1 - p / 2 + p ^ 2 / 4) ^ n.-1) / 2
    <= over_roles (fun rho => over_terms (fun T => mass n N (data n rho) (signature n N rho T))).
Proof.
apply: Rle_trans (_ : over_roles (fun rho => average (upto n) (fun k => average (cube n) (fun x =>
  ind (data n rho k) * (INR N * fit_chance rho x - INR N ^ 2 * fit_chance rho x ^ 2)))) <= _).
  rewrite average_exchange; apply: average_ge_const => [|k]; rewrite ?size_iota // mem_upto.
  move=> inside; rewrite average_exchange -[X in X <= _](cube_const n); apply: average_mono => x.
  pose g b := 1 - p * ind b.
  rewrite (@average_ext _ _ _ (fun rho => INR N * (ind (data n rho k) * fit_chance rho x)
    - INR N ^ 2 * (ind (data n rho k) * (fit_chance rho x * fit_chance rho x)))) => [|?]; last ring.
  under average_ext => rho do rewrite -product_mul.
  rewrite average_sub !average_scale (data_moment x g) // (data_moment x (fun b => g b * g b)) //.
  rewrite (_ : (3 * g false + g true) / 4 = 1 - p / 4); last by rewrite /g /=; lra.
  by rewrite (_ : (3 * _ + _) / 4 = 1 - p / 2 + p ^ 2 / 4) /g /=; lra.
apply: average_mono => rho; under average_ext => k do rewrite average_scale.
rewrite average_scale_r average_scale; apply: Rmult_le_compat_l; first exact: share_ge0.
under [X in _ <= X]average_ext => T do rewrite /covered /volume /share -average_sum.
by rewrite average_exchange; apply: average_mono => x; apply: lone_chance.
Qed.
End Moments.
