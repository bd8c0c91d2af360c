(** Section 2 and Appendix A: BinarySearch and AE-Search. Lemma A.1 is Lemma 2.3 again.
    In [always n f p post c], the counter of queries starts at [c]. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude.
From Unateness.Library Require Import Always Costs Chance Numbers Bounds Cube Flips.
From Unateness Require Import Generated.Counts Generated.BinarySearch Generated.AESearch.
From Unateness Require Import Definitions.Edges Definitions.Persistence Definitions.Searches.
From Unateness Require Import Printed.Preliminaries.
From Unateness.Preliminaries Require Import EdgeFacts Halving Layer Runs Candidates Estimates.
From Unateness.Preliminaries Require Import Threshold.Table Asymptotic.
Set Implicit Arguments. Unset Strict Implicit.

(** On a path of m steps, BinarySearch makes at most 2 + ⌈log m⌉ queries. It returns nil if f agrees
    at the two ends, and otherwise a bichromatic edge of the path, never the placeholder's. *)
Theorem lemma_2_1_explicit (n : nat) (f : oracle) (x : point) (order : seq nat) (c : nat) :
  size x = n -> are_variables n order ->
  always n f (binary_search n x order) (fun (r : option edge) (d : nat) =>
    search_result n f x order r /\ d <= c + 2 + up_log 2 (size order)) c.
Proof. exact: lemma_2_1_proof. Qed.

Local Open Scope R_scope.

(** Lemma 2.1 holds as printed, with 5 log n queries. *)
Theorem lemma_2_1_holds : lemma_2_1.
Proof.
exists 5; split; [lra|exists 2%N => n f x order n2 inside valid _].
have /always_weaken runs := lemma_2_1_explicit f 0 inside valid.
split; first by apply/always_within/runs => r d [_ /(search_cost_le n2 valid)].
by split=> ends; apply: runs => r d [+ _]; [apply: search_result_agree|apply: search_result_differ].
Qed.

(** Add the hypothesis n ≥ 56. Then, from either end of a bichromatic (S ∖ {i})-persistent edge
    along i ∈ S, AE-Search returns i with probability at least 2/3. *)
Theorem lemma_2_3_repaired (n : nat) (f : oracle) (x : point) (given : seq nat) (i : nat) (C : R) :
  (56 <= n)%N -> size x = n -> are_variables n given -> i \in given -> findable n f given x i ->
  2 / 3 <= chance f (ae_search n x given (paper C)) (fun r : option nat => r == Some i) /\
  2 / 3 <= chance f (ae_search n (flip x [:: i]) given (paper C))
             (fun r : option nat => r == Some i).
Proof. by split; apply: success_from_56; rewrite ?size_flip ?findable_flip. Qed.

(** AE-Search makes at most ⌈4 log n⌉ + 2 queries, and a variable that it returns is in S and has a
    bichromatic edge at x. *)
Theorem lemma_2_3_repaired_queries (n : nat) (f : oracle) (x : point) (given : seq nat) (C : R) :
  (1 < n)%N -> size x = n -> are_variables n given -> (0 < size given)%N ->
  costs n f (ae_search n x given (paper C)) (INR (draws n) + 2)
    (fun r : option nat => if r is Some i then i \in given /\ bichromatic f x i else True).
Proof. exact: lemma_2_3_queries_proof. Qed.

(** Lemma 2.3 holds as printed for large n, with 8 log n queries. *)
Theorem lemma_2_3_holds : lemma_2_3.
Proof.
exists 8; split; [lra|exists 56%N => n f x given large inside valid some].
have n2 : (1 < n)%N by apply: leq_trans large.
have runs := lemma_2_3_repaired_queries f 1 n2 inside valid some.
split; first by apply: within_le (costs_within runs) _; have := draws_le n2; lra.
split=> [|i _]; last exact: lemma_2_3_repaired.
by apply: always_weaken (runs 0%N) _ => -[i|] d [? _]; [right; exists i|left].
Qed.

(** Lemma A.1, which repeats Lemma 2.3, holds as printed for large n. *)
Theorem lemma_A_1_holds : lemma_A_1.
Proof. exact: lemma_2_3_holds. Qed.

(** Add the hypothesis n ≥ 4. Then at most one i ∈ S has an edge at x that is bichromatic and
    (S ∖ {i})-persistent. The proof counts subsets, and does not use Lemma 2.3. *)
Theorem corollary_2_4_repaired (n : nat) (f : oracle) (given : seq nat) (x : point) (i j : nat) :
  (4 <= n)%N -> are_variables n given ->
  i \in given -> j \in given -> findable n f given x i -> findable n f given x j -> i = j.
Proof. by move=> n4 /are_variables_uniq; apply: corollary_2_4_proof. Qed.

(** Corollary 2.4 holds as printed for large n. *)
Theorem corollary_2_4_holds : corollary_2_4.
Proof. by exists 4%N => n f given x i j n4 valid _; apply: corollary_2_4_repaired. Qed.

(** Let the edge at x along i ∈ S be bichromatic and (S ∖ {i})-persistent, and write δ = 1/log²n and
    L = ⌈4 log n⌉. AE-Search's set C lacks i with probability at most
    ((1 + δ)/2)^L + 1 − (1 − δ/2)^L, which from n = 4 is at most 3/log n. *)
Theorem claim_A_2_explicit (n : nat) (f : oracle) (x : point) (given : seq nat) (i : nat) (C : R) :
  (1 < n)%N -> are_variables n given -> i \in given -> findable n f given x i ->
  let lost :=
    chance f (candidates n x (f x) given (paper C)) (fun kept : seq nat => i \notin kept) in
  lost <= ((1 + tolerance n) / 2) ^ draws n + 1 - (1 - tolerance n / 2) ^ draws n /\
  ((4 <= n)%N -> lost <= 3 / log2 (INR n)).
Proof.
move=> n2 valid there edge; have bound := claim_A_2_proof C n2 valid there edge.
by split=> // n4; apply: Rle_trans bound (lost_estimate _ n4).
Qed.

(** Claim A.2 holds as printed. *)
Theorem claim_A_2_holds : claim_A_2.
Proof.
move=> delta /(over_log_vanishes 4 3) [N small]; exists N => n f x given i /small [n4 ?] _ valid.
move=> there /(claim_A_2_explicit 1 (ltnW (ltnW n4)) valid there) [_ /(_ n4)].
by rewrite chance_not; lra.
Qed.

(** Let the edge at x along i ∈ S be bichromatic and (S ∖ {i})-persistent, and write δ = 1/log²n and
    L = ⌈4 log n⌉. AE-Search's set C holds another variable with probability at most
    (|S| − 1)(3/4 + δ/2)^L, which from n = 16 is at most (3/4)^(log n). *)
Theorem claim_A_3_explicit (n : nat) (f : oracle) (x : point) (given : seq nat) (i : nat) (C : R) :
  (2 < n)%N -> size x = n -> are_variables n given -> i \in given -> findable n f given x i ->
  let extra := chance f (candidates n x (f x) given (paper C))
    (fun kept : seq nat => has (fun j : nat => j != i) kept) in
  extra <= (INR (size given) - 1) * (3 / 4 + tolerance n / 2) ^ draws n /\
  ((16 <= n)%N -> extra <= Rpower (3 / 4) (log2 (INR n))).
Proof.
move=> n3 inside valid there edge.
have bound := claim_A_3_proof C (ltnW n3) inside valid there edge (tolerance_half n3).
by split=> // n16; apply: Rle_trans bound (others_estimate n16 (are_variables_size valid)).
Qed.

(** Claim A.3 holds as printed. *)
Theorem claim_A_3_holds : claim_A_3.
Proof.
move=> delta /(power_of_log_vanishes 16) [N small]; exists N => n f x given i /small [n16 ?].
move=> inside valid there edge; have n3 : (2 < n)%N by apply: leq_trans n16.
have [_ /(_ n16)] := claim_A_3_explicit 1 n3 inside valid there edge.
by rewrite chance_not; set extra := chance _ _ _; lra.
Qed.
