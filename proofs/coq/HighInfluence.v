(** Section 7: finding edges along variables of high influence. The labour is in HighInfluence/.

    In the paper's letters, [given] is S, [hidden] is H, [parts] is T, and a result of Figures 8, 10
    and 11 is the pair of Q, [revealed_variables], and B, [revealed_edges]. A d-good subgraph of G_0
    has the sides [X] and [Y]. The degrees in [X] are at least d, and sigma is [density n X]. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Always Library.Sums Library.Chance Library.Numbers.
From Unateness Require Import Library.Bounds Library.Growth.
From Unateness Require Import Generated.Counts Generated.FindHiInf.
From Unateness Require Import Definitions.Edges Definitions.Graphs Definitions.Revealing.
From Unateness Require Export Definitions.FindingEdges.
From Unateness Require Import HighInfluence.GetRevealingEdges HighInfluence.CheckRevealing.
From Unateness Require Import HighInfluence.Queries HighInfluence.Peeling.
From Unateness Require Import HighInfluence.UsefulPoints.
From Unateness Require Import HighInfluence.RoundCosts HighInfluence.FindRevealing.
From Unateness Require Import HighInfluence.FindHiInf HighInfluence.Examples.
From Unateness Require Import HighInfluence.Refutations.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

(** * Figures 8 and 9 *)

(** On every run, Get-Revealing-Edges returns bichromatic edges along variables of the parts, with
    the set of their variables, after at most 8 r log^3 n / delta queries. *)
Theorem lemma_7_2_queries n f x parts delta C :
  (2 <= n)%N -> size x = n -> are_parts n parts -> 0 < delta <= 1 ->
  always n f (get_revealing_edges n x parts delta (paper C)) (fun found queries =>
    truly_revealed n f (flatten parts) found /\
    INR queries <= 8 * INR (size parts) * log2 (INR n) ^ 3 / delta) 0.
Proof. exact: lemma_7_2_queries_proof. Qed.

(** Q rarely misses a part whose index is in Reveal(x, T, delta). *)
Theorem lemma_7_2_repaired n f x parts delta C :
  (2 <= n)%N -> size x = n -> are_parts n parts -> 0 < delta <= 1 ->
  chance f (get_revealing_edges n x parts delta (paper C)) (fun found =>
    has (fun j => ~~ has (mem (revealed_variables found)) (nth [::] parts j.-1))
        (reveal f x parts delta))
    <= INR n * exp (- log2 (INR n) ^ 2).
Proof. by move=> *; apply: lemma_7_2_indices. Qed.

(** At every n there is an input on which Q never contains the indices Reveal(x, T, delta). *)
Theorem lemma_7_2_refuted n C : (2 <= n)%N -> exists f x parts delta,
  [/\ size x = n, are_parts n parts, 0 < delta <= 1 &
      chance f (get_revealing_edges n x parts delta (paper C))
        (fun found => all (mem (revealed_variables found)) (reveal f x parts delta)) = 0].
Proof. exact: index_not_found. Qed.

(** Check-Revealing makes at most 5 log^4 n / (gamma delta) queries. *)
Theorem lemma_7_3_queries n f x parts gamma delta C :
  (2 <= n)%N -> size x = n -> are_parts n parts -> 0 < gamma <= 1 -> 0 < delta <= 1 ->
  within n f (check_revealing n x parts gamma delta (paper C))
    (5 * log2 (INR n) ^ 4 / (gamma * delta)).
Proof. exact: lemma_7_3_queries_proof. Qed.

(** Check-Revealing rarely rejects a (gamma, delta)-revealing point, whatever gamma is. *)
Theorem lemma_7_3_accepts n f x parts gamma delta C :
  16 <= log2 (INR n) -> are_parts n parts -> 0 < gamma <= 1 -> 0 < delta <= 1 ->
  is_revealing f x parts gamma delta ->
  chance f (check_revealing n x parts gamma delta (paper C)) (fun accepts => ~~ accepts)
    <= exp (- (log2 (INR n) ^ 2 / 54)).
Proof. by move=> *; rewrite (chance_not f _ id); apply: lemma_7_3_accepts_proof. Qed.

(** If gamma >= 1/n^10, Check-Revealing rarely accepts a point that is not half as revealing. *)
Theorem lemma_7_3_repaired n f x parts gamma delta C :
  600 <= log2 (INR n) -> are_parts n parts -> 0 < gamma <= 1 -> 0 < delta <= 1 ->
  1 / INR n ^ 10 <= gamma -> ~~ is_revealing f x parts (gamma / 2) (delta / 2) ->
  chance f (check_revealing n x parts gamma delta (paper C)) (fun accepts => accepts)
    <= exp (- (log2 (INR n) ^ 2 / 38)).
Proof. by move=> /[dup] /large_gt1 *; apply: lemma_7_3_rejects_proof. Qed.

(** At every n there is a tiny gamma, and a point that is not half as revealing, which
    Check-Revealing hardly ever rejects. *)
Theorem lemma_7_3_refuted n C : (2 <= n)%N -> exists f x parts gamma delta,
  [/\ size x = n, are_parts n parts, 0 < gamma <= 1 /\ 0 < delta <= 1,
      ~~ is_revealing f x parts (gamma / 2) (delta / 2) &
      chance f (check_revealing n x parts gamma delta (paper C)) (fun accepts => ~~ accepts)
        <= exp (- (log2 (INR n) ^ 2 / 36))].
Proof. exact: false_accept. Qed.

(** At every n, a point and its parts are (1, 1/2)-revealing for one function, and not half as
    revealing for another. So the hypotheses of Lemmas 7.2 and 7.3 can be met, with gamma = 1. *)
Theorem lemma_7_3_example n : (2 <= n)%N -> exists f g x parts,
  [/\ size x = n, are_parts n parts, is_revealing f x parts 1 (1 / 2)
    & ~~ is_revealing g x parts (1 / 2) (1 / 2 / 2)].
Proof. by move/ltnW; apply: revealing_example. Qed.

(** * Points that often reveal *)

(** The edges along H hold a d-good graph with sigma d >= alpha m / (8 (log n + 1)). *)
Theorem lemma_7_4_repaired n f hidden m alpha :
  uniq hidden -> {subset hidden <= variables n} -> (0 < m <= size hidden)%N -> 0 < alpha <= 1 ->
  (forall i, i \in hidden -> alpha <= influence n f i) ->
  exists k b X Y, [/\ (2 ^ k <= size hidden)%N,
    good_graph n f (influence_graph f hidden) b (2 ^ k) X Y &
    alpha * INR m / (8 * (log2 (INR n) + 1)) <= density n X * 2 ^ k].
Proof.
move=> once sub /[dup] /andP [m0 /(leq_trans m0) /(log2_hidden once sub) ?] ? [? _] ?.
by apply: lemma_7_4_within => //; lra.
Qed.

(** The printed bound, sigma d >= alpha m / (6 log n), holds if |H| <= n^(3/4) / 2. *)
Theorem lemma_7_4_few_variables n f (hidden : seq nat) m alpha :
  uniq hidden -> {subset hidden <= variables n} -> (0 < m <= size hidden)%N -> 0 < alpha <= 1 ->
  (forall i, i \in hidden -> alpha <= influence n f i) ->
  log2 (INR (size hidden)) + 1 <= 3 / 4 * log2 (INR n) ->
  exists k b X Y, [/\ (2 ^ k <= size hidden)%N,
    good_graph n f (influence_graph f hidden) b (2 ^ k) X Y &
    alpha * INR m / (6 * log2 (INR n)) <= density n X * 2 ^ k].
Proof. by move=> ? ? ? [? _] ? ?; apply: lemma_7_4_within => //; lra. Qed.

(** From log n = 8, the printed line 1 of Figure 10 does not skip the degree of a d-good graph with
    sigma d >= alpha m / (8 (log n + 1)), since sigma is at most 2/3. *)
Theorem lemma_7_4_not_skipped n f hidden m alpha b d X Y C :
  8 <= log2 (INR n) -> good_graph n f (influence_graph f hidden) b d X Y ->
  alpha * INR m / (8 * (log2 (INR n) + 1)) <= density n X * INR d ->
  find_revealing_DENSITY (paper C) n alpha m d <= 1.
Proof. exact: good_degree_kept. Qed.

(** A good point is (1/20, 1/20)-revealing for at least 1/20 of the partitions of all of S. *)
Theorem lemma_7_6 n f hidden given b d X Y y :
  uniq given -> good_graph n f (influence_graph f hidden) b d X Y ->
  size y = n -> good_point n f (influence_graph f hidden) d X Y given y ->
  1 / 20 <= revealing_chance f y given (100 * d) (1 / 20) (1 / 20).
Proof. by move=> once good yn /(lemma_7_6_proof once good yn) /at_leastP. Qed.

(** From n = 101, parity has a 1-good graph with a good point. *)
Theorem lemma_7_6_example n : (100 < n)%N -> exists f X Y y,
  [/\ good_graph n f (influence_graph f [:: 1%N]) false 1 X Y, size y = n &
      good_point n f (influence_graph f [:: 1%N]) 1 X Y (variables n) y].
Proof. exact: good_point_example. Qed.

(** If the good points are at most sigma/100 of the cube, then half of U is
    (1/4000, 9/20)-revealing for at least a third of the partitions of S. *)
Theorem lemma_7_7 n f hidden given b d X Y :
  uniq given -> {subset hidden <= given} -> good_graph n f (influence_graph f hidden) b d X Y ->
  density n (good_point n f (influence_graph f hidden) d X Y given) <= density n X / 100 ->
  density n X / 2
    <= density n (fun x => X x && often_revealing f given (100 * d) (1 / 3) (1 / 4000) (9 / 20) x).
Proof. exact: lemma_7_7_shares. Qed.

(** With S = H = {1}, parity has a 1-good graph that is not empty, and no good point. *)
Theorem lemma_7_7_example n : (2 <= n)%N -> exists f X Y,
  [/\ good_graph n f (influence_graph f [:: 1%N]) false 1 X Y, 0 < density n X &
      density n (good_point n f (influence_graph f [:: 1%N]) 1 X Y [:: 1%N]) = 0].
Proof. by move/ltnW; apply: no_good_point_example. Qed.

(** For any d-good graph, at least sigma/100 of the cube is (1/4000, 1/20)-revealing for at least
    1/20 of the partitions of S. *)
Theorem corollary_7_8 n f hidden given b d X Y :
  uniq given -> {subset hidden <= given} -> good_graph n f (influence_graph f hidden) b d X Y ->
  density n X / 100
    <= share (cube n) (often_revealing f given (100 * d) (1 / 20) (1 / 4000) (1 / 20)).
Proof. exact: corollary_7_8_proof. Qed.

(** * Figures 10 and 11 *)

(** On every run, Find-Revealing returns a nonempty Q with its edges and pays for |Q| variables, or
    fails and pays for |S| variables. *)
Theorem lemma_7_9_queries n f given m alpha C repairs :
  (2 <= n)%N -> uniq given -> {subset given <= variables n} -> (0 < m)%N -> 0 < alpha <= 1 ->
  always n f (find_revealing n given m alpha (paper C) repairs) (fun result queries =>
    if result is Some found then
      [/\ truly_revealed n f given found, (0 < size (revealed_variables found))%N &
          INR queries <= INR (size (revealed_variables found)) * cost_per_variable n m alpha]
    else INR queries <= INR (size given) * cost_per_variable n m alpha) 0.
Proof.
move=> n2 *; apply: always_weaken (lemma_7_9_queries_proof f C repairs n2 _ 0) _ => //.
by move=> [found|] d; rewrite INR_0 !Rplus_0_l // => -[].
Qed.

(** If S has m variables of influence at least alpha, Find-Revealing fails with probability at most
    1/n^2. This needs |S| >= 2 or the repair DEGREE_RANGE, and no bound on alpha. It holds with the
    printed 6 in sigma*, and with the 16 of DENSITY. *)
Theorem lemma_7_9_repaired n f given hidden m alpha C repairs :
  600 <= log2 (INR n) ->
  uniq given -> {subset given <= variables n} -> (0 < m)%N -> 0 < alpha <= 1 ->
  uniq hidden -> {subset hidden <= given} -> (m <= size hidden)%N ->
  (forall i, i \in hidden -> alpha <= influence n f i) ->
  DEGREE_RANGE repairs || (2 <= size given)%N ->
  chance f (find_revealing n given m alpha (paper C) repairs)
    (fun result => ~~ isSome result) <= 1 / INR n ^ 2.
Proof. by move=> *; apply: (lemma_7_9_proof (hidden := hidden)). Qed.

(** At every n there is a set of one variable, of influence 1, on which the printed Find-Revealing
    always fails. *)
Theorem lemma_7_9_refuted n C : (2 <= n)%N -> exists f i,
  [/\ i \in variables n, 1 <= influence n f i &
      chance f (find_revealing n [:: i] 1 1 (paper C) NO_REPAIRS)
        (fun result => ~~ isSome result) = 1].
Proof. by move=> n2; apply: no_round. Qed.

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
Proof. by move=> *; apply: lemma_7_10_proof. Qed.

(** Every variable of parity has influence 1. So any H within any S meets the hypotheses of Lemmas
    7.4, 7.9 and 7.10, for every alpha and every m up to |H|. *)
Theorem lemma_7_10_example : exists f, forall n i, i \in variables n -> influence n f i = 1.
Proof. by exists parity; apply: parity_influence. Qed.
