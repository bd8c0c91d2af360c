(** The chance that the edge tester accepts, as a sequence of real numbers. Along the variable [i],
    a share [r i] of the edges rise and a share [s i] fall. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude.
From Unateness.Library Require Import Sums Bounds Averages.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Section Holding.
Variables (items : seq nat) (r s : nat -> R).
Hypotheses (some : (0 < size items)%N) (shares : forall i, 0 <= r i /\ 0 <= s i /\ r i + s i <= 1).

(** With [b] turns left, holding nothing, or an edge of which [held] has the variable and whether
    it rises. *)
Fixpoint accepts (b : nat) (held : option (nat * bool)) : R :=
  if b is c.+1 then
    if held is Some (i, rose) then
      (1 - r i - s i) * accepts c held + (if rose then r i else s i) * accepts c None
    else average items (fun i => (1 - r i - s i) * accepts c None
      + r i * accepts c (Some (i, true)) + s i * accepts c (Some (i, false)))
  else 1.

Let idle b := accepts b None.
Let p i := r i + s i.

(** The chance that two bichromatic edges along [i] go opposite ways. *)
Let theta i := if Req_EM_T (p i) 0 then 0 else 2 * r i * s i / (p i * p i).

Let gamma := average items (fun i => p i * theta i).

(** The chance of accepting with an edge along [i] in hand, averaged over its direction. *)
Fixpoint holding (b i : nat) : R :=
  if b is c.+1 then (1 - p i) * holding c i + p i * (1 - theta i) * idle c else 1.

Lemma p_bounds i : 0 <= p i <= 1. Proof. by have := shares i; rewrite /p; lra. Qed.

Lemma thetaP i : [/\ p i * p i * theta i = 2 * r i * s i, 0 <= theta i <= 1 / 2
  & Rmin (r i) (s i) <= p i * theta i].
Proof.
have [r0 [s0 _]] := shares i; have := Rmin_l (r i) (s i); have := Rmin_r (r i) (s i).
rewrite /theta /p; move: (Rmin _ _) => mu ? ?; case: Req_EM_T => /= [?|?]; first by split; nra.
have some_edge : 0 < r i + s i by lra.
have square : 0 < (r i + s i) * (r i + s i) by nra.
have := div_mulK (2 * r i * s i) square; move: (_ / (_ * _)) => t tE.
have := Rle_0_sqr (r i - s i); rewrite /Rsqr => ?; split; first lra.
  by split; apply: (Rmult_le_reg_r _ _ _ square); nra.
by apply: (Rmult_le_reg_r _ _ _ some_edge); nra.
Qed.

Lemma theta_bounds i : 0 <= theta i <= 1 / 2. Proof. by case: (thetaP i). Qed.

Lemma gamma_ge0 : 0 <= gamma.
Proof. by apply: average_ge0 => i; have := p_bounds i; have := theta_bounds i; nra. Qed.

Lemma holdingE b i :
  r i * accepts b (Some (i, true)) + s i * accepts b (Some (i, false)) = p i * holding b i.
Proof.
elim: b => [|b IH] /=; first by rewrite /p; ring.
have [+ _ _] := thetaP i => /(congr1 (Rmult (idle b))).
by move/(congr1 (Rmult (1 - p i))): IH; rewrite -/(idle b) /p; lra.
Qed.

Lemma idleS b : idle b.+1 = average items (fun i => (1 - p i) * idle b + p i * holding b i).
Proof. by apply: average_ext => i; rewrite -holdingE -/accepts /p /idle; ring. Qed.

Lemma holdingS b i : holding b.+1 i = (1 - p i) * holding b i + p i * (1 - theta i) * idle b.
Proof. by []. Qed.

Lemma mixed_le i a b c d : a <= c -> b <= d -> (1 - p i) * a + p i * b <= (1 - p i) * c + p i * d.
Proof. by have := p_bounds i; nra. Qed.

Lemma decreasing b : idle b.+1 <= idle b /\ forall i, holding b.+1 i <= holding b i.
Proof.
elim: b => [|b [less each]]; split.
- by rewrite idleS; apply: average_le_const => // i _; rewrite /idle /=; lra.
- by move=> i; have := p_bounds i; have := theta_bounds i; rewrite /= /idle /=; nra.
- by rewrite [X in _ <= X]idleS [X in X <= _]idleS; apply: average_mono => i; apply: mixed_le.
move=> i; rewrite [X in _ <= X]holdingS [X in X <= _]holdingS !Rmult_assoc.
by apply: mixed_le => //; have := theta_bounds i; nra.
Qed.

Lemma holding_ge b i : (1 - theta i) * idle b <= holding b i.
Proof.
have ? := theta_bounds i; elim: b => [|b IH]; first by rewrite /idle /=; lra.
have [less _] := decreasing b; have := mixed_le i IH (Rle_refl ((1 - theta i) * idle b)).
by rewrite holdingS; nra.
Qed.

Lemma idle_ge b : idle b - idle b * gamma <= idle b.+1.
Proof.
rewrite /Rminus Ropp_mult_distr_l -average_affine // idleS; apply: average_mono => i.
by have := mixed_le i (Rle_refl (idle b)) (holding_ge b i); lra.
Qed.

Lemma idle_bounds b : 1 - gamma * INR b <= idle b <= 1.
Proof.
elim: b => [|b IH]; first by rewrite INR_0 /idle /=; lra.
by have [? _] := decreasing b; have := idle_ge b; have := gamma_ge0; rewrite S_INR; nra.
Qed.

(** What the two chances lose together in a turn. *)
Lemma conserved b : idle b.+1 + average items (holding b.+1)
  = idle b - idle b * gamma + average items (holding b).
Proof.
rewrite /Rminus Ropp_mult_distr_l -average_affine // idleS -!average_add.
by apply: average_ext => i; rewrite holdingS; ring.
Qed.

Lemma potential b : idle b + average items (holding b) + gamma * INR b * idle b
  + (1 - idle b) * (1 - idle b) / 2 <= 2.
Proof.
elim: b => [|b IH]; first by rewrite INR_0 /idle /= average_const //; lra.
have [less _] := decreasing b; have [slow _] := idle_bounds b.+1.
have : 0 <= (idle b - idle b.+1) * (gamma * INR b.+1 - (1 - idle b.+1)) by apply: Rmult_le_pos; lra.
by have := Rle_0_sqr (idle b - idle b.+1); rewrite conserved S_INR /Rsqr; lra.
Qed.

Lemma accepts_rarely b :
  4 <= average items (fun i => Rmin (r i) (s i)) * INR b -> accepts b None <= 1 / 3.
Proof.
move=> enough; rewrite -/(idle b); case: (Rle_lt_dec (idle b) 0) => ?; first lra.
have : average items (fun i => Rmin (r i) (s i)) <= gamma.
  by apply: average_mono => i; case: (thetaP i).
move=> /(Rmult_le_compat_r _ _ _ (pos_INR b)) /(Rle_trans _ _ _ enough) long.
have : idle b / 2 <= average items (holding b).
  by apply: average_ge_const => // i _; have := holding_ge b i; have := theta_bounds i; nra.
by have := potential b; move: (gamma * INR b) long => ? ?; nra.
Qed.
End Holding.
