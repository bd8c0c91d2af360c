(** A function in Case 2, with a set I* and a set S for which E occurs. *)
From Unateness Require Import Prelude Generated.Counts Definitions.Cases.
From Unateness Require Import Definitions.Multiplexers Multiplexer.Cases.
From Unateness Require Import Definitions.Case2Setting Case2.Parameters Case2.Pool.
Local Open Scope R_scope.

Lemma lemma_5_2_example_proof j repairs : (200 <= j)%N -> let n := (2 ^ (3 * j))%N in
  exists f eps g hidden chosen pool,
    [/\ 600 <= log2 (INR n), 0 < eps <= 1, is_guess n g, bucket n f eps repairs 1 g hidden
      & in_case_2 n f eps g hidden] /\
    [/\ high_half n f eps g hidden chosen, is_pool n pool
      & good_pool n f eps repairs g chosen pool].
Proof.
move=> large n; have [f [eps [g [hidden [right second]]]]] := @case_2_instance j large.
case: right => huge proper _ _ valid _ /(_ repairs 1 (Rle_refl 1)) heavy _.
have [chosen half] := high_half_exists heavy second; have [sub sized _] := half.
have n512 : (2 ^ 9 <= n)%N by rewrite leq_exp2l // (@leq_mul 3 3) // (leq_trans _ large).
have [pool drawn good] := good_pool_exists heavy n512 second.1 sub sized.
by exists f, eps, g, hidden, chosen, pool.
Qed.
