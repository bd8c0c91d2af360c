(** Chernoff's bounds, for sums of independent variables with values in [0, 1]. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude.
From Unateness.Library Require Import Sums Mean Numbers Bounds Averages Chance Repetition.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

(** * Three estimates of the exponential *)

Lemma exp_convex t x : 0 <= x <= 1 -> exp (t * x) <= 1 + (exp t - 1) * x.
Proof.
move=> x01; have tangent y : exp (t * x) * (1 + (y - t * x)) <= exp y.
  rewrite -{2}(Rplus_minus (t * x) y) exp_plus.
  exact/Rmult_le_compat_l/exp_ineq1_le/Rlt_le/exp_pos.
by have := tangent t; have := tangent 0; rewrite exp_0; nra.
Qed.

Lemma exp_neg_quadratic d : 0 <= d -> exp (- d) <= 1 - d + d ^ 2 / 2.
Proof.
move=> d0; have : 1 + d + d ^ 2 / 2 <= exp d.
  apply: Rle_trans (growing_ineq _ _ _ (E1_cvg d) 2); first by rewrite /E1 /= /INR; lra.
  move=> k; rewrite /E1 tech5 -[X in X <= _]Rplus_0_r; apply/Rplus_le_compat_l/Rmult_le_pos.
    exact/Rlt_le/Rinv_0_lt_compat/INR_fact_lt_0.
  exact: pow_le.
move=> ?; rewrite exp_Ropp -[/ _]Rmult_1_l; apply: div_le; first exact: exp_pos.
have : 0 <= 1 - d + d ^ 2 / 2 by nra.
by have := pow2_ge_0 (d ^ 2); nra.
Qed.

Lemma exp_pade t : 0 <= t -> (2 - t) * exp t <= 2 + t.
Proof.
case=> [t0|<-]; last by rewrite exp_0; lra.
pose h := (mult_fct (minus_fct (fct_cte 2) id) exp - id)%F.
have [c _|c [+ _]] := MVT_cor2 h (fun c => (0 - 1) * exp c + (2 - c) * exp c - 1) 0 t t0.
  apply/derivable_pt_lim_minus/derivable_pt_lim_id.
  apply: (derivable_pt_lim_mult (minus_fct (fct_cte 2) id)) (derivable_pt_lim_exp c).
  exact/derivable_pt_lim_minus/derivable_pt_lim_id/derivable_pt_lim_const.
have : (1 - c) * exp c <= exp (- c) * exp c.
  by have := exp_ineq1_le (- c); have := exp_pos c; nra.
by rewrite -exp_plus Rplus_opp_l /h /minus_fct /mult_fct /fct_cte exp_0; nra.
Qed.

Section Chernoff.
Variable f : oracle.
Local Notation mean := (mean f).
Local Notation chance := (chance f).

(** The exponential moments of X are at most those of a Poisson variable of mean [mu]. *)
Definition light_tailed {A} (p : program A) (X : A -> R) (mu : R) :=
  forall t, mean p (fun a => exp (t * X a)) <= exp ((exp t - 1) * mu).

Lemma light_gather A B (items : seq A) (body : A -> program (option B)) g :
  (forall b, 0 <= g b <= 1) ->
  light_tailed (gather items body) (fun s => sum s g)
    (sum items (fun a => mean (body a) (oapp g 0))).
Proof.
move=> g01 t; elim: items => [|a rest IH]; first by rewrite /= !Rmult_0_r; lra.
rewrite (mean_gather_cons _ _ _ _ (g := fun b => exp (t * g b))) => [|b s]; last first.
  by rewrite /= Rmult_plus_distr_l exp_plus.
rewrite /= Rmult_plus_distr_l exp_plus; apply: Rmult_le_compat IH.
- by apply: mean_ge_const => -[b|] /=; [apply/Rlt_le/exp_pos|lra].
- by apply: mean_ge_const => s; apply/Rlt_le/exp_pos.
apply: Rle_trans (exp_ineq1_le _); rewrite -mean_affine.
by apply: mean_le => -[b|] /=; [apply: exp_convex|lra].
Qed.

(** The number of results that satisfy P, in independent runs of one program. *)
Lemma light_count A B (items : seq A) (p : program (option B)) P :
  light_tailed (gather items (fun=> p)) (fun s => INR (count P s))
    (INR (size items) * chance p (oapp P false)).
Proof.
move=> t; have := light_gather items (fun=> p) (fun b => ind_bounds (P b)) t.
rewrite sum_const chance_mean; congr (_ <= exp (_ * (_ * _))); apply: mean_ext; last by case.
by move=> s; rewrite sum_count.
Qed.

Lemma light_trials A B (items : seq A) (p : program B) P :
  light_tailed (trials items (fun=> p)) (fun s => INR (count P s)) (INR (size items) * chance p P).
Proof.
have := light_count items (let* b := p in Return (Some b)) P.
by rewrite chance_bind (chance_mean f p).
Qed.

Lemma light_tail A (p : program A) X mu (E : A -> bool) t x : light_tailed p X mu ->
  (forall a, E a -> t * x <= t * X a) -> chance p E <= exp ((exp t - 1) * mu - t * x).
Proof.
move=> light beyond; rewrite exp_plus exp_Ropp; apply: le_div; first exact: exp_pos.
rewrite Rmult_comm; apply: Rle_trans (light t); apply: markov => a; first exact/Rlt_le/exp_pos.
by move/beyond/exp_le.
Qed.

Lemma chernoff_lower A (p : program A) X mu (E : A -> bool) m d :
  light_tailed p X mu -> 0 <= m <= mu -> 0 <= d <= 1 -> (forall a, E a -> X a <= (1 - d) * m) ->
  chance p E <= exp (- (d ^ 2 * m / 2)).
Proof.
move=> light ? [d0 ?] low.
apply: Rle_trans (light_tail (t := - d) (x := (1 - d) * m) light _) (exp_le _) => [a /low|].
  by nra.
have ? := exp_neg_quadratic d0; have ? : exp (- d) - 1 <= 0 by nra.
by apply: (@Rle_trans _ ((exp (- d) - 1) * m + d * ((1 - d) * m))); nra.
Qed.

Lemma chernoff_upper A (p : program A) X mu (E : A -> bool) m d :
  light_tailed p X mu -> mu <= m -> 0 <= m -> 0 <= d -> (forall a, E a -> (1 + d) * m <= X a) ->
  chance p E <= exp (- (d ^ 2 * m / (2 + d))).
Proof.
move=> light ? ? d0 high; pose t := 2 * d / (2 + d); have t0 : 0 <= t by apply: div_ge0; lra.
apply: Rle_trans (light_tail (t := t) (x := (1 + d) * m) light _) (exp_le _) => [a /high|].
  exact: Rmult_le_compat_l.
have ? : exp t <= 1 + d.
  have : t * (2 + d) = 2 * d by apply: div_mulK; lra.
  by move=> E2; have := Rmult_le_compat_r (2 + d) _ _ _ (exp_pade t0); have := exp_pos t; nra.
rewrite (_ : - _ = d * m - t * ((1 + d) * m)); last by rewrite /t; field; lra.
by have := exp_ineq1_le t; nra.
Qed.
End Chernoff.
