(** At arbitrarily large n, a multiplexer is in Case 2, with a set I* and a set S for which E
    occurs, under the printed and under the repaired set sizes. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude.
From Unateness.Library Require Import Sums Numbers Bounds Growth Monomials.
From Unateness Require Import Definitions.Cases Definitions.Multiplexers Multiplexer.Cases.
From Unateness Require Import Definitions.Case2Setting Case2.Parameters Case2.Pool.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma high_half_member n f eps g hidden chosen :
  high_half n f eps g hidden chosen -> exists2 i : nat, i \in chosen & i \in hidden.
Proof.
case: chosen => [[_ /INR_leq]|i rest [/mem_subseq sub _ _]].
  by have := half_hidden_gt0 g; rewrite INR_0; lra.
by exists i; [|apply: sub]; apply: mem_head.
Qed.

(** What follows from all the hypotheses of Section 8 holds for infinitely many n. *)
Lemma section_8_instance repairs N (P : nat -> Prop) :
  (forall n f eps g hidden chosen pool (i : nat),
    (N <= n)%N /\ (1 < n)%N /\ 600 <= log2 (INR n) /\ 0 < eps <= 1 /\ is_guess n g /\
    large_bucket n g /\ case_2_parameters n eps g /\ bucket n f eps repairs 1 g hidden /\
    in_case_2 n f eps g hidden /\ high_half n f eps g hidden chosen /\ is_pool n pool /\
    good_pool n f eps repairs g chosen pool /\ i \in chosen /\ i \in hidden -> P n) ->
  forall least, exists2 n, (least <= n)%N & P n.
Proof.
move=> enough least.
have [j large beyond] : exists2 j, (200 <= j)%N & (least + N + 512 <= 2 ^ (3 * j))%N.
  by exists (least + N + 200)%N; [|apply: leq_trans (ltnW (ltn_expl _ (ltnSn 1)))]; lia.
have [f [eps [g [hidden [right second]]]]] := @case_2_instance j large.
move: (2 ^ (3 * j))%N beyond right second => n beyond.
case=> huge proper _ _ valid levels /(_ repairs 1 (Rle_refl 1)) heavy _ second.
have [chosen half] := high_half_exists heavy second; have [sub sized _] := half.
have n512 := leq_trans (leq_addl _ _) beyond; have wide := second.1.
have [pool drawn good] := good_pool_exists heavy n512 wide sub sized.
have [i ? ?] := high_half_member half; have n2 := large_gt1 huge.
have [? ?] : (least <= n)%N /\ (N <= n)%N by clear -beyond; lia.
suff ? : case_2_parameters n eps g.
  by exists n => //; apply: (enough n f eps g hidden chosen pool i); do ![assumption|split].
case: heavy => /andP [_ ?] /andP [t0 _] ? _ _ _ _ _.
case/and4P: valid => _ _ _ ?; case/andP: levels => ts _; do !split=> //; first by rewrite t0.
move: wide; rewrite /large_bucket.
case: (guess_ell g) => // wide; suff : 2 <= 1 by lra.
by move: wide (INR_ge2 n2) (pow2_leq t0); rewrite pow_O; by_logs.
Qed.
