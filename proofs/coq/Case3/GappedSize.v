(** The sizes at which the gapped function refutes Claim 9.2: n = 4^(s+2), so that ⌈√n/2^s⌉ = 4. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude.
From Unateness.Library Require Import Sums Numbers Bounds Growth.
From Unateness Require Import Definitions.Persistence.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Definition gapped_size (n s : nat) : Prop := (298 <= s)%N /\ n = (4 ^ (s + 2))%N.

Lemma gapped_size_large N : exists n s, (N <= n)%N /\ gapped_size n s.
Proof.
exists (4 ^ (maxn N 298 + 2))%N, (maxn N 298); split; last by split; first exact: leq_maxr.
by apply: leq_trans (ltnW (ltn_expl _ _)) => //; lia.
Qed.

Section Size.
Variables n s : nat.
Hypothesis sized : gapped_size n s.
Notation L := (log2 (INR n)).

Lemma gapped_long : (7 <= s)%N. Proof. by case: sized => + _; apply: leq_trans. Qed.

Lemma gapped_dyadic : n = (2 ^ (2 * (s + 2)))%N. Proof. by rewrite expnM; case: sized. Qed.

Lemma gapped_room : (4 * (s + 5) + 2 <= n)%N.
Proof.
rewrite gapped_dyadic (mulnC 2%N) expnM -mulnn; have := @ltn_expl 2%N (s + 2)%N isT.
by move: (2 ^ _)%N gapped_long => u; nia.
Qed.

Lemma gapped_large : 600 <= L.
Proof. by rewrite gapped_dyadic; apply: large_exp2; case: sized; lia. Qed.

Lemma gapped_log : L = 2 * INR (s + 2).
Proof. by rewrite gapped_dyadic INR_exp2 log2_pow2 INR_mul INR_2. Qed.

Lemma gapped_square : INR n = (4 * 2 ^ s) ^ 2.
Proof. by rewrite gapped_dyadic INR_exp2 mulnC pow_mult pow_add; ring. Qed.

Lemma gapped_root : sqrt (INR n) = 4 * 2 ^ s.
Proof. by rewrite gapped_square sqrt_pow2 //; have := pow2_gt0 s; lra. Qed.

Lemma gapped_four : root_over n s = 4%N.
Proof.
rewrite /root_over gapped_root -[RHS]ceil_INR !S_INR INR_0; congr ceil.
by have := pow2_gt0 s => ?; field; lra.
Qed.

Lemma gapped_log_small : L ^ 2 <= cbrt (INR n).
Proof. by rewrite -[L ^ 2]Rmult_1_l; apply: polylog_le_cbrt gapped_large _ _ _ => //; lra. Qed.

Lemma gapped_cbrt_le : cbrt (INR n) <= cbrt (INR n) ^ 2 <= INR n.
Proof.
have n1 := INR_ge1 (ltnW (large_gt1 gapped_large)); have := cbrt_ge1 n1.
by rewrite -{5}(@cbrt_cube (INR n)); [move: (cbrt _) => y; clear; nra|lra].
Qed.

Lemma small_tolerance : tolerance n < 1 / 4.
Proof.
suff : tolerance n <= 1 / 5 by lra.
by have := gapped_large => ?; apply: div_le; nra.
Qed.
End Size.
