(** Section 3 and Appendix B: CheckPersistence, Preprocess and the placeholder. Lemma B.2 is
    Lemma 3.1 again. Two laws are within total variation d if no event tells them apart by more. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Generated.Counts Generated.Preprocess.
From Unateness.Library Require Import Always Sums Mean Chance Flips Coupling.
From Unateness Require Import Definitions.Edges Definitions.Persistence Definitions.Probes.
From Unateness Require Import Printed.Preprocessing.
From Unateness.Preprocessing Require Import Runs Failure Searching Distance Success.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

(** CheckPersistence makes at most 8 log⁵n/ξ queries, and a variable that it returns is in S and is
    not the placeholder. *)
Theorem claim_B_1_queries (n : nat) (f : oracle) (order : seq nat) (xi C : R) :
  (1 < n)%N -> 0 < xi < 1 -> are_variables n order -> (0 < size order)%N ->
  always n f (check_persistence n order xi (paper C)) (fun (r : option nat) (queries : nat) =>
    (if r is Some i then i \in order /\ i != n.+1 else True) /\
    INR queries <= 8 * log2 (INR n) ^ 5 / xi) 0.
Proof. by move=> *; apply: claim_B_1_queries_proof. Qed.

(** If at least a ξ share of the points is not S-persistent, CheckPersistence returns nil with
    probability at most exp(−log²n/2). *)
Theorem claim_B_1_explicit (n : nat) (f : oracle) (order : seq nat) (xi C : R) :
  (1 < n)%N -> 0 < xi < 1 -> are_variables n order -> (0 < size order)%N ->
  xi <= unsettled n f order ->
  chance f (check_persistence n order xi (paper C)) (fun r : option nat => r == None)
    <= exp (- log2 (INR n) ^ 2 / 2).
Proof. by move=> *; apply: claim_B_1_proof. Qed.

(** Claim B.1 holds as printed. *)
Theorem claim_B_1_holds : claim_B_1.
Proof.
exists 8; split; [lra|exists (1 / 2); split; [lra|exists 2%N => n f order xi n2 valid some proper]].
have runs := claim_B_1_queries f 1 n2 proper valid some.
split; first by apply/always_within/(always_weaken runs) => r d [].
move/(claim_B_1_explicit 1 n2 proper valid some)/(likely_unless runs); apply; first lra.
by move=> [i|] // d [[there _] _] _; apply/hasP; exists i.
Qed.

(** Preprocess makes at most 8|S₀| log⁵n/ξ queries. *)
Theorem lemma_3_1_queries (n : nat) (f : oracle) (order : seq nat) (xi C : R) :
  (1 < n)%N -> 0 < xi < 1 -> are_variables n order ->
  within n f (preprocess n order xi (paper C)) (INR (size order) * (8 * log2 (INR n) ^ 5 / xi)).
Proof. by move=> *; apply: lemma_3_1_queries_proof. Qed.

(** Preprocess always returns a subset of S₀. *)
Theorem lemma_3_1_subset (n : nat) (f : oracle) (order : seq nat) (xi C : R) :
  (1 < n)%N -> 0 < xi < 1 -> are_variables n order ->
  always n f (preprocess n order xi (paper C))
    (fun (kept : seq nat) (_ : nat) => {subset kept <= order}) 0.
Proof.
by move=> n2 proper /(preprocess_runs f n2 proper (paper C) 0) /always_weaken; apply=> ? ? [].
Qed.

(** With probability at most |S₀| exp(−log²n/2), Preprocess returns a set S such that a ξ share of
    the points or more is not S-persistent. *)
Theorem lemma_3_1_explicit (n : nat) (f : oracle) (order : seq nat) (xi C : R) :
  (1 < n)%N -> 0 < xi < 1 -> are_variables n order ->
  chance f (preprocess n order xi (paper C))
      (fun kept : seq nat => at_least (unsettled n f kept) xi)
    <= INR (size order) * exp (- log2 (INR n) ^ 2 / 2).
Proof.
move=> n2 proper valid; apply: preprocess_fails => // [|s]; first exact/Rlt_le/exp_pos.
exact: claim_B_1_explicit.
Qed.

(** From n = 16, whatever the size of S₀, it is with probability at most exp(−log²n/4) that
    Preprocess returns a set S such that a ξ share of the points or more is not S-persistent. *)
Theorem lemma_3_1_large (n : nat) (f : oracle) (order : seq nat) (xi C : R) :
  (16 <= n)%N -> 0 < xi < 1 -> are_variables n order ->
  chance f (preprocess n order xi (paper C))
      (fun kept : seq nat => at_least (unsettled n f kept) xi)
    <= exp (- log2 (INR n) ^ 2 / 4).
Proof.
move=> large proper valid; apply: Rle_trans (many_calls large (are_variables_size valid)).
by apply: lemma_3_1_explicit => //; lia.
Qed.

(** Lemma 3.1 holds as printed. *)
Theorem lemma_3_1_holds : lemma_3_1.
Proof.
exists 8; split; [lra|exists (1 / 4); split; [lra|exists 16%N => n f order xi n16 valid _ proper]].
have n2 : (1 < n)%N by lia.
split; first by apply: within_le (lemma_3_1_queries f 1 n2 proper valid) _; lra.
apply: likely_unless (lemma_3_1_subset f 1 n2 proper valid) (lemma_3_1_large f 1 n16 _ _) _ _ => //.
  lra.
by move=> kept _ /allP -> /at_least_total.
Qed.

(** Lemma B.2, which repeats Lemma 3.1, holds as printed. *)
Theorem lemma_B_2_holds : lemma_B_2.
Proof. exact: lemma_3_1_holds. Qed.

(** Let i ∈ S ⊆ [n], and let x meet the condition C(x). The searches from x and from x^(i) give the
    same multiset of two results, whether the path has i or the placeholder: each event holds of
    equally many. *)
Theorem claim_3_3_multisets (n : nat) (f : oracle) (order : seq nat) (i : nat) (x : point)
    (event : option edge -> bool) :
  are_variables n order -> n.+1 \notin order -> i \in order ->
  size x = n -> unnoticed f order i x ->
  chance f (binary_search n x order) event
    + chance f (binary_search n (flip x [:: i]) order) event
  = chance f (binary_search n x (sub_ordering n order i)) event
    + chance f (binary_search n (flip x [:: i]) (sub_ordering n order i)) event.
Proof. by move=> /are_variables_uniq *; apply: claim_3_3_multisets_proof. Qed.

(** Let i ∈ S ⊆ [n]. From a uniform point, the laws of BinarySearch on S and on Sub(S, i) are within
    total variation (1 + ⌈log |S|⌉) · Inf_f[i], and that factor is at most 3 log n. *)
Theorem claim_3_3_explicit (n : nat) (f : oracle) (order : seq nat) (i : nat)
    (event : option edge -> bool) :
  (1 < n)%N -> are_variables n order -> n.+1 \notin order -> i \in order ->
  Rabs (chance f (let* x := coin_point n in binary_search n x order) event
        - chance f (let* x := coin_point n in binary_search n x (sub_ordering n order i)) event)
    <= INR (1 + up_log 2 (size order)) * influence n f i /\
  INR (1 + up_log 2 (size order)) <= 3 * log2 (INR n).
Proof.
move=> n2 valid plain there; split; last exact/search_depth_le/plain_size.
exact/close_chance/claim_3_3_proof/there/plain/are_variables_uniq/valid.
Qed.

(** Claim 3.3 holds as printed. *)
Theorem claim_3_3_holds : claim_3_3.
Proof.
exists 3; split; [lra|exists 2%N => n f order i event n2 valid plain there].
have [near factor] := claim_3_3_explicit f event n2 valid plain there.
exact: Rle_trans near (Rmult_le_compat_r _ _ _ (share_ge0 _ _) factor).
Qed.

(** Let i ∈ S ⊆ [n]. The laws of CheckPersistence on S and on Sub(S, i) are within total variation
    6 log⁵n/ξ · Inf_f[i]. *)
Theorem corollary_3_4_explicit (n : nat) (f : oracle) (order : seq nat) (i : nat) (xi C : R)
    (event : option nat -> bool) :
  (1 < n)%N -> 0 < xi < 1 -> are_variables n order -> n.+1 \notin order -> i \in order ->
  Rabs (chance f (check_persistence n order xi (paper C)) event
        - chance f (check_persistence n (sub_ordering n order i) xi (paper C)) event)
    <= 6 * log2 (INR n) ^ 5 / xi * influence n f i.
Proof. by move=> *; apply/close_chance/corollary_3_4_proof. Qed.

(** Corollary 3.4 holds as printed. *)
Theorem corollary_3_4_holds : corollary_3_4.
Proof. by exists 6; split; [lra|exists 2%N => *; apply: corollary_3_4_explicit]. Qed.

(** Let i ∈ S₀ ⊆ [n]. Once i is put back for the placeholder, the laws of Preprocess on S₀ and on
    Sub(S₀, i) are within total variation 6|S₀| log⁵n/ξ · Inf_f[i]. *)
Theorem lemma_3_2_explicit (n : nat) (f : oracle) (order : seq nat) (i : nat) (xi C : R)
    (event : seq nat -> bool) :
  (1 < n)%N -> 0 < xi < 1 -> are_variables n order -> n.+1 \notin order -> i \in order ->
  Rabs (chance f (preprocess n order xi (paper C)) event
        - chance f (preprocess n (sub_ordering n order i) xi (paper C))
            (fun kept : seq nat => event (sub_set n kept i)))
    <= 6 * INR (size order) * log2 (INR n) ^ 5 / xi * influence n f i.
Proof.
move=> n2 proper valid plain there.
have /(close_chance event) := lemma_3_2_proof f C n2 proper valid plain there.
by rewrite chance_bind (chance_mean _ (preprocess _ (sub_ordering _ _ _) _ _)).
Qed.

(** Lemma 3.2 holds as printed. *)
Theorem lemma_3_2_holds : lemma_3_2.
Proof. by exists 6; split; [lra|exists 2%N => *; apply: lemma_3_2_explicit]. Qed.
