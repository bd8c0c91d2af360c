(** Section 3 and Appendix B: CheckPersistence, Preprocess and the placeholder. Lemma B.2 is
    Lemma 3.1 again. Two laws are within total variation d if no event tells them apart by more. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Always Library.Sums Library.Mean Library.Chance.
From Unateness Require Import Library.Flips Library.Coupling Generated.Counts Generated.Preprocess.
From Unateness Require Import Definitions.Edges Definitions.Persistence Definitions.Probes.
From Unateness Require Import Preprocessing.Runs Preprocessing.Failure.
From Unateness Require Import Preprocessing.Searching Preprocessing.Distance Preprocessing.Examples.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

(** CheckPersistence makes at most 8 log⁵n/ξ queries, and names only true variables of its set. *)
Theorem claim_B_1_queries n f order xi C :
  (1 < n)%N -> 0 < xi < 1 -> are_variables n order -> (0 < size order)%N ->
  always n f (check_persistence n order xi (paper C)) (fun r queries =>
    (if r is Some i then i \in order /\ i != n.+1 else True) /\
    INR queries <= 8 * log2 (INR n) ^ 5 / xi) 0.
Proof. by move=> *; apply: claim_B_1_queries_proof. Qed.

(** If a ξ share of the points is not persistent, it rarely names none. *)
Theorem claim_B_1 n f order xi C :
  (1 < n)%N -> 0 < xi < 1 -> are_variables n order -> (0 < size order)%N ->
  xi <= unsettled n f order ->
  chance f (check_persistence n order xi (paper C)) (pred1 None) <= exp (- log2 (INR n) ^ 2 / 2).
Proof. by move=> *; apply: claim_B_1_proof. Qed.

(** For x_1 and the set {1}, no point is persistent. This serves Lemma 3.1 too. *)
Theorem claim_B_1_example n : (4 <= n)%N ->
  are_variables n [:: 1%N] /\ unsettled n (fun x => bit x 1) [:: 1%N] = 1.
Proof. by move=> large; rewrite dictator_unsettled. Qed.

(** Preprocess makes at most 8|S₀| log⁵n/ξ queries. *)
Theorem lemma_3_1_queries n f order xi C : (1 < n)%N -> 0 < xi < 1 -> are_variables n order ->
  within n f (preprocess n order xi (paper C)) (INR (size order) * (8 * log2 (INR n) ^ 5 / xi)).
Proof. by move=> *; apply: lemma_3_1_queries_proof. Qed.

(** It returns a subset of S₀. *)
Theorem lemma_3_1_subset n f order xi C : (1 < n)%N -> 0 < xi < 1 -> are_variables n order ->
  always n f (preprocess n order xi (paper C)) (fun kept _ => {subset kept <= order}) 0.
Proof.
by move=> n2 proper /(preprocess_runs f n2 proper (paper C) 0) /always_weaken; apply=> ? ? [].
Qed.

(** Rarely is a ξ share of the points not persistent for that subset. *)
Theorem lemma_3_1 n f order xi C : (1 < n)%N -> 0 < xi < 1 -> are_variables n order ->
  chance f (preprocess n order xi (paper C)) (fun kept => at_least (unsettled n f kept) xi)
    <= INR (size order) * exp (- log2 (INR n) ^ 2 / 2).
Proof.
move=> n2 proper valid; apply: preprocess_fails => // [|s]; first exact/Rlt_le/exp_pos.
exact: claim_B_1.
Qed.

(** From n = 16, that has the printed form, whatever the size of S₀. *)
Theorem lemma_3_1_large n f order xi C : (16 <= n)%N -> 0 < xi < 1 -> are_variables n order ->
  chance f (preprocess n order xi (paper C)) (fun kept => at_least (unsettled n f kept) xi)
    <= exp (- log2 (INR n) ^ 2 / 4).
Proof.
move=> large proper valid; apply: Rle_trans (many_calls large (are_variables_size valid)).
by apply: lemma_3_1 => //; lia.
Qed.

(** Under the condition C(x), the searches from x and from x^(i) give the same multiset of two
    results whether the path has i or the placeholder: each event holds of equally many. *)
Theorem claim_3_3_multisets n f order i x event :
  are_variables n order -> n.+1 \notin order -> i \in order ->
  size x = n -> unnoticed f order i x ->
  chance f (binary_search n x order) event
    + chance f (binary_search n (flip x [:: i]) order) event
  = chance f (binary_search n x (sub_ordering n order i)) event
    + chance f (binary_search n (flip x [:: i]) (sub_ordering n order i)) event.
Proof. by move=> /are_variables_uniq *; apply: claim_3_3_multisets_proof. Qed.

(** From a uniform point, the two laws of BinarySearch's edge are within (1 + ⌈log |S|⌉) Inf[i],
    and that factor is at most 3 log n. *)
Theorem claim_3_3 n f order i event :
  (1 < n)%N -> are_variables n order -> n.+1 \notin order -> i \in order ->
  Rabs (chance f (let* x := coin_point n in binary_search n x order) event
        - chance f (let* x := coin_point n in binary_search n x (sub_ordering n order i)) event)
    <= INR (1 + up_log 2 (size order)) * influence n f i /\
  INR (1 + up_log 2 (size order)) <= 3 * log2 (INR n).
Proof.
move=> n2 valid plain there; split; last exact/search_depth_le/plain_size.
exact/close_chance/claim_3_3_proof/there/plain/are_variables_uniq/valid.
Qed.

(** For x_1, the set {1, 2} and i = 2, every point meets C(x). This serves the next two as well. *)
Theorem claim_3_3_example n : (1 < n)%N -> let order := [:: 1; 2]%N in
  [/\ are_variables n order, n.+1 \notin order, 2%N \in order
    & forall x, size x = n -> unnoticed (fun y => bit y 1) order 2 x].
Proof.
by case: n => [|[|n]] // _; split=> // x xn; apply: dictator_unnoticed; rewrite xn.
Qed.

(** The two laws of CheckPersistence are within 6 log⁵n/ξ · Inf[i]. *)
Theorem corollary_3_4 n f order i xi C event :
  (1 < n)%N -> 0 < xi < 1 -> are_variables n order -> n.+1 \notin order -> i \in order ->
  Rabs (chance f (check_persistence n order xi (paper C)) event
        - chance f (check_persistence n (sub_ordering n order i) xi (paper C)) event)
    <= 6 * log2 (INR n) ^ 5 / xi * influence n f i.
Proof. by move=> *; apply/close_chance/corollary_3_4_proof. Qed.

(** Once i is put back, the two laws of Preprocess are within 6|S₀| log⁵n/ξ · Inf[i]. *)
Theorem lemma_3_2 n f order i xi C event :
  (1 < n)%N -> 0 < xi < 1 -> are_variables n order -> n.+1 \notin order -> i \in order ->
  Rabs (chance f (preprocess n order xi (paper C)) event
        - chance f (preprocess n (sub_ordering n order i) xi (paper C))
            (fun kept => event (sub_set n kept i)))
    <= 6 * INR (size order) * log2 (INR n) ^ 5 / xi * influence n f i.
Proof.
move=> n2 proper valid plain there.
have /(close_chance event) := lemma_3_2_proof f C n2 proper valid plain there.
by rewrite chance_bind (chance_mean _ (preprocess _ (sub_ordering _ _ _) _ _)).
Qed.
