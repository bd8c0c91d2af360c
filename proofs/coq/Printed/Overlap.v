(** The statement of Appendix C, as printed. *)
From Unateness Require Import Prelude.
Local Open Scope R_scope.

(** Let S and T be independent uniform subsets of [n], of sizes k and ℓ. For every t ≥ 4kℓ/n, they
    share t variables or more with probability at most exp(−Ω(t)). Nothing is queried, so f plays
    no part. *)
Definition lemma_C_1 : Prop :=
  exists K : R, 0 < K /\ exists N : nat,
  forall (n : nat) (f : oracle) (k ell : nat) (t : R),
    (N <= n)%N -> (0 < k <= n)%N -> (0 < ell <= n)%N -> 4 * (INR k * INR ell / INR n) <= t ->
    chance f
      (let* first := coin_subset (variables n) k in
       let* second := coin_subset (variables n) ell in
       Return (count (fun i : nat => i \in second) first))
      (fun overlap : nat => at_least (INR overlap) t) <= exp (- (K * t)).
