(** Section 7: finding edges along variables of high influence. The labour is in HighInfluence/.

    In the paper's letters, [given] is S, [hidden] is H, [parts] is T, and a result of Figures 8, 10
    and 11 is the pair of Q, [revealed_variables], and B, [revealed_edges]. A d-good subgraph of G_0
    has the sides [X] and [Y]. The degrees in [X] are at least d, and sigma is [density n X]. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Always Library.Sums Library.Chance Library.Numbers.
From Unateness Require Import Library.Averages Library.Cube Library.Bounds Library.Growth.
From Unateness Require Import Generated.Counts Generated.FindHiInf.
From Unateness Require Import Definitions.Edges Definitions.Graphs Definitions.Revealing.
From Unateness Require Export Definitions.FindingEdges.
From Unateness Require Import Printed.HighInfluence.
From Unateness Require Import HighInfluence.GetRevealingEdges HighInfluence.CheckRevealing.
From Unateness Require Import HighInfluence.Queries HighInfluence.Peeling.
From Unateness Require Import HighInfluence.UsefulPoints.
From Unateness Require Import HighInfluence.RoundCosts HighInfluence.FindRevealing.
From Unateness Require Import HighInfluence.FindHiInf HighInfluence.Asymptotics.
From Unateness Require Import HighInfluence.Refutations.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

(** * Lemma 7.2 *)

(** At every n ≥ 2 there is an input on which the set Q of variables never contains the set
    Reveal(x, T, δ) of indices. *)
Theorem lemma_7_2_refuted (n : nat) (C : R) : (2 <= n)%N ->
  exists (f : oracle) (x : point) (parts : seq (seq nat)) (delta : R),
  [/\ size x = n, are_parts n parts, 0 < delta <= 1 &
      chance f (get_revealing_edges n x parts delta (paper C)) (fun found : revealed =>
        all (fun i : nat => i \in revealed_variables found) (reveal f x parts delta)) = 0].
Proof. exact: index_not_found. Qed.

(** Lemma 7.2 is false as printed: Q holds variables, and Reveal(x, T, δ) holds indices of parts. *)
Theorem lemma_7_2_fails : ~ lemma_7_2.
Proof. exact: lemma_7_2_false. Qed.

(** Ask that Q meet T_j for each j ∈ Reveal(x, T, δ). That fails with probability at most
    n·exp(−log²n). *)
Theorem lemma_7_2_repaired (n : nat) (f : oracle) (x : point) (parts : seq (seq nat))
    (delta C : R) :
  (2 <= n)%N -> size x = n -> are_parts n parts -> 0 < delta <= 1 ->
  chance f (get_revealing_edges n x parts delta (paper C)) (fun found : revealed =>
    has (fun j : nat =>
           ~~ has (fun i : nat => i \in revealed_variables found) (nth [::] parts j.-1))
        (reveal f x parts delta))
    <= INR n * exp (- log2 (INR n) ^ 2).
Proof. by move=> *; apply: lemma_7_2_indices. Qed.

(** On every run, Get-Revealing-Edges returns bichromatic edges along variables of the r parts, with
    the set of their variables, after at most 8r log³n/δ queries. *)
Theorem lemma_7_2_repaired_queries (n : nat) (f : oracle) (x : point) (parts : seq (seq nat))
    (delta C : R) :
  (2 <= n)%N -> size x = n -> are_parts n parts -> 0 < delta <= 1 ->
  always n f (get_revealing_edges n x parts delta (paper C))
    (fun (found : revealed) (queries : nat) =>
      truly_revealed n f (flatten parts) found /\
      INR queries <= 8 * INR (size parts) * log2 (INR n) ^ 3 / delta) 0.
Proof. exact: lemma_7_2_queries_proof. Qed.

(** * Lemma 7.3 *)

(** At every n ≥ 2 there is a tiny γ, and a point that is not (γ/2, δ/2)-revealing, which
    Check-Revealing rejects with probability at most exp(−log²n/36). *)
Theorem lemma_7_3_refuted (n : nat) (C : R) : (2 <= n)%N ->
  exists (f : oracle) (x : point) (parts : seq (seq nat)) (gamma delta : R),
  [/\ size x = n, are_parts n parts, 0 < gamma <= 1 /\ 0 < delta <= 1,
      ~~ is_revealing f x parts (gamma / 2) (delta / 2) &
      chance f (check_revealing n x parts gamma delta (paper C)) (fun accepts : bool => ~~ accepts)
        <= exp (- (log2 (INR n) ^ 2 / 36))].
Proof. exact: false_accept. Qed.

(** Lemma 7.3 is false as printed: part (2) fails when γ is tiny. *)
Theorem lemma_7_3_fails : ~ lemma_7_3.
Proof. exact: lemma_7_3_false. Qed.

(** Add to part (2) the hypothesis γ ≥ 1/n^k, for any power k ≤ (log n)/40. Check-Revealing then
    accepts a point that is not (γ/2, δ/2)-revealing with probability at most exp(−log²n/38). *)
Theorem lemma_7_3_repaired (n k : nat) (f : oracle) (x : point) (parts : seq (seq nat))
    (gamma delta C : R) :
  600 <= log2 (INR n) -> INR k <= log2 (INR n) / 40 ->
  are_parts n parts -> 0 < gamma <= 1 -> 0 < delta <= 1 ->
  1 / INR n ^ k <= gamma -> ~~ is_revealing f x parts (gamma / 2) (delta / 2) ->
  chance f (check_revealing n x parts gamma delta (paper C)) (fun accepts : bool => accepts)
    <= exp (- (log2 (INR n) ^ 2 / 38)).
Proof. by move=> /[dup] /large_gt1 ? ? power *; apply: lemma_7_3_rejects_proof power _ _. Qed.

(** Part (1) needs no change. For every γ, Check-Revealing rejects a (γ, δ)-revealing point with
    probability at most exp(−log²n/54). *)
Theorem lemma_7_3_repaired_accepts (n : nat) (f : oracle) (x : point) (parts : seq (seq nat))
    (gamma delta C : R) :
  16 <= log2 (INR n) -> are_parts n parts -> 0 < gamma <= 1 -> 0 < delta <= 1 ->
  is_revealing f x parts gamma delta ->
  chance f (check_revealing n x parts gamma delta (paper C)) (fun accepts : bool => ~~ accepts)
    <= exp (- (log2 (INR n) ^ 2 / 54)).
Proof. by move=> *; rewrite (chance_not f _ id); apply: lemma_7_3_accepts_proof. Qed.

(** Check-Revealing makes at most 5 log⁴n/(γδ) queries. *)
Theorem lemma_7_3_repaired_queries (n : nat) (f : oracle) (x : point) (parts : seq (seq nat))
    (gamma delta C : R) :
  (2 <= n)%N -> size x = n -> are_parts n parts -> 0 < gamma <= 1 -> 0 < delta <= 1 ->
  within n f (check_revealing n x parts gamma delta (paper C))
    (5 * log2 (INR n) ^ 4 / (gamma * delta)).
Proof. exact: lemma_7_3_queries_proof. Qed.

(** * Lemma 7.4 *)

(** The printed bound, σd ≥ αm/(6 log n), holds if |H| ≤ n^(3/4)/2. *)
Theorem lemma_7_4_few_variables (n : nat) (f : oracle) (hidden : seq nat) (m : nat) (alpha : R) :
  uniq hidden -> {subset hidden <= variables n} -> (0 < m <= size hidden)%N -> 0 < alpha <= 1 ->
  (forall i : nat, i \in hidden -> alpha <= influence n f i) ->
  log2 (INR (size hidden)) + 1 <= 3 / 4 * log2 (INR n) ->
  exists (k : nat) (b : bool) (X Y : pred point), [/\ (2 ^ k <= size hidden)%N,
    good_graph n f (influence_graph f hidden) b (2 ^ k) X Y &
    alpha * INR m / (6 * log2 (INR n)) <= density n X * 2 ^ k].
Proof. by move=> ? ? ? [? _] ? ?; apply: lemma_7_4_within => //; lra. Qed.

(** Put 8(log n + 1) in place of 6 log n. For some power of 2, d ≤ |H|, the bichromatic edges along
    H then have a d-good induced subgraph with σd ≥ αm/(8(log n + 1)). *)
Theorem lemma_7_4_repaired (n : nat) (f : oracle) (hidden : seq nat) (m : nat) (alpha : R) :
  uniq hidden -> {subset hidden <= variables n} -> (0 < m <= size hidden)%N -> 0 < alpha <= 1 ->
  (forall i : nat, i \in hidden -> alpha <= influence n f i) ->
  exists (k : nat) (b : bool) (X Y : pred point), [/\ (2 ^ k <= size hidden)%N,
    good_graph n f (influence_graph f hidden) b (2 ^ k) X Y &
    alpha * INR m / (8 * (log2 (INR n) + 1)) <= density n X * 2 ^ k].
Proof.
move=> once sub /[dup] /andP [m0 /(leq_trans m0) /(log2_hidden once sub) ?] ? [? _] ?.
by apply: lemma_7_4_within => //; lra.
Qed.

(** Figure 10 needs no change for the weaker bound. From log n = 8, its printed line 1 does not skip
    the degree of a d-good graph with σd ≥ αm/(8(log n + 1)), since σ ≤ 2/3. *)
Theorem lemma_7_4_not_skipped (n : nat) (f : oracle) (hidden : seq nat) (m : nat) (alpha : R)
    (b : bool) (d : nat) (X Y : pred point) (C : R) :
  8 <= log2 (INR n) -> good_graph n f (influence_graph f hidden) b d X Y ->
  alpha * INR m / (8 * (log2 (INR n) + 1)) <= density n X * INR d ->
  find_revealing_DENSITY (paper C) n alpha m d <= 1.
Proof. exact: good_degree_kept. Qed.

(** * Lemmas 7.6 and 7.7, and Corollary 7.8 *)

(** In any d-good subgraph, a point of Good(S) is (1/20, 1/20)-revealing for at least 1/20 of the
    partitions of S into 100d parts. *)
Theorem lemma_7_6_explicit (n : nat) (f : oracle) (hidden given : seq nat) (b : bool) (d : nat)
    (X Y : pred point) (y : point) :
  uniq given -> good_graph n f (influence_graph f hidden) b d X Y ->
  size y = n -> good_point n f (influence_graph f hidden) d X Y given y ->
  1 / 20 <= revealing_chance f y given (100 * d) (1 / 20) (1 / 20).
Proof. by move=> once good yn /(lemma_7_6_proof once good yn) /at_leastP. Qed.

(** Lemma 7.6 holds as printed. *)
Theorem lemma_7_6_holds : lemma_7_6.
Proof.
exists 0%N => n f given hidden m alpha d X Y y _ [once _ _ _] _ [_ [_ [good _]]].
exact: lemma_7_6_explicit once good.
Qed.

(** In any d-good subgraph, if |Good(S)| ≤ σ2^n/100, then half of the side with degrees at least d
    is (1/4000, 9/20)-revealing for at least a third of the partitions of S into 100d parts. *)
Theorem lemma_7_7_explicit (n : nat) (f : oracle) (hidden given : seq nat) (b : bool) (d : nat)
    (X Y : pred point) :
  uniq given -> {subset hidden <= given} -> good_graph n f (influence_graph f hidden) b d X Y ->
  density n (fun y : point => good_point n f (influence_graph f hidden) d X Y given y)
    <= density n X / 100 ->
  density n X / 2 <= density n (fun x : point =>
    X x && often_revealing f given (100 * d) (1 / 3) (1 / 4000) (9 / 20) x).
Proof. exact: lemma_7_7_shares. Qed.

(** Lemma 7.7 holds as printed. *)
Theorem lemma_7_7_holds : lemma_7_7.
Proof.
exists 0%N => n f given hidden m alpha d X Y _ [once _ _ _] [_ inside _ _] [_ [_ [good _]]].
exact: lemma_7_7_explicit once inside good.
Qed.

(** For any d-good subgraph, at least σ2^n/100 points are each (1/4000, 1/20)-revealing for at least
    1/20 of the partitions of S into 100d parts. *)
Theorem corollary_7_8_explicit (n : nat) (f : oracle) (hidden given : seq nat) (b : bool) (d : nat)
    (X Y : pred point) :
  uniq given -> {subset hidden <= given} -> good_graph n f (influence_graph f hidden) b d X Y ->
  density n X / 100 <= density n (fun z : point =>
    often_revealing f given (100 * d) (1 / 20) (1 / 4000) (1 / 20) z).
Proof. by rewrite {2}/density -INR_exp2 -size_cube -share_count; apply: corollary_7_8_proof. Qed.

(** Corollary 7.8 holds as printed. *)
Theorem corollary_7_8_holds : corollary_7_8.
Proof.
exists (1 / 100); split; [lra|exists 0%N => n f given hidden m alpha b d X Y _ [once _ _ _]].
by move=> [_ inside _ _] [_ [_ [/(corollary_7_8_explicit once inside) many _]]]; lra.
Qed.

(** * Lemma 7.9 *)

(** At every n ≥ 2 there is a set S of one variable, of influence 1, on which the printed
    Find-Revealing always fails. *)
Theorem lemma_7_9_refuted (n : nat) (C : R) : (2 <= n)%N -> exists (f : oracle) (i : nat),
  [/\ i \in variables n, 1 <= influence n f i &
      chance f (find_revealing n [:: i] 1 1 (paper C) NO_REPAIRS)
        (fun result : option revealed => ~~ isSome result) = 1].
Proof. by move=> n2; apply: no_round. Qed.

(** Lemma 7.9 is false as printed: Figure 10 has no round when |S| = 1. *)
Theorem lemma_7_9_fails : ~ lemma_7_9.
Proof. exact: lemma_7_9_false. Qed.

(** Let d* run up to |S| inclusive, or ask for |S| ≥ 2. If S has m variables of influence at least
    α, Find-Revealing then fails with probability at most 1/n^k, for any power k ≤ (log n)/300. This
    holds for every α, and with the printed 6 or with 16 in line 1 of Figure 10. *)
Theorem lemma_7_9_repaired (n k : nat) (f : oracle) (given hidden : seq nat) (m : nat)
    (alpha C : R) (repairs : repairs) :
  600 <= log2 (INR n) -> INR k <= log2 (INR n) / 300 ->
  search_input n given m alpha -> hidden_set n f given hidden m alpha ->
  DEGREE_RANGE repairs || (2 <= size given)%N ->
  chance f (find_revealing n given m alpha (paper C) repairs)
    (fun result : option revealed => ~~ isSome result) <= 1 / INR n ^ k.
Proof. exact: lemma_7_9_proof. Qed.

(** On every run, Find-Revealing returns a nonempty Q with its edges, or fails. It makes at most
    2²² log³n + 2³⁴ log⁹n/(αm) queries for each member of Q, or of S if it fails. *)
Theorem lemma_7_9_repaired_queries (n : nat) (f : oracle) (given : seq nat) (m : nat)
    (alpha C : R) (repairs : repairs) :
  (2 <= n)%N -> search_input n given m alpha ->
  always n f (find_revealing n given m alpha (paper C) repairs)
    (fun (result : option revealed) (queries : nat) =>
      if result is Some found then
        [/\ truly_revealed n f given found, (0 < size (revealed_variables found))%N &
            INR queries <= INR (size (revealed_variables found)) * cost_per_variable n m alpha]
      else INR queries <= INR (size given) * cost_per_variable n m alpha) 0.
Proof.
move=> n2 input; apply: always_weaken (lemma_7_9_queries_proof f C repairs n2 input 0) _.
by move=> [found|] d; rewrite INR_0 !Rplus_0_l // => -[].
Qed.

(** * Lemma 7.10 *)

(** On every run, Find-Hi-Inf returns a set Q ⊆ S and bichromatic edges whose variables are those of
    Q. The numbers of queries and of edges are each at most |S|(2²² log³n + 2³⁴ log⁹n/(αm)). *)
Theorem lemma_7_10_queries (n : nat) (f : oracle) (given : seq nat) (m : nat) (alpha C : R)
    (repairs : repairs) :
  (2 <= n)%N -> uniq given -> {subset given <= variables n} -> (0 < m)%N -> 0 < alpha <= 1 ->
  always n f (find_hi_inf n given m alpha (paper C) repairs)
    (fun (found : revealed) (queries : nat) =>
      [/\ {subset revealed_variables found <= given},
          revealed_variables found =i map edge_variable (revealed_edges found),
          (forall e : edge, e \in revealed_edges found -> size (edge_point e) = n /\
             f (edge_point e) != f (flip (edge_point e) [:: edge_variable e])),
          INR (size (revealed_edges found)) <= INR (size given) * cost_per_variable n m alpha
        & INR queries <= INR (size given) * cost_per_variable n m alpha]) 0.
Proof. by move=> *; apply: lemma_7_10_queries_proof. Qed.

(** Let each variable of H ⊆ S have influence at least α. For any power k ≤ (log n)/600, Find-Hi-Inf
    finds all but m of them with probability at least 1 − 1/n^k. This holds for every α, with or
    without the repairs of Figure 10. *)
Theorem lemma_7_10_any_power (n k : nat) (f : oracle) (given hidden : seq nat) (m : nat)
    (alpha C : R) (repairs : repairs) :
  600 <= log2 (INR n) -> INR k <= log2 (INR n) / 600 -> search_input n given m alpha ->
  uniq hidden -> {subset hidden <= given} ->
  (forall i : nat, i \in hidden -> alpha <= influence n f i) ->
  1 - 1 / INR n ^ k <= chance f (find_hi_inf n given m alpha (paper C) repairs)
    (fun found : revealed =>
      size hidden - m <= count (fun i : nat => i \in revealed_variables found) hidden)%N.
Proof. by move=> *; apply: lemma_7_10_proof. Qed.

(** Let each variable of H ⊆ S have influence at least α. From log n = 600, Find-Hi-Inf finds all
    but m of them with probability at least 1 − 1/n, which is what Case 2 uses. *)
Theorem lemma_7_10_explicit (n : nat) (f : oracle) (given hidden : seq nat) (m : nat)
    (alpha C : R) (repairs : repairs) :
  600 <= log2 (INR n) ->
  uniq given -> {subset given <= variables n} -> (0 < m)%N -> 0 < alpha <= 1 ->
  uniq hidden -> {subset hidden <= given} ->
  (forall i : nat, i \in hidden -> alpha <= influence n f i) ->
  1 - 1 / INR n <= chance f (find_hi_inf n given m alpha (paper C) repairs)
    (fun found : revealed =>
      size hidden - m <= count (fun i : nat => i \in revealed_variables found) hidden)%N.
Proof. by move=> *; rewrite -[INR n]pow_1; apply: lemma_7_10_any_power; rewrite // INR_1; lra. Qed.

(** Lemma 7.10 holds as printed. *)
Theorem lemma_7_10_holds : lemma_7_10.
Proof.
exists (2 ^ 34), 9%N; split=> [|k]; first exact: pow2_gt0.
have [N large] := large_for_power k; exists N => n f given m alpha /large [n2 ? ?] input.
split=> [|hidden [? ? _ ?]]; first exact: find_hi_inf_within.
by apply: Rle_trans (find_hi_inf_edges f _ _ n2 input _); apply: lemma_7_10_any_power.
Qed.
