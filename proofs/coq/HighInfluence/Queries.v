(** The query bounds of Figures 8 and 9, without their roundings. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Always Library.Sums Library.Numbers Library.Bounds.
From Unateness Require Import Generated.Counts Generated.FindRevealing Definitions.FindingEdges.
From Unateness Require Import HighInfluence.GetRevealingEdges HighInfluence.CheckRevealing.
From Unateness Require Import HighInfluence.RoundCosts.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma tries_twice L s : 1 <= L -> 0 < s <= 1 ->
  1 <= L ^ 2 / s /\ INR (ceil (L ^ 2 / s)) <= 2 * (L ^ 2 / s).
Proof.
move=> L1 s01; have one : 1 <= L ^ 2 / s by apply: le_div; nra.
by split=> //; apply: ceil_le_twice.
Qed.

Lemma lemma_7_2_queries_proof n f x parts delta C :
  (1 < n)%N -> size x = n -> are_parts n parts -> 0 < delta <= 1 ->
  always n f (get_revealing_edges n x parts delta (paper C)) (fun found queries =>
    truly_revealed n f (flatten parts) found /\
    INR queries <= 8 * INR (size parts) * log2 (INR n) ^ 3 / delta) 0.
Proof.
move=> n2 xn valid d01; have [_ rounds] := tries_twice (log2_ge1 n2) d01.
apply: always_weaken (get_revealing_edges_runs f C n2 xn valid d01 0) _.
move=> found d [true_edges _ /INR_leq spent]; split=> //; apply: Rle_trans spent _.
apply: Rle_trans (product_le (Rle_refl _) (product_le rounds (search_cost_le n2))) _.
by apply: Req_le; field; lra.
Qed.

Lemma lemma_7_3_queries_proof n f x parts gamma delta C :
  (1 < n)%N -> size x = n -> are_parts n parts -> 0 < gamma <= 1 -> 0 < delta <= 1 ->
  within n f (check_revealing n x parts gamma delta (paper C))
    (5 * log2 (INR n) ^ 4 / (gamma * delta)).
Proof.
move=> n2 xn valid g01 d01; apply: always_within.
apply: always_weaken (check_revealing_runs f C n2 valid g01 d01 0 xn) _ => _ d /INR_leq.
have [a1 indices] := tries_twice (log2_ge1 n2) g01;
    have [b1 subsets] := tries_twice (log2_ge1 n2) d01.
have := product_le indices subsets; set L := log2 _ in a1 b1 *; rewrite INR_add INR_1.
rewrite (_ : 5 * _ / _ = 5 * (L ^ 2 / gamma) * (L ^ 2 / delta)); last by field; lra.
by move: (_ / gamma) (_ / delta) a1 b1; clear; move=> *; nra.
Qed.
