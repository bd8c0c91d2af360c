(** Appendix C: the overlap of two random sets. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude.
From Unateness.Library Require Import Always Sums Mean Subsets Numbers Bounds Chance OverlapTail.
Local Open Scope R_scope.

(** Lemma C.1, for a fixed S of size k. If T is a uniform subset of [n] of size ℓ, and
    t ≥ 4kℓ/n, then S and T share t variables or more with probability at most exp(-t/3). *)
Theorem lemma_C_1_fixed n f (fixed : seq nat) ell t :
  uniq fixed -> {subset fixed <= variables n} -> (0 < ell <= n)%N ->
  4 * (INR (size fixed) * INR ell / INR n) <= t ->
  chance f (coin_subset (variables n) ell)
    (fun drawn => at_least (INR (count (fun i => i \in drawn) fixed)) t) <= exp (- t / 3).
Proof.
move=> once sub /andP [some fits] large; have n0 := INR_pos (leq_trans some fits).
have w0 := div_ge0 (pos_INR ell) n0; rewrite chance_mean mean_subset ?size_iota //.
apply: Rle_trans (overlap_tail (iota_uniq _ _) _ _ once sub _) (exp_le _); rewrite size_iota //.
by have := pos_INR (size fixed); nra.
Qed.

(** Lemma C.1: the same when S is uniform too, and independent of T. *)
Theorem lemma_C_1 n f k ell t : (0 < k <= n)%N -> (0 < ell <= n)%N ->
  4 * (INR k * INR ell / INR n) <= t ->
  chance f
    (let* first := coin_subset (variables n) k in
     let* second := coin_subset (variables n) ell in
     Return (count (fun i => i \in second) first))
    (fun overlap => at_least (INR overlap) t) <= exp (- t / 3).
Proof.
move=> /andP [_ fits] range large; rewrite chance_bind -(mean_const f (coin_subset (variables n) k)
  (exp _)).
apply: mean_le_always (always_subset n f 0 (iota_uniq _ _) _) _; first by rewrite size_iota.
move=> fixed _ [sub once size_k _]; rewrite chance_bind -chance_mean.
by apply: lemma_C_1_fixed; rewrite ?size_k.
Qed.

(** Two variables drawn from four meet the hypotheses, with t = 1. *)
Theorem lemma_C_1_example : exists n (fixed : seq nat) ell t,
  [/\ uniq fixed, {subset fixed <= variables n}, (0 < size fixed <= n)%N, (0 < ell <= n)%N
    & 4 * (INR (size fixed) * INR ell / INR n) <= t <= INR (minn (size fixed) ell)].
Proof.
exists 4%N, [:: 1%N], 1%N, 1; split=> //; last by rewrite /INR /=; lra.
by move=> i /[!inE] /eqP ->.
Qed.
