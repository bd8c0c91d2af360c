(** What holds on every run of CheckPersistence and Preprocess: their outputs and their costs. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Always Library.Sums Library.Numbers Library.Flips.
From Unateness Require Import Library.Orderings Generated.Counts Generated.Steps.
From Unateness Require Import Definitions.Searches Preliminaries.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.

Lemma restrict_variables n order t : are_variables n order -> are_variables n (restrict order t).
Proof. exact/are_variables_subseq/filter_subseq. Qed.

Lemma size_restrict order t : uniq order -> size (restrict order t) <= size t.
Proof.
by move=> once; apply: uniq_leq_size (filter_uniq _ once) _ => i; rewrite mem_filter => /andP [].
Qed.

(** The most queries that a call of CheckPersistence makes: one search in each round. *)
Definition check_cost (n : nat) (xi : R) profile : nat :=
  ceil (check_persistence_ROUNDS profile n xi) * (2 + up_log 2 n).

Section Runs.
Variables (n : nat) (f : oracle) (xi : R).
Hypotheses (n2 : 1 < n) (proper : (0 < xi < 1)%R).
Notation L := (log2 (INR n)).

Lemma check_persistence_runs order profile c : are_variables n order -> 0 < size order ->
  always n f (check_persistence n order xi profile) (fun r d =>
    (if r is Some i then i \in order /\ i != n.+1 else True) /\ d <= c + check_cost n xi profile) c.
Proof.
move=> valid nonempty; have once := are_variables_uniq valid; have big := are_variables_size valid.
rewrite /check_persistence valid n2 (introT (is_proper_shareP _) proper).
rewrite (introT (is_positiveP _) (proj1 proper)); cbn [check].
rewrite /check_cost; set cost := 2 + _; set all := c + _.
apply: (always_for (I := fun k _ d => d + k * cost <= all)) => [|k _ _ d spent|_ d /=];
  [by rewrite size_iota| |lia].
apply: always_bind (always_point _ _ _ _) _ => x _ [xn ->] j _; cbn [bind].
set s := if _ then _ else _.
have [small sn] : s <= size order /\ s <= n by rewrite /s; case: ifP; lia.
apply: always_bind (always_subset n f d once small) _ => t _ [sub _ ts ->].
apply: always_bind (@lemma_2_1_explicit n f x _ d xn (restrict_variables t valid)) _ => r e [found].
have /(@leq_up_log 2) : size (restrict order t) <= n by have := size_restrict t once; lia.
case: r found => [[y i] [_ _ true_variable [l /(mem_nth 0) + [_ iE]]]|_] /=; last lia.
by rewrite -iE mem_filter => /andP [_ ?]; split=> //; lia.
Qed.

Lemma preprocess_runs order profile c : are_variables n order ->
  always n f (preprocess n order xi profile) (fun kept d =>
    [/\ {subset kept <= order}, uniq kept, n.+1 \in order -> n.+1 \in kept
      & d <= c + size order * check_cost n xi profile]) c.
Proof.
move=> valid; rewrite /preprocess; set cost := check_cost _ _ _; set all := c + _.
pose I fuel (s : seq nat) d :=
  [/\ subseq s order, n.+1 \in order -> n.+1 \in s, size s < fuel & d + size s * cost <= all].
apply: (always_while (I := I)) => [|s d [] //|k s d [sub stays enough spent]]; first by split.
have kept : {subset set_of s <= order} by move=> i; rewrite mem_set_of => /(mem_subseq sub).
cbn [always]; case: ifP => nonempty; last by split; rewrite ?set_of_uniq ?mem_set_of //; lia.
apply: always_bind (check_persistence_runs _ _ (are_variables_subseq sub valid) nonempty) _.
rewrite -/cost => -[i e [[there real]]|e [_]] ?; last first.
  by split; rewrite ?set_of_uniq ?mem_set_of //; nia.
rewrite there /= /I size_rem // (subseq_trans (rem_subseq _ _) sub).
have ? : n.+1 \in order -> n.+1 \in rem i s.
  by move/stays; rewrite (perm_mem (perm_to_rem there)) inE eq_sym (negbTE real).
by case: (size s) enough spent nonempty => // m *; split=> //=; lia.
Qed.

Local Open Scope R_scope.

Lemma rounds_bounds C :
  L ^ 4 / xi <= INR (ceil (check_persistence_ROUNDS (paper C) n xi)) <= 2 * (L ^ 4 / xi).
Proof.
have ? := pow_R1_Rle _ 4 (log2_ge1 n2).
have ? : 1 < / xi by rewrite -Rinv_1; apply: Rinv_lt_contravar; lra.
have one : 1 <= L ^ 4 / xi by rewrite /Rdiv; nra.
by have := @ceil_bounds (L ^ 4 / xi); cbn [paper check_persistence_ROUNDS]; lra.
Qed.

Lemma check_cost_le C : INR (check_cost n xi (paper C)) <= 8 * L ^ 5 / xi.
Proof.
rewrite (_ : 8 * _ / _ = 2 * (L ^ 4 / xi) * (4 * L)) ?mult_INR; last by field; lra.
apply: Rmult_le_compat; try exact: pos_INR; first by case: (rounds_bounds C).
by rewrite plus_INR -[INR 2]/(1 + 1); have := up_log_le n2; have := log2_ge1 n2; lra.
Qed.

Lemma calls_cost_le C c d m : (d <= c + m * check_cost n xi (paper C))%N ->
  INR d <= INR c + INR m * (8 * L ^ 5 / xi).
Proof.
move/INR_leq/Rle_trans; apply; rewrite plus_INR mult_INR; apply: Rplus_le_compat_l.
exact: Rmult_le_compat_l (pos_INR _) (check_cost_le C).
Qed.

Lemma claim_B_1_queries_proof order C : are_variables n order -> (0 < size order)%N ->
  always n f (check_persistence n order xi (paper C)) (fun r d =>
    (if r is Some i then i \in order /\ i != n.+1 else True) /\ INR d <= 8 * L ^ 5 / xi) 0.
Proof.
move=> valid nonempty; apply: always_weaken (check_persistence_runs _ _ valid nonempty) _.
by move=> r d [? /INR_leq spent]; split=> //; apply: Rle_trans spent (check_cost_le C).
Qed.

Lemma lemma_3_1_queries_proof order C : are_variables n order ->
  within n f (preprocess n order xi (paper C)) (INR (size order) * (8 * L ^ 5 / xi)).
Proof.
move=> valid; apply/always_within/(always_weaken (preprocess_runs _ _ valid)).
by move=> kept d [_ _ _ /calls_cost_le]; rewrite INR_0 Rplus_0_l.
Qed.

Lemma draw_preprocessed_runs pool m C c : are_variables n pool -> (m <= size pool)%N ->
  always n f (draw_preprocessed n pool m xi (paper C)) (fun kept d =>
    [/\ {subset kept <= pool}, uniq kept, (size kept <= m)%N
      & INR d <= INR c + INR m * (8 * L ^ 5 / xi)]) c.
Proof.
move=> valid small.
apply: always_bind (always_subset n f c (are_variables_uniq valid) small) _.
move=> t _ [sub once <- ->]; apply: always_bind (always_ordering _ _ _ _) _ => order _ [same ->].
have inside : {subset order <= pool} by move=> i; rewrite (perm_mem same) => /sub.
have ok : are_variables n order.
  by apply: are_variables_subset inside valid; rewrite (perm_uniq same).
apply: always_bind (preprocess_runs _ _ ok) _ => kept d [fewer distinct _ /calls_cost_le spent].
rewrite -(perm_size same); split=> //; [by move=> i /fewer /inside|exact: uniq_leq_size].
Qed.
End Runs.
