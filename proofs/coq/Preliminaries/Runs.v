(** What AE-Search costs and returns, on every run. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Sums Library.Always Library.Costs Library.Cube.
From Unateness Require Import Library.Flips Library.Numbers Library.Bounds.
From Unateness Require Import Generated.Counts Generated.AESearch.
From Unateness Require Import Definitions.Edges Definitions.Searches Preliminaries.Layer.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma draws_bounds n : (1 < n)%N -> 4 * log2 (INR n) <= INR (draws n) < 4 * log2 (INR n) + 1.
Proof. by move/log2_ge1=> ?; apply: ceil_bounds; lra. Qed.

Lemma draws_le n : (1 < n)%N -> INR (draws n) + 3 <= 8 * log2 (INR n).
Proof. by move=> n2; have := draws_bounds n2; have := log2_ge1 n2; lra. Qed.

Lemma subset_sizeE k : (0 < k)%N -> subset_size k = Return (half k).
Proof. by move=> k0; rewrite /subset_size k0 subn1 addn1. Qed.

Lemma mem_intersection j sets :
  (j \in intersection sets) = (0 < size sets)%N && all (fun T : seq nat => j \in T) sets.
Proof. by rewrite mem_filter; case: sets => //= T rest; rewrite andbC andbA andbb. Qed.

Section Runs.
Variables (n : nat) (f : oracle) (x : point) (given : seq nat) (C : R).
Hypotheses (n2 : (1 < n)%N) (inside : size x = n).
Hypotheses (valid : are_variables n given) (nonempty : (0 < size given)%N).

Let part (T : seq nat) := uniq T /\ {subset T <= given}.

Let part_in_range T : part T -> in_range n T.
Proof. by case=> once sub; case/andP: (are_variables_subset once sub valid). Qed.

Lemma candidates_costs b :
  costs n f (candidates n x b given (paper C)) (INR (draws n))
    (fun common => uniq common /\ {subset common <= given}).
Proof.
do 2!apply: costs_check => //; rewrite subset_sizeE // -[ceil _]/(draws n).
apply: costs_bind (costs_gather (q := 0) (P := part) _) _ => [j _|sets [few parts]].
  apply: costs_bind (costs_subset _ _ (are_variables_uniq valid) (half_le nonempty)) _.
  by move=> T [sub once _]; apply: costs_return => //; lra.
apply: costs_bind (costs_gather (q := 1) (P := part) _) _ => [T /parts good|kept [_ {}parts]].
  apply: costs_check; first by rewrite inside eqxx part_in_range.
  apply: costs_bind (costs_query _ _) _ => [|v _]; first by rewrite size_flip.
  by case: ifP => _; apply: costs_return => //; lra.
rewrite size_iota in few; move/INR_leq: few => few.
case: kept parts => [|T rest] parts; apply: costs_return => //; try lra.
have [once sub] := parts T (mem_head _ _); split; first exact: filter_uniq.
by move=> j; rewrite mem_filter => /andP [_ /sub].
Qed.

Lemma lemma_2_3_queries_proof :
  costs n f (ae_search n x given (paper C)) (INR (draws n) + 2)
    (fun r => if r is Some i then i \in given /\ bichromatic f x i else True).
Proof.
do 2!apply: costs_check => //; apply: costs_bind (costs_query _ inside) _ => _ ->.
apply: costs_bind (candidates_costs _) _ => -[|i [|j rest]] good;
  try by apply: costs_return => //; lra.
do 2!apply: costs_check => //; first by rewrite inside eqxx part_in_range.
apply: costs_bind (costs_query _ _) _ => [|_ ->]; first by rewrite size_flip.
rewrite eq_bits eq_sym; case: ifP => differ; apply: costs_return => //; try lra.
by split=> //; apply: good.2; apply: mem_head.
Qed.
End Runs.
