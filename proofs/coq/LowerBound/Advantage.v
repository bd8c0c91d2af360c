(** A strategy whose spread is small can hardly tell agreeing signs from independent ones, even if
    it knows the cells. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude.
From Unateness.Library Require Import Sums Averages Numbers Bounds.
From Unateness.LowerBound Require Import Products Vectors Runs Cells Clashes Likelihood.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Section Advantage.
Variables (n N : nat) (live : nat -> bool) (sig : point -> seq nat).
Notation mean := (average (vectors (labels n) N)).
Notation f := (labelled live sig).

(** The mean of [g] under independent signs, less its mean under agreeing signs. *)
Definition advantage (g : oracle -> R) : R :=
  mean (fun L => g (f L))
  - average (vectors bits n) (fun o => mean (fun L => g (f (orient live o \o L)))).

Lemma advantage_add g h : advantage (fun u => g u + h u) = advantage g + advantage h.
Proof.
rewrite /advantage; under [X in _ - X]average_ext => o do rewrite average_add.
by rewrite !average_add; ring.
Qed.

Lemma advantage_scale c g : advantage (fun u => c * g u) = c * advantage g.
Proof.
rewrite /advantage; under [X in _ - X]average_ext => o do rewrite average_scale.
by rewrite !average_scale; ring.
Qed.

Hypotheses (n0 : (0 < n)%N) (live_lt : forall k, live k -> (k < n)%N).
Hypothesis sig_lt : forall x i, i \in sig x -> (i < N)%N.
Variables (ask : transcript bool -> point) (verdict : transcript bool -> bool) (q : nat).

Lemma advantage_loss : advantage (fun u => ind (verdict (run ask u q)))
  <= mean (fun L => loss n N sig (run ask (f L) q) L).
Proof.
have by_paths s (F : (nat -> label) -> oracle) :=
  @average_paths _ _ ask _ s F (fun _ _ => mem_bools _) q.
rewrite /advantage (by_paths _ _ (fun _ h => ind (verdict h))).
rewrite (by_paths _ _ (fun L h => loss n N sig h L)).
under [X in _ - X]average_ext => o do rewrite (by_paths _ _ (fun _ h => ind (verdict h))).
rewrite average_sum -sum_sub; apply: sum_mono => h.
under [X in _ - X]average_ext => o do rewrite average_scale_r.
rewrite 2!average_scale_r; case: (verdict h) => /=; last first.
  by rewrite !Rmult_0_r Rminus_0_r; apply: average_ge0 => L; apply/ind_mul_ge0/loss_ge0.
have := likelihood h n0 live_lt sig_lt.
under average_ext => L do rewrite Rmult_minus_distr_l Rmult_1_r.
by rewrite average_sub; lra.
Qed.

Lemma advantage_le : advantage (fun u => ind (verdict (run ask u q)))
  <= INR q / INR n + 3 * INR q / INR n ^ 2 * spread n N live sig ask q.
Proof.
apply: Rle_trans advantage_loss _; rewrite /loss; have pos := INR_pos n0.
under average_ext => L do rewrite size_run.
rewrite average_add average_scale_r average_add average_scale vectors_const ?labels_gt0 //.
have := mean_clash N sig ask n0 live_lt (leqnn q).
have := mean_splits N sig ask n0 live_lt (leqnn q).
move=> /(Rmult_le_compat_r _ _ _ (div_ge0 (pos_INR q) pos)).
by rewrite /= Rmult_1_r /Rdiv Rinv_mult; lra.
Qed.
End Advantage.
