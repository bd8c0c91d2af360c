(** Section 7: finding edges along variables of high influence. The labour is in HighInfluence/.

    In the paper's letters, [given] is S, [hidden] is H, [parts] is T, and a result of Figures 8, 10
    and 11 is the pair of Q, [revealed_variables], and B, [revealed_edges]. A d-good subgraph of G_0
    has the sides [X] and [Y]. The degrees in [X] are at least d, and sigma is [density n X]. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Always Library.Sums Library.Chance Library.Numbers.
From Unateness Require Import Generated.Counts Generated.FindHiInf.
From Unateness Require Import Definitions.Edges Definitions.Graphs Definitions.Revealing.
From Unateness Require Export HighInfluence.Setting.
From Unateness Require Import HighInfluence.GetRevealingEdges HighInfluence.CheckRevealing.
From Unateness Require Import HighInfluence.Queries HighInfluence.Peeling HighInfluence.UsefulPoints.
From Unateness Require Import HighInfluence.RoundCosts HighInfluence.FindRevealing.
From Unateness Require Import HighInfluence.FindHiInf.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

(** On every run, and within its query bound, Find-Hi-Inf returns a subset Q of S and bichromatic
    edges whose variables are those of Q. The same bound holds for the number of edges. *)
Theorem lemma_7_10_queries n f given m alpha C repairs :
  (2 <= n)%N -> uniq given -> {subset given <= variables n} -> (0 < m)%N -> 0 < alpha <= 1 ->
  always n f (find_hi_inf n given m alpha (paper C) repairs) (fun found queries =>
    [/\ {subset revealed_variables found <= given},
        revealed_variables found =i map edge_variable (revealed_edges found),
        (forall e, e \in revealed_edges found -> size (edge_point e) = n /\
           f (edge_point e) != f (flip (edge_point e) [:: edge_variable e])),
        INR (size (revealed_edges found)) <= INR (size given) * cost_per_variable n m alpha
      & INR queries <= INR (size given) * cost_per_variable n m alpha]) 0.
Proof. by move=> *; apply: lemma_7_10_queries_proof. Qed.

(** With probability 1 - 1/n, Find-Hi-Inf finds all but m of any variables of S whose influence is
    at least alpha. This holds for every alpha, with or without the repairs of Figure 10. *)
Theorem lemma_7_10 n f given hidden m alpha C repairs :
  600 <= log2 (INR n) ->
  uniq given -> {subset given <= variables n} -> (0 < m)%N -> 0 < alpha <= 1 ->
  uniq hidden -> {subset hidden <= given} ->
  (forall i, i \in hidden -> alpha <= influence n f i) ->
  1 - 1 / INR n <= chance f (find_hi_inf n given m alpha (paper C) repairs)
    (fun found => size hidden - m <= count (mem (revealed_variables found)) hidden)%N.
Proof. by move=> *; apply: find_hi_inf_finds. Qed.
