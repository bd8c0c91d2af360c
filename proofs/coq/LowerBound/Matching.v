(** Theorem 1's tester, as the other side of the lower bound. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude LowerStatement.
From Unateness.Library Require Import Sums Numbers Bounds.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma tests_both_sides n eps p q : tests n eps p q -> tests_two_sided n eps p q.
Proof.
by move=> tester f; have [? [never ?]] := tester f; do 2?split=> //; move/never ->; lra.
Qed.

(** Once n ≥ 1/ε, the logarithm of n/ε is at most twice that of n. *)
Lemma bound_fixed_eps c k n eps : 0 <= c -> 0 < eps <= 1 -> 1 / eps <= INR n ->
  Statement.bound c k n eps <= c * 2 ^ k / eps ^ 2 * Rpower (INR n) (2 / 3) * log2 (INR n) ^ k.
Proof.
move=> c0 [eps0 eps1] large; have inverse : 1 <= 1 / eps by apply: le_div; lra.
have : log2 (INR n / eps) ^ k <= (2 * log2 (INR n)) ^ k.
  apply: pow_incr; rewrite (_ : INR n / eps = INR n * (1 / eps)) 1?log2_mul; try lra.
  by have := log2_le Rlt_0_1 inverse; have := log2_le _ large; rewrite log2_1; lra.
have factor : 0 <= c * Rpower (INR n) (2 / 3) / eps ^ 2.
  by apply: div_ge0; [apply/Rmult_le_pos/Rlt_le/exp_pos|apply: pow_lt].
by move/(Rmult_le_compat_l _ _ _ factor); rewrite Rpow_mult_distr /Statement.bound /log2; lra.
Qed.
