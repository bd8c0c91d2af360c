(** The hypotheses of the lower bound can be met: Theorem 1 gives a tester at every size. A
    constant is unate, and a multiplexer is far from unate. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Hypotheses LowerStatement Library.Numbers Library.Bounds.
From Unateness Require Import Definitions.Multiplexers Multiplexer.Guess.
From Unateness Require Import LowerBound.Matching LowerBound Theorem1.
Local Open Scope R_scope.

Lemma testers_exist (N eps : R) (P : nat -> Prop) : 0 < eps <= 1 ->
  (forall n p q, (1 < n)%N -> N <= INR n -> tests_two_sided n eps p q -> P n) -> infinitely_often P.
Proof.
move=> range enough least; pose n := (2 + ceil N + least)%N; exists n; first exact: leq_addl.
have [p /tests_both_sides] := theorem_1_explicit n eps (leP (isT : (2 <= n)%N)) range.
apply: enough => //; apply: Rle_trans (ceil_ge N) (INR_leq _).
by rewrite /n addnAC leq_addl.
Qed.

Lemma lower_bound_explicit_example : can_be_met lower_bound_explicit.
Proof.
apply: (testers_exist (2 ^ 16) (1 / 200)) => [|n p q _ ? ?]; first lra.
by exists (1 / 200), p, q; do !split=> //; lra.
Qed.

Lemma lower_bound_holds_example : can_be_met lower_bound_holds.
Proof.
move=> c N most [_ [most0 _]]; have eps0 := Rmin_glb_lt _ _ _ most0 Rlt_0_1.
apply: (testers_exist N (Rmin most 1)) => [|n p q _ ? ?]; first by split=> //; apply: Rmin_r.
by exists (Rmin most 1), p, q; do !split=> //; apply: Rmin_l.
Qed.

Lemma nearly_optimal_example : can_be_met nearly_optimal.
Proof.
exists (1 / 200); split=> [|c C k N _]; first lra.
split; apply: (testers_exist N (1 / 200)) => [|n p q n2 ? ?]; try lra; split=> //.
  move=> _ _; split; first by exists (fun=> false); split=> // i _; exists false.
  by exists (multiplexer 0); split=> //; apply: multiplexer_far => //; lra.
by exists p, q.
Qed.
