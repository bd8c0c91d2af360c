(** The upper tail of the overlap of a fixed set with a uniform one, by its exponential moment. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude.
From Unateness.Library Require Import Sums Subsets Numbers Bounds Averages Sampling.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Section Tail.
Variables (given : seq nat) (k : nat).
Hypotheses (once : uniq given) (small : (k <= size given)%N).
Let w := INR k / INR (size given).

(** Expand the product over [wanted] one factor at a time; [held] is what has been chosen. *)
Lemma overlap_moment a (wanted held : seq nat) : 0 <= a -> uniq (wanted ++ held) ->
  {subset wanted ++ held <= given} ->
  average (subsets given k) (fun t => ind (holds held t) * (1 + a) ^ count (fun i => i \in t)
    wanted)
    <= w ^ size held * (1 + a * w) ^ size wanted.
Proof.
move=> a0; elim: wanted held => [|i wanted IH] held distinct sub.
  by rewrite (average_ext _ (fun=> Rmult_1_r _)) Rmult_1_r; apply: share_holds_le.
have moved : perm_eq (wanted ++ i :: held) (i :: wanted ++ held) by rewrite -cat1s perm_catCA.
pose term u t := ind (holds u t) * (1 + a) ^ count (fun i => i \in t) wanted.
rewrite (@average_ext _ _ _ (fun t => term held t + a * term (i :: held) t)) => [|t]; last first.
  by rewrite /term /=; case: (i \in t) => /=; rewrite ?add0n; ring.
rewrite average_add average_scale.
have without : average (subsets given k) (term held) <= w ^ size held * (1 + a * w) ^ size wanted.
  by apply: IH => [|j there]; [case/andP: distinct|apply: sub; rewrite inE there orbT].
have : average (subsets given k) (term (i :: held))
  <= w * w ^ size held * (1 + a * w) ^ size wanted.
  by apply: IH => [|j]; rewrite ?(perm_uniq moved) ?(perm_mem moved) // => /sub.
by move/(Rmult_le_compat_l _ _ _ a0); rewrite /=; lra.
Qed.

Lemma overlap_tail (wanted : seq nat) x : uniq wanted -> {subset wanted <= given} -> 0 <= w ->
  share (subsets given k) (fun t => at_least (INR (count (fun i => i \in t) wanted)) x)
    <= exp (2 * w * INR (size wanted) - x).
Proof.
move=> distinct sub w0; rewrite exp_plus exp_Ropp; apply: le_div; first exact: exp_pos.
have := @overlap_moment 2 wanted [::]; rewrite cats0 => /(_ ltac:(lra) distinct sub) moment.
rewrite Rmult_comm; apply: Rle_trans (Rle_trans _ _ _ moment _).
  apply: share_markov => t; rewrite Rmult_1_l; first by apply: pow_le; lra.
  move/at_leastP/exp_le/Rle_trans; apply; rewrite -[INR _]Rmult_1_l exp_mul_INR.
  by apply: pow_incr; have := exp_pos 1; have := exp_le_3; lra.
by rewrite Rmult_1_l exp_mul_INR; apply: pow_incr; have := exp_ineq1_le (2 * w); lra.
Qed.
End Tail.
