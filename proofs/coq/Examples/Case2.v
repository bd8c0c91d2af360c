(** The hypotheses of each theorem of Case2.v can be met at once, at arbitrarily large n. One
    multiplexer serves for all, with c = 1. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Hypotheses Generated.Types Definitions.Case2Setting.
From Unateness Require Import Case2.Example Case2.
Local Open Scope R_scope.

Ltac instance repairs N := apply: (@section_8_instance repairs N).

Ltac met facts :=
  decompose [and] facts; repeat first [assumption | apply conj]; first [done | lra].

Lemma lemma_8_1_explicit_example : can_be_met lemma_8_1_explicit.
Proof.
instance NO_REPAIRS 0%N => n f eps g hidden chosen pool i facts.
by exists f, eps, 1, g, NO_REPAIRS; met facts.
Qed.

Lemma lemma_8_1_holds_example : can_be_met lemma_8_1_holds.
Proof.
exists 1; split; first lra.
exists 1; split=> [|K k N _]; first lra.
instance NO_REPAIRS N => n f eps g hidden chosen pool i facts.
by exists f, eps, g, hidden, chosen; met facts.
Qed.

Lemma lemma_8_3_explicit_example : can_be_met lemma_8_3_explicit.
Proof.
instance NO_REPAIRS 32%N => n f eps g hidden chosen pool i facts.
by exists f, eps, NO_REPAIRS, 1, g, hidden, i; met facts.
Qed.

Lemma lemma_8_3_holds_example : can_be_met lemma_8_3_holds.
Proof.
exists 1; split=> [|N _]; first lra.
instance NO_REPAIRS N => n f eps g hidden chosen pool i facts.
by exists f, eps, g, hidden, chosen, i; met facts.
Qed.

Lemma lemma_8_4_explicit_example : can_be_met lemma_8_4_explicit.
Proof.
instance NO_REPAIRS 512%N => n f eps g hidden chosen pool i facts.
by exists f, eps, NO_REPAIRS, 1, g, hidden, chosen; met facts.
Qed.

Lemma lemma_8_4_holds_example : can_be_met lemma_8_4_holds.
Proof.
exists 1; split=> [|K N _]; first lra.
instance NO_REPAIRS N => n f eps g hidden chosen pool i facts.
by exists f, eps, g, hidden, chosen; met facts.
Qed.

Lemma lemma_8_5_line_3_example : can_be_met lemma_8_5_line_3.
Proof.
instance NO_REPAIRS 0%N => n f eps g hidden chosen pool i facts.
by exists f, eps, NO_REPAIRS, 1, 1, g, hidden, chosen, pool; met facts.
Qed.

Lemma lemma_8_5_repaired_example : can_be_met lemma_8_5_repaired.
Proof.
instance ALL_REPAIRS 0%N => n f eps g hidden chosen pool i facts.
by exists f, eps, ALL_REPAIRS, 1, 1, g, hidden, chosen, pool; met facts.
Qed.

Lemma lemma_8_5_repaired_sound_example : can_be_met lemma_8_5_repaired_sound.
Proof.
instance ALL_REPAIRS 0%N => n f eps g hidden chosen pool i facts.
by exists f, eps, ALL_REPAIRS, 1, g, pool; met facts.
Qed.

Lemma lemma_5_2_explicit_example : can_be_met lemma_5_2_explicit.
Proof.
instance NO_REPAIRS 0%N => n f eps g hidden chosen pool i facts.
exists eps, 1, 26, g; do 6!(split; first by met facts).
by move=> p _; split; [exists f|exists f, hidden; met facts].
Qed.

Lemma lemma_5_2_holds_example : can_be_met lemma_5_2_holds.
Proof.
exists 1; split=> [|K k N _]; first lra.
instance NO_REPAIRS N => n f eps g hidden chosen pool i facts.
exists eps, g; do 3!(split; first by met facts).
by move=> p _; split; [exists f|exists f, hidden; met facts].
Qed.

Lemma lemma_5_2_queries_example : can_be_met lemma_5_2_queries.
Proof.
instance NO_REPAIRS 0%N => n f eps g hidden chosen pool i facts.
by exists f, eps, NO_REPAIRS, 1, 1, g, hidden; met facts.
Qed.

Lemma lemma_5_2_repaired_example : can_be_met lemma_5_2_repaired.
Proof.
instance ALL_REPAIRS 0%N => n f eps g hidden chosen pool i facts.
by exists f, eps, ALL_REPAIRS, 1, 26, g, hidden; met facts.
Qed.
