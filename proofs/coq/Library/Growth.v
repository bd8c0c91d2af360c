(** Powers of log n against roots of n, and that log n grows without bound.

    The estimates hold from log n = 600 on. With [roots], each root of n is a power of the 24th,
    and most estimates are then polynomial. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Sums Library.Numbers Library.Bounds.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

(** (log x)^k / x^a falls from log x = L on. So it is enough to compare the two sides there. *)
Lemma polylog_le_power x a L c k : 0 <= c -> 0 < L <= log2 x -> 2 * INR k <= a * L ->
  c * L ^ k <= Rpower 2 (a * L) -> c * log2 x ^ k <= Rpower x a.
Proof.
move=> c0 [L0 Lx] slope start; set u := log2 x / L.
have xE : log2 x = u * L by rewrite div_mulK.
have u1 : 1 <= u by apply: le_div; lra.
have -> : Rpower x a = Rpower 2 (a * L) * exp ((u - 1) * (a * L * ln 2)).
  by rewrite /Rpower -exp_plus (ln_log2 x) xE; congr exp; ring.
rewrite xE (Rmult_comm u) Rpow_mult_distr -Rmult_assoc; apply: Rmult_le_compat => //.
- by apply/Rmult_le_pos/pow_le; lra.
- by apply: pow_le; lra.
apply: (@Rle_trans _ (exp (u - 1) ^ k)).
  by apply: pow_incr; have := exp_ineq1_le (u - 1); lra.
rewrite -exp_mul_INR; apply/exp_le/Rmult_le_compat_l; first lra.
by have := ln2_bounds; have := pos_INR k; nra.
Qed.

(** The case L = 600, with a = e/600. [lra] proves the last premise for numerals c, k and e. *)
Lemma polylog_le_root x c k e : 600 <= log2 x -> 0 <= c -> (2 * k <= e)%N ->
  c * 600 ^ k <= 2 ^ e -> c * log2 x ^ k <= Rpower x (INR e / 600).
Proof.
move=> large c0 /INR_leq; rewrite INR_mul INR_2 => slope start.
by apply: (@polylog_le_power _ _ 600); rewrite ?div_mulK ?Rpower_pow; lra.
Qed.

Lemma polylog_le_cbrt x c k : 600 <= log2 x -> 0 <= c -> (k <= 100)%N ->
  c * 600 ^ k <= 2 ^ 200 -> c * log2 x ^ k <= cbrt x.
Proof.
move=> large c0 ?; rewrite /cbrt (_ : 1 / 3 = INR 200 / 600); last by rewrite INR_IZR_INZ /=; lra.
by apply: polylog_le_root => //; lia.
Qed.

Definition root_24 (x : R) := Rpower x (1 / 24).

Lemma root_24_pow x k : root_24 x ^ k = Rpower x (INR k / 24).
Proof. by rewrite -Rpower_pow ?Rpower_mult; [congr Rpower; lra|apply: exp_pos]. Qed.

Lemma roots x : 0 < x -> let r := root_24 x in [/\ x = r ^ 24, sqrt x = r ^ 12 & cbrt x = r ^ 8].
Proof.
move=> x0 r; rewrite !root_24_pow -Rpower_sqrt // -{1}(Rpower_1 x) // !INR_IZR_INZ /=.
by split; congr Rpower; lra.
Qed.

Lemma large_gt1 n : 600 <= log2 (INR n) -> (1 < n)%N.
Proof.
case: n => [|[|]] //; rewrite ?INR_1 ?log2_1 ?INR_0; last lra.
by rewrite /log2 {1}/ln; case: Rlt_dec => [?|_]; [exfalso|]; lra.
Qed.

(** n exceeds any numeral that will be needed. *)
Lemma large_ge n : 600 <= log2 (INR n) -> 2 ^ 600 <= INR n.
Proof.
move=> large; apply: pow2_le; first exact/INR_pos/ltnW/large_gt1.
by rewrite (INR_IZR_INZ 600) /=; lra.
Qed.

Lemma large_exp2 k : (600 <= k)%N -> 600 <= log2 (INR (2 ^ k)).
Proof. by rewrite INR_exp2 log2_pow2 => /INR_leq; rewrite (INR_IZR_INZ 600) /=; lra. Qed.

(** * All large n *)

Lemma log_unbounded B : exists N, forall n, (N <= n)%N -> B <= log2 (INR n).
Proof. by exists (2 ^ ceil B)%N => n /log2_ge; apply: Rle_trans (ceil_ge B). Qed.

Lemma log2_unbounded least x :
  exists N, forall n, (N <= n)%N -> (least <= n)%N /\ x <= log2 (INR n).
Proof.
have [N large] := log_unbounded x.
by exists (maxn least N) => n; rewrite geq_max => /andP [? /large].
Qed.

Lemma eventually_large : exists N, forall n, (N <= n)%N -> 600 <= log2 (INR n).
Proof. exact: log_unbounded. Qed.

Lemma large_for_power k : exists N, forall n, (N <= n)%N ->
  [/\ (1 < n)%N, 600 <= log2 (INR n) & INR k <= log2 (INR n) / 600].
Proof.
have [N large] := log_unbounded (600 * (INR k + 1)); exists N => n /large ?.
by have := pos_INR k; split; [apply: large_gt1| |]; lra.
Qed.

Lemma large_beyond N : exists2 n, (N <= n)%N & (1 < n)%N /\ 600 <= log2 (INR n).
Proof.
have [M large] := large_for_power 0; exists (maxn N M); first exact: leq_maxl.
by case: (large _ (leq_maxr N M)).
Qed.
