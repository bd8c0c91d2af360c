(** Total variation between the results of two programs, and the couplings that bound it. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Always Library.Sums Library.Mean.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma Rabs_leP x d : Rabs x <= d <-> - d <= x <= d.
Proof. by rewrite /Rabs; case: Rcase_abs; lra. Qed.

Section Close.
Variable f : oracle.
Local Notation mean := (mean f).

Definition is_test {A} (g : A -> R) : Prop := forall a, 0 <= g a <= 1.

(** The laws of [p] and [q] are within total variation [d]: no test with values between 0 and 1
    tells them apart by more. By [close_chance], no event does. *)
Definition close {A} (p q : program A) (d : R) : Prop :=
  forall g, is_test g -> Rabs (mean p g - mean q g) <= d.

Lemma ind_test A (event : A -> bool) : is_test (fun a => ind (event a)).
Proof. by move=> a; case: (event a) => /=; lra. Qed.

Lemma mean_test A B (k : A -> program B) g : is_test g -> is_test (fun a => mean (k a) g).
Proof.
move=> test a; rewrite -(mean_const f (k a) 0) -(mean_const f (k a) 1).
by split; apply: mean_le => b; case: (test b).
Qed.

Lemma close_chance A (p q : program A) d event :
  close p q d -> Rabs (chance f p event - chance f q event) <= d.
Proof. by rewrite !chance_mean; apply; apply: ind_test. Qed.

Lemma close_refl A (p : program A) d : 0 <= d -> close p p d.
Proof. by move=> ? g _; apply/Rabs_leP; lra. Qed.

Lemma close_weaken A (p q : program A) d e : close p q d -> d <= e -> close p q e.
Proof. by move=> pq ? g /pq; lra. Qed.

Lemma close_trans A (p q r : program A) d e : close p q d -> close q r e -> close p r (d + e).
Proof.
by move=> pq qr g test; move: (pq g test) (qr g test); rewrite !Rabs_leP; lra.
Qed.

(** One direction is enough, since 1 - g is a test too. *)
Lemma close_one_sided A (p q : program A) d :
  (forall g, is_test g -> mean p g <= mean q g + d) -> close p q d.
Proof.
move=> below g test; have /below : is_test (fun a => 1 + -1 * g a).
  by move=> a; have := test a; lra.
by rewrite !mean_affine Rabs_leP; have := below g test; lra.
Qed.

(** * Couplings *)

(** Two quantities of one run are as close in the mean as they are on each run. *)
Lemma mean_distance n A (p : program A) P c g h e :
  always n f p P c -> (forall a d, P a d -> Rabs (g a - h a) <= e a) ->
  Rabs (mean p g - mean p h) <= mean p e.
Proof.
move=> runs near; apply/Rabs_leP.
suff [] : mean p g <= mean p (fun a => h a + e a) /\ mean p h <= mean p (fun a => g a + e a).
  by rewrite !mean_add; lra.
by split; apply: mean_le_always runs _ => a d /near /Rabs_leP; lra.
Qed.

(** Share the first draw, and then couple what follows it. *)
Lemma close_mixture n A B (p : program A) P c (k l : A -> program B) e :
  always n f p P c -> (forall a d, P a d -> close (k a) (l a) (e a)) ->
  close (bind p k) (bind p l) (mean p e).
Proof.
by move=> runs near g test; rewrite !mean_bind; apply: mean_distance runs _ => a d /near; apply.
Qed.

Lemma close_shared A B (p : program A) (k l : A -> program B) e :
  (forall a, close (k a) (l a) (e a)) -> close (bind p k) (bind p l) (mean p e).
Proof.
move=> near; apply: close_one_sided => g test; rewrite !mean_bind -mean_add.
by apply: mean_le => a; have /Rabs_leP := near a g test; lra.
Qed.

Lemma close_then A B (p q : program A) (k : A -> program B) d :
  close p q d -> close (bind p k) (bind q k) d.
Proof. by move=> pq g test; rewrite !mean_bind; apply/pq/mean_test. Qed.

(** Distances add up along two runs that are coupled step by step. *)
Lemma close_bind n A B (p q : program A) P c (k l : A -> program B) d e :
  close p q d -> always n f q P c -> (forall a d, P a d -> close (k a) (l a) e) ->
  close (bind p k) (bind q l) (d + e).
Proof.
move=> pq runs near; apply: close_trans (close_then k pq) _.
by rewrite -(mean_const f q e); apply: close_mixture runs near.
Qed.

Lemma close_for A S V (items : seq A) (s : S) body body' (after : S -> program V) d :
  (forall a s, close (body a s) (body' a s) d) ->
  close (for_each items s body after) (for_each items s body' after) (INR (size items) * d).
Proof.
move=> turn; elim: items s => [|a rest IH] s /=; first by apply: close_refl; rewrite INR_0; lra.
have d0 : 0 <= d by apply: Rle_trans (Rabs_pos _) (turn a s _ (ind_test (fun=> true))).
rewrite S_INR Rmult_plus_distr_r Rmult_1_l Rplus_comm.
apply: close_trans (close_then _ (turn a s)) _; rewrite -[_ * d](mean_const f (body' a s)).
by apply: close_shared => -[s'|v]; [apply: IH|apply/close_refl/Rmult_le_pos/d0/pos_INR].
Qed.
End Close.
