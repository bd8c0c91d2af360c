(** Section 2 and Appendix A: BinarySearch and AE-Search. Lemma A.1 is Lemma 2.3 again.
    In [always n f p post c], the counter of queries starts at [c]. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Always Library.Costs Library.Numbers Library.Bounds.
From Unateness Require Import Library.Cube Library.Flips.
From Unateness Require Import Generated.Counts Generated.BinarySearch Generated.AESearch.
From Unateness Require Import Definitions.Edges Definitions.Persistence Definitions.Searches.
From Unateness Require Import Preliminaries.EdgeFacts Preliminaries.Halving Preliminaries.Layer.
From Unateness Require Import Preliminaries.Runs Preliminaries.Candidates Preliminaries.Estimates.
From Unateness Require Import Preliminaries.Threshold.Table Preliminaries.Dictator.
Set Implicit Arguments. Unset Strict Implicit.

(** On a path of m steps, BinarySearch makes at most 2 + ⌈log m⌉ queries. It returns nothing if
    the ends agree, and else a bichromatic edge of the path, never the placeholder's. *)
Theorem lemma_2_1 n f x order c : size x = n -> are_variables n order ->
  always n f (binary_search n x order)
    (fun r d => search_result n f x order r /\ d <= c + 2 + up_log 2 (size order)) c.
Proof. exact: lemma_2_1_proof. Qed.

(** There is such a path, through all the variables and the placeholder. *)
Theorem lemma_2_1_example n : size (nseq n false) = n /\ are_variables n (variables n.+1).
Proof. by rewrite size_nseq are_variables_all. Qed.

Local Open Scope R_scope.

(** AE-Search makes at most ⌈4 log n⌉ + 2 queries, and a variable that it returns is in the set
    and has a bichromatic edge at x. *)
Theorem lemma_2_3_queries n f x given C :
  (1 < n)%N -> size x = n -> are_variables n given -> (0 < size given)%N ->
  costs n f (ae_search n x given (paper C)) (INR (draws n) + 2)
    (fun r => if r is Some i then i \in given /\ bichromatic f x i else True).
Proof. exact: lemma_2_3_queries_proof. Qed.

(** From n = 56, AE-Search finds a bichromatic edge that is persistent for the rest of the set
    at least 2 times in 3, from either end. *)
Theorem lemma_2_3_repaired n f x given i C :
  (56 <= n)%N -> size x = n -> are_variables n given -> i \in given -> findable n f given x i ->
  2 / 3 <= chance f (ae_search n x given (paper C)) (fun r => r == Some i) /\
  2 / 3 <= chance f (ae_search n (flip x [:: i]) given (paper C)) (fun r => r == Some i).
Proof. by split; apply: success_from_56; rewrite ?size_flip ?findable_flip. Qed.

(** A dictator meets the hypotheses of Lemma 2.3, Corollary 2.4 and Claims A.2 and A.3. *)
Theorem lemma_2_3_example n : (1 < n)%N ->
  let x := nseq n false in let given := variables n.+1 in
  [/\ size x = n, are_variables n given, 1%N \in given & findable n (fun y => bit y 1) given x 1].
Proof.
by split; rewrite ?dictator_findable ?size_nseq ?are_variables_all ?variables_uniq.
Qed.

(** From n = 4, a point has at most one such edge. *)
Theorem corollary_2_4_repaired n f given x i j : (4 <= n)%N -> are_variables n given ->
  i \in given -> j \in given -> findable n f given x i -> findable n f given x j -> i = j.
Proof. by move=> n4 /are_variables_uniq; apply: corollary_2_4_proof. Qed.

(** AE-Search's set C rarely lacks the variable of such an edge: from n = 4, with probability at
    most 3/log n. *)
Theorem claim_A_2 n f x given i C :
  (1 < n)%N -> are_variables n given -> i \in given -> findable n f given x i ->
  let lost := chance f (candidates n x (f x) given (paper C)) (fun kept => i \notin kept) in
  lost <= ((1 + tolerance n) / 2) ^ draws n + 1 - (1 - tolerance n / 2) ^ draws n /\
  ((4 <= n)%N -> lost <= 3 / log2 (INR n)).
Proof.
move=> n2 valid there edge; have bound := claim_A_2_proof C n2 valid there edge.
by split=> // n4; apply: Rle_trans bound (lost_estimate _ n4).
Qed.

(** It rarely has any other variable: from n = 16, with probability at most (3/4)^(log n). *)
Theorem claim_A_3 n f x given i C :
  (2 < n)%N -> size x = n -> are_variables n given -> i \in given -> findable n f given x i ->
  let extra := chance f (candidates n x (f x) given (paper C)) (has (fun j => j != i)) in
  extra <= (INR (size given) - 1) * (3 / 4 + tolerance n / 2) ^ draws n /\
  ((16 <= n)%N -> extra <= Rpower (3 / 4) (log2 (INR n))).
Proof.
move=> n3 inside valid there edge.
have bound := claim_A_3_proof C (ltnW n3) inside valid there edge (tolerance_half n3).
by split=> // n16; apply: Rle_trans bound (others_estimate n16 (are_variables_size valid)).
Qed.
