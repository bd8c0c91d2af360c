(** The hypotheses of each theorem of Probe.v can be met at once, at arbitrarily large n. Take the
    share and the confidence to be 1/2. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Hypotheses Probe.
Local Open Scope R_scope.

Lemma positive_often (P : nat -> Prop) : (forall n, P n.+1) -> infinitely_often P.
Proof. by move=> holds least; exists least.+1. Qed.

Ltac halves := exists (1 / 2), (1 / 2); do !split=> //; lra.
Ltac on_any_function := apply: positive_often => n; exists (fun=> false); halves.

Lemma probe_points_example : can_be_met probe_points.
Proof. by apply: positive_often => n; halves. Qed.

Lemma probe_queries_example : can_be_met probe_queries.
Proof. by on_any_function. Qed.

Lemma probe_guarantee_example : can_be_met probe_guarantee.
Proof. by on_any_function. Qed.

Lemma probe_sound_example : can_be_met probe_sound.
Proof. by on_any_function. Qed.

Lemma probe_binate_example : can_be_met probe_binate.
Proof. by on_any_function. Qed.

Lemma probe_distance_example : can_be_met probe_distance.
Proof.
apply: positive_often => n; exists (fun=> false), MONOTONE, 1%N; split=> // g _.
by exists (nseq n.+1 false); rewrite size_nseq.
Qed.
