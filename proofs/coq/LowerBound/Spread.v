(** Over random frames, the query at time t newly varies O(w log n + t) variables in its cells. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude.
From Unateness.Library Require Import Sums Averages Numbers Bounds.
From Unateness.LowerBound Require Import Products Vectors Runs Cells Frames Balance Survival.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Section Spread.
Variables (n N w : nat) (ask : transcript bool -> point) (L : nat -> label) (t : nat).
Hypotheses (n1 : (1 < n)%N) (w0 : (0 < w)%N).
Notation over_terms := (average (vectors (terms n w) N)).
Notation sig rho T := (signature n N rho T).
Notation after rho T := (run ask (labelled (data n rho) (sig rho T) L) t).
Notation limit := (INR w * ln (INR n)).

Let limit_gt0 : 0 < limit.
Proof.
apply: Rmult_lt_0_compat; first exact: INR_pos.
by rewrite -ln_1; apply: ln_increasing; have := INR_ge2 n1; lra.
Qed.

(** The signatures determine the answers, so the strategy may be run on them. *)
Let answered rho (H : transcript (seq nat)) := [seq (e.1, value (data n rho) L e.2 e.1) | e <- H].
Let history rho T := run (ask \o answered rho) (sig rho T) t.

Let history_answers rho T : after rho T = answered rho (history rho T).
Proof. by rewrite /history; elim: (t) => //= u ->. Qed.

Let history_members rho T i :
  members (sig rho T) (unzip1 (after rho T)) i = holders (history rho T) i.
Proof.
rewrite history_answers /history /holders; elim: (t) => //= u ->.
by case: (i \in _).
Qed.

Let crowded rho H i :=
  at_least (INR (size (blockers n rho (holders H i) (ask (answered rho H))))) limit.
Let survivors rho (T : nat -> nat -> bool) H :=
  sum (upto N) (fun i => ind (crowded rho H i) * ind (fits n rho (T i) (ask (answered rho H)))).

Let two_indices rho T x : sum (upto N) (fun i => ind (i \in sig rho T x)) <= 2.
Proof. by rewrite -INR_2; apply/(Rle_trans _ _ _ (sum_mem_le _ _))/INR_leq/size_signature. Qed.

Let few_crowded rho T : sum (upto N) (fun i => ind (crowded rho (history rho T) i)) <= 2 * INR t.
Proof.
apply: Rle_trans (_ : sum (upto N) (fun i =>
  sum (history rho T) (fun e => ind (i \in (e.2 : seq nat)))) <= _).
  apply: sum_mono => i; apply: Rle_trans (ind_has _ _); apply: ind_le => /at_leastP.
  rewrite has_count -size_filter /holders; case: (filter _ (history _ _)) => //.
  rewrite /blockers (@eq_filter _ _ pred0) ?filter_pred0 /= ?INR_0 => [|j]; first lra.
  by rewrite /is_new /varies /=; case: (nth _ _ _).
rewrite sum_exchange /history; elim: (t) => /= [|u]; first by rewrite INR_0; lra.
by rewrite S_INR Rmult_plus_distr_l Rmult_1_r Rplus_comm => /Rplus_le_compat; apply.
Qed.

Let mean_survivors rho : over_terms (fun T => survivors rho T (history rho T)) <= 2 * INR t / INR n.
Proof.
have pos := INR_pos (ltnW n1).
pose short := [::] :: [seq [:: i] | i <- upto N] ++ [seq [:: i; j] | i <- upto N, j <- upto N].
have listed T x : sig rho T x \in short.
  move: (size_signature n N rho T x) (@signature_lt n N rho T x); rewrite inE mem_cat.
  case: (sig rho T x) => [|i [|j []]] // _ inside.
    by rewrite (map_f (fun i => [:: i])) // mem_upto inside // mem_head.
  by rewrite (allpairs_f (fun i j => [:: i; j])) ?orbT // mem_upto inside // !inE eqxx ?orbT.
apply: Rle_trans (@average_run_le _ _ _ _ _ _ listed t (survivors rho)
  (fun _ H => sum (upto N) (fun i => ind (crowded rho H i) * / INR n)) _) _ => [H|].
  apply: weighted_sum_le => i inside /at_leastP many.
  apply: Rle_trans (survival _ _ w0 _ _ inside) _; apply: average_mono => T.
  apply: Rmult_le_compat_l; first exact: ind_ge0.
  apply: Rle_trans (pow_le_exp _ (proj2 (rate_bounds w0))) _.
  rewrite -[INR n]exp_ln // -exp_Ropp -Ropp_mult_distr_l; apply/exp_le/Ropp_le_contravar.
  by rewrite Rmult_comm; apply: le_div; [apply: INR_pos|lra].
rewrite -[X in _ <= X](vectors_const (terms_gt0 n w) N); apply: average_mono => T.
by rewrite sum_scale_r; apply/Rmult_le_compat_r/few_crowded/Rlt_le/Rinv_0_lt_compat.
Qed.

Lemma mean_gain : average (vectors roles n) (fun rho => over_terms (fun T =>
  gain n N (sig rho T) (unzip1 (after rho T)) (ask (after rho T)))) <= 12 * limit + 26 * INR t + 24.
Proof.
have [excess mean balanced] := balance n ask t; have pos := INR_pos (ltnW n1).
apply: Rle_trans (_ : average (vectors roles n) (fun rho =>
  12 * limit + 26 * INR t + 24 * excess rho) <= _); last first.
  by rewrite average_affine ?vectors_gt0 //; lra.
apply: average_mono => rho; have [excess0 {}balanced] := balanced rho.
pose most := 6 * (limit + 2 * INR t + 2 * excess rho).
have most0 : 0 <= most by rewrite /most; have := pos_INR t; lra.
apply: Rle_trans (_ : over_terms (fun T =>
  2 * most + INR n * survivors rho T (history rho T)) <= _); last first.
  rewrite average_affine ?vectors_gt0 //.
  have := Rmult_le_compat_r _ _ _ (pos_INR n) (mean_survivors rho).
  by rewrite div_mulK // /most; lra.
apply: average_mono => T; set x := ask _.
have two := Rmult_le_compat_r _ _ _ most0 (two_indices rho T x).
apply: Rle_trans (Rplus_le_compat_r _ _ _ two); rewrite -sum_scale_r -sum_scale -sum_add.
apply: sum_mono => i; rewrite /crowded -history_members -history_answers -/x.
case: (boolP (i \in _)) => [/signature_fits ->|_] /=; last first.
  by rewrite !Rmult_0_l Rplus_0_l; apply/Rmult_le_pos/ind_mul_ge0/ind_ge0/pos_INR.
case: at_leastP => /= [_|few].
  have := sum_mono (upto n) (fun j =>
    proj2 (ind_bounds (is_new (members (sig rho T) (unzip1 (after rho T)) i) x j))).
  by rewrite sum_upto_const /fresh; lra.
rewrite Rmult_1_l; apply: Rle_trans (balanced _ (fun y => i \in sig rho T y)) _.
by move: few; rewrite /most; set blocked := INR (size _); lra.
Qed.
End Spread.
