(** Appendix C: the overlap of two random sets. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Printed.Overlap.
From Unateness.Library Require Import Always Sums Mean Subsets Numbers Bounds Chance OverlapTail.
Local Open Scope R_scope.

(** Let S ⊆ [n] be a fixed set of size k, and T a uniform subset of [n] of size ℓ. If t ≥ 4kℓ/n,
    they share t variables or more with probability at most exp(−t/3). *)
Theorem lemma_C_1_fixed (n : nat) (f : oracle) (fixed : seq nat) (ell : nat) (t : R) :
  uniq fixed -> {subset fixed <= variables n} -> (0 < ell <= n)%N ->
  4 * (INR (size fixed) * INR ell / INR n) <= t ->
  chance f (coin_subset (variables n) ell)
      (fun drawn : seq nat => at_least (INR (count (fun i : nat => i \in drawn) fixed)) t)
    <= exp (- t / 3).
Proof.
move=> once sub /andP [some fits] large; have n0 := INR_pos (leq_trans some fits).
have w0 := div_ge0 (pos_INR ell) n0; rewrite chance_mean mean_subset ?size_iota //.
apply: Rle_trans (overlap_tail (iota_uniq _ _) _ _ once sub _) (exp_le _); rewrite size_iota //.
by have := pos_INR (size fixed); nra.
Qed.

(** Let S and T be independent uniform subsets of [n], of sizes k and ℓ. If t ≥ 4kℓ/n, they share
    t variables or more with probability at most exp(−t/3). *)
Theorem lemma_C_1_explicit (n : nat) (f : oracle) (k ell : nat) (t : R) :
  (0 < k <= n)%N -> (0 < ell <= n)%N -> 4 * (INR k * INR ell / INR n) <= t ->
  chance f
    (let* first := coin_subset (variables n) k in
     let* second := coin_subset (variables n) ell in
     Return (count (fun i : nat => i \in second) first))
    (fun overlap : nat => at_least (INR overlap) t) <= exp (- t / 3).
Proof.
move=> /andP [_ fits] range large; rewrite chance_bind -(mean_const f (coin_subset (variables n) k)
  (exp _)).
apply: mean_le_always (always_subset n f 0 (iota_uniq _ _) _) _; first by rewrite size_iota.
move=> fixed _ [sub once size_k _]; rewrite chance_bind -chance_mean.
by apply: lemma_C_1_fixed; rewrite ?size_k.
Qed.

(** Lemma C.1 holds as printed. *)
Theorem lemma_C_1_holds : lemma_C_1.
Proof.
exists (1 / 3); split; [lra|exists 0%N => n f k ell t _].
by rewrite (_ : - _ = - t / 3); [apply: lemma_C_1_explicit|lra].
Qed.
