(** Lemma 7.10: each turn of Figure 11 takes variables from S*, pays for them, and rarely fails. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Always Library.Sums Library.Averages Library.Mean.
From Unateness Require Import Library.Chance Library.Flips Library.Numbers Library.Bounds.
From Unateness Require Import Library.Growth Generated.Counts Generated.FindHiInf Definitions.Edges.
From Unateness Require Import Definitions.FindingEdges HighInfluence.GetRevealingEdges.
From Unateness Require Import HighInfluence.RoundCosts HighInfluence.FindRevealing.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.

Lemma size_left n f (left : seq nat) found : uniq left -> truly_revealed n f left found ->
  size (difference left (revealed_variables found)) + size (revealed_variables found) = size left.
Proof.
move=> once true_edges;
  rewrite size_filter -(count_predC (mem (revealed_variables found)) left) addnC.
congr (_ + _); rewrite -size_filter; apply/perm_size/uniq_perm; rewrite ?filter_uniq //.
  by case: true_edges.
by move=> i; rewrite mem_filter; apply/esym/andb_idr/(truly_revealed_inside true_edges).
Qed.

Section Figure11.
Variables (n : nat) (f : oracle) (given : seq nat) (m : nat) (alpha C : R) (rep : repairs).
Hypothesis input : search_input n given m alpha.
Local Open Scope R_scope.

Let figure := find_hi_inf n given m alpha (paper C) rep.

(** S* is a part of S, and the fuel will last. *)
Definition remains fuel (left : seq nat) :=
  [/\ uniq left, {subset left <= given} & (size left < fuel)%N].

Lemma remains_input fuel left : remains fuel left -> search_input n left m alpha.
Proof. by case: input => _ sub ? ? [? inside _]; split=> // i /inside /sub. Qed.

Lemma remains_first : remains (size (set_of given)).+1 (set_of given).
Proof. by split=> [|i|]; rewrite ?set_of_uniq ?mem_set_of. Qed.

Lemma size_first : size (set_of given) = size given.
Proof. by case: input => once _ _ _; rewrite size_sort undup_id. Qed.

Lemma remains_next fuel left found : remains fuel.+1 left -> truly_revealed n f left found ->
  (0 < size (revealed_variables found))%N ->
  remains fuel (difference left (revealed_variables found)).
Proof.
case=> once inside small /(size_left once) total some; split; first exact: filter_uniq.
  by move=> i; rewrite mem_filter => /andP [_ /inside].
by move: small; rewrite -total ltnS; apply: leq_trans; rewrite -addn1 leq_add2l.
Qed.

Lemma find_hi_inf_runs c : (1 < n)%N -> always n f figure (fun found d =>
  [/\ truly_revealed n f given found,
      INR (size (revealed_edges found)) <= INR (size given) * cost_per_variable n m alpha
    & INR d <= INR c + INR (size given) * cost_per_variable n m alpha]) c.
Proof.
move=> n2; set w := cost_per_variable _ _ _.
apply: (always_while
  (I := fun fuel (s : seq nat * seq edge * seq nat) d => let: (q, b, rest) := s in
  [/\ remains fuel rest, truly_revealed n f given (Revealed q b),
      INR (size b) + INR (size rest) * w <= INR (size given) * w
    & INR d + INR (size rest) * w <= INR c + INR (size given) * w])).
- by split; [apply: remains_first| |rewrite size_first /= INR_0; lra|rewrite size_first; lra].
- by move=> [[q b] rest] d [[]].
move=> fuel [[q b] rest] d [some sofar few spent]; have [once inside _] := some.
apply: always_bind (lemma_7_9_queries_proof f C rep n2 (remains_input some) d) _ => -[found|] e;
  last first.
  have w0 : 0 <= w by have := cost_per_variable_ge n2 input; rewrite /w; lra.
  by rewrite -/w => paid; split=> //=; have := Rmult_le_pos _ _ (pos_INR (size rest)) w0; lra.
rewrite -/w => -[true_edges more added paid]; split; first exact: remains_next.
- case: true_edges sofar => /(edges_along_more inside) new _ same [/= old _ before].
  by apply: truly_revealed_sets => [|i]; rewrite ?all_cat ?old // map_cat !mem_cat same before.
- have /INR_leq := size_edge_set_of (b ++ revealed_edges found).
  move: few; rewrite -(size_left once true_edges) size_cat !INR_add.
  by set u := size (difference _ _); set v := size (edge_set_of _); lra.
- move: spent; rewrite -(size_left once true_edges) INR_add.
  by set u := size (difference _ _); lra.
Qed.

Lemma lemma_7_10_queries_proof : (1 < n)%N -> always n f figure (fun found queries =>
  [/\ {subset revealed_variables found <= given},
      revealed_variables found =i map edge_variable (revealed_edges found),
      (forall e, e \in revealed_edges found ->
         size (edge_point e) = n /\ bichromatic f (edge_point e) (edge_variable e)),
      INR (size (revealed_edges found)) <= INR (size given) * cost_per_variable n m alpha
    & INR queries <= INR (size given) * cost_per_variable n m alpha]) 0.
Proof.
move=> n2; apply: always_weaken (find_hi_inf_runs 0 n2) _ => found d [true_edges few].
have [/allP along _ same] := true_edges; rewrite INR_0 Rplus_0_l => spent.
by split=> // [|e /along /and4P [/eqP]] //; apply: truly_revealed_inside true_edges.
Qed.

Variables (hidden : seq nat) (k : nat).
Hypotheses (large : 600 <= log2 (INR n)) (power : INR k <= log2 (INR n) / 600).
Hypotheses (distinct : uniq hidden) (inside : {subset hidden <= given}).
Hypothesis high : forall i, i \in hidden -> alpha <= influence n f i.

Let misses (q : seq nat) := ~~ (size hidden - m <= count (mem q) hidden)%N.

(** While Q misses more than m variables of H, S* has at least two, and Lemma 7.9 applies. *)
Lemma turn_fails fuel q rest : remains fuel rest -> {subset given <= q ++ rest} -> misses q ->
  (1 < size rest)%N /\
  chance f (find_revealing n rest m alpha (paper C) rep) (fun result => ~~ result)
    <= 1 / INR n ^ k.+1.
Proof.
move=> some covered; rewrite /misses -(count_predC (mem q)) -[count (predC _) _]size_filter.
set unseen := filter _ _ => missed; have m0 : (0 < m)%N by case: input.
have many : (m < size unseen)%N by move: missed; move: (count _ _) (size _); clear; lia.
have sub : {subset unseen <= rest}.
  by move=> i; rewrite mem_filter => /andP [/negbTE new /inside /covered];
    rewrite mem_cat [i \in q]new.
have two : (1 < size rest)%N.
  exact: leq_ltn_trans m0 (leq_trans many (uniq_leq_size (filter_uniq _ distinct) sub)).
have next : INR k.+1 <= log2 (INR n) / 300 by rewrite S_INR; lra.
split=> //; apply: (@lemma_7_9_proof _ _ _ unseen) (remains_input some) _ _; rewrite ?two ?orbT //.
by split=> [||| i]; rewrite ?filter_uniq ?(ltnW many) // mem_filter => /andP [_ /high].
Qed.

Lemma lemma_7_10_proof :
  1 - 1 / INR n ^ k <= chance f figure
    (fun found => size hidden - m <= count (mem (revealed_variables found)) hidden)%N.
Proof.
have n2 := large_gt1 large; have n0 := INR_pos (ltnW n2); pose e := 1 / INR n ^ k.+1.
have e0 : 0 <= e by apply: div_ge0; [lra|apply: pow_lt].
suff: chance f figure (fun found => misses (revealed_variables found))
    <= INR (size (set_of given)) * e.
  have /INR_leq : (size given <= n)%N by case: input => ? ? _ _;
    rewrite -[n]size_variables uniq_leq_size.
  have : INR n * e = 1 / INR n ^ k by rewrite /e /=; field; have := pow_lt _ k n0; lra.
  by rewrite chance_not size_first; move: e0; clear; nra.
rewrite chance_mean; apply: (mean_while (s := ([::], [::], set_of given))
  (I := fun fuel (s : seq nat * seq edge * seq nat) =>
     remains fuel s.2 /\ {subset given <= s.1.1 ++ s.2})
  (W := fun s => INR (size s.2) * e)).
- by split=> [|i]; [apply: remains_first|rewrite mem_set_of].
- by move=> s [[]].
move=> fuel [[q b] rest] later [some covered] IH; cbn [mean snd fst] in *; rewrite mean_bind.
apply: Rle_trans (mean_le_always
  (h := fun result : option revealed =>
     if result then (INR (size rest) - 1) * e else ind (misses q))
  (lemma_7_9_queries_proof f C rep n2 (remains_input some) 0) _) _.
  move=> [found d [true_edges more _ _]|d _]; last exact: Rle_refl.
  apply: Rle_trans (IH _ _) _; cbn [fst snd].
    split=> [|i /covered]; first exact: remains_next.
    by rewrite !mem_cat mem_set_of mem_cat mem_filter; do 3!case: (i \in _).
  apply: Rmult_le_compat_r => //; case: some => once _ _.
  rewrite -(size_left once true_edges) INR_add; have := INR_ge1 more.
  by set u := size (difference _ _); lra.
case: (boolP (misses q)) => [/(turn_fails some covered) [/INR_ge2 two]|_]; last first.
  by apply: mean_le_const => -[found|] /=; have := pos_INR (size rest); nra.
rewrite -/e chance_mean => rare.
apply: Rle_trans (mean_le _ _
  (h := fun result : option revealed => (INR (size rest) - 1) * e + 1 * ind (~~ result)) _) _.
  by move=> [found|] /=; move: two e0; clear; nra.
by rewrite mean_affine; lra.
Qed.
End Figure11.
