(** Which variables a preprocessed subset of a pool catches: line 2 of Figure 6, where the pool is
    all the variables, and line 7 of Figure 7, where it is T. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Always Library.Sums Library.Averages Library.Mean.
From Unateness Require Import Library.Numbers Library.Bounds Library.Chance Library.Flips.
From Unateness Require Import Library.Orderings Generated.Counts Generated.Steps.
From Unateness Require Import Definitions.Distributions Definitions.Informative Preprocessing.Runs.
From Unateness Require Import Case1.Starts Case1.Averaging.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Section Draws.
Variables (n : nat) (f : oracle) (eps : R) (switches : repairs) (g : guess) (C xi : R).
Variables (pool : seq nat) (m : nat).
Hypotheses (n2 : (1 < n)%N) (proper : 0 < xi < 1).
Hypotheses (once : uniq pool) (inside : {subset pool <= variables n}).
Hypothesis range : (0 < m <= size pool)%N.
Local Notation catches := (catches n f eps switches g).
Local Notation draw := (draw_preprocessed n pool m xi (paper C)).

Lemma draw_catches i e : i \in pool ->
  e <= chance f (preprocessed n (subset_with pool m i) xi (paper C)) (catches^~ i) ->
  INR m / INR (size pool) * e <= chance f draw (catches^~ i).
Proof.
move=> there; rewrite chance_draw chance_preprocessed => likely.
apply: Rle_trans (mean_subset_ge_with f once there range _ _); first last.
- by move=> t; apply: (proj1 (chance_bounds _ _ _)).
- exact: in_any_order_perm.
apply: Rmult_le_compat_l likely; case/andP: range => m0 /(leq_trans m0) /INR_pos.
exact/div_ge0/pos_INR.
Qed.

Lemma draw_rarely_many (wanted : seq nat) top : uniq wanted -> {subset wanted <= pool} ->
  4 * (INR (size wanted) * (INR m / INR (size pool))) <= top ->
  chance f draw (fun kept => at_least (INR (count (catches kept) wanted)) top) <= exp (- (top / 3)).
Proof.
move=> once' within high; apply: Rle_trans (rarely_many f once range once' within high).
rewrite chance_draw [X in _ <= X]chance_mean.
apply: mean_le_always (always_subset n f 0%N once (proj2 (andP range))) _ => t _ [sub u _ _].
rewrite -(mean_const f (coin_ordering t) (ind _)) /in_any_order /preprocessed.
cbn [bind]; rewrite chance_bind.
apply: mean_le_always (always_ordering n f _ 0%N) _ => order _ [same _].
have valid : are_variables n order.
  apply: are_variables_sub => [|j]; first by rewrite (perm_uniq same).
  by rewrite (perm_mem same) => /sub /inside.
rewrite -(mean_const f (preprocess n order xi (paper C)) (ind _)) chance_mean.
apply: mean_le_always (preprocess_runs f n2 proper _ 0%N valid) _ => kept _ [fewer _ _ _].
apply: ind_le => /at_leastP many; apply/at_leastP/(Rle_trans _ _ _ many)/INR_leq.
by apply: sub_count => j /andP [/fewer]; rewrite (perm_mem same).
Qed.
End Draws.
